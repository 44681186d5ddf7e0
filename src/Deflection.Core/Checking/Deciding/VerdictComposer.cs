namespace Deflection.Core.Checking;

/// <summary>Makes one verdict of the assessments of a claim, with the causes of a wrong one.</summary>
internal sealed class VerdictComposer(ValueJudge judge, EarlierErrors earlier, List<Assessment> assessments)
{
    private const int MostCauses = 2;
    private const int LongestQuotedReading = 300;
    private const int MostCombinationsTried = 12;

    private readonly Assessment deciding = Assessment.Deciding(assessments);

    /// <summary>The units of the verdict's formulas.</summary>
    public UnitSystem Reported { get; init; }

    /// <summary>The units of its message.</summary>
    public UnitSystem Shown { get; init; }

    private BeamModel Model => judge.Beam.Model;

    /// <summary>An influence line is found, and so is asked for, as a deflection.</summary>
    public static string Reworded(string message, BeamModel model) =>
        model.IsInfluenceLine ? message.Replace("deflection", "ordinate", StringComparison.Ordinal) : message;

    /// <param name="reading">The claim as it was read.</param>
    /// <param name="remarks">Sentences to end on.</param>
    /// <param name="notChecked">What the claim left open.</param>
    public Verdict Compose(ClaimReading reading, List<string> remarks, List<string> notChecked)
    {
        var answer = deciding.IsAnswer ? deciding : assessments.FindLast(assessment => assessment.IsAnswer)!;
        var marked = answer.Query.MarkedOn(Model);
        var conversion = UnitConversion.To(Shown, marked);
        var writer = new VerdictWriter(deciding, conversion, (Shown == UnitSystem.None ? Model : Model with { FileUnits = Shown }).Wording);
        var isWrong = deciding.Outcome == Outcome.Wrong;
        var ofEnvelope = isWrong ? MatchInEnvelope(writer) : null;
        var causes = isWrong && ofEnvelope is null ? Causes(conversion, writer) : [];
        var error = isWrong ? SizeOfError() : deciding.Worst.Error;
        var opening = deciding.Outcome switch
        {
            Outcome.Correct => writer.Correct(),
            Outcome.Close => writer.Close(),
            _ => writer.Wrong(error, causes.Exists(cause => cause.Cause == Cause.Dimension)),
        };
        var isSlipInPart = isWrong && deciding is { Objection: null, Written: not null }
            && assessments.DistinctBy(one => one.Written).Count() > 1;
        var needsReading = !isWrong && (!reading.IsOneValue || deciding.Query.IsCurve)
            && reading.Text is { Length: <= LongestQuotedReading } text
            && (deciding.Outcome == Outcome.Correct || assessments.Count > 1) && !opening.Contains(text, StringComparison.Ordinal);
        List<string?> sentences =
        [
            opening,
            needsReading ? $"{(deciding.Outcome == Outcome.Correct ? "The claim" : "The whole")} was read as {reading}." : null,
            isSlipInPart ? $"The slip is in \"{deciding.Written!.Text}\"." : null,
            .. assessments.Prepend(deciding).Where(other => other == deciding || !isWrong).Select(other => other.Reading).Distinct(),
            ofEnvelope,
            .. causes.Select((cause, i) =>
                (i > 0 && cause.Cause != Cause.OppositeSign && causes[0].Cause != Cause.FollowsEarlierError ? "Or: " : "") + cause.Advice),
            Model.Units == UnitSystem.None || deciding.Written?.Unit is not null && deciding.Worst.Expected.IsConstant
                ? null
                : $"Numbers are in {UnitConversion.InWords(Shown)}.",
            .. remarks,
            notChecked.Count > 0 && !isWrong ? $"Not checked: {string.Join("; ", notChecked)}." : null,
        ];
        Expr InUnits(Formula formula) => new(UnitConversion.To(Reported, marked).Restate(formula, answer.Query.Dimension));
        var message = string.Join(' ', sentences.Where(sentence => !string.IsNullOrEmpty(sentence)));
        return new(deciding.Outcome, [.. causes.Select(cause => cause.Cause)], InUnits(answer.Worst.Expected), InUnits(answer.Worst.Claim),
            100 * error, Reworded(message, Model))
        {
            Query = answer.Query,
            Subjects = [.. assessments.Where(assessment => assessment.StatesResult).Select(assessment => assessment.Query)],
            Subject = Reworded(writer.Describe(answer.Query), Model),
            Reading = reading,
            Hints = [.. causes.Where(cause => cause.Advice.Length > 0).Select(cause => Reworded(cause.Advice, Model))],
            NotChecked = notChecked.ConvertAll(part => Reworded(part, Model)),
            OtherOfTie = answer.Worst.IsOtherOfTie ? answer.Worst.Expected : null,
        };
    }

