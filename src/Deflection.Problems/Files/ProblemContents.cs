using System.Collections.Immutable;

namespace Deflection.Problems;

/// <summary>All that a problem file holds. Quantities are in SI.</summary>
internal sealed record ProblemContents(BeamModel Model)
{
    public string? Schema { get; init; }

    public string? Title { get; init; }

    public string? Note { get; init; }

    public string? NoteOnValues { get; init; }

    public ImmutableList<ProblemClaim> Claims { get; init; } = [];

    public string? Question { get; init; }

    public ImmutableList<string> Ask { get; init; } = [];

    public ImmutableList<Variation> Vary { get; init; } = [];

    public string? NoteOnVary { get; init; }

    public MarkingPolicy Marking { get; init; } = MarkingPolicy.Default;

    public Requirements Requirements { get; init; } = new();

    public bool HasLimits => !Requirements.IsEmpty;

    /// <summary>Whether the limits need an envelope or a section, and not just one solution.</summary>
    public bool NeedsSizing =>
        HasLimits && (Model.HasArrangements || Requirements.DeflectionCombination is not null
            || !(Requirements with { SpanRatio = null, OverhangRatio = null }).IsEmpty);

    /// <summary>How each formula was written, by its identity, so that saving changes only what was changed.</summary>
    public IReadOnlyDictionary<Formula, WrittenAmount> Written { get; init; } = new Dictionary<Formula, WrittenAmount>();

    /// <summary>A fault in the units of the claims' places, which matters only when they are checked.</summary>
    public ProblemException? FaultOfClaims { get; init; }

    public IEnumerable<Formula> ClaimedPlaces =>
        Claims.SelectMany(claim => new[] { claim.At, claim.From, claim.To }).OfType<Expr>().Select(place => place.Formula)
            .Where(place => place.IsRational || !Model.NamesPlace(place) || IsInClaim(place));

    /// <summary>The symbols that only the claims' places and the limits may hold, and that may be given values too.</summary>
    public ImmutableHashSet<Symbol> ClaimedSymbols =>
    [
        .. ClaimedPlaces.Concat(Requirements.Formulas).SelectMany(formula => formula.Symbols).Except([Symbol.X]),
    ];

    /// <summary>A letter that a claim's own formula holds stands for any place, as in a moment at X of wX(L - X)/2.</summary>
    private bool IsInClaim(Formula place) => Model.PointNamed(place) is null && Claims.Exists(claim => claim.Holds(place));
}

/// <summary>The text of a formula or a quantity, and the quantity's kind.</summary>
internal sealed record WrittenAmount(string Text, Dimension? Dimension);
