namespace Deflection.Core.Analyses;

/// <summary>
/// A beam in units of its length, its rigidity and its first load. Where that leaves no symbol, one solve in numbers serves for all values.
/// </summary>
internal sealed class ScaledBeam
{
    private readonly Formula ofStiffness;

    /// <param name="model">The beam, with its sections put in.</param>
    /// <param name="rigidity">Its reference rigidity.</param>
    /// <param name="force">A positive force that its loads are proportional to.</param>
    public ScaledBeam(BeamModel model, Formula rigidity, Formula force)
    {
        Length = model.Length;
        Force = force;
        ofStiffness = rigidity / Length.Pow(2);

        // Only the ratios of the axial stiffnesses decide how the supports share the loads.
        var ofAxis = model.Stretches ? Magnitude(model.Axial.Values.First(), Length) : ofStiffness;
        Formula Scaled(FormulaSlot slot, Formula formula)
        {
            var isAxial = slot.Place is { Name: "axialRigidity" } or { Key: "axialStiffness" };
            var unit = slot.Place.Key == "strain" ? force / ofAxis
                : slot.IsSizeOfLoad ? UnitOf(slot.Dimension)
                : (isAxial ? ofAxis : ofStiffness).Pow(slot.Dimension.Force) * Length.Pow(slot.Dimension.Length);
            return Substitution.At(formula, Formula.X * Length) / unit;
        }

        Model = (model with { Sections = [] }).Map(Scaled) with
        {
            Assumed = [],
            Marks = [],
            Values = model.Values.Clear(),
            Unknowns = UnknownsModel.None,
        };
    }

    public BeamModel Model { get; }

    public Formula Length { get; }

    /// <summary>What a force of the scaled beam is multiplied by.</summary>
    public Formula Force { get; }

    /// <summary>What a critical factor of the scaled beam is multiplied by.</summary>
    public Formula FactorUnit => ofStiffness / Force;

    public bool IsInNumbers => Model.Symbols().Count == 0;

    public SolvedBeam Beam => field ??= BeamSolver.Solve(Model);

    public CriticalLoads CriticalLoads => field ??= new(Beam);

    /// <summary>For each load that is no imposed movement and not zero, a force that it is proportional to.</summary>
    public static IEnumerable<Formula> ForcesOf(BeamModel model) =>
        from entry in model.Slots()
        let isStrain = entry.Slot.Place.Key == "strain"
        where (isStrain || entry.Slot is { IsSizeOfLoad: true, Dimension.Force: 1 }) && !entry.Formula.IsZero
        select Magnitude(entry.Formula * (isStrain ? model.Axial.Values.First() : 1), model.Length) / model.Length.Pow(
            entry.Slot.Dimension.Length);

    /// <summary>What a load or an effect of the scaled beam is multiplied by. That of a movement holds in first order only.</summary>
    public Formula UnitOf(Dimension dimension) => (dimension.Force == 1 ? Force : 1 / FactorUnit) * Length.Pow(dimension.Length);

    /// <summary>The factor of a function that is left when its shape in x/L is taken out.</summary>
    public static Formula Magnitude(Formula function, Formula length)
    {
        var scaled = Substitution.At(function, Formula.X * length);
        return scaled.Factor * Formula.Of(PowersOfX.Content(scaled.Numerator)) / Formula.Of(PowersOfX.Content(scaled.Denominator));
    }
}
