namespace Deflection.Reports;

/// <summary>Writes results without their working, as the tool's <c>solve</c> and <c>influence</c> do.</summary>
public static class SummaryExtensions
{
    /// <summary>The reactions, constants, curves and extremes as plain text; and numbers, where the beam has values.</summary>
    public static string Summarize(this Solution solution, SummaryOptions? options = null, CancellationToken cancellationToken = default) =>
        Cancellation.Run(
            () => Asking(solution, options)?.Text() ?? new SolutionText(solution, options ?? new()).Write(),
            cancellationToken);

    /// <summary>The results of a solution as LaTeX displays, for a document that loads amsmath.</summary>
    public static string SummarizeInLatex(
        this Solution solution, SummaryOptions? options = null, CancellationToken cancellationToken = default) =>
        Cancellation.Run(
            () => Asking(solution, options)?.Latex() ?? new SolutionLatex(solution, options ?? new()).Write()
                + (QuestionSummary.Further(solution, options ?? new()) is { Count: > 0 } further ? "\n" + LatexWriter.Items(further) : ""),
            cancellationToken);

    /// <summary>The characteristic equation and the lowest critical loads as plain text.</summary>
    /// <param name="buckling">The beam's critical loads.</param>
    /// <param name="modes">How many of the lowest to give.</param>
    /// <param name="options">The title and the units.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static string Summarize(
        this Buckling buckling, int modes =
            BucklingReport.DefaultModes, SummaryOptions? options = null, CancellationToken cancellationToken = default) =>
        Cancellation.Run(() => Report(buckling, modes, options).Text(options?.Title), cancellationToken);

    /// <summary>The critical loads of a beam as LaTeX displays, for a document that loads amsmath.</summary>
    /// <inheritdoc cref="Summarize(Buckling, int, SummaryOptions, CancellationToken)" path="/param"/>
    public static string SummarizeInLatex(
        this Buckling buckling, int modes =
            BucklingReport.DefaultModes, SummaryOptions? options = null, CancellationToken cancellationToken = default) =>
        Cancellation.Run(() => Report(buckling, modes, options).Latex(), cancellationToken);

    /// <summary>A curve, such as an influence line, region by region as plain text.</summary>
    /// <exception cref="UndecidedOrderException">The order of two loads is not known.</exception>
    public static string Summarize(this Curve curve, SummaryOptions? options = null, CancellationToken cancellationToken = default) =>
        Cancellation.Run(
            () => new CurveSummary(curve ?? throw new ArgumentNullException(nameof(curve)), options ?? new()).Text(), cancellationToken);

    /// <summary>A curve as a LaTeX <c>cases</c> environment, under comments that give its units and assumptions.</summary>
    /// <exception cref="UndecidedOrderException">The order of two loads is not known.</exception>
    public static string SummarizeInLatex(
        this Curve curve, SummaryOptions? options = null, CancellationToken cancellationToken = default) =>
        Cancellation.Run(
            () => new CurveSummary(curve ?? throw new ArgumentNullException(nameof(curve)), options ?? new()).Latex(), cancellationToken);

    private static BucklingReport Report(Buckling buckling, int modes, SummaryOptions? options) =>
        new(buckling, modes, options?.Units ?? default) { IsExact = options?.Exact == true };

    private static QuestionSummary? Asking(Solution solution, SummaryOptions? options)
    {
        ArgumentNullException.ThrowIfNull(solution);
        return options?.Ask.Count > 0 ? new(solution, options) : null;
    }
}
