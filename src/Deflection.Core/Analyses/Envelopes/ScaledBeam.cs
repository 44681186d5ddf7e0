namespace Deflection.Core.Analyses;

/// <summary>A linear beam in units of its length, its rigidity and its first load, in which no symbol is left.</summary>
internal sealed record ScaledBeam(BeamModel Model, Formula Length, Formula Force, Formula Rigidity)
{
    /// <summary>Null where the results depend on the symbols in more than their scale, or the sign of the loads is not known.</summary>
    public static ScaledBeam? Of(OrderedBeam ordered, Assumptions known)
    {
        var model = ordered.Given.Expanded();
        var length = model.Length;
        var (slot, size) = model.Slots().Find(entry => entry.Slot is { IsSizeOfLoad: true, Dimension.Force: 1 } && !entry.Formula.IsZero);
        var shape = size is null ? null : Substitution.At(size, Formula.X * length) / length.Pow(slot.Dimension.Length);
        var force = shape is null
            ? null
            : Formula.Of(PowersOfX.Content(shape.Numerator)) / Formula.Of(PowersOfX.Content(shape.Denominator));
        if (model.IsBeamColumn || model.IsNonlinear || force is null || known.Sign(force) is not { } sign)
        {
            return null;
        }

        var units = new ScaledBeam(model, length, sign * force, ordered.Reference);
        Formula Scaled(FormulaSlot where, Formula formula) => Substitution.At(formula, Formula.X * length) / (where.IsSizeOfLoad
            ? units.UnitOf(where.Dimension)
            : (ordered.Reference / length.Pow(2)).Pow(where.Dimension.Force) * length.Pow(where.Dimension.Length));

        var isAxisIdle = model.Axial.Uniform is not null && model.Supports.TrueForAll(support => support.AxialStiffness is null);
        var scaled = (model with { Sections = [] }).Map(Scaled);
        scaled = scaled with
        {
            Axial = isAxisIdle
            ? RigidityModel.OfAxis with { Whole = 1 }
            : scaled.Axial,
            Assumed = [],
            Marks = [],
            Values = model.Values.Clear()
        };
        return scaled.Symbols().Count == 0 ? units with { Model = scaled } : null;
    }

    /// <summary>What an effect of the loads is multiplied by.</summary>
    public Formula UnitOf(Dimension dimension) =>
        (dimension.Force == 1 ? Force : Force * Length.Pow(2) / Rigidity) * Length.Pow(dimension.Length);
}
