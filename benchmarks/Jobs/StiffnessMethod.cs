namespace Deflection.Jobs;

/// <summary>
/// The limit for speed: a plain banded stiffness solver in doubles, for a uniform beam on rollers under a uniform load. It
/// checks nothing and bounds no error.
/// </summary>
internal static class StiffnessMethod
{
    // Two freedoms at each node reach those of the next.
    private const int Band = 4;

    /// <summary>Shear, moment, slope and deflection at evenly spaced places.</summary>
    public static (double X, double Value)[][] Sampled(double[] supports, double rigidity, double load, int points)
    {
        var freedoms = Solve(supports, rigidity, load);
        var curves = Enumerable.Range(0, 4).Select(_ => new (double, double)[points]).ToArray();
        var point = 0;
        for (var span = 0; span + 1 < supports.Length; span++)
        {
            var h = supports[span + 1] - supports[span];
            var left = freedoms[(2 * span) + 1];
            var right = freedoms[(2 * span) + 3];
            var shear = (6 * rigidity * (left + right) / (h * h)) + (load * h / 2);
            var moment = (-rigidity * ((4 * left) + (2 * right)) / h) - (load * h * h / 12);
            double[] shape = [left, moment / (2 * rigidity), shear / (6 * rigidity), -load / (24 * rigidity)];
            for (; point < points && supports[^1] * point / (points - 1) is var x
                && (x < supports[span + 1] || span + 2 == supports.Length); point++)
            {
                var s = x - supports[span];
                curves[0][point] = (x, shear - (load * s));
                curves[1][point] = (x, moment + (s * (shear - (0.5 * load * s))));
                curves[2][point] = (x, shape[0] + (s * ((2 * shape[1]) + (s * ((3 * shape[2]) + (4 * s * shape[3]))))));
                curves[3][point] = (x, s * (shape[0] + (s * (shape[1] + (s * (shape[2] + (s * shape[3])))))));
            }
        }

        return curves;
    }

    /// <summary>The deflection and slope of each node.</summary>
    private static double[] Solve(double[] supports, double rigidity, double load)
    {
        var size = 2 * supports.Length;
        var upper = new double[size + Band, Band];
        var right = new double[size + Band];
        for (var span = 0; span + 1 < supports.Length; span++)
        {
            var h = supports[span + 1] - supports[span];
            ReadOnlySpan<double> element = [12, 6 * h, -12, 6 * h, 4 * h * h, -6 * h, 2 * h * h, 12, -6 * h, 4 * h * h];
            ReadOnlySpan<double> forces = [-h / 2, -h * h / 12, -h / 2, h * h / 12];
            for (int i = 0, next = 0; i < Band; i++)
            {
                right[(2 * span) + i] += load * forces[i];
                for (var j = i; j < Band; j++)
                {
                    upper[(2 * span) + i, j - i] += rigidity / (h * h * h) * element[next++];
                }
            }
        }

        for (var row = 0; row < size; row++)
        {
            // A stiff spring stands for each roller.
            upper[row, 0] += row % 2 == 0 ? 1e30 : 0;
            for (var below = 1; below < Band; below++)
            {
                var factor = upper[row, below] / upper[row, 0];
                right[row + below] -= factor * right[row];
                for (var j = below; j < Band; j++)
                {
                    upper[row + below, j - below] -= factor * upper[row, j];
                }
            }
        }

        for (var row = size - 1; row >= 0; row--)
        {
            right[row] = (right[row] - (upper[row, 1] * right[row + 1]) - (upper[row, 2] * right[row + 2]) - (upper[row, 3] * right[row
                + 3])) / upper[row, 0];
        }

        return right;
    }
}
