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

    /// <summary>Further limits on the deflection, such as one under the live load alone, or an absolute one.</summary>
    public IReadOnlyList<DeflectionRequirement> Deflections
    {
        get;

        // All empty lists are one object, so that requirements without any stay equal.
        init => field = value is { Count: > 0 } ? [.. value] : Array.Empty<DeflectionRequirement>();
    } = Array.Empty<DeflectionRequirement>();

    /// <summary>What a critical load is divided by to give the allowed thrust; at least 1, and by default 1.</summary>
    public double? BucklingSafetyFactor { get; init; }

    /// <summary>The least that the lowest natural frequency may be, in hertz.</summary>
    public double? LeastFrequency { get; init; }

    /// <summary>Whether the beam is held sideways, so that it cannot buckle out of its plane.</summary>
    public bool IsBraced { get; init; }

    /// <summary>Whether it sets no limit at all.</summary>
    public bool IsEmpty =>
        this is { Stress: null, ShearStress: null, BucklingSafetyFactor: null, LeastFrequency: null } && !AllDeflections.Any();

    /// <summary>Every limit on the deflection, each with the loads that it applies to.</summary>
    internal IEnumerable<DeflectionRequirement> AllDeflections
    {
        get
        {
            DeflectionRequirement[] plain =
                (SpanRatio ?? OverhangRatio) is null ? [] : [new() { SpanRatio = SpanRatio, OverhangRatio = OverhangRatio }];
            return plain.Concat(Deflections)
                .Select(limit => limit is { Case: null, Combination: null } ? limit with { Combination = DeflectionCombination } : limit);
        }
    }

    /// <summary>The limits that are formulas, and so may hold symbols.</summary>
    internal IEnumerable<Formula> Formulas =>
        Deflections.Select(limit => limit.Largest).Concat([Stress, ShearStress]).OfType<Expr>().Select(limit => limit.Formula);
}
