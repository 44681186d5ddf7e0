namespace Deflection.Symbolic;

/// <summary>
/// Integrates over x. A polynomial times a power of one linear function, or times sines, cosines and
/// exponentials of linear functions, has a closed form, as does their product with a logarithm where
/// parts serve. So have a fraction of linear and quadratic factors, and the root of an ellipse. Anything else is left standing.
/// The caller sees to it that no pole lies in the interval.
/// </summary>
internal static class Integrator
{
    /// <summary>The integral from a point up to x.</summary>
    public static Formula From(Formula start, Formula integrand) => Formula.Sum(
        integrand.Numerator.Collect(PowersOfX.IsFunctionOfX)
            .Select(group => Term(start, integrand.WithNumerator(group.Coefficient), group.Monomial)));

    private static Formula Term(Formula start, Formula weight, Polynomial atoms)
    {
        if (atoms.Variables.FirstOrDefault(IsHyperbolic) is FunctionAtom hyperbolic)
        {
            return From(start, weight * Formula.Of(atoms) / Formula.Of(hyperbolic) * AsExponentials(hyperbolic));
        }

        var divisor = PowersOfX.Shape(weight.Denominator);
        var polynomial = PowersOfX.Of(weight * Formula.Of(divisor))!;
        return PowerOfLinear(start, polynomial, divisor, atoms)
            ?? (divisor.IsOne && WaveIntegrator.Antiderivative(polynomial, atoms) is { } wave ? wave - Substitution.At(wave, start) : null)
            ?? (atoms.IsOne ? PartialFractions.From(start, polynomial, divisor) : null)
            ?? (ArcIntegrator.Antiderivative(weight, atoms) is { } arc ? arc - Substitution.At(arc, start) : null)
            ?? ByParts(start, weight, atoms)
            ?? Standing(start, polynomial, Formula.Of(atoms) / Formula.Of(divisor));
    }

    private static bool IsHyperbolic(Variable variable) => variable is FunctionAtom { Function: Function.Sinh or Function.Cosh };

    private static Formula AsExponentials(FunctionAtom hyperbolic)
    {
        var sign = hyperbolic.Function == Function.Cosh ? 1 : -1;
        return (Elementary.Exp(hyperbolic.Argument) + (sign * Elementary.Exp(-hyperbolic.Argument))) / 2;
    }

    private static Formula? PowerOfLinear(Formula start, Formula[] polynomial, Polynomial divisor, Polynomial atoms)
    {
        var zero = start;
        var fraction = (Rational)0;
        if (atoms.Variables is [RadicalAtom root] && PowersOfX.Of(root.Radicand) is [var offset, var slope])
        {
            zero = -offset / slope;
            fraction = Rational.Of(atoms.Exponent(0, 0), root.Index);
        }
        else if (!atoms.IsOne)
        {
            return null;
        }

        if (PowersOfX.Of(Formula.Of(divisor)) is not { } below)
        {
            return null;
        }

        var order = below.Length - 1;
        zero = atoms.IsOne && order > 0 ? -below[^2] / (order * below[^1]) : zero;
        if (PowersOfX.Shift(below, zero).SkipLast(1).Any(coefficient => !coefficient.IsZero))
        {
            return null;
        }

        var distance = Formula.X - zero;
        Formula Raised(int power) => fraction + power is { IsZero: false } exponent
            ? distance.Pow(power) * Formula.Of(atoms) / exponent
            : Elementary.Ln(distance / (start - zero));

        var terms = PowersOfX.Shift(polynomial, zero)
            .Select((coefficient, k) => coefficient.IsZero ? coefficient : coefficient * Raised(k - order + 1));
        var antiderivative = Formula.Sum(terms) / below[^1];
        return antiderivative - Substitution.At(antiderivative, start);
    }

    private static Formula? ByParts(Formula start, Formula weight, Polynomial atoms)
    {
        static bool Simplifies(Variable variable) =>
            variable is IntegralAtom or FunctionAtom { Function: Function.Ln or Function.Arctan or Function.Arcsin };

        if (atoms.Variables.Where(Simplifies).ToList() is not [var inner] || atoms.Degree(inner) > 1)
        {
            return null;
        }

        var outer = From(start, weight * Formula.Of(atoms) / Formula.Of(inner));
        if (outer.Variables.Any(variable =>
            PowersOfX.IsFunctionOfX(variable) && Simplifies(variable) && (inner is FunctionAtom || variable is IntegralAtom)))
        {
            return null;
        }

        return (outer * Formula.Of(inner)) - From(start, outer * WithoutRootBelow(Derivative.Of(Formula.Of(inner), Symbol.X)));
    }

    /// <summary>
    /// The derivative of a logarithm with a root in it is a plain fraction, once that root is cleared from below the line.
    /// </summary>
    private static Formula WithoutRootBelow(Formula formula)
    {
        var roots = formula.Denominator.Variables.OfType<RadicalAtom>().Where(root => root.Index == 2 && !PowersOfX.IsFunctionOfX(root));
        foreach (var root in roots.ToList())
        {
            if (formula.Denominator.Coefficients(root) is [var free, var weight])
            {
                var conjugate = Formula.Of(free - (weight * Polynomial.Of(root)));
                formula = formula.Factor * Formula.Of(formula.Numerator) * conjugate / (Formula.Of(formula.Denominator) * conjugate);
            }
        }

        return formula;
    }

    // Moments about the start are few, recur from one integration to the next, and cancel little.
    private static Formula Standing(Formula start, Formula[] polynomial, Formula kernel) => Formula.Sum(
        PowersOfX.Shift(polynomial, start).Select((coefficient, k) =>
            coefficient.IsZero ? coefficient : coefficient * Elementary.Integral((Formula.X - start).Pow(k) * kernel, start, Formula.X)));
}
