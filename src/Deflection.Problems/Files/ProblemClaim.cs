namespace Deflection.Problems;

/// <summary>A claim of a problem file.</summary>
/// <param name="Quantity">What it is about, as the file names that: <c>reaction</c>, <c>deflection</c>, <c>maxMoment</c> and so on.</param>
/// <param name="Value">The claim, as <see cref="Answer.Check(string)"/> takes it.</param>
public sealed record ProblemClaim(string Quantity, string Value)
{
    internal static readonly string[] Curves =
        ["shear", "moment", "slope", "deflection", "axialForce", "axialDisplacement", "groundPressure"];
    internal static readonly string[] Reactions = ["reaction", "reactionMoment", "reactionAxial"];

    internal static readonly string[] Extremes =
    [
        .. from sense in (string[])["highest", "lowest"]
           from result in (string[])["Moment", "Shear", "Slope", "Deflection", "Reaction"]
           select sense + result,
    ];

    internal static readonly string[] Quantities =
    [
        .. Curves, .. Reactions, "C1", "C2", "criticalFactor",
        "maxDeflection", "maxDeflectionAt", "maxMoment", "maxMomentAt", "maxSlope", "maxSlopeAt", "maxShear", "maxShearAt",
        .. Extremes, "maxStress", "maxShearStress",
    ];

    /// <summary>The place of a reaction or of a value. Without it, a claim on a curve is a formula in x.</summary>
    public Expr? At { get; init; }

    /// <summary>The side of a jump at that place.</summary>
    public Side? Side { get; init; }

    /// <summary>Where a curve or the search for a largest value starts; by default the left end.</summary>
    public Expr? From { get; init; }

    /// <summary>Where it stops; by default the right end.</summary>
    public Expr? To { get; init; }

    /// <summary>The mode of a critical factor; by default 1.</summary>
    public int? Mode { get; init; }

    /// <summary>The combination that it is about. Without one, an envelope takes them all, and any other result none.</summary>
    public string? Combination { get; init; }

    /// <summary>The units of a value that has none: kN and m, or kip and ft. By default they are SI.</summary>
    public DisplayUnits Units { get; init; }

    /// <summary>Free text.</summary>
    public string? Note { get; init; }

    /// <summary>The keys that may say where a claim on a quantity holds.</summary>
    internal static string[] KeysOfPlace(string quantity, bool hasPoint) => quantity switch
    {
        "C1" or "C2" => [],
        "criticalFactor" => ["mode"],
        _ when Reactions.Contains(quantity) || quantity is "highestReaction" or "lowestReaction" => ["at"],
        _ when hasPoint && (Curves.Contains(quantity) || IsOfEnvelope(quantity)) => ["at", "side"],
        _ => ["from", "to"],
    };

    internal static bool IsOfEnvelope(string quantity) => Extremes.Contains(quantity) || quantity is "maxStress" or "maxShearStress";

    /// <summary>Refuses what a file could not hold.</summary>
    internal ProblemClaim Validated(string place)
    {
        var allowed = KeysOfPlace(Quantity, At is not null);
        (string Key, object? Given)[] members = [("at", At), ("side", Side), ("from", From), ("to", To), ("mode", Mode)];
        var stray = members.Where(member => member.Given is not null).Select(member => member.Key).Except(allowed).FirstOrDefault();
        var fault = this switch
        {
            _ when !Quantities.Contains(Quantity) => $"\"{Quantity}\" is not a quantity. The choices are {string.Join(", ", Quantities)}.",
            { Value: null } => "its value is missing.",
            { At: null } when allowed is ["at"] => $"a claim on {Quantity} needs a place.",
            _ => stray is null ? null : $"this claim on {Quantity} takes no \"{stray}\".",
        };
        return fault is null ? this : throw new ProblemException(place, fault);
    }

    /// <summary>Whether its value has the letter that a place is, other than as a subscript.</summary>
    internal bool Holds(Formula place) => place.AsVariable is Symbol { Name: [var letter] }
        && Value.Where((sign, i) => sign == letter && (i == 0 || Value[i - 1] is not ('_' or '{'))).Any();

    internal ClaimToCheck On(SolvedBeam beam) => new(() => QuestionOn(beam), Value)
    {
        Beam = beam,
        StrayLength = StrayLength(beam.Model),
        Units = Units.ToSystem(automatic: UnitSystem.None),
        UnitAdvice = units => $", or add \"units\": \"{(units == UnitSystem.Metric ? "metric" : "us")}\"",
    };

    private Question QuestionOn(SolvedBeam beam)
    {
        var from = beam.PlaceMeantBy(From?.Formula ?? 0);
        var to = beam.PlaceMeantBy(To?.Formula ?? beam.Model.Length);
        var at = At is null ? null : beam.PlaceMeantBy(At.Formula);
        if (Array.IndexOf(Curves, Quantity) is >= 0 and var curve)
        {
            return at is null ? new CurveQuestion((Field)curve, from, to) : new ValueQuestion((Field)curve, at, Side);
        }

        if (Array.IndexOf(Reactions, Quantity) is >= 0 and var reaction)
        {
            return new ReactionQuestion(reaction == 2 ? Field.AxialForce : (Field)reaction, beam.SupportAt(at!).At);
        }

        if (IsOfEnvelope(Quantity))
        {
            return OfEnvelope(beam, at ?? from, at ?? to);
        }

        if (Quantity == "criticalFactor")
        {
            return new CriticalQuestion(Mode ?? 1);
        }

        var asksPlace = Quantity.EndsWith("At", StringComparison.Ordinal);
        return Quantity[0] == 'C'
            ? new ConstantQuestion(Quantity == "C1" ? Field.Slope : Field.Deflection)
            : new MaximumQuestion(Enum.Parse<Field>(Quantity[3..^(asksPlace ? 2 : 0)]), from, to, asksPlace);
    }

    private Symbol? StrayLength(BeamModel model) => new[] { At, From, To }.SelectMany(place => place?.Formula.Symbols ?? [])
        .FirstOrDefault(symbol => symbol.Name is "L" or "l" && !model.Symbols().Contains(symbol) && !model.Values.ContainsKey(symbol));

    /// <summary>Where the loads stand in one way only, it is the plain question, whose claims can name places and have causes.</summary>
    private Question OfEnvelope(SolvedBeam beam, Formula from, Formula to)
    {
        var sense = Quantity[0] switch { 'h' => 1, 'l' => -1, _ => 0 };
        var result = Quantity[(sense switch { 1 => "highest", -1 => "lowest", _ => "max" }).Length..];
        var field = result switch { "Reaction" => Field.Shear, "Stress" => Field.TopStress, _ => Enum.Parse<Field>(result) };
        var query = new EnvelopeQuery(field, sense, from, to)
        {
            Side = Side ?? Deflection.Side.Right,
            IsReaction = result == "Reaction",
            Combination = Combination,
        };
        return query switch
        {
            _ when beam.Ordered.Given.HasArrangements || Combination is not null || sense == 0 => new EnvelopeQuestion(query),
            { IsReaction: true } => new ReactionQuestion(field, beam.SupportAt(from).At),
            _ => At is null
                ? new MaximumQuestion(field, from, to, AsksPlace: false) { Sense = sense }
                : new ValueQuestion(field, from, Side),
        };
    }
}
