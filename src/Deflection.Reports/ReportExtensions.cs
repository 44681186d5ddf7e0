namespace Deflection.Reports;

/// <summary>Makes worked solutions, figures and code.</summary>
public static class ReportExtensions
{
    /// <summary>Works the solution step by step.</summary>
    /// <exception cref="MethodNotApplicableException">The chosen method does not serve this beam.</exception>
    public static WorkedSolution Explain(this Solution solution, ExplainOptions? options = null) =>
        new(solution ?? throw new ArgumentNullException(nameof(solution)), options ?? new());

    /// <inheritdoc cref="Explain(Solution, ExplainOptions)"/>
    public static WorkedSolution Explain(this Solution solution, ExplainOptions? options, CancellationToken cancellationToken) =>
        Cancellation.Run(() => solution.Explain(options), cancellationToken);

    /// <summary>Draws the beam above its shear, moment, slope and deflection. Symbols without values are drawn at sample values.</summary>
    public static Figure Plot(this Solution solution, PlotOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(solution);
        options ??= new();
        return new(FigureBuilder.Build(new(solution, options.Units), solution.Fields, options), solution.Warnings);
    }

    /// <inheritdoc cref="Plot(Solution, PlotOptions)"/>
    public static Figure Plot(this Solution solution, PlotOptions? options, CancellationToken cancellationToken) =>
        Cancellation.Run(() => solution.Plot(options), cancellationToken);

    /// <summary>Draws the beam above one curve, such as an influence line.</summary>
    public static Figure Plot(this Curve curve, PlotOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(curve);
        options ??= new();
        return new(
            curve.Influence is { } influence
                ? FigureBuilder.Build(influence, options)
                : FigureBuilder.Build(new(new(curve.Beam), options.Units), [curve.Field], options),
            curve.Warnings);
    }

    /// <inheritdoc cref="Plot(Curve, PlotOptions)"/>
    public static Figure Plot(this Curve curve, PlotOptions? options, CancellationToken cancellationToken) =>
        Cancellation.Run(() => curve.Plot(options), cancellationToken);

    /// <summary>Draws the beam above its lowest buckling modes. Symbols without values are drawn at sample values.</summary>
    /// <param name="buckling">The beam's critical loads.</param>
    /// <param name="modes">How many to draw, at most 20.</param>
    /// <param name="options">Choices for the figure.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static Figure Plot(
        this Buckling buckling, int modes =
            BucklingReport.DefaultModes, PlotOptions? options = null, CancellationToken cancellationToken = default) =>
        Cancellation.Run(
            () => new Figure(
                FigureBuilder.Build(buckling ?? throw new ArgumentNullException(nameof(buckling)), modes, options ?? new()),
                buckling.Warnings),
            cancellationToken);

    /// <summary>A C# statement that builds the beam, without the notes on its parts. Quantities become numbers in SI.</summary>
    public static string ToCSharp(this Beam beam) => BeamCode.Write(beam ?? throw new ArgumentNullException(nameof(beam)));

    /// <summary>Draws the beam alone, with its supports, loads and dimensions, as for a problem sheet.</summary>
    public static Figure Sketch(this Beam beam, PlotOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(beam);
        options ??= new();
        return new(FigureBuilder.Build(
            new(new Solution(
                BeamSolver.Solve(beam.Model.Imperfection is null ? beam.Model with { Theory = Theory.FirstOrder } : beam.Model)),
            options.Units), [], options));
    }

    /// <inheritdoc cref="Sketch(Beam, PlotOptions)"/>
    public static Figure Sketch(this Beam beam, PlotOptions? options, CancellationToken cancellationToken) =>
        Cancellation.Run(() => beam.Sketch(options), cancellationToken);
}
