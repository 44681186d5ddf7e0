namespace Deflection.Symbolic;

/// <summary>
/// Applies what polynomial arithmetic does not know: sqrt(a)² = a, exp(a) exp(b) = exp(a + b), and no root below the line.
/// </summary>
internal static class AtomRelations
{
    private const int MostConjugates = 4;

    public static Formula Apply(Formula formula)
    {
        var top = formula.Numerator;
        var bottom = formula.Denominator;
        if (IsReducible(top) || IsReducible(bottom))
        {
            return formula.Factor * Reduce(top) / Reduce(bottom);
        }

        if (!bottom.Variables.Any(HasRelation))
        {
            return formula;
        }

        var monomial = bottom.MonomialContent();
        foreach (var (variable, exponent) in monomial.Powers())
        {
            if (HasRelation(variable))
            {
                var rest = Formula.Of(bottom.DivideExactly(Polynomial.Of(variable, exponent)));
                return formula.Factor * Formula.Of(top) * Power(variable, -exponent) / rest;
            }
        }

        var sum = bottom.DivideExactly(monomial);
        if (sum.Variables.Length <= MostConjugates
            && sum.Variables.All(variable => variable is RadicalAtom { Index: 2, Radicand.IsRational: true }))
        {
            var parts = sum.Coefficients(sum.Variables[0]);
            var conjugate = parts[0] - (parts[1] * Polynomial.Of(sum.Variables[0]));
            if (Formula.Of(bottom * conjugate) is { IsZero: false } rationalised)
            {
                return formula.Factor * Formula.Of(top * conjugate) / rationalised;
            }
        }

        return formula;
    }

    /// <summary>Any integer power of a radical or an exponential, reduced.</summary>
    public static Formula Power(Variable variable, int exponent)
    {
        if (variable is not RadicalAtom radical)
        {
            return Elementary.Exp(((FunctionAtom)variable).Argument * exponent);
        }

        var left = ((exponent % radical.Index) + radical.Index) % radical.Index;
        return radical.Radicand.Pow((exponent - left) / radical.Index) * Formula.Reduced(1, Polynomial.Of(radical, left), Polynomial.One);
    }

    public static bool HasRelation(Variable variable) => variable is RadicalAtom or FunctionAtom { Function: Function.Exp };

    private static bool IsReducible(Polynomial p)
    {
        for (var term = 0; p.HasAtoms && term < p.Count; term++)
        {
            var exponentials = 0;
            for (var i = p.Variables.Length - 1; i >= 0 && p.Variables[i].IsAtom; i--)
            {
                exponentials += p.Variables[i] is FunctionAtom { Function: Function.Exp } ? p.Exponent(term, i) : 0;
                if (exponentials > 1 || (p.Variables[i] is RadicalAtom radical && p.Exponent(term, i) >= radical.Index))
                {
                    return true;
                }
            }
        }

        return false;
    }

    private static Formula Reduce(Polynomial p) => Formula.Sum(p.Collect(HasRelation).Select(group =>
    {
        var product = Formula.Of(group.Coefficient);
        var exponent = Formula.Zero;
        foreach (var (variable, count) in group.Monomial.Powers())
        {
            (product, exponent) = variable is FunctionAtom exponential
                ? (product, exponent + (exponential.Argument * count))
                : (product * Power(variable, count), exponent);
        }

        return product * Elementary.Exp(exponent);
    }));
}
