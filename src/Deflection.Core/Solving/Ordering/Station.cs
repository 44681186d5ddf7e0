namespace Deflection.Core.Solving;

/// <summary>A support, a joint, a change of section or an end, with whatever else stands in the same place.</summary>
internal sealed class Station(Formula at, IWording wording)
{
    public Formula At => at;

    public SupportModel? Support { get; private set; }

    /// <summary>Which of the beam's supports that is.</summary>
    public int SupportIndex { get; private set; }

    public JointModel? Joint { get; private set; }

    /// <summary>The EI that starts here.</summary>
    public Formula? Rigidity { get; set; }

    public Formula? ShearRigidity { get; set; }

    public Formula? AxialRigidity { get; set; }

    public Formula? Foundation { get; set; }

    public SectionModel? Section { get; set; }

    public List<PointLoad>? Loads { get; private set; }

    /// <summary>Whether a load or a reaction can make the moment jump here.</summary>
    public bool MayTakeCouple => Support is { ResistsRotation: true } || Loads?.Exists(load => load.Field == Field.Moment) == true;

    /// <summary>The changes of loading in the segment to the right.</summary>
    public List<LoadEvent> Events { get; } = new(2);

    public void Add(SupportModel support, int index)
    {
        var place = new Place("supports", index);
        if (Support is not null)
        {
            throw new InvalidBeamException(
                place, $"two supports are at x = {wording.Place(at)}. Give one that does the work of both.");
        }

        var (key, fault) = support switch
        {
            { FixesDeflection: true, Stiffness: not null } =>
                ("stiffness", "already holds the deflection. Leave this out, or use a spring"),
            { FixesSlope: true, RotationalStiffness: not null } =>
                ("rotationalStiffness", "already holds the rotation. Leave this out, or use a pin or a spring"),
            { HoldsAxis: true, AxialStiffness: not null } => ("axialStiffness", "holds the axis rigidly, so a spring would do nothing"),
            { IsClear: true } => (null, null),
            { IsOneWay: true } when support.ResistsRotation || !support.ResistsDeflection =>
                (support.Gap is null ? "oneWay" : "gap", "cannot act one way. Only a pin, a roller or a spring against deflection can"),
            { Kind: SupportKind.Spring, Stiffness: null, RotationalStiffness: null, AxialStiffness: null, FixesAxially: false } =>
                ("stiffness", "needs a stiffness, a rotationalStiffness or an axialStiffness"),
            { FixesDeflection: false, Stiffness: null, Settlement: not null } =>
                ("settlement", "does not resist deflection, so a settlement would do nothing"),
            { FixesSlope: false, RotationalStiffness: null, Rotation: not null } =>
                ("rotation", "does not resist rotation, so an imposed rotation would do nothing"),
            _ => (null, null),
        };
        if (key is not null)
        {
            throw new InvalidBeamException(place.Dot(key), $"this {support.Name} {fault}.");
        }

        if (support.Side is null && Joint is { } joint && (joint.IsHinge ? support.ResistsRotation : support.ResistsDeflection))
        {
            throw NeedsSide(place, support.Name, joint);
        }

        Support = support;
        SupportIndex = index;
    }

    public void Add(JointModel joint, int index, bool isEnd)
    {
        var place = new Place("joints", index);
        if (isEnd)
        {
            throw new InvalidBeamException(place, $"a {joint.Name} at an end of the beam joins nothing. Choose the support there instead.");
        }

        Joint = Joint is null ? joint : throw new InvalidBeamException(place, $"two joints are at x = {wording.Place(at)}.");
    }

    public void Add(PointLoad load, int index)
    {
        if (load.Side is null && load.Field == Joint?.Released)
        {
            throw NeedsSide(new("loads", index), Joint.IsHinge ? "couple" : "force", Joint);
        }

        (Loads ??= []).Add(load);
    }

    private InvalidBeamException NeedsSide(Place place, string what, JointModel joint) =>
        new(
            place,
            $"this {what} is on the {joint.Name} at x = {wording.Place(joint.At)}, so it needs a side, left or right, "
            + $"to say which part it acts on.");
}
