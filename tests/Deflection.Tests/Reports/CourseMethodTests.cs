using System.Text.RegularExpressions;
using CsCheck;
using Deflection.Reports;

namespace Deflection.Tests;

/// <summary>The methods that work on spans, members and joints, and the conjugate beam.</summary>
public class CourseMethodTests
{
    private static readonly Beam ThreeSpans = Beam.OfLength("3*L").WithPin(0).WithRoller("L").WithRoller("2*L").WithRoller("3*L")
        .WithDistributedLoad("w");

    [Theory]
    [InlineData(SolutionMethod.ThreeMoment, 3)]
    [InlineData(SolutionMethod.SlopeDeflection, 10)]
    [InlineData(SolutionMethod.MomentDistribution, 8)]
    [InlineData(SolutionMethod.Force, 10)]
    [InlineData(SolutionMethod.Castigliano, 10)]
    [InlineData(SolutionMethod.ConjugateBeam, 5)]
    public void Every_equation_is_true_on_random_beams(SolutionMethod method, int leastWorked)
    {
        var worked = 0;
        Gen.Select(RandomBeam.Stable, Gen.Enum<SignConvention>()).ForAll(method == SolutionMethod.ThreeMoment ? 150 : 40, sample =>
        {
            var solution = (sample.Item1 with { ShearRigidity = 0 }).Build().WithConvention(sample.Item2).Solve();
            var options = new ExplainOptions { Method = method, Points = [solution.Beam.Length / 2], Exact = true };
            if (IfApplicable(() => solution.Explain(options)) is { } steps)
            {
                new EquationChecker(steps).Check().Should().BeGreaterThan(8);
                foreach (var reaction in solution.Reactions.Where(reaction => reaction.Support.ResistsDeflection))
                {
                    Result(steps, "R_" + steps.Sheet.Letters.NameOf(reaction.Support)).Is(reaction.Force);
                }

                TablesEndAtTheEndMoments(steps);
                Interlocked.Increment(ref worked);
            }
        });
        worked.Should().BeGreaterThanOrEqualTo(leastWorked);
    }

    [Theory]
    [InlineData(SolutionMethod.SlopeDeflection)]
    [InlineData(SolutionMethod.MomentDistribution)]
    [InlineData(SolutionMethod.Force)]
    [InlineData(SolutionMethod.Castigliano)]
    public void Every_equation_is_true_on_random_frames(SolutionMethod method)
    {
        var worked = 0;
        RandomFrame.Square.Where(spec => new FrameElements(spec).IsStable).ForAll(20, spec =>
        {
            var options = new ExplainOptions { Method = method, Exact = true, IncludeFigures = false };
            if (IfApplicable(() => spec.Build().Solve().Explain(options)) is { } steps)
            {
                new EquationChecker(steps).Check().Should().BeGreaterThan(8);
                TablesEndAtTheEndMoments(steps);
                Interlocked.Increment(ref worked);
            }
        });
        worked.Should().BeGreaterThan(3);
    }

    // The tables of continuous beams give wL²/10 over the inner supports, and 11wL/10 for their reactions.
    [Theory]
    [InlineData(SolutionMethod.ThreeMoment, "M_B", "-w*L^2/10")]
    [InlineData(SolutionMethod.SlopeDeflection, "M_BC", "w*L^2/10")]
    [InlineData(SolutionMethod.MomentDistribution, "M_BA", "-w*L^2/10")]
    [InlineData(SolutionMethod.Force, "R_B", "11*w*L/10")]
    [InlineData(SolutionMethod.Castigliano, "R_C", "11*w*L/10")]
    public void Three_equal_spans_end_as_the_tables_do(SolutionMethod method, string name, string value) =>
        Result(ThreeSpans.Solve().Explain(new() { Method = method }), name).Is(value);

    [Fact]
    public void The_author_chooses_the_redundants()
    {
        WorkedSolution With(params string[] labels) =>
            ThreeSpans.Solve().Explain(new() { Method = SolutionMethod.Force, Redundants = labels });

        Result(With("M_B", "M_C"), "X_1").Is("-w*L^2/10");
        Result(With("R_A", "R_D"), "X_1").Is("2*w*L/5");
        FluentActions.Invoking(() => With("R_A", "R_B", "R_C")).Should().Throw<InvalidValueException>().WithMessage("*mechanism*degree 2*");
        FluentActions.Invoking(() => With("R_Q")).Should().Throw<InvalidValueException>().WithMessage("*R_Q is no reaction*");
    }

