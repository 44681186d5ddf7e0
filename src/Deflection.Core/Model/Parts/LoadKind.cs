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

    /// <summary>A train of axles, with or without a lane load. Only an envelope takes it.</summary>
    Moving,

    /// <summary>The beam's own weight. Its size is a weight per volume.</summary>
    SelfWeight,

    /// <summary>A weight that falls on the beam from <see cref="Load.Height"/>.</summary>
    Impact,

    /// <summary>The strain that the axis would take if free, positive for a stretch. It may hold x.</summary>
    ThermalStrain,
}
