namespace Deflection.Symbolic;

/// <summary>Uses sin² + cos² = 1 and cosh² - sinh² = 1, which the algebra does not know.</summary>
internal static class Pythagoras
{
    /// <summary>A form with no square of a cosine, circular or hyperbolic, above or below the line.</summary>
    public static Formula Reduced(Formula formula) =>
        !formula.HasAtoms ? formula : formula.Factor * Reduced(formula.Numerator) / Reduced(formula.Denominator);

    /// <summary>That form, where it has fewer terms.</summary>
    public static Formula Shortened(Formula formula) => Reduced(formula) is var other && other.Size < formula.Size ? other : formula;

    private static Formula Reduced(Polynomial p)
    {
        var reduced = Formula.Of(p);
        foreach (var cosine in p.Variables.OfType<FunctionAtom>().Where(atom => atom.Function is Function.Cos or Function.Cosh))
        {
            var isCircular = cosine.Function == Function.Cos;
            var ofSine = Formula.Of(new FunctionAtom(isCircular ? Function.Sin : Function.Sinh, cosine.Argument)).Pow(2);
            var square = isCircular ? 1 - ofSine : 1 + ofSine;
            var terms = reduced.Numerator.Coefficients(cosine)
                .Select((part, power) => reduced.WithNumerator(part) * square.Pow(power / 2) * Formula.Of(cosine).Pow(power % 2));
            reduced = Formula.Sum(terms);
        }

        return reduced;
    }
}
