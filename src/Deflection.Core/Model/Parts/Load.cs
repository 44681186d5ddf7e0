namespace Deflection;

/// <summary>A load on a beam.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Size">Its force, moment, intensity or curvature; of a linear load, where it starts.</param>
/// <param name="At">Where it acts, or where it starts.</param>
public sealed record Load(LoadKind Kind, Expr Size, Expr At) : BeamPart
{
    /// <summary>Where a distributed load ends. Null for a load at a point; in a new load, null also stands for the right end.</summary>
    public Expr? To { get; init; }

    /// <summary>The intensity where a linear load ends.</summary>
    public Expr? EndSize { get; init; }

    /// <summary>How far an inclined force is turned downward from the direction of x, in radians: pi/2 is straight down.</summary>
    public Expr? Angle { get; init; }

    /// <summary>How far a dropped weight falls before it strikes.</summary>
    public Expr? Height { get; init; }

    /// <summary>On a joint, the part that a load at a point acts on.</summary>
    public Side? Side { get; init; }

    /// <summary>The name of its load case.</summary>
    public string? Case { get; init; }

    /// <summary>The axles of a moving load, whose <see cref="Size"/> is its lane load and whose <see cref="At"/> is zero.</summary>
    public Train? Train { get; init; }

    /// <summary>This load times a factor: both ends of a linear load, and every axle and the lane of a moving one.</summary>
    public Load Scaled(Expr factor) => this with
    {
        Size = Size * factor,
        EndSize = EndSize is null ? null : EndSize * factor,
        Train = Train is null ? null : Train with { Axles = [.. Train.Axles.Select(axle => axle with { Force = axle.Force * factor })] },
    };

    /// <summary>The load in words, such as <c>force P at a</c>.</summary>
    public override string ToString()
    {
        var size = EndSize is null ? $"{Size}" : $"{Size} to {EndSize}";
        var place = IsAtPoint(Kind) ? $"at {At}" : $"from {At} to {To?.ToString() ?? "the right end"}";
        var what = Kind == LoadKind.Moving ? $"{Train}{(Size.Formula.IsZero ? "" : $", with the lane load {Size}")}" : $"{size} {place}";
        var direction = Angle is not null ? $", at the angle {Angle}" : Height is not null ? $", from the height {Height}" : "";
        return $"{NameOf(Kind)} {what}{direction}{OnSide(Side)}{(Case is null ? "" : $", in the case {Case}")}";
    }

    internal static bool IsAtPoint(LoadKind kind) =>
        kind is LoadKind.Point or LoadKind.Couple or LoadKind.Axial or LoadKind.Inclined or LoadKind.Impact;

    internal static Field FieldOf(LoadKind kind) => Defined(kind) switch
    {
        LoadKind.Couple or LoadKind.DistributedCouple => Field.Moment,
        LoadKind.Axial or LoadKind.AxialDistributed => Field.AxialForce,
        LoadKind.Thermal => Field.Slope,
        LoadKind.ThermalStrain => Field.AxialDisplacement,
        _ => Field.Shear,
    };

    internal static LoadKind KindOf(LoadModel load) => load switch
    {
        MovingLoad => LoadKind.Moving,
        SpreadLoad { IsSelfWeight: true } => LoadKind.SelfWeight,
        PointLoad { Height: not null } => LoadKind.Impact,
        PointLoad { Angle: not null } => LoadKind.Inclined,
        PointLoad { Field: Field.Moment } => LoadKind.Couple,
        PointLoad { Field: Field.AxialForce } => LoadKind.Axial,
        PointLoad => LoadKind.Point,
        SpreadLoad { End: not null } => LoadKind.Linear,
        { Field: Field.Moment } => LoadKind.DistributedCouple,
        { Field: Field.Slope } => LoadKind.Thermal,
        { Field: Field.AxialDisplacement } => LoadKind.ThermalStrain,
        { Field: Field.AxialForce } => LoadKind.AxialDistributed,
        _ => LoadKind.Distributed,
    };

