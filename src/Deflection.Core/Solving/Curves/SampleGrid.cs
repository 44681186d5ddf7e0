using System.Numerics;

namespace Deflection.Core.Solving;

/// <summary>Walks evenly spaced places from end to end of a beam, and both sides of each jump.</summary>
internal sealed class SampleGrid
{
    private const int MostPoints = 10_000_000;
    private const double SamePlace = FifteenDigits.SamePlace;

    private static readonly Vector<double> Lanes = new(Enumerable.Range(0, Vector<double>.Count).Select(lane => (double)lane).ToArray());

    private readonly double length;
    private readonly List<double> jumps;
    private readonly int last;
    private int point;
    private int jump;
    private bool isBetweenSides;

    public SampleGrid(double length, List<double> jumps, int points)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(points, 2);
        Limits.Check(points, MostPoints, "number of points");
        this.length = length;
        this.jumps = jumps;
        last = points - 1;
    }

    public int MostPlaces => last + 1 + (2 * jumps.Count);

    public bool TryNext(out double x, out Side side)
    {
        x = point == last ? length : length * point / last;
        side = Side.Right;
        if (jump == jumps.Count || jumps[jump] > x * (1 + SamePlace))
        {
            return point++ <= last;
        }

        // A jump stands for the evenly spaced place that it falls on.
        point += isBetweenSides && jumps[jump] >= x * (1 - SamePlace) ? 1 : 0;
        x = jumps[jump];
        side = isBetweenSides ? Side.Right : Side.Left;
        jump += isBetweenSides ? 1 : 0;
        isBetweenSides = !isBetweenSides;
        return true;
    }

    /// <summary>Takes the next places for as long as they lie inside the polynomial piece of the last one, and returns how many.</summary>
    public int Fill(in PolynomialPiece polynomial, Span<CurvePoint> samples)
    {
        var end = isBetweenSides ? 0 : polynomial.To * (1 - (2 * SamePlace));
        var (_, _, origin, scale, coefficients) = polynomial;
        var width = Vector<double>.Count;
        var count = 0;
        var most = Math.Min(samples.Length, last - point);
        for (var indices = Lanes + new Vector<double>(point); count < most; indices += new Vector<double>(width))
        {
            var x = new Vector<double>(length) * indices / new Vector<double>(last);
            var t = (x - new Vector<double>(origin)) * new Vector<double>(scale);
            var sum = new Vector<double>(coefficients[^1]);
            for (var k = coefficients.Length - 2; k >= 0; k--)
            {
                sum = (sum * t) + new Vector<double>(coefficients[k]);
            }

            for (var lane = 0; lane < width && count < most; lane++)
            {
                if (x[lane] < end)
                {
                    samples[count++] = new(x[lane], sum[lane]);
                }
                else
                {
                    most = count;
                }
            }
        }

        point += count;
        return count;
    }

    public IEnumerable<(double X, Side Side)> Places()
    {
        while (TryNext(out var x, out var side))
        {
            yield return (x, side);
        }
    }
}
