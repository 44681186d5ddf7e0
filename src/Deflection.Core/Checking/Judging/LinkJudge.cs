namespace Deflection.Core.Checking;

/// <summary>Judges one link of a claim by its best reading. Of wrong ones, it keeps the one that was most likely meant.</summary>
internal sealed class LinkJudge(string text, ValueJudge judge, LinkReader reader, Question asked, IReadOnlyCollection<char> answerLetters)
{
    private const int MostReadingsToRank = 16;

    private readonly CurveJudge curves = new(judge);

    public CurveJudge Curves => curves;

    /// <summary>Null where both sides name the same thing.</summary>
    /// <param name="link">The link.</param>
    /// <param name="question">What to judge it against: its subject, perhaps at another place.</param>
    /// <param name="x">The place that a value in x is to be taken at.</param>
    public Assessment? Judge(Link link, Question question, Formula? x = null)
    {
        if (!link.Value.HasBothSigns)
        {
            return Best(Readings(link), link.Value, question, x);
        }

        if (question is not MaximumQuestion { AsksPlace: false })
        {
            throw new FormulaException(
                text, link.Value.Direction!.Value.Position, "± belongs to a largest value that occurs with both signs.");
        }

        var readings = reader.Read(link with { Value = link.Value with { Direction = null } }).ToList();
        var opposites = readings.ConvertAll(reading => reading with { Value = reading.Value.Map(formula => -formula) });
        var sides = new[] { readings, opposites }.Select(signed => Best(signed, link.Value, question, x)).OfType<Assessment>().ToList();
        return sides.TrueForAll(side => side.Outcome == Outcome.Wrong)
            ? sides.MinBy(side => side.Worst.Comparison.Error(side.Worst.Claim, side.Worst.Expected))
            : sides.MaxBy(side => side.Outcome);
    }

    /// <summary>Judges each link. Where a largest value occurs with both signs, the last right link chooses one for them all.</summary>
    public List<Assessment?> JudgeChain(List<Link> chain, Question question, Formula? x)
    {
        var alone = chain.ConvertAll(link => Judge(link, question, x));
        var right = alone.Where((assessment, i) => assessment?.Outcome < Outcome.Wrong && !chain[i].Value.HasBothSigns).ToList();
        if (question is not MaximumQuestion { AsksPlace: false } largest || right.DistinctBy(one => one!.Worst.IsOtherOfTie).Count() < 2)
        {
            return alone;
        }

        var chosen = largest with { HasLeftmostSign = !right[^1]!.Worst.IsOtherOfTie };
        return chain.ConvertAll(link => Judge(link, link.Value.HasBothSigns ? largest : chosen, x));
    }

    /// <summary>The places that an expression may mean, the plainest first.</summary>
    public List<Formula> Places(Expression place, UnitSyntax? shared) =>
        [.. Readings(PlaceLink(place, shared))
            .Select(reading => reading.Objection is null ? Value(reading, place, null) : throw NoPlace(place))];

    public Link PlaceLink(Expression place, UnitSyntax? shared)
    {
        // A bare place after a quantity is in metres or feet.
        var length = shared?.Unit.PartOf(Dimension.OfLength);
        var system = shared?.Unit.IsCustomary == true ? UnitSystem.UsCustomary : judge.Beam.Model.Units;
        var name = length is "mm" or "in" && shared!.Unit.Dimension.Force != 0 ? length : UnitConversion.LengthUnit(system);
        return new(new PlaceQuestion(0), null, place) { SharedUnit = shared is null ? null : shared with { Unit = new([(name, 1)]) } };
    }

    public FormulaException UnknownPoint(Landmark landmark) =>
        new(text, landmark.Position, $"it is not known where '{landmark.Word}' is on this beam. Give its x.");

    public FormulaException NoPlace(Expression place) => Error(place, $"'{place.Text}' is not a place on this beam.");

    public FormulaException Error(Expression? part, string cause) => new(text, part?.Value.Position ?? 0, cause);

    private List<Formula> Points(Landmark landmark)
    {
        if (landmark.IsLetter && asked is ValueQuestion or ReactionQuestion)
        {
            // Like the B of δ_B, it names the place that is asked about, unless the answer has another letter.
            return answerLetters.Count == 0 || answerLetters.Contains(landmark.Word[0])
                ? [asked is ValueQuestion value ? value.At : ((ReactionQuestion)asked).At]
                : throw UnknownPoint(landmark);
        }

        return PlaceWords.Of(landmark, judge.Beam) is { Count: > 0 } points
            ? points
            : throw UnknownPoint(landmark);
    }

