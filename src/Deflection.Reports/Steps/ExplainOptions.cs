namespace Deflection.Reports;

/// <summary>Choices for a worked solution.</summary>
public sealed record ExplainOptions : PlotOptions
{
    /// <summary>The method; by default Macaulay's.</summary>
    public SolutionMethod Method { get; init; }

    /// <summary>
    /// For the force method and Castigliano's, the labels of the redundants, such as <c>R_B</c>, <c>M_B</c> or <c>N_BC</c>.
    /// </summary>
    public IReadOnlyList<string> Redundants { get; init; } = [];

    /// <summary>Places to work out the values at.</summary>
    public IReadOnlyList<Expr> Points { get; init; } = [];

    /// <summary>
    /// Writes numbers as decimals with this many significant digits instead of as fractions. With units the default is 5.
    /// </summary>
    public int? SignificantDigits { get; init; }

    /// <summary>
    /// Keeps every number exact, however long. By default a beam that is given in decimals or units is answered in decimals.
    /// </summary>
    public bool Exact { get; init; }

    /// <summary>Whether the final curves are written in powers of x/L.</summary>
    public bool PowersOfXOverL { get; init; }

    /// <summary>Whether the sketch of the beam and the diagrams are included. The default is true.</summary>
    public bool IncludeFigures { get; init; } = true;

    /// <summary>The problem in its author's words. <c>{w}</c> stands for the value of the symbol w, or else for the symbol.</summary>
    public string? Question { get; init; }

    /// <summary>The labels of the results to give, such as <c>R_B</c> and <c>δ_C</c>. By default all results are given.</summary>
    public IReadOnlyList<string> Ask { get; init; } = [];

    /// <summary>Whether the working stops once the question is stated.</summary>
    internal bool IsQuestionOnly { get; init; }
}
