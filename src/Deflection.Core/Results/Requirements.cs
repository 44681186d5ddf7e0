namespace Deflection;

/// <summary>Limits that a beam must meet. Each applies to every arrangement of its loads, or to those of one combination.</summary>
public sealed record Requirements
{
    /// <summary>The largest size of the normal stress.</summary>
    public Expr? Stress { get; init; }

    /// <summary>The largest size of the shear stress.</summary>
    public Expr? ShearStress { get; init; }

    /// <summary>The deflection limit: 300 for span/300.</summary>
    public double? SpanRatio { get; init; }

    /// <summary>The deflection limit of an overhang or a cantilever: 150 for length/150. By default it is that of a span.</summary>
    public double? OverhangRatio { get; init; }

    /// <summary>The one combination that the stresses are limited under.</summary>
    public string? StressCombination { get; init; }

    /// <summary>The one combination that the deflection is limited under.</summary>
    public string? DeflectionCombination { get; init; }
}
