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

    /// <summary>The problem in its author's words. <c>{w}</c> stands for the value of the symbol w, or else for the symbol.</summary>
    public string? Question { get; init; }

    /// <summary>The labels of the results to give, such as <c>R_B</c> and <c>δ_C</c>. By default all results are given.</summary>
    public IReadOnlyList<string> Ask { get; init; } = [];
}
