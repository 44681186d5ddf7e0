using System.CommandLine;

namespace Deflection.Cli;

internal sealed class ExplainVerb : DrawingVerb
{
    private readonly Option<string> method;
    private readonly Option<string> digits;
    private readonly Option<bool> powers;
    private readonly Option<bool> fragment;
    private readonly Option<bool> noFigures;

    public ExplainVerb()
        : base("explain", "Writes the worked solution as a whole document.")
    {
        method = Choice("--method", "The default is macaulay.", "macaulay", "regions", "fourth-order", "superposition");
        TakeFormats("latex", "markdown", "html");
        TakePlaces("A place to work out the values at. Repeatable.");
        digits = With(
            new Option<string>("--digits") { Description = "Writes decimals with this many significant digits instead of fractions.", HelpName = "N" });
        powers = With(new Option<bool>("--x-over-l") { Description = "Writes the final curves in powers of x/L." });
        fragment = With(new Option<bool>("--fragment") { Description = "Writes LaTeX without a preamble." });
        noFigures = With(new Option<bool>("--no-figures") { Description = "Leaves out the sketch and the diagrams." });
    }

    protected override VerbResult Execute(Problem problem, ParseResult arguments)
    {
        var worked = problem.Beam.Solve().Explain(OptionsOf(problem, arguments) with
        {
            Method = Enum.Parse<SolutionMethod>(
                (arguments.GetValue(method) ?? "macaulay").Replace("-", "", StringComparison.Ordinal), ignoreCase: true),
            Points = problem.Places,
            SignificantDigits = WholeNumber(arguments, digits, least: 1),
            PowersOfXOverL = arguments.GetValue(powers),
            IncludeFigures = !arguments.GetValue(noFigures),
        });
        return new(FormatOf(arguments) switch
        {
            "markdown" => worked.ToMarkdown(),
            "html" => worked.ToHtml(),
            _ => arguments.GetValue(fragment) ? worked.ToLatex() : worked.ToLatexDocument(),
        });
    }
}