    internal static Load Of(LoadModel load)
    {
        var part = load switch
        {
            PointLoad point => new(KindOf(load), new(point.Size), new(point.At))
            {
                Angle = Optional(point.Angle),
                Height = Optional(point.Height),
                Side = point.Side,
            },
            MovingLoad moving => new(LoadKind.Moving, new(moving.Lane ?? 0), 0)
            {
                Train = new([.. moving.Axles.Select(axle => new Axle(new(axle.Offset), new(axle.Force)))])
                {
                    IsReversible = moving.IsReversible,
                },
            },
            _ => Of((SpreadLoad)load),
        };
        return part with { Note = load.Note, Case = load.Case };
    }

    internal override BeamModel AddedTo(BeamModel model) =>
        model.AllowingUnitsOf(Angle?.Formula) with { Loads = model.Loads.Add(ToModel(model)) };

    internal override BeamModel? Replaced(BeamModel model, BeamPart? replacement) =>
        Replaced(model.Loads, Of, ((Load?)replacement)?.ToModel(model)) is { } loads ? model with { Loads = loads } : null;

    private static Load Of(SpreadLoad load) =>
        new(KindOf(load), new(load.Start), new(load.From)) { To = new(load.To), EndSize = Optional(load.End) };

    private static string NameOf(LoadKind kind) => kind switch
    {
        LoadKind.Linear => "linear load",
        LoadKind.Moving => "moving load",
        LoadKind.SelfWeight => "self-weight per volume",
        LoadKind.Inclined => "inclined force",
        LoadKind.Impact => "dropped weight",
        _ when IsAtPoint(kind) => new PointLoad(FieldOf(kind), 0, 0).Name,
        _ => new SpreadLoad(FieldOf(kind), 0, 0, 0).Name,
    };

    private LoadModel ToModel(BeamModel beam)
    {
        var fault = this switch
        {
            { To: not null } when IsAtPoint(Kind) => "acts at a point, and so has no To",
            { Side: not null } when !IsAtPoint(Kind) => "has no Side",
            { Kind: LoadKind.Linear, EndSize: null } => "needs an EndSize",
            { Kind: not LoadKind.Linear, EndSize: not null } => "has no EndSize",
            { Kind: LoadKind.Moving, Train: null } => "needs a Train",
            { Kind: not LoadKind.Moving, Train: not null } => "has no Train",
            { Kind: LoadKind.Moving } when To is not null || !Expr.Of(At).IsZero => "crosses the whole beam, and so has no place",
            { Kind: LoadKind.Inclined, Angle: null } => "needs an Angle",
            { Kind: not LoadKind.Inclined, Angle: not null } => "has no Angle",
            { Kind: LoadKind.Impact, Height: null } => "needs a Height",
            { Kind: not LoadKind.Impact, Height: not null } => "has no Height",
            _ => null,
        };
        if (fault is not null)
        {
            throw new InvalidBeamException("loads", $"a load of the kind {Kind} {fault}.");
        }

        var size = Expr.Of(Size);
        LoadModel load = Kind switch
        {
            LoadKind.Moving => new MovingLoad(
                [.. Train!.Axles.Select(axle => (Expr.Of(axle.Offset), Expr.Of(axle.Force)))],
                Train.IsReversible,
                size.IsZero ? null : size),
            _ when IsAtPoint(Kind) => new PointLoad(FieldOf(Kind), Expr.Of(At), size, Side)
            {
                Angle = Angles.InRadians(Angle?.Formula),
                Height = Height?.Formula,
            },
            _ => new SpreadLoad(FieldOf(Kind), Expr.Of(At), To?.Formula ?? beam.Length, size, EndSize?.Formula)
            {
                IsSelfWeight = Kind == LoadKind.SelfWeight,
            },
        };
        return load with { Note = Note, Case = Case is null ? null : CaseRules.Valid(Case, "case") };
    }
}
