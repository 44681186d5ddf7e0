namespace Deflection.Symbolic;

/// <summary>
/// The integral of a function of x alone from one place, to any other. Each goes on from the last where that is nearer, which
/// serves for sampling a curve. An instance belongs to one thread.
/// </summary>
internal sealed class StandingIntegral(Formula integrand, Formula from, int bits)
{
    // An end is regular if the integrand is bounded on a disc about it of this part of the interval.
    private const double DiscOfRegularity = 1e-20;

    private (Formula To, BigFloat Value, double Error) last = (from, default, 0);

    private BallFunction Bounds => field ??= ComputationBuilder.FunctionOf(integrand);

    /// <exception cref="UndefinedValueException">The integrand cannot be bounded.</exception>
    public (BigFloat Value, double Error) To(Formula to)
    {
        static double Distance(Formula a, Formula b) => Math.Abs(PreciseEvaluator.ToDouble(a - b));

        var start = last.To.Equals(from) || Distance(to, last.To) < Distance(to, from) / 2 ? last : (from, default, 0);
        var (value, error) = start.To.Equals(to) ? default : Between(start.To, to);
        last = (to, start.Value.Add(value, bits + 32), start.Error + error);
        return (last.Value, last.Error);
    }

    private static UndefinedValueException Refusal() =>
        new("An integral in the formula cannot be evaluated: its integrand is not real and finite, or varies too sharply.");

    private (BigFloat Value, double Error) Between(Formula start, Formula end)
    {
        var first = PreciseEvaluator.ToBall(start);
        var second = PreciseEvaluator.ToBall(end);
        bool IsRegular(Ball x) => Bounds(x.Widened(DiscOfRegularity * (second - first).Size), Reach.Disc).IsBounded;

        if (!IsRegular(second))
        {
            // Places next to a singular end can be told apart only if they are measured from it.
            var half = (end - start) / 2;
            var (left, leftError) = FromZero(Formula.X + start, half);
            var (right, rightError) = FromZero(end - Formula.X, half);
            return (left.Add(right, bits + 32), leftError + rightError);
        }

        return bits <= Quadrature.BallBits && IsRegular(first)
            ? Checked(Quadrature.Integrate(Bounds, first, second))
            : FromZero(Formula.X + start, end - start);
    }

    private (BigFloat Value, double Error) FromZero(Formula place, Formula length)
    {
        var shifted = Substitution.At(integrand, place);
        var bounds = ComputationBuilder.FunctionOf(shifted);
        if (bits <= Quadrature.BallBits)
        {
            return Checked(Quadrature.Integrate(bounds, 0, PreciseEvaluator.ToBall(length), mayStartAtPole: true));
        }

        var evaluator = new PreciseEvaluator();
        return Quadrature.Integrate(
            bounds, x => evaluator.EvaluateAt(shifted, x.ToRational(), bits + 8), evaluator.Evaluate(length, bits + 32), bits)
            ?? throw Refusal();
    }

    private static (BigFloat Value, double Error) Checked(Ball integral) =>
        integral.IsBounded ? (integral.ToBigFloat(), integral.Radius) : throw Refusal();
}
