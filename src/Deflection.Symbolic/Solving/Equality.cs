namespace Deflection.Symbolic;

/// <summary>
/// Mathematical equality. Without atoms it is equality of forms. With them no canonical form exists,
/// and forms that differ are compared to over 150 digits (10 with a standing integral) at fixed points.
/// </summary>
internal static class Equality
{
    private const int PointsToAgree = 16;
    private const int PointsToTry = 64;
    private const int QuadratureBits = 34;

    public static bool IsZero(Formula formula) =>
        formula.IsZero || (formula.Numerator.HasAtoms && formula.Numerator.Count > 1
            && AreEqual(SideOf(formula, 1), -SideOf(formula, -1), positive: true));

    /// <summary>Whether two formulas agree wherever both are defined; with <paramref name="positive"/>, for positive symbols.</summary>
    public static bool AreEqual(Formula a, Formula b, bool positive = false)
    {
        var symbols = a.Symbols.Union(b.Symbols).ToList();
        var points = Enumerable.Range(0, symbols.Count == 0 ? 1 : PointsToTry)
            .Select(seed => symbols.ToDictionary(symbol => symbol, symbol => SamplePoints.Coordinate(symbol, seed, positive || seed % 2 == 0)));
        return AreEqual(a, b, points);
    }

    public static bool AreEqual(Formula a, Formula b, IEnumerable<IReadOnlyDictionary<Symbol, Rational>> points)
    {
        if (a.Equals(b) || !(a.HasAtoms || b.HasAtoms))
        {
            return a.Equals(b);
        }

        var (difference, agreed) = (a - b, 0);
        var isRough = difference.Contains<IntegralAtom>();
        foreach (var evaluator in points.Select(point => new PreciseEvaluator(point)))
        {
            if (evaluator.TryEvaluate(a) is { } size && evaluator.TryEvaluate(difference) is { } gap)
            {
                if (!gap.IsZero && !(isRough && gap.Magnitude < size.Magnitude - QuadratureBits))
                {
                    return false;
                }

                if (++agreed == PointsToAgree)
                {
                    break;
                }
            }
        }

        return agreed > 0 || difference.IsZero;
    }

    /// <summary>A hash of the value at one point, so that equal formulas of different form share it.</summary>
    public static int Hash(Formula formula)
    {
        var point = formula.Symbols.ToDictionary(symbol => symbol, symbol => SamplePoints.Coordinate(symbol, 0, positive: true));

        // The odd multiplier keeps simple values away from the boundaries of rounding.
        return ((float)((new PreciseEvaluator(point).TryEvaluate(formula)?.ToDouble() ?? 0) * Math.E)).GetHashCode() >> 8;
    }

    private static Formula SideOf(Formula formula, int sign) =>
        Formula.Of(formula.Numerator.Filter(term => (term == 0 ? 1 : -1) == sign));
}
