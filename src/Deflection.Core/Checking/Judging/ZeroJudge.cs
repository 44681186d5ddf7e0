namespace Deflection.Core.Checking;

/// <summary>Judges a statement such as "V = 0 at x = 3". People say so of a jump through zero too, and round the place.</summary>
internal sealed class ZeroJudge(ValueJudge judge, LinkJudge links)
{
    /// <param name="crossing">The statement.</param>
    /// <param name="answer">The finding on the result that it leads to, whose place serves where it has none.</param>
    public IEnumerable<Assessment> Judge(Assertion crossing, Finding? answer)
    {
        if ((crossing.Subject.At ?? PlaceOf(answer)) is not { } at)
        {
            yield break;
        }

        // An extreme inside a region is a turning point, and to show that of an isolated root would take thousands of digits.
        var query = crossing.Subject.MovedTo(at);
        var isTurningPoint = crossing.Subject.At is null && answer!.Query is { IsExtreme: true } extreme && extreme.Field == query.Field + 1
            && !answer.Beam.Ordered.Boundaries.Contains(at) && !extreme.Places.Contains(at);
        if (!isTurningPoint)
        {
            yield return OfCurve(query);
        }

        foreach (var link in links.LinksOf(crossing with { Subject = query }))
        {
            var formulas = links.Reader.Read(link).Select(reading => reading.Value.Formula).ToList();
            if (!formulas.Exists(formula => HasRootNear(x => Substitution.At(formula, x), at)))
            {
                var finding = judge.Judge(query, 0) with { Outcome = Outcome.Wrong };
                yield return new(query,
                    finding)
                { Objection = new($"{link.Value.Text} has no root at x = {judge.Beam.Model.Wording.Place(at)}.") };
            }
        }
    }

    private Assessment OfCurve(Query query)
    {
        var assessment = new Assessment(query, judge.Judge(query, 0));
        Assessment Holding(Outcome outcome, string how) =>
            (assessment with { Findings = [assessment.Worst with { Outcome = outcome, Expected = 0 }] }).Noting(how);
        if (assessment.Outcome != Outcome.Wrong)
        {
            return assessment;
        }

        var (left, right) = (judge.Answer(query.MovedTo(query.From, Side.Left)), judge.Answer(query));
        return left.IsZero || HaveOtherSigns(left, right)
            ? Holding(Outcome.Correct, $"The {query.Field.Name()} passes through zero in a jump.")
            : HasRootNear(x => judge.Answer(query.MovedTo(x)), query.From)
                ? Holding(Outcome.Close, "Its zero is at a place that was rounded.")
            : assessment;
    }

    private bool HasRootNear(Func<Formula, Formula> function, Formula at)
    {
        Formula? Beside(double part) => Attempt.IfAnswerable(() => judge.Numbers.Apply(function(at * Expr.Of(1 + part)))).Value;
        return Beside(0) is { IsZero: true }
            || (Beside(-judge.Tolerance) is { } before && Beside(judge.Tolerance) is { } after && HaveOtherSigns(before, after));
    }

    private bool HaveOtherSigns(Formula one, Formula other) =>
        !other.IsZero && judge.Beam.Assumptions.Sign(one / other) is var sign
        && (sign ?? Attempt.IfDefined(() =>
            judge.Numbers.Apply(one / other)).Value switch
        { { } ratio => judge.Beam.Assumptions.Sign(ratio), _ => null }) < 0;

    /// <summary>Of a tie, the place that has the claimed value, and is inside if one is.</summary>
    private Formula? PlaceOf(Finding? finding) => finding?.Query switch
    {
        { AsksPlace: true } => finding.Expected,
        { IsExtreme: true } largest => judge.Ties(finding.Beam, largest)
            .OrderBy(tie => (!tie.Value.Equals(finding.Expected), largest.Places.Contains(tie.At))).First().At,
        var other => other?.At,
    };
}
