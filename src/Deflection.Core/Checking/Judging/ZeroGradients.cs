namespace Deflection.Core.Checking;

/// <summary>
/// The statements such as "V = 0" that say why a curve is largest at a place. People say so even where the shear jumps through zero.
/// </summary>
internal sealed class ZeroGradients(string text, ValueJudge judge, Question asked, List<Statement> statements)
{
    private static readonly Expression Zero = new(new Syntax.Number(0, 0), "0");

    private readonly List<Statement> reasons = Find(asked, statements);

    /// <summary>The claim without them, but with their places.</summary>
    public List<Statement> Rest => statements.ConvertAll(WithoutReason).FindAll(statement => statement.Expressions.Any());

    private Field Gradient => asked.Field - 1;

    /// <summary>The results alone, where there are several of them or of the zero gradient's places; otherwise null.</summary>
    public List<Statement>? ResultsWhereUnclear()
    {
        if (reasons.Count == 0)
        {
            return null;
        }

        var rest = Rest;
        var results = rest.FindAll(statement => statement.Sides.Count > 0);
        var lonePlaces = rest.Where(statement => statement.Sides.Count == 0).Sum(statement => statement.Places.Count);
        var named = results.Count(statement => statement.Labels.Any(label => label.Fits(asked)));
        return lonePlaces > 0 && (named > 1 || lonePlaces > 1) ? results : null;
    }

    /// <summary>What is wrong with them at the place of the value, or the place, that the rest of the claim has rightly given.</summary>
    /// <param name="others">The assessments of the rest.</param>
    /// <param name="links">Reads and judges the expressions.</param>
    /// <param name="unit">A unit of the claim, whose system x is in.</param>
    public List<Assessment> Faults(List<Assessment> others, LinkJudge links, UnitSyntax? unit)
    {
        var right = others.FindAll(other =>
            other.Outcome != Outcome.Wrong && other.Question.GetType() == asked.GetType() && other.Question.Field == asked.Field);
        var given = right.FindLast(other => other.Question is MaximumQuestion { AsksPlace: true })
            ?? right.FindLast(other => other.IsAnswer);
        if (reasons.Count == 0 || given?.Worst is not { } finding)
        {
            return [];
        }

        Assessment Judge(Expression side, Formula x)
        {
            var gradient = new ValueQuestion(Gradient, x, x.Equals((finding.Question as MaximumQuestion)?.To) ? Side.Left : null);
            return links.Judge(new(gradient, null, side) { SharedUnit = unit }, gradient, x)! with { IsAnswer = false };
        }

        // Where a coefficient or the place is rounded, the root is beside the place.
        bool HasRootNear(Expression side, Formula x)
        {
            Formula? Beside(double part) => Attempt.IfAnswerable(() => Judge(side, x * Expr.Of(1 + part)).Worst).Value is { } near
                ? (side == Zero ? near.Expected : near.Claim)
                : null;

            return Beside(-judge.Tolerance) is { } before && Beside(judge.Tolerance) is { IsZero: false } after
                && judge.Beam.Assumptions.Sign(before / after) < 0;
        }

        return
        [
            .. from reason in reasons
               let places = asked is ValueQuestion ? reason.Places.ConvertAll(place => links.Places(place, unit)[0]) : []
               from at in places.DefaultIfEmpty(PlaceOf(finding))
               from side in reason.Sides.Where(side => side.IsValue).SkipLast(1).Concat(MayPassThroughZero(finding, at) ? [] : [Zero])
               let assessment = Judge(side, at)
               where assessment.Outcome == Outcome.Wrong && !HasRootNear(side, at)
               select assessment,
        ];
    }

    /// <summary>Refuses a statement that only seems wrong. In "V = 0: 10x = 30, x = 3, M = 45", the 30 is not meant as a moment.</summary>
    public void RefuseWorking(Statement statement, List<Link> chain, List<Label> asides, ClaimedPlaces locations)
    {
        if (reasons.Count == 0 || asked is MaximumQuestion { AsksPlace: true })
        {
            return;
        }

        if (statement.Sides.Count == 0)
        {
            RefuseOtherExtreme(asides);
            RefuseBoundaryCondition(statement, locations);
            return;
        }

        var isPlacedAnswer = statement.Places.Count > 0 && chain is [{ Name: not null } link, ..] && link.Subject == asked;
        var isUnnamed = !statement.Sides.Exists(side => side.IsName) && Rest.Exists(other => other.Sides.Exists(side => side.IsName));
        if (isUnnamed || (statement.Sides.Exists(side => side.Value.HoldsX) && !isPlacedAnswer))
        {
            throw new FormulaException(
                text,
                statement.Sides[0].Value.Position,
                "this step of the working is not understood. Give the place and the value, as in V = 0 at x = 3, M = 45.");
        }
    }

