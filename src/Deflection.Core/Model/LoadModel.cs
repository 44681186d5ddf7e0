namespace Deflection.Core;

/// <summary>Something that makes one field jump or drift.</summary>
internal abstract record LoadModel(Field Field)
{
    public abstract LoadModel Map(Place place, SlotMap map);

    public abstract string Describe();

    public LoadModel Times(Formula factor) => Map(default, (slot, formula) => slot.Kind == SlotKind.Position ? formula : formula * factor);
}

/// <summary>
/// Lowers a field by <see cref="Size"/> at a point: a downward force (shear), a counter-clockwise couple (moment),
/// a force to the right (axial force), or the kink or slip that traces an influence line (slope, deflection).
/// </summary>
internal sealed record PointLoad(Field Field, Formula At, Formula Size, Side? Side = null) : LoadModel(Field)
{
    /// <summary>The jump, where slope and deflection are carried multiplied by a reference rigidity.</summary>
    public Formula Jump(Formula reference) => Field.IsBendingDisplacement() ? -Size * reference : -Size;

    public override LoadModel Map(Place place, SlotMap map) => new PointLoad(
        Field,
        map(FormulaSlot.Position(place.Dot("at")), At),
        map(new(place.Dot(Field == Field.Moment ? "moment" : "force"), SlotKind.Amount, Field.Dimension()), Size),
        Side);

    public override string Describe() =>
        $"the {(Field == Field.Moment ? "couple" : Field == Field.AxialForce ? "axial force" : "force")} {PlainPrinter.Print(Size)} at x "
        + $"= {PlainPrinter.Print(At)}";
}

/// <summary>
/// Acts over an interval: a downward load (shear), a load to the right (axial force), or a sagging thermal curvature (slope).
/// With <see cref="End"/> it runs linearly from <see cref="Start"/>; without, <see cref="Start"/> is the intensity and may hold x.
/// </summary>
internal sealed record SpreadLoad(Field Field, Formula From, Formula To, Formula Start, Formula? End = null) : LoadModel(Field)
{
    public Formula Intensity => End is null ? Start : Start + ((End - Start) * (Formula.X - From) / (To - From));

    public override LoadModel Map(Place place, SlotMap map)
    {
        var dimension = Field.Dimension() + (Dimension.OfLength * -1);
        var first = End is not null
            ? new FormulaSlot(place.Dot("start"), SlotKind.Amount, dimension)
            : new(place.Dot(Field == Field.Slope ? "curvature" : "intensity"), SlotKind.Intensity, dimension);
        return new SpreadLoad(
            Field,
            map(FormulaSlot.Position(place.Dot("from")), From),
            map(FormulaSlot.Position(place.Dot("to")), To),
            map(first, Start),
            End is null ? null : map(first with { Place = place.Dot("end") }, End));
    }

    public override string Describe() =>
        $"the {(Field == Field.Slope ? "thermal curvature" : Field == Field.AxialForce ? "axial load" : "distributed load")} from x = "
        + $"{PlainPrinter.Print(From)} to {PlainPrinter.Print(To)}";
}
