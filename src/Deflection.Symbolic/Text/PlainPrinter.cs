using static Deflection.Symbolic.Node;

namespace Deflection.Symbolic;

/// <summary>Prints plain text, always with <c>*</c>, that parses back to the same value.</summary>
internal class PlainPrinter
{
    public static readonly PlainPrinter Instance = new();

    public static string Print(Formula formula) =>
        formula.IsRational ? formula.Factor.ToString() : Instance.Print(Layout.Default.Of(formula));

    public virtual string Print(Node node) => node switch
    {
        Number n => new DecimalText(n.Digits, n.Exponent).ToString(),
        Name n => n.Text,
        Negative n => "-" + Wrap(n.Operand, n.Operand is Sum or Negative),
        Sum s => string.Concat(s.Terms.Select((term, i) =>
            i == 0 ? Print(term) : term is Negative n ? " - " + Wrap(n.Operand, n.Operand is Sum or Negative) : " + " + Print(term))),
        Product p => string.Concat(
            p.Factors.Select((factor, i) => (i == 0 ? "" : factor is Units ? " " : "*") + Wrap(factor, factor is Sum or Negative))),
        Fraction f => Wrap(f.Top, f.Top is Sum) + "/" + Wrap(f.Bottom, f.Bottom is Sum or Product or Fraction or Negative),
        Power p => Wrap(p.Base, !IsTight(p.Base)) + "^" + Wrap(p.Exponent, !IsTight(p.Exponent)),
        Root r => $"sqrt({Print(r.Radicand)})",
        Call c => $"{c.Function}({Print(c.Argument)})",
        Integral i => $"integral({Print(i.Integrand)}, {i.Variable}, {Print(i.From)}, {Print(i.To)})",
        Bracket b => FormattableString.Invariant($"<{Print(b.Inner)}>^{b.Order}"),
        Bars b => $"|{Print(b.Inner)}|",
        Units u => string.Join('*', u.Parts.Select(part => Print(Raise(new Name(part.Name), part.Power)))),
        Words w => w.Text,
        _ => Wrap(((Group)node).Inner, true),
    };

    protected virtual bool IsTight(Node node) =>
        node is Number { Exponent: null } or Name or Call or Root or Integral or Group or Bars or Words;

    private string Wrap(Node node, bool needed) => needed ? $"({Print(node)})" : Print(node);
}
