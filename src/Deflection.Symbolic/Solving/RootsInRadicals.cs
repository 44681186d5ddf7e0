namespace Deflection.Symbolic;

/// <summary>
/// Writes real roots with square roots: quadratics and quadratic factors, polynomials that are even
/// about their centre, and quartics whose resolvent has a rational root, which are all that have such a form.
/// </summary>
internal static class RootsInRadicals
{
    /// <summary>
    /// Every real root of a square-free polynomial in x with integer coefficients, as an isolated root where no form is found.
    /// </summary>
    public static IEnumerable<Formula> Between(Polynomial p, Rational? from, Rational? to)
    {
        var isolator = new DescartesRoots(p);
        List<Formula>? closed = null;
        foreach (var interval in isolator.Isolate().Where(root => !(root.High <= from || root.Low >= to)))
        {
            var (low, high) = isolator.Narrow(interval, (interval.High - interval.Low) / 1_024);
            closed ??= [.. ClosedForms(p)];
            yield return low == high ? low
                : closed.Find(root => PreciseEvaluator.Sign(root - low) > 0 && PreciseEvaluator.Sign(root - high) < 0)
                ?? Formula.Of(new IsolatedRootAtom(Formula.Of(p), low, high));
        }
    }

    /// <summary>Both roots of c + b x + a x², whatever the sign of the discriminant's symbols.</summary>
    public static Formula[] OfQuadratic(Formula[] c, Formula rootOfDiscriminant) =>
        [(-c[1] - rootOfDiscriminant) / (2 * c[2]), (-c[1] + rootOfDiscriminant) / (2 * c[2])];

    public static Formula Discriminant(Formula[] c) => (c[1] * c[1]) - (4 * c[0] * c[2]);

    private static IEnumerable<Formula> ClosedForms(Polynomial p) =>
        Factorizer.Factor(p).SelectMany(factor => WithoutRationalRoots(factor.Factor));

    private static IEnumerable<Formula> WithoutRationalRoots(Polynomial p)
    {
        var c = PowersOfX.Of(Formula.Of(p) / (Rational)p.Leading)!;
        if (c.Length > 4 && QuadraticFactor(p) is { } quadratic)
        {
            return WithoutRationalRoots(quadratic).Concat(WithoutRationalRoots(p.DivideExactly(quadratic)));
        }

        var centre = -c[^2] / (c.Length - 1);
        var centred = PowersOfX.Shift(c, centre);
        var offsets = c.Length == 2 ? [0]
            : centred.Where((_, k) => k % 2 == 1).All(odd => odd.IsZero)
                ? ClosedForms(PowersOfX.ToFormula([.. centred.Where((_, k) => k % 2 == 0)]).Numerator).SelectMany(BothRoots)
            : c.Length == 5 ? Ferrari(centred[2], centred[1], centred[0])
            : [];
        return offsets.Select(offset => centre + offset);
    }

    private static Formula[] BothRoots(Formula square) =>
        PreciseEvaluator.Sign(square) < 0 ? [] : [-Elementary.Sqrt(square), Elementary.Sqrt(square)];

    /// <summary>The roots of y⁴ + p y² + q y + r.</summary>
    private static IEnumerable<Formula> Ferrari(Formula p, Formula q, Formula r) =>
        from factor in Factorizer.Factor(PowersOfX.ToFormula([-q * q, (p * p) - (4 * r), 2 * p, 1]).Numerator)
        where factor.Factor.Degree(Symbol.X) == 1
        from z in WithoutRationalRoots(factor.Factor)
        from outer in BothRoots(z)
        from inner in BothRoots(-z - (2 * p) - (2 * q / outer))
        select (outer + inner) / 2;

    /// <summary>The sum and the product of the roots of a quadratic factor, times the leading coefficient, are integers.</summary>
    private static Polynomial? QuadraticFactor(Polynomial p)
    {
        var isolator = new DescartesRoots(p);
        var intervals = isolator.Isolate();
        var size = intervals.Select(root => root.Low.Abs() + root.High.Abs()).Append(1).Max();
        var roots = intervals.ConvertAll(root => isolator.Narrow(root, 1 / (16 * size * p.Leading)).Low);
        return roots
            .SelectMany((a, i) => roots.Take(i).Select(b => PowersOfX.ToFormula(
                [(Rational)(a * b * p.Leading).Round(), -(Rational)((a + b) * p.Leading).Round(), (Rational)p.Leading]).Numerator))
            .FirstOrDefault(candidate => p.TryDivide(candidate) is not null);
    }
}
