namespace Deflection.Core.Checking;

/// <summary>What a statement is to be judged against, given its places and its range.</summary>
/// <param name="Question">The question.</param>
/// <param name="IsAnswer">Whether it is the one that was asked, or a part of it.</param>
internal sealed record Target(Question Question, bool IsAnswer)
{
    /// <summary>The place that a value in x is taken at.</summary>
    public Formula? X { get; init; }

    /// <summary>The verdict on the place itself.</summary>
    public Assessment? Place { get; init; }

    public Func<Assessment, Assessment> Amend { get; init; } = assessment => assessment;
}

/// <summary>Understands and checks the places and ranges of a claim.</summary>
/// <param name="judge">Knows the answers.</param>
/// <param name="links">Reads and judges the expressions.</param>
/// <param name="vocabulary">The beam's names, and the question.</param>
/// <param name="unit">A unit of the claim, whose system a bare place is in.</param>
internal sealed class ClaimedPlaces(ValueJudge judge, LinkJudge links, Vocabulary vocabulary, UnitSyntax? unit)
{
    private Question Asked => vocabulary.Question;

    private SolvedBeam Beam => judge.Beam;

    /// <summary>The plain reading of a place, as the boundary of a region where the values make it one.</summary>
    public Formula Place(Expression place)
    {
        var plain = links.Places(place, unit)[0];
        if (HoldsStranger(plain))
        {
            throw links.NoPlace(place);
        }

        return links.Curves.Snap(plain) is var boundary && judge.Numbers.Apply(boundary - plain).IsZero ? boundary : plain;
    }

    public bool IsAt(Expression place, Formula at) => Compare(place, new PlaceQuestion(at)).Outcome != Outcome.Wrong;

    /// <summary>A verdict on the first place that holds a name which the beam does not have.</summary>
    public Assessment? RefuseUnknownSymbols(Statement statement, IEnumerable<Expression> places) =>
        places.Concat(new[] { statement.Range?.From, statement.Range?.To }.OfType<Expression>())
            .Where(place => place.Value is not Landmark)
            .Select(place => links.Places(place, unit)[0])
            .Where(HoldsStranger)
            .Select(place => Asked is CurveQuestion curve
                ? links.Curves.Judge(curve, new(place, new Dictionary<Symbol, Formula>()))
                : new(Asked, judge.Judge(Asked, place)))
            .FirstOrDefault();

    public IEnumerable<Target> Targets(Question subject, List<Expression> places, Stretch? range, Side? side) => subject switch
    {
        MaximumQuestion => [new(subject, subject == Asked) { X = places is [{ Value: not Landmark } only] ? Place(only) : null }],
        CurveQuestion curve when places.Count == 0 => [range is null ? new(curve, curve == Asked) : OnRange(curve, range)],
        CurveQuestion => places.Select(Place).Select(at => Elsewhere(new ValueQuestion(subject.Field, at, null), at, side)),
        EnvelopeQuestion { Query: var query } when range is not null || places.Exists(place =>
            !query.IsAtOnePlace || !IsAt(place, query.From)) =>
            throw links.Error(places.FirstOrDefault(), "the place of an envelope's extreme is not checked. Give its value alone."),
        EnvelopeQuestion => [new(subject, subject == Asked)],
        ValueQuestion value when range is not null => [OnRange(value, range), .. places.Select(place => AtPlace(value, place, side))],
        _ when places.Count > 0 => places.Select(place => AtPlace(subject, place, side)),
        _ => [Sided(new(subject, subject == Asked), side)],
    };

