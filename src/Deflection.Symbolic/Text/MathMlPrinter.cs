using static Deflection.Symbolic.Node;

namespace Deflection.Symbolic;

/// <summary>Sets formulas in MathML Core, which browsers render with no script or font to fetch.</summary>
internal static class MathMlPrinter
{
    /// <summary>A whole formula, to stand in a page.</summary>
    public static string Math(params Node[] nodes) =>
        $"<math xmlns=\"http://www.w3.org/1998/Math/MathML\" displaystyle=\"true\">{string.Concat(nodes.Select(Print))}</math>";

    /// <summary>One element.</summary>
    public static string Print(Node node) => node switch
    {
        Number { Exponent: { } power } n => Row($"<mn>{n.Digits}</mn><mo>×</mo><msup><mn>10</mn>{Print(Of(power))}</msup>"),
        Number n => $"<mn>{n.Digits}</mn>",
        Name n => Print(n.Text),
        Negative n => Row("<mo form=\"prefix\" lspace=\"0\" rspace=\"0\">−</mo>" + Wrap(n.Operand, n.Operand is Sum)),
        Sum s => Row(
            string.Concat(
                s.Terms.Select((term, i) => i == 0 ? Print(term)
                    : term is Negative n ? "<mo>−</mo>" + Wrap(n.Operand, n.Operand is Sum)
                    : "<mo>+</mo>" + Print(term)))),
        Product p => Row(string.Concat(p.Factors.Select((factor, i) =>
            (i == 0 ? ""
                : LatexPrinter.NeedsDot(p.Factors[i - 1], factor) ? "<mo>·</mo>"
                : factor is Call or Integral ? "<mspace width=\"0.15em\"/>"
                : "") + Wrap(factor, factor is Sum)))),
        Fraction f => $"<mfrac>{Print(f.Top)}{Print(f.Bottom)}</mfrac>",
        Power p => $"<msup>{Wrap(p.Base, LatexPrinter.NeedsParenthesesAsBase(p.Base))}"
            + $"{(p.Exponent is Fraction { Top: Number a, Bottom: Number b } ? $"<mn>{a.Digits}/{b.Digits}</mn>" : Print(p.Exponent))}</msup>",
        Root r => $"<msqrt>{Print(r.Radicand)}</msqrt>",
        Call c => Row(
            (FunctionNames.All.Contains(c.Function) ? $"<mi>{c.Function}</mi>" : Print(c.Function)) + Wrap(c.Argument, true)),
        Integral i => Row(
            $"{IntegralSign(i)}{Wrap(i.Integrand, i.Integrand is Sum)}<mspace width=\"0.2em\"/><mi "
            + $"mathvariant=\"normal\">d</mi>{Print(i.Variable)}"),
        Bracket b => $"<msup>{Fenced(b.Inner, "⟨", "⟩")}{Print(Of(b.Order))}</msup>",
        Bars b => Fenced(b.Inner, "|", "|"),
        Units u => Row("<mspace width=\"0.2em\"/>" + string.Join("<mo lspace=\"0\" rspace=\"0\">·</mo>", u.Parts.Select(Unit))),
        Words w => w.Text.Length == 1 ? $"<mo>{(w.Text == "<" ? "&lt;" : w.Text)}</mo>" : $"<mtext>&#160;{w.Text}&#160;</mtext>",
        _ => Wrap(((Group)node).Inner, true),
    };

    private static string Print(string name)
    {
        static string Letters(string part) => part.All(char.IsAsciiDigit) ? $"<mn>{part}</mn>" : $"<mi>{NameParts.Letters(part)}</mi>";

        if (name is ['∂', .. var varied])
        {
            return Row("<mi>∂</mi>" + Print(varied));
        }

        var parts = NameParts.Of(name);
        var stem = parts.Stem.Length > 1 && GreekLetters.LetterOf(parts.Stem) is null
            ? Row(string.Concat(NameParts.Letters(parts.Stem).Select(c => Letters(c.ToString()))))
            : Letters(parts.Stem);
        var named = parts.Subscript.Length == 0 ? stem : $"<msub>{stem}{Letters(parts.Subscript)}</msub>";
        return parts.Primes.Length == 0 ? named : Row($"{named}<mtext>{new string('′', parts.Primes.Length)}</mtext>");
    }

    public static string IntegralSign(Integral integral) => $"<msubsup><mo>∫</mo>{Print(integral.From)}{Print(integral.To)}</msubsup>";

    private static string Unit((string Name, int Power) part) =>
        part.Power == 1 ? $"<mtext>{part.Name}</mtext>" : $"<msup><mtext>{part.Name}</mtext>{Print(Of(part.Power))}</msup>";

    private static string Row(string content) => $"<mrow>{content}</mrow>";

    public static string Fence(string sign, bool stretches) =>
        $"<mo lspace=\"0\" rspace=\"0\" stretchy=\"{(stretches ? "true" : "false")}\">{sign}</mo>";

    private static string Fenced(Node inner, string open, string close) =>
        Row(Fence(open, LatexPrinter.IsTall(inner)) + Print(inner) + Fence(close, LatexPrinter.IsTall(inner)));

    private static string Wrap(Node node, bool needed) => needed ? Fenced(node, "(", ")") : Print(node);
}
