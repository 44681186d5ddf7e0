namespace Deflection.Core.Checking;

/// <summary>The third stage: judges each assertion of a claim against the beam, and finds those that answer the question.</summary>
/// <param name="claim">The claim.</param>
/// <param name="asked">The question; null where each assertion answers its own.</param>
/// <param name="judge">Knows the answers.</param>
/// <param name="links">Judges the sides.</param>
/// <param name="places">Orders places, and keeps what was not checked.</param>
internal sealed class ClaimJudge(ParsedClaim claim, Query? asked, ValueJudge judge, LinkJudge links, PlaceBinder places)
{
    /// <summary>At least one of them is on the answer.</summary>
    public List<Assessment> Judge(List<Assertion> assertions)
    {
        var plain = assertions.FindAll(assertion => !assertion.IsZeroCrossing);
        var all = plain.SelectMany(Judge).ToList();
        if (asked is not null && !all.Exists(assessment => assessment.IsAnswer))
        {
            all.Add(AnswerAmong(plain, all) ?? NotWhatWasAsked(plain, all));
        }

        var given = all.FindLast(assessment => assessment is { Query.AsksPlace: true, Outcome: < Outcome.Wrong })
            ?? all.FindLast(assessment => assessment is { IsAnswer: true, Outcome: < Outcome.Wrong });
        var crossings = assertions.Except(plain).SelectMany(crossing => new ZeroJudge(judge, links).Judge(crossing, given?.Worst));
        all.AddRange([.. crossings.Select(assessment => assessment with { IsAnswer = plain.Count == 0 })]);
        NoteRegionsLeftOut(all);
        return all.Exists(assessment => assessment.IsAnswer) ? all : throw NoValue();
    }

    private FormulaException NoValue() =>
        new(claim.Text, 0, asked is null
            ? "it names a result, but gives no value or no place for it."
            : $"it gives no value for {asked.Subject}.");

    private List<Assessment> Judge(Assertion assertion)
    {
        var subject = assertion.Subject;
        var isAnswer = asked is null || subject == asked || (asked.IsCurve && subject.IsCurve && subject.Quantity == asked.Quantity
            && !subject.To.Equals(asked.From) && !subject.From.Equals(asked.To)
            && places.Order(subject.To, asked.From) >= 0 && places.Order(subject.From, asked.To) <= 0);
        var values = links.Judge(assertion).ConvertAll(assessment => (assertion.IsRounded ? assessment.Rounded() : assessment) with
        {
            IsAnswer = isAnswer && !assessment.Written!.IsName,
            StatesResult = assertion.Name?.Labels.Count() is not > 1 && (subject.IsCurve || !assessment.Written!.Labels.Any()),
            Objection = assertion.Fault is { } fault ? new(fault) : assessment.Objection,
        });
        var own = new Query(Quantities.Position, subject.Where);
        return [.. values, .. subject.IsExtreme
            ? OfExtreme(assertion, values)
            : assertion.Places.Select(place => Nearest(own, place) with { IsAnswer = false })];
    }

    private Assessment Nearest(Query query, ClaimedPlace place) =>
        new(query, place.Candidates.Select(at => judge.Judge(query, at)).MinBy(finding => finding.Outcome)!) { Written = place.Written };

    /// <summary>The verdicts on where an extreme is said to occur. Of a tie, that must be a place which has the claimed value.</summary>
    private IEnumerable<Assessment> OfExtreme(Assertion assertion, List<Assessment> values)
    {
        var (extreme, chain) = (assertion.Subject with { AsksPlace = false }, links.LinksOf(assertion).FindAll(link => !link.Value.IsName));
        var hasOneSign = !assertion.MayHaveOtherSign
            && !chain.Exists(link => link.Value.HasBothSigns || (link.NamesSize && link.Value.Direction is null));
        var value = hasOneSign ? values.FindLast(assessment => assessment.Outcome != Outcome.Wrong) : null;
        var where = extreme with { AsksPlace = true, HasLeftmostSign = !value?.Worst.IsOtherOfTie };
        var isAnswer = asked == extreme with { AsksPlace = true };
        foreach (var place in assertion.Places)
        {
            if (place.Candidates.Count == 0)
            {
                places.PassOver(place.Written.Text);
                continue;
            }

            var found = Nearest(where, place) with { IsAnswer = isAnswer };
            yield return found;
            var beside = found.Outcome == Outcome.Wrong || assertion.Side is null
                ? null
                : Query.Value(extreme.Field, found.Worst.Expected, assertion.Side);
            if (beside is not null
                && judge.Judge(extreme with { HasLeftmostSign = where.HasLeftmostSign },
                    judge.Answer(beside)) is { Outcome: Outcome.Wrong } other)
            {
                yield return new(extreme,
                    other)
                { IsAnswer = false, Objection = new($"{extreme.Subject} is on the other side of the jump.") };
            }
        }

        if (assertion.Range is { } range && (isAnswer || chain.Count == 0))
        {
            // A range is a right place of an extreme if the curve is that large all along it.
            Formula[] samples = [range.From, ((4 * range.From) + (3 * range.To!)) / 7, range.To!];
            yield return new(where, samples.Select(at => judge.Judge(where, at))
                .MaxBy(finding => finding.Outcome)!)
            { IsAnswer = isAnswer };
        }

        foreach (var link in assertion.Range is null || isAnswer ? [] : chain)
        {
            yield return links.Judge(link, extreme with { Where = assertion.Range })! with { IsAnswer = false };
        }
    }

