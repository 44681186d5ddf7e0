namespace Deflection.Reports;

/// <summary>The units that numbers are shown in. Metric and US customary take the beam's own numbers to be newtons and metres.</summary>
public enum DisplayUnits
{
    /// <summary>The units that most of the beam's quantities were given in, and none if it has no quantities.</summary>
    Automatic,

    /// <summary>The numbers as they are, with no units.</summary>
    None,

    /// <summary>kN and m, with deflections in mm.</summary>
    Metric,

    /// <summary>kip and ft, with deflections in inches.</summary>
    UsCustomary,
}
