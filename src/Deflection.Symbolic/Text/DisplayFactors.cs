using FactorList = System.Collections.Generic.List<(Deflection.Symbolic.Polynomial Factor, int Count)>;

namespace Deflection.Symbolic;

/// <summary>Chooses the factors that a formula is printed with, and their signs.</summary>
internal static class DisplayFactors
{
    private const int MostTermsToFactor = 600;
    private const int MostTermsToSign = 6;
    private const long FactoringSteps = 400_000;

    public static FactorList Of(Polynomial p)
    {
        var factors = (p.Count is > 1 and <= MostTermsToFactor ? StepBudget.Within(FactoringSteps, () => Factorizer.Factor(p)) : null)
            ?? Unfactored(p);
        while (MergeOnePair(factors))
        {
        }

        return factors;
    }

    /// <summary>Turns sums round where that makes them positive, or else spares a minus; returns the signed coefficient.</summary>
    public static Rational ChooseSigns(Rational number, FactorList top, FactorList bottom, Func<Polynomial, int?>? signOf)
    {
        var positive = new List<Polynomial>();
        foreach (var factors in (ReadOnlySpan<FactorList>)[top, bottom])
        {
            for (var i = 0; i < factors.Count; i++)
            {
                var (factor, count) = factors[i];
                var sign = factor.Count > 1 ? SignOfSum(factor, count % 2 == 1 ? signOf : null) : null;
                if (sign < 0)
                {
                    factors[i] = (-factor, count);
                    number = count % 2 == 1 ? -number : number;
                }

                positive.AddRange(sign is null ? [] : [factors[i].Factor]);
            }
        }

        if (number.Sign < 0 && top.FindIndex(factor =>
            factor.Count % 2 == 1 && !positive.Contains(factor.Factor)
                && ReadsWellReversed(factor.Factor, top.Count == 1)) is >= 0 and var index)
        {
            top[index] = (-top[index].Factor, top[index].Count);
            number = -number;
        }

        return number;
    }

    /// <summary>Takes sqrt(3) sqrt(b)/3 out of the factors and returns b/3, to be printed as one root.</summary>
    public static Formula? FoldIntoRoot(ref Rational number, FactorList top)
    {
        var roots = top.Select(factor => factor.Factor is { Count: 1, Variables: [RadicalAtom { Index: 2 } root] } ? root : null)
            .OfType<RadicalAtom>().ToList();
        var whole = roots.Where(root => root.Radicand.IsRational).Aggregate((Rational)1, (product, root) => product * root.Radicand.Factor);
        if (whole.IsOne || roots.FindAll(root => !root.Radicand.IsRational) is not [var inner]
            || top.Exists(factor => Formula.Of(factor.Factor).Equals(inner.Radicand)))
        {
            return null;
        }

        top.RemoveAll(factor => factor.Factor.Count == 1 && roots.Contains(factor.Factor.Variables[0]));
        Rational below = Integer.Gcd(whole.Numerator, number.Denominator);
        number *= below;
        return inner.Radicand * (whole / (below * below));
    }

    private static int? SignOfSum(Polynomial sum, Func<Polynomial, int?>? signOf)
    {
        if (sum.HasAtoms && Formula.Of(sum) is { IsConstant: true } value)
        {
            return value.Contains<IntegralAtom>() ? null : new PreciseEvaluator().TryEvaluate(value)?.Sign;
        }

        return sum is { Count: <= MostTermsToSign, HasAtoms: false } ? signOf?.Invoke(sum) : null;
    }

    // L - a and a - x are left alone; b - a and 8 - x are as good as their opposites.
    private static bool ReadsWellReversed(Polynomial sum, bool isAlone)
    {
        var negatives = sum.Count < 2 ? 0 : Enumerable.Range(1, sum.Count - 1).Count(term => sum.Coefficient(term).Sign < 0);
        if (negatives == 0 || Formula.Of(sum).IsConstant)
        {
            return false;
        }

        var holdsX = sum.Contains(Symbol.X);
        var lead = sum.Monomial(0);
        var startsWithSpan = lead.Variables.Any(variable => variable is Symbol { Role: SymbolRole.Span })
            && sum.Variables.OfType<Symbol>().Any(other => other.Role > SymbolRole.Span);
        return ((isAlone && !holdsX) || negatives == sum.Count - 1)
            && ((isAlone && sum.Count > 2) || !startsWithSpan)
            && (!holdsX || lead.Contains(Symbol.X));
    }

    public static FactorList Unfactored(Polynomial p)
    {
        var factors = Factorizer.MonomialFactors(p, out var rest);
        return rest.IsOne ? factors : [.. factors, (rest, 1)];
    }

    /// <summary>Multiplies out a pair where that is no longer: L² - b², and L³ - 2 L x² + x³.</summary>
    private static bool MergeOnePair(FactorList factors)
    {
        static int Cost(Polynomial p)
        {
            var cost = 0;
            for (var term = 0; term < p.Count; term++)
            {
                cost += p.Coefficient(term).Abs().IsOne && p.TermDegree(term) > 0 ? 0 : 1;
                for (var i = 0; i < p.Variables.Length; i++)
                {
                    cost += Math.Min(2, p.Exponent(term, i));
                }
            }

            return cost;
        }

        for (var i = 0; i < factors.Count; i++)
        {
            for (var j = 0; j < i; j++)
            {
                var ((a, count), (b, other)) = (factors[i], factors[j]);
                if (count == other && a.Count is > 1 and < 8 && b.Count is > 1 and < 8 && !a.HasAtoms && !b.HasAtoms
                    && a * b is var product && Cost(product) <= Cost(a) + Cost(b)
                    && (product.Count == 2 || a.TotalDegree() + b.TotalDegree() > 2))
                {
                    factors[j] = (product, count);
                    factors.RemoveAt(i);
                    return true;
                }
            }
        }

        return false;
    }
}
