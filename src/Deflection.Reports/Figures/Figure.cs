namespace Deflection.Reports;

/// <summary>A drawing of a beam, perhaps with its diagrams.</summary>
public sealed class Figure
{
    internal Figure(Canvas canvas) => Canvas = canvas;

    internal Canvas Canvas { get; }

    /// <summary>A complete SVG image.</summary>
    public string ToSvg() => SvgWriter.Write(Canvas);

    /// <summary>A <c>tikzpicture</c>, 12 cm wide, for a document that loads tikz.</summary>
    public string ToTikz() => TikzWriter.Write(Canvas);
}
