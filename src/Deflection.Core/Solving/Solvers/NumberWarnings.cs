namespace Deflection.Core.Solving;

/// <summary>Finds where the numbers of a result leave the range of its theory.</summary>
internal static class NumberWarnings
{
    // As a part of the largest ground pressure; a smaller pull is rounding.
    private const double NoiseOfPressure = 1e-9;

    public static bool Pulls(double lowestPressure, double largestPressure) =>
        lowestPressure < -NoiseOfPressure * Math.Abs(largestPressure);

    /// <param name="liftsOff">Whether the foundation pulls.</param>
    /// <param name="slope">The check of the largest slope; null where a rigidity has no value.</param>
    public static IEnumerable<BeamWarning> Of(bool liftsOff, SlopeCheck? slope)
    {
        if (liftsOff)
        {
            yield return new(
                WarningKind.LiftOff,
                "The beam lifts in places, where the ground would have to pull. If it cannot, these results do not hold: "
                + "add the beam's own weight, or make the foundation tensionless.");
        }

        if (slope is { IsSmall: false })
        {
            yield return new(WarningKind.LargeSlope, slope.Caution);
        }
    }
}
