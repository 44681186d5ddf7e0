using System.Diagnostics;
using System.Globalization;

namespace Deflection.Benchmarks;

/// <summary>The figures that need another process: SymPy's times, the peak memory, and the start of the installed tool.</summary>
internal static class Processes
{
    private const int Starts = 41;

    /// <summary>SymPy's median milliseconds for each problem.</summary>
    public static Dictionary<string, double> SymPy(IReadOnlyList<string> problems) => problems
        .Zip(Run("python3", ["benchmarks/sympy_peer.py", .. problems.Select(name => $"tests/cases/{name}.json")]).Split('\n'))
        .ToDictionary(row => row.First, row => double.Parse(row.Second.Split('\t')[1].TrimStart('>'), CultureInfo.InvariantCulture));

    public static double PeakMegabytes() => double.Parse(Run(Environment.ProcessPath!, "--memory"), CultureInfo.InvariantCulture);

    /// <summary>Median milliseconds of the installed tool on a textbook beam, and of an empty program, taken in turns.</summary>
    public static (double Tool, double Empty) StartUp()
    {
        var folder = Directory.CreateTempSubdirectory().FullName;
        Run("dotnet", "pack", "src/Deflection.Cli", "--output", $"{folder}/feed");
        Run("dotnet", "tool", "install", "deflection", "--tool-path", $"{folder}/tool", "--source", $"{folder}/feed");
        Run("dotnet", "publish", "benchmarks/Empty", "--output", $"{folder}/empty");
        var times = Enumerable.Range(0, Starts)
            .Select(_ => (
                Tool: Time($"{folder}/tool/deflection", "solve", "examples/propped-cantilever.json"),
                Empty: Time($"{folder}/empty/Empty"))).ToList();
        Directory.Delete(folder, recursive: true);
        return (
            times.Select(time => time.Tool).Order().ElementAt(Starts / 2), times.Select(time => time.Empty).Order().ElementAt(Starts / 2));
    }

    private static double Time(string program, params string[] arguments)
    {
        var watch = Stopwatch.StartNew();
        Run(program, arguments);
        return watch.Elapsed.TotalMilliseconds;
    }

    public static string Run(string program, params string[] arguments)
    {
        using var process = Process.Start(
            new ProcessStartInfo(program, arguments)
            {
                RedirectStandardOutput = true,
                Environment = { ["MSBUILDDISABLENODEREUSE"] = "1" },
            })!;
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? output
            : throw new InvalidOperationException($"{program} {string.Join(' ', arguments)} failed:\n{output}");
    }
}
