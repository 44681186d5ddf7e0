namespace Deflection.Core.Model;

internal sealed record SupportModel(
    SupportKind Kind,
    Formula At,
    Formula? Stiffness = null,
    Formula? RotationalStiffness = null,
    Formula? Settlement = null,
    Formula? Rotation = null,
    Side? Side = null)
{
    public Formula? AxialStiffness { get; init; }

    /// <summary>Whether it holds the axis rigidly, where that is not what its kind does.</summary>
    public bool? HoldsAxis { get; init; }

    /// <summary>How far it moves to the right, as the end of a frame's member does.</summary>
    public Formula? Shift { get; init; }

    /// <summary>Whether it was said to push only. One with a gap does so too.</summary>
    public bool OneWay { get; init; }

    /// <summary>How far it stands below the beam.</summary>
    public Formula? Gap { get; init; }

    /// <summary>In a beam as it is solved, whether it stands for a one-way support that the beam does not touch.</summary>
    public bool IsClear { get; init; }

    public string? Note { get; init; }

    public bool IsOneWay => OneWay || Gap is not null;

    public bool FixesDeflection => Kind is SupportKind.Pin or SupportKind.Roller or SupportKind.Fixed;

    public bool FixesSlope => Kind is SupportKind.Fixed or SupportKind.Guided;

    public bool FixesAxially => HoldsAxis ?? (AxialStiffness is null && Kind is SupportKind.Pin or SupportKind.Fixed or SupportKind.Guided);

    public bool ResistsDeflection => FixesDeflection || Stiffness is { IsZero: false };

    public bool ResistsRotation => FixesSlope || RotationalStiffness is { IsZero: false };

    public string Name => Kind.ToString().ToLowerInvariant() + (FixesSlope ? " support" : "");

    /// <summary>Each spring and imposed movement that it has, by its key in a problem file and its name in a sentence.</summary>
    public IEnumerable<(string Key, string Words, Formula Value, Dimension Dimension)> Details()
    {
        (string Key, string Words, Formula? Value, Dimension Dimension)[] all =
        [
            ("stiffness", "stiffness", Stiffness, Dimension.OfForcePerLength),
            ("rotationalStiffness", "rotational stiffness", RotationalStiffness, Dimension.OfMoment),
            ("axialStiffness", "axial stiffness", AxialStiffness, Dimension.OfForcePerLength),
            ("settlement", "settlement", Settlement, Dimension.OfLength),
            ("gap", "gap", Gap, Dimension.OfLength),
            ("rotation", "imposed rotation", Rotation, default),
        ];
        return all.Where(detail => detail.Value is not null).Select(detail => (detail.Key, detail.Words, detail.Value!, detail.Dimension));
    }

    /// <summary>The plain support that a one-way one amounts to, where the beam rests on it or stands clear of it.</summary>
    public SupportModel Acting(bool touches) => touches
        ? this with { OneWay = false, Gap = null, Settlement = Gap is null ? Settlement : Gap + (Settlement ?? 0) }
        : new(SupportKind.Spring, At, Side: Side) { AxialStiffness = AxialStiffness, HoldsAxis = FixesAxially, IsClear = true };

    public SupportModel Map(Place place, SlotMap map)
    {
        Formula? Optional(Formula? value, string key, SlotKind kind, Dimension dimension) =>
            value is null ? null : map(new(place.Dot(key), kind, dimension), value);

        var at = map(FormulaSlot.Position(place.Dot("at")), At);
        var isPlain = (Stiffness ?? RotationalStiffness ?? AxialStiffness ?? Settlement ?? Rotation ?? Gap ?? Shift) is null;
        return isPlain && ReferenceEquals(at, At) ? this : this with
        {
            At = at,
            Stiffness = Optional(Stiffness, "stiffness", SlotKind.Stiffness, Dimension.OfForcePerLength),
            RotationalStiffness = Optional(RotationalStiffness, "rotationalStiffness", SlotKind.Stiffness, Dimension.OfMoment),
            AxialStiffness = Optional(AxialStiffness, "axialStiffness", SlotKind.Stiffness, Dimension.OfForcePerLength),
            Settlement = Optional(Settlement, "settlement", SlotKind.Amount, Dimension.OfLength),
            Shift = Optional(Shift, "shift", SlotKind.Amount, Dimension.OfLength),
            Gap = Optional(Gap, "gap", SlotKind.Stiffness, Dimension.OfLength),
            Rotation = Optional(Rotation, "rotation", SlotKind.Amount, default),
        };
    }
}
