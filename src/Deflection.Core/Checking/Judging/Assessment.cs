namespace Deflection.Core.Checking;

/// <summary>
/// How one reading of one link of a claim compares with the beam: one finding for a value, and one for each region of a curve.
/// </summary>
internal sealed record Assessment(Query Query, IReadOnlyList<Finding> Findings)
{
    public Assessment(Query question, Finding finding)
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

    /// <summary>Whether it states the result outright, which a sum of results or a change of sign does not.</summary>
    public bool StatesResult { get; init; }

    /// <summary>The side or the place that was judged; null where the claim was no text.</summary>
    public Expression? Written { get; init; }

    public Interpretation Interpretation { get; init; } = Interpretation.Plain;

    /// <summary>A sentence on how the link was read, where that was not the plain way.</summary>
    public string? Reading { get; init; }

    /// <summary>The worst outcome of all links. A rounded remark after an exact value takes nothing from it.</summary>
    public static Outcome OutcomeOf(List<Assessment> all) => all.Max(assessment => assessment.Among(all));

    /// <summary>The first link that is wrong; else the last that is close; else the last that gives the answer.</summary>
    public static Assessment Deciding(List<Assessment> all)
    {
        var outcome = OutcomeOf(all);
        var candidates = all.FindAll(assessment => assessment.Outcome == outcome && assessment.Among(all) == outcome);
        return (outcome == Outcome.Wrong ? candidates : Enumerable.Reverse(candidates)).OrderBy(assessment => !assessment.IsAnswer).First();
    }

    /// <summary>This assessment with a further sentence on how the claim was read.</summary>
    public Assessment Noting(string sentence) => this with { Reading = $"{Reading} {sentence}".TrimStart() };

    /// <summary>This assessment for a claim with a rounded place in it, which is at best close.</summary>
    public Assessment Rounded() => Noting("A rounded place in it was taken for the exact one.") with
    {
        Findings = [.. Findings.Select(finding => finding.Outcome == Outcome.Correct ? finding with { Outcome = Outcome.Close } : finding)],
    };

    private Outcome Among(List<Assessment> all) =>
        this is { Written.Relation: "about", Outcome: Outcome.Close } && all.Exists(other => other.Written?.Relation != "about")
            ? Outcome.Correct
            : Outcome;
}

/// <summary>A sentence that says what is wrong with a claim, and its cause where it has one.</summary>
internal sealed record Objection(string Text, Cause? Cause = null);
