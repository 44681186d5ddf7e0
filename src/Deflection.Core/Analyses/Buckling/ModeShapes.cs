namespace Deflection.Core.Analyses;

/// <summary>
/// Finds the shape of a buckling mode by inverse iteration: just below its critical load, the response to any load is all but
/// that mode. Where several modes share the load, each later one is made to pass through zero near the peaks of those before.
/// </summary>
internal static class ModeShapes
{
    private const double BelowCriticalLoad = 1e-10;
    private const double SameRoot = 1e-8;

    // As a part of the length. A prop just on a peak could stand on a support or on a node of the next mode.
    private const double PropFromPeak = 1e-4;
    private const double AccuracyOfShape = 1e-7;
    private const double TieOfPeaks = 1e-6;

    public static CurvePiece[] Of(SolvedBeam column, CriticalLoads loads, int mode, double factor)
    {
        var model = column.Model;
        var share = Formula.X / model.Length;

        // No mode is orthogonal to so irregular a load.
        var disturbance = new SpreadLoad(Field.Shear, 0, model.Length, 1 + (share * (Rational.Of(73, 97) + (share * Rational.Of(41, 19)))));
        model = model with { Loads = model.Loads.Add(disturbance) };
        var forces = loads.Forces with { Factor = Rational.FromDouble(factor * (1 - BelowCriticalLoad)) };
        var shape = Response(model, forces);
        for (var earlier = mode - 1; earlier > 0 && loads.Factor(earlier) > factor * (1 - SameRoot); earlier--)
        {
            var peak = new NumericCurve(shape).Maximum().X;
            var length = PreciseEvaluator.ToDouble(model.Length);
            var near = peak + (length * (peak > length / 2 ? -PropFromPeak : PropFromPeak) * Math.Sqrt(2));
            model = model with { Supports = model.Supports.Add(new(SupportKind.Roller, Rational.FromDouble(near))) };
            shape = Response(model, forces);
        }

        return shape;
    }

    private static CurvePiece[] Response(BeamModel model, AxialForces forces)
    {
        var beam = BeamSolver.Solve(model);
        var problem = new FloatingProblem(beam.Ordered, beam.Balls, [], forces) { Accuracy = AccuracyOfShape };
        var numbers = FloatingSolver.Solve(problem, isChecked: true, allowsZeroCurves: true);
        var pieces = (numbers ?? throw FloatingSolver.Refusal()).Curves[(int)Field.Deflection];
        var marks = new NumericCurve(pieces).Landmarks(0, pieces[^1].Polynomial.To);
        var size = marks.Max(mark => Math.Abs(mark.Value));
        var scale = Math.Sign(marks.Find(mark => Math.Abs(mark.Value) > size * (1 - TieOfPeaks)).Value) / size;
        return Array.ConvertAll(pieces, piece => piece.Times(scale));
    }
}
