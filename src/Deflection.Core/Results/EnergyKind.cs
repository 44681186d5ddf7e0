namespace Deflection;

/// <summary>What stores a strain energy.</summary>
public enum EnergyKind
{
    /// <summary>All of the others together.</summary>
    Total,

    /// <summary>Bending: the integral of M²/2EI.</summary>
    Bending,

    /// <summary>Shear: the integral of V²/2kGA, which is zero unless the beam has a shear rigidity.</summary>
    Shear,

    /// <summary>Stretch: the integral of N²/2EA.</summary>
    Axial,

    /// <summary>The springs of supports and joints, and the foundation.</summary>
    Springs,
}
