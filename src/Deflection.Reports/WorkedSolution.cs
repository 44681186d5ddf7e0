namespace Deflection.Reports;

/// <summary>A solution worked step by step, to be read by a program or written out.</summary>
public sealed class WorkedSolution
{
    internal WorkedSolution(Solution solution, ExplainOptions options)
    {
        Sheet = new(solution, options);
        var unknowns = solution.Finding is { } found ? new UnknownSteps(found, options) : null;
        var first = unknowns?.Sheet ?? Sheet;
        var isStatic = Sheet.Asked.Count > 0
            ? !Sheet.Asked.TrueForAll(asked => IsOfVibration(asked) || IsOfCollapse(asked))
            : Sheet.Model.Loads.Count > 0 || !Material.HasMass;
        new ProblemStatement(first)
        {
            Asked = Sheet.Asked,
            Unknowns = unknowns?.Task ?? (isStatic || Sheet.Asked.Count > 0 ? null : ["the natural frequencies"])
        }.Write();
        Title = string.IsNullOrWhiteSpace(options.Title) ? "Worked solution" : options.Title!;
        if (options.IsQuestionOnly)
        {
            Steps = first.Steps;
            return;
        }

        first.Begin("Warnings", SheetPart.Answer);
        first.Warn(Sheet.Solution.Warnings);

        // With unknowns that have formulas, the method is worked once, in their symbols.
        if (unknowns is { HasFormulas: true })
        {
            Work(first);
            unknowns.Write();
        }
        else
        {
            unknowns?.Write();
            if (isStatic)
            {
                Work(Sheet);
            }
        }

        WriteAnalyses();
        if (isStatic || Sheet.Asked.Count > 0)
        {
            new Conclusions(Sheet).Write();
        }

        first.NoteRounding();
        Steps = first == Sheet ? Sheet.Steps : [.. first.Steps, .. Sheet.Steps];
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

    private MaterialModel Material => Sheet.Beam.Ordered.Given.Material;

    /// <summary>A fragment for a LaTeX document that loads amsmath, and tikz for the figures.</summary>
    public string ToLatex() => LatexWriter.Fragment(Title, Steps);

    /// <summary>A whole document for pdflatex.</summary>
    public string ToLatexDocument() => LatexWriter.Document(Title, Steps);

    /// <summary>Markdown with <c>$</c> math.</summary>
    public string ToMarkdown() => MarkdownWriter.Write(Title, Steps);

    /// <summary>One HTML page with MathML and inline SVG, which fetches nothing. Each display has its LaTeX in <c>data-latex</c>.</summary>
    public string ToHtml() => HtmlWriter.Write(Title, Steps, Sheet.Options.Width);

    /// <summary>The title and the steps as plain text.</summary>
    public override string ToString() => string.Join("\n\n", [Title, .. Steps]);

    private static bool IsOfVibration(AskedResult asked) => asked.Query.Dimension == Dimension.OfFrequency;

    private static bool IsOfCollapse(AskedResult asked) => asked.Query.Quantity.Key is "collapseFactor" or "firstYieldFactor";

    private static void Work(Worksheet sheet)
    {
        var method = sheet.Options.Method;
        var isCoupled = sheet.Beam is CoupledBeam;
        if (sheet.Options.Redundants.Count > 0 && method is not (SolutionMethod.Force or SolutionMethod.Castigliano))
        {
            throw new InvalidValueException("The redundants of a beam can be chosen in the force method and in Castigliano's.");
        }

        if (isCoupled && method != SolutionMethod.Macaulay)
        {
            throw new MethodNotApplicableException(
                method, "here the deflection acts back on the forces, through an axial force, a foundation or the deformed shape.");
        }

        if (sheet.Model.Bending.HasRigidPart && method != SolutionMethod.Macaulay)
        {
            throw new MethodNotApplicableException(method, "a part of the beam is rigid.");
        }

        Action work = method switch
        {
            SolutionMethod.Macaulay when isCoupled => new CoupledMethod(sheet).Write,
            SolutionMethod.Macaulay => () => MacaulayMethod.WriteBending(sheet),
            SolutionMethod.Regions => new PiecewiseMethod(sheet).WriteSecondOrder,
            SolutionMethod.FourthOrder => new PiecewiseMethod(sheet).WriteFourthOrder,
            SolutionMethod.Superposition => new SuperpositionMethod(sheet).Write,
            SolutionMethod.MomentArea => new MomentAreaMethod(sheet).Write,
            SolutionMethod.UnitLoad => new UnitLoadMethod(sheet).Write,
            SolutionMethod.ConjugateBeam => new MomentAreaMethod(sheet).WriteConjugate,
            >= SolutionMethod.ThreeMoment and <= SolutionMethod.Castigliano => () => FrameMethods.WorkBeam(sheet),
            _ => throw new ArgumentOutOfRangeException(nameof(sheet), "The method is not known."),
        };
        new SettlingSteps(sheet).WriteBefore();
        work();
        if (sheet.Model.HasAxialLoad && !isCoupled)
        {
            MacaulayMethod.WriteAxial(sheet);
        }

        new SettlingSteps(sheet).WriteCheck();
    }

    /// <summary>One that was not asked for, and has no answer, gives its reason.</summary>
    private void WriteAnalyses()
    {
        var modes = Sheet.Asked.Where(IsOfVibration).Select(asked => asked.Query.Mode).DefaultIfEmpty(VibrationSteps.DefaultModes).Max();
        (bool IsWanted, string Title, Action Write)[] analyses =
        [
            (Sheet.Asked.Count == 0 ? Material.HasMass : Sheet.Asked.Exists(IsOfVibration), "No frequencies",
                () => new VibrationSteps(Sheet, modes).Write()),
            (Sheet.Asked.Count == 0 ? Material.HasStrength : Sheet.Asked.Exists(IsOfCollapse), "No collapse factor",
                () => new CollapseSteps(Sheet).Write()),
        ];
        foreach (var (_, title, write) in analyses.Where(analysis => analysis.IsWanted))
        {
            var attempt = Attempt.IfAnswerable(() =>
            {
                write();
                return Sheet;
            });
            if (attempt.Failure is not null)
            {
                Sheet.Begin(title);
                Sheet.Say($"{attempt.Reason}");
            }
        }
    }
}
