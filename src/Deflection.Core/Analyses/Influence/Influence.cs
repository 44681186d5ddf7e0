namespace Deflection.Core.Analyses;

/// <summary>
/// An influence line by reciprocity (Müller-Breslau): it is the deflected shape of the unloaded beam under a
/// unit displacement that does work with the quantity, or under a unit load where the quantity is a displacement.
/// </summary>
/// <param name="Beam">The beam, without loads or settlements.</param>
/// <param name="Field">The quantity.</param>
/// <param name="At">Its place.</param>
/// <param name="Side">The side of that place; null for the reaction of the support there.</param>
internal sealed record Influence(SolvedBeam Beam, Field Field, Formula At, Side? Side)
{
    public static SolvedBeam Unloaded(BeamModel model) =>
        BeamSolver.Solve(model.Standing().KeepingSymbols().WithoutMovements() with { Loads = [] });

    /// <summary>The beam whose deflection is the line.</summary>
    public SolvedBeam Solve()
    {
        // Forces depend only on ratios of stiffness, so dividing by EI spares the user values for E and I.
        var model = Beam.Model.KeepingSymbols() with { Convention = SignConvention.Up, Sections = [], InfluenceOf = Field };
        model = Field.IsBendingDisplacement()
            ? model
            : model.Map((slot, formula) => slot.Dimension.Force == 1 ? formula / Beam.Ordered.Reference : formula);
        return BeamSolver.Solve(Side is { } side ? model with { Loads = [Cause(side)] } : Displaced(model));
    }

    private BeamModel Displaced(BeamModel model)
    {
        var index = Beam.Model.Supports.IndexOf(Beam.SupportAt(At));
        var support = model.Supports[index];
        var moved = Field == Field.Shear
            ? support with { Settlement = support.ResistsDeflection ? -Formula.One : null }
            : support with { Rotation = support.ResistsRotation ? Formula.One : null };
        return model with { Supports = model.Supports.SetItem(index, moved) };
    }

    private PointLoad Cause(Side side)
    {
        var known = ImpliedAssumptions.WithPosition(Beam.Assumptions, Beam.Model, At);
        if (At.IsZero || known.Compare(At, Beam.Model.Length) == 0)
        {
            // At an end, only the side within the beam has a value.
            side = At.IsZero ? Deflection.Side.Right : Deflection.Side.Left;
        }

        return Field switch
        {
            Field.Shear => new(Field.Deflection, At, -1, side),
            Field.Moment => new(Field.Slope, At, 1, side),
            Field.Slope => new(Field.Moment, At, -Beam.Model.ConventionSign, side),
            _ => new(Field.Shear, At, Beam.Model.ConventionSign, side),
        };
    }
}
