namespace Deflection.Reports;

/// <summary>The side of the axis that a bending moment is drawn on.</summary>
public enum MomentSide
{
    /// <summary>Sagging moments above the axis.</summary>
    Compression,

    /// <summary>Sagging moments below the axis.</summary>
    Tension,
}
