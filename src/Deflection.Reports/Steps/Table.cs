namespace Deflection.Reports;

/// <summary>A table of results.</summary>
public sealed class Table : StepItem
{
    internal Table(IReadOnlyList<IReadOnlyList<Paragraph>> rows) => Rows = rows;

    /// <summary>The cells, row by row. The first row holds the headings.</summary>
    public IReadOnlyList<IReadOnlyList<Paragraph>> Rows { get; }

    /// <summary>One line for each row.</summary>
    public override string ToString() => string.Join('\n', Rows.Select(row => string.Join(" | ", row)));

    /// <summary>Whether its last row sums the others.</summary>
    internal bool HasTotal { get; init; }

    /// <summary>Where its formulas hold, if that is only on one region.</summary>
    internal (Formula From, Formula To)? Interval { get; init; }

    /// <summary>The rows as indented lines, with the cells lined up.</summary>
    internal string InColumns()
    {
        var widths = Rows[0].Select((_, column) => Rows.Max(row => row[column].Text.Length)).ToList();
        return string.Concat(
            Rows.Select(row => string.Concat(row.Select((cell, column) => "  " + cell.Text.PadRight(widths[column]))).TrimEnd() + "\n"));
    }
}
