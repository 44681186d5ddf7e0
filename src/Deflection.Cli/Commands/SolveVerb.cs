using System.CommandLine;

namespace Deflection.Cli;

internal sealed class SolveVerb : Verb
{
    private readonly Option<bool> exact;

    public SolveVerb()
        : base("solve", "Prints the reactions, the constants, the curves and their extremes; and numbers where values are given.")
    {
        TakeFormats("text", "latex", "json");
        TakePlaces("A place to give the values at. Repeatable.");
        TakeUnits();
        exact = TakeExact();
    }

    protected override VerbResult Execute(Problem problem, ParseResult arguments)
    {
        var options = new SummaryOptions
        {
            Title = problem.Title,
            Question = problem.Question,
            Ask = problem.Ask,
            Units = UnitsOf(problem, arguments),
            Points = problem.Places,
            Exact = arguments.GetValue(exact),
        };
        return new(FormatOf(arguments) switch
        {
            "json" => problem.SolveToJson(),
            "latex" => problem.Frame?.Solve().SummarizeInLatex(options) ?? problem.Beam.Solve().SummarizeInLatex(options),
            _ => problem.Frame?.Solve().Summarize(options) ?? problem.Beam.Solve().Summarize(options),
        });
    }
}
