namespace Deflection;

public sealed partial class Beam
{
    /// <summary>Adds a force, positive downward. On a sliding joint it needs the side that it acts on.</summary>
    public Beam WithPointLoad(Expr force, Expr at, Side? side = null) =>
        With(new PointLoad(Field.Shear, Expr.Of(at), Expr.Of(force), side));

    /// <summary>Adds a couple, positive counter-clockwise. On a hinge it needs the side that it acts on.</summary>
    public Beam WithCouple(Expr moment, Expr at, Side? side = null) =>
        With(new PointLoad(Field.Moment, Expr.Of(at), Expr.Of(moment), side));

    /// <summary>Adds a load per length, positive downward: uniform, or any formula in x.</summary>
    /// <param name="intensity">The load per length. In it, x is measured from the left end of the beam.</param>
    /// <param name="from">Where it starts; by default the left end.</param>
    /// <param name="to">Where it ends; by default the right end.</param>
    public Beam WithDistributedLoad(Expr intensity, Expr? from = null, Expr? to = null) => With(Field.Shear, from, to, Expr.Of(intensity));

    /// <summary>Adds a triangular or trapezoidal load, positive downward.</summary>
    /// <param name="start">The intensity where it starts.</param>
    /// <param name="end">The intensity where it ends.</param>
    /// <param name="from">Where it starts; by default the left end.</param>
    /// <param name="to">Where it ends; by default the right end.</param>
    public Beam WithLinearLoad(Expr start, Expr end, Expr? from = null, Expr? to = null) =>
        With(Field.Shear, from, to, Expr.Of(start), Expr.Of(end));

    /// <summary>
    /// Adds the curvature that the beam would take if free, positive sagging: <c>alpha*T/h</c> for an underside warmer by T.
    /// </summary>
    public Beam WithThermalCurvature(Expr curvature, Expr? from = null, Expr? to = null) => With(Field.Slope, from, to, Expr.Of(curvature));

    /// <summary>Adds a force along the axis, positive to the right.</summary>
    public Beam WithAxialLoad(Expr force, Expr at) => With(new PointLoad(Field.AxialForce, Expr.Of(at), Expr.Of(force)));

    /// <summary>Adds a load per length along the axis, positive to the right. It may hold x.</summary>
    public Beam WithDistributedAxialLoad(Expr intensity, Expr? from = null, Expr? to = null) =>
        With(Field.AxialForce, from, to, Expr.Of(intensity));

    /// <summary>Adds a couple per length, positive counter-clockwise. It may hold x. Under it, dM/dx = V - m.</summary>
    public Beam WithDistributedCouple(Expr intensity, Expr? from = null, Expr? to = null) =>
        With(Field.Moment, from, to, Expr.Of(intensity));

    /// <summary>Adds a force at an angle, which both bends and stretches the beam.</summary>
    /// <param name="force">Its size.</param>
    /// <param name="at">The position.</param>
    /// <param name="angle">How far it is turned downward from the direction of x, in radians or as <c>"30 deg"</c>.</param>
    /// <param name="side">On a sliding joint, the part that it acts on.</param>
    public Beam WithInclinedLoad(Expr force, Expr at, Expr angle, Side? side = null) =>
        With(new Load(LoadKind.Inclined, new(Expr.Of(force)), new(Expr.Of(at))) { Angle = new(Expr.Of(angle)), Side = side });

    /// <summary>Adds the strain that the axis would take if free: <c>alpha*T</c> for a beam that is warmer by T all through.</summary>
    public Beam WithThermalStrain(Expr strain, Expr? from = null, Expr? to = null) =>
        With(Field.AxialDisplacement, from, to, Expr.Of(strain));

    /// <summary>Adds a weight that falls on the beam. Results are those at the peak, by the energy method with a light beam.</summary>
    public Beam WithImpact(Expr weight, Expr at, Expr height) =>
        With(new PointLoad(Field.Shear, Expr.Of(at), Expr.Of(weight)) { Height = Expr.Of(height) });

    private Beam With(LoadModel load) => new(Model with { Loads = Model.Loads.Add(load) });

    private Beam With(Field field, Expr? from, Expr? to, Formula start, Formula? end = null) =>
        With(new SpreadLoad(field, from?.Formula ?? Formula.Zero, to?.Formula ?? Model.Length, start, end));
}
