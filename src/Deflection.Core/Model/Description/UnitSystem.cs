namespace Deflection.Core.Model;

/// <summary>The units that engineers work in.</summary>
internal enum UnitSystem
{
    /// <summary>The beam's own numbers, which are newtons and metres if it has units.</summary>
    None,

    /// <summary>kN and m.</summary>
    Metric,

    /// <summary>kip and ft.</summary>
    UsCustomary,
}
