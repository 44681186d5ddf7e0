namespace Deflection.Reports;

/// <summary>Escapes text for HTML and SVG.</summary>
internal static class XmlText
{
    // XML has no way to write a control character or half a surrogate pair.
    public static string Escape(string text) =>
        System.Security.SecurityElement.Escape(
            string.Concat(text.EnumerateRunes().Select(rune => rune.Value is < 32 or 0xFFFE or 0xFFFF ? " " : rune.ToString())));
}
