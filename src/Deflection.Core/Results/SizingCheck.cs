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
}

/// <summary>One requirement, checked between two places.</summary>
/// <param name="Kind">What it limits.</param>
/// <param name="From">The left end: that of the span for a deflection, and else that of the beam.</param>
/// <param name="To">The right end.</param>
/// <param name="Largest">The size of the largest value, its place, and what governs it.</param>
/// <param name="Allowed">The limit.</param>
public sealed record RequirementCheck(RequirementKind Kind, double From, double To, EnvelopePoint Largest, double Allowed)
{
    /// <summary>The part of the limit that is used; above 1 it fails.</summary>
    public double Utilization => Largest.Value / Allowed;

    /// <summary>Whether the limit is met.</summary>
    public bool Passes => Utilization <= 1 + SpanCheck.Slack;

    /// <summary>The finding in one line.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"{Kind} from {From:G6} to {To:G6}: {Largest.Value:G4}, allowed {Allowed:G4}, ")
        + FormattableString.Invariant($"{100 * Utilization:F0} % used: {(Passes ? "passes" : "fails")}");
}

/// <summary>A beam checked against its requirements.</summary>
public sealed class SizingCheck
{
    internal SizingCheck(IReadOnlyList<RequirementCheck> checks) => Checks = checks;

    /// <summary>The stresses, and then the deflection of each span and overhang from left to right.</summary>
    public IReadOnlyList<RequirementCheck> Checks { get; }

    /// <summary>The largest utilization of any of them.</summary>
    public double Utilization => Checks.Max(check => check.Utilization);

    /// <summary>Whether they all pass.</summary>
    public bool Passes => Checks.All(check => check.Passes);

    /// <summary>One line for each.</summary>
    public override string ToString() => string.Join('\n', Checks);
}
