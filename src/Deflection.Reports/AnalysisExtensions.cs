namespace Deflection.Reports;

/// <summary>Writes, works and draws natural frequencies and plastic collapse.</summary>
public static class AnalysisExtensions
{
    /// <summary>The frequency equation and the lowest frequencies as plain text.</summary>
    /// <param name="vibration">The beam's vibration.</param>
    /// <param name="modes">How many of the lowest to give.</param>
    /// <param name="options">The title and the units.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static string Summarize(this Vibration vibration, int modes = VibrationSteps.DefaultModes, SummaryOptions? options = null,
        CancellationToken cancellationToken = default) =>
        Cancellation.Run(() => QuestionSummary.TextOf(options?.Title, Summary(vibration, modes, options)), cancellationToken);

    /// <summary>The frequencies of a beam for a LaTeX document that loads amsmath.</summary>
    /// <inheritdoc cref="Summarize(Vibration, int, SummaryOptions, CancellationToken)" path="/param"/>
    public static string SummarizeInLatex(this Vibration vibration, int modes = VibrationSteps.DefaultModes, SummaryOptions? options = null,
        CancellationToken cancellationToken = default) =>
        Cancellation.Run(() => LatexWriter.Items([.. Summary(vibration, modes, options).SelectMany(step => step.Items)]),
            cancellationToken);

    /// <summary>Draws the beam above its lowest modes, at most 20.</summary>
    public static Figure Plot(this Vibration vibration, int modes = VibrationSteps.DefaultModes, PlotOptions? options = null,
        CancellationToken cancellationToken = default) =>
        Cancellation.Run(() => new Figure(new VibrationSteps(Sheet(vibration.Solved, options), modes).Figure(options ?? new()),
            vibration.Warnings), cancellationToken);

    /// <summary>Works out the lowest frequencies, also of a beam that is not held, with Rayleigh's estimate.</summary>
    public static WorkedSolution Explain(this Vibration vibration, int modes = VibrationSteps.DefaultModes, ExplainOptions? options = null,
        CancellationToken cancellationToken = default) =>
        Cancellation.Run(() => Worked(vibration.Solved, options, "the natural frequencies", vibration.Warnings,
            sheet => new VibrationSteps(sheet, modes).Write()), cancellationToken);

    /// <summary>The collapse factor, the hinges, the moment at collapse and the order of the hinges as plain text.</summary>
    public static string Summarize(this Collapse collapse, SummaryOptions? options = null, CancellationToken cancellationToken = default) =>
        Cancellation.Run(() => QuestionSummary.TextOf(options?.Title, Summary(collapse, options)), cancellationToken);

    /// <summary>The collapse of a beam for a LaTeX document that loads amsmath.</summary>
    public static string SummarizeInLatex(this Collapse collapse, SummaryOptions? options = null,
        CancellationToken cancellationToken = default) =>
        Cancellation.Run(() => LatexWriter.Items([.. Summary(collapse, options).SelectMany(step => step.Items)]), cancellationToken);

    /// <summary>Draws the beam above its mechanism and its moment at collapse.</summary>
    public static Figure Plot(this Collapse collapse, PlotOptions? options = null, CancellationToken cancellationToken = default) =>
        Cancellation.Run(() => new Figure(new CollapseSteps(Sheet(collapse.Solved, options)).Figure(options ?? new()), collapse.Warnings),
            cancellationToken);

    /// <summary>Works out the collapse: the mechanism, its work equation, and the moments that prove it.</summary>
    public static WorkedSolution Explain(this Collapse collapse, ExplainOptions? options = null,
        CancellationToken cancellationToken = default) =>
        Cancellation.Run(() => Worked(collapse.Solved, options, "the collapse factor", collapse.Warnings,
            sheet => new CollapseSteps(sheet).Write()), cancellationToken);

    private static Worksheet Sheet(SolvedBeam beam, PlotOptions? options) =>
        new(new(beam), new()
        {
            Units = options?.Units ?? default,
            DeflectionLetter = options?.DeflectionLetter,
            SupportNames = options?.SupportNames,
            Width = options?.Width ?? Canvas.UsualWidth
        });

    private static WorkedSolution Worked(SolvedBeam beam, ExplainOptions? options, string wanted, IEnumerable<BeamWarning> warnings,
        Action<Worksheet> work)
    {
        var sheet = new Worksheet(new(beam), (options ?? new()) with { Ask = [] });
        new ProblemStatement(sheet) { Unknowns = [wanted] }.Write();
        sheet.Begin("Warnings", SheetPart.Answer);
        sheet.Warn(warnings);
        work(sheet);
        sheet.NoteRounding();
        return new(sheet, "Worked solution");
    }

    private static Worksheet Opened(SolvedBeam beam, SummaryOptions? options, string theory, IEnumerable<BeamWarning> warnings)
    {
        var sheet = new Worksheet(new(beam), new() { Units = options?.Units ?? default, Exact = options?.Exact == true });
        sheet.Begin("Conventions");
        sheet.Say($"{theory}{(sheet.Scale.HasUnits ? $" Formulas are in {sheet.Scale.WorkingUnits}." : "")}");
        sheet.Warn(warnings);
        return sheet;
    }

    private static IReadOnlyList<WorkedStep> Summary(Vibration vibration, int modes, SummaryOptions? options)
    {
        var sheet = Opened(vibration.Solved, options, VibrationSteps.Theory(vibration.Solved.Model), vibration.Warnings);
        var steps = new VibrationSteps(sheet, modes);
        steps.WriteFrequencies();
        steps.WriteEquation();
        return sheet.Steps;
    }

    private static IReadOnlyList<WorkedStep> Summary(Collapse collapse, SummaryOptions? options)
    {
        var sheet = Opened(collapse.Solved, options, CollapseSteps.Theory(collapse.Solved.Model), collapse.Warnings);
        var steps = new CollapseSteps(sheet);
        steps.WriteResults();
        steps.WriteMoments();
        steps.WriteOrder();
        return sheet.Steps;
    }
}
