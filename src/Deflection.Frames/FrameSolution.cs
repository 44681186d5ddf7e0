namespace Deflection.Frames;

/// <summary>A solved frame. It is immutable, and safe to share between threads.</summary>
public sealed class FrameSolution
{
    internal FrameSolution(SolvedBeam standIn) => Solved = SolvedFrame.Of(standIn);

    /// <summary>The frame that was solved.</summary>
    public Frame Frame => new(StandIn.Ordered.Given);

    /// <summary>One reaction for each support, in the order in which they were added.</summary>
    public IReadOnlyList<FrameReaction<Answer>> Reactions =>
        field ??= [.. Solved.Frame.Model.Supports.Select(support => ReactionAt(support.At))];

    /// <summary>The value that was found for each unknown, by its name.</summary>
    public IReadOnlyDictionary<string, Answer> Unknowns => new Solution(StandIn).Unknowns;

    /// <summary>The inequalities under which the results hold, beyond that sizes are positive.</summary>
    public IReadOnlyList<string> Assumptions => new Solution(StandIn).Assumptions;

    /// <summary>
    /// Whether the results are exact. Those of a large frame, or of one with many different roots in its lengths, are rounded.
    /// </summary>
    public bool IsExact => Solved.IsExact;

    /// <summary>The reasons to take care with these results; usually none. Those that rest on numbers need the frame's values.</summary>
    public IReadOnlyList<BeamWarning> Warnings => field ??=
    [
        .. DescriptionWarnings.OfStanding(StandIn.Ordered.Given),
        .. (HasValues ? Evaluate().Warnings : []).Where(warning => warning.Kind == WarningKind.LargeSlope),
    ];

    internal SolvedFrame Solved { get; }

    internal SolvedBeam StandIn => Solved.StandIn;

    /// <summary>The frame that reports show: one without formulas is taken at its own values.</summary>
    internal SolvedFrame Shown => Solved.IsExact ? Solved : Solved.AtOwnValues;

    internal FoundUnknowns? Finding { get; init; }

    internal bool HasValues => StandIn.Model.HasValuesFor([]);

    private NumericFrameSolution OwnNumbers => field ??= new(Solved.AtOwnValues);

    /// <summary>The reaction of the support at a point.</summary>
    /// <exception cref="InvalidBeamException">There is no such support.</exception>
    public FrameReaction<Answer> ReactionAt(string point) =>
        new(point, At("reactionHorizontal", point), At("reaction", point), At("reactionMoment", point));

    /// <summary>How far a point moves.</summary>
    public FrameDisplacement<Answer> DisplacementAt(string point) => new(At("displacementX", point), At("displacementY", point));

    /// <summary>How far a point turns, counter-clockwise.</summary>
    /// <exception cref="InvalidBeamException">All members are hinged there.</exception>
    public Answer RotationAt(string point) => At("rotation", point);

    /// <summary>A member as a beam that starts on the left, with a beam's signs. Its supports stand for the rest of the frame.</summary>
    /// <exception cref="InvalidBeamException">There is no such member.</exception>
    public Solution Member(string name) => new(Solved.Member(Solved.Frame.Shape.MemberNamed(name, new("member"))));

    /// <summary>The strain energy of the members and the springs, or one kind of it.</summary>
    public Answer StrainEnergy(EnergyKind kind = EnergyKind.Total, CancellationToken cancellationToken = default) =>
        Cancellation.Run(() => Answer.ToLabel(StandIn, FrameQuantities.Energy(Solution.QuantityOf(kind))), cancellationToken);

    /// <summary>The result that a label names, such as <c>H_A</c>, <c>δ_C</c>, <c>M_BC</c> or <c>M_BC(L/2)</c>.</summary>
    /// <exception cref="FormulaException">It is no label of this frame.</exception>
    public Answer Ask(string label, CancellationToken cancellationToken = default) =>
        new Solution(BeamFor(label)).Ask(label, cancellationToken);

    /// <summary>Marks a student's working: one result in each line, whose label says what it is.</summary>
    public CheckedCalculation Mark(string working, MarkingPolicy? policy = null, CancellationToken cancellationToken = default) =>
        Cancellation.Run(
        () => new CheckedCalculation(StandIn, Working.Claims(working).Select(claim => claim with { Beam = BeamFor(claim.Text) }),
            policy ?? MarkingPolicy.Default),
        cancellationToken);

    /// <summary>How a labelled line is plainly read, for a preview.</summary>
    public ClaimReading Read(string line, MarkingPolicy? policy = null) => new Solution(BeamFor(line)).Read(line, policy);

    /// <summary>The frame in doubles, at its own values and at these.</summary>
    /// <exception cref="InvalidValueException">A value is missing, unknown or not allowed.</exception>
    public NumericFrameSolution Evaluate(params (string Symbol, double Value)[] values) =>
        values.Length == 0 ? OwnNumbers : new(Solved.At(GivenValues.Of(values)));

    /// <summary>Replaces some symbols by numbers or formulas, which gives another exact solution.</summary>
    public FrameSolution Substitute(params (string Symbol, Expr Value)[] values) => new(StandIn.Substitute(Expr.ValuesOf(values)));

    /// <summary>The reactions, and any warnings.</summary>
    public override string ToString() => string.Join('\n', Reactions
        .Select(each => $"reaction at {each.At}: horizontal {each.Horizontal}, vertical {each.Vertical}, moment {each.Moment}")
        .Concat<object>(Warnings));

    /// <summary>The beam that a labelled line is judged on: a member for one of its curves, and else the stand-in.</summary>
    internal SolvedBeam BeamFor(string line) =>
        MemberLabels.MemberIn(line ?? throw new ArgumentNullException(nameof(line)), StandIn) is { } name
        && Solved.Frame.Model.Members.FindIndex(member => member.Name == name) is >= 0 and var index
            ? Solved.Member(index)
            : StandIn;

    internal Answer At(string key, string point) => Answer.ToLabel(StandIn, FrameQuantities.At(key, point));
}
