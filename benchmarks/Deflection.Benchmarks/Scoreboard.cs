using BenchmarkDotNet.Reports;
using static System.FormattableString;

namespace Deflection.Benchmarks;

/// <summary>Prints the measurements beside their targets, as the tables of docs/performance.md.</summary>
internal sealed class Scoreboard(IReadOnlyList<BenchmarkReport> reports)
{
    public void Print()
    {
        var sympy = Processes.SymPy([.. SolveBenchmarks.Lectures, .. SolveBenchmarks.Large]);
        double Ratio(string problem, string method) => sympy[problem] / Milliseconds(method, problem);
        double Mean(Func<string, double> value) => Math.Exp(SolveBenchmarks.Lectures.Average(problem => Math.Log(value(problem))));
        void Row(string name, Func<Func<string, double>, double> over) => Console.WriteLine(Invariant(
            $"| {name} | {over(p => sympy[p]):N0} ms | {over(p => Milliseconds("Whole", p)):G3} ms | {over(p => Ratio(p, "Whole")):N0} |"));

        Console.WriteLine("\n| Problem | SymPy | Deflection | Ratio |\n|---|--:|--:|--:|");
        Row($"{SolveBenchmarks.Lectures.Count()} lecture beams, geometric mean", Mean);
        var worst = SolveBenchmarks.Lectures.MinBy(problem => Ratio(problem, "Whole"))!;
        Row($"The lowest ratio of them, {Path.GetFileName(worst)}", value => value(worst));
        foreach (var problem in SolveBenchmarks.Large)
        {
            Row(Path.GetFileName(problem), value => value(problem));
        }

        var (threeSpans, start) = (sympy["large/symbolic-spans-3"], Processes.StartUp());
        Console.WriteLine("\n| Work | Measured | Compared with | Ratio | Target |\n|---|--:|--:|--:|--:|");
        Compare("symbolic-spans-5", Milliseconds("Whole", "large/symbolic-spans-5"), "SymPy's 3 spans", threeSpans, "ms", "under 1");
        Compare("symbolic-spans-8, reactions only", Milliseconds("SymbolicSpans8"), "SymPy's 3 spans", threeSpans, "ms", "under 1");

        var (scale, evaluation) = (new ScaleBenchmarks(), new EvaluationBenchmarks());
        var spans = Turns.Time(() => scale.Spans1000(), () => scale.Spans100());
        var loads = Turns.Time(() => scale.Loads10000(), () => scale.Loads1000());
        Compare("numeric-spans-1000, solved and sampled", spans.First, "100 spans", spans.Second, "ms", "at most 30");
        Compare("Its peak memory", Processes.PeakMegabytes(), "allowed", 300, "MB", "under 1");
        Compare("10,000 point loads, solved and sampled", loads.First, "1,000 loads", loads.Second, "ms", "at most 15");
        PerValue($"A compiled result, {Bytes("Compiled")} B allocated", evaluation.Compiled, "by hand", evaluation.ByHand, "at most 3");
        PerValue(
            $"A curve over a span, per value, {Bytes("Vectorised")} B allocated",
            evaluation.Vectorised,
            "scalar Horner",
            evaluation.ScalarHorner,
            "at most 0.33");
        Compare("The installed tool on a textbook beam", start.Tool, "empty program", start.Empty, "ms", "at most 3");
    }

    private static void PerValue(string name, Action job, string yardstick, Action reference, string target)
    {
        const double Nanoseconds = 1e6 / EvaluationBenchmarks.Count;
        var (first, second) = Turns.Time(job, reference);
        Compare(name, Nanoseconds * first, yardstick, Nanoseconds * second, "ns", target);
    }

    private static void Compare(string name, double measured, string yardstick, double reference, string unit, string target) =>
        Console.WriteLine(
            Invariant($"| {name} | {measured:G3} {unit} | {yardstick}: {reference:G3} {unit} | {measured / reference:G3} | {target} |"));

    private BenchmarkReport Report(string method, string? problem) =>
        reports.Single(report => report.BenchmarkCase.Descriptor.WorkloadMethod.Name == method
            && (problem is null || problem.Equals(report.BenchmarkCase.Parameters["Problem"])));

    private double Milliseconds(string method, string? problem = null) => Report(method, problem).ResultStatistics!.Median / 1e6;

    private long? Bytes(string method) => Report(method, null).GcStats.GetBytesAllocatedPerOperation(Report(method, null).BenchmarkCase);
}
