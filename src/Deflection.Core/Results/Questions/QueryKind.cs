namespace Deflection.Core.Results;

/// <summary>A query without its place, as a problem file names one: <c>moment</c>, <c>maxMomentAt</c> or <c>lowestReaction</c>.</summary>
internal sealed record QueryKind(Quantity Quantity, Reduction Reduction = Reduction.None, bool AsksPlace = false)
{
    public static readonly QueryKind[] All = [.. Quantities.All.SelectMany(Of)];

    public string Key => Reduction == Reduction.None
        ? Quantity.Key
        : $"{(Reduction == Reduction.Largest ? "max" : Reduction == Reduction.Highest ? "highest" : "lowest")}"
            + $"{char.ToUpperInvariant(Quantity.Key[0])}{Quantity.Key[1..]}{(AsksPlace ? "At" : "")}";

    /// <summary>Whether it takes every arrangement of the loads.</summary>
    public bool IsOfEnvelope => Reduction > Reduction.Largest || Quantity.IsStress;

    public static QueryKind? Named(string key) => Array.Find(All, kind => kind.Key == key);

    /// <summary>The keys that may say where it is asked.</summary>
    public string[] KeysOfPlace(bool hasPoint) => Quantity.Site switch
    {
        Site.Whole => Quantity.Selector is { } selector ? [selector] : [],
        Site.Stretch => ["from", "to"],
        Site.Mode => ["mode"],
        Site.Support => ["at"],
        _ => hasPoint && (Reduction != Reduction.Largest || IsOfEnvelope) ? ["at", "side"] : ["from", "to"],
    };

    /// <summary>
    /// Where the loads stand in one way only, an envelope is the plain query, whose claims can name places and have causes.
    /// </summary>
    public Query On(SolvedBeam beam, Where? where, string? combination)
    {
        var query = new Query(Quantity, where, Reduction) { AsksPlace = AsksPlace };
        if (IsOfEnvelope && (beam.Ordered.Given.HasArrangements || combination is not null || Quantity.IsStress))
        {
            return query with { Over = new(combination) };
        }

        return query.At is null ? query : query with { Reduction = Reduction.None };
    }

    private static IEnumerable<QueryKind> Of(Quantity quantity)
    {
        var isCurve = !quantity.IsStress;
        (bool IsOffered, QueryKind Kind)[] kinds =
        [
            (isCurve, new(quantity)),
            (quantity.HasLargest, new(quantity, Reduction.Largest)),
            (quantity.HasLargest && isCurve, new(quantity, Reduction.Largest, AsksPlace: true)),
            (quantity.HasEnvelope, new(quantity, Reduction.Highest)),
            (quantity.HasEnvelope, new(quantity, Reduction.Lowest)),
        ];
        return kinds.Where(entry => entry.IsOffered).Select(entry => entry.Kind);
    }
}
