namespace Deflection.Core.Solving;

/// <summary>Counts the critical loads of a beam-column that lie below its axial forces.</summary>
internal sealed class ModeCounter(FloatingProblem problem) : FloatingWalk(problem, isAxial: false, new(FitError, IsChecked: true))
{
    private const int Count = 4;
    private const double FitError = 1e-19;
    private const double ShortestStretch = 1e-7;

    private PivotCounter Pivots => field ??= new(freedoms: 2, shortest: ShortestStretch * ValueOf(Ordered.Model.Length).High);

    protected override bool IsLoaded => false;

    /// <summary>Null where the beam cannot be cut into stretches.</summary>
    public EigenvalueCount? Run()
    {
        foreach (var step in Ordered.Steps)
        {
            switch (step)
            {
                case Segment segment when !Cross(segment):
                    return null;
                case Condition { Owner: SupportModel, Field: Field.Deflection or Field.Slope } support:
                    Pivots.Restrain(support.Field, support.Compliance is null ? null : (Ball?)(1 / ValueOf(support.Compliance)));
                    break;
                case Unknown { Owner: JointModel joint }:
                    Pivots.Split(joint.Jumps, ValueOf(joint.Stiffness ?? 0) / ValueOf(Ordered.Reference));
                    break;
            }
        }

        return Pivots.Finish();
    }

    protected override void Jump(PointLoad load)
    {
        // Loads across the beam play no part in its stiffness.
    }

    protected override void Carry(in FloatingStretch stretch)
    {
        Span<Ball> byCause = stackalloc Ball[(Count + 1) * Count];
        FindTransfer(stretch, Count, byCause);
        var transfer = new Ball[Count, Count];
        for (var i = 0; i < Count * Count; i++)
        {
            transfer[i % Count, i / Count] = byCause[i];
        }

        Pivots.Cross(transfer, 2 * stretch.Step.High);
    }
}
