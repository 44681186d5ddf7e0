namespace Deflection.Frames;

/// <summary>A solved frame at particular values, in doubles.</summary>
public sealed class NumericFrameSolution
{
    private readonly NumericSolution?[] members;

    internal NumericFrameSolution(SolvedFrame frame)
    {
        Solved = frame;
        members = new NumericSolution?[frame.Frame.Members.Length];
    }

    /// <summary>One reaction for each support, in the order in which they were added.</summary>
    public IReadOnlyList<FrameReaction<double>> Reactions =>
        field ??= [.. Solved.Frame.Model.Supports.Select(support => ReactionAt(support.At))];

    /// <summary>The reasons to take care with these numbers; usually none.</summary>
    public IReadOnlyList<BeamWarning> Warnings => field ??=
    [
        .. DescriptionWarnings.OfStanding(Solved.StandIn.Ordered.Given),
        .. NumberWarnings.Of(liftsOff: false, Enumerable.Range(0, members.Length).Select(index => this[index].CheckSlope())
            .MaxBy(check => Math.Abs(check.LargestSlope.Value)))
            .Select(warning => new BeamWarning(warning.Kind, "A member turns too far for first-order theory, by which a frame is solved.")),
    ];

    internal SolvedFrame Solved { get; }

    internal NumericSolution this[int member] => members[member] ??= Solved.NumbersOf(member);

    /// <summary>The reaction of the support at a point.</summary>
    /// <exception cref="InvalidBeamException">There is no such support.</exception>
    public FrameReaction<double> ReactionAt(string point) =>
        new(point, At("reactionHorizontal", point), At("reaction", point), At("reactionMoment", point));

    /// <summary>How far a point moves.</summary>
    public FrameDisplacement<double> DisplacementAt(string point) => new(At("displacementX", point), At("displacementY", point));

    /// <summary>How far a point turns, counter-clockwise.</summary>
    /// <exception cref="InvalidBeamException">All members are hinged there.</exception>
    public double RotationAt(string point) => At("rotation", point);

    /// <summary>The curves of a member, as those of a beam that starts on the left.</summary>
    public NumericSolution Member(string name) => this[Solved.Frame.Shape.MemberNamed(name, new("member"))];

    /// <summary>The reactions, and any warnings.</summary>
    public override string ToString() => string.Join('\n', Reactions.Select(each => FormattableString.Invariant(
        $"reaction at {each.At}: horizontal {each.Horizontal:G6}, vertical {each.Vertical:G6}, moment {each.Moment:G6}"))
            .Concat<object>(Warnings));

    internal double At(string key, string point) => Solved.NumberOf(FrameQuantities.FormOf(Solved, key, point));
}
