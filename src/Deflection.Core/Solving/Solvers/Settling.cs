namespace Deflection.Core.Solving;

/// <summary>Turns a beam with contact, a dropped weight or an initial bow into the plain beam that it comes to.</summary>
internal static class Settling
{
    public static bool IsNeeded(BeamModel model) =>
        model.Imperfection is not null || model.HasContact || model.HasImpact
        || (model.IsNonlinear && (model.HasThermalStrain || model.Bending.HasRigidPart));

    public static SolvedBeam Solve(OrderedBeam posed)
    {
        RequireFittingTheory(posed.Model);

        // A gap or a height that the plain beam no longer holds as such is still positive.
        var model = posed.Model.KeepingSymbols();
        var positive = model.Slots().Where(entry => entry.Slot is { Kind: SlotKind.Stiffness, Dimension.Force: 0 })
            .SelectMany(entry => entry.Formula.Symbols).Distinct().ToList();
        model = positive.Count > 0 ? model.Assuming([.. positive.Select(Formula.Of)]) : model;
        if (model.HasContact)
        {
            return Contact.Solve(posed, model);
        }

        var settled = new Settled(posed);
        (model, settled) = model.HasImpact ? Impact.AtPeak(model, settled) : (model, settled);
        var ofBow = model.IsBeamColumn && model.Imperfection is not null ? InitialBow.EquivalentLoads(posed) : [];
        return BeamSolver.SolvePlain(new(model with { Imperfection = null, Loads = model.Loads.AddRange(ofBow) }, settled));
    }

    /// <summary>The beam settled afresh, where other values could settle it otherwise; else the beam itself.</summary>
    public static SolvedBeam SettledFor(this SolvedBeam beam, IReadOnlyDictionary<Symbol, Formula> values)
    {
        beam.Model.RequireFoundFor(values);
        if (beam.Ordered.Settled is not { RestsOnValues: true })
        {
            return beam;
        }

        var given = beam.Ordered.Given;
        var known = given.KnownSymbols();
        var changed = values.Where(value => known.Contains(value.Key) && !value.Value.Equals(given.Values.GetValueOrDefault(value.Key)));
        return changed.Any() ? BeamSolver.Solve(given with { Values = given.Values.SetItems(changed) }) : beam;
    }

    private static void RequireFittingTheory(BeamModel model)
    {
        var (place, fault) = model switch
        {
            { IsTensionless: true, Foundation.IsGiven: false } => ("tensionless", "the beam has no foundation"),
            { Imperfection: not null, Theory: not Theory.SecondOrder } =>
                ("imperfection", "an initial bow acts through the axial force, which needs \"theory\": \"second-order\""),
            { IsNonlinear: true } =>
                ("theory", "large deflections take no one-way support, dropped weight, thermal strain or rigid part"),
            { HasContact: true, IsBeamColumn: true } =>
                ("theory", "a beam-column that can leave a support may rest in several ways. Use first-order theory"),
            { HasContact: true, HasImpact: true } =>
                ("loads", "the impact factor rests on a linear beam, so it does not hold where a support or the foundation can let go"),
            _ => (null, null),
        };
        if (place is not null)
        {
            throw new InvalidBeamException(place, $"{fault}.");
        }
    }
}
