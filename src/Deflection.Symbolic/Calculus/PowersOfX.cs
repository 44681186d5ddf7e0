namespace Deflection.Symbolic;

/// <summary>Polynomials in x as arrays of coefficients, lowest power first.</summary>
internal static class PowersOfX
{
    public static bool IsFunctionOfX(Variable variable) => variable.IsAtom && Formula.DependsOn(variable, Symbol.X);

    public static bool HoldsX(Polynomial p) => p.Variables.Any(variable => Formula.DependsOn(variable, Symbol.X));

    /// <summary>The coefficients of a formula, or null if it is no polynomial in x.</summary>
    public static Formula[]? Of(Formula formula)
    {
        if (!formula.DependsOn(Symbol.X))
        {
            return [formula];
        }

        return HoldsX(formula.Denominator) || formula.Numerator.Variables.Any(IsFunctionOfX)
            ? null
            : Array.ConvertAll(formula.Numerator.Coefficients(Symbol.X), formula.WithNumerator);
    }

    /// <summary>The coefficients about a point further along by <paramref name="distance"/>.</summary>
    public static Formula[] Shift(Formula[] coefficients, Formula distance)
    {
        if (distance.IsZero || coefficients.Length < 2)
        {
            return coefficients;
        }

        Formula[] shifted = [.. coefficients];
        for (var done = 0; done < shifted.Length; done++)
        {
            for (var k = shifted.Length - 2; k >= done; k--)
            {
                shifted[k] += distance * shifted[k + 1];
            }
        }

        return shifted;
    }

    /// <summary>The polynomial itself. Numbers are put over one denominator at once, which spares a GCD for each term.</summary>
    public static Formula ToFormula(Formula[] coefficients)
    {
        if (!Array.TrueForAll(coefficients, coefficient => coefficient.IsRational))
        {
            return Evaluate(coefficients, Formula.X);
        }

        var common = Formula.CommonDenominator(coefficients).Factor;
        var terms = new TermList(1, coefficients.Length);
        for (var k = coefficients.Length - 1; k >= 0; k--)
        {
            if (!coefficients[k].IsZero)
            {
                Monomials.Set(terms.Append((coefficients[k].Factor * common).Numerator), 0, k);
            }
        }

        return Formula.Of(Polynomial.From([Symbol.X], terms)).Times(common.Inverse());
    }

    public static Formula Evaluate(Formula[] coefficients, Formula distance)
    {
        if (distance.IsRational && coefficients is [{ Factor.Numerator.IsLarge: true }, _, ..])
        {
            var powers = new Formula[coefficients.Length];
            for (var k = 0; k < powers.Length; k++)
            {
                powers[k] = k == 0 ? Formula.One : powers[k - 1] * distance;
            }

            return Formula.Dot(coefficients, powers);
        }

        var sum = Formula.Zero;
        for (var k = coefficients.Length - 1; k >= 0; k--)
        {
            sum = (sum * distance) + coefficients[k];
        }

        return sum;
    }

    /// <summary>The factor of a polynomial that is free of x, inside atoms too.</summary>
    public static Polynomial Content(Polynomial p) =>
        Gcd.OfAll(Polynomial.Zero, p.Collect(variable => Formula.DependsOn(variable, Symbol.X)).Select(group => group.Coefficient));

    /// <summary>The polynomial without that factor.</summary>
    public static Polynomial Shape(Polynomial p) => p.DivideExactly(Content(p)).Primitive();
}
