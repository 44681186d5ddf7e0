namespace Deflection;

/// <summary>One way in which a beam buckles, in doubles.</summary>
public sealed class BucklingMode
{
    private readonly Func<CurvePiece[]> findShape;

    internal BucklingMode(SolvedBeam column, int number)
    {
        var loads = new CriticalLoads(column);
        Number = number;
        Factor = loads.Factor(number);
        Load = Factor * PreciseEvaluator.ToDouble(loads.Thrust);
        findShape = () => ModeShapes.Of(column.Model, number, loads.Factor, model =>
        {
            var beam = BeamSolver.Solve(model);
            return new(beam.Ordered, beam.Balls, [],
                loads.Forces with { Factor = Rational.FromDouble(Factor * (1 - ModeShapes.BelowEigenvalue)) });
        });
    }

    /// <summary>Its place in the order of the critical loads, from 1.</summary>
    public int Number { get; }

    /// <summary>What all axial loads must be multiplied by, to 11 digits.</summary>
    public double Factor { get; }

    /// <summary>The largest thrust in the beam at that factor.</summary>
    public double Load { get; }

    /// <summary>The deflection, with its first largest value scaled to 1. It has about 6 digits.</summary>
    public NumericCurve Shape => field ??= new(findShape());

    /// <summary>The factor and the load.</summary>
    public override string ToString() => FormattableString.Invariant($"mode {Number}: factor {Factor:G6}, load {Load:G6}");
}
