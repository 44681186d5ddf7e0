namespace Deflection.Core.Checking;

/// <summary>A place as it was written, and each place on the beam that it may mean.</summary>
internal sealed record ClaimedPlace(Expression Written, List<Formula> Candidates);

/// <summary>The result that a label names, and what the label is per unit of it: y'' is the moment over EI.</summary>
internal sealed record Meaning(Query Result, Formula Factor, Dimension Kind);

/// <summary>One thing that a claim says about the beam: that a result has some values, or occurs at some places.</summary>
/// <param name="Subject">The result.</param>
/// <param name="Name">The side that names it; null where it goes unsaid.</param>
/// <param name="Values">The other sides.</param>
/// <param name="MeaningOf">Binds each label in them.</param>
internal sealed record Assertion(Query Subject, Expression? Name, List<Expression> Values, Func<Label, Meaning> MeaningOf)
{
    /// <summary>The place at which a side in x is taken.</summary>
    public Formula? X { get; init; }

    /// <summary>Where an extreme is said to occur, or where else the subject's own place is said to be.</summary>
    public List<ClaimedPlace> Places { get; init; } = [];

    /// <summary>The stretch that an extreme is said to lie in.</summary>
    public Where? Range { get; init; }

    /// <summary>The side of a jump that an extreme is said to lie on.</summary>
    public Side? Side { get; init; }

    /// <summary>Whether a rounded place in it was taken for the exact one.</summary>
    public bool IsRounded { get; init; }

    /// <summary>Whether its values count by their size alone.</summary>
    public bool MayHaveOtherSign { get; init; }

    /// <summary>
    /// Whether it says that a curve passes through zero, as "V = 0" does; each of its values is then a formula with a root there.
    /// Where its subject has no place, that of the answer is meant.
    /// </summary>
    public bool IsZeroCrossing { get; init; }

    /// <summary>What makes it false whatever its values.</summary>
    public string? Fault { get; init; }
}
