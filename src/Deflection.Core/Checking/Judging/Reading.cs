namespace Deflection.Core.Checking;

/// <summary>One thing that a link of a claim may say the answer is, in the beam's own units.</summary>
internal sealed record Reading(BracketFormula Value)
{
    /// <summary>How it differs from the plain reading.</summary>
    public string? Remark { get; init; }

    public Objection? Objection { get; init; }

    /// <summary>Why it cannot be accepted even if its value is right.</summary>
    public FormulaException? Doubt { get; init; }
}

/// <summary>An equation of a claim, to be solved for one result.</summary>
/// <param name="Subject">The result.</param>
/// <param name="Name">The side that names it; null where it goes unsaid.</param>
/// <param name="Value">The other side.</param>
internal sealed record Link(Question Subject, Expression? Name, Expression Value)
{
    /// <summary>The unit of a later side of the chain, which a bare side shares.</summary>
    public UnitSyntax? SharedUnit { get; init; }

    /// <summary>Whether the side that names the result holds bars, as in |δ| = 12.</summary>
    public bool NamesSize => Name?.GivesSize == true;
}
