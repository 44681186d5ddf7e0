using static Deflection.Symbolic.Node;

namespace Deflection.Symbolic;

/// <summary>Lays a formula out with its numbers rounded to significant digits: 0.5785 L.</summary>
internal static class DecimalLayout
{
    private const int LongestKeptInteger = 7;

    public static Node Of(Formula formula, int digits)
    {
        var top = Groups(formula.Numerator);
        var bottom = Groups(formula.Denominator);
        if (formula.IsZero || top.Count == 0)
        {
            return Zero;
        }

        // Short whole numbers in sums stay exact, so that a factored formula keeps its shape.
        var (number, shape) = Split(formula);
        if (!shape.DependsOn(Symbol.X) && IsShort(shape.Numerator) && IsShort(shape.Denominator))
        {
            var layout = (Layout.Default with { OneFraction = true, DigitsOfArguments = digits }).Of(shape);
            return layout is Fraction fraction
                ? Divide(Multiply(Number(number, digits), fraction.Top), fraction.Bottom)
                : Multiply(Number(number, digits), layout);
        }

        var scale = Formula.Of(bottom[0].Coefficient);
        var terms = (Layout.Default with { DigitsOfArguments = digits }).Remembering;
        Node Side(List<(Polynomial Monomial, Polynomial Coefficient)> groups, Formula factor) =>
            Add(groups.Select(group => terms.Term(Number(Formula.Of(group.Coefficient) * factor / scale, digits), group.Monomial)));

        return Divide(Side(top, formula.Factor), Side(bottom, 1));
    }

    /// <summary>A formula as a number, rational or not, times what is left.</summary>
    public static (Formula Number, Formula Shape) Split(Formula formula)
    {
        static Formula Content(Polynomial p) => Formula.Of(Gcd.OfAll(Polynomial.Zero, Groups(p).Select(group => group.Coefficient)));

        var number = formula.Factor * Content(formula.Numerator) / Content(formula.Denominator);
        var shape = Formula.Of(formula.Numerator.DivideExactly(Content(formula.Numerator).Numerator))
            / Formula.Of(formula.Denominator.DivideExactly(Content(formula.Denominator).Numerator));
        return (number, shape);
    }

    public static Node Number(Formula constant, int digits)
    {
        var value = PreciseEvaluator.ToRational(constant, (digits * 10 / 3) + PreciseEvaluator.DoubleBits);
        if (value.IsZero)
        {
            return Zero;
        }

        var text = DecimalText.Round(value.Abs(), digits);
        return value.Sign < 0 ? new Negative(new Number(text.Digits, text.Exponent)) : new Number(text.Digits, text.Exponent);
    }

    private static List<(Polynomial Monomial, Polynomial Coefficient)> Groups(Polynomial p) =>
        p.Collect(variable => variable is not Atom { IsConstant: true });

    private static bool IsShort(Polynomial p) =>
        !p.Variables.Any(variable => variable is Atom { IsConstant: true })
            && Enumerable.Range(0, p.Count).All(term => p.Coefficient(term).BitLength <= LongestKeptInteger);
}
