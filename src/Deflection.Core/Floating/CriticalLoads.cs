namespace Deflection.Core;

/// <summary>Finds the factors on the axial loads at which a beam in numbers buckles, by bisection on their count.</summary>
internal sealed class CriticalLoads(SolvedBeam beam)
{
    private const int MostModes = 1_000;
    private const double Accuracy = 1e-13;

    // So near to the critical load, the response has lost the digits that are promised.
    private const double Margin = 1e-9;

    public AxialForces Forces { get; } = beam.Model.HasAxialLoad ? AxialForces.Of(beam.Model) : throw NeverBuckles();

    public double Factor(int mode)
    {
        if (mode is < 1 or > MostModes)
        {
            throw new InvalidValueException(FormattableString.Invariant($"The mode is {mode}, but must be from 1 to {MostModes}."));
        }

        var length = PreciseEvaluator.ToDouble(beam.Model.Length);
        var high = PreciseEvaluator.ToDouble(beam.Ordered.Reference) / (length * length * LargestThrust());
        var low = 0.0;
        while (CountBelow(high) < mode)
        {
            low = high;
            high *= 4;
        }

        while (high - low > Accuracy * high)
        {
            var middle = (low + high) / 2;
            if (CountBelow(middle) < mode)
            {
                low = middle;
            }
            else
            {
                high = middle;
            }
        }

        return (low + high) / 2;
    }

    /// <exception cref="InvalidBeamException">The axial loads are at or past the first critical load.</exception>
    public void RequireStable()
    {
        if (LargestThrustOrZero() > 0 && CountBelow(1 + Margin) > 0)
        {
            var factor = Factor(1);
            throw new InvalidBeamException(
                "loads",
                $"the axial loads are at or past the first critical load, which is {((Expr)factor).ToString(6)} times them: "
                + $"a largest thrust of {((Expr)(factor * LargestThrust())).ToString(6)}{(beam.Model.Units == UnitSystem.None ? "" : " N")}.");
        }
    }

    private static InvalidBeamException NeverBuckles() => new("loads", "no part of the beam is in compression, so it has no critical load.");

    private double LargestThrust() => LargestThrustOrZero() is > 0 and var thrust ? thrust : throw NeverBuckles();

    private double LargestThrustOrZero()
    {
        var bar = Forces.Bar;
        var rounded = FloatingSolver.Solve(new(bar.Ordered, bar.Balls, []), isChecked: true, allowsZeroCurves: true) ?? throw FloatingSolver.Refusal();
        var forces = rounded.Curves[(int)Field.AxialForce].SelectMany(piece => piece.Panel.TurningPoints().Select(piece.Panel.At).Concat([piece.Start, piece.End]));
        return Math.Max(0, -forces.Min());
    }

    private int CountBelow(double factor)
    {
        using var counter = new ModeCounter(new(beam.Ordered, beam.Balls, [], Forces with { Factor = Rational.FromDouble(factor) }));

        // With shear deformation, all critical loads lie below the thrust kGA, at which the equations break down.
        return Attempt.Of<object>(() => counter.Count(), out _) as int? ?? (beam.Model.Shear.IsGiven ? int.MaxValue : throw FloatingSolver.Refusal());
    }
}
