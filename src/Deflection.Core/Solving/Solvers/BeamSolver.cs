namespace Deflection.Core.Solving;

/// <summary>Checks and orders a beam, and picks the solver that serves its theory. Nothing else makes that choice.</summary>
internal static class BeamSolver
{
    public static SolvedBeam Solve(BeamModel model)
    {
        var ordered = new OrderedBeam(SamePlaces.Merge(model));
        return model.MayMove ? new MacaulayBeam(ordered, null) : Settling.IsNeeded(ordered.Model) ? Settling.Solve(ordered)
            : SolvePlain(ordered);
    }

    /// <summary>Takes a beam that has nothing left to settle.</summary>
    public static SolvedBeam SolvePlain(OrderedBeam ordered) => ordered.Model switch
    {
        { IsNonlinear: true } => new NonlinearBeam(ordered),
        { IsCoupled: true } => new WaveBeam(ordered),
        _ => MacaulayBeam.Solve(ordered),
    };
}
