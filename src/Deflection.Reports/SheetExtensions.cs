namespace Deflection.Reports;

/// <summary>What a problem sheet holds of each problem.</summary>
public enum SheetContent
{
    /// <summary>The question and its full working.</summary>
    Working,

    /// <summary>The question alone, with its sketch.</summary>
    Questions,

    /// <summary>The results alone.</summary>
    Answers,
}

/// <summary>Puts several problems into one document.</summary>
public static class SheetExtensions
{
    /// <summary>One document with a step for each problem, in order.</summary>
    /// <param name="problems">Worked solutions, each of which may have its own method and options.</param>
    /// <param name="content">What to take of each.</param>
    /// <param name="title">The title of the whole.</param>
    /// <exception cref="InvalidValueException">There is no problem, or one has no question to set.</exception>
    public static WorkedSolution ToSheet(
        this IEnumerable<WorkedSolution> problems, SheetContent content = SheetContent.Working, string? title = null)
    {
        var all = (problems ?? throw new ArgumentNullException(nameof(problems))).ToList();
        if (all.Count == 0
            || (content != SheetContent.Working && !all.TrueForAll(problem => problem.Steps.Any(step => step.Part == SheetPart.Question))))
        {
            throw new InvalidValueException(
                "A sheet needs at least one worked solution, and takes questions and answers only from those of Explain on a solution.");
        }

        Func<WorkedSolution, IEnumerable<StepItem>> items = content switch
        {
            SheetContent.Working => problem => Working(problem.Steps),
            SheetContent.Questions => Question,
            SheetContent.Answers => Answers,
            _ => throw new ArgumentOutOfRangeException(nameof(content)),
        };
        var usual = content switch { SheetContent.Questions => "Problems", SheetContent.Answers => "Answers", _ => "Worked solutions" };
        var steps =
            all.ConvertAll(problem => new WorkedStep(problem.Sheet.Options.Title is null ? "Problem" : problem.Title, [.. items(problem)]));
        return new(all[0].Sheet, string.IsNullOrWhiteSpace(title) ? usual : title!, steps);
    }

    internal static IEnumerable<StepItem> ItemsOf(WorkedSolution problem, SheetPart part) =>
        problem.Steps.Where(step => step.Part == part).SelectMany(step => step.Items);

    /// <summary>The working states the assumptions in a step of their own, which a question alone lacks.</summary>
    private static IEnumerable<StepItem> Question(WorkedSolution problem) => problem.Sheet.Assumed is { Count: > 0 } assumed
        ? ItemsOf(problem, SheetPart.Question).Append(new Paragraph(Sentence.Of($"Assume that {Sentence.List(assumed)}.")))
        : ItemsOf(problem, SheetPart.Question);

    internal static IEnumerable<StepItem> Working(IEnumerable<WorkedStep> steps) => steps.SelectMany(step =>
        step.Part == SheetPart.Question ? step.Items : step.Items.Prepend(new Paragraph([step.Title]) { IsHeading = true }));

    private static IEnumerable<StepItem> Answers(WorkedSolution problem)
    {
        var sheet = problem.Sheet;
        var names = sheet.Beam.Ordered.Unknowns.Where(unknown => unknown.Owner is SupportModel && !sheet.Model.IsStandIn)
            .Select(sheet.Letters.Of).ToList();
        var reactions = ItemsOf(problem, SheetPart.Working).OfType<Equation>().Where(equation =>
            equation.IsResult && sheet.Asked.Count == 0 && names.Contains(equation.Sides[0]));
        return
        [
            new Paragraph(Conclusions.Conventions(sheet)),
            .. reactions,
            .. ItemsOf(problem, SheetPart.Answer).Where(item =>
                item is not (Paragraph { IsOfWorking: true } or Equation { IsResult: false, Interval: null })),
        ];
    }
}
