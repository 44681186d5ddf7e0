namespace Deflection.Core;

/// <summary>
/// Influence lines by reciprocity (Müller-Breslau): the line is the deflected shape of the unloaded beam
/// under a unit displacement that does work with the quantity, or under a unit load where that is a displacement.
/// </summary>
internal static class Influence
{
    public static BeamModel OfReaction(SolvedBeam beam, Formula at, Field field)
    {
        var (model, support) = (Unloaded(beam, relativeRigidity: true), beam.SupportAt(at));
        var index = beam.Model.Supports.IndexOf(support);
        var moved = field == Field.Shear
            ? support.ResistsDeflection ? model.Supports[index] with { Settlement = -1 } : null
            : support.ResistsRotation ? model.Supports[index] with { Rotation = 1 } : null;
        return moved is null ? model : model with { Supports = model.Supports.SetItem(index, moved) };
    }

    public static BeamModel OfField(SolvedBeam beam, Formula at, Field field, Side? side)
    {
        var known = Premises.WithPosition(beam.Assumptions, beam.Model.Length, at);
        side = at.IsZero ? Side.Right : known.Compare(at, beam.Model.Length) == 0 ? Side.Left : side ?? Side.Right;
        var sign = beam.Model.ConventionSign;
        PointLoad cause = field switch
        {
            Field.Shear => new(Field.Deflection, at, -1, side),
            Field.Moment => new(Field.Slope, at, 1, side),
            Field.Slope => new(Field.Moment, at, -sign, side),
            _ => new(Field.Shear, at, sign, side),
        };
        return Unloaded(beam, relativeRigidity: !field.IsBendingDisplacement()) with { Loads = [cause] };
    }

    // Forces depend only on ratios of stiffness, so dividing by EI spares the user values for E and I.
    private static BeamModel Unloaded(SolvedBeam beam, bool relativeRigidity)
    {
        var model = beam.Model with
        {
            Loads = [],
            Supports = beam.Model.Supports.ConvertAll(support => support with { Settlement = null, Rotation = null }),
            Convention = SignConvention.Up,
            InheritedSymbols = [.. beam.Model.KnownSymbols()],
        };
        return relativeRigidity ? model.Map((slot, formula) => slot.Dimension.Force == 1 ? formula / beam.Structure.Reference : formula) : model;
    }
}
