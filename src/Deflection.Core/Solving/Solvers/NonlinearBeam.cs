namespace Deflection.Core.Solving;

/// <summary>A beam under a theory of large deflections. It is solved in numbers, and has formulas only where it bends into arcs.</summary>
internal sealed class NonlinearBeam : CoupledBeam
{
    public NonlinearBeam(OrderedBeam ordered)
        : base(ordered)
    {
        RequireAxisHeld();
        RequireHeld();
    }

    protected override ExactSolution SolveExactly() => CircularArcs.Solve(Ordered);

    protected override RoundedBeam SolveInNumbers(SolvedBeam valued) => PathFollower.Solve(valued.Ordered);

    protected override IReadOnlyList<RegionResponse> FindRegions() => ((ArcSolution)Exact).Arcs;

    protected override BracketSum FindBrackets(Field field) => Bounded(() => Divided(BracketsOfRegions(field)));

    private void RequireAxisHeld()
    {
        if (!Ordered.Unknowns.Any(unknown => unknown.Field == Field.AxialForce))
        {
            throw new UnstableBeamException(
                0,
                Model.Length,
                $"its axis is not held, which {Model.Theory.Word()}-deflection theory needs",
                "A pin, a fixed or a guided support, or an axial spring, would hold it");
        }

        if (!Model.Stretches && Model.Supports.Count(support => support.FixesAxially) > 1)
        {
            throw new InvalidBeamException(
                "supports",
                "the axis is held at more than one place and does not stretch, so the beam cannot deflect. "
                + "Hold it at one place, with rollers elsewhere, or give an axialRigidity.");
        }
    }
}
