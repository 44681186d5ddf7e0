namespace Deflection.Symbolic;

/// <summary>Integrates a polynomial over linear and quadratic factors, to logarithms, inverse tangents and fractions.</summary>
internal static class PartialFractions
{
    private const int MostDegree = 12;

    /// <summary>The integral from a point up to x; null where a factor is of higher degree, or may or may not have real roots.</summary>
    public static Formula? From(Formula start, Formula[] polynomial, Polynomial divisor)
    {
        var rest = Formula.Of(divisor);
        if (divisor.HasAtoms || divisor.Degree(Symbol.X) > MostDegree || Substitution.At(rest, start).IsZero)
        {
            return null;
        }

        var top = PowersOfX.ToFormula(polynomial);
        var antiderivative = Formula.Zero;
        foreach (var (factor, count) in Factorizer.Factor(divisor))
        {
            if (Pole.Of(PowersOfX.Of(Formula.Of(factor))!, start) is not { } pole)
            {
                return null;
            }

            rest /= pole.Factor.Pow(count);
            for (var order = count; order > 0; order--)
            {
                var (even, odd) = pole.Quotient(top, rest);
                antiderivative += (even * pole.OfOne(order)) + (odd * pole.OfDistance(order));
                top = (top - ((even + (odd * pole.Distance)) * rest)) / pole.Factor;
            }
        }

        return antiderivative - Substitution.At(antiderivative, start) + Integrator.From(start, top / rest);
    }

    /// <summary>
    /// One of the two square roots of the size of a formula, and its sign. Symbols that are not loads count as positive; were one
    /// negative, the root would have no real value, rather than a wrong one.
    /// </summary>
    public static (Formula Root, int Sign)? SignedRoot(Formula square)
    {
        var outside = Formula.One;
        foreach (var (part, side) in (ReadOnlySpan<(Polynomial, int)>)[(square.Numerator, 1), (square.Denominator, -1)])
        {
            outside = Factorizer.Factor(part).Aggregate(outside, (product, factor) =>
                product * Formula.Of(factor.Factor).Pow(side * (factor.Count / 2)));
        }

        static bool IsPositive(Polynomial p) => Enumerable.Range(0, p.Count).All(term => p.Coefficient(term).Sign > 0)
            && p.Variables.All(variable => variable is Symbol { IsLoadLike: false });

        var inside = square / (outside * outside);
        var sign = inside.Factor.Sign;
        return IsPositive(inside.Numerator) && IsPositive(inside.Denominator) ? (outside * Elementary.Sqrt(sign * inside), sign) : null;
    }

    /// <summary>The factor u, or u² + Square, where u is x less the centre.</summary>
    private sealed record Pole(Formula Centre, Formula? Square, Formula OfOneOnce, Formula Start)
    {
        public Formula Distance => Formula.X - Centre;

        public Formula Factor => Square is null ? Distance : Distance.Pow(2) + Square;

        public static Pole? Of(Formula[] powers, Formula start)
        {
            if (powers.Length is not (2 or 3))
            {
                return null;
            }

            var centre = -powers[^2] / ((powers.Length - 1) * powers[^1]);
            var distance = Formula.X - centre;
            if (powers.Length == 2)
            {
                return new(centre, null, Logarithm(distance, start), start);
            }

            // Both forms are even in the root, so either root serves.
            var square = (powers[0] / powers[2]) - (centre * centre);
            return SignedRoot(square) switch
            {
                (var root, > 0) => new(centre, square, Elementary.Apply(Function.Arctan, distance / root) / root, start),
                (var root, < 0) => new(centre, square, Logarithm((root - distance) / (root + distance), start) / (2 * root), start),
                _ => null,
            };
        }

        /// <summary>One polynomial over another, modulo the factor, as even + odd × u.</summary>
        public (Formula Even, Formula Odd) Quotient(Formula top, Formula bottom)
        {
            var (a, b) = Remainder(top);
            var (c, d) = Remainder(bottom);
            if (Square is null)
            {
                return (a / c, 0);
            }

            var norm = (c * c) + (Square * d * d);
            return (((a * c) + (Square * b * d)) / norm, ((b * c) - (a * d)) / norm);
        }

        /// <summary>An antiderivative of 1 over a power of the factor.</summary>
        public Formula OfOne(int order)
        {
            if (order == 1)
            {
                return OfOneOnce;
            }

            return Square is null
                ? Factor.Pow(1 - order) / (1 - order)
                : ((Distance * Factor.Pow(1 - order)) + (((2 * order) - 3) * OfOne(order - 1))) / (2 * (order - 1) * Square);
        }

        /// <summary>The integral of u over a power of a quadratic factor.</summary>
        public Formula OfDistance(int order) => order == 1 ? Logarithm(Factor, Start) / 2 : Factor.Pow(1 - order) / (2 * (1 - order));

        // Over its value at the start, the argument is positive whatever its own sign.
        private static Formula Logarithm(Formula argument, Formula start) => Elementary.Ln(argument / Substitution.At(argument, start));

        private (Formula Even, Formula Odd) Remainder(Formula polynomial)
        {
            var powers = PowersOfX.Shift(PowersOfX.Of(polynomial)!, Centre);
            Formula Fold(int parity) => PowersOfX.Evaluate([.. powers.Where((_, k) => k % 2 == parity)], -Square!);
            return Square is null ? (powers[0], 0) : (Fold(0), Fold(1));
        }
    }
}
