namespace Deflection.Reports;

/// <summary>A solution worked step by step, to be read by a program or written out.</summary>
public sealed class WorkedSolution
{
    internal WorkedSolution(Solution solution, ExplainOptions options)
    {
        var isCoupled = solution.Solved is CoupledBeam;
        if (isCoupled && options.Method != SolutionMethod.Macaulay)
        {
            throw new MethodNotApplicableException(
                options.Method, "here the deflection acts back on the forces, through an axial force, a foundation or the deformed shape.");
        }

        Sheet = new(solution, options);
        new ProblemStatement(Sheet).Write();
        Sheet.Begin("Warnings", SheetPart.Answer);
        Sheet.Warn(Sheet.Solution.Warnings);
        Action work = options.Method switch
        {
            SolutionMethod.Macaulay when isCoupled => new CoupledMethod(Sheet).Write,
            SolutionMethod.Macaulay => () => MacaulayMethod.WriteBending(Sheet),
            SolutionMethod.Regions => new PiecewiseMethod(Sheet).WriteSecondOrder,
            SolutionMethod.FourthOrder => new PiecewiseMethod(Sheet).WriteFourthOrder,
            SolutionMethod.Superposition => new SuperpositionMethod(Sheet).Write,
            SolutionMethod.MomentArea => new MomentAreaMethod(Sheet).Write,
            SolutionMethod.UnitLoad => new UnitLoadMethod(Sheet).Write,
            _ => throw new ArgumentOutOfRangeException(nameof(options), "The method is not known."),
        };
        work();
        if (Sheet.Model.HasAxialLoad && !isCoupled)
        {
            MacaulayMethod.WriteAxial(Sheet);
        }

        new Conclusions(Sheet).Write();
        Sheet.NoteRounding();
        Title = string.IsNullOrWhiteSpace(options.Title) ? "Worked solution" : options.Title!;
        Steps = Sheet.Steps;
    }

    internal WorkedSolution(Worksheet sheet, string title)
    {
        Sheet = sheet;
        Title = string.IsNullOrWhiteSpace(sheet.Options.Title) ? title : sheet.Options.Title!;
        Steps = sheet.Steps;
    }

    internal WorkedSolution(Worksheet sheet, string title, IReadOnlyList<WorkedStep> steps)
    {
        Sheet = sheet;
        Title = title;
        Steps = steps;
    }

    /// <summary>The title, as plain text.</summary>
    public string Title { get; }

    /// <summary>The steps, in order.</summary>
    public IReadOnlyList<WorkedStep> Steps { get; }

    internal Worksheet Sheet { get; }

    /// <summary>A fragment for a LaTeX document that loads amsmath, and tikz for the figures.</summary>
    public string ToLatex() => LatexWriter.Fragment(Title, Steps);

    /// <summary>A whole document for pdflatex.</summary>
    public string ToLatexDocument() => LatexWriter.Document(Title, Steps);

    /// <summary>Markdown with <c>$</c> math.</summary>
    public string ToMarkdown() => MarkdownWriter.Write(Title, Steps);

    /// <summary>One HTML page with MathML and inline SVG, which fetches nothing. Each display has its LaTeX in <c>data-latex</c>.</summary>
    public string ToHtml() => HtmlWriter.Write(Title, Steps);

    /// <summary>The title and the steps as plain text.</summary>
    public override string ToString() => string.Join("\n\n", [Title, .. Steps]);
}
