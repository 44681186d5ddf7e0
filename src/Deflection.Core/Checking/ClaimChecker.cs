namespace Deflection.Core;

/// <summary>Gives the verdict on each claim about one beam, in order, so that a later one can be traced to an earlier error.</summary>
internal sealed class ClaimChecker
{
    public const double DefaultTolerancePercent = 0.5;

    private const int MostCauses = 2;

    private readonly double tolerancePercent;
    private readonly ValueJudge judge;
    private readonly EarlierErrors earlier;

    public ClaimChecker(SolvedBeam beam, double tolerancePercent)
    {
        if (tolerancePercent is not (>= 0 and < 100))
        {
            throw new InvalidValueException(
                FormattableString.Invariant($"The tolerance is {tolerancePercent} %, but must be from 0 to under 100."));
        }

        this.tolerancePercent = tolerancePercent;
        judge = new(beam, tolerancePercent / 100);
        earlier = new(judge);
    }

    private BeamModel Model => judge.Beam.Model;

    public Verdict Check(ClaimToCheck claim)
    {
        var caveat = claim.StrayLength is { } stray ? CaveatOn(stray, claim with { StrayLength = null }) : "";
        var question = claim.Question();
        if (claim.Answer is { } answer)
        {
            judge.Remember(question, answer);
        }
        else if (judge.HasValues)
        {
            RequireOnBeam(question);
        }

        if (claim.Units != UnitSystem.None && Model.Units == UnitSystem.None)
        {
            throw new DeflectionException("\"units\" needs a problem that has units.");
        }

        if (claim.Value is { } value)
        {
            Assessment only = new(question, judge.Judge(question, value)) { Objection = claim.Objection };
            return Conclude(question, [only], claim.Units, UnitSystem.None, caveat);
        }

        var (text, vocabulary) = WithDefinitions(claim.Text, question);
        claim = claim with { Text = text };
        var statements = ParseInBestSense(claim, vocabulary);
        var units = statements.SelectMany(statement => statement.Expressions).SelectMany(side => side.Value.Nodes).OfType<UnitSyntax>();
        var written = Model.Units == UnitSystem.None ? null : units.Select(unit => unit.Unit).FirstOrDefault(unit => !unit.IsAngle);
        var assessments = Assess(claim.Text, vocabulary, statements, claim.Units);
        var shown = written?.IsCustomary switch { null => claim.Units, true => UnitSystem.UsCustomary, false => UnitSystem.Metric };
        var mayLackUnits = shown == UnitSystem.None && Model.Units != UnitSystem.None && OutcomeOf(assessments) == Outcome.Wrong;
        var holdsInOtherUnits = mayLackUnits
            && Attempt.Of(() => Assess(claim.Text, vocabulary, statements, Model.Units), out _) is { } other
            && OutcomeOf(other) != Outcome.Wrong;
        var hint = holdsInOtherUnits
            ? $"It would hold in {UnitConversion.InWords(Model.Units)}: give it a unit{claim.UnitAdvice(Model.Units)}."
            : "";
        return Conclude(question, assessments, written is null ? claim.Units : UnitSystem.None, shown, $"{hint} {caveat}".Trim());
    }

    /// <summary>The right answer, and its number where the values give one.</summary>
    public (Formula? Formula, double? Number) Answer(ClaimToCheck claim, Verdict? verdict)
    {
        var formula = verdict?.Expected.Formula ?? Attempt.Of(() => judge.Answer(claim.Question()), out _);
        var atValues = Attempt.Of(
            () => verdict?.OtherOfTie is { } tie ? judge.Numbers.Apply(tie) : judge.AtValues(claim.Question(), 0).Expected, out _);
        var isOneNumber = atValues is { IsConstant: true } && claim.Question() is not CurveQuestion;
        var number = isOneNumber ? new PreciseEvaluator().TryEvaluate(atValues!)?.ToDouble() : null;
        return (formula, number is { } finite && double.IsFinite(finite) ? finite : null);
    }

