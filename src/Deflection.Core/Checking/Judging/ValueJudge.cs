namespace Deflection.Core.Checking;

/// <summary>Judges one formula: first as a formula, and then, if it leaves out symbols that have values, as a number.</summary>
internal sealed class ValueJudge(SolvedBeam beam, double tolerance)
{
    private const int MostDigits = 40;

    // A double is read to 15 digits, and the few operations that made it may each cost a last bit.
    private const double RoundingOfDouble = 1e-14;

    private readonly Dictionary<(SolvedBeam, Query), (Formula Answer, Comparison Comparison)> asked = [];
    private readonly Dictionary<(SolvedBeam, Query), List<ExtremeValue>> ties = [];

    public SolvedBeam Beam => beam;

    public double Tolerance => tolerance;

    public bool HasValues => !beam.Model.Values.IsEmpty;

    public Substitution Numbers => field ??= new(beam.Model.Values);

    /// <summary>The beam with its values put in.</summary>
    public SolvedBeam Valued => field ??= HasValues ? beam.Substitute(beam.Model.Values) : beam;

    /// <summary>Notes an answer that has been found already.</summary>
    public void Remember(Query question, Formula answer) => asked[(beam, question)] = (answer, ComparisonFor(beam, question, answer));

    /// <summary>The answer as a formula, or at the values where only they decide it.</summary>
    public Formula Answer(Query question) => (AsFormula(question, 0) ?? AtValues(question, 0)).Expected;

    public Finding Judge(Query question, Formula claim)
    {
        var values = beam.Model.Values;
        var asFormula = AsFormula(question, claim);
        var isNumber = claim.Symbols.All(Symbol.X.Equals);
        if (asFormula is not null)
        {
            // Where the values make two places meet, a number belongs to that beam and not to the general one.
            var isNumberAtLimit = HasValues && isNumber && ValueRules.AreAtLimit(asFormula.Comparison.Known, values);
            var leavesOutValues = asFormula.Expected.Symbols.Except(claim.Symbols).Any(values.ContainsKey);
            var isSettled = asFormula.Outcome != Outcome.Wrong || !(leavesOutValues || IsPlacedByValues(question, claim));
            var hasNoLength = HasValues && question.IsCurve && Numbers.Apply(question.To - question.From).IsZero;
            if ((isSettled && !isNumberAtLimit) || hasNoLength || asFormula.UnknownSymbols.Count > 0)
            {
                return asFormula;
            }
        }

        var asNumber = asFormula is null ? AtValues(question, claim) : Attempt.IfAnswerable(() => AtValues(question, claim)).Value;
        return asNumber is not null && (asFormula is null || asNumber.Outcome != Outcome.Wrong || isNumber) ? asNumber : asFormula!;
    }

    /// <summary>Null where the symbols leave it undecided, and the values may decide it.</summary>
    public T? InGeneral<T>(Func<T> judge)
        where T : class
    {
        try
        {
            return judge();
        }
        catch (UndecidedException) when (HasValues)
        {
            return null;
        }
    }

    public Finding AtValues(Query question, Formula claim) =>
        Judge(Valued, question.Map(Numbers.Apply), Numbers.Apply(claim)) with { IsAtValues = true };

    public Comparison ComparisonFor(SolvedBeam solved, Query question, Formula answer)
    {
        var known = question.Known(solved);
        var symbols = solved.Model.KnownSymbols().Union(known.Positive).Union(answer.Symbols).ToList();
        return new(known, symbols, question.IsCurve ? (question.From, question.To) : null, tolerance);
    }

    public List<ExtremeValue> Ties(SolvedBeam solved, Query question)
    {
        var key = (solved, question with { AsksPlace = false, HasLeftmostSign = null });
        return ties.TryGetValue(key, out var found) ? found : ties[key] = question.Ties(solved);
    }

