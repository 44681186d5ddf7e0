namespace Deflection.Core.Analyses;

/// <summary>
/// Finds the value of a symbol at which a limit is just met. It steps in from the safe side until the limit first fails, and then
/// narrows that bracket. A step is at most fourfold, and a tenth next to the limit, so a failure narrower than that can be missed.
/// </summary>
/// <param name="parameter">The symbol.</param>
/// <param name="name">What it is, for messages.</param>
/// <param name="utilization">The part of the limit that is used with a value for it; null where that is too costly to find.</param>
internal sealed class ParameterSearch(Symbol parameter, string name, Func<Dictionary<Symbol, Formula>, double?> utilization)
{
    private const int MostRetreats = 25;
    private const double WidestRange = 1e60;
    private const double RelativeWidth = 1e-11;
    private const double WidthOfRoot = 1e-14;
    private const int StepsBetweenBounds = 200;
    private const int StepsOnOpenSide = 165;
    private const double RatioOnOpenSide = 1.4;
    private const double NextToBound = 1e-9;

    // Keeps the step finite where the value makes no difference at all.
    private const double LeastGain = 1e-300;

    // So far within the limit, the beam is taken to be within it for all safer values too.
    private const double PlainlySafe = 0.05;

    /// <summary>Whether the safe side is that of the larger values, as for a size and unlike for a load.</summary>
    public bool PassesAbove { get; init; } = true;

    /// <summary>Whether large values may fail too, as a wall thicker than its tube or a deep beam on a settling support does.</summary>
    public bool MayPassInWindow { get; init; }

    /// <summary>
    /// The value at which a utilization is one, where that is inversely proportional to a power of a symbol; otherwise null.
    /// </summary>
    public static Formula? ByInversePower(Formula used, Symbol symbol)
    {
        var power = used.Denominator.Degree(symbol);
        var constant = used * Formula.Of(symbol).Pow(power);
        return power > 0 && !constant.DependsOn(symbol) ? Elementary.Pow(constant, Rational.Of(1, power)) : null;
    }

    /// <summary>
    /// Every value between two bounds at which a function changes sign; it is null where it has no value. An open side is searched
    /// over 24 decades. Two roots within one step of each other, or one that only touches zero, are missed.
    /// </summary>
    public static List<double> Roots(Func<double, double?> function, double? low, double? high)
    {
        IEnumerable<double> Along(double origin, int way)
        {
            var distances = high - low is { } width
                ? Enumerable.Range(0, StepsBetweenBounds + 1)
                    .Select(i => width * Math.Clamp((double)i / StepsBetweenBounds, NextToBound, 1 - NextToBound))
                : Enumerable.Range(0, StepsOnOpenSide).Select(i => NextToBound * Math.Pow(RatioOnOpenSide, i));
            double? At(double distance) => function(origin + (way * distance));
            var samples = distances.Select(distance => (X: distance, Value: At(distance) ?? double.NaN)).ToList();
            return
                from pair in samples.Zip(samples.Skip(1))
                where (pair.First.Value > 0 && pair.Second.Value <= 0) || (pair.First.Value <= 0 && pair.Second.Value > 0)
                let bracket = pair.First.Value > 0 ? new RootBracket(pair.Second, pair.First) : new(pair.First, pair.Second)
                select origin + (way * bracket.Narrowed(distance => At(distance) ?? double.PositiveInfinity, WidthOfRoot).NotAbove.X);
        }

        return (low, high) switch
        {
            ({ } from, _) => [.. Along(from, 1)],
            (_, { } to) => [.. Along(to, -1).Reverse()],
            _ => [.. Along(0, -1).Reverse(), .. Along(0, 1)],
        };
    }

    /// <summary>The value to ten digits, rounded to the safe side.</summary>
    /// <param name="start">A value of about the right size.</param>
    public Formula Find(double start)
    {
        var safe = Bracket(SafeValue(start)).Narrowed(value => (UsedAt(value) ?? double.PositiveInfinity) - 1, RelativeWidth).NotAbove.X;
        var unit = ((Rational)10).Pow((int)Math.Floor(Math.Log10(safe)) - 9);
        return ((Rational.FromDouble(safe) / unit).Floor() + (PassesAbove ? 1 : 0)) * unit;
    }

    /// <summary>
    /// A value that is not allowed fails, as does one at which the beam buckles. Null where the beam cannot be evaluated.
    /// </summary>
    private double? UsedAt(double value)
    {
        try
        {
            return utilization(new() { [parameter] = Rational.FromDouble(value) });
        }
        catch (UndefinedValueException)
        {
            return null;
        }
        catch (DeflectionException error) when (error is InvalidBeamException { Place: "loads" }
            || (error is InvalidValueException refused && refused.Symbols.Contains(parameter.Name)))
        {
            return double.PositiveInfinity;
        }
    }

    private double Safer(double value, double ratio) => PassesAbove ? value * ratio : value / ratio;

    private (double Value, double Used) SafeValue(double start)
    {
        (double Value, double Used)? safest = null;
        for (var (value, retreats) = (start, 0); retreats <= MostRetreats && safest?.Used is not < PlainlySafe; retreats++)
        {
            safest = UsedAt(value) is <= 1 and var used ? (value, used) : safest;
            value = Safer(value, 16);
        }

        return safest ?? (MayPassInWindow ? InWindow(start) : throw new DeflectionException(
            $"No {name} is {(PassesAbove ? "large" : "small")} enough: the limit is exceeded by settlement, springs, heat or shear "
            + $"alone."));
    }

    private (double Value, double Used) InWindow(double start)
    {
        var (least, most) = (start / 1e5, start * 1e3);
        for (var value = least; value < most; value *= 1.1)
        {
            if (UsedAt(value) is <= 1 and var used)
            {
                return (value, used);
            }
        }

        throw new DeflectionException($"No {name} from {((Expr)least).ToString(2)} to {((Expr)most).ToString(2)} meets the requirements.");
    }

    private RootBracket Bracket((double Value, double Used) safe)
    {
        var ratio = 1.1;
        for (var range = 1.0; range < WidestRange;)
        {
            var next = Safer(safe.Value, 1 / ratio);
            var used = UsedAt(next) ?? throw new DeflectionException(
                $"The limit is met as far as a {name} of {((Expr)safe.Value).ToString(4)}, past which the beam cannot be evaluated.");
            if (used > 1)
            {
                return new((safe.Value, safe.Used - 1), (next, used - 1));
            }

            // Where the value hardly matters, the steps may be long however near the limit is.
            var gain = Math.Max(used - safe.Used, LeastGain) / Math.Log(ratio);
            range *= ratio;
            ratio = Math.Clamp(Math.Exp((1 - used) / (4 * gain)), 1.1, 4);
            safe = (next, used);
        }

        throw new DeflectionException($"The limit is met whatever the {name}.");
    }
}