    /// <summary>The values must not put a place off the beam, although a longer beam has a formula for it.</summary>
    private void RequireOnBeam(Question question)
    {
        foreach (var place in question.Places)
        {
            ValueRules.RequireAllowed(ImpliedAssumptions.WithPosition(judge.Beam.Assumptions, Model.Length, place), Model.Values);
        }
    }

    /// <summary>What to add to the verdict on a claim whose L is taken for any place.</summary>
    /// <exception cref="InvalidValueException">It has no verdict then, or is wrong only because L is not the length.</exception>
    private string CaveatOn(Symbol stray, ClaimToCheck claim)
    {
        // A checker of its own keeps a trial from counting as an earlier error.
        Verdict? Trial(ClaimToCheck tried) => Attempt.Of(() => new ClaimChecker(judge.Beam, tolerancePercent).Check(tried), out _);
        Formula AtLength(Formula formula) => Substitution.Replace(formula, stray, Model.Length);
        bool HoldsAtLength(Verdict wrong) =>
            Trial(claim with { Question = () => claim.Question().Map(AtLength) }) is { Passes: true }
            || Attempt.Of(() => AtLength(wrong.Claim.Formula - wrong.Expected.Formula), out _) is { IsZero: true };

        var unit = Model.Units != UnitSystem.None && Model.Length.IsConstant ? $" {UnitConversion.LengthUnit(Model.Units)}" : "";
        var length = ImpliedAssumptions.Text(UnitConversion.To(Model.Units, Model).Position(Model.Length)) + unit;
        return Trial(claim) switch
        {
            { Passes: true } => "",
            { } wrong when !HoldsAtLength(wrong) => $"The beam has no {stray}, so that is taken for any place; its length is {length}.",
            _ => throw new InvalidValueException($"its place holds {stray}, which the beam does not have. The beam's length is {length}."),
        };
    }

    /// <summary>
    /// A claim without the names that it defines at its end. A symbol or a result is not such a name, and is judged as usual.
    /// </summary>
    private (string Text, Vocabulary Vocabulary) WithDefinitions(string text, Question question)
    {
        var plain = new Vocabulary(judge.Beam, question, []);
        var clause = WhereClause.Of(text);
        var names = clause.Definitions.Select(definition => definition.Name).ToList();
        bool IsTaken(Symbol name) =>
            plain.Symbols.Contains(name.Name) || Label.Recognise(name.Name, 0) is { IsFirm: true } or { Point: not null };

        if (names.Count == 0 || names.Exists(name => !plain.Abbreviations.ContainsKey(name) && IsTaken(name)))
        {
            return (text, plain);
        }

        var vocabulary = new Vocabulary(judge.Beam, question, names);
        foreach (var (name, meaning) in clause.Definitions)
        {
            vocabulary.Abbreviations[name] = Meaning(meaning, vocabulary);
        }

        return (clause.Body, vocabulary);
    }

    /// <summary>On a beam with the symbol N, "500 N" is a product, unless it is only right as a quantity.</summary>
    private List<Statement> ParseInBestSense(ClaimToCheck claim, Vocabulary vocabulary)
    {
        List<Statement> Parse(bool inOtherSense)
        {
            vocabulary.TakesOtherSense = inOtherSense;
            return ClaimParser.Parse(claim.Text, vocabulary);
        }

        Outcome OutcomeIn(bool otherSense) =>
            Attempt.Of(() => Assess(claim.Text, vocabulary, Parse(otherSense), claim.Units), out _) is { } all
                ? OutcomeOf(all)
                : Outcome.Wrong;

        var usual = Attempt.Of(() => Parse(inOtherSense: false), out _);
        return usual is not null && !vocabulary.HasMetTwoSenses
            ? usual
            : Parse(inOtherSense: vocabulary.HasMetTwoSenses && OutcomeIn(otherSense: true) < OutcomeIn(otherSense: false));
    }

