using MathNet.Numerics.LinearAlgebra;

namespace Deflection.Tests;

/// <summary>
/// The direct stiffness method with Timoshenko elements and consistent loads, which is exact at the nodes.
/// It shares no code with the library. A support on a joint holds the part to its right.
/// </summary>
internal sealed class StiffnessSolver
{
    private const int Cells = RandomBeam.Cells;

    private readonly RandomBeam beam;
    private readonly int[,,] freedom = new int[Cells + 1, 2, 2];
    private readonly Vector<double> displacement;
    private readonly Vector<double> reaction;

    public StiffnessSolver(RandomBeam beam)
    {
        this.beam = beam;
        var count = NumberFreedoms();
        var (stiffness, force) = (Matrix<double>.Build.Dense(count, count), Vector<double>.Build.Dense(count));
        for (var cell = 0; cell < Cells; cell++)
        {
            var (indices, matrix, loads) = Element(cell);
            for (var i = 0; i < 4; i++)
            {
                force[indices[i]] += loads[i];
                for (var j = 0; j < 4; j++)
                {
                    stiffness[indices[i], indices[j]] += matrix[i, j];
                }
            }
        }

        foreach (var joint in beam.Joints)
        {
            var (before, after) = (freedom[joint.At, 0, joint.IsHinge ? 1 : 0], freedom[joint.At, 1, joint.IsHinge ? 1 : 0]);
            stiffness[before, before] += joint.Stiffness;
            stiffness[after, after] += joint.Stiffness;
            stiffness[before, after] -= joint.Stiffness;
            stiffness[after, before] -= joint.Stiffness;
        }

        foreach (var load in beam.Loads.Where(load => load.Type is "point" or "couple"))
        {
            force[freedom[load.From, (int)load.Side, load.Type == "point" ? 0 : 1]] += load.Type == "point" ? -load.Start : load.Start;
        }

        var (system, right) = (stiffness.Clone(), force.Clone());
        foreach (var support in beam.Supports)
        {
            Restrain(
                system,
                right,
                freedom[support.At, 1, 0],
                support.Type is "pin" or "roller" or "fixed",
                support.Stiffness,
                -support.Settlement / 10.0);
            Restrain(
                system,
                right,
                freedom[support.At, 1, 1],
                support.Type is "fixed" or "guided",
                support.RotationalStiffness,
                support.Rotation / 10.0);
        }

        IsStable = system.ConditionNumber() < 1e11;
        displacement = IsStable ? system.Solve(right) : right;
        reaction = (stiffness * displacement) - force;
    }

    public bool IsStable { get; }

    public (double Force, double Moment) Reaction(int node) => (reaction[freedom[node, 1, 0]], reaction[freedom[node, 1, 1]]);

    /// <summary>Shear, moment, slope and deflection just inside one end of a cell.</summary>
    public double[] AtEnd(int cell, Side end)
    {
        var (indices, matrix, loads) = Element(cell);
        var local = Vector<double>.Build.Dense(4, i => displacement[indices[i]]);
        var forces = (matrix * local) - loads;
        return end == Side.Left ? [forces[0], -forces[1], local[1], local[0]] : [-forces[2], forces[3], local[3], local[2]];
    }

    private static void Restrain(Matrix<double> system, Vector<double> right, int index, bool isRigid, double spring, double imposed)
    {
        if (isRigid)
        {
            system.ClearRow(index);
            (spring, right[index]) = (1000, 0);
        }

        system[index, index] += spring;
        right[index] += spring * imposed;
    }

    private int NumberFreedoms()
    {
        var count = 0;
        for (var node = 0; node <= Cells; node++)
        {
            for (var kind = 0; kind < 2; kind++)
            {
                freedom[node, 0, kind] = count++;
                freedom[node, 1, kind] = beam.Joints.Any(joint => joint.IsHinge == (kind == 1) && joint.At == node)
                    ? count++
                    : freedom[node, 0, kind];
            }
        }

        return count;
    }

    private (int[] Indices, Matrix<double> Matrix, Vector<double> Loads) Element(int cell)
    {
        var rigidity = beam.RigidityOf(cell);
        var phi = 12 * rigidity / beam.ShearRigidityOf(cell);
        var loads = Vector<double>.Build.Dense(4);
        foreach (var load in beam.Loads.Where(load => load.Type is not ("point" or "couple") && load.From <= cell && cell < load.To))
        {
            double Intensity(int x) =>
                load.Type == "linear"
                    ? load.Start + ((double)(load.End - load.Start) * (x - load.From) / (load.To - load.From))
                    : load.Start;

            var (p, q) = (Intensity(cell), Intensity(cell + 1));
            var bending = Vector<double>.Build.Dense(
                [((7 * p) + (3 * q)) / 20, ((3 * p) + (2 * q)) / 60, ((3 * p) + (7 * q)) / 20, -((2 * p) + (3 * q)) / 60]);
            var shearing = Vector<double>.Build.Dense([((2 * p) + q) / 6, (p + q) / 24, (p + (2 * q)) / 6, -(p + q) / 24]);
            loads += load.Type switch
            {
                "thermal" => Vector<double>.Build.Dense([0, -rigidity * p / 100, 0, rigidity * p / 100]),
                "couples" => p / (1 + phi) * Vector<double>.Build.Dense([-1, phi / 2, 1, phi / 2]),
                _ => -(bending + (phi * shearing)) / (1 + phi),
            };
        }

        return (
            [freedom[cell, 1, 0], freedom[cell, 1, 1], freedom[cell + 1, 0, 0], freedom[cell + 1, 0, 1]],
            rigidity / (1 + phi)
                * Matrix<double>.Build.DenseOfRowArrays(
                    [12, 6, -12, 6], [6, 4 + phi, -6, 2 - phi], [-12, -6, 12, -6], [6, 2 - phi, -6, 4 + phi]),
            loads);
    }
}
