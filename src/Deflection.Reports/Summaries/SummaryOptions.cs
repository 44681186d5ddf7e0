namespace Deflection.Reports;

/// <summary>Choices for a summary of results.</summary>
public sealed record SummaryOptions
{
    /// <summary>A first line for the text.</summary>
    public string? Title { get; init; }

    /// <summary>The units to show, for a beam whose numbers are in SI.</summary>
    public DisplayUnits Units { get; init; }

    /// <summary>Keeps every number exact, however long. By default a beam whose length is a number keeps only short fractions.</summary>
    public bool Exact { get; init; }

    /// <summary>Places to give the values of a solution at.</summary>
    public IReadOnlyList<Expr> Points { get; init; } = [];
}
