namespace Deflection.Core.Checking;

/// <summary>
/// Takes each claim about one beam through the four stages, in order, so that a later one can be traced to an earlier error.
/// </summary>
internal sealed class ClaimChecker
{
    private readonly MarkingPolicy policy;
    private readonly ValueJudge judge;
    private readonly EarlierErrors earlier;

    public ClaimChecker(SolvedBeam beam, MarkingPolicy policy)
    {
        ArgumentNullException.ThrowIfNull(policy);
        if (policy.CheckedUnits().Exists(unit => !unit.IsAngle) && beam.Model.Units == UnitSystem.None)
        {
            throw new InvalidValueException("The units of bare answers need a problem that has units.");
        }

        this.policy = policy;
        judge = new(beam, policy.TolerancePercent / 100);
        earlier = new(judge);
    }

    private BeamModel Model => judge.Beam.Model;

    /// <summary>
    /// The query that a label such as δ_C names on a beam, and the label to typeset. A bare place is in the beam's units.
    /// </summary>
    public static (Query Query, Node Name) ReadLabel(string label, SolvedBeam beam)
    {
        ArgumentNullException.ThrowIfNull(label);
        var (parsed, binder, _) =
            new ClaimChecker(beam, MarkingPolicy.Default).Bind(new(() => null, label) { Units = beam.Model.Units }, new());
        return (binder.OnlyLabel(), ClaimReading.NameOf((Label)parsed.Statements[0].Sides[0].Value));
    }

    /// <summary>Whoever answers for a column under -P takes P for a thrust, though the problem may not say so.</summary>
    public Verdict Check(ClaimToCheck claim)
    {
        try
        {
            return InOwnWords(claim, () => Judge(claim));
        }
        catch (UndecidedException) when (OpenAxialLoads() is [_, ..] open)
        {
            var positive = BeamSolver.Solve(judge.Beam.Ordered.Given.Assuming([.. open.Select(Formula.Of)]));
            return new ClaimChecker(positive, policy).Check(claim with { Remark = $"It takes {string.Join(" and ", open)} as positive." });
        }
    }

    /// <summary>The plain reading, after the two stages that see no answer.</summary>
    public ClaimReading Read(ClaimToCheck claim) => InOwnWords(claim, () =>
    {
        var (parsed, binder, _) = Bind(claim, new());
        binder.Bind();
        return new ClaimReading(parsed, Interpretation.Plain);
    });

    /// <summary>The right answer, and its number where the values give one.</summary>
    public (Formula? Formula, double? Number) Answer(ClaimToCheck claim, Verdict? verdict)
    {
        if ((Attempt.IfAnswerable(claim.Query).Value ?? verdict?.Query) is not { } query)
        {
            return default;
        }

        var formula = verdict?.Expected.Formula ?? Attempt.IfAnswerable(() => judge.Answer(query)).Value;
        var atValues = Attempt.IfAnswerable(() =>
            verdict?.OtherOfTie is { } tie ? judge.Numbers.Apply(tie) : judge.AtValues(query, 0).Expected).Value;
        var number = atValues is { IsConstant: true } && !query.IsCurve ? new PreciseEvaluator().TryEvaluate(atValues)?.ToDouble() : null;
        return (formula, number is { } finite && double.IsFinite(finite) ? finite : null);
    }

    /// <summary>The system of the numbers that no unit of the policy serves: places, sums and results over EI.</summary>
    private UnitSystem BareUnits(ClaimToCheck claim) => policy.CheckedUnits() switch
    {
        _ when claim.Units != UnitSystem.None => claim.Units,
        var units when units.Exists(unit => unit.IsCustomary) => UnitSystem.UsCustomary,
        var units => units.Exists(unit => unit.PartOf(Dimension.OfForce) == "kN") ? UnitSystem.Metric : UnitSystem.None,
    };

    private List<Symbol> OpenAxialLoads() =>
    [
        .. Model.Slots().Where(entry =>
            entry.Slot is { IsSizeOfLoad: true, Place.Name: "loads" } && Model.Loads[entry.Slot.Place.Index].IsAxial)
            .SelectMany(entry => entry.Formula.Symbols).Distinct().Except([Symbol.X, .. Model.Values.Keys])
            .Where(symbol => judge.Beam.Assumptions.Sign(Polynomial.Of(symbol)) is null),
    ];

    private T InOwnWords<T>(ClaimToCheck claim, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (FormulaException fault) when (Model.IsInfluenceLine || Model.Units != UnitSystem.None)
        {
            var reason = claim.Query() is { } asked
                ? fault.Reason.Replace(asked.Subject, asked.Describe(Model.Wording.Place), StringComparison.Ordinal)
                : fault.Reason;
            throw new FormulaException(fault.Text, fault.Position, VerdictComposer.Reworded(reason, Model));
        }
    }

