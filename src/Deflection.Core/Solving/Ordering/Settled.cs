namespace Deflection.Core.Solving;

/// <summary>What had to be decided before a beam could be solved as a plain one.</summary>
/// <param name="Posed">The beam as it was described.</param>
internal sealed record Settled(OrderedBeam Posed)
{
    /// <summary>How far a dropped weight would press the beam down if it rested on it.</summary>
    public Formula? StaticDeflection { get; init; }

    public Formula? ImpactFactor { get; init; }

    /// <summary>The stretches on which the beam has left its foundation.</summary>
    public List<(Formula From, Formula To)> Lifted { get; init; } = [];

    /// <summary>Whether the beam's values had a say in it, so that it must be decided afresh for any others.</summary>
    public bool RestsOnValues { get; init; }
}
