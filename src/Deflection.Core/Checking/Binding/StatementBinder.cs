namespace Deflection.Core.Checking;

/// <summary>The second stage: turns the statements of a claim into assertions on queries. It knows the question, but no answer.</summary>
internal sealed class StatementBinder
{
    private readonly ParsedClaim claim;
    private readonly Vocabulary vocabulary;
    private readonly SolvedBeam beam;
    private readonly MarkingPolicy policy;
    private readonly LabelBinder labels;
    private readonly List<Statement> crossings = [];

    public StatementBinder(ParsedClaim claim, Vocabulary vocabulary, SolvedBeam beam, MarkingPolicy policy, UnitSystem bareUnits)
    {
        (this.claim, this.vocabulary, this.beam, this.policy) = (claim, vocabulary, beam, policy);
        claim.Definitions.ForEach(definition => vocabulary.Abbreviations[definition.Name] = Defined(definition.Meaning));
        claim.Statements.ForEach(statement => LooseLabels.Settle(statement.Sides, Asked));
        Places = new(claim, vocabulary, beam, policy.TolerancePercent / 100, bareUnits);
        labels = new(claim, vocabulary, beam, Places);
    }

    public PlaceBinder Places { get; }

    private Query? Asked => vocabulary.Asked;

    /// <summary>The query that a label alone names.</summary>
    public Query OnlyLabel()
    {
        var query = claim is { Statements: [{ Sides: [{ Value: Label label }] } statement], Definitions: [] }
            ? labels.Of(label, statement, Here(statement)).Result
            : throw new FormulaException(claim.Text, 0, "one label is expected, such as R_A, M(x), δ_C, θ(L/2) or y_max.");
        return Places.IsAmbiguous ? throw new FormulaException(claim.Text, 0, "this beam has several such places. Name the point.") : query;
    }

    public Meaning MeaningOf(Label label, Statement statement) => labels.Of(label, statement, Here(statement));

    public List<Assertion> Bind()
    {
        if (beam.Model.IsStandIn && claim.Statements.SelectMany(each => each.Expressions.Except(each.Sides)).FirstOrDefault() is { } place)
        {
            throw claim.Error(place.Value, "on a frame, the label says where a result is, as in δ_C or M_BC(2).");
        }

        // A place in symbols that the beam lacks is judged as the answer, whose verdict names them.
        var written = claim.Statements.SelectMany(statement => statement.Expressions.Except(statement.Sides));
        if (Asked is not null && written.FirstOrDefault(Places.HoldsUnknownName) is { } unknown)
        {
            return [new(Asked, null, [unknown], _ => throw new InvalidOperationException())];
        }

        FindCrossings();
        ShareHeadings();
        var (assertions, hasUnits) = (new List<Assertion>(), claim.Units.Any());
        Statement? named = null;
        foreach (var statement in claim.Statements)
        {
            // The rows of a piecewise formula go on under the name of the first.
            named = statement.Names.Any() && !crossings.Contains(statement) ? statement : named;
            assertions.AddRange(crossings.Contains(statement) ? Crossing(statement) : Bind(statement, named ?? statement, hasUnits));
        }

        return assertions;
    }

    /// <summary>The formula that a claim gives a name to. The plainest reading of each divisor is taken.</summary>
    private Formula Defined(Expression meaning)
    {
        FormulaException Fault() => claim.Error(meaning.Value, "a name can only be defined as a formula in the beam's symbols.");
        var builder = new ClaimBuilder(claim.Text, vocabulary,
            _ => throw Fault(), UnitConversion.To(UnitSystem.None, beam.Model), Interpretation.Plain);
        return meaning.Value.Nodes.Any(node => node is UnitSyntax or BracketSyntax) ? throw Fault() : builder.Number(meaning);
    }

