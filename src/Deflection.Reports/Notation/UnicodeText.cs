using System.Globalization;

namespace Deflection.Reports;

/// <summary>Raised digits, for units such as kN·m².</summary>
internal static class UnicodeText
{
    public const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    public static string Superscript(int power) => string.Concat(power.ToString(CultureInfo.InvariantCulture).Select(c => c == '-' ? '⁻' : Superscripts[c - '0']));
}
