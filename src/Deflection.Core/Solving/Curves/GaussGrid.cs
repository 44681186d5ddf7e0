using MathNet.Numerics.Integration;

namespace Deflection.Core.Solving;

/// <summary>Functions on 0 .. 1 by their values at Gauss-Legendre points: their integrals, and the polynomials through them.</summary>
internal static class GaussGrid
{
    public const int Points = 12;

    /// <summary>The values that an integral has: at each point, and last at the right end.</summary>
    public const int Places = Points + 1;

    private static readonly double[][] Legendre = ListLegendre();
    private static readonly GaussLegendreRule Rule = new(-1, 1, Points);
    private static readonly double[] Roots = Rule.Abscissas;

    // Row k takes the values to the coefficient of the Legendre polynomial of degree k.
    private static readonly double[][] ToSeries = ListProjections();
    private static readonly double[] Integrals = ListIntegrals();

    /// <summary>How far along a point is.</summary>
    public static double Fraction(int point) => (1 + Roots[point]) / 2;

    public static void Integrate(ReadOnlySpan<double> rates, double start, double length, Span<double> values)
    {
        rates = rates[..Points];
        for (var place = 0; place < Places; place++)
        {
            var w = Integrals.AsSpan(place * Points, Points);
            var sum = (w[11] * rates[11]) + (w[10] * rates[10]) + (w[9] * rates[9]) + (w[8] * rates[8])
                + ((w[7] * rates[7]) + (w[6] * rates[6]) + (w[5] * rates[5]) + (w[4] * rates[4]))
                + ((w[3] * rates[3]) + (w[2] * rates[2]) + (w[1] * rates[1]) + (w[0] * rates[0]));
            values[place] = start + (length * sum);
        }
    }

    /// <summary>The size of the last terms of the series, which is about the error of the polynomial.</summary>
    public static double Tail(ReadOnlySpan<double> values) => Math.Abs(Term(values, Points - 1)) + Math.Abs(Term(values, Points - 2));

    /// <summary>The polynomial in powers of t, which runs from -1 to 1, without the terms that are below a size.</summary>
    public static double[] Powers(ReadOnlySpan<double> values, double negligible = 0)
    {
        var powers = new double[Points];
        var count = 1;
        for (var k = 0; k < Points; k++)
        {
            var term = Term(values, k);
            for (var power = 0; power <= k && Math.Abs(term) > negligible; power++)
            {
                powers[power] += term * Legendre[k][power];
                count = k + 1;
            }
        }

        return powers.AsSpan(0, count).ToArray();
    }

    private static double Term(ReadOnlySpan<double> values, int degree)
    {
        // Taking a value off first keeps a constant exactly constant.
        var sum = degree == 0 ? values[0] : 0;
        for (var point = 1; point < Points; point++)
        {
            sum += ToSeries[degree][point] * (values[point] - values[0]);
        }

        return sum;
    }

    private static double LegendreAt(int degree, double t)
    {
        var before = 0.0;
        var value = 1.0;
        for (var k = 1; k <= degree; k++)
        {
            (before, value) = (value, ((((2 * k) - 1) * t * value) - ((k - 1) * before)) / k);
        }

        return value;
    }

    private static double[][] ListLegendre()
    {
        var powers = Enumerable.Range(0, Points).Select(_ => new double[Points]).ToArray();
        powers[0][0] = powers[1][1] = 1;
        for (var k = 2; k < Points; k++)
        {
            for (var i = 0; i <= k; i++)
            {
                powers[k][i] = ((i == 0 ? 0 : ((2 * k) - 1) * powers[k - 1][i - 1]) - ((k - 1) * powers[k - 2][i])) / k;
            }
        }

        return powers;
    }

    private static double[][] ListProjections() =>
    [
        .. Enumerable.Range(0, Points)
            .Select(k => Roots.Zip(Rule.Weights, (t, weight) => (k + 0.5) * weight * LegendreAt(k, t)).ToArray()),
    ];

    private static double[] ListIntegrals()
    {
        static double UpTo(int k, double t) => k == 0 ? (t + 1) / 2 : (LegendreAt(k + 1, t) - LegendreAt(k - 1, t)) / ((4 * k) + 2);

        return
        [
            .. from t in Roots.Append(1)
               from point in Enumerable.Range(0, Points)
               select Enumerable.Range(0, Points).Sum(k => ToSeries[k][point] * UpTo(k, t)),
        ];
    }
}
