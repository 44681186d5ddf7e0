namespace Deflection.Reports;

/// <summary>One curve region by region, under its units and assumptions.</summary>
internal sealed class CurveSummary
{
    private readonly Curve curve;
    private readonly List<string> notes;
    private readonly IReadOnlyList<BeamWarning> warnings;

    public CurveSummary(Curve original, SummaryOptions options)
    {
        var scale = new UnitScale(new(original.Influence?.Beam ?? original.Beam), options.Units);
        curve = original switch
        {
            _ when !scale.HasUnits => original,
            { Influence: { } line } =>
                new((line with { Beam = scale.Solution.Solved, At = scale.Position(line.At) }).Solve(), original.Field),
            _ => scale.Solution[original.Field],
        };
        warnings = original.Warnings;
        notes =
        [
            .. options.Title is null ? [] : new[] { options.Title.ReplaceLineEndings(" ") },
            .. scale.HasUnits ? new[] { $"In {scale.WorkingUnits}." } : [],
            .. new Solution(curve.Beam).Assumptions.Select(fact => $"Assuming {fact}."),
        ];
    }

    public string Text() => string.Join('\n', notes.Concat<object>(warnings).Concat(curve.Regions));

    public string Latex() => string.Concat(notes.Concat<object>(warnings).Select(note => $"% {note}\n")) + curve.ToLatexCases();
}
