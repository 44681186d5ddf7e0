namespace Deflection.Symbolic;

/// <summary>The resultant by Euclid's algorithm, up to a constant factor. Its cost grows steeply with the degrees.</summary>
internal static class Resultant
{
    /// <summary>A polynomial in the other variables that vanishes wherever two polynomials share a root in one of them.</summary>
    public static Polynomial Of(Polynomial first, Polynomial second, Variable variable)
    {
        var dividend = Array.ConvertAll(first.Coefficients(variable), Formula.Of);
        var divisor = Array.ConvertAll(second.Coefficients(variable), Formula.Of);
        var product = Formula.One;
        while (divisor.Length > 1)
        {
            var remainder = Remainder(dividend, divisor);
            if (remainder.Length == 0)
            {
                return Polynomial.Zero;
            }

            product *= divisor[^1].Pow(dividend.Length - remainder.Length);
            dividend = divisor;
            divisor = remainder;
        }

        return (product * divisor[0].Pow(dividend.Length - 1)).Numerator;
    }

    private static Formula[] Remainder(Formula[] dividend, Formula[] divisor)
    {
        List<Formula> rest = [.. dividend];
        while (rest.Count >= divisor.Length || rest is [.., { IsZero: true }])
        {
            var multiple = rest[^1] / divisor[^1];
            var offset = rest.Count - divisor.Length;
            for (var k = 0; k < divisor.Length - 1 && !multiple.IsZero; k++)
            {
                rest[offset + k] -= multiple * divisor[k];
            }

            rest.RemoveAt(rest.Count - 1);
        }

        return [.. rest];
    }
}
