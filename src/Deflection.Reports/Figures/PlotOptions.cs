namespace Deflection.Reports;

/// <summary>Choices for a figure, and for the figures of a worked solution.</summary>
public record PlotOptions
{
    /// <summary>A title. It is plain text in every format.</summary>
    public string? Title { get; init; }

    /// <summary>The letter for the deflection; by default y, or w where deflection is positive downward.</summary>
    public string? DeflectionLetter { get; init; }

    /// <summary>A name for each support, in the order in which they were added; by default A, B, C from the left.</summary>
    public IReadOnlyList<string>? SupportNames { get; init; }

    /// <summary>The units to show, for a beam whose numbers are in SI.</summary>
    public DisplayUnits Units { get; init; }

    /// <summary>The side that moments are drawn on.</summary>
    public MomentSide MomentSide { get; init; }

    /// <summary>
    /// Whether diagrams are labelled with numbers rather than formulas. It needs a value for each symbol; with units and such
    /// values it is implied.
    /// </summary>
    public bool NumericLabels { get; init; }

    /// <summary>
    /// The width of a figure in points, 340 by default. Labels keep their size, so a narrow one suits a phone or a column.
    /// </summary>
    public double Width { get; init; } = Canvas.UsualWidth;
}
