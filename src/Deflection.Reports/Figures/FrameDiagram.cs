namespace Deflection.Reports;

/// <summary>A result that can be drawn on the members of a frame.</summary>
public enum FrameDiagram
{
    /// <summary>The axial force, positive in tension.</summary>
    AxialForce,

    /// <summary>The shear, with the sign that it has in each member as a beam.</summary>
    Shear,

    /// <summary>The bending moment, on the tension side.</summary>
    Moment,

    /// <summary>The deflected shape, enlarged.</summary>
    Deflection,
}
