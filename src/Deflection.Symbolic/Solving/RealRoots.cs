namespace Deflection.Symbolic;

/// <summary>The real roots in x of a polynomial that may hold other symbols.</summary>
internal static class RealRoots
{
    /// <summary>
    /// The roots of its linear, quadratic and two-term factors, and of those that a scale turns into numbers; null where it has any
    /// other factor. A root whose radicand has no known sign is listed too.
    /// </summary>
    public static List<Formula>? InSymbols(Polynomial p, Assumptions known)
    {
        if (p.Variables.Any(PowersOfX.IsFunctionOfX))
        {
            return null;
        }

        var ofFactors = Factorizer.Factor(p).Where(part => part.Factor.Contains(Symbol.X)).Select(part => OfFactor(part.Factor, known))
            .ToList();
        return ofFactors.Contains(null) ? null : [.. ofFactors.SelectMany(roots => roots!)];
    }

    private static IEnumerable<Formula>? OfFactor(Polynomial factor, Assumptions known)
    {
        var function = Formula.Of(factor);
        var powers = PowersOfX.Of(function)!;
        var degree = powers.Length - 1;
        if (degree == 1)
        {
            return [-powers[0] / powers[1]];
        }

        static Formula Shape(Formula ratio) => ratio / ratio.Factor;
        IEnumerable<Formula> units =
        [
            1,
            .. function.Symbols.Except([Symbol.X]).Select(Formula.Of),
            .. powers.Zip(powers.Skip(1)).Where(pair => !pair.First.IsZero && !pair.Second.IsZero)
            .Select(pair => Shape(pair.First / pair.Second)),
        ];
        foreach (var unit in units)
        {
            if (PowersOfX.Shape(Substitution.At(function, unit * Formula.X).Numerator) is { Variables: [Symbol] } scaled)
            {
                return RootsInRadicals.Between(scaled, null, null).Select(root => unit * root);
            }
        }

        if (degree == 2)
        {
            var discriminant = RootsInRadicals.Discriminant(powers);
            return known.Sign(discriminant) < 0 ? [] : RootsInRadicals.OfQuadratic(powers, new SignChanges(0, 0, known).Sqrt(discriminant));
        }

        return powers.Count(power => !power.IsZero) == 2 ? OfPower(-powers[0] / powers[degree], degree, known) : null;
    }

    private static Formula[] OfPower(Formula power, int degree, Assumptions known)
    {
        var isNegative = known.Sign(power) < 0;
        if (degree % 2 == 0 && isNegative)
        {
            return [];
        }

        var root = Elementary.Pow(isNegative ? -power : power, Rational.Of(1, degree));
        return degree % 2 == 0 ? [-root, root] : [isNegative ? -root : root];
    }
}
