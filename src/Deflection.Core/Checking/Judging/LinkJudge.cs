namespace Deflection.Core.Checking;

/// <summary>Judges each link of a chain by its best reading. Of wrong ones, it keeps the one that was most likely meant.</summary>
internal sealed class LinkJudge(ParsedClaim claim, ValueJudge judge, LinkReader reader)
{
    private const int MostReadingsToRank = 16;

    private readonly CurveJudge curves = new(judge);
    private readonly UnitSyntax? lastUnit =
        claim.Statements.SelectMany(statement => statement.Sides).Select(side => side.Unit).LastOrDefault(unit => unit is not null);

    public LinkReader Reader => reader;

    /// <summary>A bare side shares the unit of the nearest side after it, or else before it.</summary>
    public List<Link> LinksOf(Assertion assertion) =>
    [
        .. assertion.Values.Select((side, i) => new Link(assertion, side)
        {
            SharedUnit = assertion.Values.Skip(i).Concat(assertion.Values.Take(i).Reverse()).Select(other => other.Unit)
                .FirstOrDefault(unit => unit is not null) ?? assertion.Name?.Unit ?? lastUnit
                    ?? (assertion.IsZeroCrossing ? claim.Units.LastOrDefault() : null),
        }),
    ];

    /// <summary>Where a largest value occurs with both signs, the last right link chooses one for them all.</summary>
    public List<Assessment> Judge(Assertion assertion)
    {
        var chain = LinksOf(assertion);
        var alone = chain.Select(link => Judge(link, assertion.Subject)).OfType<Assessment>().ToList();
        var right = alone.FindAll(assessment => assessment is { Outcome: < Outcome.Wrong, Written.HasBothSigns: false });
        if (right.DistinctBy(one => one.Worst.IsOtherOfTie).Count() < 2)
        {
            return alone;
        }

        var chosen = assertion.Subject with { HasLeftmostSign = !right[^1].Worst.IsOtherOfTie };
        return [.. chain.Select(link => Judge(link, link.Value.HasBothSigns ? assertion.Subject : chosen)).OfType<Assessment>()];
    }

    /// <summary>Null where both sides name the same thing.</summary>
    /// <param name="link">The link.</param>
    /// <param name="query">What to judge it against: its subject, or that at a place.</param>
    public Assessment? Judge(Link link, Query query)
    {
        static Reading Opposite(Reading reading) => reading with { Value = reading.Value.Map(formula => -formula) };
        if (!link.Value.HasBothSigns)
        {
            var readings = reader.Read(link);
            var bySize = readings.Select(reading => Opposite(reading) with { Remark = "It was compared by its size." });
            return Best(readings, link, query) is var signed && signed?.Outcome == Outcome.Wrong && link.Assertion.MayHaveOtherSign
                && Best(bySize, link, query) is { Outcome: < Outcome.Wrong } size ? size : signed;
        }

        var both = query.IsExtreme
            ? reader.Read(link with { Value = link.Value with { Direction = null } }).ToList()
            : throw claim.Error(link.Value.Value, "± belongs to a largest value that occurs with both signs.");
        var sides = new[] { both, both.Select(Opposite) }.Select(signed => Best(signed, link, query)).OfType<Assessment>().ToList();
        return sides.TrueForAll(side => side.Outcome == Outcome.Wrong)
            ? sides.MinBy(side => side.Worst.Comparison.Error(side.Worst.Claim, side.Worst.Expected))
            : sides.MaxBy(side => side.Outcome);
    }

    private Assessment? Best(IEnumerable<Reading> readings, Link link, Query query)
    {
        var tried = new List<Assessment>();
        var seen = new HashSet<Formula>();
        foreach (var reading in readings.Where(reading => seen.Add(reading.Value.Formula)))
        {
            var assessment = seen.Count == 1
                ? Assess(reading, link, query)
                : Attempt.IfAnswerable(() => Assess(reading, link, query)).Value;
            if (assessment?.Outcome < Outcome.Wrong && reading.Doubt is not null)
            {
                throw reading.Doubt;
            }

            if (assessment?.Outcome == Outcome.Correct)
            {
                return assessment;
            }

            tried.AddRange(assessment is null ? [] : [assessment]);
        }

        return tried.Count < 2 || tried.Exists(other => other.Outcome == Outcome.Close)
            ? tried.MinBy(other => other.Outcome)
            : tried.Take(MostReadingsToRank).MinBy(Unlikeness);
    }

    private Assessment Assess(Reading reading, Link link, Query query)
    {
        var assessment = query.IsCurve
            ? AssessCurve(query, reading.Value)
            : new(query, judge.Judge(query, ValueOf(reading.Value, link, query.Side)));
        return assessment with
        {
            Objection = reading.Objection,
            Reading = $"{reading.Remark} {assessment.Reading}".Trim(),
            Written = link.Value,
            Interpretation = reading.Interpretation,
        };
    }

    /// <summary>A rounded origin, as in &lt;x - 2.67&gt;, would leave a sliver in which the claim is wrong.</summary>
    private Assessment AssessCurve(Query curve, BracketFormula formula)
    {
        var asWritten = curves.Judge(curve, formula);

        // A bracket that was moved to the end would vanish unchecked.
        Formula Snapped(Formula origin) =>
            PlaceBinder.Snap(origin, judge.Beam, judge.Tolerance) is var boundary && boundary.Equals(curve.To) ? origin : boundary;
        var origins = asWritten.Outcome == Outcome.Wrong
            ? formula.Origins.ToDictionary(origin => origin.Key, origin => Snapped(origin.Value))
            : [];
        return origins.Any(origin => !origin.Value.Equals(formula.Origins[origin.Key]))
            && curves.Judge(curve, formula with { Origins = origins }) is { Outcome: not Outcome.Wrong } snapped
            ? snapped.Rounded()
            : asWritten;
    }

    private Formula ValueOf(BracketFormula formula, Link link, Side? side)
    {
        if (link.Assertion.X is not { } x)
        {
            return formula.Origins.Count == 0
                ? formula.Formula
                : throw claim.Error(link.Value.Value, "a Macaulay bracket belongs in a curve, or needs a place to be taken at.");
        }

        var order = new PositionOrder(judge.Beam.WithPosition(judge.Beam.Assumptions, x, side), judge.Beam.Model.Values);
        var fromLeft = side == Side.Left || x.Equals(judge.Beam.Model.Length);
        return Substitution.At(formula.Where(origin => order.Compare(origin, x) < (fromLeft && !x.IsZero ? 0 : 1)), x);
    }

    /// <summary>Ranks wrong readings: those with x under the line last, and those that are a multiple of the answer first.</summary>
    private (bool, bool, bool, int) Unlikeness(Assessment assessment)
    {
        var (_, _, expected, claimed, comparison) = assessment.Worst;
        var dividesByX = assessment.Findings.Any(finding => PowersOfX.HoldsX(finding.Claim.Denominator));
        var hasOtherKind =
            DimensionAnalysis.Of(assessment.Worst.Beam.Model).Of(expected.IsZero ? 1 : claimed / expected, out _) != default(Dimension);
        var wrongRegions = assessment.Findings.Count(finding => finding.Outcome == Outcome.Wrong);
        return (dividesByX, comparison.Ratio(claimed, expected) is null, hasOtherKind, wrongRegions);
    }
}
