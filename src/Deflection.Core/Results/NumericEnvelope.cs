namespace Deflection;

/// <summary>An envelope at particular values, in doubles. Each value is within 1e-10 of the largest of its kind.</summary>
[System.Text.Json.Serialization.JsonConverter(typeof(RefusingJsonConverter<NumericEnvelope>))]
public sealed class NumericEnvelope
{
    internal NumericEnvelope(EnvelopeSolver solver) => Solver = solver;

    /// <summary>The length of the beam.</summary>
    public double Length => Solver.Length;

    /// <inheritdoc cref="NumericSolution.Shear"/>
    public NumericEnvelopeCurve Shear => this[Field.Shear];

    /// <inheritdoc cref="NumericSolution.Moment"/>
    public NumericEnvelopeCurve Moment => this[Field.Moment];

    /// <inheritdoc cref="NumericSolution.Slope"/>
    public NumericEnvelopeCurve Slope => this[Field.Slope];

    /// <inheritdoc cref="NumericSolution.Deflection"/>
    public NumericEnvelopeCurve Deflection => this[Field.Deflection];

    /// <inheritdoc cref="NumericSolution.AxialForce"/>
    public NumericEnvelopeCurve AxialForce => this[Field.AxialForce];

    /// <inheritdoc cref="NumericSolution.GroundPressure"/>
    public NumericEnvelopeCurve GroundPressure => this[Field.GroundPressure];

    /// <inheritdoc cref="NumericSolution.TopStress"/>
    public NumericEnvelopeCurve TopStress => this[Field.TopStress];

    /// <inheritdoc cref="NumericSolution.BottomStress"/>
    public NumericEnvelopeCurve BottomStress => this[Field.BottomStress];

    /// <inheritdoc cref="NumericSolution.ShearStress"/>
    public NumericEnvelopeCurve ShearStress => this[Field.ShearStress];

    /// <summary>The range of each support's reaction, in the order in which they were added.</summary>
    public IReadOnlyList<ReactionEnvelope> Reactions =>
        field ??= [.. Solver.Beam.Model.Supports.Select((_, i) => new ReactionEnvelope(Solver, i))];

    /// <summary>The reasons to take care with these numbers; usually none.</summary>
    public IReadOnlyList<BeamWarning> Warnings => field ??= [.. DescriptionWarnings.Of(Solver.Beam.Ordered.Given), .. WarningsOnNumbers()];

    internal EnvelopeSolver Solver { get; }

    internal NumericEnvelopeCurve this[Field field] => new(Solver, field);

    /// <summary>The range of the reaction of the support at a place, to within rounding.</summary>
    /// <exception cref="InvalidValueException">There is no support there.</exception>
    public ReactionEnvelope ReactionAt(double x) => NumericSolution.OfSupportAt(x, Length, Reactions, reaction => reaction.At);

    /// <summary>The range of each reaction, and of the moment.</summary>
    public override string ToString() =>
        string.Join('\n', [.. Reactions.Select(each => $"reaction {each}"), $"moment {Moment}", .. Warnings]);

    internal IEnumerable<BeamWarning> WarningsOnNumbers()
    {
        var model = Solver.Beam.Model;
        var liftsOff = model.Foundation.IsGiven && NumberWarnings.Pulls(GroundPressure.Lowest().Value, GroundPressure.Highest().Value);
        var slope = Solver.Has(Field.Slope) ? Solver.Find(new(Field.Slope, 0, 0, model.Length)) : null;
        return NumberWarnings.Of(liftsOff, slope is null ? null : new(new(slope.X, slope.Value), model.Theory));
    }
}

/// <summary>The extremes of what one support exerts.</summary>
public sealed class ReactionEnvelope
{
    private readonly EnvelopeSolver solver;
    private readonly int support;

    internal ReactionEnvelope(EnvelopeSolver solver, int support)
    {
        this.solver = solver;
        this.support = support;
    }

    /// <summary>The position of the support.</summary>
    public double At => PreciseEvaluator.ToDouble(solver.Beam.Model.Supports[support].At);

    /// <summary>The greatest upward force.</summary>
    public EnvelopePoint HighestForce => Find(Field.Shear, 1);

    /// <summary>The least upward force.</summary>
    public EnvelopePoint LowestForce => Find(Field.Shear, -1);

    /// <summary>The greatest counter-clockwise moment.</summary>
    public EnvelopePoint HighestMoment => Find(Field.Moment, 1);

    /// <summary>The least counter-clockwise moment.</summary>
    public EnvelopePoint LowestMoment => Find(Field.Moment, -1);

    /// <summary>The position and the range of the force.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"at {At:G6}: force from {LowestForce.Value:G6} to {HighestForce.Value:G6}");

    internal EnvelopePoint Find(Field field, int sense) => new(solver, solver.Reaction(support, field, sense, null));
}