    private (ParsedClaim Parsed, StatementBinder Binder, Vocabulary Vocabulary) Bind(ClaimToCheck claim, Forks forks)
    {
        var vocabulary = new Vocabulary(judge.Beam, claim.Query(), forks);
        var parsed = ClaimParser.Parse(claim.Text, vocabulary, policy.DecimalMark);
        return (parsed, new(parsed, vocabulary, judge.Beam, policy, BareUnits(claim)), vocabulary);
    }

    private JudgedReading Decide(ClaimToCheck claim) => FirstReadingThatHolds.Among(forks =>
    {
        var (parsed, binder, vocabulary) = Bind(claim, forks);
        var assertions = binder.Bind();
        if (Model.InfluenceOf is not (null or Field.Moment)
            && parsed.Statements.SelectMany(statement => statement.Sides).Any(side => side.Unit is not null)
            && vocabulary.Asked?.AsksPlace != true)
        {
            throw new FormulaException(claim.Text, 0, "this influence line is not a length. Write it without units, in N and m.");
        }

        var links = new LinkJudge(parsed, judge, new(parsed.Text, vocabulary, judge, BareUnits(claim)));
        var assessments = new ClaimJudge(parsed, vocabulary.Asked, judge, links, binder.Places).Judge(assertions);
        return new(parsed, assessments, forks.Remarks, [.. binder.Places.NotChecked.Distinct()]);
    });

    private Verdict Judge(ClaimToCheck claim)
    {
        var caveat = claim.StrayLength is { } stray ? CaveatOn(stray, claim with { StrayLength = null }) : claim.Remark;
        var asked = claim.Query();
        claim = claim with { Query = () => asked };
        if (claim.Answer is { } answer)
        {
            judge.Remember(asked!, answer);
        }
        else if (judge.HasValues)
        {
            Array.ForEach(asked?.Places ?? [], place => ValueRules.RequireOnBeam(place, Model, Model.Wording));
        }

        if (claim.Units != UnitSystem.None && Model.Units == UnitSystem.None)
        {
            throw new DeflectionException("\"units\" needs a problem that has units.");
        }

        if (claim.Value is { } value)
        {
            Assessment only = new(asked!, judge.Judge(asked!, value)) { Objection = claim.Objection };
            return new VerdictComposer(judge, earlier, [only]).Compose(new(Layout.Default.Of(value)), [caveat], []);
        }

        var judged = Decide(claim);
        var written = Model.Units == UnitSystem.None
            ? null
            : judged.Claim.Units.Select(unit => unit.Unit).FirstOrDefault(unit => !unit.IsAngle);
        var shown = written?.IsCustomary switch { null => BareUnits(claim), true => UnitSystem.UsCustomary, false => UnitSystem.Metric };
        var holdsInOtherUnits = shown == UnitSystem.None && Model.Units != UnitSystem.None && judged.Outcome == Outcome.Wrong
            && Attempt.IfAnswerable(() => Decide(claim with { Units = Model.Units })).Value?.Outcome < Outcome.Wrong;
        var hint = holdsInOtherUnits
            ? $"It would hold in {UnitConversion.InWords(Model.Units)}: give it a unit{claim.UnitAdvice(Model.Units)}."
            : "";
        var composer = new VerdictComposer(judge, earlier,
            judged.Assessments)
        { Reported = written is null ? claim.Units : UnitSystem.None, Shown = shown };
        return composer.Compose(judged.Reading, [.. judged.Remarks, hint, caveat], judged.NotChecked);
    }

    /// <summary>What to add to the verdict on a claim whose L is taken for any place.</summary>
    /// <exception cref="InvalidValueException">It has no verdict then, or is wrong only because L is not the length.</exception>
    private string CaveatOn(Symbol stray, ClaimToCheck claim)
    {
        // A checker of its own keeps a trial from counting as an earlier error.
        Verdict? Trial(ClaimToCheck tried) => Attempt.IfAnswerable(() => new ClaimChecker(judge.Beam, policy).Check(tried)).Value;
        Formula AtLength(Formula formula) => Substitution.Replace(formula, stray, Model.Length);
        bool HoldsAtLength(Verdict wrong) =>
            Trial(claim with { Query = () => claim.Query()!.Map(AtLength) }) is { Passes: true }
            || Attempt.IfAnswerable(() => AtLength(wrong.Claim.Formula - wrong.Expected.Formula)).Value is { IsZero: true };
        var length = Model.Wording.Place(Model.Length);
        return Trial(claim) switch
        {
            { Passes: true } => "",
            { } wrong when !HoldsAtLength(wrong) => $"The beam has no {stray}, so that is taken for any place; its length is {length}.",
            _ => throw new InvalidValueException($"its place holds {stray}, which the beam does not have. The beam's length is {length}."),
        };
    }
}
