using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using System.Text.Json;

namespace Deflection.Problems;

/// <summary>Reads the keys of a problem file for sections, combinations, moving loads and self-weight.</summary>
internal sealed class DesignReader(AmountReader amounts)
{
    // What a unit of mass per volume weighs under standard gravity.
    private static readonly (string Mass, string Weight, string Factor)[] Densities =
        [("kg/", " N/", "9.80665"), ("t/", " kN/", "9.80665"), ("lb/", " lbf/", "1")];

    [return: NotNullIfNotNull(nameof(entry))]
    public static string? Name(Entry? entry) => entry is null ? null : Name(entry.Text, entry);

    public ImmutableList<SectionModel> Sections(Entry? entry, Formula length)
    {
        var items = entry is { Kind: JsonValueKind.Object } ? [entry] : Entry.ItemsOf(entry, BeamModel.MostSupports);
        return [.. items.Select((item, i) => Section(item, isWhole: i == 0 && (item["from"] ?? item["to"]) is null, length))];
    }

    public ImmutableList<CombinationModel> Combinations(Entry? entry) =>
    [
        .. from combination in entry?.Members(StringComparer.Ordinal) ?? []
           let factors = combination.Value.Members(StringComparer.Ordinal).Select(part =>
               (Name(part.Key, part.Value), amounts.Read(part.Value)))
           select new CombinationModel(Name(combination.Key, combination.Value), [.. factors], combination.Value.Note),
    ];

    public MovingLoad Moving(Entry entry)
    {
        (Formula, Formula) Axle(Entry axle) =>
            (amounts.Read(axle.Allowing("offset", "force").Required("offset")), amounts.Read(axle.Required("force"), Dimension.OfForce));

        entry.Allowing("type", "axles", "reversible", "lane", "case");
        var axles = Entry.ItemsOf(entry["lane"] is null ? entry.Required("axles") : entry["axles"], MovingLoad.MostAxles);
        return new([.. axles.Select(Axle)], entry["reversible"]?.Truth ?? true, amounts.Read(entry["lane"]));
    }

    public SpreadLoad SelfWeight(Entry entry, Formula length)
    {
        entry.Allowing("type", "from", "to", entry["density"] is null ? "unitWeight" : "density", "case");
        var weight = entry["density"] is { } density ? Weight(density) : amounts.Read(entry.Required("unitWeight"));
        return new(Field.Shear, amounts.Read(entry["from"]) ?? 0, amounts.Read(entry["to"]) ?? length, weight) { IsSelfWeight = true };
    }

    private static string Name(string text, Entry where) => text.Trim().Equals("note", StringComparison.OrdinalIgnoreCase)
        ? throw where.Error("a file takes this name for a note. Choose another.")
        : CaseRules.Valid(text, where.Path);

    private static IEnumerable<(string Key, Entry Size)> Layers(Entry list)
    {
        var layers = Entry.ItemsOf(list, LayeredSection.MostLayers).Select(layer => layer.Allowing(LayeredSection.Sizes)).ToList();
        return layers.Count > 0
            ? layers.SelectMany((layer, i) => LayeredSection.KeysOf(i).Zip(LayeredSection.Sizes.Select(layer.Required)))
            : throw list.Error("the list is empty, but a section needs a layer.");
    }

    private Formula Weight(Entry density)
    {
        var (mass, weight, factor) = Array.Find(Densities, unit => density.Text.Contains(" " + unit.Mass, StringComparison.Ordinal));
        if (mass is null)
        {
            throw density.Error("a density needs the unit kg/m^3, t/m^3 or lb/ft^3. For a weight per volume, use the key \"unitWeight\".");
        }

        var parts = density.Text.Split([" " + mass], StringSplitOptions.None);
        var number = ProblemException.At(density.Path, () => new Expr(FormulaParser.Parse(parts[0]) * Rational.Parse(factor)));
        return amounts.Read(number.ToString(30) + weight + parts[1], density.Path);
    }

    private SectionModel Section(Entry entry, bool isWhole, Formula length)
    {
        var words = Enum.GetValues<SectionShape>().Select(BeamReader.WordFor).ToArray();
        var shape = Enum.Parse<SectionShape>(entry.Required("shape").OneOf(words), ignoreCase: true);
        var keys = shape == SectionShape.Layers ? ["layers"] : SectionModel.KeysOf(shape);
        entry.Allowing(["shape", .. keys, "name", "from", "to"]);
        var given = keys.Where((key, i) => shape != SectionShape.Given || i < 2 || entry[key] is not null);
        var sizes = shape == SectionShape.Layers ? Layers(entry.Required("layers")) : given.Select(key => (key, entry.Required(key)));
        return new(shape, sizes.ToImmutableDictionary(size => size.Item1, size => amounts.Read(size.Item2)))
        {
            From = isWhole ? null : amounts.Read(entry["from"]) ?? 0,
            To = isWhole ? null : amounts.Read(entry["to"]) ?? length,
            Name = entry["name"] is { } name ? CaseRules.Valid(name.Text, name.Path) : null,
            Note = entry.Note,
        };
    }
}
