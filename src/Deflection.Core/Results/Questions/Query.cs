namespace Deflection.Core.Results;

/// <summary>How the values along a stretch, or over many arrangements of the loads, become one.</summary>
internal enum Reduction
{
    None,

    /// <summary>The largest in size.</summary>
    Largest,
    Highest,
    Lowest,
}

/// <summary>A point, perhaps on one side of a jump; or a stretch, where it has an end.</summary>
internal sealed record Where(Formula From, Formula? To = null, Side? Side = null);

/// <summary>The arrangements of the loads that an envelope takes: all, those of one combination, or the standing loads once.</summary>
internal sealed record Arrangements(string? Combination = null, bool IsOfStanding = false);

/// <summary>Something that can be asked of a solved beam, and so also of the beams that mistakes would turn it into.</summary>
/// <param name="Quantity">What is asked.</param>
/// <param name="Where">Where; null for a quantity of the whole beam.</param>
/// <param name="Reduction">Which of its values.</param>
internal sealed record Query(Quantity Quantity, Where? Where = null, Reduction Reduction = Reduction.None)
{
    /// <summary>Whether it asks where the extreme is, and not what it is.</summary>
    public bool AsksPlace { get; init; }

    /// <summary>Null where it is about the one solution.</summary>
    public Arrangements? Over { get; init; }

    /// <summary>The number of a mode, or of a layer.</summary>
    public int Mode { get; init; } = 1;

    /// <summary>The name of an unknown, or of a frame's point or member.</summary>
    public string? Name { get; init; }

    /// <summary>The kind of an unknown.</summary>
    public Dimension? Kind { get; init; }

    /// <summary>Where set, only those values of a tie count that have the sign of the leftmost one, or only the others.</summary>
    public bool? HasLeftmostSign { get; init; }

    /// <summary>Whether a load with no sign and no value counts as positive.</summary>
    public bool TakesLoadsAsPositive { get; init; }

    public Field Field => Quantity.Field;

    public Formula From => Where!.From;

    public Formula To => Where!.To ?? From;

    public Side? Side => Where?.Side;

    /// <summary>Its one place; null where it has none, or a stretch.</summary>
    public Formula? At => Where is { To: null } ? From : null;

    public int Sense => Reduction switch { Reduction.Highest => 1, Reduction.Lowest => -1, _ => 0 };

    /// <summary>Whether it is the value of a curve at one place.</summary>
    public bool IsValue => Quantity.Site == Site.Along && Reduction == Reduction.None && At is not null;

    /// <summary>Whether it is a formula in x.</summary>
    public bool IsCurve => Reduction == Reduction.None && Where?.To is not null && Quantity.Site != Site.Stretch;

    public (Formula From, Formula To)? Stretch => Where is null ? null : (From, To);

    /// <summary>Whether it is the extreme of a curve of the one solution, or the place of that.</summary>
    public bool IsExtreme => Quantity.Site == Site.Along && Reduction != Reduction.None && Over is null;

    public bool IsReaction => Quantity.Site == Site.Support;

    public Dimension Dimension => AsksPlace ? Dimension.OfLength : Kind ?? Quantity.Dimension;

    public string Subject => Describe(Wording.AsTyped);

    /// <summary>The places that were chosen for it. That of a support is the beam's own.</summary>
    public Formula[] Places =>
        Where is null || Quantity.Site == Site.Whole || (IsReaction && Over is null) ? [] : At is { } at ? [at] : [From, To];

    public EnvelopeQuery Envelope => new(Field, Sense, From, To)
    {
        Side = Side ?? Deflection.Side.Right,
        IsReaction = IsReaction,
        Combination = Over?.Combination,
        IsOfStanding = Over?.IsOfStanding == true,
    };

    public static Query Value(Field field, Formula at, Side? side = null) => new(Quantities.Along(field), new(at, Side: side));

    public static Query Curve(Field field, Formula from, Formula to) => new(Quantities.Along(field), new(from, to));

    public static Query Extreme(Field field, Formula from, Formula to, int sense = 0) =>
        new(Quantities.Along(field), new(from, to), ReductionOf(sense));

    public static Query Reaction(Field field, Formula at) => new(Quantities.OfSupport(field), new(at));

