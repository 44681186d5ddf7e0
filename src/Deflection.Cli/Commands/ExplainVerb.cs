using System.CommandLine;

namespace Deflection.Cli;

internal class ExplainVerb : DrawingVerb
{
    private readonly Option<string> method;
    private readonly Option<string[]> redundants;
    private readonly Option<string> digits;
    private readonly Option<bool> exact;
    private readonly Option<bool> powers;
    private readonly Option<bool> fragment;
    private readonly Option<bool> noFigures;

    public ExplainVerb()
        : this("explain", "Writes the worked solution as a whole document.")
    {
    }

    protected ExplainVerb(string name, string description, params string[] furtherFormats)
        : base(name, description)
    {
        method = Choice(
            "--method", "The default is macaulay, and for a frame unit-load.", "macaulay", "regions", "fourth-order", "superposition",
            "moment-area", "unit-load",
            "three-moment", "slope-deflection", "moment-distribution", "force", "castigliano", "conjugate-beam");
        redundants = With(new Option<string[]>("--redundant")
        {
            Description = "A redundant for the force method or Castigliano's, such as R_B or M_B. Repeatable.",
            HelpName = "LABEL",
        });
        TakeFormats(["latex", "markdown", "html", "docx", .. furtherFormats]);
        TakePlaces("A place to work out the values at. Repeatable.");
        digits = With(
            new Option<string>("--digits")
            {
                Description = "Writes decimals with this many significant digits instead of fractions.",
                HelpName = "N",
            });
        exact = TakeExact();
        powers = With(new Option<bool>("--x-over-l") { Description = "Writes the final curves in powers of x/L." });
        fragment = With(new Option<bool>("--fragment") { Description = "Writes LaTeX without a preamble." });
        noFigures = With(new Option<bool>("--no-figures") { Description = "Leaves out the sketch and the diagrams." });
    }

    protected override VerbResult Execute(Problem problem, ParseResult arguments) => Write(Work(problem, arguments), arguments);

    protected WorkedSolution Work(Problem problem, ParseResult arguments) => problem.Explain(WorkingOf(problem, arguments));

    protected VerbResult Write(WorkedSolution worked, ParseResult arguments) => FormatOf(arguments) switch
    {
        "docx" => new("") { Binary = worked.ToDocx() },
        "markdown" => new(worked.ToMarkdown()),
        "html" => new(worked.ToHtml()),
        _ => new(arguments.GetValue(fragment) ? worked.ToLatex() : worked.ToLatexDocument()),
    };

    protected ExplainOptions WorkingOf(Problem problem, ParseResult arguments) => OptionsOf(problem, arguments) with
    {
        Method = Enum.Parse<SolutionMethod>(
            (arguments.GetValue(method) ?? "macaulay").Replace("-", "", StringComparison.Ordinal), ignoreCase: true),
        Redundants = arguments.GetValue(redundants) ?? [],

        SignificantDigits = WholeNumber(arguments, digits, least: 1),
        Exact = arguments.GetValue(exact),
        PowersOfXOverL = arguments.GetValue(powers),
        IncludeFigures = !arguments.GetValue(noFigures),
    };
}
