namespace Deflection;

/// <summary>The kind of a load, and so what its <see cref="Load.Size"/> is.</summary>
public enum LoadKind
{
    /// <summary>A force, positive downward.</summary>
    Point,

    /// <summary>A couple, positive counter-clockwise.</summary>
    Couple,

    /// <summary>A force per length, positive downward. It may hold x.</summary>
    Distributed,

    /// <summary>A force per length that runs linearly to <see cref="Load.EndSize"/>.</summary>
    Linear,

    /// <summary>The curvature that the beam would take if free, positive sagging. It may hold x.</summary>
    Thermal,

    /// <summary>A force along the axis, positive to the right.</summary>
    Axial,

    /// <summary>A force per length along the axis, positive to the right. It may hold x.</summary>
    AxialDistributed,

    /// <summary>A couple per length, positive counter-clockwise. It may hold x.</summary>
    DistributedCouple,

    /// <summary>A force in the direction of <see cref="Load.Angle"/>.</summary>
    Inclined,
}