    /// <summary>The formula that a claim gives a name to. The plainest reading of each divisor is taken.</summary>
    private Formula Meaning(string text, Vocabulary vocabulary)
    {
        FormulaException Fault() => new(text, 0, "a name can only be defined as a formula in the beam's symbols.");

        var builder =
            new ClaimBuilder(text, vocabulary, _ => throw Fault(), UnitConversion.To(UnitSystem.None, Model), Interpretation.Plain);
        return ClaimParser.Parse(text, vocabulary) is [{ Sides: [{ Unit: null } only], Places: [], Range: null }]
            ? builder.Number(only)
            : throw Fault();
    }

    /// <summary>A rounded remark after an exact value takes nothing from it.</summary>
    private static Outcome OutcomeOf(Assessment assessment, List<Assessment> all) =>
        assessment is { IsRemark: true, Outcome: Outcome.Close } && all.Exists(other => !other.IsRemark)
            ? Outcome.Correct
            : assessment.Outcome;

    private static Outcome OutcomeOf(List<Assessment> all) => all.Max(assessment => OutcomeOf(assessment, all));

    /// <summary>The first link that is wrong; else the last that is close; else the last that gives the answer.</summary>
    private static Assessment Deciding(List<Assessment> all)
    {
        var outcome = OutcomeOf(all);
        var candidates = all.FindAll(assessment => assessment.Outcome == outcome && OutcomeOf(assessment, all) == outcome);
        var ordered = outcome == Outcome.Wrong ? candidates : Enumerable.Reverse(candidates);
        return ordered.OrderBy(assessment => !assessment.IsAnswer).First();
    }

    /// <summary>The assessments under the lettering that suits the claim best.</summary>
    private List<Assessment> Assess(string text, Vocabulary vocabulary, List<Statement> statements, UnitSystem bareUnits)
    {
        List<Assessment>? best = null;
        FormulaException? firstFault = null;
        var isAwayFromSupports = vocabulary.Question is ValueQuestion value && !Letterings.SupportPlaces(judge.Beam).Contains(value.At);
        var ofSupports = StatementJudge.LabelsOf(statements)
            .Where(label => !isAwayFromSupports || label.IsReference || !label.Fits(vocabulary.Question));
        foreach (var lettering in Letterings.Of(judge.Beam, ofSupports.Select(label => label.Point).OfType<char>()))
        {
            var statementJudge = new StatementJudge(text, vocabulary, judge, statements, lettering, bareUnits);
            try
            {
                var assessments = WithLettering(statementJudge.Judge(), statementJudge.Meanings.Lettered);
                best = best is null || OutcomeOf(assessments) < OutcomeOf(best) ? assessments : best;
                if (OutcomeOf(best) == Outcome.Correct || statementJudge.Meanings.Lettered.Count == 0)
                {
                    break;
                }
            }
            catch (FormulaException fault)
            {
                firstFault ??= fault;
            }
        }

        return best ?? throw firstFault!;
    }

    private List<Assessment> WithLettering(List<Assessment> assessments, IReadOnlyDictionary<string, Question> lettered)
    {
        string Subject(Question question) => question.Map(UnitConversion.To(Model.Units, question.MarkedOn(Model)).Position).Subject;

        var meanings = string.Join(", ", lettered.Select(label => $"{label.Key} for {Subject(label.Value)}"));
        return lettered.Count == 0
            ? assessments
            : assessments.ConvertAll(assessment => assessment with { Reading = $"{assessment.Reading} It takes {meanings}.".TrimStart() });
    }

