namespace Deflection.Core.Analyses;

/// <summary>
/// A column in units of its length, its rigidity and its first axial load. Where no symbol is left, numbers serve for all values.
/// </summary>
internal sealed class ScaledColumn
{
    /// <exception cref="UndecidedException">The sign of the loads is not known.</exception>
    public ScaledColumn(OrderedBeam column)
    {
        var model = column.Model;
        var length = model.Length;
        var size =
            model.Loads.Select(load => SizeOf(load, length)).FirstOrDefault(size => !size.IsZero) ?? throw CriticalLoads.NeverBuckles();
        var sign = AxialForces.SignOf(size, new(column.Assumptions, model.Values), length);
        var force = column.Reference / length.Pow(2);

        // Only the ratios of the axial stiffnesses decide how the supports share the loads.
        var axial = Magnitude(model.Axial.Values.First(), length);
        LoadUnit = sign * size;
        FactorUnit = force / LoadUnit;
        Formula Scaled(FormulaSlot slot, Formula formula)
        {
            var unit = slot.Place switch
            {
                { Name: "loads" } => LoadUnit,
                { Name: "axialRigidity" } or { Key: "axialStiffness" } => axial,
                _ => force,
            };
            return Substitution.At(formula, Formula.X * length) / (unit.Pow(slot.Dimension.Force) * length.Pow(slot.Dimension.Length));
        }

        Model = model.Map(Scaled) with { Sections = [], Assumed = [], Marks = [], Values = model.Values.Clear() };
    }

    public BeamModel Model { get; }

    /// <summary>What an axial force of the scaled column is multiplied by.</summary>
    public Formula LoadUnit { get; }

    /// <summary>What its critical factors are multiplied by.</summary>
    public Formula FactorUnit { get; }

    public bool IsInNumbers => Model.Symbols().Count == 0;

    public SolvedBeam Beam => field ??= BeamSolver.Solve(Model);

    public CriticalLoads Loads => field ??= new(Beam);

    /// <summary>A force that an axial load is proportional to.</summary>
    public static Formula SizeOf(LoadModel load, Formula length) =>
        load is SpreadLoad spread ? Magnitude(spread.Intensity, length) * length : ((PointLoad)load).Components()[^1].Size;

    /// <summary>The factor of a function that is left when its shape in x/L is taken out.</summary>
    private static Formula Magnitude(Formula function, Formula length)
    {
        var scaled = Substitution.At(function, Formula.X * length);
        return scaled.Factor * Formula.Of(PowersOfX.Content(scaled.Numerator)) / Formula.Of(PowersOfX.Content(scaled.Denominator));
    }
}
