using System.CommandLine;

namespace Deflection.Cli;

internal sealed class InfluenceVerb : Verb
{
    public static readonly string[] Quantities = ["reaction", "reactionMoment", "shear", "moment", "slope", "deflection"];

    private readonly Option<string> quantity;
    private readonly Option<string> side;

    public InfluenceVerb()
        : base("influence", "Prints an influence line: a quantity as a formula in the position x of a unit downward force.")
    {
        quantity = Choice("--of", "The quantity.", Quantities);
        quantity.Required = true;
        TakePlaces("The place of the quantity.");
        side = Choice("--side", "The side of a support or joint there. The default is right.", "right", "left");
        TakeFormats("text", "latex", "json");
        TakeUnits();
    }

    public static Curve Line(Beam beam, string quantity, IReadOnlyList<Formula> places, string? side)
    {
        var at = places is [var only]
            ? new Expr(only)
            : throw new InvalidBeamException("--at", "an influence line needs exactly one place.");
        var lines = beam.InfluenceLines;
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
        var scale = problem.Units == DisplayUnits.None || FormatOf(arguments) == "json"
            ? null
            : new UnitScale(problem.Beam.Solve(), problem.Units);
        var line = Line(
            scale?.Solution.Beam ?? problem.Beam,
            arguments.GetValue(quantity)!,
            [.. problem.Points.Select(at => scale?.Position(at) ?? at)],
            arguments.GetValue(side));
        var assumptions = new Solution(line.Beam).Assumptions;
        List<string> notes =
        [
            .. scale is null ? [] : new[] { $"In {scale.ForceUnit} and {scale.LengthUnit}." },
            .. assumptions.Select(fact => $"Assuming {fact}.")
        ];
        return new(FormatOf(arguments) switch
        {
            "latex" => string.Concat(notes.Select(note => $"% {note}\n")) + line.ToLatexCases(),
            "json" => Json.Write(json =>
            {
                json.WriteNumber("format", 1);
                json.WriteStrings("assumptions", assumptions);
                json.WriteString("brackets", line.ToString());
                json.WriteObjects(
                    "regions",
                    line.Regions,
                    region => json.WriteFormulas(("from", region.From), ("to", region.To), ("value", region.Value)));
            }),
            _ => string.Join('\n', notes.Concat(line.Regions.Select(region => region.ToString()))),
        });
    }
}
