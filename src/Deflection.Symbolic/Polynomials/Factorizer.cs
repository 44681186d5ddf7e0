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
        var monomial = p.Count == 1 ? p : p.MonomialContent();
        rest = p.Count == 1 ? Polynomial.One : p.DivideExactly(monomial).Primitive();
        var factors = new List<(Polynomial, int)>(monomial.Variables.Length + 2);
        for (var i = 0; i < monomial.Variables.Length; i++)
        {
            factors.Add((monomial.Variables[i].AsPolynomial, monomial.Exponent(0, i)));
        }

        return factors;
    }

    private static void Split(Polynomial p, int count, List<(Polynomial, int)> factors)
    {
        if (p.IsConstant)
        {
            return;
        }

        var main = p.Variables.MinBy(p.Degree)!;
        foreach (var variable in IsBinaryForm(p) ? [] : p.Degree(main) == 1 ? [main] : p.Variables)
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

    /// <summary>
    /// Whether it is homogeneous in two variables, as most factors of a textbook curve are in L and x. Then it has no content but a
    /// monomial, and its linear factors can be read off its roots.
    /// </summary>
    private static bool IsBinaryForm(Polynomial p) => p.Variables.Length == 2 && p.IsHomogeneous();

    private static IEnumerable<Polynomial> LinearFactorsOfForm(Polynomial form, Variable main)
    {
        var other = form.Variables[1 - form.IndexOf(main)];
        return new DescartesRoots(form, main).RationalRoots()
            .Select(root => Polynomial.Combine(root.Denominator, main.AsPolynomial, -root.Numerator, other.AsPolynomial));
    }

    /// <summary>
    /// Candidates for the linear factors. Each is the tangent plane at any of its zeros, and those on an integer line are rational.
    /// </summary>
    private static IEnumerable<Polynomial> TangentPlanes(Polynomial p, Variable main)
    {
        var point = p.Variables.Where(variable => !variable.Equals(main))
            .Select((variable, i) => (Variable: variable, Value: (Integer)(101 + (37 * i * (i + 3))))).ToList();
        Polynomial OnLine(Polynomial q) =>
            point.Aggregate(q, (partial, coordinate) => partial.Evaluate(coordinate.Variable, coordinate.Value));

        var line = OnLine(p);
        var degree = p.Degree(main);
        var roots = line.IsConstant ? [] : new DescartesRoots(line.DivideExactly(Gcd.Of(line, line.Derivative(main)))).RationalRoots();
        foreach (var root in roots)
        {
            var plane = Polynomial.Zero;
            foreach (var (variable, value) in point.Select(c => (c.Variable, Value: (Rational)c.Value)).Append((main, root)))
            {
                var slope = OnLine(p.Derivative(variable)).Coefficients(main)
                    .Select((c, k) => c.Leading * root.Numerator.Pow(k) * root.Denominator.Pow(degree - k))
                    .Aggregate((sum, term) => sum + term) * root.Denominator;
                plane += Polynomial.Combine(slope, Polynomial.Of(variable), -(value * slope).Numerator, Polynomial.One);
            }

            yield return plane;
        }
    }

    private static void SplitOffPlanes(Polynomial p, Variable main, int count, List<(Polynomial, int)> factors)
    {
        foreach (var plane in p.Degree(main) < 2 ? [] : IsBinaryForm(p) ? LinearFactorsOfForm(p, main) : TangentPlanes(p, main))
        {
            if (!plane.IsConstant && p.TryDivide(plane.Primitive()) is { } rest)
            {
                factors.Add((plane.Primitive(), count));
                p = rest;
            }
        }

        if (!p.IsConstant)
        {
            factors.Add((p, count));
        }
    }
}
