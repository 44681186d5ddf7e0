using static Deflection.Reports.Sentence;

namespace Deflection.Problems;

/// <summary>The variants of one or more problems, as sheets for a class or as a quiz. Student n gets variant n of each.</summary>
public sealed class Assignment
{
    private const int KeyDigits = 4;
    private const int MostColumns = 7;
    private const int MostRows = 40;

    private readonly VariantSet[] problems;

    /// <summary>An assignment of some problems, in order.</summary>
    /// <exception cref="InvalidValueException">There is none, or they have different numbers of variants.</exception>
    public Assignment(params VariantSet[] problems) =>
        this.problems = (problems ?? throw new ArgumentNullException(nameof(problems))).Select(set => set.Count).Distinct().Count() == 1
            ? [.. problems]
            : throw new InvalidValueException("An assignment needs at least one problem, and as many variants of each.");

    /// <summary>The title of the whole; by default that of its one problem.</summary>
    public string? Title { get; init; }

    /// <summary>The method, the units and the like. Each problem keeps its own title, question and labels.</summary>
    public ExplainOptions Options { get; init; } = new();

    private string Heading => !string.IsNullOrWhiteSpace(Title) ? Title! : problems.Length == 1 ? TitleOf(0) : "Assignment";

    /// <summary>A page for each student with her questions, or with their working; or the key, as a table for each problem.</summary>
    /// <param name="content">Which of the three.</param>
    /// <param name="only">The number of the one variant that is wanted.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="DeflectionException">There is no such variant, or the method does not serve a problem.</exception>
    public WorkedSolution ToSheet(
        SheetContent content = SheetContent.Questions, int? only = null, CancellationToken cancellationToken = default)
    {
        var count = problems[0].Count;
        List<int> chosen = only is null ? [.. Enumerable.Range(0, count)]
            : only >= 1 && only <= count ? [only.Value - 1]
            : throw new InvalidValueException($"There is no variant {only}: they run from 1 to {count}.");
        using var scope = StepBudget.Cancellable(cancellationToken);
        var steps = content == SheetContent.Answers
            ? [.. problems.Select((set, i) => new WorkedStep(TitleOf(i), [.. Key(set, chosen)]))]
            : chosen.ConvertAll(index => Page(index, content));
        return new(
            Work(problems[0][0], Options with { IncludeFigures = false, IsQuestionOnly = true }).Sheet, content == SheetContent.Answers
            ? $"{Heading}: answers"
            : Heading, steps);
    }

    /// <summary>
    /// Moodle XML, with a category for each problem. A wrong answer that a usual slip gives has feedback that names the slip.
    /// </summary>
    /// <exception cref="DeflectionException">The method does not serve a problem.</exception>
    public string ToMoodleXml(CancellationToken cancellationToken = default) =>
        Cancellation.Run(() => MoodleWriter.Write(string.IsNullOrWhiteSpace(Title) ? null : Title, Pools()), cancellationToken);

    /// <summary>A QTI 1.2 zip file for Canvas, with a group for each asked label that picks one variant.</summary>
    /// <exception cref="DeflectionException">The method does not serve a problem.</exception>
    public byte[] ToQti(CancellationToken cancellationToken = default) =>
        Cancellation.Run(() => new QtiWriter().Write(Heading, Pools()), cancellationToken);

    /// <summary>Its title and its size.</summary>
    public override string ToString() => $"{Heading}: {problems[0].Count} variants";

    private static WorkedSolution Work(Variant variant, ExplainOptions options) =>
        variant.Problem.Explain(options with { Title = null, Question = null, Ask = [] });

    /// <summary>Problems with one title are told apart by their numbers.</summary>
    private string TitleOf(int problem) => problems[problem].Contents.Title is { } title && !string.IsNullOrWhiteSpace(title)
        ? problems.Count(set => set.Contents.Title == title) == 1 ? title : $"{title} ({problem + 1})"
        : $"Problem {problem + 1}";

    private List<StepItem> Statement(Variant variant) =>
        [.. SheetExtensions.ItemsOf(Work(variant, Options with { IsQuestionOnly = true }), SheetPart.Question)];

    private IEnumerable<QuizPool> Pools() => problems.Select((set, i) => new QuizPool(TitleOf(i), [.. set.Select(variant =>
    {
        var steps = Work(variant, Options with { IncludeFigures = false }).Steps.Where(step => step.Part != SheetPart.Question);
        var tolerance = new Paragraph(
            Of($"Give numbers without units, to within {((Expr)set.Contents.Marking.TolerancePercent).ToString(KeyDigits)} %."));
        return new QuizQuestion(
            variant.Number, [.. Statement(variant), tolerance], variant.QuizAnswers(Options.Units), [.. SheetExtensions.Working(steps)]);
    })]));

    private WorkedStep Page(int index, SheetContent content)
    {
        IEnumerable<StepItem> ItemsOf(Variant variant) => content == SheetContent.Working
            ? SheetExtensions.Working(Work(variant, Options).Steps)
            : [.. Statement(variant), .. variant.QuizAnswers(Options.Units).Select(answer => new Paragraph(Of($"Find {answer.Prompt}.")))];
        var items = problems.SelectMany((set, i) => problems.Length == 1 && Heading == TitleOf(0)
            ? ItemsOf(set[index])
            : ItemsOf(set[index]).Prepend(new Paragraph([$"{i + 1}. {TitleOf(i)}"]) { IsHeading = true }));
        return new($"{Heading}, variant {index + 1}", [.. items]) { IsOwnPage = true };
    }

    /// <summary>The values are left out where they would make the table too wide.</summary>
    private IEnumerable<StepItem> Key(VariantSet set, List<int> chosen)
    {
        var all = set.Columns(Options.Units);
        var shown = all.Skip(all.Count > MostColumns ? set.Contents.Vary.Count : 0);
        Paragraph Cell(double number) => new([DecimalLayout.Number(Rational.FromDouble(number), Options.SignificantDigits ?? KeyDigits)]);
        var tables =
            from columns in shown.Chunk(MostColumns)
            from rows in chosen.Chunk(MostRows)
            select new Table(
            [
                [new(["Variant"]),
                    .. columns.Select(column => new Paragraph([column.Name, column.Unit.Length == 0 ? "" : $" ({column.Unit})"]))],
                .. rows.Select(index => (Paragraph[])[new([$"{index + 1}"]), .. columns.Select(column => Cell(column.Of(set[index])))]),
            ]);
        var asked = set[0].QuizAnswers(Options.Units).Select(answer => answer.Prompt);
        return [new Paragraph(Of($"Seed {$"{set.Seed}"}.{asked.SelectMany(prompt => Of($" {prompt}."))}")), .. tables];
    }
}
