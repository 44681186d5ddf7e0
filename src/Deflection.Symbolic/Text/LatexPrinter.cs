using static Deflection.Symbolic.Node;

namespace Deflection.Symbolic;

/// <summary>Prints LaTeX that needs no package, and that parses back to the same value.</summary>
internal static class LatexPrinter
{
    public static string Print(Node node) => node switch
    {
        Number n => n.Exponent is { } power ? FormattableString.Invariant($@"{n.Digits} \times 10^{{{power}}}") : n.Digits,
        Name n => Print(n.Text),
        Negative n => "-" + Wrap(n.Operand, n.Operand is Sum or Negative),
        Sum s => string.Concat(s.Terms.Select((term, i) =>
            i == 0 ? Print(term) : term is Negative n ? " - " + Wrap(n.Operand, n.Operand is Sum or Negative) : " + " + Print(term))),
        Product p => string.Concat(
            p.Factors.Select((factor, i) => (i == 0 ? "" : Between(p.Factors[i - 1], factor)) + Wrap(factor, factor is Sum or Negative))),
        Fraction f => $@"\frac{{{Print(f.Top)}}}{{{Print(f.Bottom)}}}",
        Power p => $"{Wrap(p.Base, NeedsParenthesesAsBase(p.Base))}^{{"
            + $"{(p.Exponent is Fraction { Top: Number a, Bottom: Number b } ? $"{a.Digits}/{b.Digits}" : Print(p.Exponent))}}}",
        Root r => $@"\sqrt{{{Print(r.Radicand)}}}",
        Call c => (FunctionNames.All.Contains(c.Function) ? '\\' + c.Function : Print(c.Function)) + Wrap(c.Argument, true),
        Integral i =>
            $@"\int_{{{Print(i.From)}}}^{{{Print(i.To)}}} {Wrap(i.Integrand, i.Integrand is Sum)} \,\mathrm{{d}}{Print(i.Variable)}",
        Bracket b => FormattableString.Invariant($"{Fence(b.Inner, @"\langle ", @" \rangle")}^{{{b.Order}}}"),
        Bars b => $@"\left|{Print(b.Inner)}\right|",
        Units u =>
            string.Join(@"{\cdot}", u.Parts.Select(part => Unit(part.Name) + (part.Power == 1 ? "" : $"^{{{Print(Of(part.Power))}}}"))),
        Words w => w.Text switch { "≈" => @"\approx", "±" => @"\pm", [_] => w.Text, _ => $@"\ \text{{{w.Text}}}\ " },
        _ => Wrap(((Group)node).Inner, true),
    };

    public static bool NeedsParenthesesAsBase(Node node) => node is not (Number { Exponent: null } or Name or Group);

    /// <summary>Whether two factors need a sign between them, as 2 · 3 does and 2 L does not.</summary>
    public static bool NeedsDot(Node before, Node after) =>
        after is Number or Power { Base: Number { Exponent: null } } || (before is Number && after is Fraction);

    public static bool IsTall(Node node) =>
        node is Fraction or Integral || (node is Power power ? IsTall(power.Base) : node.Children.Any(IsTall));

    public static string Print(string name)
    {
        if (name is ['∂', .. var varied])
        {
            return @"\partial " + Print(varied);
        }

        var parts = NameParts.Of(name);
        var stem = Letters(parts.Stem, "mathit");

        // The empty group keeps w0 apart from w_0 when it is read back; both look the same.
        return (parts.Subscript.Length == 0 ? stem : $"{stem}{(parts.HasUnderscore ? "" : "{}")}_{{{Letters(parts.Subscript, "mathrm")}}}")
            + parts.Primes;
    }

    private static string Unit(string name) => name switch
    {
        "°" or "deg" => @"^{\circ}",
        ['µ' or 'μ', 'm'] => @"\,\mu\mathrm{m}",
        _ => $@"\,\mathrm{{{name}}}",
    };

    // A thin space sets a curve off from EI, and keeps "2 m" from being read back as a length.
    private static string Between(Node before, Node after)
    {
        if (NeedsDot(before, after))
        {
            return @" \cdot ";
        }

        return (after is Call call && !FunctionNames.All.Contains(call.Function))
            || (before is Number && after is Name { Text: "m" } or Power { Base: Name { Text: "m" } })
            ? @"\,"
            : " ";
    }

    private static string Letters(string part, string font)
    {
        if (GreekLetters.LetterOf(part) is not null)
        {
            return '\\' + part;
        }

        if (part.Length == 1 || part.All(char.IsAsciiDigit))
        {
            return part;
        }

        var letters = NameParts.Letters(part).Replace("Δ", @"\Delta ", StringComparison.Ordinal);
        return $@"\{font}{{{letters.Replace("_", @"\_", StringComparison.Ordinal)}}}";
    }

    private static string Wrap(Node node, bool needed) => needed ? Fence(node, "(", ")") : Print(node);

    private static string Fence(Node inner, string open, string close) =>
        IsTall(inner) ? $@"\left{open}{Print(inner)}{(close[0] == ' ' ? " " : "")}\right{close.TrimStart()}" : open + Print(inner) + close;
}
