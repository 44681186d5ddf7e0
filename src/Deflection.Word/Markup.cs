using System.Globalization;

namespace Deflection.Word;

/// <summary>The namespaces of Office Open XML, and short ways to make its elements.</summary>
internal static class Markup
{
    public static readonly XNamespace W = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";
    public static readonly XNamespace M = "http://schemas.openxmlformats.org/officeDocument/2006/math";

    /// <summary>An element with attributes in its own namespace, given as names and values in turn.</summary>
    public static XElement With(XName name, params object[] attributes) =>
        new(name, attributes.Chunk(2).Select(pair => new XAttribute(name.Namespace + (string)pair[0], pair[1])));

    /// <summary>An element whose attributes are in no namespace, as drawings have them.</summary>
    public static XElement Plain(XName name, params object[] attributes) =>
        new(name, attributes.Chunk(2).Select(pair => new XAttribute((string)pair[0], pair[1])));

    public static XElement Holding(this XElement element, params object?[] content)
    {
        element.Add(content);
        return element;
    }

    public static XElement Text(XNamespace kind, string text) =>
        new(kind + "t", new XAttribute(XNamespace.Xml + "space", "preserve"), XmlText.Cleaned(text));

    public static string Number(int value) => value.ToString(CultureInfo.InvariantCulture);
}
