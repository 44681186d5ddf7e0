namespace Deflection.Core.Solving;

/// <summary>Counts the critical loads that lie below the axial forces of a beam, or the frequencies below that of its inertia.</summary>
internal sealed class ModeCounter(FloatingProblem problem) : FloatingWalk(problem, isAxial: false, new(FitError, IsChecked: true))
{
    private const int Count = 4;
    private const double FitError = 1e-19;
    private const double ShortestStretch = 1e-7;
    private const int MostStretches = 140_000;

    private PivotCounter Pivots => field ??= new(freedoms: 2, shortest: ShortestStretch * ValueOf(Ordered.Model.Length).High);

    protected override bool IsLoaded => false;

    /// <summary>The count needs a stiffness for each stretch, so a rigid one gives by far less than a double can show.</summary>
    public static OrderedBeam Countable(OrderedBeam beam) => !beam.Model.Bending.HasRigidPart ? beam : beam.With(segment =>
        segment.Flexibility.Bending.IsZero ? segment.Flexibility with { Bending = ((Rational)10).Pow(-16) } : segment.Flexibility);

    /// <summary>Null where the beam cannot be cut into stretches.</summary>
    public EigenvalueCount? Run()
    {
        foreach (var step in Ordered.Steps)
        {
            switch (step)
            {
                case Segment segment when !(IsUniform(segment) ? CrossUniform(segment) : Cross(segment)):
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

    private bool IsUniform(Segment segment) => segment is { Events.Count: 0, Flexibility.VariesWithX: false }
        && !segment.Flexibility.Foundation.DependsOn(Symbol.X) && !AxialForceFrom(segment.From).DependsOn(Symbol.X);

    private bool CrossUniform(Segment segment)
    {
        var (reference, bending, shear, _) = segment.Flexibility;
        var force = AxialForceFrom(segment.From);
        var stretch = new UniformStretch(ValueOf(bending), ValueOf(shear), force.IsZero ? 0 : ValueOf(force) / ValueOf(reference),
            ValueOf(segment.Flexibility.Foundation));
        var length = ValueOf(segment.To) - ValueOf(segment.From);
        var parts = stretch.PartsOf(length.High);
        if (!(parts <= MostStretches))
        {
            return false;
        }

        StepBudget.Spend((long)parts);
        var transfer = stretch.Transfer(length / parts);
        for (var part = 0; part < parts; part++)
        {
            Pivots.Cross(transfer, length.High / parts);
        }

        return true;
    }
}
