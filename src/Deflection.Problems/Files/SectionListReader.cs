using System.Collections.Immutable;

namespace Deflection.Problems;

/// <summary>Makes a section of each row of a table.</summary>
internal sealed class SectionListReader
{
    // A fibre lies at least a radius of gyration from the axis, so W is at most sqrt(I A); tables round it. No real section has a tenth
    // of that.
    private const double MostOfModulusBound = 1.05;
    private const double LeastOfModulusBound = 0.1;

    private static readonly Dictionary<string, string> Words = new()
    {
        ["secondMoment"] = "second moment",
        ["modulus"] = "elastic modulus",
        ["bottomModulus"] = "bottom modulus",
        ["shearArea"] = "shear area",
        ["lateralSecondMoment"] = "lateral second moment",
    };

    private readonly SectionTable table;
    private readonly PropertyColumns columns;
    private readonly List<SectionColumn> names;
    private readonly Dictionary<string, List<(SectionColumn Column, Formula Unit)>> sources;
    private readonly bool isGiven;
    private readonly bool hasUnits;

    public SectionListReader(SectionTable table, SectionAxis axis)
    {
        this.table = table;
        columns = new(table);
        names = columns.Names;
        isGiven = columns.IsGiven;
        if (names.Count == 0 || (!isGiven && columns.Shape is null))
        {
            throw new ProblemException(
                table.Place, "the list needs the columns name, A and I, or name, shape and the sizes of that shape.");
        }

        var chosen = columns.For(axis);
        hasUnits = columns.IsInInches || chosen.Values.Any(alike => alike.Exists(column => column.Unit.Length > 0));
        sources = chosen.ToDictionary(size => size.Key, size => size.Value.ConvertAll(column => (column, UnitOf(size.Key, column))));
    }

    public List<Section> Read()
    {
        var all = ListNames();
        var repeated = all.GroupBy(name => name).Where(alike => alike.Count() > 1).Select(alike => alike.Key).ToHashSet();
        string Distinct(string name, SectionRow row) => name.Length > 0 && repeated.Contains(name) ? $"{name} ({row.Place})" : name;
        return [.. table.Rows.Zip(all, (row, name) => ProblemException.At(row.Place, () => Read(row, Distinct(name, row))))];
    }

    private static void RequirePossibleModulus(SectionModel section, SectionRow row, SectionColumn? column)
    {
        var (area, second, top, bottom, _) = section.Properties;
        if (column is null || top is null)
        {
            return;
        }

        var share = Math.Sqrt(PreciseEvaluator.ToDouble(top * bottom! / (second * area)));
        if (share is > MostOfModulusBound or < LeastOfModulusBound)
        {
            throw new ProblemException(
                $"{row.Place}, {column.Heading}",
                $"{row[column]} is too {(share > 1 ? "large" : "small")} to be the elastic modulus of a section with this I and A. "
                + "Check the units, and head the right column \"Wel\".");
        }
    }

    /// <summary>Where a name takes two cells, the first may stand only in the first row of its series.</summary>
    private List<string> ListNames()
    {
        var all = new List<string>();
        var series = "";
        foreach (var row in table.Rows)
        {
            var rest = string.Join(' ', names.Skip(1).Select(column => row[column])).Trim();
            series = row[names[0]].Length > 0 || rest.Length == 0 ? row[names[0]] : series;
            all.Add($"{series} {rest}".Trim());
        }

        return all;
    }

    private Section Read(SectionRow row, string name)
    {
        var shape = isGiven ? SectionShape.Given : ShapeOf(row);
        var keys = SectionModel.KeysOf(shape).Except(["plasticModulus"]).Where((key, i) =>
            !isGiven || i < 2 || sources[key].Exists(source => row[source.Column].Length > 0));
        var sizes = keys.Select(key => (Key: key, Size: Least(key, row))).ToList();
        var used = sizes.Select(size => $"{Words.GetValueOrDefault(size.Key, size.Key)} \"{size.Size.Column.Heading}\"");
        var model = new SectionModel(shape, sizes.ToImmutableDictionary(size => size.Key, size => size.Size.Value))
        {
            Name = CaseRules.Valid(name, $"{row.Place}, {names[0].Heading}"),
            Note = $"Columns used{(columns.IsInInches ? ", in inches" : "")}: {string.Join(", ", used)}.",
        }.Checked(new(row.Place));
        RequirePossibleModulus(model, row, sizes.Find(size => size.Key == "modulus").Size.Column);
        return new(model) { HasUnits = hasUnits };
    }

    private (Formula Value, SectionColumn Column) Least(string key, SectionRow row)
    {
        if (sources[key].Count == 0)
        {
            throw new ProblemException(row.Place, $"this shape needs a column for its {key}, headed \"{SectionHeadings.Sizes[key][^1]}\".");
        }

        var filled = sources[key].Where(source => row[source.Column].Length > 0).DefaultIfEmpty(sources[key][0]);
        return filled.Select(source => (Value: Number(row, source.Column) * source.Unit, source.Column)).MinBy(each => each.Value.Factor);
    }

    private Formula Number(SectionRow row, SectionColumn column) =>
        ProblemException.At($"{row.Place}, {column.Heading}", () => columns.Numbers.Read(row[column]));

    private SectionShape ShapeOf(SectionRow row)
    {
        var word = row[columns.Shape!];
        var shapes = Enum.GetValues<SectionShape>().Except([SectionShape.Given, SectionShape.Layers]).ToList();
        return shapes.FindIndex(shape => shape.ToString().Equals(word, StringComparison.OrdinalIgnoreCase)) is >= 0 and var index
            ? shapes[index]
            : throw new ProblemException(
                row.Place, $"\"{word}\" is not a shape. The choices are {string.Join(", ", shapes.Select(BeamReader.WordFor))}.");
    }

    private Formula UnitOf(string key, SectionColumn column)
    {
        var kind = SectionModel.DimensionOf(key);
        if (columns.IsInInches || !hasUnits)
        {
            return hasUnits ? UnitTable.SizeOf("in").Pow(kind.Length) : 1;
        }

        return column.Measure is { } unit && unit.Dimension == kind
            ? unit.Amount
            : throw new ProblemException(
                table.Place, $"\"{column.Heading}\" must have a unit for {kind}, as the other columns have units.");
    }
}
