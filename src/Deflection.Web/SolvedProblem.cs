namespace Deflection.Web;

/// <summary>The text of a problem file, with what has been worked out from it so far.</summary>
internal sealed class SolvedProblem(string text)
{
    public string Text => text;

    public Problem Problem { get; } = Problem.Parse(text);

    public Beam Beam => Problem.Beam;

    public ExplainOptions Options => new() { Title = Problem.Title, Units = Problem.Units, Question = Problem.Question, Ask = Problem.Ask };

    public Solution Solution => field ??= Beam.Solve();

    public Figure Figure => field ??= Solution.Plot(Options);

    public WorkedSolution Explain(string method) => Solution.Explain(Options with { Method = Enum.Parse<SolutionMethod>(method) });
}