    /// <summary>Each "V = 0" that is not the answer, and an equation in x that follows one, as in "V = 0: 8 - 2x = 0".</summary>
    private void FindCrossings()
    {
        foreach (var (statement, i) in claim.Statements.Select((statement, i) => (statement, i)))
        {
            var isOfCurve = statement is { Range: null, Sides: [var first, .., { IsZero: true }] } && first.Value is Label or Syntax.Product
                && first.Labels.ToList() is [{ IsQualified: false, IsOfX: false, Derived: { Site: Site.Along } curve } label]
                && (Asked is null || (!Asked.IsCurve && !label.Fits(Asked) && (curve.Field != Asked.Field || Asked.Where is null)));
            var spellsOut = i > 0 && crossings.Contains(claim.Statements[i - 1])
                && statement is { Sides: [{ Value.HoldsX: true }, _], Range: null };
            crossings.AddRange(isOfCurve || (spellsOut && !statement.Names.Any()) ? [statement] : []);
        }
    }

    private Quantity CurveOf(Statement crossing) =>
        crossings.Take(crossings.IndexOf(crossing) + 1).SelectMany(statement => statement.Names).Last().Derived!;

    /// <summary>
    /// A heading holds until the next, a range for the curve before it too, and the place of "V = 0" for the result beside it.
    /// </summary>
    private void ShareHeadings()
    {
        var all = claim.Statements;
        static bool IsOpen(Statement statement) => statement is { Range: null, Places: [], Sides: [_, ..] }
            && statement.Names.FirstOrDefault() is null or { At: null, Point: "" or [< 'A'], Derived.Site: Site.Along };
        Statement? heading = null;
        for (var i = 0; i < all.Count; i++)
        {
            var (statement, next) = (all[i], all.ElementAtOrDefault(i + 1));
            heading = statement.Range is not null || statement.Places.Count > 0 ? (statement.IsHeaded ? statement : null) : heading;
            var hasBrackets = statement.Sides.SelectMany(side => side.Value.Nodes).Any(node => node is BracketSyntax { MayBeGroup: false });
            if (IsOpen(statement) && !hasBrackets && statement.Names.All(label => label.Extreme == Reduction.None)
                && Asked?.IsCurve != false)
            {
                var isOtherCurve = next is { IsHeaded: false }
                    && next.Names.Select(label => label.Derived).Except(statement.Names.Select(label => label.Derived)).Any();
                statement.Range = heading is null && isOtherCurve ? next!.Range : heading?.Range;
                statement.Places.AddRange(heading?.Places ?? []);
            }
        }

        if (crossings.FindAll(crossing => crossing.Places.Count > 0) is [var placed]
            && Asked is null or { IsExtreme: true, AsksPlace: false }
            && !placed.Places.Exists(place => place.Relation is "and" or ",") && !IsBoundaryCondition(placed))
        {
            var beside = all.SkipWhile(other => other != placed).Concat(Enumerable.Reverse(all))
                .FirstOrDefault(other => !crossings.Contains(other));
            var field = beside?.Names.FirstOrDefault()?.Derived?.Field ?? Asked?.Field;
            beside?.Places.AddRange(IsOpen(beside) && field == CurveOf(placed).Field + 1 ? placed.Places : []);
        }
    }

    private bool IsBoundaryCondition(Statement crossing) => CurveOf(crossing).Field == Field.Slope
        && beam.Model.Supports.Exists(support => support.ResistsRotation && Places.AreSame(support.At, Places.One(crossing.Places[0])));

    private IEnumerable<Assertion> Crossing(Statement statement)
    {
        var written = statement.Places.Count > 0 ? statement.Places : crossings.Find(other => other.Places.Count > 0)?.Places ?? [];
        List<Expression> formulas = statement.Names.Any()
            ? statement.Sides.FindAll(side => !side.IsName && !side.IsZero)
            : [new(new Syntax.Sum(0, [statement.Sides[0].Value, new Syntax.Negation(0, statement.Sides[1].Value)]),
                statement.Sides[0].Text)];
        Meaning MeaningOf(Label label) => labels.Of(label, statement, null);
        foreach (var where in written.Select(place => (Where?)new(Places.One(place))).DefaultIfEmpty())
        {
            yield return new(new(CurveOf(statement), where), null, formulas, MeaningOf) { IsZeroCrossing = true };
        }

        if (Asked is { AsksPlace: true } && CurveOf(statement).Field == Asked.Field - 1)
        {
            yield return new(Asked, null, [], MeaningOf) { Places = Claimed(statement.Places) };
        }
    }

