using System.Runtime.CompilerServices;

namespace Deflection.Reports;

/// <summary>Collects an interpolated string as words and formulas, so that each format can set them in its own way.</summary>
[InterpolatedStringHandler]
internal readonly struct Sentence(int literalLength, int formattedCount)
{
    public List<object> Parts { get; } = new(Math.Min(literalLength, 1) + (2 * formattedCount));

    public void AppendLiteral(string text) => Parts.Add(text);

    public void AppendFormatted(object part) =>
        Parts.AddRange(
            part is IEnumerable<object> several
                ? several
                : [part is int number ? number.ToString(System.Globalization.CultureInfo.InvariantCulture) : part]);

    public static List<object> Of(Sentence sentence) => sentence.Parts;

    /// <summary>a, b and c.</summary>
    public static List<object> List(IEnumerable<object> items)
    {
        var all = items.ToList();
        return [.. all.SelectMany((item, i) => Of($"{(i == 0 ? "" : i == all.Count - 1 ? " and " : ", ")}{item}"))];
    }
}
