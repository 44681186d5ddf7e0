namespace Deflection.Web;

/// <summary>The text of a problem file, with what has been worked out from it so far.</summary>
internal sealed class SolvedProblem(string text)
{
    public string Text => text;

    public Problem Problem { get; } = Problem.Parse(text);

    public Beam Beam => Problem.Beam;

    public Solution Solution => field ??= Beam.Solve();

    /// <summary>Null for a beam.</summary>
    public FrameSolution? Frame => field ??= Problem.Frame?.Solve();

    public Envelope Envelope => field ??= Beam.Envelope();

    public IReadOnlyList<BeamWarning> Warnings => Frame?.Warnings ?? Solution.Warnings;

    /// <summary>Whether the loads come in more than one arrangement, so that one solution does not give the design values.</summary>
    public bool HasEnvelope => Problem.Frame is null
        && (Beam.Combinations.Count + Beam.Patterned.Count > 0 || Beam.Loads.Any(load => load.Kind == LoadKind.Moving));

    public bool HasUnits => Problem.Units != DisplayUnits.None;

    public ExplainOptions OptionsFor(Request request)
    {
        var options = new ExplainOptions
        {
            Title = Problem.Title,
            Units = Problem.Units,
            Question = Problem.Question,
            Ask = Problem.Ask,
            Method = request["method"] is "" ? default : Enum.Parse<SolutionMethod>(request["method"]),
            Redundants = request["redundants"].Split([',', ';', ' '], StringSplitOptions.RemoveEmptyEntries),
        };
        return request["width"] is "" ? options : options with { Width = request.Number("width") };
    }

    public WorkedSolution Explain(ExplainOptions options) => Frame?.Explain(options) ?? Solution.Explain(options);

    /// <summary>A place as it was typed. A bare number is in the unit that the diagrams show.</summary>
    public string PlaceOf(string typed) => HasUnits && double.TryParse(typed, out _)
        ? $"{typed} {(Problem.Units == DisplayUnits.UsCustomary ? "ft" : "m")}"
        : typed;

    /// <summary>The problem with some places, which are read as part of its file.</summary>
    public Problem With(IReadOnlyList<string> places) => Problem.Parse(text, new() { Places = places });
}
