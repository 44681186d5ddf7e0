using System.Globalization;
using System.Text.Json;

namespace Deflection.Problems;

/// <summary>Reads the keys of a problem file that set limits.</summary>
internal sealed class RequirementsReader(AmountReader amounts, ProblemOverrides overrides)
{
    private const int MostDeflectionLimits = 50;

    public Requirements Read(Entry root)
    {
        var inFile = root["limit"] is { Kind: JsonValueKind.Array } list
            ? Entry.ItemsOf(list, MostDeflectionLimits).Select(Item).ToList()
            : [.. new[] { root["limit"] }.OfType<Entry>().Select(Item)];
        var limits = overrides.Limit is { } text ? [Limit(text, "overrides.Limit")] : inFile;
        var ownOverhang = root["overhangLimit"] is { } entry ? Ratio(entry.Text, entry.Path) : (double?)null;
        var overhang = overrides.OverhangLimit is { } other ? Ratio(other, "overrides.OverhangLimit") : ownOverhang;
        var isPlain = limits is [] or [{ Largest: null, OverhangRatio: null, Case: null, Combination: null }];
        if (overhang is not null && !isPlain)
        {
            throw new ProblemException(
                "overhangLimit", "it goes with one limit such as span/300. Give each of several its own \"overhang\".");
        }

        return new()
        {
            Stress = Amount(root["stressLimit"], Dimension.OfStress),
            ShearStress = Amount(root["shearStressLimit"], Dimension.OfStress),
            SpanRatio = isPlain ? limits.FirstOrDefault()?.SpanRatio : null,
            OverhangRatio = overhang,
            Deflections = isPlain ? [] : limits,
            StressCombination = DesignReader.Name(root["stressCombination"]),
            DeflectionCombination = DesignReader.Name(root["limitCombination"]),
            BucklingSafetyFactor = root["bucklingSafetyFactor"]?.Read(
                factor => AtLeastOne(factor) ?? throw new DeflectionException("a number of at least 1 is expected.")),
            LeastFrequency = root["leastFrequency"]?.Read(Hertz),
            IsBraced = root["braced"]?.Truth ?? false,
        };
    }

    private static double? AtLeastOne(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && DeflectionLimit.IsRatio(number)
            ? number
            : null;

    private static double Hertz(string text) =>
        Expr.Parse(text.Replace("Hz", "", StringComparison.OrdinalIgnoreCase)) is { Formula.IsConstant: true } number
            ? number.ToDouble()
            : throw new DeflectionException("a frequency in hertz is expected, such as \"8 Hz\".");

    /// <summary>Reads 300, span/300 or L/300.</summary>
    private static double Ratio(string text, string place)
    {
        var parts = text.Split('/');
        var hasForm = parts.Length == 1 || (parts.Length == 2 && parts[0].Trim().ToUpperInvariant() is "SPAN" or "L" or "LENGTH");
        return (hasForm ? AtLeastOne(parts[^1]) : null)
            ?? throw new ProblemException(place, $"\"{text}\" is not a deflection limit. Write it like span/300, or as the number 300.");
    }

    private Expr? Amount(Entry? entry, Dimension kind) => entry is null ? null : new(amounts.Read(entry, kind));

    private DeflectionRequirement Limit(string text, string place) => ProblemException.At(place, () => Measure.TryParse(text)) is null
        ? new() { SpanRatio = Ratio(text, place) }
        : new() { Largest = new(amounts.Read(text, place)) };

    private DeflectionRequirement Item(Entry entry)
    {
        if (entry.Kind != JsonValueKind.Object)
        {
            return Limit(entry.Text, entry.Path);
        }

        entry.Allowing("value", "overhang", "largest", "case", "combination");
        var given = entry["value"] is { } value ? Limit(value.Text, value.Path) : new();
        var limit = given with
        {
            Largest = given.Largest ?? Amount(entry["largest"], Dimension.OfLength),
            OverhangRatio = entry["overhang"] is { } overhang ? Ratio(overhang.Text, overhang.Path) : null,
            Case = DesignReader.Name(entry["case"]),
            Combination = DesignReader.Name(entry["combination"]),
        };
        var fault = entry["value"] is not null && entry["largest"] is not null ? "give \"value\" or \"largest\", not both." : limit.Fault;
        return fault is null ? limit : throw entry.Error(fault);
    }
}
