namespace Deflection.Core.Solving;

/// <summary>Finds the factors on the axial loads at which a beam in numbers buckles. Their count brackets each one.</summary>
internal sealed class CriticalLoads(SolvedBeam beam)
{
    // So near to the critical load, the response has lost the digits that are promised.
    private const double MarginToCriticalLoad = 1e-9;

    // A thrust inside a region must pass those at the ends by this part to displace their exact value.
    private const double TieWithEnds = 1e-12;


    // In multiples of Euler's load: past every mode of a chain of rigid bars, and far below those of the bars themselves.
    private const double BeyondRigidModes = 1e9;
    private readonly AxialProblem axial = beam.Model.HasAxialLoad ? new(beam.Ordered) : throw NeverBuckles();

    public AxialForces Forces => axial.Forces;

    /// <summary>The size of the largest compressive force; zero where there is none.</summary>
    public Formula Thrust => field ??= FindThrust();

    /// <summary>How many modes it has. A chain of rigid bars has few.</summary>
    public int Modes => IsRigidUnderThrust ? CountBelow(BeyondRigidModes * NearEulerLoad()).Count : int.MaxValue;

    private OrderedBeam Counted => field ??= ModeCounter.Countable(beam.Ordered);

    private bool IsRigidUnderThrust => beam.Model.Bending.HasRigidPart && beam.Ordered.Segments.All(segment =>
        segment.Flexibility.Bending.IsZero || axial.BendingForceAfter(segment.From).IsZero);

    public static InvalidValueException NoMode(int mode) =>
        new(FormattableString.Invariant($"The column is rigid where it would buckle, so it has no mode {mode}."));

    public static InvalidBeamException NeverBuckles(string? cause = null) =>
        new("loads", $"no part of the beam is in compression, so it has no critical load. {cause}".TrimEnd());

    public double Factor(int mode) => Modes < mode ? throw NoMode(mode) : Eigenvalues.Find(mode, NearEulerLoad, CountBelow);

    /// <param name="factor">What the axial loads are multiplied by.</param>
    /// <param name="unit">What a force of this beam is multiplied by for the message.</param>
    /// <param name="wording">How that product is written.</param>
    /// <exception cref="InvalidBeamException">The axial loads are at or past the first critical load.</exception>
    public void RequireStable(double factor, Formula unit, BeamWording wording)
    {
        if (!Thrust.IsZero && CountBelow(factor * (1 + MarginToCriticalLoad)).Count > 0)
        {
            var critical = Factor(1);
            var thrust = wording.Amount(Rational.FromDouble(critical) * Thrust * unit, Dimension.OfForce);
            throw new InvalidBeamException(
                "loads",
                $"the axial loads are at or past the first critical load, which is {((Expr)(critical / factor)).ToString(6)} times them: "
                + $"a largest thrust of {thrust}.");
        }
    }

    private Formula FindThrust()
    {
        var bar = axial.Bar;
        var ends = bar.Regions.SelectMany(region => new[] { region.Start[(int)Field.AxialForce], region.End[(int)Field.AxialForce] });
        var atEnds = ends.Distinct().Select(force => -force / bar.Scale).Append(0).MaxBy(PreciseEvaluator.ToDouble)!;
        if (Forces.ByStart.Values.All(force => PowersOfX.Of(force) is { Length: <= 2 }))
        {
            return atEnds;
        }

        var rounded = FloatingSolver.Solve(new(bar.Ordered, bar.Balls, []), isChecked: true, allowsZeroCurves: true)
            ?? throw FloatingSolver.Refusal();
        var inside = rounded.Curves[(int)Field.AxialForce].SelectMany(piece =>
            piece.Polynomial.TurningPoints().Select(x => -piece.Polynomial.At(x)));
        var largest = inside.Append(0).Max();
        return largest > PreciseEvaluator.ToDouble(atEnds) * (1 + TieWithEnds) ? ApproximateAtom.Of(largest) : atEnds;
    }

    private double NearEulerLoad() => Thrust.IsZero
        ? throw NeverBuckles()
        : 12 * PreciseEvaluator.ToDouble(beam.Ordered.Reference / (beam.Model.Length.Pow(2) * Thrust));

    private EigenvalueCount CountBelow(double factor)
    {
        var exact = BigFloat.From(Expr.Finite(factor)).ToRational();
        using var counter = new ModeCounter(new(Counted, beam.Balls, [], Forces with { Factor = exact }));
        if (Attempt.IfDefined<object>(() => counter.Run()).Value is EigenvalueCount found)
        {
            return found;
        }

        // With shear deformation, all critical loads lie below the thrust kGA, at which the equations break down.
        return beam.Model.Shear.IsGiven && factor > 0 ? new(int.MaxValue, double.NaN) : throw FloatingSolver.Refusal();
    }
}
