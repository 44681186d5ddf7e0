namespace Deflection.Problems;

/// <summary>Additions to a problem file, as texts that are read with it and so may hold units.</summary>
public sealed record ProblemOverrides
{
    /// <summary>Texts such as <c>L=4</c> or <c>E=200 GPa</c>, which add to and override the file's values.</summary>
    public IReadOnlyList<string> Values { get; init; } = [];

    /// <summary>Places that results are wanted at, such as <c>L/2</c> or <c>3 m</c>. They become <see cref="Problem.Places"/>.</summary>
    public IReadOnlyList<string> Places { get; init; } = [];

    /// <summary>A deflection limit such as <c>span/300</c>, in place of the file's.</summary>
    public string? Limit { get; init; }

    /// <summary>A deflection limit for overhangs, in place of the file's.</summary>
    public string? OverhangLimit { get; init; }
}
