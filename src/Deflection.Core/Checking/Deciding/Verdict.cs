namespace Deflection;

/// <summary>The result of checking a claim, with its reason.</summary>
public sealed class Verdict
{
    internal Verdict(Outcome outcome, IReadOnlyList<Cause> causes, Expr expected, Expr claim, double? errorPercent, string message)
    {
        Outcome = outcome;
        Causes = causes;
        Expected = expected;
        Claim = claim;
        ErrorPercent = errorPercent;
        Message = message;
    }

    /// <summary>Correct, close or wrong.</summary>
    public Outcome Outcome { get; }

    /// <summary>Whether the claim is correct or close.</summary>
    public bool Passes => Outcome != Outcome.Wrong;

    /// <summary>At most two mistakes that reproduce a wrong claim, the likeliest first.</summary>
    public IReadOnlyList<Cause> Causes { get; }

    /// <summary>The exact answer; for a curve, on the first region where the claim is not correct.</summary>
    public Expr Expected { get; }

    /// <summary>The value that the claim gives for the answer.</summary>
    public Expr Claim { get; }

    /// <summary>The error in percent, where it is one number; for a curve, of the largest value on the region.</summary>
    public double? ErrorPercent { get; }

    /// <summary>The verdict in sentences that a student can act on.</summary>
    public string Message { get; }

    /// <summary>What the claim is about, such as <c>the reaction at x = 0</c>.</summary>
    public string Subject { get; internal init; } = "";

    /// <summary>The whole claim as it was read, in its own symbols and units, to be shown typeset.</summary>
    public ClaimReading Reading { get; internal init; } = null!;

    /// <summary>What the verdict does not cover, such as the regions of a curve that were left out; usually nothing.</summary>
    public IReadOnlyList<string> NotChecked { get; internal init; } = [];

    /// <summary>The advice for each of the <see cref="Causes"/> that has any. Unlike the message, it does not state the answer.</summary>
    public IReadOnlyList<string> Hints { get; internal init; } = [];

    internal Query Query { get; init; } = null!;

    /// <summary>All the results that the claim gives.</summary>
    internal IReadOnlyList<Query> Subjects { get; init; } = [];

    /// <summary>The value or place of a tie that the claim was judged by, where that is not the leftmost.</summary>
    internal Formula? OtherOfTie { get; init; }

    /// <summary>Fails a unit test, in any framework, unless the claim is exactly right.</summary>
    /// <exception cref="CheckFailedException">It is not.</exception>
    public void AssertCorrect() => Assert(Outcome == Outcome.Correct);

    /// <summary>Fails a unit test, in any framework, unless the claim is right or within the tolerance.</summary>
    /// <exception cref="CheckFailedException">It is wrong.</exception>
    public void AssertClose() => Assert(Passes);

    /// <summary>The <see cref="Message"/>.</summary>
    public override string ToString() => Message;

    private void Assert(bool passes)
    {
        if (!passes)
        {
            throw new CheckFailedException(this);
        }
    }
}
