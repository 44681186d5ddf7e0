using System.Text.RegularExpressions;

namespace Deflection.Core.Checking;

/// <summary>The numbers that people write and a formula does not hold: 49,33 and 42 667, 26 2/3 and 10'-6".</summary>
/// <param name="mark">The author's decimal mark.</param>
/// <param name="forks">The way through the forks.</param>
internal sealed partial class WrittenNumbers(DecimalMark mark, Forks forks)
{
    private const string VulgarFractions = "½⅓⅔¼¾⅛⅜⅝⅞";
    private const string VulgarDigits = "121323143418385878";

    /// <summary>How much of a text the number takes, and the plain formula for it; null where it is a plain number.</summary>
    public (string Written, string Plain)? Read(string ahead, Func<string, FormulaException> error)
    {
        if (FeetAndInches().Match(ahead) is { Success: true } length)
        {
            return (length.Value, $"({length.Groups["feet"]}+{length.Groups["inches"]}/12)'");
        }

        if (Mixed().Match(ahead) is { Success: true } mixed && Fraction(mixed) is var (top, bottom) && IsMixed(mixed, top, bottom))
        {
            return (mixed.Value, $"({mixed.Groups["whole"]}+{top}/{bottom})");
        }

        var grouped = Grouped().Match(ahead);
        var digits = grouped.Groups["digits"].Value.Replace("{,}", ",").Replace(@"\,", " ");
        var isPlain = digits.All(sign => char.IsAsciiDigit(sign) || (sign == '.' && mark != DecimalMark.Comma));
        return isPlain ? null : (grouped.Value, Ungrouped(digits, ahead[grouped.Length..], error) + grouped.Groups["power"]);
    }

    private static (string Top, string Bottom) Fraction(Match mixed) =>
        mixed.Groups["vulgar"].Value is [var sign] && 2 * VulgarFractions.IndexOf(sign, StringComparison.Ordinal) is var index
            ? (VulgarDigits[index].ToString(), VulgarDigits[index + 1].ToString())
            : (mixed.Groups["top"].Value, mixed.Groups["bottom"].Value);

    private static bool IsInThousands(string[] groups) =>
        groups[0] is [not '0', ..] and { Length: <= 3 } && groups.Skip(1).All(group => group.Length == 3);

    /// <summary>In LaTeX, a number before a fraction is a factor as often as not.</summary>
    private bool IsMixed(Match mixed, string top, string bottom) =>
        Rational.Parse(top) < Rational.Parse(bottom) && (!mixed.Value.Contains('\\') || forks.Take("mixed number", true, false));

    private string Ungrouped(string digits, string after, Func<string, FormulaException> error)
    {
        var last = digits.AsSpan().LastIndexOfAny('.', ',');
        var groups = digits.Split([.. digits.Where(sign => !char.IsAsciiDigit(sign))]);
        var isOnlyMark = digits.All(sign => char.IsAsciiDigit(sign) || (last >= 0 && sign == digits[last]));
        var isThousands = last < 0 || (isOnlyMark && IsInThousands(groups) && (groups.Length > 2 || MarksThousands(digits, after, error)));
        var whole = isThousands ? digits : digits[..last];
        var parts = whole.Split([.. whole.Where(sign => !char.IsAsciiDigit(sign))]);
        if ((parts.Length > 1 && !IsInThousands(parts)) || (!isThousands && whole.Contains(digits[last])))
        {
            throw error($"{digits} is not one number. Put a space after a comma that separates two.");
        }

        return !isThousands && digits[last] == ',' && mark == DecimalMark.Point
            ? throw error($"the decimal mark is a point here, so {digits} is no number.")
            : string.Concat(parts) + (isThousands ? "" : "." + string.Concat(digits[last..].Where(char.IsAsciiDigit)));
    }

    /// <summary>Nobody writes three zeros as decimals, nor a decimal comma before pounds and feet.</summary>
    private bool MarksThousands(string digits, string after, Func<string, FormulaException> error)
    {
        if (mark != DecimalMark.Either)
        {
            return digits.Contains(mark == DecimalMark.Comma ? '.' : ',');
        }

        return digits.EndsWith("000", StringComparison.Ordinal) || CustomaryUnit().IsMatch(after)
            ? true
            : throw error(
                $"the comma in {digits} could mark decimals or thousands. Write {digits.Replace(',', '.')} or {digits.Replace(",", "")}.");
    }

    [GeneratedRegex("""^(?<feet>[0-9]+)['′’] ?-? ?(?<inches>[0-9]+(\.[0-9]+)?)(["″”]|'')""")]
    private static partial Regex FeetAndInches();

    [GeneratedRegex(@"^(?<whole>[0-9]+)(?: (?<top>[0-9]+)/(?<bottom>[0-9]+)(?![0-9.^²³⁴])| ?(?<vulgar>[½⅓⅔¼¾⅛⅜⅝⅞])"
        + @"| ?\\[dt]?frac(?:\{(?<top>[0-9]+)\}\{(?<bottom>[0-9]+)\}|(?<top>[0-9])(?<bottom>[0-9])))")]
    private static partial Regex Mixed();

    [GeneratedRegex(
        @"^(?<digits>[0-9]+(?:(?:[.,]|\{,\})[0-9]+|(?:[ \u00A0\u2009\u202F]|\\,)[0-9]{3}(?![0-9]))*)(?<power>[eE][-+]?[0-9]+)?")]
    private static partial Regex Grouped();

    [GeneratedRegex(@"^(?:\s|\\[, ;]|\\text\{|\\mathrm\{)*(?:lbs?|lbf|kips?|ft|in|psi|ksi)\b")]
    private static partial Regex CustomaryUnit();
}
