using System.CommandLine;

namespace Deflection.Cli;

internal sealed class MarkVerb : Verb
{
    private readonly Argument<string> working =
        new("WORKING") { Description = "A text file with one labelled result in each line, or - for standard input." };
    private readonly Option<string> tolerance;
    private readonly Func<Stream> standardInput;

    public MarkVerb(Func<Stream> standardInput)
        : base("mark", "Marks a student's working, line by line.")
    {
        this.standardInput = standardInput;
        Add(working);
        TakeFormats("text", "json");
        tolerance = With(new Option<string>("--tolerance")
        {
            Description = "The error up to which a result is close. The default is the file's, or 0.5.",
            HelpName = "PERCENT",
        });
    }

    protected override string[] OtherInputsIn(ParseResult arguments) => [arguments.GetValue(working)!];

    protected override VerbResult Execute(Problem problem, ParseResult arguments)
    {
        if (arguments.GetValue(tolerance) is { } text)
        {
            problem = problem.WithMarking(problem.Marking with { TolerancePercent = CheckVerb.Percent(text) });
        }

        var source = arguments.GetValue(working)!;
        if (source == "-" && FileIn(arguments) == "-")
        {
            throw new UsageException("WORKING", "only one of the problem and the working can come from standard input.");
        }

        var result = Mark(problem, source);
        var faults = result.Calculation.Claims.Where(claim => claim.Error is not null)
            .Select(claim => FormattableString.Invariant($"{source}, line {claim.Line}: {claim.Error!.Message}"));
        return new(FormatOf(arguments) == "json" ? result.ToJson() : result.ToString(), result.Passes, faults.FirstOrDefault());
    }

    private CheckedProblem Mark(Problem problem, string source)
    {
        try
        {
            using var stream = source == "-" ? standardInput() : SafeFile.Open(source);
            return problem.Mark(stream);
        }
        catch (Exception error) when (SafeFile.IsFault(error) || error is ProblemException)
        {
            throw new UsageException(source, $"the file cannot be read. {(error as ProblemException)?.Reason ?? error.Message}");
        }
    }
}
