namespace Deflection.Core.Checking;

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
            Attempt.IfAnswerable(() => Assess(claim.Text, vocabulary, Parse(otherSense), claim.Units)).Value is { } all
                ? OutcomeOf(all)
                : Outcome.Wrong;

        var usual = Attempt.IfReadable(() => Parse(inOtherSense: false)).Value;
        return usual is not null && !vocabulary.HasMetTwoSenses
            ? usual
            : Parse(inOtherSense: vocabulary.HasMetTwoSenses && OutcomeIn(otherSense: true) < OutcomeIn(otherSense: false));
    }

    /// <summary>The assessments of the plain reading, unless that is wrong and another holds.</summary>
    /// <exception cref="FormulaException">It cannot be read, or is right in one reading and a usual slip in another.</exception>
    public List<Assessment> Assess(string text, Vocabulary vocabulary, List<Statement> statements, UnitSystem bareUnits)
    {
        var asked = vocabulary.Question;
        List<Assessment>? FirstHolding(IEnumerable<List<Statement>> readings) => readings
            .Select(reading => Attempt.IfAnswerable(() => InBestLettering(text, vocabulary, reading, bareUnits)).Value)
            .FirstOrDefault(all => all is not null && OutcomeOf(all) != Outcome.Wrong);

        var plain = InBestLettering(text, vocabulary, statements, bareUnits);
        if (OutcomeOf(plain) != Outcome.Wrong)
        {
            return plain;
        }

        if (FirstHolding(ExtremeLabels.WithMaxAsHighest(statements, asked)) is { } holding)
        {
            return ExtremeLabels.Closing(statements, asked) is { } closing
                ? throw new FormulaException(
                    text,
                    closing.Position,
                    $"{closing.Text} is the highest value, but not the largest in size. If that is meant, write {closing.Text}^+.")
                : WithRemark(holding, $"It takes 'max' for the highest {asked.Field.Name()}, and not the largest in size.");
        }

        var results = new ZeroGradients(text, judge, asked, statements).ResultsWhereUnclear();
        return results is not null && FirstHolding(ExtremeLabels.WithMaxAsHighest(results, asked).Prepend(results)) is not null
            ? throw new FormulaException(text, 0, "it is not known which value the zero gradient belongs to. Give each value its place.")
            : plain;
    }

    /// <summary>Of wrong letterings, the one with the fewest wrong links was most likely meant.</summary>
    private static bool IsBetter(List<Assessment> one, List<Assessment> other)
    {
        static (Outcome, int) Rank(List<Assessment> all) => (OutcomeOf(all), all.Count(assessment => assessment.Outcome == Outcome.Wrong));

        return Rank(one).CompareTo(Rank(other)) < 0;
    }

    private static List<Assessment> WithRemark(List<Assessment> assessments, string remark) =>
        assessments.ConvertAll(assessment => assessment.Noting(remark));

    private List<Assessment> InBestLettering(string text, Vocabulary vocabulary, List<Statement> statements, UnitSystem bareUnits)
    {
        List<Assessment>? best = null;
        FormulaException? firstFault = null;
        var isAwayFromSupports = vocabulary.Question is ValueQuestion value && !Letterings.SupportPlaces(judge.Beam).Contains(value.At);
        var labels = StatementJudge.LabelsOf(statements);
        var ofSupports = labels.Where(label => !isAwayFromSupports || label.IsReference || !label.Fits(vocabulary.Question));
        var hasPointBesideExtreme = labels.Exists(label => label.IsOfExtreme) && labels.Exists(label => label.Point is not null);
        var peaks = hasPointBesideExtreme && vocabulary.Question is MaximumQuestion largest ? Peaks(largest) : [];
        foreach (var lettering in Letterings.Of(judge.Beam, labels, ofSupports.Select(label => label.Point).OfType<char>(), peaks))
        {
            var statementJudge = new StatementJudge(text, vocabulary, judge, statements, lettering, bareUnits);
            try
            {
                var assessments = WithLettering(statementJudge.Judge(), statementJudge.Meanings.Lettered);
                best = best is null || IsBetter(assessments, best) ? assessments : best;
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

    /// <summary>The places of the highest and the lowest value, which a writer may have lettered too.</summary>
    private List<Formula> Peaks(MaximumQuestion largest) =>
    [
        .. from sense in (int[])[1, -1]
           from peak in Attempt.IfAnswerable(() => judge.Ties(judge.Beam, largest.Named(sense))).Value ?? []
           select peak.At,
    ];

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
