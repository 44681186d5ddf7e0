namespace Deflection.Symbolic;

/// <summary>
/// Splits a polynomial by contents, square-free parts and linear factors. That is what textbook
/// answers need; a product of curved factors in the same variables stays whole.
/// </summary>
internal static class Factorizer
{
    /// <summary>Primitive, square-free, coprime factors whose product is the primitive part.</summary>
    public static List<(Polynomial Factor, int Count)> Factor(Polynomial p)
    {
        var factors = MonomialFactors(p, out var rest);
        Split(rest, 1, factors);
        return factors;
    }

    /// <summary>The variables that divide every term, and the primitive part that is left.</summary>
    public static List<(Polynomial Factor, int Count)> MonomialFactors(Polynomial p, out Polynomial rest)
    {
        var monomial = p.MonomialContent();
        rest = p.DivideExactly(monomial).Primitive();
        return [.. monomial.Powers().Select(power => (Polynomial.Of(power.Variable), power.Exponent))];
    }

    private static void Split(Polynomial p, int count, List<(Polynomial, int)> factors)
    {
        if (p.IsConstant)
        {
            return;
        }

        var main = p.Variables.MinBy(p.Degree)!;
        foreach (var variable in p.Degree(main) == 1 ? [main] : p.Variables)
        {
            if (Gcd.ContentIn(p, variable) is { IsOne: false } content)
            {
                Split(content, count, factors);
                Split(p.DivideExactly(content), count, factors);
                return;
            }
        }

        // Every factor now holds every variable, so a polynomial that is linear in one of them is irreducible.
        if (p.Degree(main) == 1)
        {
            factors.Add((p, count));
            return;
        }

        var repeated = Gcd.Of(p, p.Derivative(main));
        var distinct = p.DivideExactly(repeated);
        for (var multiplicity = 1; !distinct.IsConstant; multiplicity++)
        {
            var higher = Gcd.Of(distinct, repeated);
            SplitOffPlanes(distinct.DivideExactly(higher), main, count * multiplicity, factors);
            distinct = higher;
            repeated = repeated.DivideExactly(higher);
        }
    }

    /// <summary>A linear factor is the tangent plane at any of its zeros, and those on an integer line are rational.</summary>
    private static void SplitOffPlanes(Polynomial p, Variable main, int count, List<(Polynomial, int)> factors)
    {
        var point = p.Variables.Where(variable => !variable.Equals(main))
            .Select((variable, i) => (Variable: variable, Value: (Integer)(101 + (37 * i * (i + 3))))).ToList();
        Polynomial OnLine(Polynomial q) =>
            point.Aggregate(q, (partial, coordinate) => partial.Evaluate(coordinate.Variable, coordinate.Value));

        var line = p.Degree(main) > 1 ? OnLine(p) : Polynomial.One;
        if (!line.IsConstant)
        {
            foreach (var root in new DescartesRoots(line.DivideExactly(Gcd.Of(line, line.Derivative(main)))).RationalRoots())
            {
                var plane = Polynomial.Zero;
                var degree = p.Degree(main);
                foreach (var (variable, value) in point.Select(c => (c.Variable, Value: (Rational)c.Value)).Append((main, root)))
                {
                    var slope = OnLine(p.Derivative(variable)).Coefficients(main)
                        .Select((c, k) => c.Leading * root.Numerator.Pow(k) * root.Denominator.Pow(degree - k))
                        .Aggregate((sum, term) => sum + term) * root.Denominator;
                    plane += Polynomial.Combine(slope, Polynomial.Of(variable), -(value * slope).Numerator, Polynomial.One);
                }

                if (!plane.IsConstant && p.TryDivide(plane.Primitive()) is { } rest)
                {
                    factors.Add((plane.Primitive(), count));
                    p = rest;
                }
            }
        }

        if (!p.IsConstant)
        {
            factors.Add((p, count));
        }
    }
}
