namespace Deflection.Reports;

/// <summary>Escapes text for HTML and SVG.</summary>
internal static class XmlText
{
    public static string Escape(string text) => System.Security.SecurityElement.Escape(Cleaned(text));

    /// <summary>XML has no way to write a control character or half a surrogate pair.</summary>
    public static string Cleaned(string text) =>
        string.Concat(text.EnumerateRunes().Select(rune => rune.Value is < 32 or 0xFFFE or 0xFFFF ? " " : rune.ToString()));
}
