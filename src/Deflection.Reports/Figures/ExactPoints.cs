namespace Deflection.Reports;

/// <summary>Finds the formulas that the drawn points of a curve stand for.</summary>
internal sealed class ExactPoints(Scene scene, SolvedBeam beam, Field field)
{
    private const long RootSteps = 300_000;

    // A formula labels a drawn point if it gives its value and its place to this part.
    private const double MatchOfLabel = 1e-7;

    /// <summary>The value at an end of a region, on a level stretch, or at a turning point.</summary>
    public Formula? ValueAt(CurvePoint point) => Near(point.X, region => Values(region, point.X))
        .FirstOrDefault(value => Math.Abs(scene.Value(value) - point.Value) <= MatchOfLabel * Math.Abs(point.Value));

    /// <summary>The place of a turning point, or else of a zero.</summary>
    public Formula? PlaceOf(double x, bool isTurn) => beam.HasExactExtremes
        ? Near(x, region => Roots(region, isTurn ? SlopeOf(region) : beam.FieldOf(region, field).ToFormula(), x)).FirstOrDefault()
        : null;

    private List<Formula> Near(double x, Func<RegionResponse, IEnumerable<Formula>> find)
    {
        List<Formula> Search() =>
            [.. beam.Regions.Where(region => (scene.Value(region.From) <= x && x <= scene.Value(region.To)) || IsAt(region.To, x))
                .SelectMany(find)];
        return Attempt.IfAnswerable(() => StepBudget.Within(RootSteps, Search)).Value ?? [];
    }

    private bool IsAt(Formula place, double x) =>
        Attempt.IfAnswerable<object>(() => scene.Value(place)).Value is double value
            && Math.Abs(value - x) <= MatchOfLabel * scene.Value(beam.Model.Length);

    private Formula SlopeOf(RegionResponse region) => Derivative.Of(beam.FieldOf(region, field).ToFormula(), Symbol.X);

    private IEnumerable<Formula> Roots(RegionResponse region, Formula function, double x) =>
        new SignChanges(region.From, region.To, beam.Assumptions).Of(function.Numerator)?.Select(root => root.At)
            .Where(at => IsAt(at, x)) ?? [];

    private IEnumerable<Formula> Values(RegionResponse region, double x)
    {
        if (!beam.HasExactExtremes)
        {
            (Formula At, Side Side)[] places =
                [(region.From, Side.Right), (region.To, Side.Left), ((region.From + region.To) / 2, Side.Right)];
            return places.Where(place => IsAt(place.At, x)).Select(place => beam.ValueAt(field, place.At, place.Side, beam.Assumptions));
        }

        var slope = SlopeOf(region);
        var ends = new[] { region.From, region.To }.Where(at => slope.IsZero || IsAt(at, x)).ToList();
        return (ends.Count > 0 ? ends : Roots(region, slope, x)).Select(at => beam.FieldOf(region, field).At(at) / beam.Divisor(field));
    }
}
