namespace Deflection;

public sealed partial class Beam
{
    /// <summary>Adds a support that holds the deflection, and holds the beam along its axis.</summary>
    /// <param name="at">The position.</param>
    /// <param name="settlement">How far the support moves down.</param>
    /// <param name="rotationalStiffness">A spring against rotation: moment per radian.</param>
    /// <param name="rotation">How far the base of that spring turns counter-clockwise.</param>
    /// <param name="side">On a joint, the part that the support holds.</param>
    public Beam WithPin(Expr at, Expr? settlement = null, Expr? rotationalStiffness = null, Expr? rotation = null, Side? side = null) =>
        With(new SupportModel(
            SupportKind.Pin, Expr.Of(at), null, rotationalStiffness?.Formula, settlement?.Formula, rotation?.Formula, side));

    /// <summary>Adds a support that holds the deflection only.</summary>
    /// <inheritdoc cref="WithPin" path="/param"/>
    public Beam WithRoller(Expr at, Expr? settlement = null, Expr? rotationalStiffness = null, Expr? rotation = null, Side? side = null) =>
        With(
            new SupportModel(
                SupportKind.Roller, Expr.Of(at), null, rotationalStiffness?.Formula, settlement?.Formula, rotation?.Formula, side));

    /// <summary>Adds a support that holds the deflection and the rotation, and holds the beam along its axis.</summary>
    /// <param name="at">The position.</param>
    /// <param name="settlement">How far the support moves down.</param>
    /// <param name="rotation">How far it turns counter-clockwise.</param>
    /// <param name="side">On a joint, the part that the support holds.</param>
    public Beam WithFixedSupport(Expr at, Expr? settlement = null, Expr? rotation = null, Side? side = null) =>
        With(new SupportModel(SupportKind.Fixed, Expr.Of(at), null, null, settlement?.Formula, rotation?.Formula, side));

    /// <summary>
    /// Adds a support that holds the rotation but lets the beam deflect, as a plane of symmetry does. It holds the beam along its
    /// axis.
    /// </summary>
    /// <param name="at">The position.</param>
    /// <param name="rotation">How far the support turns counter-clockwise.</param>
    /// <param name="stiffness">A spring against deflection: force per length.</param>
    /// <param name="settlement">How far the base of that spring moves down.</param>
    /// <param name="side">On a joint, the part that the support holds.</param>
    public Beam WithGuidedSupport(Expr at, Expr? rotation = null, Expr? stiffness = null, Expr? settlement = null, Side? side = null) =>
        With(new SupportModel(SupportKind.Guided, Expr.Of(at), stiffness?.Formula, null, settlement?.Formula, rotation?.Formula, side));

    /// <summary>Adds a spring against deflection, against rotation, or against both.</summary>
    /// <param name="at">The position.</param>
    /// <param name="stiffness">Force per length.</param>
    /// <param name="rotationalStiffness">Moment per radian.</param>
    /// <param name="settlement">How far the base of the spring moves down.</param>
    /// <param name="rotation">How far it turns counter-clockwise.</param>
    /// <param name="side">On a joint, the part that the spring holds.</param>
    public Beam WithSpring(
        Expr at,
        Expr? stiffness = null,
        Expr? rotationalStiffness = null,
        Expr? settlement = null,
        Expr? rotation = null,
        Side? side = null) =>
        With(
            new SupportModel(
                SupportKind.Spring,
                Expr.Of(at),
                stiffness?.Formula,
                rotationalStiffness?.Formula,
                settlement?.Formula,
                rotation?.Formula,
                side));

    /// <summary>Adds a roller, or a spring, that can push up but not pull down.</summary>
    /// <param name="at">Its place.</param>
    /// <param name="gap">How far it stands below the beam.</param>
    /// <param name="stiffness">Force per length, where it is a spring.</param>
    public Beam WithOneWaySupport(Expr at, Expr? gap = null, Expr? stiffness = null) =>
        With(new SupportModel(stiffness is null ? SupportKind.Roller : SupportKind.Spring, Expr.Of(at), stiffness?.Formula)
        {
            OneWay = true,
            Gap = gap?.Formula,
        });

    /// <summary>Adds a joint that passes no moment.</summary>
    public Beam WithHinge(Expr at) => new(Model with { Joints = Model.Joints.Add(new(IsHinge: true, Expr.Of(at))) });

    /// <summary>Adds a joint that passes no shear.</summary>
    public Beam WithSlidingJoint(Expr at) => new(Model with { Joints = Model.Joints.Add(new(IsHinge: false, Expr.Of(at))) });

    /// <summary>Adds a semi-rigid joint, which passes a moment in proportion to its kink.</summary>
    /// <param name="at">The position.</param>
    /// <param name="stiffness">Moment per radian.</param>
    public Beam WithHinge(Expr at, Expr stiffness) => With(new Joint(JointKind.Hinge, at) { Stiffness = new(Expr.Of(stiffness)) });

    /// <summary>Adds a joint that passes shear in proportion to its slip.</summary>
    /// <param name="at">The position.</param>
    /// <param name="stiffness">Force per length.</param>
    public Beam WithSlidingJoint(Expr at, Expr stiffness) => With(new Joint(JointKind.Slide, at) { Stiffness = new(Expr.Of(stiffness)) });

    /// <summary>Adds a spring along the axis. A support that is there already gets it, in place of any rigid hold on the axis.</summary>
    /// <param name="at">The position.</param>
    /// <param name="stiffness">Force per length.</param>
    public Beam WithAxialSpring(Expr at, Expr stiffness)
    {
        var spring = new SupportModel(SupportKind.Spring, Expr.Of(at)) { AxialStiffness = Expr.Of(stiffness) };
        var index = Model.Supports.FindIndex(support => support.At.Equals(spring.At));
        if (index < 0)
        {
            return With(spring);
        }

        var sprung = Model.Supports[index] with { AxialStiffness = spring.AxialStiffness, HoldsAxis = null };
        return new(Model with { Supports = Model.Supports.SetItem(index, sprung) });
    }

    /// <summary>
    /// Says which of the supports so far hold the axis rigidly. The others let the beam slide, or keep their axial springs.
    /// </summary>
    /// <exception cref="InvalidBeamException">There is no support at one of the places.</exception>
    public Beam WithAxisHeldAt(params Expr[] places)
    {
        var held = places.Select(place => Expr.Of(place)).ToList();
        if (held.Find(at => !Model.Supports.Exists(support => support.At.Equals(at))) is { } missing)
        {
            throw new InvalidBeamException("at", $"there is no support at x = {Model.Wording.Place(missing)} to hold the axis.");
        }

        SupportModel Changed(SupportModel support) =>
            held.Contains(support.At) ? support with { HoldsAxis = true, AxialStiffness = null } : support with { HoldsAxis = false };

        return new(Model with { Supports = Model.Supports.ConvertAll(Changed) });
    }

    private Beam With(SupportModel support)
    {
        var added = support.Rotation is null ? support : support with { Rotation = Angles.InRadians(support.Rotation) };
        return new(Model.AllowingUnitsOf(support.Rotation) with { Supports = Model.Supports.Add(added) });
    }
}
