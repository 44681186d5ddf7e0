namespace Deflection.Reports;

/// <summary>A drawing of a beam, perhaps with its diagrams.</summary>
[System.Text.Json.Serialization.JsonConverter(typeof(TextJsonConverter<Figure>))]
public sealed class Figure
{
    internal Figure(Canvas canvas) => Canvas = canvas;

    /// <summary>A figure that stands alone, and so carries the warnings of its result.</summary>
    internal Figure(Canvas canvas, IEnumerable<BeamWarning> warnings)
        : this(canvas)
    {
        foreach (var warning in warnings)
        {
            canvas.Caption(warning.ToString(), Pen.Load.Stroke!);
            canvas.Height += 3;
        }
    }

    internal Canvas Canvas { get; }

    /// <summary>A complete SVG image.</summary>
    public string ToSvg() => SvgWriter.Write(Canvas);

    /// <summary>A <c>tikzpicture</c>, 12 cm wide, for a document that loads tikz.</summary>
    public string ToTikz() => TikzWriter.Write(Canvas);

    /// <summary>The image as a fragment for a web page, a notebook or LINQPad.</summary>
    public string ToHtml() => $"<figure style=\"margin:0\">\n{ToSvg()}</figure>";

    /// <summary>
    /// The values in the diagrams of a solution or of one of its curves, at evenly spaced places and on both sides of each jump.
    /// Other figures have none.
    /// </summary>
    /// <param name="points">The number of evenly spaced places, at least 2.</param>
    public IReadOnlyList<FigureReading> Sample(int points) => Canvas.Readings?.Along(Canvas, points) ?? [];

    /// <summary>The figure as SVG.</summary>
    public override string ToString() => ToSvg();
}
