using System.Collections.Concurrent;

namespace Deflection.Core.Analyses;

/// <summary>Finds the squares of the frequencies of a beam in numbers, whose masses are springs. Their count brackets each one.</summary>
internal sealed class NaturalFrequencies
{
    // As parts of a typical square: below the first, a mode deforms nothing; the second is past all modes of rigid parts.
    private const double RigidBody = 1e-15;
    private const double BeyondRigidModes = 1e9;
    private const double BelowRigidBody = 1e-9;

    private readonly ConcurrentDictionary<double, EigenvalueCount> counts = new();
    private readonly ConcurrentDictionary<int, double> squares = new();
    private readonly OrderedBeam beam;
    private readonly FloatingProblem counted;
    private readonly double typical;

    public NaturalFrequencies(OrderedBeam beam)
    {
        this.beam = beam;
        counted = new(ModeCounter.Countable(beam), new(beam), [], beam.Model.IsBeamColumn ? new AxialProblem(beam).Forces : null);
        typical = Typical();
        if (beam.Model.IsBeamColumn && CountBelow(-RigidBody * typical).Count > 0)
        {
            throw new InvalidBeamException("loads",
                "the axial loads are past the first critical load, so the beam does not vibrate about its axis.");
        }

        RigidBodyModes = CountBelow(RigidBody * typical).Count;
    }

    public int RigidBodyModes { get; }

    /// <summary>How many modes it has. Point masses and rigid bars have few.</summary>
    public int Modes => beam.Segments.Any(segment =>
        segment.Flexibility is { Bending.IsZero: false } own && own.Foundation.DependsOn(InertiaModel.Inertia)) ? int.MaxValue
        : beam.Model.Bending.HasRigidPart ? CountBelow(BeyondRigidModes * typical).Count
        : beam.Model.Supports.Count(support => support.Stiffness?.DependsOn(InertiaModel.Inertia) == true);

    public static InvalidValueException NoMode(int mode, int modes) =>
        new(FormattableString.Invariant(
            $"The masses of the beam can move in {modes} way{(modes == 1 ? "" : "s")} only, so it has no mode {mode}."));

    public double Square(int mode) => squares.GetOrAdd(mode, _ => mode > Modes ? throw NoMode(mode, Modes)
        : mode >= 1 && mode <= RigidBodyModes ? 0
        : Eigenvalues.Find(mode, () => typical, square => CountBelow(Math.Max(square, RigidBody * typical))));

    public CurvePiece[] Shape(int mode) => ModeShapes.Of(beam.Model, mode, Square, model =>
    {
        var disturbed = new OrderedBeam(model);
        var square = Square(mode) > 0 ? Square(mode) * (1 - ModeShapes.BelowEigenvalue) : -BelowRigidBody * typical;
        return At(counted with { Ordered = disturbed, Formulas = new(disturbed) }, square);
    });

    private static FloatingProblem At(FloatingProblem problem, double square)
    {
        var values = problem.Formulas.BallsOf(problem.Ordered.Model.Values);
        values[problem.Formulas.IndexOf(InertiaModel.Inertia)] = -square;
        return problem with { Values = values };
    }

    /// <summary>About the lowest square, from the heaviest mass on the longest span.</summary>
    private double Typical()
    {
        static double MassIn(Formula? spring, Formula at) =>
            spring is null ? 0 : PreciseEvaluator.ToDouble(Substitution.At(Derivative.Of(spring, InertiaModel.Inertia), at));
        var model = beam.Model;
        var held = model.Supports.Where(support => support.FixesDeflection).Select(support => support.At).Append(0).Append(model.Length)
            .Select(PreciseEvaluator.ToDouble).Order().ToList();
        var span = held.Zip(held.Skip(1), (from, to) => to - from).Max();
        var spread = model.Foundation.Given(model.Length)
            .Select(given => span * MassIn(given.Piece.Value, (given.Piece.From + given.Piece.To) / 2));
        var heaviest = spread.Concat(model.Supports.Select(support => MassIn(support.Stiffness, 0))).Max();
        return 151 * PreciseEvaluator.ToDouble(beam.Reference) / (heaviest * span * span * span);
    }

    private EigenvalueCount CountBelow(double square) => counts.GetOrAdd(square, _ =>
    {
        using var counter = new ModeCounter(At(counted, Expr.Finite(square)));
        return counter.Run() ?? throw FloatingSolver.Refusal();
    });
}
