namespace Deflection.Reports;

/// <summary>The results that only some beams have, and that every summary of those gives unasked.</summary>
internal static class FurtherResults
{
    private const int MostGaps = 6;

    public static List<AskedResult> Of(SolvedBeam beam)
    {
        static AskedResult Named(string label, Query query) => new(label, new Node.Name(label), query);
        var (model, posed) = (beam.Model, beam.Ordered.Posed.Model);
        var gaps = posed.Supports.Where(support => support.Gap is { IsZero: false }).ToList();
        var layers = model.Sections is [{ Shape: SectionShape.Layers } only] ? new LayeredSection(only).Layers.Count : 0;
        string PointAt(Formula at) => beam.Ordered.Points().Find(point => point.At.Equals(at))!.Name;
        List<AskedResult> optional =
        [
            .. posed.HasImpact ? [Named("n_imp", new(Quantities.Named("impactFactor")))] : Array.Empty<AskedResult>(),
            .. gaps.Take(gaps.Count <= MostGaps ? MostGaps : 0)
                .Select(support => Named($"lambda_{PointAt(support.At)}", new(Quantities.Named("closingFactor"), new(support.At)))),
            .. layers > 0
                ? [Named("y_NA", new(Quantities.Named("neutralAxis"))), Named("EI", new(Quantities.Named("rigidity")))]
                : Array.Empty<AskedResult>(),
            .. Enumerable.Range(1, layers)
                .Select(
                    layer => Named(FormattableString.Invariant($"sigma_{layer}"), new(Quantities.Named("layerStress")) { Mode = layer })),
        ];
        return
        [
            .. model.Unknowns.Found.Select(found => Named(found.Symbol.Name, Query.Unknown(model, found.Symbol.Name))),
            .. optional.Where(result => Attempt.IfAnswerable(() => Answer.ToLabel(beam, result.Query)).Value is not null),
        ];
    }
}
