namespace Deflection.Core.Checking;

/// <summary>One thing that a link of a claim may say the answer is, in the beam's own units.</summary>
internal sealed record Reading(BracketFormula Value)
{
    /// <summary>How it differs from the plain reading.</summary>
    public string? Remark { get; init; }

    public Interpretation Interpretation { get; init; } = Interpretation.Plain;

    public Objection? Objection { get; init; }

    /// <summary>Why it cannot be accepted even if its value is right.</summary>
    public FormulaException? Doubt { get; init; }
}

/// <summary>An equation of a claim, to be solved for one result.</summary>
/// <param name="Assertion">The chain that it is a link of.</param>
/// <param name="Value">Its side that is not the name.</param>
internal sealed record Link(Assertion Assertion, Expression Value)
{
    public Query Subject => Assertion.Subject;

    /// <summary>The side that names the result; null where it goes unsaid.</summary>
    public Expression? Name { get; init; } = Assertion.Name;

    /// <summary>The unit of another side of the claim, which a bare side shares.</summary>
    public UnitSyntax? SharedUnit { get; init; }

    /// <summary>Whether the side that names the result holds bars, as in |δ| = 12.</summary>
    public bool NamesSize => Name?.GivesSize == true;
}