    public static Query Unknown(BeamModel model, string name) =>
        new(Quantities.Named("unknown")) { Name = name, Kind = FoundIn(model, name).Dimension };

    public static FoundValue FoundIn(BeamModel model, string name) =>
        model.Unknowns.ValueOf(name) ?? throw new InvalidBeamException("find", $"{name} is not among the symbols to find.");

    public static Query Of(EnvelopeQuery extreme) => new(
        extreme.IsReaction ? Quantities.OfSupport(extreme.Field) : Quantities.Along(extreme.Field),
        new(extreme.From, extreme.IsAtOnePlace ? null : extreme.To, extreme.Side),
        ReductionOf(extreme.Sense))
    {
        Over = new(extreme.Combination, extreme.IsOfStanding),
    };

    /// <summary>What it asks for, with its places written in some way.</summary>
    public string Describe(Func<Formula, string> place)
    {
        var name = Quantity.Name;
        return Quantity.Site switch
        {
            Site.Whole when Name is not null => $"the {name} {Name}{(At is { } at ? $" at x = {place(at)}" : "")}",
            Site.Whole when Quantity.Selector is not null => FormattableString.Invariant($"the {name} {Mode}"),
            Site.Whole => Quantity.IsOfField ? name : $"the {name}",
            Site.Stretch => Where is null ? $"the {name}" : $"the {name} from x = {place(From)} to {place(To)}",
            Site.Mode => FormattableString.Invariant($"the {name} of mode {Mode}"),
            _ when Over is not null => Envelope.Describe(place),
            _ when Reduction != Reduction.None => $"the {(AsksPlace ? "place of the " : "")}{ExtremeFinder.Adjective(Sense)} {name}",
            _ when IsCurve => $"the {name} from x = {place(From)} to {place(To)}",
            _ => $"the {name} {(Side is { } side ? $"just {side.ToString().ToLowerInvariant()} of" : "at")} x = {place(From)}",
        };
    }

    /// <summary>The answer. That of a curve is its formula on the first region of its stretch.</summary>
    public Formula Ask(SolvedBeam beam) => Over is null ? Quantity.Find(beam, this) : ExactEnvelope.Of(beam).Find(Envelope).Value;

    /// <summary>Every place at which an extreme occurs, from left to right.</summary>
    public List<ExtremeValue> Ties(SolvedBeam beam) => ExtremeFinder.FindAll(beam, Field, From, To, Sense, Known(beam));

    /// <summary>The assumptions that the answer holds under.</summary>
    public Assumptions Known(SolvedBeam beam)
    {
        var known = this switch
        {
            { Over: not null } => Envelope.Known(beam),
            { Places: [] } => beam.Assumptions,
            { At: { } at } => beam.WithPosition(beam.Assumptions, at, Side),
            { IsCurve: true } => beam.WithInterval(From, To).Between(From, To),
            _ => beam.WithInterval(From, To),
        };
        bool IsOpen(Symbol symbol) => !beam.Model.Values.ContainsKey(symbol) && known.Sign(Polynomial.Of(symbol)) is null;
        return TakesLoadsAsPositive ? known.WithPositive(beam.Ordered.Symbols.Where(IsOpen)) : known;
    }

    /// <summary>The highest or the lowest value as a person names it. Whoever tells M_max from M_min takes the loads as positive.</summary>
    public Query Named(Reduction reduction) => this with { Reduction = reduction, TakesLoadsAsPositive = Over is null };

    public Query MovedTo(Formula at, Side? side = null) => this with { Where = new(at, Side: side) };

    /// <summary>This query with its places mapped, as when values are put in.</summary>
    public Query Map(Func<Formula, Formula> map) =>
        Where is null ? this : this with { Where = new(map(From), Where.To is null ? null : map(To), Side) };

    /// <summary>The beam with the places marked, so that a symbol which stands only in them is known for a length.</summary>
    public BeamModel MarkedOn(BeamModel model) =>
        model.Units == UnitSystem.None ? model : model with { Marks = model.Marks.AddRange(Places.Where(place => !place.IsConstant)) };

    private static Reduction ReductionOf(int sense) =>
        sense switch { > 0 => Reduction.Highest, < 0 => Reduction.Lowest, _ => Reduction.Largest };
}
