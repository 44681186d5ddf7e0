using System.CommandLine;

namespace Deflection.Cli;

internal sealed class BuckleVerb : DrawingVerb
{
    private readonly Option<string> modes;
    private readonly Option<bool> exact;

    public BuckleVerb()
        : base("buckle", "Prints the characteristic equation and the lowest critical loads, or draws their modes.")
    {
        modes = With(
            new Option<string>("--modes") { Description = "How many of the lowest modes to give. The default is 3.", HelpName = "N" });
        TakeFormats("text", "latex", "json", "svg", "tikz");
        exact = TakeExact();
    }

    protected override VerbResult Execute(Problem problem, ParseResult arguments)
    {
        var buckling = problem.Beam.Buckling.WithRequirements(problem.Requirements);
        var count = WholeNumber(arguments, modes, least: 1) ?? 3;
        var options = new SummaryOptions { Title = problem.Title, Units = UnitsOf(problem, arguments), Exact = arguments.GetValue(exact) };
        return new(FormatOf(arguments) switch
        {
            "json" => buckling.ToJson(count),
            "latex" => buckling.SummarizeInLatex(count, options),
            "svg" => buckling.Plot(count, OptionsOf(problem, arguments)).ToSvg(),
            "tikz" => buckling.Plot(count, OptionsOf(problem, arguments)).ToTikz(),
            _ => buckling.Summarize(count, options),
        });
    }
}