    /// <summary>The verdicts on where a statement says that a largest value occurs.</summary>
    public IEnumerable<Assessment> OfLargest(
        MaximumQuestion largest, List<Link> chain, List<Assessment> values, List<Expression> places, Statement statement, Side? side)
    {
        // Of a tie, the place must be one that has the claimed value.
        var givesSize = chain.TrueForAll(link => link.Value.Direction is null)
            && (chain.Exists(link => link.NamesSize) || statement.Sides.Exists(other => other.IsNegatedLetter));
        var hasOneSign = !largest.AsksPlace && !givesSize && !chain.Exists(link => link.Value.HasBothSigns);
        var value = hasOneSign ? values.FindLast(assessment => assessment.Outcome != Outcome.Wrong) : null;
        var where = largest with { AsksPlace = true, HasLeftmostSign = !value?.Worst.IsOtherOfTie };
        var isAnswer = Asked == largest with { AsksPlace = true };
        var signed = value is null ? null : chain.FindLast(link => link.Value.IsValue);
        Assessment Beside(Formula at)
        {
            var beside = new ValueQuestion(largest.Field, at, side);
            return (signed is null ? SizeBeside(largest, beside) : links.Judge(signed, beside, at)!) with { IsAnswer = false };
        }

        // The B of V_B,left may be any point, but the value must be on that side of one.
        var hasSideAlone = places.Count == 0 && side is not null && statement.Side is null && !largest.AsksPlace;
        var hasRightValue = values.Exists(one => one.Outcome < Outcome.Wrong);
        if (hasSideAlone && hasRightValue && judge.InGeneral(() => judge.Ties(Beam, largest)) is { } ties)
        {
            yield return ties.SelectMany(tie => new[] { tie.At, tie.Until }).OfType<Formula>().Select(Beside).MinBy(one => one.Outcome)!;
        }

        foreach (var place in places)
        {
            var assessment = Compare(place, where) with { IsAnswer = isAnswer };
            yield return assessment.Outcome == Outcome.Wrong && place.Value is Landmark { IsLetter: true } letter
                ? throw links.UnknownPoint(letter)
                : assessment;
            if (side is not null && !largest.AsksPlace && assessment.Outcome != Outcome.Wrong)
            {
                yield return Beside(assessment.Worst.Expected);
            }
        }

        if (statement.Range is not { } range)
        {
            yield break;
        }

        // A range without a value is that of a zero gradient, on which the curve is level.
        if (isAnswer || (chain.Count == 0 && places.Count == 0 && !statement.IsHeaded))
        {
            yield return WholeRange(where, range) with { IsAnswer = isAnswer };
            yield break;
        }

        var within = largest with { From = End(range.From, largest.From), To = End(range.To, largest.To) };
        foreach (var link in chain.Where(link => link.Value.IsValue))
        {
            yield return links.Judge(link, within)! with { IsAnswer = false };
        }
    }

    /// <summary>Why a value does not hold at each of some places. Of all but a reaction force, people say so of its size.</summary>
    public Objection? Unequal(Question subject, Expression place)
    {
        if (place.Value is not Landmark { IsEvery: true } every || subject is not (ValueQuestion or ReactionQuestion))
        {
            return null;
        }

        Question At(Formula at) =>
            subject is ReactionQuestion reaction ? reaction with { At = at } : new ValueQuestion(subject.Field, at, null);
        bool Is(Question other, Formula value) => Attempt.IfAnswerable(() => judge.Judge(other, value)).Value?.Outcome < Outcome.Wrong;

        var own = judge.Answer(subject);
        var hasFixedSign = subject is ReactionQuestion { Field: Field.Shear };
        var other = PlaceWords.Of(every, Beam).Where(at => !at.Equals(AtOf(subject))).Select(At)
            .FirstOrDefault(other =>
                !Is(other, own) && !Is(other, judge.Numbers.Apply(own)) && (hasFixedSign || !Is(other, -judge.Numbers.Apply(own))));
        return other is null ? null : new($"it does not hold at each of the {every.Word}, since {other.Subject} differs.");
    }

    private static Formula AtOf(Question question) => question switch
    {
        ValueQuestion value => value.At,
        ReactionQuestion reaction => reaction.At,
        _ => 0,
    };

    private bool HoldsStranger(Formula place) => place.Symbols.Any(symbol => !vocabulary.Symbols.Contains(symbol.Name));

    private Assessment SizeBeside(MaximumQuestion largest, ValueQuestion beside)
    {
        var size = new Assessment(largest, judge.Judge(largest, judge.Answer(beside)));
        return size.Outcome == Outcome.Wrong ? size with { Objection = new($"{largest.Subject} is on the other side of the jump.") } : size;
    }

    private Assessment Compare(Expression place, Question question) => links.Judge(links.PlaceLink(place, unit), question)!;

    private Formula End(Expression? end, Formula otherwise) => end is null ? otherwise : Place(end);

    private bool IsOnBeam(Formula at) => Order(at, 0) >= 0 && Order(at, Beam.Model.Length) <= 0;

    /// <summary>By the assumptions, or else by the values. Where both leave it open, the places count as one.</summary>
    private int Order(Formula a, Formula b) => new PositionOrder(vocabulary.Known, Beam.Model.Values) is var order
        && order.IsTiedByValues(a, b)
        ? 0
        : order.TryCompare(a, b) ?? 0;

