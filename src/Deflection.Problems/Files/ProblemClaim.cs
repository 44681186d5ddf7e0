namespace Deflection.Problems;

/// <summary>A claim of a problem file.</summary>
/// <param name="Quantity">What it is about, as the file names that: <c>reaction</c>, <c>deflection</c>, <c>maxMoment</c> and so on.</param>
/// <param name="Value">The claim, as <see cref="Answer.Check(string)"/> takes it.</param>
public sealed record ProblemClaim(string Quantity, string Value)
{
    /// <summary>A claim whose label says what it is about, as in <c>R_B = 3wL/8</c>. Its quantity is empty.</summary>
    public ProblemClaim(string value)
        : this("", value)
    {
    }

    /// <summary>Every word that a claim's quantity may be.</summary>
    public static IReadOnlyList<string> Quantities { get; } = [.. QueryKind.All.Select(kind => kind.Key)];

    /// <summary>The place of a reaction or of a value. Without it, a claim on a curve is a formula in x.</summary>
    public Expr? At { get; init; }

    /// <summary>
    /// On a frame, the point of a <c>reaction</c>, <c>reactionHorizontal</c>, <c>reactionMoment</c>, <c>displacementX</c>,
    /// <c>displacementY</c> or <c>rotation</c>. A file gives it as <c>at</c>.
    /// </summary>
    public string? Point { get; init; }

    /// <summary>On a frame, the member whose curves it is about.</summary>
    public string? Member { get; init; }

    /// <summary>The side of a jump at that place.</summary>
    public Side? Side { get; init; }

    /// <summary>Where a curve or the search for a largest value starts; by default the left end.</summary>
    public Expr? From { get; init; }

    /// <summary>Where it stops; by default the right end.</summary>
    public Expr? To { get; init; }

    /// <summary>The mode of a critical factor; by default 1.</summary>
    public int? Mode { get; init; }

    /// <summary>The layer of a stress, counted from 1 at the top.</summary>
    public int? Layer { get; init; }

    /// <summary>The name of an unknown.</summary>
    public string? Name { get; init; }

    /// <summary>The combination that it is about. Without one, an envelope takes them all, and any other result none.</summary>
    public string? Combination { get; init; }

    /// <summary>The units of a value that has none: kN and m, or kip and ft. By default they are SI.</summary>
    public DisplayUnits Units { get; init; }

    /// <summary>Free text.</summary>
    public string? Note { get; init; }

    internal QueryKind? Kind => QueryKind.Named(Quantity);

    /// <summary>
    /// The keys that may say where a claim on a quantity holds: <c>at</c>, <c>side</c>, <c>from</c>, <c>to</c>, <c>mode</c>,
    /// <c>layer</c> or <c>name</c>.
    /// </summary>
    /// <param name="quantity">One of the <see cref="Quantities"/>.</param>
    /// <param name="hasPoint">Whether the claim has <c>at</c>, where it could also be on a stretch.</param>
    public static IReadOnlyList<string> KeysOfPlace(string quantity, bool hasPoint) =>
        QueryKind.Named(quantity)?.KeysOfPlace(hasPoint) ?? [];

    /// <summary>Refuses what a file could not hold.</summary>
    internal ProblemClaim Validated(string place, bool isOnFrame)
    {
        var isAtPoint = isOnFrame && FrameQuantities.KeysAtPoints.Contains(Quantity);
        var isOfMember = isOnFrame && Kind?.Quantity.Site is Site.Along or Site.Stretch;
        IReadOnlyList<string> allowed = isAtPoint
            ? ["point"]
            : [.. KeysOfPlace(Quantity, At is not null), .. isOfMember ? ["member"] : Array.Empty<string>()];
        (string Key, object? Given)[] members =
        [
            ("at", At), ("side", Side), ("from", From), ("to", To), ("mode", Mode), ("layer", Layer), ("name", Name), ("point", Point),
            ("member", Member),
        ];
        var stray = members.Where(member => member.Given is not null).Select(member => member.Key).Except(allowed).FirstOrDefault();
        var fault = this switch
        {
            { Point: null } when isAtPoint => $"a claim on {Quantity} needs a point.",
            { Member: null } when isOfMember && (Kind!.Quantity.Site == Site.Along || (From ?? To) is not null) =>
                $"a claim on {Quantity} needs a \"member\".",
            { Quantity: not ("" or "unknown" or "springEnergy") } when isOnFrame && !isAtPoint && !isOfMember =>
                $"a frame has no {Quantity}.",
            { Kind: null, Quantity: not "" } when !isAtPoint =>
                $"\"{Quantity}\" is not a quantity. The choices are {string.Join(", ", Quantities)}.",
            { Value: null } => "its value is missing.",
            { At: null } when allowed is ["at"] => $"a claim on {Quantity} needs a place.",
            { Name: null, Layer: null, Kind.Quantity.Selector: { } selector } => $"a claim on {Quantity} needs a {selector}.",
            _ => stray is null
                ? null
                : $"this claim{(Quantity.Length == 0 ? " has no quantity, and so" : $" on {Quantity}")} takes no \"{stray}\".",
        };
        return fault is null ? this : throw new ProblemException(place, fault);
    }