    /// <summary>A true statement on another result answers the question if it is the same thing, as δ_max may be at midspan.</summary>
    private Assessment? AnswerAmong(List<Assertion> assertions, List<Assessment> all)
    {
        bool MayBeSame(Query other) => other.Field == asked!.Field && !asked.AsksPlace && !asked.IsCurve && (other, asked) switch
        {
            ({ Where: null }, _) or (_, { Where: null }) => other.Quantity.Site == Site.Mode && asked.Quantity.Site == Site.Mode,
            ({ IsCurve: true }, { At: { } at }) => places.Order(other.From, at) <= 0 && places.Order(at, other.To) <= 0,
            ({ Reduction: Reduction.None, At: { } one }, { At: { } at }) => places.AreSame(one, at),
            _ => true,
        };
        var candidates =
            from assessment in all
            where assessment is { Outcome: < Outcome.Wrong, Written.IsName: false, Query.AsksPlace: false }
                && assessment.Query.Quantity != Quantities.Position
            where MayBeSame(assessment.Query) && !assessment.Worst.Claim.DependsOn(Symbol.X)
            select assessment with { Query = asked!, Findings = [judge.Judge(asked!, assessment.Worst.Claim)], IsAnswer = true };

        // Without its label, EIθ(0) gives C1, and a hogging M_max the reaction at a wall.
        var unlabelled =
            from assertion in assertions
            where all.TrueForAll(assessment => assessment.Outcome != Outcome.Wrong) && assertion.Values.Exists(side => !side.IsName)
                && !assertion.Subject.IsCurve
            where MayBeSame(assertion.Subject)
                || (asked!.Quantity.Site == Site.Whole && assertion.Subject is { IsValue: true, At.IsZero: true } start
                    && start.Field == asked.Field)
            select AsAnswer(assertion);

        // A range without shear is the place of a level peak.
        var ofPlace =
            from assertion in assertions
            where asked!.AsksPlace && assertion.Subject.Field == asked.Field - 1 && assertion.Subject.IsCurve
                && assertion.Values is [{ IsZero: true }]
            select OfExtreme(assertion with { Subject = asked!, Values = [], Range = assertion.Subject.Where }, []).First();
        return candidates.Concat(unlabelled).Concat(ofPlace).Where(answer => answer?.Outcome < Outcome.Wrong)
            .MinBy(answer => answer!.Outcome);
    }

    /// <summary>The last value of an assertion, judged as if it had no label.</summary>
    private Assessment? AsAnswer(Assertion assertion) => Attempt.IfAnswerable(
        () => links.Judge(
            assertion with { Subject = asked!, Name = null, Values = [assertion.Values.FindLast(side => !side.IsName)!], X = null })
                .FirstOrDefault()).Value;

    /// <summary>The verdict on a claim that gives something other than what was asked.</summary>
    private Assessment NotWhatWasAsked(List<Assertion> assertions, List<Assessment> all)
    {
        var last = assertions.FindLast(assertion => assertion.Values.Exists(side => !side.IsName) && all.Count > 0) ?? throw NoValue();
        var given = last.Subject;
        var answer = AsAnswer(last)
            ?? new(asked!, judge.Judge(asked!.IsCurve ? asked.MovedTo(asked.From) : asked, 0) with { Outcome = Outcome.Wrong });
        var (isTrue, isOtherKind) = (all.TrueForAll(assessment => assessment.Outcome != Outcome.Wrong), given.Quantity != asked!.Quantity);
        if (answer.Outcome == Outcome.Wrong
            ? isTrue && asked.IsCurve && !isOtherKind && !given.IsCurve
            : isTrue || (isOtherKind && last.Name?.Value is Label { Derivative: 0 } && given.Where is not null))
        {
            throw new FormulaException(claim.Text, 0, $"it gives {given.Subject}, but {asked.Subject} is asked for.");
        }

        var cause = !isOtherKind && given.At is not null && asked.At is not null && !places.AreSame(given.From, asked.From)
            ? Cause.OtherPlace
            : (Cause?)null;
        var objection = new Objection($"the claim gives {given.Subject}, which is not what is asked for.", cause);
        return isTrue || (isOtherKind && answer.Outcome == Outcome.Wrong) ? answer with { Objection = objection, Reading = null } : answer;
    }

    private void NoteRegionsLeftOut(List<Assessment> all)
    {
        var curves = all.Where(assessment => assessment is { IsAnswer: true, Query.IsCurve: true })
            .Select(assessment => assessment.Query).Distinct();
        foreach (var ofQuantity in curves.GroupBy(curve => curve.Quantity))
        {
            var whole = asked ?? ofQuantity.First() with { Where = new(0, judge.Beam.Model.Length) };
            var pieces = ofQuantity.ToList();
            PositionOrder.Sort(pieces, piece => piece.From, (a, b) => places.Order(a, b));
            var reached = whole.From;
            foreach (var (from, to) in pieces.Select(piece => (piece.From, piece.To)).Append((whole.To, whole.To)))
            {
                if (places.Order(reached, from) < 0 && places.Order(reached, whole.To) < 0)
                {
                    places.NotChecked.Add((whole with { Where = new(reached, from) }).Describe(judge.Beam.Model.Wording.Place));
                }

                reached = places.Order(to, reached) >= 0 ? to : reached;
            }
        }
    }
}
