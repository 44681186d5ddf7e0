namespace Deflection.Core;

/// <summary>The first-order axial force of a beam in numbers, region by region, and a factor on it.</summary>
internal sealed record AxialForces(SolvedBeam Bar, IReadOnlyDictionary<Formula, Formula> ByStart, Formula Factor)
{
    /// <summary>Solves the axial problem alone, on a beam that is clamped wherever this one has a support.</summary>
    public static AxialForces Of(BeamModel model)
    {
        static SupportModel Clamped(SupportModel support) =>
            new(SupportKind.Fixed, support.At) { HoldsAxis = support.FixesAxially, AxialStiffness = support.AxialStiffness };

        var loads = model.Loads.SelectMany(load => load is PointLoad point ? point.Components() : new[] { load });
        var bar = BeamSolver.Solve(new(model.Length)
        {
            Bending = RigidityModel.OfBending with { Whole = 1 },
            Axial = model.Axial,
            Supports = model.Supports.ConvertAll(Clamped),
            Loads = [.. loads.Where(load => load.IsAxial)],
        });
        var forces = bar.Regions.ToDictionary(region => region.From, region => region.Fields[Field.AxialForce].ToFormula() / bar.Scale);
        return new(bar, forces, Formula.One);
    }

    /// <summary>The force from a place on; null where it goes on as before.</summary>
    public Formula? From(Formula place) => ByStart.TryGetValue(place, out var force) ? force * Factor : null;
}
