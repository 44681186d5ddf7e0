namespace Deflection.Frames;

public sealed partial class Frame
{
    /// <summary>Adds a force at a point.</summary>
    public Frame WithPointLoad(Expr force, string at, LoadDirection direction = LoadDirection.Down) =>
        With(new FrameLoad(new PointLoad(Field.Shear, 0, Expr.Of(force))) { Point = at, Direction = direction });

    /// <summary>Adds a couple at a point, positive counter-clockwise.</summary>
    public Frame WithCouple(Expr moment, string at) => With(new FrameLoad(new PointLoad(Field.Moment, 0, Expr.Of(moment))) { Point = at });

    /// <summary>Adds a force on a member, at a distance from its start. One on a member that is not level needs its direction.</summary>
    public Frame WithPointLoadOn(string member, Expr force, Expr at, LoadDirection? direction = null) =>
        WithLoadOn(member, new(LoadKind.Point, force, at), direction);

    /// <summary>Adds a load per length over a whole member. It may hold x, the distance from the member's start.</summary>
    /// <param name="member">The name of the member.</param>
    /// <param name="intensity">The load per length.</param>
    /// <param name="direction">The default is down, but a member that is not level needs one.</param>
    /// <param name="projected">Whether it is per length as seen from its direction, as snow is, and not per length of member.</param>
    public Frame WithDistributedLoadOn(string member, Expr intensity, LoadDirection? direction = null, bool projected = false) =>
        WithLoadOn(member, new(LoadKind.Distributed, intensity, 0), direction, projected);

    /// <summary>Adds any standing load of a beam to a member. Its places are distances from the member's start.</summary>
    public Frame WithLoadOn(string member, Load load, LoadDirection? direction = null, bool projected = false)
    {
        var model = (load ?? throw new ArgumentNullException(nameof(load))).AddedTo(new(MemberModel.End)).Loads[0];
        return model is MovingLoad
            ? throw new InvalidBeamException("loads", "a frame takes no moving load.")
            : With(new FrameLoad(model) { Member = member, Direction = direction, IsProjected = projected });
    }

    /// <summary>Puts the loads so far that have no case into one.</summary>
    public Frame AsCase(string name) =>
        With((FrameModel)Model.WithLoads(load => load with { Case = load.Case ?? CaseRules.Valid(name, "case") }));

    /// <inheritdoc cref="Beam.WithCombination"/>
    public Frame WithCombination(string name, params (string Case, Expr Factor)[] factors) =>
        new(AsBeam.WithCombination(name, factors).Model);

    /// <summary>The frame under the loads of one case, and without settlements.</summary>
    public Frame ForCase(string name) => new(AsBeam.ForCase(name).Model);

    /// <summary>The frame under the factored loads of one combination.</summary>
    public Frame ForCombination(string name) => new(AsBeam.ForCombination(name).Model);

    private Frame With(FrameLoad load) => With(Model with { Loads = Model.Loads.Add(load) });
}
