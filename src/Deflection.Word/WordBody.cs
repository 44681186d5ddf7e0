using static Deflection.Word.Markup;

namespace Deflection.Word;

/// <summary>Writes the steps of a worked solution as the paragraphs and tables of one document.</summary>
internal sealed class WordBody
{
    private const double Width = 370;

    private int figures;

    public static XElement Styles()
    {
        static XElement Heading(string id, string name, int size, int level) => With(W + "style", "type", "paragraph", "styleId", id)
            .Holding(
            With(W + "name", "val", name),
            With(W + "basedOn", "val", "Normal"),
            new XElement(W + "qFormat"),
            new XElement(
                W + "pPr",
                new XElement(W + "keepNext"),
                With(W + "spacing", "before", 240, "after", 100),
                With(W + "outlineLvl", "val", level)),
            new XElement(W + "rPr", new XElement(W + "b"), With(W + "sz", "val", size)));

        var normal = With(W + "style", "type", "paragraph", "default", 1, "styleId", "Normal").Holding(
            With(W + "name", "val", "Normal"),
            new XElement(W + "pPr", With(W + "spacing", "after", 100)),
            new XElement(W + "rPr", With(W + "rFonts", "ascii", "Cambria", "hAnsi", "Cambria"), With(W + "sz", "val", 22)));
        return new(
            W + "styles",
            Prefix("w", W),
            normal,
            Heading("Heading1", "heading 1", 32, 0),
            Heading("Heading2", "heading 2", 26, 1),
            Heading("Heading3", "heading 3", 22, 2));
    }

    /// <summary>Without this, Word opens the file in the mode of Word 2007.</summary>
    public static XElement Settings() => new(
        W + "settings",
        Prefix("w", W),
        new XElement(
            W + "compat",
            With(W + "compatSetting", "name", "compatibilityMode", "uri", "http://schemas.microsoft.com/office/word", "val", 15)));

    public XElement Document(WorkedSolution worked)
    {
        var steps = worked.Steps.SelectMany((step, i) => step.Items.SelectMany(Of)
            .Prepend(step.IsOwnPage ? Heading(1, step.Title, startsPage: i > 0) : Heading(2, $"{Number(i + 1)}. {step.Title}")));
        var title = worked.Steps is [{ IsOwnPage: true }, ..] ? null : Heading(1, worked.Title);
        var page = new XElement(
            W + "sectPr",
            With(W + "pgSz", "w", 11_906, "h", 16_838),
            With(W + "pgMar", "top", 1_418, "right", 1_418, "bottom", 1_418, "left", 1_418, "header", 709, "footer", 709, "gutter", 0));
        return new(W + "document", Prefix("w", W), Prefix("m", M), new XElement(W + "body", title, steps, page));
    }

    private static XAttribute Prefix(string prefix, XNamespace name) => new(XNamespace.Xmlns + prefix, name.NamespaceName);

    private static XElement Block(object? format, object content) =>
        new(W + "p", format is null ? null : new XElement(W + "pPr", format), content);

    private static XElement Centred(object content) => Block(With(W + "jc", "val", "center"), content);

    private static XElement Heading(int level, string text, bool startsPage = false) => Block(
        new[] { With(W + "pStyle", "val", $"Heading{Number(level)}"), startsPage ? new XElement(W + "pageBreakBefore") : null },
        new XElement(W + "r", Text(W, text)));

    private static IEnumerable<XElement> Runs(Paragraph paragraph) => paragraph.Parts.Select(part => part switch
    {
        string text => new XElement(W + "r", Text(W, text)),
        _ => WordMath.Of(LineBreaker.Inline(part)),
    });

    private static XElement Of(Table table)
    {
        static XElement Rule(string side) => With(W + side, "val", "single", "sz", 4, "color", "000000");
        var width = 8_000 / table.Rows[0].Count;
        XElement[] tight = [With(W + "spacing", "before", 20, "after", 20), With(W + "jc", "val", "center")];
        XElement Cell(Paragraph cell) =>
            new(W + "tc", new XElement(W + "tcPr", With(W + "tcW", "w", width, "type", "dxa")),
                Block(tight.Select(each => new XElement(each)), Runs(cell)));

        return new(
            W + "tbl",
            new XElement(
                W + "tblPr", With(W + "jc", "val", "center"), new XElement(W + "tblBorders", Rule("top"), Rule("bottom"), Rule("insideH"))),
            new XElement(W + "tblGrid", table.Rows[0].Select(_ => With(W + "gridCol", "w", width))),
            table.Rows.Select(row => new XElement(W + "tr", row.Select(Cell))));
    }

    private IEnumerable<XElement> Of(StepItem item) => item switch
    {
        Paragraph { IsHeading: true } heading => [Heading(3, heading.Text)],
        Paragraph paragraph => [Block(null, Runs(paragraph))],
        Table table => [Of(table), new(W + "p")],
        Illustration illustration => [Centred(WordFigure.Of(illustration.Figure.Canvas, ++figures))],
        _ => Lines((Equation)item),
    };

    private static IEnumerable<XElement> Lines(Equation equation)
    {
        var lines = LineBreaker.Lines(equation, Width);
        return lines.Select(line => Centred(new XElement(M + "oMathPara", WordMath.Of(line, equation.IsResult && lines.Count == 1))));
    }
}
