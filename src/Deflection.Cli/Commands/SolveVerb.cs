using System.CommandLine;

namespace Deflection.Cli;

internal sealed class SolveVerb : Verb
{
    public SolveVerb()
        : base("solve", "Prints the reactions, the constants, the curves and their extremes; and numbers where values are given.")
    {
        TakeFormats("text", "latex", "json");
        TakePlaces("A place to give the values at. Repeatable.");
        TakeUnits();
    }

    protected override VerbResult Execute(Problem problem, ParseResult arguments)
    {
        var solution = problem.Beam.Solve();
        return new(FormatOf(arguments) switch
        {
            "json" => SolutionJson.Write(problem, solution),
            "latex" => SolutionLatex.Write(problem, new(solution, problem.Units)),
            _ => new SolutionText(problem, new(solution, problem.Units)).Write(),
        });
    }
}