    private List<ClaimedPlace> Claimed(IEnumerable<Expression> places) =>
        [.. places.Select(place => new ClaimedPlace(place, Places.Candidates(place)))];

    private Where? Here(Statement statement) =>
        statement.Range is { } range ? Places.Of(range) : statement.Places is [var first, ..] ? new(Places.One(first)) : null;

    /// <param name="statement">The statement.</param>
    /// <param name="named">The statement whose name it goes under.</param>
    /// <param name="hasUnits">Whether the claim has a unit anywhere.</param>
    private List<Assertion> Bind(Statement statement, Statement named, bool hasUnits)
    {
        Places.HasRounded = false;
        var asksPlace = Asked?.AsksPlace == true;
        if (statement.Sides is [] or [{ IsName: true }] && !(asksPlace && statement.Expressions.Except(statement.Sides).Any()))
        {
            throw claim.Error(statement.Expressions.First().Value, $"'{statement.Expressions.First().Text}' has no value to go with it.");
        }

        // Any name will do for a place that is asked for, as a does in a = L/2.
        var hasOnlyPlaces = statement.Sides.Count == 0 || statement is { Places: [], Range: null };
        if (asksPlace && hasOnlyPlaces && statement.Names.All(label => label.Quantity is null || !(label.IsFirm || label.Fits(Asked!))))
        {
            var range = statement.Range is null ? null : Places.Of(statement.Range);
            var claimed = Claimed(statement.Sides.Where(side => !side.IsName).Concat(statement.Places));
            return [new(Asked!, null, [], _ => throw new InvalidOperationException()) { Places = claimed, Range = range }];
        }

        var isOfExtreme = named.Names.FirstOrDefault() is var first && (first?.Extreme > Reduction.None
            || (Asked?.IsExtreme == true && (first is null || (first.Fits(Asked) && first.Side is null))));
        var here = isOfExtreme && !named.Names.Any(label => label.Side is not null) ? null : Here(statement);
        var main = On(statement, named, here, hasUnits);
        if (main.Subject.IsExtreme)
        {
            var side = statement.Side
                ?? named.Names.Select(label => label.Side).FirstOrDefault(hand => hand is not null && statement.Places.Count > 0);
            var range = statement.Range is null ? null : Places.Of(statement.Range);
            var x = statement.HoldsX && statement.Places is [var place, ..] ? Places.One(place) : null;
            return [main with { Places = Claimed(statement.Places), Range = range, Side = side, X = x }];
        }

        if (main.Subject is { Over: not null, At: null } && (statement.Places.Count > 0 || statement.Range is not null))
        {
            throw claim.Error(statement.Expressions.Last().Value,
                "the place of an envelope's extreme is not checked. Give its value alone.");
        }

        // A further place repeats the statement there, unless it only spells the first again.
        var further = statement.Places.Skip(statement.Range is null ? 1 : 0)
            .Where(place => place.Relation is "and" or "," || statement.Range is not null).ToList();
        var assertions = further.ConvertAll(place => On(statement, named, new(Places.One(place)), hasUnits));
        var hasOwnPlace = main.Subject.At is { } at && here is { To: null } && !Places.AreSame(at, here.From);
        var repeats = Claimed(statement.Places.Except(further).Skip(hasOwnPlace ? 0 : 1));
        var elsewhere =
            from place in statement.Places
            where place.Value is Landmark { IsEvery: true } && main.Subject.At is not null
            from other in Places.Candidates(place)
            where !Places.AreSame(other, main.Subject.From)
            select new Assertion(labels.At(main.Subject.Quantity, new(other), place.Value), null, [.. main.Values.TakeLast(1)],
                main.MeaningOf)
            {
                // People say so of a reaction with its sign, and of anything else by its size.
                MayHaveOtherSign = main.Subject is not { IsReaction: true, Field: Field.Shear },
            };
        return [main with { Places = main.Subject.At is null ? [] : repeats }, .. assertions, .. elsewhere];
    }

