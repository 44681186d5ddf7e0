namespace Deflection.Core.Solving;

/// <summary>The first-order axial forces of a beam, found on a bar that is clamped wherever the beam has a support.</summary>
internal sealed class AxialProblem(OrderedBeam ordered)
{
    public SolvedBeam Bar => field ??= SolveBar();

    public AxialForces Forces =>
        field ??= new(Bar.Regions.ToDictionary(region => region.From, region => Bar.FormulaOf(region, Field.AxialForce)), Formula.One);

    /// <summary>The axial force that bends the beam just right of a place; zero unless it is a beam-column.</summary>
    public Formula BendingForceAfter(Formula place) =>
        ordered.Model.IsBeamColumn ? Bar.ValueAt(Field.AxialForce, place, Side.Right, ordered.Assumptions) : Formula.Zero;

    private SolvedBeam SolveBar()
    {
        static SupportModel Clamped(SupportModel support) =>
            new(SupportKind.Fixed, support.At) { HoldsAxis = support.FixesAxially, AxialStiffness = support.AxialStiffness };

        var model = ordered.Model;
        var loads = model.Loads.SelectMany(load => load is PointLoad point ? point.Components() : new[] { load });
        var orders = ordered.Assumptions.Facts.Concat(ordered.Assumptions.Positive.Select(symbol => Polynomial.Of(symbol)));
        return BeamSolver.Solve(new(model.Length)
        {
            Bending = RigidityModel.OfBending with { Whole = 1 },
            Axial = model.Axial,
            Supports = model.Supports.ConvertAll(Clamped),
            Loads = [.. loads.Where(load => load.IsAxial)],
            Assumed = [new([.. orders.Select(Formula.Of)])],
        });
    }
}