    /// <summary>Whether its value has the letter that a place is, other than as a subscript.</summary>
    internal bool Holds(Formula place) => place.AsVariable is Symbol { Name: [var letter] }
        && Value.Where((sign, i) => sign == letter && (i == 0 || Value[i - 1] is not ('_' or '{'))).Any();

    internal ClaimToCheck On(SolvedBeam beam) => new(() => QueryOn(beam), Value)
    {
        Beam = beam,
        StrayLength = StrayLength(beam.Model),
        Units = Units.ToSystem(automatic: UnitSystem.None),
        UnitAdvice = units => $", or add \"units\": \"{(units == UnitSystem.Metric ? "metric" : "us")}\"",
    };

    /// <summary>The frame is under the claim's combination already.</summary>
    internal ClaimToCheck On(FrameSolution frame, string place)
    {
        var plain = this with { Combination = null };
        if (Kind?.IsOfEnvelope == true && frame.StandIn.Ordered.Given.HasArrangements)
        {
            throw new ProblemException(place, "a frame has no envelope. Give the claim a \"combination\".");
        }

        if (Member is not null)
        {
            var index = frame.Solved.Frame.Shape.MemberNamed(Member, new(place, Key: "member"));
            var isOneValue = Quantity == "axialForce" && frame.Solved.Frame.Members[index].Model.IsBar && (At ?? From ?? To) is null;
            return (isOneValue ? plain with { At = 0 } : plain).On(frame.Solved.Member(index));
        }

        var claim = plain.On(Kind is null && Point is null ? frame.BeamFor(Value) : frame.StandIn);
        return Point is not null ? claim with { Query = () => FrameQuantities.At(Quantity, Point) }
            : Kind is null || Name is not null ? claim : claim with { Query = () => FrameQuantities.Energy(Kind.Quantity) };
    }

    private Query? QueryOn(SolvedBeam beam)
    {
        Formula Meant(Formula place) => beam.Model.NamesPlace(place) && beam.Ordered.PlaceNamed(place) is null && !Holds(place)
            && !place.Symbols.Any(beam.Model.Values.ContainsKey)
                ? throw new InvalidValueException(
                    $"this beam has no point {PlainPrinter.Print(place)}. Its points are "
                    + $"{string.Join(", ", beam.Ordered.Points().Select(point => point.Name))}.")
                : beam.PlaceMeantBy(place);
        Where? where = Kind?.Quantity.Site switch
        {
            Site.Support => new(beam.SupportAt(Meant(At!.Formula)).At),
            Site.Along when At is not null => new(Meant(At.Formula), Side: Side),
            Site.Stretch when (From ?? To) is null => null,
            Site.Along or Site.Stretch => new(Meant(From?.Formula ?? 0), Meant(To?.Formula ?? beam.Model.Length)),
            _ => null,
        };
        return Name is not null ? Query.Unknown(beam.Model, Expr.SymbolOf(Name).Name)
            : Kind?.On(beam, where, Combination) is { } query ? query with { Mode = Mode ?? Layer ?? 1 } : null;
    }

    private Symbol? StrayLength(BeamModel model) => new[] { At, From, To }.SelectMany(place => place?.Formula.Symbols ?? [])
        .FirstOrDefault(symbol => symbol.Name is "L" or "l" && !model.Symbols().Contains(symbol) && !model.Values.ContainsKey(symbol));
}
