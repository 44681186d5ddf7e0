namespace Deflection.Core.Checking;

/// <summary>
/// How one reading of one link of a claim compares with the beam: one finding for a value, and one for each region of a curve.
/// </summary>
internal sealed record Assessment(Question Question, IReadOnlyList<Finding> Findings)
{
    public Assessment(Question question, Finding finding)
        : this(question, [finding])
    {
    }

    public Outcome Outcome => Objection is null ? Worst.Outcome : Outcome.Wrong;

    /// <summary>The first that is wrong, or else the one with the largest error.</summary>
    public Finding Worst => Findings.MaxBy(finding => (finding.Outcome, finding.Error))!;

    /// <summary>What makes the claim wrong whatever its value.</summary>
    public Objection? Objection { get; init; }

    /// <summary>Whether it gives the answer that was asked for, and is no further remark of the claim.</summary>
    public bool IsAnswer { get; init; } = true;

    /// <summary>Whether it follows "about", and so only has to be close.</summary>
    public bool IsRemark { get; init; }

    /// <summary>The words of the link, which a verdict quotes where the claim has several.</summary>
    public string? Quote { get; init; }

    /// <summary>A sentence on how the link was read, where that was not the plain way.</summary>
    public string? Reading { get; init; }

    /// <summary>The unit that the link was written in, and its spelling.</summary>
    public (Unit Unit, string Text)? Unit { get; init; }

    /// <summary>This assessment with a further sentence on how the claim was read.</summary>
    public Assessment Noting(string sentence) => this with { Reading = $"{Reading} {sentence}".TrimStart() };

    /// <summary>This assessment for a claim with a rounded place in it, which is at best close.</summary>
    public Assessment Rounded() => Noting("A rounded place in it was taken for the exact one.") with
    {
        Findings = [.. Findings.Select(finding => finding.Outcome == Outcome.Correct ? finding with { Outcome = Outcome.Close } : finding)],
    };
}

/// <summary>A sentence that says what is wrong with a claim, and its cause where it has one.</summary>
internal sealed record Objection(string Text, Cause? Cause = null);
