namespace Deflection.Core.Model;

/// <summary>Something that makes one field jump or drift.</summary>
internal abstract record LoadModel(Field Field)
{
    public string? Note { get; init; }

    public string? Case { get; init; }

    /// <summary>Whether it only stands for the effect of an initial bow, and so is no load of the author's.</summary>
    public bool IsEquivalent { get; init; }

    /// <summary>Whether any of it acts along the axis.</summary>
    public virtual bool IsAxial => Field is Field.AxialForce or Field.AxialDisplacement;

    /// <summary>Its kind, for a sentence.</summary>
    public abstract string Name { get; }

    public abstract LoadModel Map(Place place, SlotMap map);

    public abstract string Describe();

    public LoadModel Times(Formula factor) =>
        factor.IsOne ? this : Map(default, (slot, formula) => slot.IsSizeOfLoad ? formula * factor : formula);
}

/// <summary>
/// Lowers a field by <see cref="Size"/> at a point: a downward force (shear), a counter-clockwise couple (moment),
/// a force to the right (axial force), or the kink or slip that traces an influence line (slope, deflection).
/// </summary>
internal sealed record PointLoad(Field Field, Formula At, Formula Size, Side? Side = null) : LoadModel(Field)
{
    /// <summary>For an inclined force, how far it is turned downward from the direction of x.</summary>
    public Formula? Angle { get; init; }

    /// <summary>For a weight that is dropped on the beam, how far it falls before it strikes.</summary>
    public Formula? Height { get; init; }

    public override bool IsAxial => base.IsAxial || (Angle is not null && !Elementary.Cos(Angle).IsZero);

    public override string Name => Field switch
    {
        Field.Moment => "couple",
        Field.AxialForce => "axial force",
        _ when Height is not null => "dropped weight",
        _ => Angle is null ? "force" : "inclined force",
    };

    public string SizeKey => Field == Field.Moment ? "moment" : Height is null ? "force" : "weight";

    /// <summary>The loads on one field each that it amounts to.</summary>
    public PointLoad[] Components()
    {
        if (Angle is null)
        {
            return [this];
        }

        var across = new PointLoad(Field.Shear, At, Size * Elementary.Sin(Angle), Side) { Case = Case };
        return IsAxial ? [across, new(Field.AxialForce, At, Size * Elementary.Cos(Angle)) { Case = Case }] : [across];
    }

    /// <summary>The jump, where slope and deflection are carried multiplied by a reference rigidity.</summary>
    public Formula Jump(Formula reference) => Field.IsBendingDisplacement() ? -Size * reference : -Size;

    public override LoadModel Map(Place place, SlotMap map) => this with
    {
        At = map(FormulaSlot.Position(place.Dot("at")), At),
        Size = map(new(place.Dot(SizeKey), SlotKind.Amount, Field.Dimension()), Size),
        Angle = Angle is null ? null : map(new(place.Dot("angle"), SlotKind.Angle, default), Angle),
        Height = Height is null ? null : map(new(place.Dot("height"), SlotKind.Stiffness, Dimension.OfLength), Height),
    };

    public override string Describe() => $"the {Name} {Wording.AsTyped(Size)} at x = {Wording.AsTyped(At)}";
}

/// <summary>
/// Acts over an interval: a downward load (shear), a counter-clockwise couple (moment), a load to the right (axial force),
/// a sagging thermal curvature (slope), or a thermal strain (axial displacement). With <see cref="End"/> it runs linearly from
/// <see cref="Start"/>; without, <see cref="Start"/> is the intensity and may hold x.
/// </summary>
internal sealed record SpreadLoad(Field Field, Formula From, Formula To, Formula Start, Formula? End = null) : LoadModel(Field)
{
    public Formula Intensity => End is null ? Start : Start + ((End - Start) * (Formula.X - From) / (To - From));

    /// <summary>Whether <see cref="Start"/> is a weight per volume, which the area of the section is yet to multiply.</summary>
    public bool IsSelfWeight { get; init; }

    public Dimension Dimension => Field.Dimension() + (Dimension.OfLength * (IsSelfWeight ? -3 : -1));

    public override string Name => Field switch
    {
        Field.Slope => "thermal curvature",
        Field.AxialDisplacement => "thermal strain",
        Field.Moment => "distributed couple",
        Field.AxialForce => "distributed axial load",
        _ => IsSelfWeight ? "self-weight" : "distributed load",
    };

    public string StartKey => (End, Field) switch
    {
        (not null, _) => "start",
        (_, Field.Slope) => "curvature",
        (_, Field.AxialDisplacement) => "strain",
        _ => IsSelfWeight ? "unitWeight" : "intensity",
    };

    public override LoadModel Map(Place place, SlotMap map) => this with
    {
        From = map(FormulaSlot.Position(place.Dot("from")), From),
        To = map(FormulaSlot.Position(place.Dot("to")), To),
        Start = map(new(place.Dot(StartKey), End is null ? SlotKind.Intensity : SlotKind.Amount, Dimension), Start),
        End = End is null ? null : map(new(place.Dot("end"), SlotKind.Amount, Dimension), End),
    };

    public override string Describe() => $"the {Name} from x = {Wording.AsTyped(From)} to {Wording.AsTyped(To)}";
}
