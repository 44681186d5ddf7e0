namespace Deflection.Symbolic;

/// <summary>A hash of a formula's value at one point, so that equal formulas of different form share it.</summary>
internal static class ValueHash
{
    public static int Of(Formula formula)
    {
        var value = new PreciseEvaluator(SamplePoints.Fixed(formula.Symbols)).TryEvaluate(formula)?.ToDouble() ?? 0;

        // The odd multiplier keeps simple values away from the boundaries of rounding.
        return ((float)(value * Math.E)).GetHashCode() >> 8;
    }
}
