using MathNet.Numerics.LinearAlgebra;

namespace Deflection.Tests;

/// <summary>
/// The largest factor on the loads of a random beam for which some reactions keep the moment within its bounds at many places.
/// </summary>
internal static class StaticTheorem
{
    private const int PerCell = 50;

    public static double Factor(RandomBeam beam, Func<int, double> capacityOf)
    {
        List<(int At, bool IsMoment)> reactions =
        [
            .. beam.Supports.Where(support => support.Type is "pin" or "roller" or "fixed" || support.Stiffness > 0)
                .Select(support => (support.At, false)),
            .. beam.Supports.Where(support => support.Type is "fixed" or "guided" || support.RotationalStiffness > 0)
                .Select(support => (support.At, true)),
        ];

        // Of what stands at the place itself, the stage takes nothing (0), the loads left of a joint (1), or all (2).
        double[] Effects(double x, int stage, bool isMoment)
        {
            double OfPoint(int at, Side side, double upward, double couple) =>
                at > x || (at == x && stage <= (int)side) ? 0 : isMoment ? (upward * (x - at)) - couple : upward;
            double OfLoad(RandomLoad load)
            {
                var (covered, arm, rise) = (Math.Clamp(x, load.From, Math.Max(load.From, load.To)) - load.From, x - load.From,
                    load.Type == "linear" ? (load.End - load.Start) / (double)(load.To - load.From) : 0);
                var (force, first) = ((load.Start * covered) + (rise * covered * covered / 2),
                    (load.Start * covered * covered / 2) + (rise * Math.Pow(covered, 3) / 3));
                return load.Type switch
                {
                    "point" => OfPoint(load.From, load.Side, -load.Start, 0),
                    "couple" => OfPoint(load.From, load.Side, 0, load.Start),
                    "uniform" or "linear" => isMoment ? first - (force * arm) : -force,
                    "couples" => isMoment ? -force : 0,
                    _ => 0,
                };
            }

            return [beam.Loads.Sum(OfLoad),
                .. reactions.Select(each => OfPoint(each.At, Side.Right, each.IsMoment ? 0 : 1, each.IsMoment ? 1 : 0))];
        }

        var balance = Matrix<double>.Build.DenseOfRowArrays(
        [
            Effects(RandomBeam.Cells, 2, true), Effects(RandomBeam.Cells, 2, false),
            .. beam.Joints.Where(joint => joint.Stiffness == 0).Select(joint => Effects(joint.At, 1, joint.IsHinge)),
        ]);
        var states = Matrix<double>.Build.DenseOfColumnVectors(balance.Kernel());
        var bounds =
            from cell in Enumerable.Range(0, RandomBeam.Cells)
            from step in Enumerable.Range(0, PerCell + 1)
            from sign in new[] { 1, -1 }
            select Vector<double>.Build.Dense(Effects(cell + ((double)step / PerCell), step == 0 ? 2 : 0, true)) * states
                * (sign / capacityOf(cell));
        return Largest(states.Row(0), [.. bounds]);
    }

    /// <summary>The simplex method on free variables whose rows are each at most one, with Bland's rule.</summary>
    private static double Largest(Vector<double> aim, List<Vector<double>> bounds)
    {
        var table = bounds.Select(row => (double[])[.. row, .. -row, 1]).Append([.. -aim, .. aim, 0]).ToArray();
        var last = 2 * aim.Count;
        var (columns, rows) = (Enumerable.Range(0, last).ToArray(), Enumerable.Range(last, bounds.Count).ToArray());
        while (Enumerable.Range(0, last).Where(j => table[^1][j] < -1e-9).OrderBy(j => columns[j]).ToList() is [var enter, ..])
        {
            if (Enumerable.Range(0, bounds.Count).Where(i => table[i][enter] > 1e-8).OrderBy(i => table[i][last] / table[i][enter])
                .ToList() is not [var leave, ..])
            {
                return double.PositiveInfinity;
            }

            var pivot = table[leave][enter];
            table[leave][enter] = 1;
            table[leave] = Array.ConvertAll(table[leave], entry => entry / pivot);
            foreach (var row in table.Where(row => row != table[leave]))
            {
                (var factor, row[enter]) = (row[enter], 0);
                for (var j = 0; j <= last; j++)
                {
                    row[j] -= factor * table[leave][j];
                }
            }

            (columns[enter], rows[leave]) = (rows[leave], columns[enter]);
        }

        return table[^1][last];
    }
}
