using static Deflection.Symbolic.Node;

namespace Deflection.Reports;

/// <summary>How wide a formula is when TeX sets it at 10 pt, in points. The estimate errs on the wide side.</summary>
internal static class MathWidth
{
    public const double Operator = 12.3;
    public const double Relation = 13.4;
    public const double Digit = 5;
    public const double Script = 0.82;

    public static double Of(Node node) => node switch
    {
        Number n => (n.Digits.Length * Digit) + (n.Exponent is null ? 0 : 42),
        Name n => Of(n.Text),
        Negative n => 7.8 + Wrapped(n.Operand, n.Operand is Sum),
        Sum s => Of(s.Terms[0])
            + s.Terms.Skip(1).Sum(term => Operator + (term is Negative n ? Wrapped(n.Operand, n.Operand is Sum) : Of(term))),
        Product p => p.Factors.Select((factor, i) =>
            Wrapped(factor, factor is Sum) + (i > 0 && LatexPrinter.NeedsDot(p.Factors[i - 1], factor) ? 7.3 : 0)).Sum(),
        Fraction f => Math.Max(Of(f.Top), Of(f.Bottom)) + 2.4,
        Power p => Wrapped(p.Base, LatexPrinter.NeedsParenthesesAsBase(p.Base))
            + (Script * (p.Exponent is Fraction f ? Of(f.Top) + Digit + Of(f.Bottom) : Of(p.Exponent))) + 0.5,
        Root r => 10.6 + Of(r.Radicand),
        Call c => Of(c.Function) + Wrapped(c.Argument, true) + 1.7,
        Integral i => 15 + (Script * Math.Max(Of(i.From), Of(i.To))) + Wrapped(i.Integrand, i.Integrand is Sum) + 9 + Of(i.Variable),
        Bracket b => Wrapped(b.Inner, true) + 8.5,
        Bars b => Wrapped(b.Inner, true),
        Node.Units or Words => PlainPrinter.Instance.Print(node).Sum(Of),
        _ => Wrapped(((Group)node).Inner, true),
    };

    public static double Of(char letter) => letter switch
    {
        'M' or 'W' or '√' => 10.9,
        'm' or 'N' or 'H' or 'K' or 'X' or 'Δ' or '%' or '@' => 9.2,
        'I' or 'f' or 'r' or 's' or 'c' or 'e' or 'θ' => 5.5,
        'i' or 'j' or 'l' or 't' or '(' or ')' or '[' or ']' or '.' or ',' or ' ' or '′' or '·' => 4,
        'w' or '+' or '−' or '=' or '<' or '>' or '×' or '&' or '#' or (>= 'A' and <= 'Z') => 8.4,
        (>= '0' and <= '9') or '/' => Digit,
        _ => letter < 0x400 ? 6.1 : 11,
    };

    private static double Of(string name)
    {
        var parts = NameParts.Of(name);
        return NameParts.Letters(parts.Stem).Sum(Of) + (Script * NameParts.Letters(parts.Subscript).Sum(Of)) + (2.8 * parts.Primes.Length)
            + (parts.Subscript.Length > 0 ? 0.5 : 0);
    }

    private static double Wrapped(Node node, bool needed) => Of(node) + (!needed ? 0 : LatexPrinter.IsTall(node) ? 19 : 7.8);
}
