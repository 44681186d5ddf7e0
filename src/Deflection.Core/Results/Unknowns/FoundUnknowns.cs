namespace Deflection.Core.Results;

/// <summary>Values for the unknowns that meet the conditions.</summary>
internal sealed record FoundRoot(List<FoundValue> Values)
{
    /// <summary>Why it is dropped; null where it is allowed.</summary>
    public string? Objection { get; init; }

    /// <summary>
    /// The beam in the order of places that gave it, and what each named result is there; null where it was searched for.
    /// </summary>
    public (BeamModel Model, Dictionary<Symbol, Formula> Results)? Working { get; init; }

    public bool IsAtValues { get; init; }

    public Dictionary<Symbol, Formula> InBeam => Values.ToDictionary(found => found.Symbol, found => found.InBeam);

    public string Describe(BeamModel posed) =>
        string.Join(" and ", Values.Select(found => $"{found.Symbol} = {posed.Wording.Amount(found.Value, found.Dimension)}"));
}

/// <summary>A beam with unknowns, its conditions, and every root of them.</summary>
internal sealed record FoundUnknowns(BeamModel Posed, List<GivenEquation> Equations, List<FoundRoot> Roots)
{
    /// <summary>The one root that is allowed.</summary>
    public FoundRoot Only => Roots.FindAll(root => root.Objection is null) switch
    {
        [var only] => only,
        [] => throw new InvalidBeamException("given", $"no allowed value of {Names} meets it.{string.Concat(Roots.Select(Dropped))}"),
        var several => throw new UndecidedException(
            $"The conditions have {several.Count} roots: {string.Join("; ", several.Select(root => root.Describe(Posed)))}. "
            + $"Add an assumption on {Names} that chooses one.",
            []),
    };

    private string Names => string.Join(" and ", Posed.Unknowns.Sought);

    private string Dropped(FoundRoot root) => $" The root {root.Describe(Posed)} is dropped, since {root.Objection}.";
}
