using CsCheck;
using MathNet.Numerics.LinearAlgebra;

namespace Deflection.Tests;

public class AxialTests
{
    private const int Cells = 6;

    [Fact]
    public void Springs_holds_steps_and_inclined_forces_agree_with_bar_elements() => Gen.Select(
        Gen.Int[-1, 4].Array[3], Gen.Int[1, Cells - 1], Gen.Int[0, Cells], Gen.Int[0, 11], Gen.Int[-5, 5])
            .Where(sample => sample.Item1.Any(hold => hold != 0)).ForAll(80, sample =>
    {
        // A hold of -1 is rigid, 0 slides, and any other is a spring.
        var (holds, step, at, twelfths, spread) = sample;
        var angle = (twelfths + 0.5) * Math.PI / 6;
        var beam = Beam.Continuous(3, 3).WithRigidity(1).WithAxialRigidity(7).WithAxialRigidity(20, step, Cells)
            .WithAxisHeldAt([.. Enumerable.Range(0, 3).Where(i => holds[i] < 0).Select(i => (Expr)(3 * i))])
            .WithInclinedLoad(10, at, ((2 * twelfths) + 1) * Expr.Pi / 12).WithDistributedAxialLoad(spread);
        var (stiffness, force) = (Matrix<double>.Build.Dense(Cells + 1, Cells + 1), Vector<double>.Build.Dense(Cells + 1));
        force[at] = 10 * Math.Cos(angle);
        for (var cell = 0; cell < Cells; cell++)
        {
            var bar = (cell < step ? 7 : 20) * Matrix<double>.Build.DenseOfRowArrays([1, -1], [-1, 1]);
            stiffness.SetSubMatrix(cell, cell, stiffness.SubMatrix(cell, 2, cell, 2) + bar);
            force.SetSubVector(cell, 2, force.SubVector(cell, 2) + (spread / 2.0));
        }

        for (var i = 0; i < 3; i++)
        {
            beam = holds[i] > 0 ? beam.WithAxialSpring(3 * i, holds[i]) : beam;
            stiffness[3 * i, 3 * i] += holds[i] < 0 ? 1e13 : holds[i];
        }

        var numbers = beam.Solve().Evaluate();
        Enumerable.Range(0, Cells + 1).Select(x => numbers.AxialDisplacement.At(x)).Should()
            .Equal(stiffness.Solve(force), (a, b) => Math.Abs(a - b) < 1e-9);
        numbers.Reactions.Sum(reaction => reaction.Force).Should().BeApproximately(10 * Math.Sin(angle), 1e-12);
        numbers.Reactions.Sum(reaction => reaction.AxialForce).Should().BeApproximately(-force.Sum(), 1e-12);
    });
}
