namespace Deflection.Reports;

/// <summary>The answers to a question without their working.</summary>
internal sealed class QuestionSummary(Solution solution, SummaryOptions options)
{
    /// <summary>The author's wording with its values put in; empty where there is none.</summary>
    public static List<Paragraph> Wording(Solution solution, SummaryOptions options) => string.IsNullOrWhiteSpace(options.Question)
        ? []
        : [new(QuestionText.Of(options.Question!, new(solution, new() { Units = options.Units })))];

    /// <summary>What only some beams have to say: their unknowns, what they rest on, an impact factor, or the stresses of layers.</summary>
    public static List<StepItem> Further(Solution solution, SummaryOptions options)
    {
        var model = solution.Solved.Ordered.Posed.Model;
        if (model is { HasContact: false, HasImpact: false, Unknowns.Found: [] } && !model.IsLayered())
        {
            return [];
        }

        var sheet = new Worksheet(solution, new() { Units = options.Units, Exact = options.Exact });
        sheet.Begin("Further results");
        new Conclusions(sheet).WriteFurther();
        return [.. sheet.Steps.SelectMany(step => step.Items), .. Dropped(solution.Finding)];
    }

    public static string TextOf(IEnumerable<StepItem> items) =>
        string.Concat(items.Select(item => item switch
    {
        Equation => $"  {item}\n",
        Table table => table.InColumns(),
        _ => $"{item}\n",
    })).Replace('\u00A0', ' ');

    /// <summary>Steps under their headings. The first, which states the conventions, needs none.</summary>
    public static string TextOf(string? title, IEnumerable<WorkedStep> steps) => (title is null ? "" : title + "\n")
        + string.Join('\n', steps.Select((step, i) => (i == 0 ? "" : step.Title + "\n") + TextOf(step.Items)));

    public string Text() => (options.Title is null ? "" : options.Title + "\n") + TextOf(Items());

    public string Latex() => LatexWriter.Items(Items());

    public static IEnumerable<Paragraph> Dropped(FoundUnknowns? found) =>
        from root in found?.Roots ?? []
        where root.Objection is not null
        select new Paragraph([$"The root {root.Describe(found!.Posed)} is dropped, since {root.Objection}."]);

    private List<StepItem> Items()
    {
        var sheet = new Worksheet(
            solution, new() { Units = options.Units, Exact = options.Exact, Points = options.Points, Ask = options.Ask });
        sheet.Begin("Question");
        Wording(solution, options).ForEach(sheet.Add);
        sheet.Add(new Paragraph(Conclusions.Conventions(sheet)));
        sheet.Warn(sheet.Solution.Warnings);
        sheet.Add(new Paragraph(new SettlingSteps(sheet).Contact()));
        new Conclusions(sheet).WriteAnswers();
        return [.. sheet.Steps.SelectMany(step => step.Items).Where(item => item is not Paragraph { Parts: [] }),
            .. Dropped(solution.Finding)];
    }
}
