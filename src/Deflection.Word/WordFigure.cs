using static Deflection.Word.Markup;

namespace Deflection.Word;

/// <summary>Draws a figure as a group of Word's own shapes, so that it stays sharp and can be edited.</summary>
internal static class WordFigure
{
    private const double UnitsPerPoint = 12_700;
    private const int MostLabelsInAltText = 40;

    private static readonly XNamespace A = "http://schemas.openxmlformats.org/drawingml/2006/main";
    private static readonly XNamespace Inline = "http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing";
    private static readonly XNamespace Shapes = "http://schemas.microsoft.com/office/word/2010/wordprocessingShape";
    private static readonly XNamespace Groups = "http://schemas.microsoft.com/office/word/2010/wordprocessingGroup";

    public static XElement Of(Canvas canvas, int number)
    {
        var (width, height) = (Units(canvas.Width), Units(canvas.Height));
        var frame = new XElement(
            A + "xfrm", Plain(A + "off", "x", 0, "y", 0), Plain(A + "ext", "cx", width, "cy", height),
            Plain(A + "chOff", "x", 0, "y", 0), Plain(A + "chExt", "cx", width, "cy", height));

        // Without a ground that fills the frame, some programs stretch the shapes to it.
        var ground = Shape(new(0, 0, canvas.Width, canvas.Height), Preset("rect"), new(null, 0, "FFFFFF"));
        var group = new XElement(
            Groups + "wgp", new XElement(Groups + "cNvGrpSpPr"), new XElement(Groups + "grpSpPr", frame), ground,
            canvas.Shapes.Select(shape => Of(shape, canvas.Width)));
        var inline = new XElement(
            Inline + "inline",
            Plain(Inline + "extent", "cx", width, "cy", height),
            Plain(Inline + "docPr", "id", number, "name", $"Figure {Number(number)}", "descr", AltText(canvas)),
            new XElement(A + "graphic", Plain(A + "graphicData", "uri", Groups.NamespaceName).Holding(group)));
        return new(W + "r", new XElement(W + "drawing", inline));
    }

    private static string AltText(Canvas canvas)
    {
        var labels = canvas.Shapes.OfType<Label>().Take(MostLabelsInAltText).Select(label =>
            string.Concat(label.Text.Runs.Select(run => run.Text)));
        return Text(W, $"{canvas.Title ?? "Drawing"} with the labels: {string.Join("; ", labels)}").Value;
    }

    private static long Units(double points) => (long)Math.Round(points * UnitsPerPoint);

    private static XElement Preset(string name) => Plain(A + "prstGeom", "prst", name).Holding(new XElement(A + "avLst"));

    private static XElement Paint(string? colour) =>
        colour is null ? new(A + "noFill") : new(A + "solidFill", Plain(A + "srgbClr", "val", colour));

    private static XElement Of(Shape shape, double width) => shape switch
    {
        Polyline line => Of(line),
        Circle(var centre, var radius, var pen) =>
            Shape(new(centre.X - radius, centre.Y - radius, centre.X + radius, centre.Y + radius), Preset("ellipse"), pen),
        _ => Of((Label)shape, width),
    };

    private static XElement Of(Polyline line)
    {
        var (left, top) = (line.Points.Min(point => point.X), line.Points.Min(point => point.Y));
        var box = new Box(
            left, top, Math.Max(left + 0.1, line.Points.Max(point => point.X)), Math.Max(top + 0.1, line.Points.Max(point => point.Y)));
        var steps = line.Points.Select((point, i) =>
            new XElement(A + (i == 0 ? "moveTo" : "lnTo"), Plain(A + "pt", "x", Units(point.X - left), "y", Units(point.Y - top))));
        var path = Plain(A + "path", "w", Units(box.Right - left), "h", Units(box.Bottom - top))
            .Holding(steps, line.IsClosed ? new XElement(A + "close") : null);
        return Shape(box, new(A + "custGeom", new XElement(A + "avLst"), new XElement(A + "pathLst", path)), line.Pen);
    }

    private static XElement Of(Label label, double width)
    {
        XElement RunOf(Run run) => new(
            W + "r",
            new XElement(
                W + "rPr",
                With(W + "rFonts", "ascii", "Times New Roman", "hAnsi", "Times New Roman"),
                run.Kind == RunKind.Letters ? new XElement(W + "i") : null,
                With(W + "color", "val", label.Colour),
                With(W + "sz", "val", 17),
                run.Level == 0 ? null : With(W + "vertAlign", "val", run.Level > 0 ? "superscript" : "subscript")),
            Text(W, (run.Kind == RunKind.Root ? "√" : "") + run.Text + (run.Kind == RunKind.Root ? "\u2009" : "")));

        var format = new XElement(
            W + "pPr", With(W + "spacing", "before", 0, "after", 0, "line", 240, "lineRule", "auto"), With(W + "jc", "val", "center"));
        var text =
            new XElement(W + "txbxContent", new XElement(W + "p", format, label.Text.Runs.Where(run => run.Text.Length > 0).Select(RunOf)));
        var box = label.Box with { Left = Math.Max(0, label.Box.Left - 3), Right = Math.Min(width, label.Box.Right + 3) };
        return Shape(box, Preset("rect"), new(null, 0), text);
    }

    private static XElement Shape(Box box, XElement geometry, Pen pen, XElement? text = null)
    {
        var frame = new XElement(
            A + "xfrm", Plain(A + "off", "x", Units(box.Left), "y", Units(box.Top)), Plain(
                A + "ext", "cx", Units(box.Right - box.Left), "cy", Units(box.Bottom - box.Top)));
        var stroke =
            Plain(A + "ln", "w", Units(pen.Width)).Holding(Paint(pen.Stroke), pen.IsDashed ? Plain(A + "prstDash", "val", "dash") : null);
        return new(
            Shapes + "wsp",
            new XElement(Shapes + "cNvSpPr"),
            new XElement(Shapes + "spPr", frame, geometry, Paint(pen.Fill), stroke),
            text is null ? null : new XElement(Shapes + "txbx", text),
            Plain(Shapes + "bodyPr", "lIns", 0, "tIns", 0, "rIns", 0, "bIns", 0, "anchor", "ctr"));
    }
}
