using System.Globalization;
using static System.FormattableString;

namespace Deflection.Benchmarks;

/// <summary>Runs benchmarks/Jobs on today's library and on release 1.0.0 in turns, and prints the medians of five runs.</summary>
internal static class WholeJobs
{
    private const string Release = "515f226";
    private const int Runs = 5;

    private static readonly (string Job, string Target)[] Compared =
    [
        ("evaluate-maximum", "30"), ("evaluate-taper", "50"), ("measured-spans-10", "10"), ("measured-spans-100", "30"),
        ("measured-spans-1000", "100"), ("answer-latex", "1"), ("propped-curves", "1"), ("propped-maximum", "1"),
    ];

    private static readonly string[] Sizes = ["10", "100", "1000", "4900"];

    public static void Print()
    {
        var folder = Directory.CreateTempSubdirectory().FullName;
        Processes.Run(
            "sh",
            "-c",
            $"git archive {Release} | tar x -C {folder} && mkdir {folder}/benchmarks/Jobs && cp benchmarks/Jobs/*.cs* "
            + $"{folder}/benchmarks/Jobs");
        Processes.Run("dotnet", "publish", $"{folder}/benchmarks/Jobs", "--output", $"{folder}/old");
        Processes.Run("dotnet", "publish", "benchmarks/Jobs", "--output", $"{folder}/new");
        string[] shared = [.. Compared.Select(row => row.Job)];
        string[] all = [.. shared, "measured-spans-4900", .. Sizes.Select(size => $"stiffness-spans-{size}")];
        var runs =
            Enumerable.Range(0, Runs).Select(_ => (Old: Time($"{folder}/old/Jobs", shared), New: Time($"{folder}/new/Jobs", all))).ToList();
        Directory.Delete(folder, recursive: true);
        double Now(string job) => runs.Select(run => run.New[job]).Order().ElementAt(Runs / 2);

        Console.WriteLine("\n| Job | 1.0.0 | Now | Times as fast | Target |\n|---|--:|--:|--:|--:|");
        foreach (var (job, target) in Compared)
        {
            var before = runs.Select(run => run.Old[job]).Order().ElementAt(Runs / 2);
            Console.WriteLine(Invariant($"| {job} | {before:G4} ms | {Now(job):G3} ms | {before / Now(job):0.##} | {target} |"));
        }

        Console.WriteLine("\n| Measured spans | Deflection | Plain stiffness solver | Ratio |\n|--:|--:|--:|--:|");
        foreach (var size in Sizes)
        {
            var (ours, plain) = (Now($"measured-spans-{size}"), Now($"stiffness-spans-{size}"));
            Console.WriteLine(Invariant($"| {size} | {ours:G3} ms | {plain:G3} ms | {ours / plain:0.#} |"));
        }
    }

    private static Dictionary<string, double> Time(string program, string[] jobs) =>
        jobs.Zip(Processes.Run(program, jobs).Split('\n'))
            .ToDictionary(row => row.First, row => double.Parse(row.Second, CultureInfo.InvariantCulture));
}
