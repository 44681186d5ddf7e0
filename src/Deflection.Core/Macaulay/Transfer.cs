namespace Deflection.Core;

/// <summary>Carries a state across a segment. The parts are worked out when first needed, since at a pointed tip those never needed may diverge.</summary>
internal sealed class Transfer
{
    private readonly Formula[]?[] ofUnit = new Formula[]?[Fields.Count];
    private readonly Segment segment;
    private readonly Section section;
    private readonly Formula length;
    private State? ofLoads;

    public Transfer(Segment segment, Section section) => (this.segment, this.section, length) = (segment, section, segment.To - segment.From);

    /// <summary>The state at the right end, with a multiple of the loads inside. Each of them acts on its own, so they need no order.</summary>
    public State Carry(in State start, Formula loadFactor)
    {
        var (end, loads) = (State.Zero, loadFactor.IsZero ? State.Zero : ofLoads ??= Sum(0, segment.Events.Count));
        Formula[] causes = [.. start, loadFactor], weights = new Formula[causes.Length];
        for (var to = 0; to < Fields.Count; to++)
        {
            for (var from = 0; from < Fields.Count; from++)
            {
                weights[from] = start[from].IsZero ? Formula.Zero : OfUnit((Field)from)[to];
            }

            weights[^1] = loads[to];
            end[to] = Formula.Dot(causes, weights);
        }

        return end;
    }

    private Formula[] OfUnit(Field field) => ofUnit[(int)field] ??= [.. new Response(State.Of(field, Formula.One), Loading.None(segment.From), section).At(segment.To, length)];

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
