using System.Collections.Immutable;
using Sylvan.Data.Csv;

namespace Deflection.Problems;

/// <summary>Reads a list of sections from CSV, as spreadsheets save it. Quantities come out in SI.</summary>
public static class SectionList
{
    private const int MostSections = 100_000;

    /// <summary>Reads a file in any Unicode encoding.</summary>
    /// <exception cref="ProblemException">The file cannot be read, or is no such list.</exception>
    public static IReadOnlyList<Section> Load(string path) => Parse(Problem.ReadText(path));

    /// <summary>Reads the text of a list.</summary>
    /// <exception cref="ProblemException">It is no such list.</exception>
    public static IReadOnlyList<Section> Parse(string csv)
    {
        ArgumentNullException.ThrowIfNull(csv);
        ProblemException? fault = null;
        foreach (var delimiter in ";\t,")
        {
            try
            {
                var rows = Rows(csv.TrimStart('\uFEFF').TrimEnd('\u001A'), delimiter);
                if (rows.FindIndex(row => SectionColumns.IsHeader(row.Cells)) is >= 0 and var header)
                {
                    return Read(rows[header], [.. rows.Skip(header + 1)], delimiter);
                }
            }
            catch (FormatException error)
            {
                fault = new("the list", $"its quotation marks do not pair up. {error.Message}", error);
            }
        }

        throw fault ?? new("the list", "no row names its columns. It needs name, A and I, or name, shape and the sizes of that shape.");
    }

    private static List<(int Number, string[] Cells)> Rows(string csv, char delimiter)
    {
        using var text = new StringReader(csv);
        using var reader =
            CsvDataReader.Create(text, new() { HasHeaders = false, Delimiter = delimiter, MaxBufferSize = 2 * ProblemText.MostBytes });
        var rows = new List<(int, string[])>();
        for (var number = 1; reader.Read(); number++)
        {
            rows.Add((number, [.. Enumerable.Range(0, reader.RowFieldCount).Select(reader.GetString)]));
        }

        return rows.FindAll(row => !Array.TrueForAll(row.Item2, string.IsNullOrWhiteSpace));
    }

    private static string Cell(string[] cells, SectionColumn? column) =>
        (column is null ? null : cells.ElementAtOrDefault(column.Index))?.Trim() ?? "";

    private static List<Section> Read((int Number, string[] Cells) header, List<(int Number, string[] Cells)> rows, char delimiter)
    {
        var place = FormattableString.Invariant($"row {header.Number}");
        var columns = SectionColumns.Of(header.Cells, place);
        var isGiven = columns.ContainsKey("area") && columns.ContainsKey("secondMoment");
        if (!columns.TryGetValue("name", out var names) || !(isGiven || columns.ContainsKey("shape")))
        {
            throw new ProblemException(place, "the list needs the columns name, A and I, or name, shape and the sizes of that shape.");
        }

        var sizes = columns.Where(
            column => column.Key is not ("name" or "shape") && SectionModel.KeysOf(SectionShape.Given).Contains(column.Key) == isGiven)
            .ToDictionary(column => column.Key, column => column.Value);
        if (rows is [var (_, first), ..] && Cell(first, names).Length == 0 && sizes.Values.All(column =>
            Cell(first, column).Any(char.IsLetter)))
        {
            sizes = sizes.ToDictionary(
                size => size.Key, size => size.Value with { Unit = Cell(first, size.Value).Trim('(', ')', '[', ']') });
            rows.RemoveAt(0);
        }

        var hasUnits = sizes.Values.Any(column => column.Unit.Length > 0);
        var units = sizes.ToDictionary(size => size.Key, size => hasUnits ? UnitOf(size.Key, size.Value, place) : Formula.One);
        var numbers =
            new SpreadsheetNumbers([.. rows.SelectMany(row => sizes.Values.Select(column => Cell(row.Cells, column)))], delimiter);
        Section Of((int Number, string[] Cells) row)
        {
            var where = FormattableString.Invariant($"row {row.Number}");
            if (row.Cells.Skip(header.Cells.Length).Any(cell => !string.IsNullOrWhiteSpace(cell)))
            {
                throw new ProblemException(
                    where,
                    "it has more cells than there are headings. A decimal comma needs quotation marks, or semicolons between the cells.");
            }

            var shape = isGiven ? SectionShape.Given : ShapeOf(Cell(row.Cells, columns["shape"]), where);
            var keys =
                SectionModel.KeysOf(shape).Where((key, i) => !isGiven || i < 2 || Cell(row.Cells, sizes.GetValueOrDefault(key)).Length > 0);
            Formula Size(string key) => sizes.TryGetValue(key, out var column)
                ? ProblemException.At($"{where}, {column.Heading}", () => numbers.Read(Cell(row.Cells, column)) * units[key])
                : throw new ProblemException(where, $"this shape needs a column for its {key}.");

            var model = new SectionModel(shape, keys.ToImmutableDictionary(key => key, Size));
            var name = ProblemException.At(where, () => CaseRules.Valid(Cell(row.Cells, names), $"{where}, {names.Heading}"));
            return ProblemException.At(where, () => new Section(model.Checked(new(where))) { HasUnits = hasUnits }.Named(name));
        }

        Limits.Check(rows.Count, MostSections, "number of sections");
        return rows.Count > 0 ? rows.ConvertAll(Of) : throw new ProblemException(place, "no section follows the headings.");
    }

    private static SectionShape ShapeOf(string word, string place)
    {
        var shapes = Enum.GetValues<SectionShape>().Skip(1).ToList();
        return shapes.FindIndex(shape => shape.ToString().Equals(word, StringComparison.OrdinalIgnoreCase)) is >= 0 and var index
            ? shapes[index]
            : throw new ProblemException(
                place, $"\"{word}\" is not a shape. The choices are {string.Join(", ", shapes.Select(BeamReader.WordFor))}.");
    }

    private static Formula UnitOf(string key, SectionColumn column, string place)
    {
        var unit = column.Unit.TrimStart('x', '×', '*', ' ');
        var measure = ProblemException.At(
            place, () => Measure.TryParse(unit.StartsWith("10", StringComparison.Ordinal) ? "1×" + unit : "1 " + unit, isQuantity: true));
        return measure?.Dimension == SectionModel.DimensionOf(key)
            ? measure.Amount
            : throw new ProblemException(
                place, $"\"{column.Heading}\" must have a unit for {SectionModel.DimensionOf(key)}, as the other columns have units.");
    }
}