    /// <param name="asked">The claim's own question.</param>
    /// <param name="assessments">All links of the claim.</param>
    /// <param name="reported">The units of the verdict's formulas.</param>
    /// <param name="shown">The units of its message.</param>
    /// <param name="hint">What to end on.</param>
    private Verdict Conclude(Question asked, List<Assessment> assessments, UnitSystem reported, UnitSystem shown, string hint)
    {
        var deciding = Deciding(assessments);
        var marked = asked.MarkedOn(Model);
        var conversion = UnitConversion.To(shown, marked);
        var writer = new VerdictWriter(deciding, conversion);
        var isWrong = deciding.Outcome == Outcome.Wrong;
        var causes = isWrong ? Causes(deciding, conversion) : [];
        var error = isWrong ? SizeOfError(deciding) : deciding.Worst.Error;
        var hasSeveralLinks = assessments.Count(assessment => assessment.Question is not PlaceQuestion) > 1;
        List<string?> sentences =
        [
            deciding.Outcome switch
            {
                Outcome.Correct => writer.Correct(),
                Outcome.Close => writer.Close(),
                _ => writer.Wrong(error, causes.Exists(cause => cause.Cause == Cause.Dimension)),
            },
            isWrong && hasSeveralLinks && deciding.Quote is not null && deciding.Objection is null
                ? $"The slip is in \"{deciding.Quote}\"."
                : null,
            .. assessments.Prepend(deciding).Where(other => other == deciding || !isWrong).Select(other => other.Reading).Distinct(),
            .. causes.Select((cause, i) =>
                (i > 0 && cause.Cause != Cause.OppositeSign && causes[0].Cause != Cause.FollowsEarlierError ? "Or: " : "") + cause.Advice),
            Model.Units == UnitSystem.None ? null : $"Numbers are in {UnitConversion.InWords(shown)}.",
            hint,
        ];

        var answer = (deciding.IsAnswer ? deciding : assessments.FindLast(assessment => assessment.IsAnswer)!).Worst;
        Expr Reported(Formula formula) => new(UnitConversion.To(reported, marked).Restate(formula, answer.Question.Dimension));

        var message = string.Join(' ', sentences.Where(sentence => !string.IsNullOrEmpty(sentence)));
        return new(
            deciding.Outcome,
            [.. causes.Select(cause => cause.Cause)],
            Reported(answer.Expected),
            Reported(answer.Claim),
            100 * error,
            message)
        {
            OtherOfTie = answer.IsOtherOfTie ? answer.Expected : null,
        };
    }

    private List<(Cause Cause, string Advice)> Causes(Assessment wrong, UnitConversion shown)
    {
        if (wrong.Objection is { } objection)
        {
            return objection.Cause is { } cause ? [(cause, "")] : [];
        }

        if (wrong.Worst.Strangers.Count > 0)
        {
            return wrong.Worst.Strangers.All(Symbol.X.Equals) ? [] : [(Cause.UnknownSymbol, "")];
        }

        // The known slips are those of Macaulay's method.
        if (Model.IsCoupled || wrong.Question is CriticalQuestion or EnvelopeQuestion || wrong.Question.Field.IsStress())
        {
            return [];
        }

        var diagnosis = new Diagnosis(wrong, shown);
        var causes = diagnosis.Find();
        if (!wrong.Worst.Claim.IsZero && earlier.SourceOf(wrong) is { } source)
        {
            var advice = $"It follows rightly from the earlier wrong claim on {source.Map(shown.Position).Subject}: mend that first.";
            causes.Insert(0, (Cause.FollowsEarlierError, advice));
        }

        earlier.Add(wrong, diagnosis.Likeliest);
        return [.. causes.Take(MostCauses)];
    }

    /// <summary>The relative error, for all values of the symbols or else for those that the beam has.</summary>
    private double? SizeOfError(Assessment wrong)
    {
        static double? Of(Finding? finding) => finding?.Comparison.SizeOfError(finding.Claim, finding.Expected);

        var worst = wrong.Worst;
        if (wrong.Objection is not null || worst.Strangers.Count > 0)
        {
            return null;
        }

        var size = Of(worst) ?? (judge.HasValues && !worst.IsAtValues
            ? Of(Attempt.Of(() => judge.AtValues(worst.Question, worst.Claim), out _))
            : null);

        // A wrong formula may meet the answer at the values by chance.
        return size == 0 ? null : size;
    }
}
