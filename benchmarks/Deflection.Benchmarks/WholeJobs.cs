using System.Globalization;
using static System.FormattableString;

namespace Deflection.Benchmarks;

/// <summary>Runs benchmarks/Jobs, and prints the medians of five runs. It can run them on an earlier commit too, in turns.</summary>
internal static class WholeJobs
{
    private const int Runs = 5;

    private static readonly string[] Jobs = ["answer-latex", "propped-curves", "propped-maximum", "evaluate-maximum", "evaluate-taper"];
    private static readonly string[] Sizes = ["10", "100", "1000", "4900"];

    public static void Print(string? earlier = null)
    {
        var folder = Directory.CreateTempSubdirectory().FullName;
        Processes.Run("dotnet", "publish", "benchmarks/Jobs", "--output", $"{folder}/new");
        if (earlier is not null)
        {
            const string Unpack =
                "git archive \"$1\" | tar x -C \"$2\" && mkdir -p \"$2/benchmarks/Jobs\" && cp benchmarks/Jobs/*.cs* \"$2/benchmarks/Jobs\"";
            Processes.Run("sh", "-c", Unpack, "sh", earlier, folder);
            Processes.Run("dotnet", "publish", $"{folder}/benchmarks/Jobs", "--output", $"{folder}/old");
        }

        string[] all = [.. Jobs, .. Sizes.SelectMany(size => new[] { $"measured-spans-{size}", $"stiffness-spans-{size}" })];
        var runs = Enumerable.Range(0, Runs)
            .Select(_ => (Old: earlier is null ? [] : Time($"{folder}/old/Jobs", Jobs), New: Time($"{folder}/new/Jobs", all))).ToList();
        Directory.Delete(folder, recursive: true);
        double Now(string job) => runs.Select(run => run.New[job]).Order().ElementAt(Runs / 2);
        double Before(string job) => runs.Select(run => run.Old[job]).Order().ElementAt(Runs / 2);

        Console.WriteLine("\n| Job | Time |\n|---|--:|");
        foreach (var job in Jobs)
        {
            var comparison = earlier is null ? "" : Invariant($", {Before(job) / Now(job):0.##} times as fast as {earlier}");
            Console.WriteLine(Invariant($"| {job} | {Now(job):G3} ms{comparison} |"));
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
