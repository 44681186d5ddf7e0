namespace Deflection.Reports;

/// <summary>One curve region by region, under its units and assumptions.</summary>
internal sealed class CurveSummary
{
    private const int Digits = 6;

    private readonly Curve curve;
    private readonly List<string> notes;
    private readonly FormulaStyle? decimals;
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
        decimals = !options.Exact && curve.Beam.Model.IsInDecimals ? FormulaStyle.OfSummary(curve.Beam, isExact: false) : null;
        warnings = original.Warnings;
        notes =
        [
            .. options.Title is null ? [] : new[] { options.Title.ReplaceLineEndings(" ") },
            .. scale.HasUnits ? new[] { $"In {scale.WorkingUnits}." } : [],
            .. new Solution(curve.Beam).Assumptions.Select(fact => $"Assuming {fact}."),
        ];
    }

    public string Text() => string.Join('\n', notes.Concat<object>(warnings).Concat(curve.Regions.Select(Line)));

    public string Latex() => string.Concat(notes.Concat<object>(warnings).Select(note => $"% {note}\n"))
        + (decimals is null
            ? curve.ToLatexCases()
            : curve.Cases(decimals.Compact, place => place.ToLatex(Digits)) + decimals.Names.Where());

    private string Line(Region region) => decimals is null || !decimals.Names.IsEmpty
        ? region.ToString()
        : $"{region.From.ToString(Digits)} < x < {region.To.ToString(Digits)}: {PlainPrinter.Instance.Print(decimals.Compact(region))}";
}
