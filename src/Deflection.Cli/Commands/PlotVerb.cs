using System.CommandLine;

namespace Deflection.Cli;

internal sealed class PlotVerb : DrawingVerb
{
    private readonly Option<string> influence;
    private readonly Option<string> side;
    private readonly Option<string> diagram;

    public PlotVerb()
        : base("plot", "Draws the beam or the frame and its diagrams, or an influence line.")
    {
        TakeFormats("svg", "tikz");
        influence = Choice("--influence", "Draws the influence line of a quantity at --at.", InfluenceVerb.Quantities);
        TakePlaces("The place of that quantity.");
        side = TakeSide();
        diagram = Choice("--diagram", "Draws just one figure of a frame.", "sketch", "axial-force", "shear", "moment", "deflection");
    }

    protected override VerbResult Execute(Problem problem, ParseResult arguments)
    {
        var options = OptionsOf(problem, arguments);
        var figure = arguments.GetValue(influence) switch
        {
            { } quantity => InfluenceVerb.Line(problem, quantity, arguments.GetValue(side)).Plot(options),
            _ when problem.Frame is { } frame => arguments.GetValue(diagram) switch
            {
                null => frame.Solve().Plot(options),
                "sketch" => frame.Sketch(options),
                var word => frame.Solve()
                    .Plot(Enum.Parse<FrameDiagram>(word.Replace("-", "", StringComparison.Ordinal), ignoreCase: true), options),
            },
            _ when arguments.GetValue(diagram) is not null =>
                throw new UsageException("--diagram", "it is for frames. A beam's diagrams are one figure."),
            _ when problem.Places.Count == 0 => problem.Beam.Solve().Plot(options),
            _ => throw new UsageException("--at", "in plot it is the place of an influence line, so it needs --influence."),
        };
        return new(FormatOf(arguments) == "tikz" ? figure.ToTikz() : figure.ToSvg());
    }
}
