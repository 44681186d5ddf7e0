namespace Deflection.Core;

internal enum SupportKind
{
    Pin,
    Roller,
    Fixed,
    Guided,
    Spring,
}

internal sealed record SupportModel(
    SupportKind Kind,
    Formula At,
    Formula? Stiffness = null,
    Formula? RotationalStiffness = null,
    Formula? Settlement = null,
    Formula? Rotation = null,
    Side? Side = null)
{
    public bool FixesDeflection => Kind is SupportKind.Pin or SupportKind.Roller or SupportKind.Fixed;

    public bool FixesSlope => Kind is SupportKind.Fixed or SupportKind.Guided;

    public bool FixesAxially => Kind is SupportKind.Pin or SupportKind.Fixed or SupportKind.Guided;

    public bool ResistsDeflection => FixesDeflection || Stiffness is not null;

    public bool ResistsRotation => FixesSlope || RotationalStiffness is not null;

    public string Name => Kind.ToString().ToLowerInvariant() + (FixesSlope ? " support" : "");

    public SupportModel Map(Place place, SlotMap map) => new(
        Kind,
        map(FormulaSlot.Position(place.Dot("at")), At),
        Stiffness is null ? null : map(new(place.Dot("stiffness"), SlotKind.Positive, new(1, -1)), Stiffness),
        RotationalStiffness is null ? null : map(new(place.Dot("rotationalStiffness"), SlotKind.Positive, new(1, 1)), RotationalStiffness),
        Settlement is null ? null : map(new(place.Dot("settlement"), SlotKind.Amount, Dimension.OfLength), Settlement),
        Rotation is null ? null : map(new(place.Dot("rotation"), SlotKind.Amount, default), Rotation),
        Side);
}
