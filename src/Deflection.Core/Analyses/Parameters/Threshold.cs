namespace Deflection.Core.Analyses;

/// <summary>
/// Finds where a limit is just met, by stepping in from the safe side until it first fails, and then bisecting. A step is at most
/// fourfold, and a tenth next to the limit, so a failure narrower than that can be missed.
/// </summary>
/// <param name="utilization">The part of the limit that a value uses; null where the beam cannot be evaluated at it.</param>
/// <param name="passesAbove">Whether the safe side is that of the larger values.</param>
/// <param name="name">What the value is.</param>
internal sealed class Threshold(Func<double, double?> utilization, bool passesAbove, string name)
{
    private const int MostRetreats = 25;
    private const double WidestRange = 1e60;

    // So far within the limit, the beam is taken to be within it for all safer values too.
    private const double PlainlySafe = 0.05;

    /// <summary>Whether large values may fail too, as a wall thicker than its tube or a deep beam on a settling support does.</summary>
    public bool MayPassInWindow { get; init; }

    /// <summary>The threshold to ten digits, rounded to the safe side.</summary>
    /// <param name="start">A value of about the right size.</param>
    public Formula Find(double start)
    {
        var (safe, failing) = Bracket(SafeValue(start));
        while (Math.Abs(safe - failing) > 1e-11 * safe)
        {
            var middle = (safe + failing) / 2;
            (safe, failing) = utilization(middle) <= 1 ? (middle, failing) : (safe, middle);
        }

        var unit = ((Rational)10).Pow((int)Math.Floor(Math.Log10(safe)) - 9);
        return ((Rational.FromDouble(safe) / unit).Floor() + (passesAbove ? 1 : 0)) * unit;
    }

    private double Safer(double value, double ratio) => passesAbove ? value * ratio : value / ratio;

    private (double Value, double Used) SafeValue(double start)
    {
        (double Value, double Used)? safest = null;
        for (var (value, retreats) = (start, 0); retreats <= MostRetreats && safest?.Used is not < PlainlySafe; retreats++)
        {
            safest = utilization(value) is <= 1 and var used ? (value, used) : safest;
            value = Safer(value, 16);
        }

        return safest ?? (MayPassInWindow ? InWindow(start) : throw new DeflectionException(
            $"No {name} is {(passesAbove ? "large" : "small")} enough: the limit is exceeded by settlement, springs, heat or shear "
            + $"alone."));
    }

    private (double Value, double Used) InWindow(double start)
    {
        var (least, most) = (start / 1e5, start * 1e3);
        for (var value = least; value < most; value *= 1.1)
        {
            if (utilization(value) is <= 1 and var used)
            {
                return (value, used);
            }
        }

        throw new DeflectionException($"No {name} from {((Expr)least).ToString(2)} to {((Expr)most).ToString(2)} meets the requirements.");
    }

    private (double Safe, double Failing) Bracket((double Value, double Used) safe)
    {
        var ratio = 1.1;
        for (var range = 1.0; range < WidestRange;)
        {
            var next = Safer(safe.Value, 1 / ratio);
            var used = utilization(next) ?? throw new DeflectionException(
                $"The limit is met as far as a {name} of {((Expr)safe.Value).ToString(4)}, past which the beam cannot be evaluated.");
            if (used > 1)
            {
                return (safe.Value, next);
            }

            // Where the value hardly matters, the steps may be long however near the limit is.
            var gain = Math.Max(used - safe.Used, 1e-300) / Math.Log(ratio);
            range *= ratio;
            ratio = Math.Clamp(Math.Exp((1 - used) / (4 * gain)), 1.1, 4);
            safe = (next, used);
        }

        throw new DeflectionException($"The limit is met whatever the {name}.");
    }
}
