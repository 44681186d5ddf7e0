namespace Deflection.Reports;

/// <summary>Writes steps as the HTML that Moodle and Canvas show: no style sheet, and LaTeX between \( and \).</summary>
internal static class CourseHtml
{
    private const double Width = 400;

    /// <param name="items">What to write.</param>
    /// <param name="addressOf">Where the system will find a figure.</param>
    public static string Write(IReadOnlyList<StepItem> items, Func<Figure, string> addressOf) =>
        string.Concat(RowPacker.Runs(items).Select(entry => entry.Item1 switch
        {
            Paragraph { IsHeading: true } heading => $"<h5>{Line(heading.Parts)}</h5>\n",
            Paragraph paragraph => $"<p>{Line(paragraph.Parts)}</p>\n",
            Table table => $"<table>{string.Concat(table.Rows.Select(row => $"<tr>{string.Concat(row.Select(Cell))}</tr>"))}</table>\n",
            Illustration { Figure: var figure } =>
                $"<p><img src=\"{XmlText.Escape(addressOf(figure))}\" alt=\"A sketch of the problem\" style=\"max-width: 100%\" /></p>\n",
            _ => string.Concat(entry.Item2.Select(equation =>
                $"<p>{Math(@"\displaystyle " + LatexMath.Block(LineBreaker.Lines(equation, Width), equation.IsResult))}</p>\n")),
        }));

    public static string Line(IEnumerable<object> parts) =>
        string.Concat(parts.Select(part => part is string text ? Escape(text) : Math(LatexMath.Inline(part))));

    /// <summary>A brace could open a gap in Moodle, and a backslash or a dollar a formula. An element of its own stops that.</summary>
    public static string Escape(string text) => string.Concat(XmlText.Escape(text).Select(letter => letter switch
    {
        '{' or '}' or '[' or '@' => FormattableString.Invariant($"&#{(int)letter};"),
        '\\' or '$' => $"<span>{letter}</span>",
        _ => letter.ToString(),
    }));

    private static string Cell(Paragraph cell) => $"<td style=\"padding: 0 0.6em; text-align: center\">{Line(cell.Parts)}</td>";

    private static string Math(string latex) => $@"\({XmlText.Escape(latex)}\)";
}