    /// <summary>Judges a claim against one beam, with no values put in.</summary>
    public Finding Judge(SolvedBeam solved, Query question, Formula claim)
    {
        if (!asked.TryGetValue((solved, question), out var known))
        {
            var answer = question.IsExtreme ? AnswerOf(question, Ties(solved, question)[0]) : question.Ask(solved);
            asked[(solved, question)] = known = (answer, ComparisonFor(solved, question, answer));
        }

        var leftmost = new Finding(solved, question, known.Answer, claim, known.Comparison);
        if (claim.Symbols.Except(known.Comparison.Symbols).ToList() is { Count: > 0 } unknown)
        {
            return leftmost with { UnknownSymbols = unknown };
        }

        if (!question.IsExtreme)
        {
            return Compare(leftmost);
        }

        if (question.HasLeftmostSign != false && Compare(leftmost) is { Outcome: Outcome.Correct } correct)
        {
            return correct;
        }

        return RightAnswers(solved, question, claim, known.Comparison.Known).Distinct()
            .Select(answer => Compare(leftmost with { Expected = answer, IsOtherOfTie = !answer.Equals(known.Answer) }))
            .MinBy(finding => (finding.Outcome, finding.Error))!;
    }

    private static Formula AnswerOf(Query question, ExtremeValue extreme) => question.AsksPlace ? extreme.At : extreme.Value;

    /// <summary>An isolated root has no exact spelling, so what we print for it, or more digits, must count.</summary>
    private static bool IsPrintedForm(Formula claim, Formula expected) =>
        expected.Contains<IsolatedRootAtom>()
        && Enumerable.Range(Layout.RootDigits, MostDigits)
            .Any(digits => FormulaParser.Parse(new Expr(expected).ToString(digits)).Equals(claim));

    /// <summary>Null also where the formula is that of a stretch which the values shrink to nothing at a numbered place.</summary>
    private Finding? AsFormula(Query question, Formula claim)
    {
        var general = InGeneral(() => Judge(beam, question, claim));
        var own = general is not null && NumberedPlaces.AreAtLimit(beam, question)
            ? Attempt.IfAnswerable(() => AtValues(question, claim)).Value
            : null;
        return own is null || NumberedPlaces.Agree(beam, general!.Expected, own.Expected) ? general : null;
    }

    /// <summary>Whether a claim in symbols may be about the place that only the values make the one asked about.</summary>
    private bool IsPlacedByValues(Query question, Formula claim) =>
        (HasValues && question.Quantity == Quantities.Position && question.From.IsConstant)
        || NumberedPlaces.AreAtLimit(beam, question)
        || (NumberedPlaces.InProportion(beam, question) is { } scaled
            && Attempt.IfAnswerable(() => Judge(beam, scaled, claim)).Value?.Outcome < Outcome.Wrong);

    private IEnumerable<Formula> RightAnswers(SolvedBeam solved, Query question, Formula claim, Assumptions known)
    {
        var all = Ties(solved, question);
        var chosen = all.FindAll(tie =>
            question.HasLeftmostSign is not { } wanted || wanted == Equality.IsZero(tie.Value - all[0].Value, known));
        foreach (var tie in chosen.Count > 0 ? chosen : all)
        {
            yield return AnswerOf(question, tie);
            if (question.AsksPlace && tie.Until is { } end)
            {
                var isInside = known.Compare(claim, tie.At) >= 0 && known.Compare(claim, end) <= 0;
                yield return isInside ? claim : end;
            }
        }
    }

    private Finding Compare(Finding finding)
    {
        var holds = Equality.Holds(finding.Claim, finding.Expected, finding.Comparison.Known);
        if (holds == true)
        {
            return finding with { Outcome = Outcome.Correct };
        }

        var error = finding.Comparison.Error(finding.Claim, finding.Expected);
        if (error > (finding.Claim.IsRounded ? Math.Max(tolerance, RoundingOfDouble) : tolerance))
        {
            return finding;
        }

        if (holds is null)
        {
            throw new UndecidedException(
                "The claim agrees with the answer wherever they were compared, but the branches of its roots or logarithms "
                + "cannot be listed. Write it more simply, or give values.",
                []);
        }

        var isBeyondOurDigits = error <= ApproximateAtom.RelativeError && finding.Expected.Contains<ApproximateAtom>();
        var isBeyondItsDigits = error <= RoundingOfDouble && finding.Claim.IsRounded;
        return isBeyondOurDigits || isBeyondItsDigits || IsPrintedForm(finding.Claim, finding.Expected)
            ? finding with { Outcome = Outcome.Correct }
            : finding with { Outcome = Outcome.Close, Error = error };
    }
}
