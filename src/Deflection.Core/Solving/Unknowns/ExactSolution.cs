namespace Deflection.Core.Solving;

/// <summary>The unknowns of a beam as formulas.</summary>
/// <param name="Scaled">The unknowns times the scale.</param>
/// <param name="Scale">Their common denominator. Cancelling it is left to the last.</param>
internal sealed record ExactSolution(Formula[] Scaled, Formula Scale)
{
    /// <summary>For a beam-column or a beam on a foundation, the waves that the formulas are written in.</summary>
    public CoupledBeam? Coupled { get; init; }

    /// <summary>The regions, where they are not those of the linear equations.</summary>
    public IReadOnlyList<RegionResponse>? Regions { get; init; }
}
