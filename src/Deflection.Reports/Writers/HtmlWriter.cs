using System.Text;

namespace Deflection.Reports;

/// <summary>Writes a worked solution as one HTML page that fetches nothing.</summary>
internal static class HtmlWriter
{
    // In points. A narrow page cannot spare margins, so its equations lose twice what its figures do.
    private const double UsualWidth = 400;

    private const string Style = """
        body { max-width: 46rem; margin: 2rem auto; padding: 0 1rem; font: 17px/1.55 Georgia, 'Times New Roman', serif; color: #111; background: #fff; overflow-wrap: anywhere; }
        h1 { font-size: 1.6rem; } h2 { font-size: 1.15rem; margin-top: 1.8rem; } h3 { font-size: 1rem; }
        math { font-family: 'Latin Modern Math', 'STIX Two Math', 'Cambria Math', math; }
        .row { display: flex; flex-wrap: wrap; justify-content: center; align-items: center; gap: .5rem 2rem; margin: .6rem 0; }
        .equation { max-width: 100%; overflow: auto hidden; padding: .3rem .6rem; }
        .equation div + div { margin: .4rem 0 0 2rem; }
        .aligned { display: grid; grid-template-columns: auto auto; justify-content: safe center; align-items: baseline; gap: .5rem .3rem; margin: .6rem 0; padding: .3rem 0; overflow: auto hidden; }
        .aligned > :nth-child(odd) { justify-self: end; } .indented { margin-left: 1.5rem; }
        .result { border: 1px solid #111; }
        table { margin: 1rem auto; border-collapse: collapse; border-block: 1px solid #111; }
        th, td { padding: .45rem .9rem; text-align: center; font-weight: normal; }
        th { border-bottom: 1px solid #111; } .summed tr:last-child td { border-top: 1px solid #111; }
        @media print { * + h1 { break-before: page; } td { padding-block: 0; } body { font-size: 11pt; margin-block: 0; } }
        figure { margin: 1rem 0; text-align: center; } svg { max-width: 100%; height: auto; }
        """;

    public static string Write(string title, IReadOnlyList<WorkedStep> steps, double widthOfFigures)
    {
        var width = UsualWidth + (2 * (widthOfFigures - Canvas.UsualWidth));
        var html = new StringBuilder(
            "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\"/>\n<meta name=\"viewport\" "
            + "content=\"width=device-width, initial-scale=1\"/>\n"
            + $"<title>{XmlText.Escape(title)}</title>\n<style>\n{Style}\n</style>\n</head>\n<body>\n");
        html.Append(steps is [{ IsOwnPage: true }, ..] ? "" : $"<h1>{XmlText.Escape(title)}</h1>\n");
        foreach (var (step, number) in steps.Select((step, i) => (step, i + 1)))
        {
            html.Append(step.IsOwnPage
                ? $"<h1>{XmlText.Escape(step.Title)}</h1>\n"
                : FormattableString.Invariant($"<h2>{number}. {XmlText.Escape(step.Title)}</h2>\n"));
            foreach (var (item, run) in RowPacker.Runs(step.Items))
            {
                html.Append(item switch
                {
                    Paragraph { IsHeading: true } heading => $"<h3>{Text(heading)}</h3>\n",
                    Paragraph paragraph => $"<p>{Text(paragraph)}</p>\n",
                    Table table =>
                        $"<table{(table.HasTotal ? " class=\"summed\"" : "")}>\n{string.Concat(table.Rows.Select(TableRow))}</table>\n",
                    Illustration illustration => $"<figure>\n{illustration.Figure.ToSvg()}</figure>\n",
                    _ => string.Concat(
                        Alignment.Groups(run, width)
                            .Select(group => group.Lines is null ? Rows(group.Equations, width) : Aligned(group.Lines))),
                });
            }
        }

        return html.Append("</body>\n</html>\n").ToString();
    }

    private static string TableRow(IReadOnlyList<Paragraph> cells, int index) =>
        $"<tr>{string.Concat(cells.Select(cell => Cell(cell, index == 0 ? "th" : "td")))}</tr>\n";

    private static string Display(string content) => $"<math displaystyle=\"true\">{content}</math>";

    /// <summary>The attribute that lets a page offer a display's source.</summary>
    private static string Latex(string source) => $" data-latex=\"{XmlText.Escape(source)}\"";

    private static string Rows(List<Equation> equations, double width) => string.Concat(
        RowPacker.Pack(equations, width).Select(row =>
            $"<div class=\"row\">{string.Concat(row.Select(block => Block(block.Equation, block.Lines)))}</div>\n"));

    private static string Aligned(List<AlignedLine> lines)
    {
        static string Line(AlignedLine line) =>
            $"<div>{Display(MathMl.Line(line.Left))}</div>"
            + $"<div{(line.IsIndented ? " class=\"indented\"" : "")}>{Display(MathMl.Line(line.Right))}</div>";

        var latex = Latex($"\\begin{{aligned}}\n{LatexMath.Rows(lines)}\n\\end{{aligned}}");
        return $"<div class=\"aligned\"{latex}>{string.Concat(lines.Select(Line))}</div>\n";
    }

    private static string Block(Equation equation, List<List<Piece>> lines) =>
        $"<div class=\"equation{(equation.IsResult ? " result" : "")}\"{Latex(LatexMath.Block(lines, isBoxed: false))}>"
        + $"{string.Concat(lines.Select(line => $"<div>{Display(MathMl.Line(line))}</div>"))}</div>";

    private static string Cell(Paragraph cell, string tag) => cell.Parts is [Node formula]
        ? $"<{tag}{Latex(LatexPrinter.Print(formula))}>{Display(MathMlPrinter.Print(formula))}</{tag}>"
        : $"<{tag}>{Text(cell)}</{tag}>";

    // A browser breaks no line inside one math element, so a long formula is written as several.
    private static string Text(Paragraph paragraph) => string.Concat(paragraph.Parts.Select(part => part is string text
        ? XmlText.Escape(text)
        : string.Concat(LineBreaker.Inline(part).Chunk(5).Select(pieces => $"<math>{MathMl.Line(pieces)}</math>"))));
}
