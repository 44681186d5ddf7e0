using System.Globalization;

namespace Deflection.Core;

/// <summary>Judges a claim: first as a formula, and then, if it leaves out symbols that have values, as a number.</summary>
internal sealed class ClaimChecker
{
    public const double DefaultTolerancePercent = 0.5;

    private const int DecimalPlaces = 40;

    private readonly SolvedBeam beam;
    private readonly double tolerance;

    public ClaimChecker(SolvedBeam beam, double tolerancePercent)
    {
        if (tolerancePercent is not (>= 0 and < 100))
        {
            throw new InvalidValueException(
                FormattableString.Invariant($"The tolerance is {tolerancePercent} %, but must be from 0 to under 100."));
        }

        (this.beam, tolerance) = (beam, tolerancePercent / 100);
    }

    /// <param name="question">What the claim answers.</param>
    /// <param name="claim">The claim.</param>
    /// <param name="answer">The exact answer, where it has been found already.</param>
    public Verdict Check(Question question, string claim, Formula? answer = null)
    {
        Verdict Judge(ClaimReader reader) => question is CurveQuestion curve
            ? CheckCurve(curve, reader)
            : Check(
                question,
                reader.Read(_ => throw new FormulaException(claim, 0, "a Macaulay bracket belongs in a curve, not in a value.")),
                answer);

        // Another reading counts only if it makes the claim right; the verdict shows which was taken.
        var readings = ClaimReader.Readings(beam, claim, question.Known(beam).Positive).ToList();
        var usual = Judge(readings[0]);
        return usual.Outcome != Outcome.Wrong ? usual
            : readings.Skip(1).Select(reader => Attempt.Of(() => Judge(reader), out _))
                .FirstOrDefault(verdict => verdict?.Outcome < Outcome.Wrong) ?? usual;
    }

    public Verdict Check(Question question, Formula claim, Formula? answer = null)
    {
        var values = beam.Model.Values;
        Verdict? asFormula = null;
        try
        {
            asFormula = Judge(beam, question, answer ?? question.Ask(beam), claim, "");
        }
        catch (UndecidedException) when (!values.IsEmpty)
        {
            // The values decide it below.
        }

        // Where the values make two places meet, a number belongs to that beam and not to the general one.
        var isNumberAtLimit = !values.IsEmpty && claim.Symbols.All(Symbol.X.Equals) && ValueRules.AreAtLimit(question.Known(beam), values);
        if (asFormula is not null && !isNumberAtLimit
            && (asFormula.Outcome != Outcome.Wrong || !asFormula.Expected.Formula.Symbols.Except(claim.Symbols).Any(values.ContainsKey)))
        {
            return asFormula;
        }

        var (numbers, valued) = (new Substitution(values), beam.Substitute(values));
        var valuedQuestion = question.Map(numbers.Apply);
        if (valuedQuestion is CurveQuestion empty && empty.From.Equals(empty.To))
        {
            return asFormula!;
        }

        var asNumber = Judge(valued, valuedQuestion, valuedQuestion.Ask(valued), numbers.Apply(claim), " at the given values");
        return asFormula is null || asNumber.Outcome != Outcome.Wrong || claim.Symbols.All(Symbol.X.Equals) ? asNumber : asFormula;
    }

    private static string Percent(double fraction) =>
        (100 * fraction).ToString(fraction < 0.1 ? "G2" : "F0", CultureInfo.InvariantCulture) + " %";

    /// <summary>What was evidently typed in decimals is shown in decimals.</summary>
    private static string Show(Formula formula) =>
        !formula.HasAtoms && formula.Factor.Denominator is var below && below > 16 && below.Mod(5) == 0
            && (formula.Factor * ((Rational)10).Pow(DecimalPlaces)).IsInteger
            ? new Expr(formula).ToString(2 * DecimalPlaces)
            : PlainPrinter.Print(formula);

