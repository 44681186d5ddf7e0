using Deflection.Reports;

namespace Deflection.Tests;

public class RandomFrameTests
{
    [Fact]
    public void Numbers_agree_with_the_stiffness_method() => RandomFrame.Any.ForAll(120, spec =>
    {
        var elements = new FrameElements(spec);
        if (!elements.IsStable)
        {
            spec.Build().Invoking(frame => frame.Solve()).Should().Throw<UnstableFrameException>();
            return;
        }

        var numbers = spec.Build().Solve().Evaluate();
        var tolerance = spec.Members.TrueForAll(member => member.EA is not null) ? 1e-9 : 1e-4;
        Agree(Reactions(numbers), spec.Supports.SelectMany(support => elements.Reaction(support.At)), tolerance);
        Agree(Movements(spec, numbers), spec.Points.SelectMany((_, point) => elements.Movement(point)).Append(0.01), tolerance);
        Agree(spec.Members.SelectMany(member => Results(numbers.Member(member.Name))), spec.Members.SelectMany(elements.Results),
            tolerance);
    });

    [Fact]
    public void Doubles_are_the_exact_results_rounded() => RandomFrame.Square.ForAll(40, spec =>
    {
        if (new FrameElements(spec).IsStable)
        {
            var solution = spec.Build().Solve();
            solution.IsExact.Should().BeTrue();
            var exact = solution.Reactions.SelectMany(each => new[] { each.Horizontal, each.Vertical, each.Moment });
            Agree(Reactions(solution.Evaluate()), exact.Select(formula => formula.ToDouble()), 1e-14);
        }
    });

    [Fact]
    public void Swapping_the_ends_of_members_changes_nothing() => RandomFrame.Any.ForAll(30, spec =>
    {
        RandomFrame.Member Swapped(RandomFrame.Member member) =>
            (member.Direction == "normal" ? -1 : 1) is var sign && member is { Start: not 0, End: not 0 }
            ? member with
            {
                From = member.To,
                To = member.From,
                Start = sign * member.End,
                End = sign * member.Start,
                Force = sign * member.Force
            }
            : member.Start == 0 ? member with { From = member.To, To = member.From, Force = sign * member.Force } : member;
        if (new FrameElements(spec).IsStable)
        {
            var (before, after) = (spec.Build().Solve().Evaluate(),
                (spec with { Members = spec.Members.ConvertAll(Swapped) }).Build().Solve().Evaluate());
            Agree(Reactions(after), Reactions(before), 1e-13);
            Agree(Movements(spec, after), Movements(spec, before), 1e-13);
        }
    });

    [Fact]
    public void Turning_a_frame_with_its_loads_changes_nothing() => RandomFrame.Any.ForAll(30, drawn =>
    {
        static (double, double) Turned(double x, double y) => (Math.Round((0.8 * x) - (0.6 * y), 9), Math.Round((0.6 * x) + (0.8 * y), 9));
        var spec = drawn with
        {
            Members = drawn.Members.ConvertAll(member => member with { Direction = "normal" }),
            Supports = drawn.Supports.ConvertAll(support => new RandomFrame.Support(support.At, "fixed", 0)),
        };
        var turned = spec with
        {
            Points = spec.Points.ConvertAll(point => Turned(point.X, point.Y)),
            PointLoads = spec.PointLoads.ConvertAll(load => Turned(load[0], load[1]) is var (x, y) ? new[] { x, y, load[2] } : null),
        };
        if (new FrameElements(spec).IsStable)
        {
            var (before, after) = (spec.Build().Solve().Evaluate(), turned.Build().Solve().Evaluate());
            Agree(spec.Members.SelectMany(member => Results(after.Member(member.Name))),
                spec.Members.SelectMany(member => Results(before.Member(member.Name))), 1e-13);
        }
    });

    [Fact]
    public void Every_printed_equation_holds_and_no_label_overlaps_another() => RandomFrame.Square.ForAll(25, spec =>
    {
        if (new FrameElements(spec).IsStable)
        {
            var worked = spec.Build().Solve().Explain(new() { Exact = true });
            new EquationChecker(worked).Check().Should().BePositive();
            var figures = worked.Steps.SelectMany(step => step.Items).OfType<Illustration>().ToList();
            figures.Should().HaveCountGreaterThan(1).And.AllSatisfy(item =>
            {
                var boxes = item.Figure.Canvas.Shapes.OfType<Reports.Label>().Select(label => label.Box).ToList();
                boxes.Where((box, i) => boxes.Take(i).Any(box.Overlaps)).Should().BeEmpty();
            });
        }
    });

    [Fact]
    public void A_frame_is_the_same_after_saving() => RandomFrame.Any.ForAll(20, spec =>
    {
        var saved = Problem.Parse(spec.ToString()).ToJson();
        Problem.Parse(saved).ToJson().Should().Be(saved);
        if (new FrameElements(spec).IsStable)
        {
            Reactions(Problem.Parse(saved).Frame.Solve().Evaluate()).Should().Equal(Reactions(spec.Build().Solve().Evaluate()));
        }
    });

    private static IEnumerable<double> Reactions(NumericFrameSolution numbers) =>
        numbers.Reactions.SelectMany(each => new[] { each.Horizontal, each.Vertical, each.Moment });

    // The last sets a scale for a frame whose points do not move.
    private static IEnumerable<double> Movements(RandomFrame spec, NumericFrameSolution numbers) => spec.Points
        .Select((_, point) => numbers.DisplacementAt(RandomFrame.NameOf(point))).SelectMany(each => new[] { each.X, each.Y }).Append(0.01);

    private static double[] Results(NumericSolution member) =>
        [member.AxialForce.At(0), member.Shear.At(0), member.Moment.At(0), member.Moment.At(member.Length / 2),
            member.Deflection.At(member.Length / 2)];

    private static void Agree(IEnumerable<double> actual, IEnumerable<double> expected, double tolerance)
    {
        var size = expected.Max(Math.Abs);
        actual.Should().Equal(expected, (a, b) => Math.Abs(a - b) <= (tolerance * size) + 1e-12);
    }
}
