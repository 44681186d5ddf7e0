using static Deflection.Symbolic.Node;
using static Deflection.Word.Markup;

namespace Deflection.Word;

/// <summary>Sets formulas in Office Math.</summary>
internal static class WordMath
{
    public static XElement Of(IEnumerable<Piece> pieces, bool isBoxed = false)
    {
        var all = pieces.ToList();

        // A line that starts with a sign needs something for it to follow.
        object[] content =
            [all[0].Kind is PieceKind.Relation or PieceKind.Operator ? Words(" ") : (object)Array.Empty<object>(), all.Select(Of)];
        return new(M + "oMath", isBoxed ? new XElement(M + "borderBox", new XElement(M + "e", content)) : content);
    }

    private static object Of(Piece piece) => piece switch
    {
        { Kind: PieceKind.Formula } => Of(piece.Formula!),
        { Kind: PieceKind.Colon } => Words(":     "),
        { Kind: PieceKind.Continued } => Words("…"),
        { Kind: PieceKind.Unit } => Words(" " + piece.Text),
        { Kind: PieceKind.Operator or PieceKind.Relation } => Run(piece.Text),
        { Formula: Integral integral } => Integrated(integral, Words(" ")),
        { Formula: { } exponent } => Raised(Words(piece.Text), Of(exponent)),
        _ => Words(piece.Text),
    };

    private static object Of(Node node) => node switch
    {
        Node.Number { Exponent: { } power } number => new object[] { Run(number.Digits + "×"), Raised(Run("10"), Of(Node.Of(power))) },
        Node.Number number => Run(number.Digits),
        Name name => Of(name.Text),
        Negative negative => new[] { Run("−"), Wrapped(negative.Operand, negative.Operand is Sum) },
        Sum sum => sum.Terms.Select((term, i) => i == 0 || term is Negative ? Of(term) : new[] { Run("+"), Of(term) }).ToList(),
        Product product => product.Factors.Select((factor, i) => new[]
        {
            i > 0 && LatexPrinter.NeedsDot(product.Factors[i - 1], factor) ? Run("⋅") : null, Wrapped(factor, factor is Sum),
        }).ToList(),
        Fraction fraction => new XElement(M + "f", new XElement(M + "num", Of(fraction.Top)), new XElement(M + "den", Of(fraction.Bottom))),
        Power power => Raised(Wrapped(power.Base, LatexPrinter.NeedsParenthesesAsBase(power.Base)), Of(power.Exponent)),
        Root root => new XElement(
            M + "rad", new XElement(M + "radPr", With(M + "degHide", "val", 1)), new XElement(M + "deg"), new XElement(
                M + "e", Of(root.Radicand))),
        Bars bars => new[] { Words("|"), Of(bars.Inner), Words("|") },
        Node.Units or Node.Words => Words(" " + PlainPrinter.Instance.Print(node)),
        Call call =>
            new[] { FunctionNames.All.Contains(call.Function) ? Words(call.Function) : Of(call.Function), Wrapped(call.Argument, true) },
        Integral integral =>
            Integrated(integral, new[] { Wrapped(integral.Integrand, integral.Integrand is Sum), Words(" d"), Of(integral.Variable) }),
        Bracket bracket => Raised(Fenced(Of(bracket.Inner), "⟨", "⟩"), Run(Markup.Number(bracket.Order))),
        _ => Wrapped(((Group)node).Inner, true),
    };

    private static object Of(string name)
    {
        var parts = NameParts.Of(name);
        var stem = Run(NameParts.Letters(parts.Stem));
        var named = parts.Subscript.Length == 0
            ? stem
            : new XElement(M + "sSub", new XElement(M + "e", stem), new XElement(M + "sub", Run(NameParts.Letters(parts.Subscript))));
        return new[] { named, parts.Primes.Length == 0 ? null : Words(new string('′', parts.Primes.Length)) };
    }

    private static XElement Run(string text, XElement? style = null) =>
        new(M + "r", style, new XElement(W + "rPr", With(W + "rFonts", "ascii", "Cambria Math", "hAnsi", "Cambria Math")), Text(M, text));

    private static XElement Words(string text) => Run(text, new(M + "rPr", new XElement(M + "nor")));

    private static XElement Raised(object radix, object exponent) =>
        new(M + "sSup", new XElement(M + "e", radix), new XElement(M + "sup", exponent));

    private static XElement Integrated(Integral integral, object body) => new(
        M + "nary",
        new XElement(M + "naryPr", With(M + "chr", "val", "∫"), With(M + "limLoc", "val", "subSup")),
        new XElement(M + "sub", Of(integral.From)),
        new XElement(M + "sup", Of(integral.To)),
        new XElement(M + "e", body));

    private static XElement Fenced(object inner, string open, string close) =>
        new(
            M + "d",
            new XElement(M + "dPr", With(M + "begChr", "val", open), With(M + "endChr", "val", close)),
            new XElement(M + "e", inner));

    private static object Wrapped(Node node, bool isNeeded) => isNeeded ? Fenced(Of(node), "(", ")") : Of(node);
}