    /// <summary>What a statement says at one place, or on one range.</summary>
    private Assertion On(Statement statement, Statement named, Where? here, bool hasUnits)
    {
        var meanings = new Dictionary<Label, Meaning>(ReferenceEqualityComparer.Instance);
        Meaning MeaningOf(Label label) =>
            meanings.TryGetValue(label, out var known) ? known : meanings[label] = labels.Of(label, statement, here);
        var isOffBeam = here is not null && !(Places.IsOnBeam(here.From) && Places.IsOnBeam(here.To ?? 0)
            && (here.To is null || (!here.To.Equals(here.From) && Places.Order(here.From, here.To) <= 0)));
        var lacksSupport = here is { To: null } && Asked?.IsReaction == true
            && named.Names.All(label => label.Fits(Asked) && label.At is null)
            && !beam.Model.Supports.Exists(support => Places.AreSame(support.At, here.From));
        isOffBeam |= lacksSupport;
        var fault = lacksSupport ? "there is no support at its place." : here?.To is null ? "its place is not on the beam."
            : "the range of the claim does not run from left to right on the beam.";
        here = !isOffBeam ? here : Asked is null ? throw claim.Error(statement.Expressions.Last().Value, fault) : null;

        // Beside M_max, the sign before a letter that may be any point says nothing.
        var sides = named.Sides.FindAll(side => side.IsName && !(named.Names.Count() > 1 && side.OnlyLabel is { } label
            && MeaningOf(label) is not null && labels.Renames(label)));
        var all = sides.SelectMany(side => side.Labels.Select(label => (Side: side, MeaningOf(label).Result))).ToList();
        var (name, subject) = all.Count == 0 ? (null, Unnamed(statement, here))
            : all.FirstOrDefault(entry => entry.Result == Asked
                || (Asked?.IsCurve == true && entry.Result.Quantity == Asked.Quantity && entry.Result.IsCurve), all[0]);
        for (var i = 0; i < statement.Sides.Count && !hasUnits && name?.Value is null or Label; i++)
        {
            statement.Sides[i] = InUnitOfPolicy(statement.Sides[i], subject);
        }

        var values = statement.Sides.FindAll(side => !ReferenceEquals(side, name) && (!side.IsName || sides.Contains(side)));
        values.SelectMany(side => side.Labels).ToList().ForEach(label => MeaningOf(label));
        return new(subject, name, values, MeaningOf)
        {
            X = here is { To: null } || name?.Labels.Any(label => label.At is not null) == true ? subject.At : null,
            IsRounded = Places.HasRounded,
            MayHaveOtherSign = !policy.LargestNeedsSign && subject.Reduction == Reduction.Largest
                && values.TrueForAll(side => side.Direction is null && !side.StartsWithMinus),
            Fault = isOffBeam ? fault : null,
        };
    }

    private Query Unnamed(Statement statement, Where? here)
    {
        var part = statement.Expressions.First().Value;
        var asked = Asked
            ?? throw claim.Error(part,
                "it has no label to say what it is about. Start it with one, as in R_A = ..., δ_C = ... or M(x) = ...");
        var where = here ?? (asked.At is null || statement.Side is null ? null : asked.Where);
        return where is null || asked.Where is null || asked is { Over: not null, At: null }
            ? asked with { AsksPlace = false }
            : labels.At(asked.Quantity, where.To is null ? where with { Side = statement.Side } : where, part);
    }

    private Expression InUnitOfPolicy(Expression side, Query subject)
    {
        bool Serves(Unit unit) => unit.Dimension == subject.Dimension && (!unit.IsAngle || subject.Field == Field.Slope);
        var unit = policy.Units.Count == 0 || side.Value.Nodes.Any(node => node is Label or Syntax.Name { Text: not ("x" or "pi") })
            ? null
            : subject.AsksPlace || subject.IsCurve ? policy.CheckedUnits().FindLast(Serves) : policy.CheckedUnits().Find(Serves);
        return unit is null ? side : side.In(new(side.Value.Position, unit, UnitPhrases.Spell(unit)));
    }
}
