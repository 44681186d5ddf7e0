namespace Deflection.Core.Checking;

/// <summary>Gives the verdict on each claim about one beam, in order, so that a later one can be traced to an earlier error.</summary>
internal sealed class ClaimChecker
{
    public const double DefaultTolerancePercent = 0.5;

    private const int MostCauses = 2;

    private readonly double tolerancePercent;
    private readonly ValueJudge judge;
    private readonly ClaimAssessor assessor;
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
        assessor = new(judge);
        earlier = new(judge);
    }

    private BeamModel Model => judge.Beam.Model;

    public Verdict Check(ClaimToCheck claim)
    {
        try
        {
            return Judge(claim);
        }
        catch (FormulaException fault) when (Model.IsInfluenceLine || Model.Units != UnitSystem.None)
        {
            var asked = claim.Question();
            var reason = fault.Reason.Replace(asked.Subject, asked.Describe(Model.Wording.Place), StringComparison.Ordinal);
            throw new FormulaException(fault.Text, fault.Position, Reworded(reason));
        }
    }

    /// <summary>The right answer, and its number where the values give one.</summary>
    public (Formula? Formula, double? Number) Answer(ClaimToCheck claim, Verdict? verdict)
    {
        var formula = verdict?.Expected.Formula ?? Attempt.IfAnswerable(() => judge.Answer(claim.Question())).Value;
        var atValues = Attempt.IfAnswerable(
            () => verdict?.OtherOfTie is { } tie ? judge.Numbers.Apply(tie) : judge.AtValues(claim.Question(), 0).Expected).Value;
        var isOneNumber = atValues is { IsConstant: true } && claim.Question() is not CurveQuestion;
        var number = isOneNumber ? new PreciseEvaluator().TryEvaluate(atValues!)?.ToDouble() : null;
        return (formula, number is { } finite && double.IsFinite(finite) ? finite : null);
    }

    private Verdict Judge(ClaimToCheck claim)
    {
        var caveat = claim.StrayLength is { } stray ? CaveatOn(stray, claim with { StrayLength = null }) : "";
        var question = claim.Question();
        if (claim.Answer is { } answer)
        {
            judge.Remember(question, answer);
        }
        else if (judge.HasValues)
        {
            Array.ForEach(question.Places, place => ValueRules.RequireOnBeam(place, Model, Model.Wording));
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

        var (text, vocabulary) = assessor.WithDefinitions(claim.Text, question);
        claim = claim with { Text = text };
        var statements = assessor.ParseInBestSense(claim, vocabulary);
        var units = statements.SelectMany(statement => statement.Expressions).SelectMany(side => side.Value.Nodes).OfType<UnitSyntax>();
        var written = Model.Units == UnitSystem.None ? null : units.Select(unit => unit.Unit).FirstOrDefault(unit => !unit.IsAngle);
        if (written is not null && Model.InfluenceOf is not (null or Field.Moment) && question is not MaximumQuestion { AsksPlace: true })
        {
            throw new FormulaException(claim.Text, 0, "this influence line is not a length. Write it without units, in N and m.");
        }

        var assessments = assessor.Assess(claim.Text, vocabulary, statements, claim.Units);
        var shown = written?.IsCustomary switch { null => claim.Units, true => UnitSystem.UsCustomary, false => UnitSystem.Metric };
        var mayLackUnits = shown == UnitSystem.None && Model.Units != UnitSystem.None
            && ClaimAssessor.OutcomeOf(assessments) == Outcome.Wrong;
        var holdsInOtherUnits = mayLackUnits
            && Attempt.IfAnswerable(() => assessor.Assess(claim.Text, vocabulary, statements, Model.Units)).Value is { } other
            && ClaimAssessor.OutcomeOf(other) != Outcome.Wrong;
        var hint = holdsInOtherUnits
            ? $"It would hold in {UnitConversion.InWords(Model.Units)}: give it a unit{claim.UnitAdvice(Model.Units)}."
            : "";
        var product = vocabulary.ProductWord is { } word ? $"'{word}' was read in the beam's symbols." : "";
        var ending = string.Join(' ', new[] { product, hint, caveat }.Where(sentence => sentence.Length > 0));
        return Conclude(question, assessments, written is null ? claim.Units : UnitSystem.None, shown, ending);
    }

    /// <summary>An influence line is found, and so is asked for, as a deflection.</summary>
    private string Reworded(string message) =>
        Model.IsInfluenceLine ? message.Replace("deflection", "ordinate", StringComparison.Ordinal) : message;

    /// <summary>What to add to the verdict on a claim whose L is taken for any place.</summary>
    /// <exception cref="InvalidValueException">It has no verdict then, or is wrong only because L is not the length.</exception>
    private string CaveatOn(Symbol stray, ClaimToCheck claim)
    {
        // A checker of its own keeps a trial from counting as an earlier error.
        Verdict? Trial(ClaimToCheck tried) => Attempt.IfAnswerable(() => new ClaimChecker(judge.Beam, tolerancePercent).Check(tried)).Value;
        Formula AtLength(Formula formula) => Substitution.Replace(formula, stray, Model.Length);
        bool HoldsAtLength(Verdict wrong) =>
            Trial(claim with { Question = () => claim.Question().Map(AtLength) }) is { Passes: true }
            || Attempt.IfAnswerable(() => AtLength(wrong.Claim.Formula - wrong.Expected.Formula)).Value is { IsZero: true };

        var length = Model.Wording.Place(Model.Length);
        return Trial(claim) switch
        {
            { Passes: true } => "",
            { } wrong when !HoldsAtLength(wrong) => $"The beam has no {stray}, so that is taken for any place; its length is {length}.",
            _ => throw new InvalidValueException($"its place holds {stray}, which the beam does not have. The beam's length is {length}."),
        };
    }

    /// <param name="asked">The claim's own question.</param>
    /// <param name="assessments">All links of the claim.</param>
    /// <param name="reported">The units of the verdict's formulas.</param>
    /// <param name="shown">The units of its message.</param>
    /// <param name="hint">What to end on.</param>
    private Verdict Conclude(Question asked, List<Assessment> assessments, UnitSystem reported, UnitSystem shown, string hint)
    {
        var deciding = ClaimAssessor.Deciding(assessments);
        var marked = asked.MarkedOn(Model);
        var conversion = UnitConversion.To(shown, marked);
        var writer = new VerdictWriter(deciding, conversion, (shown == UnitSystem.None ? Model : Model with { FileUnits = shown }).Wording);
        var isWrong = deciding.Outcome == Outcome.Wrong;
        var causes = isWrong ? Causes(deciding, conversion, writer) : [];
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
            Reworded(message))
        {
            OtherOfTie = answer.IsOtherOfTie ? answer.Expected : null,
        };
    }

    private List<(Cause Cause, string Advice)> Causes(Assessment wrong, UnitConversion shown, VerdictWriter writer)
    {
        if (wrong.Objection is { } objection)
        {
            return objection.Cause is { } cause ? [(cause, "")] : [];
        }

        if (wrong.Worst.UnknownSymbols.Count > 0)
        {
            return wrong.Worst.UnknownSymbols.All(Symbol.X.Equals) ? [] : [(Cause.UnknownSymbol, "")];
        }

        // The known slips are those of Macaulay's method.
        if (judge.Beam is not MacaulayBeam || wrong.Question is CriticalQuestion or EnvelopeQuestion || wrong.Question.Field.IsStress())
        {
            return [];
        }

        var diagnosis = new Diagnosis(wrong, shown);
        var causes = diagnosis.Find();
        if (!wrong.Worst.Claim.IsZero && earlier.SourceOf(wrong) is { } source)
        {
            var advice = $"It follows rightly from the earlier wrong claim on {writer.Describe(source)}: mend that first.";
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
        if (wrong.Objection is not null || worst.UnknownSymbols.Count > 0)
        {
            return null;
        }

        var size = Of(worst) ?? (judge.HasValues && !worst.IsAtValues
            ? Of(Attempt.IfAnswerable(() => judge.AtValues(worst.Question, worst.Claim)).Value)
            : null);

        // A wrong formula may meet the answer at the values by chance.
        return size == 0 ? null : size;
    }
}
