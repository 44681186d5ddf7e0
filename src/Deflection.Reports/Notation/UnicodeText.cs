using System.Globalization;
using System.Text.RegularExpressions;

namespace Deflection.Reports;

/// <summary>Raised digits, for units such as kN·m².</summary>
internal static partial class UnicodeText
{
    public const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    /// <summary>A quantity as it was typed, with its powers raised: 8.5e6 mm^4 becomes 8.5×10⁶ mm⁴.</summary>
    public static string Typeset(string quantity)
    {
        static string Raised(Match power) => Superscript(int.Parse(power.Groups[1].Value, CultureInfo.InvariantCulture));

        return UnitPower().Replace(PowerOfTen().Replace(quantity, power => "×10" + Raised(power)), Raised).Replace('*', '·')
            .Replace(' ', '\u00A0');
    }

    [GeneratedRegex("(?<=[0-9.])[eE]([-+]?[0-9]{1,3})")]
    private static partial Regex PowerOfTen();

    [GeneratedRegex(@"(?<=[A-Za-z])(?:\^|\*\*)?((?<!\p{L})-?[0-9]|[0-9])")]
    private static partial Regex UnitPower();

    public static string Superscript(int power) =>
        string.Concat(power.ToString(CultureInfo.InvariantCulture).Select(c => c == '-' ? '⁻' : Superscripts[c - '0']));
}
