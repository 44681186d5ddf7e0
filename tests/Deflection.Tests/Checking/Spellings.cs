using System.Text.RegularExpressions;

namespace Deflection.Tests;

/// <summary>Rewrites a formula in plain text as people would write it by hand.</summary>
internal static class Spellings
{
    public const int Count = 7;

    public static string Of(string plain, string latex, int style) => style switch
    {
        0 => plain,
        1 => plain.Replace("^", "**", StringComparison.Ordinal).Replace(" ", "", StringComparison.Ordinal),
        2 => SideBySide(plain),
        3 => WithBareDivisors(SideBySide(plain)).Replace("M_0", "Mo", StringComparison.Ordinal).Replace('L', 'l'),
        4 => InUnicode(plain.Replace('*', '·')),
        5 => InUnicode(WithBareDivisors(SideBySide(plain))).Replace('L', 'ℓ'),
        _ => latex,
    };

    // After a divisor, the next factor keeps a space.
    private static string SideBySide(string plain) =>
        Regex.Replace(
            plain, @"/(?:[\w^]+|\((?>[^()]|(?<open>\()|(?<-open>\)))*(?(open)(?!))\)(?:\^\d+)?)\*", divisor => divisor.Value[..^1] + " ")
            .Replace("*", "", StringComparison.Ordinal);

    private static string WithBareDivisors(string text) => Regex.Replace(text, @"/\(([\w^]+)\)(?![\^])", "/$1");

    private static string InUnicode(string text) =>
        Regex.Replace(text, @"\^(\d)(?!\d)", power => "⁰¹²³⁴⁵⁶⁷⁸⁹"[power.Groups[1].Value[0] - '0'].ToString())
            .Replace("kappa", "κ", StringComparison.Ordinal).Replace("delta", "δ", StringComparison.Ordinal)
            .Replace("phi", "φ", StringComparison.Ordinal).Replace("_0", "₀", StringComparison.Ordinal)
            .Replace('-', '−').Replace('<', '⟨').Replace('>', '⟩');
}
