using static System.FormattableString;

namespace Deflection.Benchmarks;

/// <summary>Times the wider theories, each against the plainer job that its target is set by.</summary>
internal static class Ratios
{
    public static void Print()
    {
        var strut = Beam.SimplySupported("L").WithPointLoad("F", "L/2").WithAxialLoad("-P", "L").Assuming("P > 0");
        var simple = Beam.SimplySupported("L").WithDistributedLoad("w");
        var post = Beam.Cantilever(1).WithRigidity(1).WithPointLoad(1, 1);
        var column = Beam.ProppedCantilever(1).WithRigidity(1).WithDistributedLoad(1).WithAxialLoad(-1, 1);
        Console.WriteLine("\n| Job | Time | Compared with | Its time | Ratio | Target |\n|---|--:|---|--:|--:|--:|");
        Row("A strut's moment, printed", () => Formula(strut.WithTheory(Theory.SecondOrder)), "First order", () => Formula(strut), 20);
        Row("A moment on a foundation, printed", () => Formula(simple.WithFoundation("k")), "Without it", () => Formula(simple), 20);
        Row("1,000 spans under thrust", () => Spans(1000), "100 spans", () => Spans(100), 10);
        Row("An elastica", () => post.WithTheory(Theory.Large).Solve().Evaluate(), "First order", () => post.Solve().Evaluate(), 100);
        Row("A first critical load", () => column.WithTheory(Theory.FirstOrder).Buckling.Evaluate(), "First order", () => column.Solve().Evaluate(), 100);
    }

    private static void Row(string job, Action work, string other, Action otherWork, int target)
    {
        var (time, otherTime) = Turns.Time(work, otherWork);
        Console.WriteLine(Invariant($"| {job} | {time:G3} ms | {other} | {otherTime:G3} ms | {time / otherTime:0.#} | {target} |"));
    }

    private static string Formula(Beam beam) => beam.Solve().Moment.At("L/2").ToString();

    private static NumericSolution Spans(int count) =>
        Beam.Continuous([.. Enumerable.Range(0, count).Select(span => (Expr)(4 + (span % 3)))]).WithRigidity(2000).WithDistributedLoad(5)
            .WithFoundation(30).WithAxialLoad(-100, (5 * count) - 1).WithTheory(Theory.SecondOrder).Solve().Evaluate();
}
