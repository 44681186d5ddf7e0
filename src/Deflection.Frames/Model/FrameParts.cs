using System.Collections.Immutable;

namespace Deflection.Frames;

internal sealed record FramePoint(string Name, Formula X, Formula Y);

/// <summary>A straight member. A rigidity that is not given is the frame's.</summary>
internal sealed record MemberModel(string Name, string From, string To)
{
    /// <summary>Stands for a member's length in its loads and parts, until that is known.</summary>
    public static readonly Formula End = Formula.Of(Symbol.Hidden("end"));

    public static readonly Formula Middle = End / 2;

    public static readonly RigidityModel OfAxis = RigidityModel.OfAxis with { MayBeRigid = true };

    public RigidityModel Bending { get; init; } = RigidityModel.OfBending;

    public RigidityModel Axial { get; init; } = OfAxis;

    public ImmutableList<SectionModel> Sections { get; init; } = [];

    /// <summary>The names of the ends at which it is hinged.</summary>
    public ImmutableList<string> Hinged { get; init; } = [];

    public bool IsBar { get; init; }

    public string? Note { get; init; }

    public static bool IsPartOfLength(Formula place) => place.Equals(End) || place.Equals(Middle);
}

/// <summary>
/// A beam's support at a point of a frame. What holds a beam's deflection holds y, or else the direction at an angle to x.
/// </summary>
internal sealed record FrameSupport(string At, SupportModel Options, Formula? Angle = null);

/// <summary>A beam's load on a member, or a force or a couple at a point.</summary>
internal sealed record FrameLoad(LoadModel Load)
{
    public string? Point { get; init; }

    public string? Member { get; init; }

    public LoadDirection? Direction { get; init; }

    /// <summary>Whether it is per length as seen from its direction.</summary>
    public bool IsProjected { get; init; }

    /// <summary>Whether it is a force that may be given a direction.</summary>
    public bool TakesDirection =>
        Load is PointLoad { Field: Field.Shear, Angle: null } or SpreadLoad { Field: Field.Shear, IsSelfWeight: false };

    /// <summary>The unit vector of a direction that does not depend on a member.</summary>
    public static (int X, int Y) VectorOf(LoadDirection? direction) => direction switch
    {
        LoadDirection.Up => (0, 1),
        LoadDirection.Left => (-1, 0),
        LoadDirection.Right => (1, 0),
        _ => (0, -1),
    };
}
