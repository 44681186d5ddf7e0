namespace Deflection.Reports;

/// <summary>A drawing of a beam, perhaps with its diagrams.</summary>
[System.Text.Json.Serialization.JsonConverter(typeof(TextJsonConverter<Figure>))]
public sealed class Figure
{
    internal Figure(Canvas canvas) => Canvas = canvas;

    internal Canvas Canvas { get; }

    /// <summary>A complete SVG image.</summary>
    public string ToSvg() => SvgWriter.Write(Canvas);

    /// <summary>A <c>tikzpicture</c>, 12 cm wide, for a document that loads tikz.</summary>
    public string ToTikz() => TikzWriter.Write(Canvas);

    /// <summary>The image as a fragment for a web page, a notebook or LINQPad.</summary>
    public string ToHtml() => $"<figure style=\"margin:0\">\n{ToSvg()}</figure>";

    /// <summary>The same as <see cref="ToSvg"/>.</summary>
    public override string ToString() => ToSvg();
}
