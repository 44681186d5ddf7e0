using MathNet.Numerics.LinearAlgebra;

namespace Deflection.Tests;

/// <summary>A unit length of a beam, and what stands at its right end.</summary>
internal sealed record Bay(int Rigidity, int Foundation, int Load, int Force, int Tension, int Spring, bool HasRoller);

/// <summary>
/// Cubic finite elements with consistent geometric and foundation stiffness, for a beam that is clamped at its left end.
/// It shares no code with the library.
/// </summary>
internal sealed class BeamColumnElements
{
    private const int PerBay = 16;
    private const double H = 1.0 / PerBay;

    private static readonly Matrix<double> Bending = Of(1 / (H * H * H), [12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]);
    private static readonly Matrix<double> Geometric = Of(1 / (30 * H), [36, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]);
    private static readonly Matrix<double> Ground = Of(H / 420, [156, 22, 54, -13], [22, 4, 13, -3], [54, 13, 156, -22], [-13, -3, -22, 4]);

    private readonly Matrix<double> elastic;
    private readonly Matrix<double> geometric;
    private readonly Vector<double> force;

    public BeamColumnElements(Bay[] bays)
    {
        // The freedoms of a node are its deflection, and its slope times H.
        var count = 2 * ((bays.Length * PerBay) + 1);
        elastic = Matrix<double>.Build.Dense(count, count);
        geometric = elastic.Clone();
        force = Vector<double>.Build.Dense(count);
        for (var element = 0; element < bays.Length * PerBay; element++)
        {
            var bay = bays[element / PerBay];
            var first = 2 * element;
            Add(elastic, first, (bay.Rigidity * Bending) + (bay.Foundation * Ground));
            Add(geometric, first, bays.Skip(element / PerBay).Sum(later => later.Tension) * Geometric);
            force.SetSubVector(first, 4, force.SubVector(first, 4) - (bay.Load * H / 12 * Vector<double>.Build.Dense([6, 1, 6, -1])));
        }

        Hold(0);
        Hold(1);
        foreach (var (index, bay) in bays.Index())
        {
            var end = EndOf(index);
            force[end] -= bay.Force;
            elastic[end, end] += bay.Spring;
            if (bay.HasRoller)
            {
                Hold(end);
            }
        }
    }

    /// <summary>At the right end of each bay.</summary>
    public (double Deflection, double Slope)[] Displacements()
    {
        var solved = (elastic + geometric).Solve(force);
        return [.. Enumerable.Range(0, force.Count / (2 * PerBay)).Select(bay => (solved[EndOf(bay)], solved[EndOf(bay) + 1] / H))];
    }

    /// <summary>The lowest first.</summary>
    public double[] CriticalFactors()
    {
        var inverse = elastic.Cholesky().Factor.Inverse();
        var values = (inverse * -geometric * inverse.Transpose()).Evd(Symmetricity.Symmetric).EigenValues;
        return [.. values.Where(value => value.Real > 1e-9).Select(value => 1 / value.Real).Order()];
    }

    private static int EndOf(int bay) => 2 * PerBay * (bay + 1);

    private static Matrix<double> Of(double factor, params double[][] rows) => factor * Matrix<double>.Build.DenseOfRowArrays(rows);

    private static void Add(Matrix<double> whole, int first, Matrix<double> part) =>
        whole.SetSubMatrix(first, first, whole.SubMatrix(first, 4, first, 4) + part);

    private void Hold(int freedom)
    {
        foreach (var matrix in new[] { elastic, geometric })
        {
            matrix.ClearRow(freedom);
            matrix.ClearColumn(freedom);
        }

        elastic[freedom, freedom] = 1;
        force[freedom] = 0;
    }
}