    /// <summary>Refuses a reason that fails for the answer, where the claim gives a second extreme.</summary>
    public void RefuseOtherExtreme(List<Label> asides)
    {
        if (asides.Find(label => label.IsOfExtreme) is { } other)
        {
            throw new FormulaException(
                text, other.Position, $"the zero gradient could be that of {other.Text} or of the answer. Give each value its place.");
        }
    }

    /// <summary>In "V = 0 at x = 2, M = 12", the value may be meant for x = 2. One at a support is a boundary condition.</summary>
    public void RefuseOtherPlace(ClaimedPlaces locations)
    {
        bool IsPlaced(Statement statement) => statement.Sides.Count > 0
            && (statement.Places.Count > 0 || statement.Labels.Any(label => label.At is not null));

        if (reasons.Count == 0 || asked is not ValueQuestion value || Rest.Exists(IsPlaced))
        {
            return;
        }

        var plain = Letterings.SupportPlaces(judge.Beam).Prepend(value.At).ToList();
        var other = reasons.SelectMany(reason => reason.Places).FirstOrDefault(place => !plain.Exists(at => locations.IsAt(place, at)));
        if (other is not null)
        {
            throw new FormulaException(
                text, other.Value.Position, "the zero gradient is not at the place that is asked about. Give the value its own place.");
        }
    }

    /// <summary>Each "V = 0", and an equation in x that follows one, as in "V = 0: 8 - 2x = 0".</summary>
    private static List<Statement> Find(Question asked, List<Statement> statements)
    {
        var found = new List<Statement>();
        var mayHaveReasons = asked is (MaximumQuestion or ValueQuestion) and { Field: > Field.Shear and <= Field.Deflection };
        for (var i = 0; i < statements.Count && mayHaveReasons; i++)
        {
            if (statements[i].Sides is not [var first, .., { Value: Syntax.Number { Value.IsZero: true } }]
                || !statements[i].Sides.Skip(1).All(side => side.IsValue))
            {
                continue;
            }

            var namesGradient = first.Value is Label or Syntax.Product
                && first.Labels.ToList() is [{ Tag: "", At: null } label] && label.Field == asked.Field - 1;
            var spellsItOut = i > 0 && found.Contains(statements[i - 1]) && first.IsValue && first.Value.HoldsX;
            var isCurve = asked is ValueQuestion && statements[i].Range is not null;
            found.AddRange((namesGradient || spellsItOut) && !isCurve ? [statements[i]] : []);
        }

        return found;
    }

    /// <summary>In "y' = 0 at x = 0, y_max = ...", the wall is not meant as the place of the largest value.</summary>
    private void RefuseBoundaryCondition(Statement statement, ClaimedPlaces locations)
    {
        bool IsLevelSupport(Expression place) => Letterings.SupportPlaces(judge.Beam)
            .Any(at => locations.IsAt(place, at) && judge.Answer(new ValueQuestion(Gradient, at, null)).IsZero);

        if (asked is MaximumQuestion && statement.Places.Find(IsLevelSupport) is { } support)
        {
            throw new FormulaException(
                text, support.Value.Position, "this is not the place of the largest value. Write a boundary condition as in y'(0) = 0.");
        }
    }

    /// <summary>Of a tie, the place that has the claimed value, and is inside if one is.</summary>
    private Formula PlaceOf(Finding finding) => finding.Question switch
    {
        MaximumQuestion { AsksPlace: true } => finding.Expected,
        MaximumQuestion largest => judge.Ties(finding.Beam, largest)
            .OrderBy(tie => (!tie.Value.Equals(finding.Expected), largest.Places.Contains(tie.At))).First().At,
        _ => finding.Question.Places[0],
    };

    private bool MayPassThroughZero(Finding finding, Formula at)
    {
        var beam = finding.Beam;
        if (!beam.Ordered.Boundaries.Contains(at))
        {
            // A largest value inside a region is at a turning point.
            return finding.Question is MaximumQuestion largest && !largest.Places.Contains(at);
        }

        var left = new ValueQuestion(Gradient, at, Side.Left).Ask(beam);
        var right = new ValueQuestion(Gradient, at, Side.Right).Ask(beam);
        return left.IsZero || right.IsZero || beam.Assumptions.Sign(left / right) is not > 0;
    }

    private Statement WithoutReason(Statement statement)
    {
        if (!reasons.Contains(statement))
        {
            return statement;
        }

        var rest = new Statement { Range = statement.Range, IsHeaded = statement.IsHeaded };
        rest.Places.AddRange(statement.Places);
        return rest;
    }
}
