using System.Text;

namespace Deflection.Reports;

/// <summary>Writes a worked solution for pdflatex, with amsmath and tikz.</summary>
internal static class LatexWriter
{
    // In points at 10 pt: a standard article's text is 345 wide, and our own document's 415.
    private const double FragmentWidth = 335;
    private const double DocumentWidth = 405;

    // A box cannot run over a page, and TeX holds a whole alignment in memory.
    private const int MostLinesInABox = 14;

    public static string Document(string title, IReadOnlyList<WorkedStep> steps) =>
        "\\documentclass[11pt,a4paper]{article}\n\\usepackage[margin=25mm]{geometry}\n\\usepackage{amsmath}\n"
        + (steps.SelectMany(step => step.Items).Any(item => item is Illustration) ? "\\usepackage{tikz}\n" : "")
        + $"\\begin{{document}}\n{Body(title, steps, DocumentWidth)}\\end{{document}}\n";

    public static string Fragment(string title, IReadOnlyList<WorkedStep> steps) => Body(title, steps, FragmentWidth);

    /// <summary>Paragraphs and displays with no heading.</summary>
    public static string Items(IReadOnlyList<StepItem> items, double width = FragmentWidth) =>
        string.Concat(RowPacker.Runs(items).Select(entry => entry.Item1 switch
        {
            Paragraph { IsHeading: true } heading => $"\n\\subsubsection*{{{Text(heading)}}}\n",
            Paragraph paragraph => $"\n{Text(paragraph)}\n",
            Table table => Tabular(table),
            Illustration illustration => $"\\par\\nopagebreak\\medskip\n{{\\centering\n{illustration.Figure.ToTikz()}\\par}}\n\\medskip\n",
            _ => string.Concat(Alignment.Groups(entry.Item2, width).Select(group => group.Lines is null
                ? Displays(group.Equations, width)
                : $"\\begin{{align*}}\n{LatexMath.Rows(group.Lines)}\n\\end{{align*}}\n")),
        }));

    private static string Body(string title, IReadOnlyList<WorkedStep> steps, double width)
    {
        static string Section(string title) => $"\\section*{{\\raggedright {LatexText.Escape(title)}}}\n";
        var latex = new StringBuilder("\\begingroup\n\\raggedright\n\\setlength{\\parskip}{0.6ex}\n\\allowdisplaybreaks\n");
        latex.Append(steps is [{ IsOwnPage: true }, ..] ? "" : Section(title));
        foreach (var (step, number) in steps.Select((step, i) => (step, i + 1)))
        {
            latex.Append(step.IsOwnPage
                ? $"\n\\clearpage\n{Section(step.Title)}"
                : FormattableString.Invariant($"\n\\subsection*{{{number}. {LatexText.Escape(step.Title)}}}\n"));
            latex.Append(Items(step.Items, width));
        }

        return latex.Append("\\par\n\\endgroup\n").ToString();
    }

    private static string Text(Paragraph paragraph) =>
        string.Concat(paragraph.Parts.Select(part => part is string text ? LatexText.Escape(text) : $"${LatexMath.Inline(part)}$"));

    private static string Displays(List<Equation> equations, double width)
    {
        var rows = RowPacker.Pack(equations, width).SelectMany(row => row is [var (_, lines)] && lines.Count > MostLinesInABox
            ? lines.Chunk(4).Select((chunk, i) => $"\\begin{{aligned}}\n{LatexMath.Rows(chunk, i == 0)}\n\\end{{aligned}}")
            : [string.Join(@" \qquad ", row.Select(block => LatexMath.Block(block.Lines, block.Equation.IsResult)))]);
        return string.Concat(rows.Chunk(40).Select(chunk => $"\\begin{{gather*}}\n{string.Join(" \\\\\n", chunk)}\n\\end{{gather*}}\n"));
    }

    private static string Tabular(Table table)
    {
        static string Cell(Paragraph cell) => cell.Parts is [Node formula] ? $@"$\displaystyle {LatexPrinter.Print(formula)}$" : Text(cell);

        static bool IsTall(Paragraph cell) => cell.Parts is [Node formula] && LatexPrinter.IsTall(formula);
        bool HasRuleAbove(int row) => row == 1 || (row == table.Rows.Count - 1 && table.HasTotal);
        var rows =
            table.Rows.Select((row, i) => (HasRuleAbove(i) ? "\\hline\n" : "") + (row.Any(IsTall) ? @"\rule[-2.6ex]{0pt}{6.6ex}" : "")
            + string.Join(" & ", row.Select(Cell)) + " \\\\\n");

        // As a display, the table cannot be parted from the line that introduces it.
        return $"\\[\n\\begin{{tabular}}{{{new string('c', table.Rows[0].Count)}}}\n\\hline\n{string.Concat(rows)}"
            + $"\\hline\n\\end{{tabular}}\n\\]\n";
    }
}
