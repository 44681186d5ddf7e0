using System.Globalization;
using System.Text.RegularExpressions;

namespace Deflection.Core.Model;

/// <summary>A number with a unit, as an exact amount in SI.</summary>
/// <param name="Amount">In newtons, metres and kelvins.</param>
/// <param name="Dimension">Its kind.</param>
/// <param name="Text">How it was written.</param>
/// <param name="Units">The basic units in it.</param>
internal sealed partial record Measure(Formula Amount, Dimension Dimension, string Text, IReadOnlyList<string> Units)
{
    private const int LongestText = 100;

    /// <summary>The unit as it was written, and its size in SI.</summary>
    public (string Text, Formula Size) WrittenUnit { get; init; } = ("", 1);

    public GivenUnit Given => new(Text, Dimension, Units.Any(UnitTable.IsCustomary));

    /// <summary>Whether a text is a number followed directly by a word, as a quantity is.</summary>
    public static bool HasFormOfOne(string text) => text.Length <= LongestText && Pattern().IsMatch(text);

    /// <summary>Reads a text such as <c>8.5e6 mm^4</c>; null if it is not a number followed by units.</summary>
    /// <param name="text">The text.</param>
    /// <param name="isQuantity">Whether it cannot be a formula, so that even <c>8KN</c> and <c>2 k</c> are read as quantities.</param>
    /// <param name="wanted">The kind that it should be, where that is known.</param>
    public static Measure? TryParse(string text, bool isQuantity = false, Dimension? wanted = null)
    {
        // Most texts are formulas, and this test spares them the cost of starting the pattern.
        var startsWithNumber = text.AsSpan().TrimStart().TrimStart("+-−.") is [>= '0' and <= '9', ..];
        var mayHoldUnit = isQuantity || text.Any("mNPKiflrd°kp ".Contains);
        if (text.Length > LongestText || !startsWithNumber || !mayHoldUnit || Pattern().Match(text) is not { Success: true } match)
        {
            return null;
        }

        if (UnitOf(text, match, isQuantity, wanted) is not { } unit)
        {
            return null;
        }

        var number = FormulaParser.Parse(match.Groups["number"].Value);
        var tens = match.Groups["tens"].Success ? ((Formula)10).Pow(Power(match.Groups["tens"].Value)) : 1;
        return new(number * tens * unit.Size, unit.Dimension, text.Trim(), [.. unit.Parts.Select(part => part.Name)])
        {
            WrittenUnit = (text[match.Groups["joint"].Captures[0].Index..].Trim(), unit.Size),
        };
    }

    private static Unit? UnitOf(string text, Match match, bool isQuantity, Dimension? wanted)
    {
        var words = match.Groups["word"].Captures;
        var isSpaced = char.IsWhiteSpace(text[words[0].Index - 1]);
        var product = Unit.One;
        var isBelowLine = false;
        for (var i = 0; i < words.Count; i++)
        {
            var word = words[i].Value;
            var power = Power(match.Groups["power"].Captures[i].Value);
            var isPlainlyMeant = isQuantity
                || (isSpaced && word.Length > 1 && UnitTable.Spellings.Contains(word, StringComparer.OrdinalIgnoreCase));
            if ((isPlainlyMeant ? UnitTable.Loosely(word, power, wanted) : UnitTable.Exactly(word, power)) is not { } unit)
            {
                return isPlainlyMeant && UnitTable.Doubt(word) is { } doubt
                    ? throw new FormulaException(text, words[i].Index, doubt)
                    : null;
            }

            // kN/m*m could divide by one length or by two.
            var divides = match.Groups["joint"].Captures[i].Value.Contains('/', StringComparison.Ordinal);
            if (isBelowLine && !divides)
            {
                throw new FormulaException(text, words[i].Index, "it is not clear what is divided by. Put the units that multiply first.");
            }

            isBelowLine = divides;
            product *= divides ? unit.Inverse() : unit;
        }

        return product;
    }

    private static int Power(string text) => text.Length == 0 ? 1 : int.Parse(
        string.Concat(
            text.TrimStart('^', '*')
                .Select(c => "⁻⁰¹²³⁴⁵⁶⁷⁸⁹".IndexOf(c, StringComparison.Ordinal) is >= 0 and var i ? "-0123456789"[i] : c)),
        CultureInfo.InvariantCulture);

    [GeneratedRegex(
        @"^\s*(?<number>[-+−]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+|/[0-9]+)?)"
            + @"(?:\s*[×x*·]\s*10(?<tens>\^-?[0-9]{1,2}|⁻?[⁰¹²³⁴-⁹]{1,2}))?(?<joint>\s*|\s+1?/\s*)" + Word
            + @"(?:(?<joint>\s*[*·⋅./-]\s*|\s+)" + Word + @")*(?:(?<=in|ft|lb)\.)?\s*$")]
    private static partial Regex Pattern();

    private const string Word = "(?<word>(?>[°µμ]?[A-Za-z]+|°))(?<power>(?:\\^|\\*\\*)-?[0-9]|[0-9]|⁻?[¹²³⁴-⁹]|)";
}
