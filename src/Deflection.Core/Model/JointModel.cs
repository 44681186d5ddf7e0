namespace Deflection.Core;

/// <summary>A hinge passes no moment and lets the slope jump; a slide passes no shear and lets the deflection jump.</summary>
internal sealed record JointModel(bool IsHinge, Formula At)
{
    public Field Released => IsHinge ? Field.Moment : Field.Shear;

    public Field Jumps => IsHinge ? Field.Slope : Field.Deflection;

    public string Name => IsHinge ? "hinge" : "slide";
}
