namespace Deflection.Core.Checking;

/// <summary>A claim as one way through its forks reads it, and how that compares with the beam.</summary>
internal sealed record JudgedReading(ParsedClaim Claim, List<Assessment> Assessments, List<string> Remarks, List<string> NotChecked)
{
    public Outcome Outcome { get; } = Assessment.OutcomeOf(Assessments);

    public ClaimReading Reading => new(
        Claim,
        new(
            Assessments.SelectMany(assessment => assessment.Interpretation.Reaches).DistinctBy(reach => reach.Key).ToDictionary(),
            Assessments.Exists(assessment => assessment.Interpretation.BracketsAreMacaulay)));
}

/// <summary>
/// The last stage, and the one policy for every fork: a claim means the plainest thing that makes it true, and where nothing does,
/// the plainest thing that it is least wrong as. <see cref="LinkJudge"/> holds to the same within one side.
/// </summary>
internal static class FirstReadingThatHolds
{
    private const int MostReadings = 40;
    private const long StepsForOtherReadings = 20_000_000;

    /// <exception cref="DeflectionException">No reading can be judged. It is the fault of the plain one.</exception>
    public static JudgedReading Among(Func<Forks, JudgedReading> judge)
    {
        var plain = new Forks();
        var (best, fault) = Attempt.Of(() => judge(plain), error => error is not LimitExceededException);
        var pending = new Queue<Forks>(best?.Outcome == Outcome.Correct ? [] : plain.Branches());
        StepBudget.Within(StepsForOtherReadings, () =>
        {
            for (var tried = 1; tried < MostReadings && best?.Outcome != Outcome.Correct && pending.TryDequeue(out var forks); tried++)
            {
                // That the plain reading cannot be decided is no reason to call another one wrong.
                var other = Attempt.IfAnswerable(() => judge(forks)).Value;
                var mayCount = other is not null && (other.Outcome != Outcome.Wrong || fault is null or FormulaException);
                best = mayCount && (best is null || Rank(other!).CompareTo(Rank(best)) < 0) ? other : best;
                forks.Branches().ToList().ForEach(pending.Enqueue);
            }

            return best;
        });
        return best ?? throw fault!;
    }

    private static (Outcome, bool, int) Rank(JudgedReading reading) => (
        reading.Outcome,
        reading.Assessments.Exists(assessment => assessment.Objection is not null),
        reading.Assessments.Count(assessment => assessment.Outcome == Outcome.Wrong));
}
