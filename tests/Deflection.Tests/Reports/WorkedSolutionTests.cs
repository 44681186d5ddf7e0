using System.Xml.Linq;
using CsCheck;
using Deflection.Reports;

namespace Deflection.Tests;

public class WorkedSolutionTests
{
    private const string Hostile = @"50% & $x_1$ <b> \input{f}";

    private static readonly Solution Propped = Beam.ProppedCantilever("L").WithDistributedLoad("q", 0, "L/2").Solve();

    public static TheoryData<string> Cases => Repository.Cases("tables-general", "quadrature", "pitfalls-general", "model");

    [Theory]
    [InlineData(SolutionMethod.Macaulay)]
    [InlineData(SolutionMethod.Regions)]
    [InlineData(SolutionMethod.FourthOrder)]
    [InlineData(SolutionMethod.Superposition)]
    [InlineData(SolutionMethod.MomentArea)]
    [InlineData(SolutionMethod.UnitLoad)]
    public void Every_equation_is_true_on_random_beams(SolutionMethod method) => Gen.Select(
        RandomBeam.Stable, Gen.Enum<SignConvention>(), Gen.Bool).ForAll(13, sample =>
    {
        var (spec, convention, inPowers) = sample;
        spec = spec with
        {
            ShearRigidity = method is SolutionMethod.FourthOrder or SolutionMethod.MomentArea ? 0 : spec.ShearRigidity,
            Loads =
            [
                .. spec.Loads.Select(load =>
                    method == SolutionMethod.FourthOrder && load.Type is "thermal" or "couples" ? load with { Type = "uniform" } : load)
            ]
        };
        var solution = spec.Build().WithConvention(convention).Solve();
        var options = new ExplainOptions { Method = method, Points = [solution.Beam.Length / 2], PowersOfXOverL = inPowers, Exact = true };
        var explained = Symbolic.Attempt.Of(
            () => solution.Explain(options with { IncludeFigures = false }), error => error is MethodNotApplicableException);
        var reason = explained.Reason;
        if (explained.Value is not { } worked)
        {
            reason.Should().MatchRegex("^The (moment-area|unit-load) method does not apply: .*(joint|hinge|redundants)");
            return;
        }
        new EquationChecker(worked).Check().Should().BeGreaterThan(8);
        EndsAtTheSolversAnswer(worked, solution);
    });

    [Theory]
    [MemberData(nameof(Cases))]
    public void Every_equation_is_true_on_the_general_cases(string file)
    {
        var solution = ToolRun.Load(file).Beam.Solve();
        foreach (var method in Enum.GetValues<SolutionMethod>())
        {
            try
            {
                new EquationChecker(solution.Explain(new() { Method = method, IncludeFigures = false, Exact = true })).Check()
                    .Should().BeGreaterThan(5);
            }
            catch (MethodNotApplicableException error)
            {
                error.Method.Should().NotBe(SolutionMethod.Macaulay);
            }
        }
    }

    [Theory]
    [InlineData(SolutionMethod.Regions)]
    [InlineData(SolutionMethod.FourthOrder)]
    public void The_conditions_shown_fix_the_constants(SolutionMethod method) => RandomBeam.Basic.Where(spec =>
        new StiffnessSolver(spec).IsStable).ForAll(15, spec =>
    {
        var worked =
            (spec with { IsSymbolic = false }).Build().Solve().Explain(new() { Method = method, IncludeFigures = false, Exact = true });
        var shown = worked.Steps.Where(step =>
            step.Title.Contains("conditions", StringComparison.Ordinal) || step.Title.StartsWith("Equilibrium", StringComparison.Ordinal))
            .SelectMany(step => step.Items).OfType<Equation>()
            .Select(equation => Expr.Parse(equation.Sides[0]) - Expr.Parse(equation.Sides[^1])).ToList();
        var boxed = worked.Steps.Where(step => step.Title.StartsWith("Constants", StringComparison.Ordinal)).SelectMany(step => step.Items)
            .OfType<Equation>().Where(e => e.Sides[0][0] == 'C').ToList();
        string[] unknowns = [.. boxed.Select(equation => equation.Sides[0]).Union(shown.SelectMany(equation => equation.Symbols))];
        Expr.SolveLinear(shown, unknowns).Take(boxed.Count).Should().Equal(boxed.Select(equation => Expr.Parse(equation.Sides[1])));
    });

    [Fact]
    public void A_redundant_stays_unknown_and_a_closing_bracket_is_pointed_out()
    {
        var steps = Propped.Explain().Steps;
        var moment = steps.Single(step => step.Title == "Bending moment").Items;
        moment.OfType<Equation>().Single().Sides[1].Should().Be("R_A*x - M_A - q/2*x^2 + q/2*<x - L/2>^2");
        moment[^1].ToString().Should().Contain("closing term q/2*<x - L/2>^2");
        steps.Single(step => step.Title == "Constants and reactions").Items.Select(item => item.ToString()).Should()
            .Contain("R_B = 7*q*L/128");
    }

