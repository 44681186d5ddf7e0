using System.CommandLine;

namespace Deflection.Cli;

internal sealed class EnvelopeVerb : DrawingVerb
{
    private readonly Option<string> points;

    public EnvelopeVerb()
        : base("envelope", "Prints or draws the extremes over every combination, pattern and position of a moving load.")
    {
        TakeFormats("text", "latex", "json", "csv", "svg", "tikz");
        TakePlaces("A place to give the extremes at. Repeatable.");
        points = With(
            new Option<string>("--points") { Description = "Evenly spaced rows of the CSV; 21 unless --at is given.", HelpName = "N" });
    }

    protected override VerbResult Execute(Problem problem, ParseResult arguments)
    {
        var envelope = problem.Beam.Envelope();
        var options = new SummaryOptions { Title = problem.Title, Units = UnitsOf(problem, arguments), Points = problem.Places };
        var text = FormatOf(arguments) switch
        {
            "json" => envelope.ToJson(problem.Places),
            "latex" => envelope.SummarizeInLatex(options),
            "csv" => envelope.Evaluate().ToCsv(
                new()
                {
                    Points = WholeNumber(arguments, points, least: 2),
                    Places = [.. problem.Places.Select(place => place.ToDouble())],
                }),
            "svg" => envelope.Plot(OptionsOf(problem, arguments)).ToSvg(),
            "tikz" => envelope.Plot(OptionsOf(problem, arguments)).ToTikz(),
            _ => envelope.Summarize(options),
        };
        return new(text) { Warnings = FormatOf(arguments) == "csv" ? [.. envelope.Warnings.Select(warning => warning.Message)] : [] };
    }
}
