namespace Deflection.Symbolic;

/// <summary>
/// Replaces a function of x by polynomials that agree with it to rounding, halving the interval until
/// the Chebyshev series has died away. The samples are precise, so cancellation in the formula costs nothing.
/// </summary>
internal sealed class ChebyshevFit
{
    private const int Points = 14;
    private const int MostPanels = 4_000;
    private const int DeepestHalving = 200;

    private static readonly double[] Nodes = [.. Enumerable.Range(0, Points).Select(j => Math.Cos(Math.PI * (j + 0.5) / Points))];

    private readonly PreciseEvaluator evaluator = new();
    private readonly Formula function;
    private readonly (Rational From, Rational To) whole;
    private readonly double[] first;

    public ChebyshevFit(Formula function, Rational from, Rational to)
    {
        this.function = function;
        whole = (from, to);
        first = Sample(from, to);
    }

    /// <summary>The largest of the first samples.</summary>
    public double Size => first.Max(Math.Abs);

    /// <summary>Fits to a small fraction of <paramref name="size"/>, the size of the whole curve.</summary>
    public List<Panel> Panels(double size)
    {
        var tolerance = function.Contains<IntegralAtom>() ? 2e-13 : 2e-14;
        var panels = new List<Panel>();
        var pending = new Stack<(Rational From, Rational To, int Depth)>([(whole.From, whole.To, 0)]);
        while (pending.TryPop(out var next))
        {
            var from = PreciseEvaluator.ToDouble(next.From);
            var to = PreciseEvaluator.ToDouble(next.To);
            var samples = next.Depth == 0 ? first : Sample(next.From, next.To);
            var series = Series(samples);
            size = Math.Max(size, samples.Max(Math.Abs));
            if (!double.IsFinite(size) || panels.Count > MostPanels || next.Depth > DeepestHalving)
            {
                throw new UndefinedValueException("A curve cannot be evaluated to full accuracy: it is not finite, or varies too sharply.");
            }

            // At the resolution of a double there is no x left to tell the halves apart.
            if (series.Skip(Points - 3).Sum(Math.Abs) <= tolerance * size || to - from <= 1e-15 * Math.Abs(to))
            {
                panels.Add(Centred(from, to, next.From, next.To, series));
                continue;
            }

            var middle = (next.From + next.To) / 2;
            pending.Push((middle, next.To, next.Depth + 1));
            pending.Push((next.From, middle, next.Depth + 1));
        }

        return panels;
    }

    private static double[] Series(double[] samples) =>
    [
        .. Enumerable.Range(0, Points).Select(k =>
            samples.Select((value, j) => value * Math.Cos(Math.PI * (k * ((2 * j) + 1) % (4 * Points)) / (2 * Points)))
                .Sum() * (k == 0 ? 1 : 2) / Points),
    ];

    private static Panel Centred(double from, double to, Rational exactFrom, Rational exactTo, double[] series)
    {
        // The last terms are rounding noise, which the large coefficients of their polynomials would magnify.
        var powers = new double[Points - 2];
        var previous = new double[Points];
        var current = new double[Points];
        previous[1] = 1;
        current[0] = 1;
        for (var k = 0; k < powers.Length; k++)
        {
            for (var i = 0; i < powers.Length; i++)
            {
                powers[i] += series[k] * current[i];
                previous[i] = (i == 0 ? 0 : 2 * current[i - 1]) - previous[i];
            }

            (previous, current) = (current, previous);
        }

        return new(
            from, to, PreciseEvaluator.ToDouble((exactFrom + exactTo) / 2), PreciseEvaluator.ToDouble(2 / (exactTo - exactFrom)), powers);
    }

    private double[] Sample(Rational from, Rational to) => Array.ConvertAll(
        Nodes,
        node => evaluator.EvaluateAt(
            function, (from + to + ((to - from) * BigFloat.From(node).ToRational())) / 2, PreciseEvaluator.DoubleBits).ToDouble());
}
