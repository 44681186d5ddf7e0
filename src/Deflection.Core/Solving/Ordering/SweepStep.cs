namespace Deflection.Core.Solving;

/// <summary>One thing that is met on the way from the left end of the beam to the right.</summary>
internal abstract record SweepStep;

/// <summary>A load acts at a support, a joint, a change of section or an end.</summary>
internal sealed record StationLoad(PointLoad Load) : SweepStep;

/// <summary>A field jumps by an unknown amount: a reaction, the opening of a joint, or a constant of integration.</summary>
/// <param name="Index">Its number, in order of appearance.</param>
/// <param name="Field">What jumps.</param>
/// <param name="At">Where.</param>
/// <param name="Owner">The support or joint; null for a constant of integration.</param>
internal sealed record Unknown(int Index, Field Field, Formula At, object? Owner) : SweepStep
{
    private static readonly Formula MinusOne = -1;

    /// <summary>The jump per unit: a counter-clockwise moment and a force to the right lower their fields.</summary>
    public Formula Unit => Field is Field.Moment or Field.AxialForce ? MinusOne : Formula.One;
}

/// <summary>Field + Compliance × Spring = Target, with what has been met so far.</summary>
/// <param name="Field">What is prescribed.</param>
/// <param name="At">Where.</param>
/// <param name="Target">Its value.</param>
/// <param name="Owner">The support or joint; null for equilibrium past the right end.</param>
/// <param name="Spring">The reaction of a spring, or the opening of an elastic joint.</param>
/// <param name="Compliance">What the field falls short of its target per unit of that.</param>
internal sealed record Condition(
    Field Field, Formula At, Formula Target, object? Owner, Unknown? Spring = null, Formula? Compliance = null) : SweepStep
{
    /// <summary>Whether it is one of statics, which holds no displacement.</summary>
    public bool IsStatic => Spring is null && Owner is not SupportModel;
}

internal enum LoadEdge
{
    Point,
    Opens,
    Closes,
}

/// <summary>A place in a segment at which the loading changes. A distributed load is cut off at the segment's ends.</summary>
/// <param name="At">Where.</param>
/// <param name="Load">The load.</param>
/// <param name="Edge">What happens to it.</param>
/// <param name="IsCut">Whether the load really goes on past this place.</param>
/// <param name="Until">Where an opening load closes again in this segment.</param>
internal sealed record LoadEvent(Formula At, LoadModel Load, LoadEdge Edge, bool IsCut = false, Formula? Until = null);

/// <summary>The stretch between two neighbouring supports, joints, changes of section or ends.</summary>
/// <param name="From">The left end.</param>
/// <param name="To">The right end.</param>
/// <param name="Flexibility">Its flexibility.</param>
/// <param name="Events">From left to right, unless there is an <paramref name="Unordered"/> pair.</param>
/// <param name="Unordered">Two positions inside whose order is not known.</param>
/// <param name="EndsWithoutMoment">Whether the moment is known to be zero at the right end.</param>
internal sealed record Segment(
    Formula From,
    Formula To,
    Flexibility Flexibility,
    IReadOnlyList<LoadEvent> Events,
    (Formula, Formula)? Unordered,
    bool EndsWithoutMoment) : SweepStep;
