using System.Collections.Concurrent;
using MathNet.Numerics.Integration;

namespace Deflection.Symbolic;

/// <summary>Gauss-Legendre quadrature on the cells of a <see cref="Subdivision"/>, with a bound on its error.</summary>
internal static class Quadrature
{
    /// <summary>The bits that sums of balls can give.</summary>
    public const int BallBits = 90;

    private const int BallPoints = 16;
    private const int MostPreciseCells = 3_000;

    private static readonly ConcurrentDictionary<(int Points, int Bits), (BigFloat Node, BigFloat Weight)[]> Rules = new();

    private static (Ball Node, Ball Weight)[] BallRule =>
        field ??= Array.ConvertAll(Rule(BallPoints, 128), point => (Ball.Of(point.Node), Ball.Of(point.Weight)));

    /// <summary>Unbounded where the integrand cannot be bounded.</summary>
    public static Ball Integrate(BallFunction function, Ball from, Ball to, bool mayStartAtPole = false)
    {
        var subdivision = new Subdivision(function, from, to - from, (2 * BallPoints) - 1) { MayStartAtPole = mayStartAtPole };
        if (subdivision.Cells(Math.Pow(2, -BallBits)) is not { } cells || cells.Exists(cell => !double.IsFinite(cell.Error)))
        {
            return Ball.Unbounded;
        }

        Ball total = 0;
        foreach (var (low, high, _, error, isAnalytic) in cells)
        {
            var middle = subdivision.MiddleOf(low, high);
            var half = subdivision.HalfWidthOf(low, high);
            var sum = isAnalytic ? 0 : function(middle, Reach.Interval).Scaled(2);
            foreach (var (node, weight) in isAnalytic ? BallRule : [])
            {
                sum += weight * function(middle + (half * node), Reach.Interval);
            }

            total += sum.Widened(2 * error) * half;
        }

        return total;
    }

    /// <summary>
    /// The integral from zero to a length, to about so many bits, and its error; null where the integrand cannot be bounded.
    /// </summary>
    /// <param name="bounds">Bounds the integrand.</param>
    /// <param name="precise">Gives it to those bits.</param>
    /// <param name="length">The length.</param>
    /// <param name="bits">The bits.</param>
    public static (BigFloat Value, double Error)? Integrate(
        BallFunction bounds, Func<BigFloat, BigFloat> precise, BigFloat length, int bits)
    {
        var points = 8 * ((bits / 56) + 1);
        var subdivision =
            new Subdivision(bounds, 0, Ball.Of(length), (2 * points) - 1) { MayStartAtPole = true, MostCells = MostPreciseCells };
        if (subdivision.Cells(Math.Pow(2, -bits)) is not { } cells)
        {
            return null;
        }

        var working = bits + 32;
        var total = default(BigFloat);
        (BigFloat, BigFloat)[] middleOnly = [(default, BigFloat.From(2.0))];
        foreach (var cell in cells.Where(cell => double.IsFinite(cell.Error)))
        {
            var half = length * BigFloat.From(cell.Width / 2);
            var middle = (length * BigFloat.From(cell.Low)).Add(half, working);
            foreach (var (node, weight) in cell.IsAnalytic ? Rule(points, working) : middleOnly)
            {
                total = total.Add(half * weight * precise(middle.Add(half * node, working)), working);
            }
        }

        var error = Math.Abs(length.ToDouble()) * cells.Sum(cell => cell.Width * (cell.Error + (cell.Size * Math.Pow(2, -bits))));
        return double.IsFinite(error) ? (total, error) : null;
    }

    private static (BigFloat Node, BigFloat Weight)[] Rule(int points, int bits) => Rules.GetOrAdd(
        (points, bits),
        _ => Array.ConvertAll(new GaussLegendreRule(-1, 1, points).Abscissas, node => Refined(BigFloat.From(node), points, bits + 32)));

    /// <summary>Newton's method doubles the digits of a node at each step.</summary>
    private static (BigFloat Node, BigFloat Weight) Refined(BigFloat node, int points, int bits)
    {
        for (var known = 24; ; known *= 2)
        {
            var before = BigFloat.One;
            var legendre = node;
            for (var k = 2; k <= points; k++)
            {
                var next = (BigFloat.From((Integer)((2 * k) - 1)) * node * legendre).Add(BigFloat.From((Integer)(1 - k)) * before, bits);
                before = legendre;
                legendre = next.Divide(BigFloat.From((Integer)k), bits);
            }

            var fromEnds = BigFloat.One.Add(-(node * node), bits);
            var slope = (BigFloat.From((Integer)points) * before.Add(-(node * legendre), bits)).Divide(fromEnds, bits);
            if (known >= bits)
            {
                return (node, BigFloat.From(2.0).Divide(fromEnds * slope * slope, bits));
            }

            node = node.Add(-legendre.Divide(slope, bits), bits);
        }
    }
}
