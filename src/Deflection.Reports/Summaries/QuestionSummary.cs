namespace Deflection.Reports;

/// <summary>The answers to a question without their working.</summary>
internal sealed class QuestionSummary(Solution solution, SummaryOptions options)
{
    /// <summary>The author's wording with its values put in; empty where there is none.</summary>
    public static List<Paragraph> Wording(Solution solution, SummaryOptions options) => string.IsNullOrWhiteSpace(options.Question)
        ? []
        : [new(QuestionText.Of(options.Question!, new(solution, new() { Units = options.Units })))];

    public string Text() => string.Concat(
        Items().Select(item => item is Equation ? $"  {item}\n" : $"{item}\n").Prepend(options.Title is null ? "" : options.Title + "\n"))
        .Replace('\u00A0', ' ');

    public string Latex() => LatexWriter.Items(Items());

    private List<StepItem> Items()
    {
        var sheet = new Worksheet(
            solution, new() { Units = options.Units, Exact = options.Exact, Points = options.Points, Ask = options.Ask });
        sheet.Begin("Question");
        Wording(solution, options).ForEach(sheet.Add);
        sheet.Add(new Paragraph(Conclusions.Conventions(sheet)));
        sheet.Warn(sheet.Solution.Warnings);
        new Conclusions(sheet).WriteAnswers();
        return [.. sheet.Steps.SelectMany(step => step.Items)];
    }
}
