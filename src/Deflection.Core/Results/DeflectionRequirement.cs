namespace Deflection;

/// <summary>One limit on the deflection of each span and overhang: a part of its length or an amount, under some loads.</summary>
public sealed record DeflectionRequirement
{
    /// <summary>What the length of a span is divided by: 360 for span/360.</summary>
    public double? SpanRatio { get; init; }

    /// <summary>What the length of an overhang or a cantilever is divided by. By default it is that of a span.</summary>
    public double? OverhangRatio { get; init; }

    /// <summary>The largest size of the deflection, in the place of the ratios.</summary>
    public Expr? Largest { get; init; }

    /// <summary>The one load case that it applies to.</summary>
    public string? Case { get; init; }

    /// <summary>The one combination that it applies to, in the place of a case.</summary>
    public string? Combination { get; init; }

    /// <summary>Null for a limit that is an amount.</summary>
    internal double? RatioOf(bool isOverhang) => isOverhang ? OverhangRatio ?? SpanRatio : SpanRatio ?? OverhangRatio;

    /// <summary>What is wrong with it; null if nothing is.</summary>
    internal string? Fault => this switch
    {
        { Case: not null, Combination: not null } => "a deflection limit applies to a case or to a combination, not to both.",
        _ when (Largest is null) == (RatioOf(isOverhang: false) is null) =>
            "a deflection limit is either a part of the length or an amount.",
        _ when !DeflectionLimit.IsRatio(SpanRatio) || !DeflectionLimit.IsRatio(OverhangRatio) =>
            "a deflection limit is the number that the length is divided by, at least 1: 300 for span/300.",
        _ => null,
    };
}
