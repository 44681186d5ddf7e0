namespace Deflection.Frames;

/// <summary>One of the three ways in which a point can move, and in which it can be loaded.</summary>
internal enum Freedom
{
    X,
    Y,
    Rotation,
}

/// <summary>One thing that a support holds: a direction, or the rotation where it has none.</summary>
/// <param name="Point">The index of its point.</param>
/// <param name="Direction">A unit vector.</param>
/// <param name="Imposed">How far it moves that way.</param>
/// <param name="Stiffness">Null where it is rigid.</param>
internal sealed record Restraint(int Point, (Formula X, Formula Y)? Direction, Formula Imposed, Formula? Stiffness)
{
    /// <summary>Its share in each freedom of its point.</summary>
    public IEnumerable<(int Slot, Formula Weight)> Terms => (Direction is var (x, y)
        ? new[] { (PlacedFrame.Slot(Point, Freedom.X), x), (PlacedFrame.Slot(Point, Freedom.Y), y) }
        : [(PlacedFrame.Slot(Point, Freedom.Rotation), Formula.One)]).Where(term => !term.Item2.IsZero);
}

/// <summary>A checked frame: its members with their loads, what its supports hold, and the loads on its points.</summary>
internal sealed class PlacedFrame
{
    public PlacedFrame(FrameModel model, Assumptions known)
    {
        Model = model;
        Known = known;
        Shape = new(model);
        Shape.RequireJointsAtEnds(known);
        var hinges = model.Hinges.Select((name, i) => Shape.PointNamed(name, new("joints", i, "at"))).ToHashSet();
        PlacedMember Placed(MemberAxis axis, MemberModel member) => new(axis, model.Completed(member), known)
        {
            IsHingedAtStart = member.IsBar || hinges.Contains(axis.From) || member.Hinged.Contains(member.From),
            IsHingedAtEnd = member.IsBar || hinges.Contains(axis.To) || member.Hinged.Contains(member.To),
        };
        Members = [.. Shape.Axes(known).Zip(model.Members, Placed)];
        Turns = new bool[Shape.Points.Length];
        foreach (var member in Members)
        {
            Turns[member.Axis.From] |= !member.IsHingedAtStart;
            Turns[member.Axis.To] |= !member.IsHingedAtEnd;
        }

        var index = 0;
        model.Supports.ForEach(support => Add(support, index++));
        PointLoads = [.. Enumerable.Repeat(Formula.Zero, 3 * Shape.Points.Length)];
        index = 0;
        model.Loads.ForEach(load => Add(load, index++));
    }

    public FrameModel Model { get; }

    public Assumptions Known { get; }

    public FrameShape Shape { get; }

    public PlacedMember[] Members { get; }

    public List<Restraint> Restraints { get; } = [];

    /// <summary>For each point, whether it has a rotation of its own. One at which all members are hinged has none.</summary>
    public bool[] Turns { get; }

    /// <summary>The loads that act on the points, by <see cref="Slot"/>.</summary>
    public Formula[] PointLoads { get; }

    public static int Slot(int point, Freedom freedom) => (3 * point) + (int)freedom;

    private void Add(FrameSupport support, int index)
    {
        var place = new Place("supports", index);
        var point = Shape.PointNamed(support.At, place.Dot("at"));
        var options = support.Options;
        new Station(0, Known.Wording).Add(options, index);
        var (x, y) = support.Angle is { } angle ? (Elementary.Cos(angle), Elementary.Sin(angle)) : (0, 1);
        var fault = support switch
        {
            _ when Restraints.Exists(other => other.Point == point) =>
                $"two supports are at {support.At}. Give one that does the work of both",
            { Options.IsOneWay: true } => "a frame's supports hold both ways, so it takes no oneWay and no gap",
            { Options.Side: not null } => "it takes no side. Hinge the member that it should not hold",
            { Angle: not null, Options.Kind: not (SupportKind.Roller or SupportKind.Spring) } =>
                "only a roller or a spring can be told what it holds",
            _ when y.IsZero && (options.Settlement is not null || options.FixesAxially) =>
                "it holds x alone, so it takes no settlement and no holdsAxis",
            _ => null,
        };
        if (fault is not null)
        {
            throw new InvalidBeamException(place, $"{fault}.");
        }

        (bool IsRigid, Formula? Stiffness, (Formula, Formula)? Direction, Formula Imposed)[] holds =
        [
            (options.FixesAxially, options.AxialStiffness, (1, 0), 0),
            (options.FixesDeflection, options.Stiffness, (x, y), -(options.Settlement ?? 0) * y),
            (options.FixesSlope, options.RotationalStiffness, null, options.Rotation ?? 0),
        ];
        Restraints.AddRange(holds.Where(hold => hold.IsRigid || hold.Stiffness is { IsZero: false })
            .Select(hold => new Restraint(point, hold.Direction, hold.Imposed, hold.IsRigid ? null : hold.Stiffness)));
        Turns[point] |= options.ResistsRotation;
    }

    private void Add(FrameLoad given, int index)
    {
        var place = new Place("loads", index);
        if (given.Member is { } name)
        {
            Members[Shape.MemberNamed(name, place.Dot("member"))].Add(given, index);
            return;
        }

        var point = Shape.PointNamed(given.Point!, place.Dot("at"));
        var load = (PointLoad)given.Load;
        var fault = (load.Field, given.Direction) switch
        {
            (Field.Moment, not null) => "a couple takes no direction: it is positive counter-clockwise",
            (Field.Moment, _) when !Turns[point] =>
                $"every member is hinged at {given.Point}, so nothing takes this couple. Put it on a member",
            (_, LoadDirection.Normal) => "only a load on a member can be normal",
            _ => given.IsProjected ? "only a spread load can be projected" : null,
        };
        if (fault is not null)
        {
            throw new InvalidBeamException(place, $"{fault}.");
        }

        var (x, y) = FrameLoad.VectorOf(given.Direction);
        var (freedom, sign) = load.Field == Field.Moment ? (Freedom.Rotation, 1) : x == 0 ? (Freedom.Y, y) : (Freedom.X, x);
        PointLoads[Slot(point, freedom)] += load.Size * sign;
    }
}
