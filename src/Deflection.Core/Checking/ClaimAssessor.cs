namespace Deflection.Core;

/// <summary>Reads a written claim in the way that suits it best, and assesses each of its links.</summary>
internal sealed class ClaimAssessor(ValueJudge judge)
{
    private BeamModel Model => judge.Beam.Model;

    public static Outcome OutcomeOf(List<Assessment> all) => all.Max(assessment => OutcomeOf(assessment, all));

    /// <summary>The first link that is wrong; else the last that is close; else the last that gives the answer.</summary>
    public static Assessment Deciding(List<Assessment> all)
    {
        var outcome = OutcomeOf(all);
        var candidates = all.FindAll(assessment => assessment.Outcome == outcome && OutcomeOf(assessment, all) == outcome);
        var ordered = outcome == Outcome.Wrong ? candidates : Enumerable.Reverse(candidates);
        return ordered.OrderBy(assessment => !assessment.IsAnswer).First();
    }

    /// <summary>
    /// A claim without the names that it defines at its end. A symbol or a result is not such a name, and is judged as usual.
    /// </summary>
    public (string Text, Vocabulary Vocabulary) WithDefinitions(string text, Question question)
    {
        var plain = new Vocabulary(judge.Beam, question, []);
        var clause = WhereClause.Of(text);
        var names = clause.Definitions.Select(definition => definition.Name).ToList();
        bool IsTaken(Symbol name) =>
            plain.Symbols.Contains(name.Name) || Label.Recognise(name.Name, 0) is { IsFirm: true } or { Point: not null };

        // "where V = 0" gives a reason.
        var isCondition = clause.Definitions.Any(entry => entry.Meaning.Trim() == "0" && Label.Recognise(entry.Name.Name, 0) is not null);
        if (names.Count == 0 || isCondition || names.Exists(name => !plain.Abbreviations.ContainsKey(name) && IsTaken(name)))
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
    public List<Statement> ParseInBestSense(ClaimToCheck claim, Vocabulary vocabulary)
    {
        List<Statement> Parse(bool inOtherSense)
        {
            vocabulary.ChooseSense(inOtherSense);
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

    /// <summary>The assessments in the plain sense of M_max, unless only the other holds.</summary>
    public List<Assessment> Assess(string text, Vocabulary vocabulary, List<Statement> statements, UnitSystem bareUnits)
    {
        var plain = InBestLettering(text, vocabulary, statements, bareUnits);
        var others = OutcomeOf(plain) == Outcome.Wrong ? ExtremeLabels.WithMaxAsHighest(statements, vocabulary.Question) : [];
        var holding = others.Select(other => Attempt.Of(() => InBestLettering(text, vocabulary, other, bareUnits), out _))
            .FirstOrDefault(other => other is not null && OutcomeOf(other) != Outcome.Wrong);
        return holding is null
            ? plain
            : WithRemark(holding, $"It takes 'max' for the highest {vocabulary.Question.Field.Name()}, and not the largest in size.");
    }

    private static List<Assessment> WithRemark(List<Assessment> assessments, string remark) =>
        assessments.ConvertAll(assessment => assessment with { Reading = $"{assessment.Reading} {remark}".TrimStart() });

    private List<Assessment> InBestLettering(string text, Vocabulary vocabulary, List<Statement> statements, UnitSystem bareUnits)
    {
        List<Assessment>? best = null;
        FormulaException? firstFault = null;
        var isAwayFromSupports = vocabulary.Question is ValueQuestion value && !Letterings.SupportPlaces(judge.Beam).Contains(value.At);
        var labels = StatementJudge.LabelsOf(statements);
        var ofSupports = labels.Where(label => !isAwayFromSupports || label.IsReference || !label.Fits(vocabulary.Question));
        var hasPointBesideExtreme = labels.Exists(label => label.IsOfExtreme) && labels.Exists(label => label.Point is not null);
        foreach (var lettering in Letterings.Of(judge.Beam, labels, ofSupports.Select(label => label.Point).OfType<char>()))
        {
            var statementJudge = new StatementJudge(text, vocabulary, judge, statements, lettering, bareUnits);
            try
            {
                var assessments = WithLettering(statementJudge.Judge(), statementJudge.Meanings.Lettered);
                best = best is null || OutcomeOf(assessments) < OutcomeOf(best) ? assessments : best;
                if (OutcomeOf(best) == Outcome.Correct || (statementJudge.Meanings.Lettered.Count == 0 && !hasPointBesideExtreme))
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

    /// <summary>A rounded remark after an exact value takes nothing from it.</summary>
    private static Outcome OutcomeOf(Assessment assessment, List<Assessment> all) =>
        assessment is { IsRemark: true, Outcome: Outcome.Close } && all.Exists(other => !other.IsRemark)
            ? Outcome.Correct
            : assessment.Outcome;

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

    private List<Assessment> WithLettering(List<Assessment> assessments, IReadOnlyDictionary<string, Question> lettered)
    {
        string Subject(Question question) => question.Map(UnitConversion.To(Model.Units, question.MarkedOn(Model)).Position).Subject;

        var meanings = string.Join(", ", lettered.Select(label => $"{label.Key} for {Subject(label.Value)}"));
        return lettered.Count == 0 ? assessments : WithRemark(assessments, $"It takes {meanings}.");
    }
}
