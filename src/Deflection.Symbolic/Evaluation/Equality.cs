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
            .Select(seed => symbols.ToDictionary(symbol => symbol, symbol => Coordinate(symbol, seed, positive || seed % 2 == 0)));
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
            if (TryEvaluate(evaluator, a) is { } size && TryEvaluate(evaluator, difference) is { } gap)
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
        var point = formula.Symbols.ToDictionary(symbol => symbol, symbol => Coordinate(symbol, 0, positive: true));

        // The odd multiplier keeps simple values away from the boundaries of rounding.
        return ((float)((TryEvaluate(new PreciseEvaluator(point), formula)?.ToDouble() ?? 0) * Math.E)).GetHashCode() >> 8;
    }

    /// <summary>A number of size 0.2 to 3.2 that depends only on the name and the seed.</summary>
    public static Rational Coordinate(Symbol symbol, int seed, bool positive)
    {
        var state = (ulong)seed + 1;
        foreach (var letter in symbol.Name + "..")
        {
            state = (state ^ letter ^ (state >> 29)) * 0x9E37_79B9_7F4A_7C15;
        }

        return Rational.Of(2_003 + (int)((state >> 24) % 30_011), positive || state >> 63 == 0 ? 10_007 : -10_007);
    }

    public static BigFloat? TryEvaluate(PreciseEvaluator evaluator, Formula formula)
    {
        try
        {
            return evaluator.Evaluate(formula, PreciseEvaluator.DoubleBits);
        }
        catch (DeflectionException error) when (error is UndefinedValueException or LimitExceededException)
        {
            // An exhausted budget, unlike a value out of range, must still stop the work.
            Work.Spend(0);
            return null;
        }
    }

    private static Formula SideOf(Formula formula, int sign) =>
        Formula.Of(formula.Numerator.Filter(term => (term == 0 ? 1 : -1) == sign));
}
