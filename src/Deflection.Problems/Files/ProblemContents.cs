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

    public double? SpanRatio { get; init; }

    public double? OverhangRatio { get; init; }

    /// <summary>How each formula was written, by its identity, so that saving changes only what was changed.</summary>
    public IReadOnlyDictionary<Formula, WrittenAmount> Written { get; init; } = new Dictionary<Formula, WrittenAmount>();

    /// <summary>A fault in the units of the claims' places, which matters only when they are checked.</summary>
    public ProblemException? FaultOfClaims { get; init; }

    public IEnumerable<Formula> ClaimedPlaces =>
        Claims.SelectMany(claim => new[] { claim.At, claim.From, claim.To }).OfType<Expr>().Select(place => place.Formula);

    /// <summary>The symbols that only the claims' places may hold, and that may be given values too.</summary>
    public ImmutableHashSet<Symbol> ClaimedSymbols => [.. ClaimedPlaces.SelectMany(place => place.Symbols).Except([Symbol.X])];
}

/// <summary>The text of a formula or a quantity, and the quantity's kind.</summary>
internal sealed record WrittenAmount(string Text, Dimension? Dimension);
