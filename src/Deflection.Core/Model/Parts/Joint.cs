namespace Deflection;

/// <summary>What a joint frees.</summary>
public enum JointKind
{
    /// <summary>The slope may jump, and no moment passes.</summary>
    Hinge,

    /// <summary>The deflection may jump, and no shear passes.</summary>
    Slide,
}

/// <summary>A joint within a beam.</summary>
/// <param name="Kind">What it frees.</param>
/// <param name="At">Its position.</param>
public sealed record Joint(JointKind Kind, Expr At) : BeamPart
{
    /// <summary>What it passes after all: moment per radian of kink, or force per length of slip.</summary>
    public Expr? Stiffness { get; init; }

    /// <summary>The joint in words, such as <c>hinge at a</c>.</summary>
    public override string ToString() => $"{ToModel().Name} at {At}{(Stiffness is null ? "" : $", stiffness {Stiffness}")}";

    internal static Joint Of(JointModel joint) =>
        new(joint.IsHinge ? JointKind.Hinge : JointKind.Slide, new(joint.At)) { Stiffness = Optional(joint.Stiffness), Note = joint.Note };

    internal override BeamModel AddedTo(BeamModel model) => model with { Joints = model.Joints.Add(ToModel()) };

    internal override BeamModel? Replaced(BeamModel model, BeamPart? replacement) =>
        Replaced(model.Joints, Of, ((Joint?)replacement)?.ToModel()) is { } joints ? model with { Joints = joints } : null;

    private JointModel ToModel() => new(Defined(Kind) == JointKind.Hinge, Expr.Of(At), Stiffness?.Formula, Note);
}