    private Target Refused(Question subject, string reason) =>
        new(subject, subject == Asked) { Amend = assessment => assessment with { Objection = new(reason) } };

    private Target AtPlace(Question subject, Expression place, Side? side)
    {
        var own = AtOf(subject);
        var agreement = Compare(place, new PlaceQuestion(own)) with { IsAnswer = false };
        if (agreement.Outcome != Outcome.Wrong)
        {
            return Sided(new(subject, subject == Asked) { X = own, Place = agreement }, side);
        }

        var at = Place(place);
        var support = Beam.Model.Supports.Find(support => judge.Numbers.Apply(support.At - at).IsZero);
        return subject switch
        {
            ValueQuestion value when IsOnBeam(at) && Attempt.IfAnswerable(() => judge.Answer(value with { At = at })).Value is not null =>
                Elsewhere(value with { At = at }, at, side),
            ReactionQuestion reaction when support is not null => new(reaction with { At = support.At }, IsAnswer: false),
            _ => Refused(subject, $"the claim is about {place.Text}, which is not the place that is asked about.") with { X = own },
        };
    }

    private Target Elsewhere(ValueQuestion question, Formula at, Side? side) => Sided(new(question, IsAnswer: false) { X = at }, side);

    /// <summary>The other side of a place answers the question only where nothing jumps.</summary>
    private Target Sided(Target target, Side? side)
    {
        if (side is null || target.Question is not ValueQuestion value)
        {
            return target;
        }

        var sided = value with { Side = side == Side.Left ? side : null };
        return target with { Question = sided, IsAnswer = target.IsAnswer && judge.Answer(sided).Equals(judge.Answer(value)) };
    }

    private Target OnRange(CurveQuestion curve, Stretch range)
    {
        var from = End(range.From, Order(End(range.To, curve.To), curve.From) > 0 ? curve.From : 0);
        var to = End(range.To, Order(from, curve.To) < 0 ? curve.To : Beam.Model.Length);
        var narrowed = curve with { From = links.Curves.Snap(from), To = links.Curves.Snap(to) };
        if (!IsOnBeam(narrowed.From) || !IsOnBeam(narrowed.To) || narrowed.From.Equals(narrowed.To)
            || Order(narrowed.From, narrowed.To) > 0)
        {
            return Refused(curve, "the range of the claim does not run from left to right on the beam.");
        }

        var isApart = narrowed.To.Equals(curve.From) || narrowed.From.Equals(curve.To)
            || Order(narrowed.To, curve.From) < 0 || Order(narrowed.From, curve.To) > 0;
        var isRounded = !narrowed.From.Equals(from) || !narrowed.To.Equals(to);
        return new(narrowed, curve == Asked && !isApart) { Amend = assessment => isRounded ? assessment.Rounded() : assessment };
    }

    /// <summary>A value that is said to hold over a range is judged as a curve, which answers the question if its place is in it.</summary>
    private Target OnRange(ValueQuestion value, Stretch range)
    {
        var whole = new CurveQuestion(value.Field, 0, Beam.Model.Length);
        if (OnRange(whole, range) is not { Question: CurveQuestion curve } target || target.Question == whole && !Covers(range))
        {
            return Refused(value, "the range of the claim does not run from left to right on the beam.");
        }

        var fromLeft = value.Side == Side.Left || value.At.Equals(whole.To);
        var afterStart = Order(value.At, curve.From) is var start && (start > 0 || (start == 0 && (!fromLeft || value.At.IsZero)));
        var beforeEnd = Order(value.At, curve.To) is var end && (end < 0 || (end == 0 && fromLeft));
        var touches = Order(value.At, curve.From) >= 0 && Order(value.At, curve.To) <= 0;
        var jumps = !judge.Answer(value with { Side = Side.Left }).Equals(judge.Answer(value with { Side = null }));
        return target with { IsAnswer = value == Asked && (jumps ? afterStart && beforeEnd : touches) };
    }

    private bool Covers(Stretch range) => End(range.From, 0).IsZero && End(range.To, Beam.Model.Length).Equals(Beam.Model.Length);

    /// <summary>A range is a right place of a largest value if the curve is that large all along it.</summary>
    private Assessment WholeRange(MaximumQuestion where, Stretch range)
    {
        var from = End(range.From, where.From);
        var to = End(range.To, where.To);
        var findings = new[] { from, ((4 * from) + (3 * to)) / 7, to }.Select(place => judge.Judge(where, place));
        return new(where, findings.MaxBy(finding => finding.Outcome)!);
    }
}
