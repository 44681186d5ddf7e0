using System.Diagnostics;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Deflection.Benchmarks;
using Perfolizer.Horology;

// With no arguments: everything, beside SymPy. With --jobs [COMMIT]: the whole jobs alone, with --ratios the wider theories, and with
// --frames the frames.
// With --page ADDRESS: the page that is served there. With others, such as --filter '*Scale*': BenchmarkDotNet alone.
if (args is ["--memory"])
{
    Workloads.Sampled(Workloads.Load("very-large/numeric-spans-1000").Solve());
    Console.WriteLine(Process.GetCurrentProcess().PeakWorkingSet64 / 1_000_000);
    return;
}

if (args is ["--jobs", ..])
{
    WholeJobs.Print(args.ElementAtOrDefault(1));
    return;
}

if (args is ["--ratios"])
{
    Ratios.Print();
    return;
}

if (args is ["--modes"])
{
    Ratios.Heading();
    Ratios.PrintDynamics();
    return;
}

if (args is ["--variants"])
{
    Ratios.Heading();
    Ratios.PrintVariants();
    return;
}

if (args is ["--frames"])
{
    FrameRatios.Print();
    return;
}

if (args is ["--page", var address])
{
    await PageTimes.Print(address);
    return;
}

var job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithWarmupCount(8).WithIterationCount(11)
    .WithIterationTime(TimeInterval.FromMilliseconds(150));
var config = DefaultConfig.Instance.AddJob(job).AddDiagnoser(MemoryDiagnoser.Default);
var reports = BenchmarkSwitcher.FromAssembly(typeof(Workloads).Assembly).Run(args.Length > 0 ? args : ["--filter", "*"], config)
    .SelectMany(summary => summary.Reports).ToList();
if (args.Length == 0)
{
    new Scoreboard(reports).Print();
    WholeJobs.Print();
    Ratios.Print();
    FrameRatios.Print();
}