    [Fact]
    public void A_method_that_does_not_fit_names_one_that_does()
    {
        var sprung = Beam.SimplySupported("L").WithSpring("L/2", "k").WithDistributedLoad("w").Solve();
        sprung.Invoking(solution => solution.Explain(new() { Method = SolutionMethod.ThreeMoment }))
            .Should().Throw<MethodNotApplicableException>().WithMessage("*rigid supports*slope-deflection method serves*");
        new EquationChecker(Beam.SimplySupported(4).WithSpring(2, 3).WithRigidity(5).WithDistributedLoad(1).Solve()
            .Explain(new() { Method = SolutionMethod.SlopeDeflection, Exact = true })).Check().Should().BePositive();
    }

    // The spring carries the whole load, so it sinks by P/k.
    [Fact]
    public void A_sway_is_that_of_a_spring_and_not_of_its_overhang() => Result(
        Beam.OfLength(3).WithSpring(1, "k", rotationalStiffness: 5).WithPointLoad("P", 3).Solve()
            .Explain(new() { Method = SolutionMethod.SlopeDeflection }),
        "Delta_1").Is("-P/k");

    // The tip of a cantilever sinks by PL³/3EI.
    [Fact]
    public void A_dummy_load_acts_in_the_positive_sense() =>
        Beam.Cantilever("L").WithPointLoad("P", "L").WithConvention(SignConvention.Down)
        .Solve().Explain(new() { Method = SolutionMethod.Castigliano }).Steps.SelectMany(step => step.Items).OfType<Equation>()
        .Single(equation => equation.Sides[0] == "delta_B").Sides[^1].Should().Be("P*L^3/(3*E*I)");

    // Two equal spans share a couple on the support between them.
    [Fact]
    public void A_couple_on_a_support_is_balanced_at_the_joint() => Result(
        Beam.Continuous("L", "L").WithCouple("C", "L").Solve().Explain(new() { Method = SolutionMethod.SlopeDeflection }), "M_BC")
            .Is("C/2");

    private static WorkedSolution IfApplicable(Func<WorkedSolution> explain) =>
        Symbolic.Attempt.Of(explain, error => error is MethodNotApplicableException).Value;

    private static Expr Result(WorkedSolution worked, string name) => Expr.Parse(worked.Steps.SelectMany(step => step.Items)
        .OfType<Equation>().First(equation => equation.IsResult && equation.Sides[0] == name).Sides[1]);

    /// <summary>The sums of the distribution, each times its sway and its common factor, are the engine's end moments.</summary>
    private static void TablesEndAtTheEndMoments(WorkedSolution worked)
    {
        var sheet = worked.Sheet;
        double Number(Expr formula) =>
            new Expr(new Symbolic.Substitution(sheet.Model.Values).Apply(sheet.Resolve(formula.Formula))).ToDouble();
        var (sums, size) = (new Dictionary<string, double>(), 0.0);
        foreach (var step in worked.Steps.Where(step => step.Title.StartsWith("Distribution", StringComparison.Ordinal)))
        {
            var factor = step.Items.OfType<Paragraph>().Where(paragraph => Regex.IsMatch(paragraph.Text, "^(A unit|The table holds)"))
                .SelectMany(paragraph => paragraph.Parts.OfType<Symbolic.Node>())
                .Aggregate(1.0, (product, node) => product * Number(Symbolic.PlainPrinter.Instance.Print(node)));
            foreach (var (end, column) in step.Items.OfType<Table>().Where(table => table.HasTotal)
                .SelectMany(table => table.Rows[0].Select((cell, i) => (cell.Text, table.Rows.Skip(2).Select(row => row[i].Text))).Skip(1)))
            {
                var moments = column.Select(text => text.Length == 0 ? 0 : Expr.Parse(text).ToDouble() * factor).ToList();
                sums[end] = sums.GetValueOrDefault(end) + moments[^1];
                size = Math.Max(size, moments.Max(Math.Abs));
            }
        }

        foreach (var (end, sum) in sums)
        {
            sum.Should().BeApproximately(Number($"M_{end}"), (5e-3 * size) + 1e-12, end);
        }
    }
}
