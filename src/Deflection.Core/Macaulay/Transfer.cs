namespace Deflection.Core;

/// <summary>Carries a state across a segment. The parts are worked out when first needed, since at a pointed tip those never needed may diverge.</summary>
internal sealed class Transfer
{
    private readonly State?[] ofUnit = new State?[Fields.Count];
    private readonly Segment segment;
    private readonly Section section;
    private readonly Formula length;
    private State? ofLoads;

    public Transfer(Segment segment, Section section) => (this.segment, this.section, length) = (segment, section, segment.To - segment.From);

    /// <summary>The state at the right end that the loads inside cause, each on its own and so in any order.</summary>
    public State OfLoads => ofLoads ??= Sum(0, segment.Events.Count);

    public State Carry(in State start)
    {
        var end = State.Zero;
        for (var i = 0; i < Fields.Count; i++)
        {
            if (!start[i].IsZero)
            {
                end.Add(ofUnit[i] ??= new Response(State.Of((Field)i, Formula.One), Loading.None(segment.From), section).At(segment.To, length), start[i]);
            }
        }

        return end;
    }

    private State Sum(int from, int to)
    {
        if (to - from < 2)
        {
            return to > from ? Of(segment.Events[from]) : State.Zero;
        }

        var sum = Sum(from, (from + to) / 2);
        sum.Add(Sum((from + to) / 2, to), Formula.One);
        return sum;
    }

    private State Of(LoadEvent change)
    {
        Work.Spend(1);
        if (change.Edge == LoadEdge.Closes)
        {
            return State.Zero;
        }

        // A distributed load is followed only to its own end, past which its formula may not be defined.
        var (at, state) = change.Load is PointLoad point
            ? (change.At, State.Of(point.Field, point.Jump(segment.Section.Reference)))
            : (change.Until!, new Response(State.Zero, Loading.None(change.At).With(change.Load.Field, LocalFunction.Of(((SpreadLoad)change.Load).Intensity, change.At)), section).At(change.Until!));
        return at.Equals(segment.To) ? state : new Response(state, Loading.None(at), section).At(segment.To);
    }
}
