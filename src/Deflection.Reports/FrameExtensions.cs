namespace Deflection.Reports;

/// <summary>Writes, works and draws frames.</summary>
public static class FrameExtensions
{
    /// <summary>The reactions, the movements and the forces in the members as plain text; or just what is asked.</summary>
    public static string Summarize(this FrameSolution solution, SummaryOptions? options = null,
        CancellationToken cancellationToken = default) => Cancellation.Run(
        () => QuestionSummary.TextOf(options?.Title, Summary(solution, options ?? new())), cancellationToken);

    /// <summary>The results of a frame for a LaTeX document that loads amsmath.</summary>
    public static string SummarizeInLatex(this FrameSolution solution, SummaryOptions? options = null,
        CancellationToken cancellationToken = default) =>
        Cancellation.Run(() => LatexWriter.Items([.. Summary(solution, options ?? new()).SelectMany(step => step.Items)]),
            cancellationToken);

    /// <summary>Works the frame step by step. The usual method is that of the unit load.</summary>
    /// <exception cref="MethodNotApplicableException">The chosen method does not serve this frame.</exception>
    public static WorkedSolution Explain(this FrameSolution solution, ExplainOptions? options = null,
        CancellationToken cancellationToken = default) => Cancellation.Run(
        () =>
        {
            var frame = new FrameSheet(solution ?? throw new ArgumentNullException(nameof(solution)), options ?? new());
            return new WorkedSolution(frame.Sheet, string.IsNullOrWhiteSpace(options?.Title) ? "Worked solution" : options!.Title!,
                FrameWorking.Write(frame));
        },
        cancellationToken);

    /// <summary>Draws the frame above its forces and its deflected shape. Symbols without values are drawn at sample values.</summary>
    public static Figure Plot(this FrameSolution solution, PlotOptions? options = null, CancellationToken cancellationToken = default) =>
        Cancellation.Run(
        () =>
        {
            var figures = Figures(solution, options ?? new());
            return new Figure(figures.Build(hasSketch: true, figures.Diagrams), solution.Warnings);
        },
        cancellationToken);

    /// <summary>Draws one diagram of the frame.</summary>
    public static Figure Plot(this FrameSolution solution, FrameDiagram diagram, PlotOptions? options = null,
        CancellationToken cancellationToken = default) =>
        Cancellation.Run(() => new Figure(Figures(solution, options ?? new()).Build(hasSketch: false, diagram), solution.Warnings),
            cancellationToken);

    /// <summary>Draws the frame alone, with its supports, loads and dimensions. It need not be stable.</summary>
    public static Figure Sketch(this Frame frame, PlotOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(frame);
        return Cancellation.Run(() => new Figure(Figures(BeamSolver.Solve(frame.StandIn), options ?? new()).Build(hasSketch: true)),
            cancellationToken);
    }

    private static FrameFigures Figures(FrameSolution solution, PlotOptions options) =>
        Figures((solution ?? throw new ArgumentNullException(nameof(solution))).Shown.StandIn, options);

    private static FrameFigures Figures(SolvedBeam standIn, PlotOptions options) => new(new(new(standIn), options.Units), options);

    private static IReadOnlyList<WorkedStep> Summary(FrameSolution solution, SummaryOptions options)
    {
        ArgumentNullException.ThrowIfNull(solution);

        // Formulas whose only symbols are E and I would just repeat the numbers.
        var atValues = !options.Exact && solution.HasValues && !solution.StandIn.Model.SymbolsBeyondRigidity().Any();
        var frame = new FrameSheet(solution, new()
        {
            Units = options.Units,
            Exact = options.Exact,
            Points = options.Points,
            Ask = options.Ask,
            Question = options.Question
        }, atValues);
        var answers = new FrameAnswers(frame);
        frame.Sheet.Begin("Question", SheetPart.Question);
        if (!string.IsNullOrWhiteSpace(options.Question))
        {
            frame.Sheet.Say($"{new FrameStatement(frame).Wording()}");
        }

        frame.Sheet.Say($"{answers.Conventions}");
        frame.Sheet.Warn(solution.Warnings);
        answers.Write();
        return frame.Sheet.Steps;
    }
}
