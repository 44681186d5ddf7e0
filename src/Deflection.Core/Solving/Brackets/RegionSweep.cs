namespace Deflection.Core.Solving;

/// <summary>A stretch on which each field is one formula. The fields are scaled as <see cref="SolvedBeam.Divisor"/> says.</summary>
internal sealed record RegionResponse(
    Formula From, Formula To, Flexibility Flexibility, Response Fields, FieldValues Start, FieldValues End);

/// <summary>Walks a solved beam from left to right, and gives each region's fields about the region's own left end.</summary>
internal static class RegionSweep
{
    /// <param name="ordered">The beam, whose loads are all in order.</param>
    /// <param name="scaled">The unknowns times the scale.</param>
    /// <param name="scale">What the loads are multiplied by.</param>
    /// <param name="map">Applied to every formula: the identity, or the substitution of numbers.</param>
    /// <param name="compare">Orders mapped positions.</param>
    public static IEnumerable<RegionResponse> Run(
        OrderedBeam ordered, Formula[] scaled, Formula scale, Func<Formula, Formula> map, Func<Formula, Formula, int?> compare)
    {
        var state = FieldValues.Zero;
        scale = map(scale);
        foreach (var step in ordered.Steps)
        {
            Jump(ref state, step, ordered, scaled, scale, map);
            if (step is Segment segment)
            {
                var flexibility = segment.Flexibility.Map(map);
                var loading = Loading.None(map(segment.From));
                foreach (var (at, change) in Changes(segment, map, compare, ordered.Assumptions.Wording))
                {
                    StepBudget.Spend(1);
                    if (compare(loading.Origin, at) != 0)
                    {
                        var response = new Response(state, loading, flexibility);
                        var region = new RegionResponse(loading.Origin, at, flexibility, response, state, response.At(at));
                        state = region.End;
                        loading = loading.About(at);
                        yield return region;
                    }

                    if (change?.Load is PointLoad point)
                    {
                        state[(int)point.Field] += map(ordered.JumpOf(point)) * scale;
                    }
                    else if (change?.Load is SpreadLoad spread && change is not { Edge: LoadEdge.Closes, IsCut: true }
                        && !map(spread.To - spread.From).IsZero)
                    {
                        loading = loading.With(
                            spread.Field, LocalFunction.Of(map(spread.Intensity), at) * (change.Edge == LoadEdge.Opens ? scale : -scale));
                    }
                }
            }
        }
    }

    /// <summary>Adds what a reaction, a joint or a load at a station makes the state jump by. The scale is mapped already.</summary>
    public static void Jump(
        ref FieldValues state, SweepStep step, OrderedBeam ordered, Formula[] scaled, Formula scale, Func<Formula, Formula> map)
    {
        if (step is Unknown unknown)
        {
            state[(int)unknown.Field] += unknown.Unit * map(scaled[unknown.Index]);
        }
        else if (step is StationLoad jump)
        {
            state[(int)jump.Load.Field] += map(ordered.JumpOf(jump.Load)) * scale;
        }
    }

    private static List<(Formula At, LoadEvent? Change)> Changes(
        Segment segment, Func<Formula, Formula> map, Func<Formula, Formula, int?> compare, IWording wording)
    {
        var changes = new List<(Formula At, LoadEvent? Change)>(segment.Events.Count + 1);
        changes.AddRange(segment.Events.Select(change => (map(change.At), (LoadEvent?)change)));
        changes.Add((map(segment.To), null));
        return segment.Unordered is not null && PositionOrder.Sort(changes, change => change.At, compare) is var (first, second)
            ? throw new UndecidedOrderException(first, second, wording)
            : changes;
    }
}
