namespace Deflection.Core.Model;

/// <summary>A part of a beam, named as in a problem file.</summary>
internal readonly record struct Place(string Name, int Index = -1, string? Key = null)
{
    public static implicit operator string(Place place) => place.ToString();

    public Place Dot(string key) => this with { Key = key };

    public override string ToString() =>
        Name + (Index < 0 ? "" : FormattableString.Invariant($"[{Index}]")) + (Key is null ? "" : "." + Key);
}

internal enum SlotKind
{
    Position,

    /// <summary>A coordinate of a frame, or a place on a member. It may have any sign, but its symbols are positive.</summary>
    Coordinate,

    /// <summary>A length.</summary>
    Positive,

    /// <summary>Positive or zero: a stiffness, a gap or a height of fall.</summary>
    Stiffness,

    /// <summary>Positive, or zero for a foundation, and may hold x.</summary>
    Rigidity,

    /// <summary>The size of a load, of any sign.</summary>
    Amount,

    /// <summary>Of any sign, and may hold x.</summary>
    Intensity,

    /// <summary>Of any sign, and may hold x, but is no load.</summary>
    Shape,

    /// <summary>The direction of a force.</summary>
    Angle,

    /// <summary>On a load case.</summary>
    Factor,
}

/// <summary>Where a formula stands in a beam, and what it must be there.</summary>
internal readonly record struct FormulaSlot(Place Place, SlotKind Kind, Dimension Dimension)
{
    public bool MayHoldX => Kind is SlotKind.Rigidity or SlotKind.Intensity or SlotKind.Shape;

    public bool IsSizeOfLoad => Kind is SlotKind.Amount or SlotKind.Intensity;

    /// <summary>Whether a size that must otherwise be positive may be zero: no spring, or no ground.</summary>
    public bool MayBeZero => Kind == SlotKind.Stiffness || (Kind == SlotKind.Rigidity && Place.Name is "foundation" or "mass");

    public bool HasPositiveSymbols => Kind <= SlotKind.Rigidity;

    public static FormulaSlot Position(Place place) => new(place, SlotKind.Position, Dimension.OfLength);
}

internal delegate Formula SlotMap(FormulaSlot slot, Formula formula);
