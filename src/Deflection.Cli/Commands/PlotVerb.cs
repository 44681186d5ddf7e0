using System.CommandLine;

namespace Deflection.Cli;

internal sealed class PlotVerb : DrawingVerb
{
    private readonly Option<string> influence;
    private readonly Option<string> side;

    public PlotVerb()
        : base("plot", "Draws the beam and its diagrams, or an influence line.")
    {
        TakeFormats("svg", "tikz");
        influence = Choice("--influence", "Draws the influence line of a quantity at --at.", InfluenceVerb.Quantities);
        TakePlaces("The place of that quantity.");
        side = TakeSide();
    }

    protected override VerbResult Execute(Problem problem, ParseResult arguments)
    {
        var options = OptionsOf(problem, arguments);
        var figure = arguments.GetValue(influence) switch
        {
            { } quantity => InfluenceVerb.Line(problem, quantity, arguments.GetValue(side)).Plot(options),
            _ when problem.Places.Count == 0 => problem.Beam.Solve().Plot(options),
            _ => throw new UsageException("--at", "in plot it is the place of an influence line, so it needs --influence."),
        };
        return new(FormatOf(arguments) == "tikz" ? figure.ToTikz() : figure.ToSvg());
    }
}