    private IEnumerable<Reading> Readings(Link link)
    {
        var side = link.Value;
        if (side.Value is Landmark landmark)
        {
            return Points(landmark).Select(point => new Reading(new(point, new Dictionary<Symbol, Formula>())));
        }

        if (side.Origin is not { } origin)
        {
            return reader.Read(link);
        }

        if (PlaceWords.Of(origin, judge.Beam) is not { Count: > 0 } starts || link.Subject.Dimension != Dimension.OfLength)
        {
            throw new FormulaException(
                text, origin.Position, $"it is not known what is measured from '{origin.Word}'. Give x from the left end.");
        }

        // From an end, a distance runs into the beam; from anywhere else, either way.
        int[] Ways(Formula start)
        {
            if (origin.Way is { } way)
            {
                return [way];
            }

            if (start.IsZero)
            {
                return [1];
            }

            int[] either = origin.Word == "right support" ? [-1, 1] : [1, -1];
            return start.Equals(judge.Beam.Model.Length) ? [-1] : either;
        }

        return
            from reading in reader.Read(link)
            from start in starts
            from way in Ways(start)
            select reading with { Value = reading.Value.Map(distance => start + (way * distance)) };
    }

    private Assessment? Best(IEnumerable<Reading> readings, Expression side, Question question, Formula? x)
    {
        var tried = new List<Assessment>();
        var seen = new HashSet<Formula>();
        foreach (var reading in readings.Where(reading => seen.Add(reading.Value.Formula)))
        {
            var assessment = seen.Count == 1
                ? Assess(reading, side, question, x)
                : Attempt.IfAnswerable(() => Assess(reading, side, question, x)).Value;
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

    private Assessment Assess(Reading reading, Expression side, Question question, Formula? x)
    {
        var assessment = question is CurveQuestion curve
            ? AssessCurve(curve, reading.Value)
            : new(question, judge.Judge(question, Value(reading, side, x, (question as ValueQuestion)?.Side)));
        return assessment with
        {
            Objection = reading.Objection,
            Reading = reading.Remark,
            Quote = side.Text,
            Unit = side.Unit is { } unit ? (unit.Unit, unit.Text) : null,
            IsRemark = side.IsRemark,
        };
    }

    /// <summary>A rounded origin, as in &lt;x - 2.67&gt;, would leave a sliver in which the claim is wrong.</summary>
    private Assessment AssessCurve(CurveQuestion curve, BracketFormula claim)
    {
        var asWritten = curves.Judge(curve, claim);

        // A bracket that was moved to the end would vanish unchecked.
        Formula Snapped(Formula origin) => curves.Snap(origin) is var boundary && boundary.Equals(curve.To) ? origin : boundary;

        var origins = asWritten.Outcome == Outcome.Wrong
            ? claim.Origins.ToDictionary(origin => origin.Key, origin => Snapped(origin.Value))
            : [];
        if (origins.All(origin => origin.Value.Equals(claim.Origins[origin.Key])))
        {
            return asWritten;
        }

        return curves.Judge(curve, claim with { Origins = origins }) is { Outcome: not Outcome.Wrong } snapped
            ? snapped.Rounded()
            : asWritten;
    }

    private Formula Value(Reading reading, Expression side, Formula? x, Side? sideOfJump = null)
    {
        if (x is null)
        {
            return reading.Value.Origins.Count == 0
                ? reading.Value.Formula
                : throw new FormulaException(
                    text, side.Value.Position, "a Macaulay bracket belongs in a curve, or needs a place to be taken at.");
        }

        var order = new PositionOrder(judge.Beam.WithPosition(judge.Beam.Assumptions, x, sideOfJump), judge.Beam.Model.Values);
        var fromLeft = sideOfJump == Side.Left || x.Equals(judge.Beam.Model.Length);
        return Substitution.At(reading.Value.Where(origin => order.Compare(origin, x) < (fromLeft && !x.IsZero ? 0 : 1)), x);
    }

    /// <summary>Ranks wrong readings: those with x under the line last, and those that are a multiple of the answer first.</summary>
    private (bool, bool, bool, int) Unlikeness(Assessment assessment)
    {
        var (_, _, expected, claim, comparison) = assessment.Worst;
        var dividesByX = assessment.Findings.Any(finding => PowersOfX.HoldsX(finding.Claim.Denominator));
        var quotient = expected.IsZero ? 1 : claim / expected;
        var analysis = DimensionAnalysis.Of(assessment.Worst.Beam.Model);
        var hasOtherKind = analysis.Of(quotient, out _) != default(Dimension);
        return (dividesByX, comparison.Ratio(claim, expected) is null, hasOtherKind, assessment.Findings.Count(f =>
            f.Outcome == Outcome.Wrong));
    }
}
