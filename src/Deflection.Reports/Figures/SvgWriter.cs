using System.Globalization;
using System.Text;

namespace Deflection.Reports;

/// <summary>Writes a figure as SVG that fetches nothing.</summary>
internal static class SvgWriter
{
    private const double PixelsPerPoint = 2;

    // Labels are placed for Times. Scaled to its x-height, the wider serifs of phones and Linux nearly fit the same room.
    // Chromium takes that only as a style, and not as an attribute.
    private const double XHeightOfTimes = 0.45;

    // A coordinate on a half rounds up on every machine, whatever its last bits.
    private const double TieBreak = 1e-7;

    public static string Write(Canvas canvas)
    {
        var svg = new StringBuilder(
            $"<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{N(canvas.Width * PixelsPerPoint)}\" "
            + $"height=\"{N(canvas.Height * PixelsPerPoint)}\" viewBox=\"0 0 {N(canvas.Width)} {N(canvas.Height)}\" "
            + $"role=\"img\" font-family=\"'Times New Roman', 'Liberation Serif', Times, serif\" "
            + $"font-size=\"{N(LabelText.FontSize * 1.1)}\" style=\"font-size-adjust:{N(XHeightOfTimes)}\" "
            + $"text-anchor=\"middle\" stroke-linejoin=\"round\">\n"
            + $"<title>{XmlText.Escape(canvas.Title ?? "Beam")}</title>\n<rect width=\"100%\" height=\"100%\" fill=\"#FFFFFF\"/>\n");
        foreach (var shape in canvas.Shapes)
        {
            svg.Append(shape switch
            {
                Polyline line => $"<path d=\"M{string.Join(' ', line.Points.Select(point => $"{N(point.X)},{N(point.Y)}"))}"
                    + $"{(line.IsClosed ? "Z" : "")}\"{Paint(line.Pen)}/>",
                Circle circle => $"<circle cx=\"{N(circle.Centre.X)}\" cy=\"{N(circle.Centre.Y)}\" "
                    + $"r=\"{N(circle.Radius)}\"{Paint(circle.Pen)}/>",
                _ => Text((Label)shape),
            }).Append('\n');
        }

        return svg.Append("</svg>\n").ToString();
    }

    public static string N(double value) => (Math.Round(value + TieBreak, 2) + 0.0).ToString("0.##", CultureInfo.InvariantCulture);

    private static string Paint(Pen pen) => $" fill=\"{(pen.Fill is null ? "none" : "#" + pen.Fill)}\""
        + (pen.Stroke is null ? "" : $" stroke=\"#{pen.Stroke}\" stroke-width=\"{N(pen.Width)}\"")
        + (pen.IsDashed ? " stroke-dasharray=\"2 2\"" : "");

    private static string Text(Label label)
    {
        var text = new StringBuilder();
        var shift = 0.0;
        foreach (var run in label.Text.Runs.Where(run => run.Text.Length > 0))
        {
            var wanted = run.Level == 0 ? 0 : run.Level > 0 ? -3 : 1.8;
            var style = (wanted == shift ? "" : $" dy=\"{N(wanted - shift)}\"") + (run.Level == 0 ? "" : " font-size=\"6.4\"")
                + (run.Kind == RunKind.Letters ? " font-style=\"italic\"" : "");
            var content = run.Kind == RunKind.Root ? $"√<tspan text-decoration=\"overline\">{run.Text}</tspan>" : XmlText.Escape(run.Text);
            text.Append(style.Length == 0 ? content : $"<tspan{style}>{content}</tspan>");
            shift = wanted;
        }

        return $"<text x=\"{N(label.Centre.X)}\" y=\"{N(label.Centre.Y + 2.8)}\" fill=\"#{label.Colour}\" "
            + $"xml:space=\"preserve\">{text}</text>";
    }
}
