namespace Deflection.Core.Checking;

/// <summary>
/// Judges all that the statements of a claim say, under one lettering: each link of each chain, and each place and range.
/// </summary>
internal sealed class StatementJudge
{
    private readonly string text;
    private readonly Question asked;
    private readonly List<Statement> statements;
    private readonly ZeroGradients reasons;
    private readonly LinkJudge links;
    private readonly ClaimedPlaces locations;
    private readonly UnitSyntax? lastUnit;
    private readonly HashSet<Label> placedAnswers = new(ReferenceEqualityComparer.Instance);

    public StatementJudge(
        string text, Vocabulary vocabulary, ValueJudge judge, List<Statement> statements, Lettering lettering, UnitSystem bareUnits)
    {
        this.text = text;
        asked = vocabulary.Question;
        reasons = new(text, judge, asked, statements);
        this.statements = statements = reasons.Rest;
        Meanings = new(text, judge.Beam, asked, LabelsOf(statements), lettering)
        {
            OtherResultLabels = OtherResultLabels.Of(statements, asked, judge, lettering),
        };
        var letters = LabelsOf(statements).Where(label => !label.IsReference).Select(label => label.Point).OfType<char>()
            .Where(point => point is >= 'A' and <= 'H');
        links = new(text, judge, new(text, vocabulary, judge, MeaningOf, bareUnits), asked, [.. letters]);
        lastUnit = statements.SelectMany(statement => statement.Sides).Select(side => side.Unit).LastOrDefault(unit => unit is not null);
        locations = new(judge, links, vocabulary, lastUnit);
    }

    public LabelMeanings Meanings { get; }

    public static List<Label> LabelsOf(IEnumerable<Statement> statements) => [.. statements.SelectMany(statement => statement.Labels)];

    /// <summary>At least one of them is on the answer.</summary>
    public List<Assessment> Judge()
    {
        RefuseSizeBesideExtremes();
        var assessments = new List<Assessment>();
        var chains = Chains();
        var isAboutOtherQuantity = IsAboutOtherQuantity(chains);
        for (var i = 0; i < statements.Count && !isAboutOtherQuantity; i++)
        {
            var ofStatement = Judge(statements[i], chains[i], RangeOf(i, chains));
            if (ofStatement.Exists(assessment => assessment.Outcome == Outcome.Wrong))
            {
                reasons.RefuseWorking(statements[i], chains[i], Meanings.OtherResultLabels, locations);
            }

            assessments.AddRange(ofStatement);
        }

        if (!statements.Exists(statement =>
            statement.Sides.Exists(side => side.IsValue) || (AsksPlace && statement.Expressions.Any(e => e.IsValue))))
        {
            throw new FormulaException(text, 0, "it names results, but gives no value.");
        }

        if (asked is CurveQuestion && statements.Exists(statement => statement is { Sides: [], Range: not null }))
        {
            throw new FormulaException(text, 0, "one of its ranges has no formula. Write a range in one piece, as in 0 < x < a.");
        }

        var faults = reasons.Faults(assessments, links, lastUnit);
        if (faults.Count > 0)
        {
            reasons.RefuseOtherExtreme(Meanings.OtherResultLabels);
        }

        assessments.AddRange(faults);
        if (assessments.TrueForAll(assessment => assessment.Outcome != Outcome.Wrong))
        {
            reasons.RefuseOtherPlace(locations);
        }

        return assessments.Exists(assessment => assessment.IsAnswer) ? assessments : [NotWhatWasAsked(chains, assessments), .. assessments];
    }

    private bool AsksPlace => asked is MaximumQuestion { AsksPlace: true };

