namespace Deflection.Reports;

/// <summary>Writes and draws envelopes, sections, and checks against requirements.</summary>
public static class DesignExtensions
{
    /// <summary>The extremes of the beam, of each span and of each reaction as plain text, with what governs them.</summary>
    public static string Summarize(this Envelope envelope, SummaryOptions? options = null, CancellationToken cancellationToken = default) =>
        Cancellation.Run(() => new EnvelopeReport(envelope, options ?? new()).Text(), cancellationToken);

    /// <summary>The extremes of an envelope as LaTeX tables.</summary>
    public static string SummarizeInLatex(
        this Envelope envelope, SummaryOptions? options = null, CancellationToken cancellationToken = default) =>
        Cancellation.Run(() => new EnvelopeReport(envelope, options ?? new()).Latex(), cancellationToken);

    /// <summary>Draws the beam above its envelopes. Symbols without values are drawn at sample values.</summary>
    public static Figure Plot(this Envelope envelope, PlotOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(envelope);
        options ??= new();
        return Cancellation.Run(
            () => new Figure(new EnvelopeFigure(new(new(envelope.Solved), options.Units), options).Build(), envelope.Warnings),
            cancellationToken);
    }

    /// <summary>Draws a section with its sizes and its neutral axis. With units, its numbers are taken to be in metres.</summary>
    /// <exception cref="DeflectionException">It is given by its properties, and so has no outline.</exception>
    public static Figure Plot(this Section section, PlotOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(section);
        var (unit, factor) = options?.Units switch
        {
            DisplayUnits.Metric =>
            (" mm", 1000),
            DisplayUnits.UsCustomary => (" in", 1 / 0.0254),
            _ => ("", 1)
        };
        LabelText Label(Formula size) =>
            size.IsConstant ? Scene.Number(PreciseEvaluator.ToDouble(size) * factor) + unit : Layout.Default.Of(size);

        return new(new SectionDrawing(section.Model, Label, options?.Width ?? Canvas.UsualWidth).Build(options?.Title ?? section.Name));
    }

    /// <summary>One line for each requirement, with its utilisation and what governs it.</summary>
    public static string Summarize(this Sizing sizing, SummaryOptions? options = null, CancellationToken cancellationToken = default) =>
        Cancellation.Run(() => new SizingReport(sizing, options?.Units ?? default).Text(), cancellationToken);

    /// <summary>A calculation sheet: the beam, its loads, its section and its envelopes, and each check with its numbers put in.</summary>
    /// <exception cref="InvalidValueException">A symbol has no value.</exception>
    public static WorkedSolution Explain(
        this Sizing sizing, ExplainOptions? options = null, CancellationToken cancellationToken = default) =>
        Cancellation.Run(
            () => new WorkedSolution(new CalculationSheet(sizing, options ?? new()).Sheet, "Calculation sheet"), cancellationToken);
}
