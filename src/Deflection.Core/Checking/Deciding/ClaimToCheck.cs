namespace Deflection.Core.Checking;

/// <summary>A claim with the question that it answers.</summary>
/// <param name="Query">Finds the question, which may fail for a claim of a file. Null where the claim's label says it.</param>
/// <param name="Text">The claim as it was written.</param>
internal sealed record ClaimToCheck(Func<Query?> Query, string Text)
{
    /// <summary>The beam that it is about, where that is not the one of the whole calculation.</summary>
    public SolvedBeam? Beam { get; init; }

    /// <summary>The right answer, where it has been found already.</summary>
    public Formula? Answer { get; init; }

    /// <summary>The claim, where it was given as an expression and needs no reading.</summary>
    public Formula? Value { get; init; }

    public Objection? Objection { get; init; }

    /// <summary>An L in its place that the beam does not have. It stands for any place, though the length may be meant.</summary>
    public Symbol? StrayLength { get; init; }

    /// <summary>The units of its bare numbers.</summary>
    public UnitSystem Units { get; init; }

    /// <summary>Another way to say which units it is in, to end a sentence of advice.</summary>
    public Func<UnitSystem, string> UnitAdvice { get; init; } = _ => "";

    /// <summary>The line of a student's working that it starts in, counted from 1.</summary>
    public int? Line { get; init; }

    /// <summary>A sentence for its verdict to end on.</summary>
    public string Remark { get; init; } = "";
}