    /// <summary>
    /// A curve's range is its own, or that of its heading, or that of the other curve in "V = ..., M = ... for x &lt; a".
    /// </summary>
    private Stretch? RangeOf(int index, List<List<Link>> chains)
    {
        var statement = statements[index];
        var holdsBrackets = statement.Sides.SelectMany(side => side.Value.Nodes).Any(node => node is BracketSyntax { MayBeGroup: false });
        if (statement is not { Range: null, Places: [] } || holdsBrackets || chains[index] is not [{ Subject: CurveQuestion curve }, ..])
        {
            return statement.Range;
        }

        if (statements.Take(index).LastOrDefault(earlier => earlier.Range is not null) is { IsHeaded: true } heading)
        {
            return heading.Range;
        }

        var precedesOtherCurve = chains.ElementAtOrDefault(index + 1) is [{ Subject: CurveQuestion next }, ..] && next != curve;
        return precedesOtherCurve && !statements[index + 1].IsHeaded ? statements[index + 1].Range : null;
    }

    private (Question, Formula, Dimension) MeaningOf(Label label)
    {
        var (factor, kind) = Meanings.Scale(label);
        if (label.At is null || placedAnswers.Contains(label))
        {
            return (placedAnswers.Contains(label) ? asked : Meanings.Of(label), factor, kind);
        }

        Question question = label.Kind == LabelKind.Reaction
            ? new ReactionQuestion(Field.Shear, locations.Place(label.At))
            : new ValueQuestion(Meanings.FieldOf(label), locations.Place(label.At), label.Side == Side.Left ? Side.Left : null);
        return (question, factor, kind);
    }

    /// <summary>
    /// The links of each statement. One without a name goes on from the one before, as the rows of a piecewise formula do.
    /// </summary>
    private List<List<Link>> Chains()
    {
        var chains = new List<List<Link>>();
        (Question Subject, Expression? Name)? previous = null;
        foreach (var statement in statements)
        {
            if (PlacedAnswer(statement) is { } placed)
            {
                placedAnswers.Add(placed);
            }

            var (subject, name) = statement.Sides.Exists(side => side.IsName) || previous is null ? Subject(statement) : previous.Value;
            previous = name is null ? null : (subject, name);
            var sides = statement.Sides;
            sides.ForEach(RequireOneCurve);
            chains.Add(
            [
                .. from i in Enumerable.Range(0, sides.Count)
                   where !ReferenceEquals(sides[i], name) && !OnlyRenames(sides[i], subject)
                   let shared = sides.Skip(i).Concat(sides.Take(i).Reverse()).Select(side => side.Unit)
                       .FirstOrDefault(unit => unit is not null) ?? lastUnit
                   select new Link(subject, name, sides[i]) { SharedUnit = shared },
            ]);
        }

        return chains;
    }

    /// <summary>In M_max = -M_A, M_A is a second name for the answer, and no equation to be solved.</summary>
    private bool OnlyRenames(Expression side, Question subject) =>
        subject is MaximumQuestion && side.IsNegatedLetter && MeaningOf(side.Labels.First()).Item1 == subject;

    /// <summary>The label that names the answer with its place, as in M_max = M(3). In M_max = 2 M(1), it is another value.</summary>
    private Label? PlacedAnswer(Statement statement)
    {
        var labels = statement.Labels.ToList();
        var fitting = labels.Except(Meanings.OtherResultLabels).Where(label => !label.IsReference && label.Fits(asked)).ToList();
        if (fitting.FindAll(label => label.At is not null) is not [var placed])
        {
            return null;
        }

        var isBesideReaction = placed.Kind == LabelKind.Reaction && labels.Count(label => label.Kind == LabelKind.Reaction) > 1;
        var mayBeMultiple = asked is MaximumQuestion or ValueQuestion or ReactionQuestion { Field: Field.Moment };
        var isMultiple = mayBeMultiple && statement.Sides.Exists(side =>
            side.Labels.Contains(placed) && side.IsMultipleOfLabel && fitting.Except(side.Labels).Any());
        return isBesideReaction || isMultiple ? null : placed;
    }

