namespace Deflection.Core.Model;

/// <summary>
/// A hinge lets the slope jump and passes no moment; a slide lets the deflection jump and passes no shear. With a
/// stiffness, each passes that in proportion to its jump.
/// </summary>
internal sealed record JointModel(bool IsHinge, Formula At, Formula? Stiffness = null, string? Note = null)
{
    public Field Released => IsHinge ? Field.Moment : Field.Shear;

    public Field Jumps => IsHinge ? Field.Slope : Field.Deflection;

    public bool IsElastic => Stiffness is { IsZero: false };

    public Dimension StiffnessDimension => IsHinge ? Dimension.OfMoment : Dimension.OfForcePerLength;

    /// <summary>
    /// What it passes per unit of its jump. A sagging moment raises the slope, and a positive shear lowers the deflection.
    /// </summary>
    public Formula Resistance => (Stiffness ?? 0) * (IsHinge ? 1 : -1);

    public string Name => IsHinge ? "hinge" : "slide";

    public JointModel Map(Place place, SlotMap map) => this with
    {
        At = map(FormulaSlot.Position(place.Dot("at")), At),
        Stiffness = Stiffness is null ? null : map(new(place.Dot("stiffness"), SlotKind.Stiffness, StiffnessDimension), Stiffness),
    };
}
