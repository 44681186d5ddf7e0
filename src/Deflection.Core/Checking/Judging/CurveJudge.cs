namespace Deflection.Core.Checking;

/// <summary>Judges a formula in x: bracket by bracket, which needs no order of the loads, and otherwise region by region.</summary>
internal sealed class CurveJudge(ValueJudge judge)
{
    private const int MostOrdersTried = 64;

    private int ordersTried;

    public Assessment Judge(Query curve, BracketFormula claim)
    {
        var byBrackets = ByBrackets(judge.Beam, curve, claim);
        if (byBrackets?.Outcome == Outcome.Correct && judge.Beam.Ordered.Unordered is not null)
        {
            return new(curve, byBrackets);
        }

        ordersTried = 0;
        var findings = judge.HasValues
            ? judge.InGeneral(() => ByRegions(judge.Beam, curve, claim, judge.Judge)) ?? AtValues(curve, claim)
            : InEveryOrder(judge.Beam, curve, claim);
        if (findings.TrueForAll(finding => finding.Outcome != Outcome.Wrong))
        {
            return new(curve, findings);
        }

        if (byBrackets is null && findings.Exists(finding => finding is { IsAtValues: true, Outcome: not Outcome.Correct }))
        {
            byBrackets = Attempt.IfAnswerable(() => ByBrackets(judge.Valued, Numbers(curve), claim.Map(judge.Numbers.Apply))).Value;
        }

        // Rounding each bracket's coefficient can leave a large error in a region where the brackets nearly cancel.
        Finding Rounded(Finding finding) =>
            finding.Outcome == Outcome.Wrong ? finding with { Outcome = Outcome.Close, Error = byBrackets.Error } : finding;

        return new(curve, byBrackets is null ? findings : findings.ConvertAll(Rounded));
    }

    private List<Finding> ByRegions(SolvedBeam solved, Query curve, BracketFormula claim, Func<Query, Formula, Finding> find)
    {
        var known = solved.WithInterval(curve.From, curve.To);
        var inside = claim.Origins.Values.Where(origin => known.Order(origin, curve.From) > 0 && known.Order(origin, curve.To) < 0);
        List<Formula> cuts = [.. solved.Between(curve.From, curve.To, known).Select(piece => piece.From).Union(inside), curve.To];
        PositionOrder.Sort(cuts, cut => cut, (a, b) => known.Order(a, b));
        var pieces = cuts.Zip(cuts.Skip(1), (start, end) => curve with { Where = new(start, end) })
            .Where(piece => known.Order(piece.From, piece.To) != 0).ToList();
        var meant = pieces.FindAll(piece => !IsSliver(piece, curve));
        return (meant.Count > 0 ? meant : pieces).ConvertAll(piece =>
            find(piece, claim.Where(origin => known.Order(origin, piece.From) <= 0)));
    }

    /// <summary>Whether it only lies between a numbered end of the claim and a boundary that the values put there.</summary>
    private bool IsSliver(Query piece, Query whole) =>
        judge.HasValues && whole.Places.Where(NumberedPlaces.IsNumber).Any(end =>
            Array.TrueForAll(piece.Places, place => judge.Numbers.Apply(place - end).IsZero));

    private Query Numbers(Query curve) => curve.Map(judge.Numbers.Apply);

    private List<Finding> AtValues(Query curve, BracketFormula claim) =>
        InEveryOrder(judge.Valued, Numbers(curve), claim.Map(judge.Numbers.Apply))
            .ConvertAll(finding => finding with { IsAtValues = true });

    /// <summary>Where an order is not known, a verdict stands if both orders give it.</summary>
    private List<Finding> InEveryOrder(SolvedBeam solved, Query curve, BracketFormula claim)
    {
        try
        {
            return ByRegions(solved, curve, claim, (piece, formula) => judge.Judge(solved, piece, formula));
        }
        catch (UndecidedOrderException undecided) when (++ordersTried <= MostOrdersTried)
        {
            var gap = undecided.First.Formula - undecided.Second.Formula;
            List<Finding>? Assuming(Formula positive) => Attempt.IfAnswerable(
                () => InEveryOrder(BeamSolver.Solve(solved.Model.Assuming(positive)), curve, claim)).Value;

            if (Assuming(-gap) is { } first && Assuming(gap) is { } second && first.Max(f => f.Outcome) == second.Max(f => f.Outcome))
            {
                return first;
            }

            throw;
        }
    }

    /// <summary>
    /// A finding on the terms that start at x = 0, whose outcome is that of all brackets; null unless it is right or close.
    /// </summary>
    private Finding? ByBrackets(SolvedBeam solved, Query curve, BracketFormula claim)
    {
        if (claim.Origins.Count == 0 || claim.Terms() is not { } claimed
            || Attempt.IfDecided(() => solved.Brackets(curve.Field)).Value is not { } brackets)
        {
            return null;
        }

        var comparison = judge.ComparisonFor(solved, curve, 0);
        var right = brackets.Parts.ToDictionary(part => part.Origin, part => part.ToFormula());
        var error = 0.0;
        foreach (var origin in claimed.Keys.Union(right.Keys).Where(origin => !(comparison.Known.Compare(origin, curve.To) >= 0)))
        {
            Formula About(Dictionary<Formula, Formula> terms) => Substitution.At(terms.GetValueOrDefault(origin, 0), Formula.X + origin);

            var areEqual = comparison.AreEqual(claimed.GetValueOrDefault(origin, 0), right.GetValueOrDefault(origin, 0));
            error = areEqual ? error : Math.Max(error, RelativeError.TermByTerm(About(claimed), About(right)));
            if (error > judge.Tolerance)
            {
                return null;
            }
        }

        return new(solved, curve, right.GetValueOrDefault(0, 0), claimed.GetValueOrDefault(0, 0), comparison)
        {
            Outcome = error == 0 ? Outcome.Correct : Outcome.Close,
            Error = error,
        };
    }
}
