using BenchmarkDotNet.Attributes;

namespace Deflection.Benchmarks;

public class SolveBenchmarks
{
    // SymPy gets these two wrong, so its time for them means nothing.
    private static readonly string[] WrongInSymPy = ["cantilever-loaded-from-a", "simple-force-at-a"];

    private string text = "";

    public static IEnumerable<string> Lectures =>
        Directory.GetFiles(Path.Combine("tests", "cases", "lectures")).Select(Path.GetFileNameWithoutExtension).Except(WrongInSymPy).Order()
            .Select(name => $"lectures/{name}");

    public static IEnumerable<string> Large =>
        ["large/symbolic-spans-3", "large/symbolic-forces-10", "large/numeric-spans-10", "large/numeric-spans-100"];

    public static IEnumerable<string> Problems => [.. Lectures, .. Large, "large/symbolic-spans-5"];

    [ParamsSource(nameof(Problems))]
    public string Problem { get; set; } = "";

    [GlobalSetup]
    public void Load() => text = Workloads.Text(Problem);

    [Benchmark]
    public int Whole() => Workloads.Printed(text);
}
