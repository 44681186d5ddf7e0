using static Deflection.Symbolic.Node;

namespace Deflection.Reports;

internal enum RunKind
{
    Text,
    Letters,
    Signs,

    /// <summary>A number under a root sign.</summary>
    Root,
}

/// <summary>A stretch of a label in one font; on the line (level 0), raised (1) or lowered (-1).</summary>
internal readonly record struct Run(string Text, RunKind Kind, int Level = 0);

/// <summary>A label on one line: text, and formulas written as in wL²/8.</summary>
internal sealed record LabelText(IReadOnlyList<Run> Runs)
{
    public const double FontSize = 8;
    public const double Height = 10.5;

    // TeX's small fonts are wider in proportion than its 10 pt ones.
    public double Width => (Runs.Sum(run =>
        (run.Text.Sum(MathWidth.Of) + (run.Kind == RunKind.Root ? MathWidth.Of('√') : 0)) * (run.Level == 0
            ? 1
            : MathWidth.Script)) * FontSize * 1.06 / 10) + 1;

    public static implicit operator LabelText(string text) => new([new(text, RunKind.Text)]);

    public static implicit operator LabelText(Node formula) => new([.. Flatten(formula, 0)]);

    public static LabelText operator +(LabelText a, LabelText b) => new([.. a.Runs, .. b.Runs]);

    private static IEnumerable<Run> Flatten(Node node, int level)
    {
        Run Sign(string text) => new(text, RunKind.Signs, level);
        IEnumerable<Run> Wrap(Node inner, bool needed) => needed ? [Sign("("), .. Flatten(inner, level), Sign(")")] : Flatten(inner, level);

        return node switch
        {
            Number { Exponent: { } power } n => [Sign(n.Digits + "×10"), .. Flatten(Node.Of(power), 1)],
            Number n => [Sign(n.Digits)],
            Name n when NameParts.Of(n.Text) is var parts =>
            [
                new(NameParts.Letters(parts.Stem), RunKind.Letters, level),
                new(NameParts.Letters(parts.Subscript), parts.Subscript.All(char.IsAsciiDigit) ? RunKind.Signs : RunKind.Letters, -1),
            ],
            Negative n => [Sign("−"), .. Wrap(n.Operand, n.Operand is Sum)],
            Sum s => s.Terms.SelectMany((term, i) =>
                i == 0 || term is Negative ? Flatten(term, level) : [Sign("+"), .. Flatten(term, level)]),
            Product p => p.Factors.SelectMany((factor, i) => (IEnumerable<Run>)
                [
                    .. i > 0 && LatexPrinter.NeedsDot(p.Factors[i - 1], factor) ? [Sign("·")] : Array.Empty<Run>(),
                    .. Wrap(factor, factor is Sum or Fraction or Root { Radicand: not Number })]),
            Fraction f => [
                .. Wrap(f.Top, f.Top is Sum),
                Sign("/"),
                .. Wrap(
                    f.Bottom,
                    f.Bottom is Sum || (f.Bottom is Product && f.Bottom.Children.Any(factor => factor is Sum or Power { Base: Sum })))],
            Power p when level == 0 => [.. Wrap(p.Base, LatexPrinter.NeedsParenthesesAsBase(p.Base)), .. Flatten(p.Exponent, 1)],
            Root { Radicand: Number { Exponent: null } number } => [new(number.Digits, RunKind.Root, level)],
            Root r => [Sign("√"), .. Wrap(r.Radicand, r.Radicand is not (Number or Name))],
            Call c => [new(" " + c.Function, RunKind.Text, level), .. Wrap(c.Argument, true)],
            _ => [new(PlainPrinter.Instance.Print(node), RunKind.Text, level)],
        };
    }
}
