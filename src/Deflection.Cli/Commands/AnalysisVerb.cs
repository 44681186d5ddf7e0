using System.CommandLine;

namespace Deflection.Cli;

/// <summary>A verb that gives one analysis of a beam as a summary, as JSON, as a figure or as a worked solution.</summary>
internal abstract class AnalysisVerb : DrawingVerb
{
    private readonly Option<bool> exact;

    protected AnalysisVerb(string name, string description)
        : base(name, description)
    {
        TakeFormats("text", "latex", "json", "svg", "tikz", "markdown", "html", "docx");
        exact = TakeExact();
    }

    protected override VerbResult Execute(Problem problem, ParseResult arguments)
    {
        var (summary, latex, json, figure, working) = Outputs(problem.Beam, arguments);
        var options = OptionsOf(problem, arguments) with { Exact = arguments.GetValue(exact), Question = problem.Question };
        var brief = new SummaryOptions { Title = problem.Title, Units = options.Units, Exact = options.Exact };
        return FormatOf(arguments) switch
        {
            "json" => new(json()),
            "latex" => new(latex(brief)),
            "svg" => new(figure(options).ToSvg()),
            "tikz" => new(figure(options).ToTikz()),
            "markdown" => new(working(options).ToMarkdown()),
            "html" => new(working(options).ToHtml()),
            "docx" => new("") { Binary = working(options).ToDocx() },
            _ => new(summary(brief)),
        };
    }

    protected abstract Writers Outputs(Beam beam, ParseResult arguments);

    protected sealed record Writers(
        Func<SummaryOptions, string> Summary, Func<SummaryOptions, string> Latex, Func<string> Json, Func<PlotOptions, Figure> Figure,
        Func<ExplainOptions, WorkedSolution> Working);
}

internal sealed class ModesVerb : AnalysisVerb
{
    private readonly Option<string> modes;

    public ModesVerb()
        : base("modes", "Prints the lowest natural frequencies and their equation, or draws or works them.") =>
        modes = With(
            new Option<string>("--modes") { Description = "How many of the lowest modes to give. The default is 3.", HelpName = "N" });

    protected override Writers Outputs(Beam beam, ParseResult arguments)
    {
        var (vibration, count) = (beam.Vibration, WholeNumber(arguments, modes, least: 1) ?? 3);
        return new(
            options => vibration.Summarize(count, options), options => vibration.SummarizeInLatex(count, options),
            () => vibration.ToJson(count),
            options => vibration.Plot(count, options), options => vibration.Explain(count, options));
    }
}

internal sealed class CollapseVerb()
    : AnalysisVerb("collapse", "Prints the plastic collapse factor and its mechanism, or draws or works them.")
{
    protected override Writers Outputs(Beam beam, ParseResult arguments) => new(
        options => beam.Collapse.Summarize(options), options => beam.Collapse.SummarizeInLatex(options), () => beam.Collapse.ToJson(),
        options => beam.Collapse.Plot(options), options => beam.Collapse.Explain(options));
}
