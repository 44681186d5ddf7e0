namespace Deflection.Reports;

/// <summary>Sets equations and inline formulas in LaTeX, for LaTeX documents and for Markdown.</summary>
internal static class LatexMath
{
    /// <summary>A formula in a sentence, in pieces between which TeX may break the line.</summary>
    public static string Inline(object part) => Line(LineBreaker.Inline(part));

    public static string Line(IEnumerable<Piece> pieces) => string.Join(' ', pieces.Select(Piece));

    /// <summary>The rows of an alignment: flush left, with the later ones indented.</summary>
    public static string Rows(IEnumerable<List<Piece>> lines, bool isStart = true) =>
        string.Join(" \\\\\n", lines.Select((line, i) => (i == 0 && isStart ? "& " : @"& \qquad {} ") + Line(line)));

    public static string Rows(IEnumerable<AlignedLine> lines) =>
        string.Join(
            " \\\\\n", lines.Select(line => $"{Line(line.Left)} &{(line.IsIndented ? @" \qquad {}" : "")} {Line(line.Right)}".TrimStart()));

    public static string Block(List<List<Piece>> lines, bool isBoxed)
    {
        var body = lines.Count == 1 ? Line(lines[0]) : $"\\begin{{aligned}}\n{Rows(lines)}\n\\end{{aligned}}";
        return isBoxed ? $@"\boxed{{{body}}}" : body;
    }

    private static string Piece(Piece piece) => piece switch
    {
        { Kind: PieceKind.Formula } => LatexPrinter.Print(piece.Formula!),
        { Kind: PieceKind.Colon } => @"\colon \quad \mathopen{}",
        { Kind: PieceKind.Continued } => @"\ldots \allowbreak",
        { Kind: PieceKind.Unit } => $@"\ \mathrm{{{string.Concat(piece.Text.Select(UnitLetter))}}}",
        { Formula: Node.Integral integral } => $@"\int_{{{LatexPrinter.Print(integral.From)}}}^{{{LatexPrinter.Print(integral.To)}}}",
        _ => piece.Text switch
        {
            "−" => "-",
            "·" => @"\cdot",
            "≈" => @"\approx",
            "/" => @"\mathbin{\big/}",
            "(" => @"\bigl(",
            ")" => @"\bigr)",
            "⟨" => @"\bigl\langle",
            "⟩" => @"\bigr\rangle",
            _ => piece.Text,
        } + (piece.Formula is null ? "" : $"^{{{LatexPrinter.Print(piece.Formula)}}}"),
    };

    private static string UnitLetter(char letter)
    {
        if (letter == '·')
        {
            return @"{\cdot}";
        }

        return UnicodeText.Superscripts.IndexOf(letter, StringComparison.Ordinal) is >= 0 and var digit ? $"^{digit}" : letter.ToString();
    }
}
