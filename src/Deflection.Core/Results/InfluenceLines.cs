namespace Deflection;

/// <summary>
/// Influence lines: a quantity as an exact curve in the position x of a unit downward force. The beam's own loads play no part.
/// </summary>
[System.Text.Json.Serialization.JsonConverter(typeof(RefusingJsonConverter<InfluenceLines>))]
public sealed class InfluenceLines
{
    private readonly BeamModel model;

    internal InfluenceLines(BeamModel model) => this.model = model;

    private SolvedBeam Unloaded =>
        field ??= (model with { Loads = model.Loads.RemoveAll(load => !load.IsAxial) }).BarToSuperposition is { } bar
        ? throw new DeflectionException(
            $"Influence lines rest on superposition, which does not hold {bar}.{(model.HasContact ? "" : " Use first-order theory.")}")
        : Influence.Unloaded(model);

    /// <summary>The line of the upward force of the support at a place.</summary>
    /// <exception cref="InvalidBeamException">There is no support there.</exception>
    public Curve Reaction(Expr at) => Line(Field.Shear, at, null);

    /// <summary>The line of the counter-clockwise moment of the support at a place.</summary>
    /// <exception cref="InvalidBeamException">There is no support there.</exception>
    public Curve ReactionMoment(Expr at) => Line(Field.Moment, at, null);

    /// <summary>The line of the shear at a place; at a support, on the given side of it.</summary>
    public Curve Shear(Expr at, Side side = Side.Right) => Line(Field.Shear, at, side);

    /// <summary>The line of the bending moment at a place; at a support, on the given side of it.</summary>
    public Curve Moment(Expr at, Side side = Side.Right) => Line(Field.Moment, at, side);

    /// <summary>The line of the slope at a place; at a hinge, on the given side of it.</summary>
    public Curve Slope(Expr at, Side side = Side.Right) => Line(Field.Slope, at, side);

    /// <summary>The line of the deflection at a place; at a sliding joint, on the given side of it.</summary>
    public Curve Deflection(Expr at, Side side = Side.Right) => Line(Field.Deflection, at, side);

    /// <summary>The beam that they belong to.</summary>
    public override string ToString() => $"Influence lines of: {new Beam(model)}";

    /// <inheritdoc cref="Reaction(Expr)"/>
    public Curve Reaction(Expr at, CancellationToken cancellationToken) =>
        Cancellation.Run(() => Reaction(at), cancellationToken);

    /// <inheritdoc cref="ReactionMoment(Expr)"/>
    public Curve ReactionMoment(Expr at, CancellationToken cancellationToken) =>
        Cancellation.Run(() => ReactionMoment(at), cancellationToken);

    /// <inheritdoc cref="Shear(Expr, Side)"/>
    public Curve Shear(Expr at, Side side, CancellationToken cancellationToken) =>
        Cancellation.Run(() => Shear(at, side), cancellationToken);

    /// <inheritdoc cref="Moment(Expr, Side)"/>
    public Curve Moment(Expr at, Side side, CancellationToken cancellationToken) =>
        Cancellation.Run(() => Moment(at, side), cancellationToken);

    /// <inheritdoc cref="Slope(Expr, Side)"/>
    public Curve Slope(Expr at, Side side, CancellationToken cancellationToken) =>
        Cancellation.Run(() => Slope(at, side), cancellationToken);

    /// <inheritdoc cref="Deflection(Expr, Side)"/>
    public Curve Deflection(Expr at, Side side, CancellationToken cancellationToken) =>
        Cancellation.Run(() => Deflection(at, side), cancellationToken);

    private Curve Line(Field field, Expr at, Side? side)
    {
        var influence = new Influence(Unloaded, field, Unloaded.PlaceMeantBy(Expr.Of(at)), side);
        return new(influence.Solve(), Field.Deflection) { Influence = influence };
    }
}
