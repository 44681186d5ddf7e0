using System.CommandLine;

namespace Deflection.Cli;

internal sealed class InfluenceVerb : Verb
{
    public static readonly string[] Quantities = ["reaction", "reactionMoment", "shear", "moment", "slope", "deflection"];

    private readonly Option<string> quantity;
    private readonly Option<string> side;
    private readonly Option<bool> exact;

    public InfluenceVerb()
        : base("influence", "Prints an influence line: a quantity as a formula in the position x of a unit downward force.")
    {
        quantity = Choice("--of", "The quantity.", Quantities);
        quantity.Required = true;
        TakePlaces("The place of the quantity.");
        side = TakeSide();
        TakeFormats("text", "latex", "json");
        TakeUnits();
        exact = TakeExact();
    }

    public static Curve Line(Problem problem, string quantity, string? side)
    {
        var at = problem.Places is [var only] ? only : throw new UsageException("--at", "an influence line needs exactly one place.");
        var lines = problem.Beam.InfluenceLines;
        var chosen = side == "left" ? Side.Left : Side.Right;
        return quantity switch
        {
            "reaction" => lines.Reaction(at),
            "reactionMoment" => lines.ReactionMoment(at),
            "shear" => lines.Shear(at, chosen),
            "moment" => lines.Moment(at, chosen),
            "slope" => lines.Slope(at, chosen),
            _ => lines.Deflection(at, chosen),
        };
    }

    protected override VerbResult Execute(Problem problem, ParseResult arguments)
    {
        var line = Line(problem, arguments.GetValue(quantity)!, arguments.GetValue(side));
        var options = new SummaryOptions { Units = UnitsOf(problem, arguments), Exact = arguments.GetValue(exact) };
        return new(FormatOf(arguments) switch
        {
            "latex" => line.SummarizeInLatex(options),
            "json" => line.ToJson(),
            _ => line.Summarize(options),
        });
    }
}
