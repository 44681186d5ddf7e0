namespace Deflection;

/// <summary>What a requirement limits.</summary>
public enum RequirementKind
{
    /// <summary>The normal stress.</summary>
    Stress,

    /// <summary>The shear stress.</summary>
    ShearStress,

    /// <summary>The deflection of a span or an overhang.</summary>
    Deflection,

    /// <summary>The thrust, against the critical load in the plane of the beam.</summary>
    Buckling,

    /// <summary>The thrust, against the critical load out of the plane. It is listed where that is the lower one.</summary>
    WeakAxisBuckling,

    /// <summary>The lowest natural frequency. The demand is the least that it may be, and what is allowed is what it is.</summary>
    Frequency,
}

/// <summary>One requirement, checked between two places.</summary>
/// <param name="Kind">What it limits.</param>
/// <param name="From">The left end: that of the span for a deflection, and else that of the beam.</param>
/// <param name="To">The right end.</param>
/// <param name="Largest">The size of the largest value, its place, and what governs it.</param>
/// <param name="Allowed">The limit.</param>
public sealed record RequirementCheck(RequirementKind Kind, double From, double To, EnvelopePoint Largest, double Allowed)
{
    /// <summary>The one load case that it was checked under, if the requirement names one.</summary>
    public string? Case { get; init; }

    /// <summary>What was divided by to give the limit: 300 for span/300, or the safety factor on buckling. Otherwise null.</summary>
    public double? Divisor { get; init; }

    /// <summary>The part of the limit that is used; above 1 it fails.</summary>
    public double Utilization => Largest.Value / Allowed;

    /// <summary>Whether the limit is met.</summary>
    public bool Passes => Utilization <= 1 + SpanCheck.Slack;

    /// <summary>The finding in one line.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"{Kind} from {From:G6} to {To:G6}: {Largest.Value:G4}, allowed {Allowed:G4}, ")
        + FormattableString.Invariant($"{100 * Utilization:F0} % used: {(Passes ? "passes" : "fails")}");
}
