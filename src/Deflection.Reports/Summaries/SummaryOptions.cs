namespace Deflection.Reports;

/// <summary>Choices for a summary of results.</summary>
public sealed record SummaryOptions
{
    /// <summary>A first line for the text.</summary>
    public string? Title { get; init; }

    /// <summary>The units to show, for a beam whose numbers are in SI.</summary>
    public DisplayUnits Units { get; init; }

    /// <summary>
    /// Keeps every number exact, however long. By default a beam that is given in decimals or units is answered in decimals.
    /// </summary>
    public bool Exact { get; init; }

    /// <summary>Places to give the values of a solution at.</summary>
    public IReadOnlyList<Expr> Points { get; init; } = [];
}
