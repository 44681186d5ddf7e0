namespace Deflection.Symbolic;

/// <summary>The polynomial through a function's values at Chebyshev points, in balls.</summary>
internal static class ChebyshevInterpolation
{
    public const int Points = 22;

    // Row k holds the Chebyshev polynomial of degree k at the positive points, whose mirror images are the others.
    private static readonly Ball[][] AtPoints = ListValues();
    private static readonly double[][] Powers = ListPowers();

    /// <summary>
    /// Fills in the coefficients in powers of (x - middle)/half. The first one's radius covers the rounding, but not the function's
    /// distance.
    /// </summary>
    public static void Fit(BallFunction function, Ball middle, Ball half, Span<Ball> powers)
    {
        const int Pairs = Points / 2;
        StepBudget.Spend(Points);
        Span<Ball> folded = stackalloc Ball[Points];
        for (var j = 0; j < Pairs; j++)
        {
            var offset = half * AtPoints[1][j];
            var right = function(middle + offset, Reach.Interval);
            var left = function(middle - offset, Reach.Interval);
            folded[j] = right + left;
            folded[Pairs + j] = right - left;
        }

        powers.Clear();
        var rounding = 0.0;
        for (var k = 0; k < Points; k++)
        {
            Ball sum = 0;
            for (var j = 0; j < Pairs; j++)
            {
                sum += folded[(k % 2 * Pairs) + j] * AtPoints[k][j];
            }

            // A Chebyshev polynomial stays within 1, though its coefficients would magnify a radius.
            var coefficient = sum * Ball.Quotient(k == 0 ? 1 : 2, Points);
            rounding += coefficient.Radius;
            for (var power = k; power >= 0; power -= 2)
            {
                powers[power] += coefficient.Middle * Powers[k][power];
            }
        }

        powers[0] = powers[0].Widened(rounding);
    }

    private static Ball[][] ListValues()
    {
        var pi = PreciseEvaluator.ToBall(Elementary.Pi);
        var cosines = Enumerable.Range(0, 4 * Points)
            .Select(step => BallFunctions.Cos(pi * Ball.Quotient(step, 2 * Points), Reach.Interval)).ToList();
        return
        [
            .. Enumerable.Range(0, Points).Select(k =>
                Enumerable.Range(0, Points / 2).Select(j => cosines[k * ((2 * j) + 1) % (4 * Points)]).ToArray()),
        ];
    }

    private static double[][] ListPowers()
    {
        var powers = Enumerable.Range(0, Points).Select(_ => new double[Points]).ToArray();
        powers[0][0] = 1;
        powers[1][1] = 1;
        for (var k = 2; k < Points; k++)
        {
            for (var i = 0; i <= k; i++)
            {
                powers[k][i] = (i == 0 ? 0 : 2 * powers[k - 1][i - 1]) - powers[k - 2][i];
            }
        }

        return powers;
    }
}
