using Deflection.Reports;

namespace Deflection.Tests;

/// <summary>Keeps the pages that the library writes current. That their formulas are right is for the cases to show.</summary>
public class GeneratedPageTests
{
    private static readonly (string Heading, Beam Beam, (string Name, Func<Beam, Beam> Load)[] Cases)[] StandardBeams =
    [
        ("Cantilever, fixed at x = 0", Beam.Cantilever("L"), [Force("L"), Force("a"), Couple("L"), Uniform, Rising, Falling]),
        (
            "Simply supported",
            Beam.SimplySupported("L"),
            [
                Force("L/2"),
                ("Force $P$ at $a > L/2$", beam => beam.WithPointLoad("P", "a").Assuming("a > L/2")),
                Couple("L"),
                Uniform,
                Rising,
                Sine]),
        ("Fixed at x = 0, propped at x = L", Beam.ProppedCantilever("L"), [Force("L/2"), Couple("L"), Uniform, Falling]),
        ("Fixed at both ends", Beam.Clamped("L"), [Force("L/2"), Uniform, Rising]),
        ("Two equal spans of length L", Beam.Continuous("L", "L"), [Force("L/2"), Uniform]),
    ];

    private static (string, Func<Beam, Beam>) Uniform => ("Uniform $w$", beam => beam.WithDistributedLoad("w"));

    private static (string, Func<Beam, Beam>) Rising => ("Linear from $0$ to $w$", beam => beam.WithLinearLoad(0, "w"));

    private static (string, Func<Beam, Beam>) Falling => ("Linear from $w$ to $0$", beam => beam.WithLinearLoad("w", 0));

    private static (string, Func<Beam, Beam>) Sine => (@"$w \sin(\pi x/L)$", beam => beam.WithDistributedLoad("w*sin(pi*x/L)"));

    [Fact]
    public void The_figure_in_the_readme_is_current() =>
        Repository.KeepCurrent(
            "docs/propped-cantilever.svg", ToolRun.Of("plot", Repository.Read("examples/propped-cantilever.json")).Succeeded().Output);

    [Fact]
    public void The_figure_of_the_portal_is_current() => Repository.KeepCurrent(
        "docs/portal.svg", ToolRun.Of("plot", Repository.Read("examples/portal.json"), "--diagram", "moment").Succeeded().Output);

    [Fact]
    public void The_worked_example_is_current()
    {
        var problem = Repository.Read("examples/overhang.json");
        var page = ToolRun.Of("explain", problem, "--format", "markdown", "--no-figures", "--exact", "--at", "3").Succeeded().Output;
        Repository.KeepCurrent("docs/overhang.svg", ToolRun.Load("examples/overhang.json").Beam.Solve().Plot().ToSvg());
        Repository.KeepCurrent(
            "docs/worked-example.md",
            $"{page}\n![The beam and its diagrams](overhang.svg)\n\nWritten by `deflection explain examples/overhang.json --format "
            + $"markdown --no-figures --exact --at 3`, with the figure from `plot`.\n");
    }

    [Fact]
    public void The_table_of_standard_formulas_is_current()
    {
        static string Cell(Expr value) =>
            value.Formula.Variables.Count(variable => variable is Symbolic.RadicalAtom) > 2
                ? $@"$\approx {value.ToLatex(4)}$"
                : $"${value.ToLatex()}$";

        var tables = StandardBeams.Select(group => $"## {group.Heading}\n\n| Load | Reaction at 0 | Largest moment | At | Largest "
            + $"deflection | At |\n|---|---|---|---|---|---|\n" + string.Concat(group.Cases.Select(entry =>
        {
            var solution = entry.Load(group.Beam).WithConvention(SignConvention.Down).Solve();
            var (moment, deflection) = (solution.Moment.Maximum(), solution.Deflection.Maximum());
            return $"| {entry.Name} | {string.Join(" | ", new Expr[] { solution.Reactions[0].Force, moment.Value, moment.At, deflection.Value, deflection.At }.Select(Cell))} |\n";
        })));
        Repository.KeepCurrent(
            "docs/standard-formulas.md",
            $"# Standard formulas\n\nThe library writes this page. Loads and deflections are positive downward, "
            + $"couples counter-clockwise, and moments sagging.\n\n{string.Join('\n', tables)}");
    }

    private static (string, Func<Beam, Beam>) Force(string at) => ($"Force $P$ at ${at}$", beam => beam.WithPointLoad("P", at));

    private static (string, Func<Beam, Beam>) Couple(string at) => ($"Couple $M_0$ at ${at}$", beam => beam.WithCouple("M_0", at));
}
