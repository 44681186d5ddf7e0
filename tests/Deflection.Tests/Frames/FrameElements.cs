using MathNet.Numerics.LinearAlgebra;

namespace Deflection.Tests;

/// <summary>The direct stiffness method in doubles, with two elements in each member. It shares nothing with the engine.</summary>
internal sealed class FrameElements
{
    // Stands for a member that does not stretch. It errs by about a millionth.
    private const double StiffEA = 1e10;

    private readonly RandomFrame frame;
    private readonly Dictionary<(RandomFrame.Member, int Half), (int[] Freedoms, Matrix<double> Turn, Matrix<double> Stiffness,
        Vector<double> Loads)> elements = [];
    private readonly Vector<double> moves;
    private readonly Vector<double> reactions;

    public FrameElements(RandomFrame frame)
    {
        this.frame = frame;
        var count = 3 * frame.Points.Count;
        foreach (var member in frame.Members)
        {
            int[] End(int point) => [3 * point, (3 * point) + 1, member.IsBar || member.Hinged == point ? count++ : (3 * point) + 2];
            int[] middle = [count++, count++, count++];
            Add(member, 0, [.. End(member.From), .. middle]);
            Add(member, 1, [.. middle, .. End(member.To)]);
        }

        var (stiffness, loads) = (Matrix<double>.Build.Dense(count, count), Vector<double>.Build.Dense(count));
        loads.SetSubVector(0, 3 * frame.Points.Count, Vector<double>.Build.Dense([.. frame.PointLoads.SelectMany(load => load)]));
        foreach (var (freedoms, turn, own, ownLoads) in elements.Values)
        {
            var (matrix, vector) = (turn.Transpose() * own * turn, turn.Transpose() * ownLoads);
            for (var i = 0; i < 6; i++)
            {
                loads[freedoms[i]] += vector[i];
                for (var j = 0; j < 6; j++)
                {
                    stiffness[freedoms[i], freedoms[j]] += matrix[i, j];
                }
            }
        }

        var (system, right) = (stiffness.Clone(), loads.Clone());
        frame.Supports.ForEach(support => Restrain(system, right, support));
        for (var i = 0; i < count; i++)
        {
            system[i, i] += system.Row(i).L1Norm() == 0 ? 1 : 0;
        }

        IsStable = system.ConditionNumber() < 1e13;
        moves = IsStable ? system.Solve(right) : right;
        reactions = (stiffness * moves) - loads;
    }

    public bool IsStable { get; }

    public double[] Movement(int point) => [moves[3 * point], moves[(3 * point) + 1]];

    public double[] Reaction(int point) => [.. reactions.SubVector(3 * point, 3)];

    /// <summary>The axial force, the shear and the moment at its start, and the moment and the deflection at its middle.</summary>
    public double[] Results(RandomFrame.Member member)
    {
        var (freedoms, turn, stiffness, loads) = elements[(member, 0)];
        var local = turn * Vector<double>.Build.Dense(6, i => moves[freedoms[i]]);
        var forces = (stiffness * local) - loads;
        return [-forces[0], forces[1], -forces[2], forces[5], local[4]];
    }

    private static void Restrain(Matrix<double> system, Vector<double> right, RandomFrame.Support support)
    {
        var (x, y, turn) = (3 * support.At, (3 * support.At) + 1, (3 * support.At) + 2);
        void Hold(int row, double value, params (int Column, double Weight)[] terms)
        {
            system.ClearRow(row);
            Array.ForEach(terms, term => system[row, term.Column] = 1e3 * term.Weight);
            right[row] = 1e3 * value;
        }

        // A roller balances across its direction, and does not move along it.
        var (sine, cosine) = double.SinCosPi((support.Degrees ?? 90) / 180.0);
        system.SetRow(x, (sine * system.Row(x)) - (cosine * system.Row(y)));
        right[x] = (sine * right[x]) - (cosine * right[y]);
        Hold(y, -support.Settlement * sine, (x, cosine), (y, sine));
        system[turn, turn] += support.RotationalStiffness ?? 0;
        int[] held = support.Type switch { "fixed" => [x, turn], "pin" => [x], _ => [] };
        Array.ForEach(held, row => Hold(row, 0, (row, 1)));
    }

    private void Add(RandomFrame.Member member, int half, int[] freedoms)
    {
        var l = frame.LengthOf(member) / 2;
        var c = (frame.Points[member.To].X - frame.Points[member.From].X) / (2 * l);
        var s = (frame.Points[member.To].Y - frame.Points[member.From].Y) / (2 * l);
        var (a, b) = ((member.EA ?? StiffEA) / l, member.EI / (l * l * l));
        var stiffness = Matrix<double>.Build.DenseOfRowArrays(
            [a, 0, 0, -a, 0, 0],
            [0, 12 * b, 6 * b * l, 0, -12 * b, 6 * b * l],
            [0, 6 * b * l, 4 * b * l * l, 0, -6 * b * l, 2 * b * l * l],
            [-a, 0, 0, a, 0, 0],
            [0, -12 * b, -6 * b * l, 0, 12 * b, -6 * b * l],
            [0, 6 * b * l, 2 * b * l * l, 0, -6 * b * l, 4 * b * l * l]);
        var turn = Matrix<double>.Build.DenseOfRowArrays([c, s, 0], [-s, c, 0], [0, 0, 1]);
        var (along, across) = member.Direction switch { "down" => (-s, -c), "right" => (c, -s), _ => (0, -1) };
        double At(int place) => member.Start == 0 ? 0 : member.Start + ((member.End - member.Start) * place / 2);
        var (p, q, heat) = (At(half), At(half + 1), member.Strain * (member.EA ?? 0));

        // The force at the middle belongs to the second half, so that the first ends just before it.
        var force = half * member.Force;
        var loads = Vector<double>.Build.Dense(
        [
            (along * ((l * ((2 * p) + q) / 6) + force)) - heat, across * ((l * ((7 * p) + (3 * q)) / 20) + force),
            across * l * l * ((3 * p) + (2 * q)) / 60,
            (along * l * (p + (2 * q)) / 6) + heat, across * l * ((3 * p) + (7 * q)) / 20, -across * l * l * ((2 * p) + (3 * q)) / 60,
        ]);
        elements[(member, half)] = (freedoms, turn.DiagonalStack(turn), stiffness, loads);
    }
}
