namespace Deflection.Frames;

/// <summary>What a <see cref="Bond"/> carries.</summary>
internal enum BondKind
{
    /// <summary>The axial force at a member's end over its length. Its deformation is the stretch times that length.</summary>
    Axial,

    /// <summary>The couple on a member's start, counter-clockwise. Its deformation is the turn of that end from the chord.</summary>
    StartMoment,
    EndMoment,
    Spring,
}

/// <summary>
/// One unknown force of a frame, with the deformation that it does work on. They are chosen so that no length of a member enters
/// the geometry other than squared, which keeps equilibrium free of roots.
/// </summary>
/// <param name="Kind">What it carries.</param>
/// <param name="Member">The member; null for a spring.</param>
/// <param name="Geometry">Its deformation per unit of each movement of a point, by <see cref="PlacedFrame.Slot"/>.</param>
/// <param name="Strain">Its deformation in terms of the forces of all bonds, with that of the member's own loads.</param>
internal sealed record Bond(BondKind Kind, PlacedMember? Member, List<(int Slot, Formula Weight)> Geometry, LinearForm Strain)
{
    /// <summary>Whether it is the axial force of a member that does not stretch.</summary>
    public bool IsInextensible => Kind == BondKind.Axial && Strain.Terms.Count == 0;
}
