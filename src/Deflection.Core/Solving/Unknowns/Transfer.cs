namespace Deflection.Core.Solving;

/// <summary>
/// Carries a state across a segment. The parts are worked out when first needed, since at a pointed tip those never needed may
/// diverge.
/// </summary>
internal sealed class Transfer
{
    private readonly Formula[]?[] ofUnit = new Formula[]?[Fields.Count];
    private readonly Segment segment;
    private readonly Flexibility flexibility;
    private readonly Formula length;
    private readonly AtomMask? mask;
    private readonly bool endsInAPoint;
    private readonly Field? skipped;
    private FieldValues? ofLoads;

    /// <param name="segment">The segment.</param>
    /// <param name="isRigid">Whether to skip the displacements, because nothing depends on them.</param>
    /// <param name="mask">Hides the roots and exponentials in what is worked out.</param>
    /// <param name="isLast">
    /// Whether nothing follows, so that the slope at a pointed tip is not needed. Its parts may diverge where it does not.
    /// </param>
    public Transfer(Segment segment, bool isRigid = false, AtomMask? mask = null, bool isLast = false)
    {
        this.mask = mask;
        this.segment = segment;
        flexibility = isRigid ? Flexibility.Rigid : segment.Flexibility;
        length = segment.To - segment.From;
        endsInAPoint = segment.EndsWithoutMoment && ShapeChecks.Vanishes(flexibility.Bending.Denominator, segment.To);
        skipped = endsInAPoint && isLast ? Field.Slope : null;
    }

    /// <summary>
    /// The state at the right end, with a multiple of the loads inside. Each of them acts on its own, so they need no order.
    /// </summary>
    public FieldValues Carry(in FieldValues start, Formula loadFactor)
    {
        var end = FieldValues.Zero;
        var loads = loadFactor.IsZero ? FieldValues.Zero : ofLoads ??= Sum(0, segment.Events.Count);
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

    private Formula[] OfUnit(Field field) => ofUnit[(int)field] ??= [.. Cross(FieldValues.Of(field, Formula.One), null)];

    private FieldValues Sum(int from, int to)
    {
        if (to - from < 2)
        {
            return to > from && segment.Events[from].Edge != LoadEdge.Closes
                ? Cross(FieldValues.Zero, segment.Events[from])
                : FieldValues.Zero;
        }

        var sum = Sum(from, (from + to) / 2);
        sum.Add(Sum((from + to) / 2, to), Formula.One);
        return sum;
    }

    // Where EI and the whole moment both end at zero, leaving out each part's share of that moment changes no total and keeps
    // each part finite.
    private FieldValues Cross(FieldValues start, LoadEvent? load)
    {
        var endMoment = endsInAPoint ? Cross(start, load, Flexibility.Rigid)[(int)Field.Moment] : Formula.Zero;
        start[(int)Field.Moment] -= endMoment;
        var end = Cross(start, load, flexibility);
        end[(int)Field.Moment] += endMoment;
        for (var i = 0; i < Fields.Count && mask is not null; i++)
        {
            end[i] = mask.Hide(end[i]);
        }

        return end;
    }

    private FieldValues Cross(FieldValues state, LoadEvent? load, Flexibility through)
    {
        StepBudget.Spend(1);
        if (load is null)
        {
            return new Response(state, Loading.None(segment.From), through).At(segment.To, length, skipped);
        }

        var at = load.At;
        state = endsInAPoint ? new Response(state, Loading.None(segment.From), through).At(at) : state;
        if (load.Load is SpreadLoad spread)
        {
            // It is followed only to its own end, past which its formula may not be defined.
            state = new Response(state, Loading.None(at).With(spread.Field, LocalFunction.Of(spread.Intensity, at)), through).At(
                load.Until!, skipped: load.Until!.Equals(segment.To) ? skipped : null);
            at = load.Until!;
        }
        else
        {
            state[(int)load.Load.Field] += ((PointLoad)load.Load).Jump(segment.Flexibility.Reference);
        }

        return at.Equals(segment.To) ? state : new Response(state, Loading.None(at), through).At(segment.To, skipped: skipped);
    }
}