    /// <summary>After both extremes of an envelope, |M|_max is the larger of them, whichever is asked for.</summary>
    private void RefuseSizeBesideExtremes()
    {
        if (asked is not EnvelopeQuestion || LabelsOf(statements).Count(label => label.IsOfExtreme && label.Fits(asked)) <= 2)
        {
            return;
        }

        var size = statements.SelectMany(statement => statement.Sides).FirstOrDefault(side => side.Value is SizeSyntax { Inner: Label });
        if (size is not null)
        {
            throw new FormulaException(text, size.Value.Position, $"{size.Text} is not {asked.Subject}. Give each extreme with its sign.");
        }
    }

    /// <summary>Each region may have its own name for the curve, but M_1 + M_2 is not twice the curve.</summary>
    private void RequireOneCurve(Expression side)
    {
        var names = side.Labels.Where(label => asked is CurveQuestion && !label.IsReference && MeaningOf(label).Item1 == asked);
        if (names.DistinctBy(label => label.Tag).ToList() is [var first, var second, ..])
        {
            throw new FormulaException(text, second.Position, $"{first.Text} and {second.Text} cannot both be {asked.Subject}.");
        }
    }

    /// <summary>What a statement gives, and the side that names it.</summary>
    private (Question Subject, Expression? Name) Subject(Statement statement)
    {
        var names = statement.Sides.FindAll(side => side.IsName);
        if (names.Count == 0)
        {
            // In "wL^2/8 at x = L/2", the place is the answer and the value is checked beside it.
            var isValueAtPlace = AsksPlace && (statement.Places.Count > 0 || statement.Range is not null);
            return (isValueAtPlace ? (MaximumQuestion)asked with { AsksPlace = false } : asked, null);
        }

        var naming = names.Where(side => side.Labels.Any(label => MeaningOf(label).Item1 == asked));
        if (naming.OrderBy(side => asked is MaximumQuestion && side.IsNegatedLetter).FirstOrDefault() is { } name)
        {
            return (asked, name);
        }

        var first = MeaningOf(names[0].Labels.First(label => !label.IsReference)).Item1;
        var areValuesOfAnswer = statements.Count == 1 && first.Field == asked.Field && first is not MaximumQuestion && asked switch
        {
            MaximumQuestion largest => !largest.AsksPlace,
            ValueQuestion value => names.SelectMany(side => side.Labels).Any(label => label.At is { } at && locations.IsAt(at, value.At)),
            ConstantQuestion => first is ValueQuestion { At.IsZero: true },
            _ => false,
        };
        return areValuesOfAnswer ? (asked, null) : (first, names[0]);
    }

    private bool IsAboutOtherQuantity(List<List<Link>> chains) =>
        !(AsksPlace && statements.Exists(statement => statement.Places.Count > 0 || statement.Range is not null))
        && chains.TrueForAll(chain => chain is [{ Subject: var subject }, ..] && subject != asked);

    private List<Assessment> Judge(Statement statement, List<Link> chain, Stretch? range)
    {
        var subject = chain is [var first, ..] ? first.Subject : asked;
        var placed = statement.Labels.FirstOrDefault(placedAnswers.Contains);
        List<Expression> places = [.. statement.Places, .. placed is null ? [] : new[] { placed.At! }];
        var assessments = new List<Assessment>();
        if (locations.RefuseUnknownSymbols(statement, places) is { } refusal)
        {
            return [refusal];
        }

        var side = statement.Side ?? placed?.Side;
        foreach (var target in locations.Targets(subject, places, range, side))
        {
            var judged = chain.Zip(links.JudgeChain(chain, target.Question, target.X), (link, assessment) => (link, Assessment: assessment))
                .Where(pair => pair.Assessment is not null)
                .Select(pair => target.Amend(pair.Assessment!) with { IsAnswer = target.IsAnswer && pair.link.Value.IsValue });
            assessments.AddRange([.. judged, .. target.Place is null ? [] : new[] { target.Place }]);
        }

        if (subject is MaximumQuestion largest)
        {
            var unplaced = statement.Labels.Where(label => label is { At: null, IsReference: false, Kind: not LabelKind.Reaction });
            side ??= unplaced.Where(label => places.Count > 0 || !label.IsLeftOrRight).Select(label => label.NamedSide)
                .FirstOrDefault(hand => hand is not null);
            return
            [
                .. assessments,
                .. locations.OfLargest(largest, chain, assessments, places, statement, side),
                .. AtLonePlace(largest, statement, chain, assessments),
                .. AsHighestOrLowest(largest, statement, chain),
            ];
        }

        var unequal = places.Select(place => locations.Unequal(subject, place)).FirstOrDefault(objection => objection is not null);
        return unequal is null
            ? assessments
            : assessments.ConvertAll(other => other.Outcome == Outcome.Wrong ? other : other with { Objection = unequal });
    }