    private static string ShowExact(Formula formula)
    {
        var (exact, rounded) = (formula.IsRational ? Show(formula) : PlainPrinter.Print(formula), new Expr(formula).ToString(5));
        return formula.Size > 2 && !formula.HasAtoms || formula.DependsOn(Symbol.X) || formula.Contains<IsolatedRootAtom>()
            || exact == rounded
            ? exact
            : exact.Length > 200 ? $"about {rounded}"
            : $"{exact}, about {rounded}";
    }

    /// <summary>Judges each region that the interval meets, and reports the first of the worst.</summary>
    private Verdict CheckCurve(CurveQuestion curve, ClaimReader reader)
    {
        var known = beam.WithInterval(curve.From, curve.To);
        int Compare(Formula a, Formula b) => known.Compare(a, b) ?? throw new UndecidedOrderException(a, b);

        List<Formula> cuts =
        [
            .. beam.Between(curve.From, curve.To, known).Select(piece => piece.From)
                .Union(reader.BracketOrigins.Where(origin => Compare(origin, curve.From) > 0 && Compare(origin, curve.To) < 0)),
            curve.To,
        ];
        PositionOrder.Sort(cuts, cut => cut, (a, b) => Compare(a, b));
        var verdicts = cuts.Zip(
            cuts.Skip(1),
            (from, to) => Check(curve with { From = from, To = to }, reader.Read(origin => Compare(origin, from) <= 0))).ToList();
        var worst = verdicts.MaxBy(verdict => (verdict.Outcome, verdict.Outcome == Outcome.Close ? verdict.ErrorPercent : 0))!;
        return worst.Outcome == Outcome.Correct && verdicts.Count > 1
            ? new(
                Outcome.Correct,
                [],
                worst.Expected,
                worst.Claim,
                0,
                $"Correct: that is {curve.Subject}, in each of its {verdicts.Count} regions.")
            : worst;
    }

    private Verdict Judge(SolvedBeam solved, Question question, Formula expected, Formula claim, string condition)
    {
        var known = question.Known(solved);
        var symbols = solved.Model.KnownSymbols().Union(known.Positive).Union(expected.Symbols).ToList();
        var comparison = new Comparison(
            known, [.. symbols.Union(claim.Symbols)], question is CurveQuestion curve ? (curve.From, curve.To) : null, tolerance);
        Verdict Result(
            Outcome outcome,
            double? error,
            string message,
            params IEnumerable<Cause> causes) => new(outcome, [.. causes], new(expected), new(claim), 100 * error, message);

        if (comparison.AreEqual(claim, expected))
        {
            return Result(
                Outcome.Correct,
                0,
                $"Correct: {question.Subject} is {(claim.IsRational ? Show(claim) : PlainPrinter.Print(claim))}{condition}.");
        }

        var truth = $"{question.Subject} is {ShowExact(expected)}{condition}. The claim was read as {Show(claim)}";
        if (claim.Symbols.Except(symbols).Select(symbol => symbol.Name).ToList() is { Count: > 0 } strangers)
        {
            return Result(
                Outcome.Wrong,
                null,
                $"Wrong: {truth}, but {string.Join(", ", strangers)} cannot stand in it. The beam's symbols are: "
                + $"{string.Join(", ", symbols)}.");
        }

        var error = comparison.Error(claim, expected);
        if (error <= tolerance)
        {
            return Result(Outcome.Close, error, $"Close: {truth}, which is off by {Percent(error)}.");
        }

        var diagnosis = new Diagnosis(solved, question, expected, claim, comparison);
        var causes = diagnosis.Find();
        var isMultiple = comparison.Ratio(claim, expected) is not null;
        var advice = string.Concat(
            causes.Select((cause, i) => (i > 0 && cause.Cause != Cause.OppositeSign ? " Or: " : " ") + cause.Advice));
        return Result(
            Outcome.Wrong,
            isMultiple ? error : null,
            $"Wrong: {truth}{(isMultiple && causes.Count == 0 ? $", which is off by {Percent(error)}" : "")}.{diagnosis.Remark()}{advice}",
            causes.Select(cause => cause.Cause));
    }
}
