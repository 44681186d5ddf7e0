using BenchmarkDotNet.Attributes;

namespace Deflection.Benchmarks;

public class ScaleBenchmarks
{
    private readonly Beam symbolicSpans8 = Workloads.Load("very-large/symbolic-spans-8");
    private readonly Beam spans100 = Workloads.Load("large/numeric-spans-100");
    private readonly Beam spans1000 = Workloads.Load("very-large/numeric-spans-1000");
    private readonly Beam loads1000 = Workloads.ManyLoads(1_000);
    private readonly Beam loads10000 = Workloads.ManyLoads(10_000);

    [Benchmark]
    public int SymbolicSpans8() => Workloads.Reactions(symbolicSpans8.Solve());

    [Benchmark]
    public int Spans100() => Workloads.Sampled(spans100.Solve());

    [Benchmark]
    public int Spans1000() => Workloads.Sampled(spans1000.Solve());

    [Benchmark]
    public int Loads1000() => Workloads.Sampled(loads1000.Solve());

    [Benchmark]
    public int Loads10000() => Workloads.Sampled(loads10000.Solve());
}
