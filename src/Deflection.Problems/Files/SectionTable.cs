using Sylvan.Data.Csv;

namespace Deflection.Problems;

/// <summary>A row of a list of sections, and its number in the file.</summary>
internal sealed record SectionRow(int Number, string[] Cells)
{
    public string Place => FormattableString.Invariant($"row {Number}");

    /// <summary>The text in a column; empty where a dash says that there is none.</summary>
    public string this[SectionColumn column] =>
        Cells.ElementAtOrDefault(column.Index)?.Trim() is { } text && text.Trim('-', '–', '—', '−').Length > 0 ? text : "";
}

/// <summary>The text of a list of sections as columns and rows. The headings may take several rows, as in a printed table.</summary>
internal sealed class SectionTable
{
    private const int MostSections = 100_000;
    private const int LongestSymbol = 5;

    private SectionTable(List<SectionRow> all, int header, char delimiter)
    {
        var first = all.FindIndex(header + 1, IsOfSection) is >= 0 and var found ? found : all.Count;
        var headings = all.GetRange(0, first);
        Place = all[header].Place;
        Delimiter = delimiter;
        var width = headings.Skip(header).Max(row => row.Cells.Length);
        Columns = [.. Enumerable.Range(0, width).Select(index => Column(headings, header, index))];

        // A row with one cell heads a series of sections, or is a footnote.
        Rows = [.. all.Skip(first).Where(row => row.Cells.Count(cell => !string.IsNullOrWhiteSpace(cell)) > 1)];
        Limits.Check(Rows.Count, MostSections, "number of sections");
        if (Rows.Count == 0)
        {
            throw new ProblemException(Place, "no section follows the headings.");
        }

        if (Rows.Find(row => row.Cells.Skip(Columns.Count).Any(cell => !string.IsNullOrWhiteSpace(cell))) is { } tooLong)
        {
            throw new ProblemException(
                tooLong.Place,
                "it has more cells than there are headings. A decimal comma needs quotation marks, or semicolons between the cells.");
        }
    }

    /// <summary>The row of the headings.</summary>
    public string Place { get; }

    public char Delimiter { get; }

    public List<SectionColumn> Columns { get; }

    public List<SectionRow> Rows { get; }

    public static SectionTable Parse(string csv)
    {
        ProblemException? fault = null;
        foreach (var delimiter in ";\t,")
        {
            try
            {
                var rows = Read(csv.TrimStart('\uFEFF').TrimEnd('\u001A'), delimiter);
                if (rows.FindIndex(IsOfHeadings) is >= 0 and var header)
                {
                    return new(rows, header, delimiter);
                }
            }
            catch (FormatException error)
            {
                fault = new("the list", $"its quotation marks do not pair up. {error.Message}", error);
            }
        }

        throw fault ?? new("the list", "no row names its columns. It needs name, A and I, or name, shape and the sizes of that shape.");
    }

    private static bool IsOfHeadings(SectionRow row) =>
        row.Cells.Count(cell => SectionHeadings.IsKnown(SectionColumn.Of(0, cell).Name)) >= 2;

    private static bool IsOfSection(SectionRow row) => row.Cells.Any(cell => cell.Any(char.IsAsciiDigit) && cell.All(IsOfNumber));

    private static bool IsOfNumber(char sign) =>
        char.IsAsciiDigit(sign) || char.IsWhiteSpace(sign) || ".,'-+eE".Contains(sign, StringComparison.Ordinal);

    private static List<SectionRow> Read(string csv, char delimiter)
    {
        using var text = new StringReader(csv);
        using var reader =
            CsvDataReader.Create(text, new() { HasHeaders = false, Delimiter = delimiter, MaxBufferSize = 2 * ProblemText.MostBytes });
        var rows = new List<SectionRow>();
        for (var number = 1; reader.Read(); number++)
        {
            rows.Add(new(number, [.. Enumerable.Range(0, reader.RowFieldCount).Select(reader.GetString)]));
        }

        return rows.FindAll(row => !Array.TrueForAll(row.Cells, string.IsNullOrWhiteSpace));
    }

    /// <summary>The lowest heading that is known names a column. Titles above the headings count only where these are empty.</summary>
    private static SectionColumn Column(List<SectionRow> headings, int header, int index)
    {
        SectionColumn Cell(SectionRow row, int at) => SectionColumn.Of(index, row.Cells.ElementAtOrDefault(at) ?? "");
        var stack = headings.Skip(header).Select(row => Cell(row, index)).Where(cell => cell.Heading.Length > 0).ToList();
        stack = stack.Count > 0 ? stack : [.. headings.Select(row => Cell(row, index)).Where(cell => SectionHeadings.IsKnown(cell.Name))];
        var named = stack.FindAll(cell => cell.Name.Length > 0);

        // A heading that spans the columns of two axes stands over the first of them only.
        if (named.Count > 0 && SectionHeadings.AxisOf(named[^1].Name) is { } axis)
        {
            var over = Enumerable.Range(0, index + 1).Select(at => Cell(headings[header], at)).LastOrDefault(cell => cell.Name.Length > 0);
            named = over is null ? [] : [over with { Name = over.Name + axis }];
            stack = over is null || stack.Contains(over) ? stack : [over, .. stack];
        }

        // A symbol under a heading in words says more than the words, even where it is none that is known.
        var endsInSymbol = named.Count > 0 && named[^1].Name.Length <= LongestSymbol;
        var name = endsInSymbol ? named[^1].Name : named.FindLast(cell => SectionHeadings.IsKnown(cell.Name))?.Name ?? "";
        var unit = string.Join(' ', stack.Select(cell => cell.Unit)).Trim();
        return new(index, string.Join(' ', stack.Select(cell => cell.Heading)), name, unit);
    }
}
