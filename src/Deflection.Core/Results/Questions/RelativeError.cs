namespace Deflection.Core.Results;

/// <summary>Measures how far one formula is from another, as a fraction of it.</summary>
internal static class RelativeError
{
    /// <summary>The largest relative error of a coefficient, which is what rounding causes even where the terms cancel.</summary>
    public static double TermByTerm(Formula claim, Formula expected)
    {
        static Dictionary<Polynomial, Formula> Terms(Formula f) =>
            f.Numerator.Collect(variable => variable is not Atom { IsConstant: true })
                .ToDictionary(group => group.Monomial, group => f.WithNumerator(group.Coefficient));

        if (claim.IsZero || expected.IsZero)
        {
            return claim.Equals(expected) ? 0 : double.PositiveInfinity;
        }

        var claimed = Terms(claim);
        var right = Terms(expected);
        var ratios = right.Select(term => claimed.GetValueOrDefault(term.Key, 0) / term.Value).ToList();
        return claimed.Count == right.Count && ratios.TrueForAll(ratio => ratio.IsConstant)
            ? ratios.Max(DistanceFromOne)
            : double.PositiveInfinity;
    }

    /// <summary>How far a number is from one; infinite where it has no value.</summary>
    public static double DistanceFromOne(Formula ratio) =>
        Math.Abs(new PreciseEvaluator().TryEvaluate(ratio - 1)?.ToDouble() ?? double.PositiveInfinity);
}