    /// <summary>In "V = 0 at x = 2, so M_max = 20", the value is that at x = 2, and not the other one of a tie.</summary>
    private IEnumerable<Assessment> AtLonePlace(MaximumQuestion largest, Statement statement, List<Link> chain, List<Assessment> values)
    {
        var lone = statements.Where(other => other.Sides.Count == 0).SelectMany(other => other.Places).ToList();
        var isUnplacedAnswer = largest == asked && !largest.AsksPlace && statement is { HasValue: true, Places: [], Range: null };
        var isOnlyExtreme = !Meanings.OtherResultLabels.Exists(other => other.IsOfExtreme);
        return isUnplacedAnswer && isOnlyExtreme && lone.Count == 1 && locations.RefuseUnknownSymbols(statement, lone) is null
            ? locations.OfLargest(largest, chain, values, lone, statement, side: null).Where(place => place.Outcome == Outcome.Wrong)
            : [];
    }

    /// <summary>Beside M_max, M_min may be the answer, but not with the other sign of a tie. So too M_max beside M_min.</summary>
    private IEnumerable<Assessment> AsHighestOrLowest(MaximumQuestion largest, Statement statement, List<Link> chain)
    {
        var extremes = statement.Labels.Where(label => label.IsOfExtreme && label.Fits(asked)).ToList();
        var isOneOfPair = extremes is [var own] && Meanings.OtherResultLabels.Exists(other => other.IsOfExtreme && other.Tag != own.Tag);
        if (!isOneOfPair || largest != asked || chain.Exists(link => link.NamesSize))
        {
            return [];
        }

        var sensed = largest.Named(extremes[0].IsOfLargest ? 1 : -1);
        return chain.Where(link => link.Value.IsValue && !link.Value.Value.HoldsX)
            .Select(link => links.Judge(link, sensed)! with { IsAnswer = false });
    }

    /// <summary>The verdict on a claim that gives something other than what was asked.</summary>
    private Assessment NotWhatWasAsked(List<List<Link>> chains, List<Assessment> others)
    {
        var link = chains.SelectMany(chain => chain).LastOrDefault(link => link.Value.IsValue)
            ?? throw new FormulaException(text, 0, $"it gives no value for {asked.Subject}.");
        var given = others.Find(other => other.Question is not PlaceQuestion)?.Question ?? link.Subject;
        var asAnswer = Attempt.IfAnswerable(() => links.Judge(new(asked, null, link.Value), asked)).Value
            ?? links.Judge(new(asked, null, new(new Syntax.Number(0, 0), "")), asked)!;
        var isBareLabel = link.Name?.Value is Label { Derivative: 0, At: null } && others.Count == 0;
        var isPointOfCurve = asked is CurveQuestion && given is ValueQuestion && others.Count > 0;
        if ((isBareLabel && asAnswer.Outcome != Outcome.Wrong)
            || (isPointOfCurve && others.TrueForAll(other => other.Outcome != Outcome.Wrong)))
        {
            throw new FormulaException(text, 0, $"it gives {given.Subject}, but {asked.Subject} is asked for.");
        }

        return asAnswer with { Objection = new($"the claim gives {given.Subject}, which is not what is asked for."), Reading = null };
    }
}
