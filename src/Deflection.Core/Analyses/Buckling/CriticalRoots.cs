namespace Deflection.Core.Analyses;

/// <summary>
/// Makes a critical factor exact. Floating point finds the right root; the characteristic equation then isolates it, or
/// confirms a formula for it. Without such an equation it stays approximate.
/// </summary>
internal static class CriticalRoots
{
    private const double ErrorOfFactor = 1e-11;
    private const int LargestDenominator = 10_000;

    // Past these sizes no fraction is tried. A near one is only a candidate, which the equation must confirm.
    private const double SmallestFraction = 1e-6;
    private const double LargestFraction = 1e12;
    private const double MatchOfFraction = 1e-7;

    public static Formula Find(ScaledBeam column, int mode)
    {
        var number = column.CriticalLoads.Factor(mode);
        return Attempt.IfAnswerable(() => Exactly(column.Beam.Ordered, number)).Value ?? ApproximateAtom.Of(number);
    }

    private static Formula? Exactly(OrderedBeam column, double number)
    {
        var factor = Symbol.Hidden("factor");
        var equation = new CharacteristicEquation(column, factor, Rational.FromDouble(number));
        var functions = equation.Written.Select(function => Substitution.Replace(function, factor, Formula.X)).ToList();
        return Among(functions, Candidates(equation.Waves, factor, number), number);
    }

    /// <summary>
    /// The root of one of some functions of x that a number stands for: a candidate, or else isolated. Null where none has it.
    /// </summary>
    public static Formula? Among(List<Formula> functions, IEnumerable<Formula> candidates, double number)
    {
        static int? SignAt(Formula function, Formula x) => new PreciseEvaluator().TryEvaluate(Substitution.At(function, x))?.Sign;
        bool IsRoot(Formula candidate) => Math.Abs(PreciseEvaluator.ToDouble(candidate) - number) <= ErrorOfFactor * number
            && functions.Exists(function => SignAt(function, candidate) == 0);

        if (candidates.FirstOrDefault(IsRoot) is { } formula)
        {
            return formula;
        }

        var low = Rational.FromDouble(number * (1 - ErrorOfFactor));
        var high = Rational.FromDouble(number * (1 + ErrorOfFactor));
        var crossing = functions.Find(function => SignAt(function, low) * SignAt(function, high) < 0);
        return crossing is null ? null : Formula.Of(new IsolatedRootAtom(crossing, low, high));
    }

    /// <summary>A fraction, as for a rigid bar on a spring; or the factor at which a stretch has a wave of a simple length.</summary>
    private static IEnumerable<Formula> Candidates(WaveSegments beam, Symbol factor, double number)
    {
        if (Fraction(number) is { } plain)
        {
            yield return plain;
        }

        foreach (var segment in beam.Steps.Segments.Where(
            segment => segment.Flexibility.Coupling?.Roots is [_, ..] && !beam.AxialForce[segment.From].IsZero))
        {
            var (reference, bending, shear, _) = segment.Flexibility;
            var ground = segment.Flexibility.Foundation;
            var tension = Derivative.Of(beam.AxialForce[segment.From], factor) / reference;

            // The square s of a wave number meets a s² + b s + c = 0.
            var acting = tension * Rational.FromDouble(number);
            var a = PreciseEvaluator.ToDouble(1 + (acting * shear));
            var b = PreciseEvaluator.ToDouble((bending * acting) + (shear * ground));
            var root = Math.Sqrt(Math.Max(0, (b * b) - (4 * a * PreciseEvaluator.ToDouble(bending * ground))));
            foreach (var share in new[] { root - b, -root - b }.Select(top => Fraction(top / (2 * a * Math.PI * Math.PI)))
                .OfType<Rational>())
            {
                var square = share * Elementary.Pi.Pow(2);
                yield return -((square * (square + (shear * ground)))
                    + (bending * ground)) / (square * ((shear * square) + bending) * tension);
            }
        }
    }

    /// <summary>A positive fraction with a small denominator that a number may stand for, from its continued fraction.</summary>
    public static Rational? Fraction(double number)
    {
        var (top, bottom, earlierTop, earlierBottom) = (1.0, 0.0, 0.0, 1.0);
        var isInRange = number is > SmallestFraction and < LargestFraction;
        for (var rest = number; isInRange && bottom <= LargestDenominator; rest = 1 / (rest - Math.Floor(rest)))
        {
            (top, earlierTop) = ((Math.Floor(rest) * top) + earlierTop, top);
            (bottom, earlierBottom) = ((Math.Floor(rest) * bottom) + earlierBottom, bottom);
            if (Math.Abs((top / bottom) - number) <= MatchOfFraction * number && bottom <= LargestDenominator)
            {
                return Rational.Of((long)top, (long)bottom);
            }
        }

        return null;
    }
}
