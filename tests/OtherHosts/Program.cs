// Runs the problem files that are given, on whichever runtime hosts it. It fails where a claim does not get the verdict
// that its case expects, and prints what .ci/hosts compares between runtimes.
using Deflection;
using Deflection.Problems;
using Deflection.Reports;

Console.OutputEncoding = new System.Text.UTF8Encoding(false);
var failures = 0;
foreach (var path in args)
{
    Console.WriteLine($"== {path}");
    bool isAsExpected;
    try
    {
        isAsExpected = Run(Problem.Parse(Problem.Load(path).ToJson()), IsReported(path)) && !path.Contains("refused");
    }
    catch (DeflectionException error)
    {
        Console.WriteLine(error.Message);
        isAsExpected = path.Contains("refused");
    }

    if (!isAsExpected)
    {
        Console.Error.WriteLine($"FAILED: {path}");
        failures++;
    }
}

return failures == 0 && args.Length > 0 ? 0 : 1;

// Mono's big integers would take many minutes over the reports of the other cases.
static bool IsReported(string path) => Array.Exists(["lectures", "tables-basic", "units", "design", "model", "maxima"], path.Contains);

static bool Run(Problem problem, bool isReported)
{
    var verdicts = problem.Claims.Count == 0 ? [] : problem.Check().Calculation.Claims;
    Console.WriteLine(string.Join("\n", verdicts));
    if (problem.Frame is { } frame)
    {
        Console.WriteLine(frame.Solve().Reactions[0].Vertical.ToString(8));
    }
    else
    {
        PrintBeam(problem, isReported);
    }

    if (problem.Varied.Count > 0)
    {
        Console.WriteLine(problem.Variants(30, seed: 7));
        var quiz = new Assignment(problem.Variants(2));
        Console.WriteLine(quiz.ToMoodleXml().Contains("NUMERICAL") && quiz.ToQti().Length > 0);
    }

    // A note lists the verdicts that will do, and then perhaps a cause. Without one, a claim must pass.
    static bool IsAsNoted(ProblemClaim claim, CheckedClaim verdict)
    {
        var noted = (claim.Note ?? "").Split(':')[0].Split('|');
        return verdict.Outcome <= Outcome.Close
            ? noted[0] is not ("wrong" or "unreadable")
            : noted.Contains(verdict.Outcome.ToString(), StringComparer.OrdinalIgnoreCase);
    }

    return verdicts.Count == problem.Claims.Count && problem.Claims.Zip(verdicts, IsAsNoted).All(isAsNoted => isAsNoted);
}

static void PrintBeam(Problem problem, bool isReported)
{
    var isOfBuckling = problem.Claims.Any(claim => claim.Quantity is "criticalFactor" or "criticalLoad");
    var solution = (isOfBuckling ? problem.Beam.WithTheory(Theory.FirstOrder) : problem.Beam).Solve();
    if (isReported && problem.Beam.Supports.Count + problem.Beam.Loads.Count < 4)
    {
        Console.WriteLine(solution.Summarize());
        Console.WriteLine(solution.Explain(new() { IncludeFigures = false }).ToMarkdown());
        Console.WriteLine(solution.Plot().ToSvg().StartsWith("<svg", StringComparison.Ordinal));
    }

    var force = solution.Reactions.Count > 0 ? solution.Reactions[0].Force : solution.Deflection.At(0);
    if (force.Symbols.All(problem.Beam.Values.ContainsKey))
    {
        var values = force.Symbols.Select(symbol => problem.Beam.Values[symbol].ToDouble()).ToArray();
        Console.WriteLine(((Expr)force.Compile([.. force.Symbols]).Invoke(values)).ToString(8));
    }
}
