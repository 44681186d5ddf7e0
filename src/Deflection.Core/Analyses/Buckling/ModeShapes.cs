namespace Deflection.Core.Analyses;

/// <summary>
/// Finds the shape of a mode by inverse iteration: just below its eigenvalue, the response to any load is all but
/// that mode. Where several modes share it, each later one is made to pass through zero near the peaks of those before.
/// </summary>
internal static class ModeShapes
{
    public const double BelowEigenvalue = 1e-10;

    private const double SameRoot = 1e-8;

    // As a part of the length. A prop just on a peak could stand on a support or on a node of the next mode.
    private const double PropFromPeak = 1e-4;
    private const double AccuracyOfShape = 1e-7;
    private const double TieOfPeaks = 1e-6;

    /// <param name="model">The beam.</param>
    /// <param name="mode">Which mode.</param>
    /// <param name="eigenvalue">Gives that of any mode.</param>
    /// <param name="justBelow">Sets up a beam just below the eigenvalue of the mode.</param>
    public static CurvePiece[] Of(BeamModel model, int mode, Func<int, double> eigenvalue, Func<BeamModel, FloatingProblem> justBelow)
    {
        var share = Formula.X / model.Length;

        // No mode is orthogonal to so irregular a load.
        var disturbance = new SpreadLoad(Field.Shear, 0, model.Length, 1 + (share * (Rational.Of(73, 97) + (share * Rational.Of(41, 19)))));
        model = model with { Loads = model.Loads.Add(disturbance) };
        var shape = Response(justBelow(model));
        for (var earlier = mode - 1; earlier > 0 && eigenvalue(earlier) >= eigenvalue(mode) * (1 - SameRoot); earlier--)
        {
            var peak = new NumericCurve(shape).Maximum().X;
            var length = PreciseEvaluator.ToDouble(model.Length);
            var near = peak + (length * (peak > length / 2 ? -PropFromPeak : PropFromPeak) * Math.Sqrt(2));
            model = model with { Supports = model.Supports.Add(new(SupportKind.Roller, Rational.FromDouble(near))) };
            shape = Response(justBelow(model));
        }

        return shape;
    }

    private static CurvePiece[] Response(FloatingProblem problem)
    {
        var numbers = FloatingSolver.Solve(problem with { Accuracy = AccuracyOfShape, Wanted = Field.Deflection }, isChecked: true,
            allowsZeroCurves: true);
        var pieces = (numbers ?? throw FloatingSolver.Refusal()).Curves[(int)Field.Deflection];
        var marks = new NumericCurve(pieces).Landmarks(0, pieces[^1].Polynomial.To);
        var size = marks.Max(mark => Math.Abs(mark.Value));
        var scale = Math.Sign(marks.Find(mark => Math.Abs(mark.Value) > size * (1 - TieOfPeaks)).Value) / size;
        return Array.ConvertAll(pieces, piece => piece.Times(scale));
    }
}