    [Fact]
    public void A_method_that_does_not_apply_says_why()
    {
        Beam.Cantilever("L").WithShearRigidity("S").WithPointLoad("P", "L").Solve()
            .Invoking(s => s.Explain(new() { Method = SolutionMethod.FourthOrder }))
            .Should().Throw<MethodNotApplicableException>().WithMessage("*shear deformation*");
        var unordered = Beam.SimplySupported("L").WithPointLoad("P", "a").WithPointLoad("Q", "b").Solve();
        unordered.Invoking(s => s.Explain(new() { Method = SolutionMethod.Regions })).Should().Throw<MethodNotApplicableException>()
            .WithMessage("*a and b*");
        unordered.Explain().ToMarkdown().Should().Contain(@"\langle x - b \rangle");
    }

    [Fact]
    public void The_author_chooses_letters_decimals_and_powers()
    {
        static IEnumerable<string> Results(Solution solution, ExplainOptions options) =>
            solution.Explain(options).Steps.SelectMany(step => step.Items).OfType<Equation>().Select(equation => equation.ToString());

        Results(
            Beam.Cantilever("L").WithPointLoad("P", "L").Solve(),
            new() { DeflectionLetter = "v", SupportNames = ["wall"], PowersOfXOverL = true })
            .Should().Contain(["R_wall = P", "v(x) = P*L^3/(6*E*I)*((x/L)^3 - 3*(x/L)^2)"]);
        Results(Beam.SimplySupported(3).WithPointLoad(10, 1).Solve(), new() { SignificantDigits = 3 }).Should().Contain("R_A = 6.67");
        Propped.Invoking(s => s.Explain(new() { DeflectionLetter = "q" })).Should().Throw<InvalidValueException>();
    }

    [Fact]
    public void Engineers_units_are_used()
    {
        var worked = ToolRun.Load("tests/cases/units/customary.json").Beam.Solve().Explain(new() { Units = DisplayUnits.UsCustomary });
        worked.Steps.SelectMany(step => step.Items).Select(item => item.ToString()).Should()
            .Contain(["R_A = 2 kip", "M_A = 23 kip·ft", "y_max ≈ -0.095416 in"]);
    }

    [Fact]
    public void A_title_or_a_name_is_text_in_every_format()
    {
        var worked = Propped.Explain(new() { Title = Hostile, SupportNames = [Hostile, "B"] });
        worked.ToLatexDocument().Should().Contain(@"50\% \& \$x\_1\$ \textless{}b\textgreater{} \textbackslash{}input\{f\}")
            .And.NotContain(@"\input");
        worked.ToMarkdown().Should().StartWith(@"# 50% \& \$x\_1\$ \<b\> \\input\{f\}");
        var page = XDocument.Parse(worked.ToHtml());
        page.Descendants("h1").Single().Value.Should().Be(Hostile);
        page.Descendants().Should()
            .NotContain(element => element.Name.LocalName == "b" || element.Name.LocalName == "script" || element.Attribute("src") != null
                || element.Attribute("href") != null);
        XDocument.Parse(Propped.Plot(new() { Title = Hostile }).ToSvg()).Descendants().Where(element => element.Name.LocalName == "text")
            .Select(text => text.Value).Should().Contain(Hostile);
    }

    [Fact]
    public void Long_equations_are_broken_to_the_page()
    {
        var equations = ToolRun.Load("tests/cases/large/symbolic-spans-3.json").Beam.Solve().Explain(new() { IncludeFigures = false })
            .Steps.SelectMany(step => step.Items).OfType<Equation>();
        var broken = equations.Select(equation => LineBreaker.Lines(equation, 335)).ToList();
        broken.Should().Contain(lines => lines.Count > 3);
        broken.SelectMany(lines => lines).Max(line => line.Sum(piece => piece.Width)).Should().BeLessThanOrEqualTo(335);
    }

    private static void EndsAtTheSolversAnswer(WorkedSolution worked, Solution solution)
    {
        var results = worked.Steps.SelectMany(step => step.Items).OfType<Equation>().Where(equation => equation.IsResult).ToList();
        var letters = worked.Sheet.Letters;
        foreach (var reaction in solution.Reactions.Where(reaction => reaction.Support.ResistsDeflection))
        {
            Expr.Parse(results.First(result => result.Sides[0] == "R_" + letters.NameOf(reaction.Support)).Sides[1]).Is(reaction.Force);
        }

        results.Should().Contain(result => result.Sides[0].EndsWith(letters.Of(Field.Deflection) + "(x)"));
    }
}
