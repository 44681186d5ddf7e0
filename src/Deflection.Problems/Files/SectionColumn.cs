using System.Text.RegularExpressions;

namespace Deflection.Problems;

/// <summary>A column of a list of sections.</summary>
/// <param name="Index">Where it is.</param>
/// <param name="Heading">Its headings as they are written, from the top down.</param>
/// <param name="Name">The letters and digits of its name, such as <c>Wely</c>.</param>
/// <param name="Unit">Its unit, with any power of ten; empty where it has none.</param>
internal sealed partial record SectionColumn(int Index, string Heading, string Name, string Unit)
{
    /// <summary>Its unit as an amount in SI; null where it has none that is known.</summary>
    public Measure? Measure
    {
        get
        {
            var tens = PowerOfTen().Match(Unit);
            var power = tens.Groups["power"].Value;
            var scale = !tens.Success ? "" : char.IsAsciiDigit(power[0]) ? $"×10^{power}" : $"×10{power}";
            var rest = PowerOfTen().Replace(Unit, " ").Replace("in.", "in", StringComparison.OrdinalIgnoreCase).Trim();
            return Attempt.IfAnswerable(() => Core.Model.Measure.TryParse($"1{scale} {rest}", isQuantity: true)).Value;
        }
    }

    /// <summary>Parts a heading such as <c>Ix (in.4)</c>, <c>A cm2</c> or <c>I/cm⁴</c> into its name and its unit.</summary>
    public static SectionColumn Of(int index, string heading)
    {
        var text = heading.ReplaceLineEndings(" ").Trim();
        var start = StartOfUnit().Match(text) is { Success: true } unit ? unit.Index : text.Length;
        var name = string.Concat(text[..start].Where(char.IsLetterOrDigit));
        var withoutBrackets = string.Concat(text[start..].Where(sign => sign is not ('(' or ')' or '[' or ']')));
        return new(index, text, name, withoutBrackets.Trim('/', ' ', ',', '_'));
    }

    /// <summary>Whether it has no unit, or one for a property.</summary>
    public bool MayHold(string key) => Unit.Length == 0 || Measure?.Dimension == SectionModel.DimensionOf(key);

    [GeneratedRegex(@"[(\[]|(?:^|[\s/,_])(?:[x×*·]?\s*10|(?:mm|cm|m|in|ft|kg|lbs?|kN)(?![A-Za-z]))")]
    private static partial Regex StartOfUnit();

    // A copy from a printed table loses the raising of the power, so that x10⁴ becomes x104.
    [GeneratedRegex(@"(?:[x×*·]\s*|\b)10(?:\^?(?<power>[1-9])|(?<power>[¹²³⁴-⁹]))")]
    private static partial Regex PowerOfTen();
}
