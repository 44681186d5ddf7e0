namespace Deflection;

/// <summary>Influence lines: a quantity as an exact curve in the position x of a unit downward force. The beam's own loads play no part.</summary>
public sealed class InfluenceLines
{
    private readonly BeamModel model;

    internal InfluenceLines(BeamModel model) => this.model = model with { Loads = [], InheritedSymbols = [.. model.KnownSymbols()] };

    private SolvedBeam Unloaded => field ??= SolvedBeam.Of(model);

    /// <summary>The line of the upward force of the support at a place.</summary>
    /// <exception cref="InvalidBeamException">There is no support there.</exception>
    public Curve Reaction(Expr at) => Line(Influence.OfReaction(Unloaded, Expr.Of(at), Field.Shear));

    /// <summary>The line of the counter-clockwise moment of the support at a place.</summary>
    /// <exception cref="InvalidBeamException">There is no support there.</exception>
    public Curve ReactionMoment(Expr at) => Line(Influence.OfReaction(Unloaded, Expr.Of(at), Field.Moment));

    /// <summary>The line of the shear at a place; at a support, on the given side of it.</summary>
    public Curve Shear(Expr at, Side side = Side.Right) => Of(Field.Shear, at, side);

    /// <summary>The line of the bending moment at a place; at a support, on the given side of it.</summary>
    public Curve Moment(Expr at, Side side = Side.Right) => Of(Field.Moment, at, side);

    /// <summary>The line of the slope at a place; at a hinge, on the given side of it.</summary>
    public Curve Slope(Expr at, Side side = Side.Right) => Of(Field.Slope, at, side);

    /// <summary>The line of the deflection at a place; at a sliding joint, on the given side of it.</summary>
    public Curve Deflection(Expr at, Side side = Side.Right) => Of(Field.Deflection, at, side);

    private static Curve Line(BeamModel displaced) => new(SolvedBeam.Of(displaced), Field.Deflection);

    private Curve Of(Field field, Expr at, Side side) => Line(Influence.OfField(Unloaded, Expr.Of(at), field, side));
}
