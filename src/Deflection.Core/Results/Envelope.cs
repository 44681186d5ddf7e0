using System.Runtime.CompilerServices;

namespace Deflection;

/// <summary>
/// The extremes of a beam over every combination, pattern and position of its moving loads, as formulas. Where the symbols leave
/// one open, it is taken at the beam's values.
/// </summary>
[System.Text.Json.Serialization.JsonConverter(typeof(RefusingJsonConverter<Envelope>))]
public sealed partial class Envelope
{
    internal Envelope(SolvedBeam solved)
    {
        CaseSet.Require(solved.Ordered.Given);
        Solved = solved;
    }

    /// <summary>The beam.</summary>
    public Beam Beam => new(Solved.Ordered.Given);

    /// <inheritdoc cref="Solution.Shear"/>
    public EnvelopeCurve Shear => new(Solved, Field.Shear);

    /// <inheritdoc cref="Solution.Moment"/>
    public EnvelopeCurve Moment => new(Solved, Field.Moment);

    /// <inheritdoc cref="Solution.Slope"/>
    public EnvelopeCurve Slope => new(Solved, Field.Slope);

    /// <inheritdoc cref="Solution.Deflection"/>
    public EnvelopeCurve Deflection => new(Solved, Field.Deflection);

    /// <inheritdoc cref="Solution.AxialForce"/>
    public EnvelopeCurve AxialForce => new(Solved, Field.AxialForce);

    /// <summary>The reasons to take care with these results; usually none. Those that rest on numbers need the beam's values.</summary>
    public IReadOnlyList<BeamWarning> Warnings => field ??=
    [
        .. DescriptionWarnings.Of(Solved.Ordered.Given),
        .. Attempt.IfAnswerable(() => Evaluate().WarningsOnNumbers().ToList()).Value ?? [],
    ];

    internal SolvedBeam Solved { get; }

    /// <summary>The greatest upward force of the support at a place.</summary>
    /// <exception cref="InvalidBeamException">There is no support there.</exception>
    /// <exception cref="UndecidedException">The symbols leave it undecided.</exception>
    public EnvelopeExtreme HighestReaction(Expr at, CancellationToken cancellationToken = default) => Reaction(at, 1, cancellationToken);

    /// <summary>The least upward force of the support at a place. It is negative where the support must hold the beam down.</summary>
    /// <inheritdoc cref="HighestReaction" path="/exception"/>
    public EnvelopeExtreme LowestReaction(Expr at, CancellationToken cancellationToken = default) => Reaction(at, -1, cancellationToken);

    /// <inheritdoc cref="Solution.LargestStress"/>
    public EnvelopeExtreme LargestStress(CancellationToken cancellationToken = default) =>
        EnvelopeExtreme.Of(Solved, new(Field.TopStress, 0, 0, Solved.Model.Length), cancellationToken);

    /// <inheritdoc cref="Solution.LargestShearStress"/>
    public EnvelopeExtreme LargestShearStress(CancellationToken cancellationToken = default) =>
        EnvelopeExtreme.Of(Solved, new(Field.ShearStress, 0, 0, Solved.Model.Length), cancellationToken);

    /// <summary>The envelope in doubles. Forces need no values for a rigidity that they do not depend on.</summary>
    /// <param name="values">Values for the symbols, beyond those that the beam has.</param>
    /// <exception cref="InvalidValueException">A value is missing, unknown or not finite, or breaks an assumption.</exception>
    public NumericEnvelope Evaluate(params (string Symbol, double Value)[] values) => new(new(Solved, GivenValues.Of(values)));

    /// <inheritdoc cref="Evaluate(ValueTuple{string, double}[])"/>
    [OverloadResolutionPriority(-1)]
    public NumericEnvelope Evaluate(CancellationToken cancellationToken, params (string Symbol, double Value)[] values) =>
        Cancellation.Run(() => Evaluate(values), cancellationToken);

    /// <summary>The range of the moment, and any warnings.</summary>
    public override string ToString() => string.Join('\n', [$"moment {Moment}", .. Warnings]);

    private EnvelopeExtreme Reaction(Expr at, int sense, CancellationToken cancellationToken)
    {
        var place = Solved.SupportAt(Solved.PlaceMeantBy(Expr.Of(at))).At;
        return EnvelopeExtreme.Of(Solved, new(Field.Shear, sense, place, place) { IsReaction = true }, cancellationToken);
    }
}
