using System.Text;

namespace Deflection.Reports;

/// <summary>Writes a worked solution as Markdown with $ math. Figures are images whose data stands at the end.</summary>
internal static class MarkdownWriter
{
    private const double Width = 420;

    public static string Write(string title, IReadOnlyList<WorkedStep> steps)
    {
        List<string> blocks = steps is [{ IsOwnPage: true }, ..] ? [] : [$"# {Escape(title)}"];
        var figures = new List<string>();
        foreach (var (step, number) in steps.Select((step, i) => (step, i + 1)))
        {
            blocks.Add(step.IsOwnPage ? $"# {Escape(step.Title)}" : FormattableString.Invariant($"## {number}. {Escape(step.Title)}"));
            foreach (var (item, run) in RowPacker.Runs(step.Items))
            {
                if (item is Illustration illustration)
                {
                    var svg = Convert.ToBase64String(Encoding.UTF8.GetBytes(illustration.Figure.ToSvg()));
                    figures.Add(FormattableString.Invariant($"[figure{figures.Count + 1}]: data:image/svg+xml;base64,{svg}"));
                }

                blocks.Add(item switch
                {
                    Paragraph paragraph => (paragraph.IsHeading ? "### " : "") + Text(paragraph),
                    Equation => string.Join("\n\n", Alignment.Groups(run, Width).SelectMany(Displays).Select(math =>
                        $"$$\n{Guarded(math)}\n$$")),
                    Table table => string.Join(
                        '\n',
                        table.Rows.Select((row, i) =>
                            $"| {string.Join(" | ", row.Select(Cell))} |{(i == 0 ? "\n|" + string.Concat(row.Select(_ => ":-:|")) : "")}")),
                    _ => FormattableString.Invariant($"![{Escape(step.Title)}][figure{figures.Count}]"),
                });
            }
        }

        return string.Join("\n\n", blocks.Concat(figures)) + "\n";
    }

    private static IEnumerable<string> Displays((List<Equation> Equations, List<AlignedLine>? Lines) group) => group.Lines is null
        ? group.Equations.Select(equation => LatexMath.Block(LineBreaker.Lines(equation, Width), equation.IsResult))
        : [$"\\begin{{aligned}}\n{LatexMath.Rows(group.Lines)}\n\\end{{aligned}}"];

    private static string Cell(Paragraph cell) =>
        cell.Parts is [Node formula] ? $@"$\displaystyle {Guarded(LatexPrinter.Print(formula))}$" : Text(cell);

    private static string Text(Paragraph paragraph) =>
        string.Concat(paragraph.Parts.Select(part => part is string text ? Escape(text) : $"${Guarded(LatexMath.Inline(part))}$"));

    /// <summary>Markdown takes a backslash before a comma for an escape, even in math, so the thin space goes by its name.</summary>
    private static string Guarded(string latex) => latex.Replace(@"\,", @"\thinspace ", StringComparison.Ordinal);

    private static string Escape(string text) =>
        string.Concat(
            text.Select(c => char.IsControl(c) ? " "
                : @"\`*_{}[]<>#|$&~^".Contains(c, StringComparison.Ordinal) ? $"\\{c}"
                : c.ToString()));
}
