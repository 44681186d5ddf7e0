using MathNet.Numerics.LinearAlgebra;

namespace Deflection.Tests;

/// <summary>The frequencies of a random beam from a fine mesh of cubic elements with consistent masses.</summary>
internal static class VibratingElements
{
    private const int PerCell = 5;
    private const int Nodes = (RandomBeam.Cells * PerCell) + 1;

    /// <summary>The squares of the frequencies, lowest first.</summary>
    public static double[] Squares(RandomBeam beam, Func<double, double> massAt, (int At, double Mass) point, double ground, double thrust)
    {
        var count = 2 * Nodes;
        var right = Enumerable.Range(0, count).ToArray();
        var ties = beam.Joints.Select(joint => (Left: (2 * PerCell * joint.At) + (joint.IsHinge ? 1 : 0), joint.Stiffness)).ToList();
        ties.ForEach(tie => right[tie.Left] = count++);
        var (stiffness, mass) = (Matrix<double>.Build.Dense(count, count), Matrix<double>.Build.Dense(count, count));
        const double L = 1.0 / PerCell;
        double[,] bending = { { 12, 6, -12, 6 }, { 6, 4, -6, 2 }, { -12, -6, 12, -6 }, { 6, 2, -6, 4 } };
        double[,] inertia = { { 156, 22, 54, -13 }, { 22, 4, 13, -3 }, { 54, 13, 156, -22 }, { -13, -3, -22, 4 } };
        double[,] geometric = { { 36, 3, -36, 3 }, { 3, 4, -3, -1 }, { -36, -3, 36, -3 }, { 3, -1, -3, 4 } };
        for (var element = 0; element < Nodes - 1; element++)
        {
            int[] at = [right[2 * element], right[(2 * element) + 1], (2 * element) + 2, (2 * element) + 3];
            for (var k = 0; k < 16; k++)
            {
                var (i, j) = (k / 4, k % 4);
                var lengths = Math.Pow(L, (i % 2) + (j % 2));
                stiffness[at[i], at[j]] += lengths * ((beam.RigidityOf(element / PerCell) * bending[i, j] / (L * L * L))
                    + (ground * L * inertia[i, j] / 420) - (thrust * geometric[i, j] / (30 * L)));
                mass[at[i], at[j]] += lengths * massAt((element + 0.5) * L) * L * inertia[i, j] / 420;
            }
        }

        foreach (var (left, spring) in ties)
        {
            (stiffness[left, left], stiffness[right[left], right[left]]) =
                (stiffness[left, left] + spring, stiffness[right[left], right[left]] + spring);
            stiffness[left, right[left]] = stiffness[right[left], left] = -spring;
        }

        mass[2 * PerCell * point.At, 2 * PerCell * point.At] += point.Mass;
        var held = new HashSet<int>();
        foreach (var support in beam.Supports)
        {
            var (deflection, slope) = (right[2 * PerCell * support.At], right[(2 * PerCell * support.At) + 1]);
            stiffness[deflection, deflection] += support.Stiffness;
            stiffness[slope, slope] += support.RotationalStiffness;
            held.UnionWith(support.Type switch { "fixed" => [deflection, slope], "guided" => [slope], "spring" => [], _ => [deflection] });
        }

        // With a shift, the lowest squares are the largest eigenvalues, and keep their digits.
        var free = Enumerable.Range(0, count).Except(held).ToArray();
        Matrix<double> Reduced(Matrix<double> whole) =>
            Matrix<double>.Build.Dense(free.Length, free.Length, (i, j) => whole[free[i], free[j]]);
        var root = Reduced(stiffness + mass).Cholesky().Factor.Inverse();
        return [.. (root * Reduced(mass) * root.Transpose()).Evd(Symmetricity.Symmetric).EigenValues.Select(value => value.Real)
            .OrderDescending().Select(value => (1 / value) - 1)];
    }
}