    /// <summary>A plain result takes each standing load once, so a right answer for the envelope or a combination needs a word.</summary>
    private string? MatchInEnvelope(VerdictWriter writer)
    {
        var (given, query) = (judge.Beam.Ordered.Given, deciding.Query);
        if (!given.HasArrangements || deciding.Objection is not null
            || query is not { Over: null, Quantity.HasEnvelope: true, AsksPlace: false, IsCurve: false })
        {
            return null;
        }

        var matches =
            from combination in given.Combinations.Select(each => (string?)each.Name).Take(MostCombinationsTried).Prepend(null)
            from reduction in new[] { Reduction.Highest, Reduction.Lowest }
            let extreme = new Query(query.Quantity, query.Where, reduction) { Over = new(combination) }
            where Attempt.IfAnswerable(() => judge.Judge(extreme, deciding.Worst.Claim)).Value?.Outcome < Outcome.Wrong
            select extreme;
        return matches.FirstOrDefault() is { } match
            ? $"It is right for the envelope, as {writer.Describe(match)}; but this question takes each standing load once, unfactored. "
                + $"To claim it, ask for {new QueryKind(match.Quantity, match.Reduction).Key}."
            : null;
    }

    private List<(Cause Cause, string Advice)> Causes(UnitConversion shown, VerdictWriter writer)
    {
        if (deciding.Objection is { } objection)
        {
            return objection.Cause is { } cause ? [(cause, "")] : [];
        }

        if (deciding.Worst.UnknownSymbols.Count > 0)
        {
            return deciding.Worst.UnknownSymbols.All(Symbol.X.Equals) ? [] : [(Cause.UnknownSymbol, "")];
        }

        // The known slips are those of Macaulay's method.
        var hasSlips = judge.Beam is MacaulayBeam && deciding.Query is { Over: null, Quantity.HasOwnSolve: false } query
            && (query.Quantity.IsOfField || query.Quantity.Site == Site.Stretch)
            && !query.Field.IsStress() && query.Quantity != Quantities.Position && !(query.IsReaction && query.Reduction != Reduction.None);
        var diagnosis = new Diagnosis(deciding, shown);

        // Beside a right value, a wrong place has not been carried on from anything.
        var mayFollow = !deciding.Worst.Claim.IsZero
            && !(deciding.Query.AsksPlace && assessments.Exists(other => other is { Query.AsksPlace: false, Outcome: < Outcome.Wrong }));
        var source = hasSlips && mayFollow ? earlier.SourceOf(deciding) : null;
        List<(Cause, string)> causes =
        [
            .. source is null
                ? []
                : new[] { (Cause.FollowsEarlierError,
                    $"It follows rightly from the earlier wrong claim on {writer.Describe(source)}: mend that first.") },
            .. diagnosis.Evidence.IsAnswerRounded && source is null
                ? [(Cause.RoundedTooFar, "It is rounded rightly, but too far: keep more digits.")]
                : hasSlips ? diagnosis.Find() : [],
        ];
        if (hasSlips && deciding.Query.Quantity.IsOfField && Model.Structure is null)
        {
            earlier.Add(deciding, diagnosis.Likeliest);
        }

        return [.. causes.Take(MostCauses)];
    }

    /// <summary>The relative error, for all values of the symbols or else for those that the beam has.</summary>
    private double? SizeOfError()
    {
        static double? Of(Finding? finding) => finding?.Comparison.SizeOfError(finding.Claim, finding.Expected);
        var worst = deciding.Worst;
        if (deciding.Objection is not null || worst.UnknownSymbols.Count > 0)
        {
            return null;
        }

        var size = Of(worst) ?? (judge.HasValues && !worst.IsAtValues
            ? Of(Attempt.IfAnswerable(() => judge.AtValues(worst.Query, worst.Claim)).Value)
            : null);

        // A wrong formula may meet the answer at the values by chance.
        return size == 0 ? null : size;
    }
}
