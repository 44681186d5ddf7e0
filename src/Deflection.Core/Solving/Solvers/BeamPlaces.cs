namespace Deflection.Core.Solving;

/// <summary>Finds places and intervals among the regions of a solved beam, and the values there.</summary>
internal static class BeamPlaces
{
    /// <summary>
    /// The value at a place that <paramref name="known"/> puts on the beam; at a jump, on the right unless a side is named.
    /// </summary>
    public static Formula ValueAt(this SolvedBeam beam, Field field, Formula x, Side? side, Assumptions known)
    {
        var fromLeft = !x.IsZero && (side == Side.Left || known.Compare(x, beam.Model.Length) == 0);
        if (field.IsStress())
        {
            var segment = beam.Ordered.Segments.Last(segment => HasPassed(x, segment.From, fromLeft, known));
            var parts = Stresses.Of(field, segment.Flexibility.Section, known);
            return Formula.Sum(parts.Select(part => beam.ValueAt(part.Field, x, side, known) * Substitution.At(part.Factor, x)));
        }

        if (beam.Coupled is { } coupled)
        {
            return beam.Unscaled(coupled.Algebra.At(InWaves(beam, field, x, fromLeft, known), x), field);
        }

        if (field == Field.GroundPressure && !beam.Model.Foundation.IsGiven)
        {
            return Formula.Zero;
        }

        var scaled = beam.Ordered.Unordered is null || beam.Model.IsCoupled
            ? InRegions(beam.Regions, field, x, fromLeft, known)
            : ByTransfer(beam, x, fromLeft, known)[(int)field];
        return scaled / beam.Divisor(field);
    }

    /// <summary>A place without its rounding. Where the values put it at the end, an order taken from them must not put it past.</summary>
    public static Formula PlaceMeantBy(this SolvedBeam beam, Formula asked)
    {
        var x = beam.Places.Nearest(asked);
        var isEnd = beam.Ordered.OrderFromValues.Count > 0 && beam.Assumptions.Compare(x, beam.Model.Length) > 0
            && new Substitution(beam.Model.Values).Apply(x - beam.Model.Length).IsZero;
        return isEnd ? beam.Model.Length : x;
    }

    /// <summary>The regions that lie between two places, cut to them.</summary>
    public static List<(Formula From, Formula To, RegionResponse Region)> Between(
        this SolvedBeam beam, Formula from, Formula to, Assumptions known)
    {
        var regions = beam.Regions;
        var first = PositionOrder.Locate(regions.Count, i => regions[i].From, from, known.Order).Index;
        var (last, isAt) = PositionOrder.Locate(regions.Count, i => regions[i].From, to, known.Order);
        last -= isAt ? 1 : 0;
        return
        [
            .. Enumerable.Range(first, last - first + 1)
                .Select(i => (i == first ? from : regions[i].From, i == last ? to : regions[i].To, regions[i]))
        ];
    }

    /// <summary>The assumptions, with one more place on the beam. The beam's values decide which region it is in, where need be.</summary>
    public static Assumptions WithPosition(this SolvedBeam beam, Assumptions known, Formula x, Side? side = null)
    {
        var onBeam = ImpliedAssumptions.WithPosition(known, beam.Model, x);
        var order = new PositionOrder(onBeam, beam.Model.Values) { SideOfTie = side ?? Side.Right };
        if (!beam.Model.Values.IsEmpty && beam.Ordered.Unordered is null)
        {
            var places = beam.Model.IsCoupled ? beam.Ordered.Boundaries.ToList() : null;
            var count = places?.Count - 1 ?? beam.Regions.Count;
            PositionOrder.Locate(count, i => places?[i] ?? beam.Regions[i].From, x, (a, b) => order.TryCompare(a, b) ?? 0);
        }

        return order.Assumptions;
    }

    /// <summary>The assumptions, with an interval that runs left to right on the beam.</summary>
    public static Assumptions WithInterval(this SolvedBeam beam, Formula from, Formula to)
    {
        // The order that the values give the start must leave room for the end.
        var withRoom = beam.Model.Values.IsEmpty
            ? beam.Assumptions
            : ImpliedAssumptions.WithPosition(beam.Assumptions, beam.Model, to);
        var withStart = beam.WithPosition(withRoom, from);

        // An end that the values put on a boundary stays inside, unless that would leave no interval.
        var known = beam.WithPosition(withStart, to, Side.Left);
        known = known.Compare(to, from) <= 0 ? beam.WithPosition(withStart, to) : known;
        return known.Compare(to, from) switch
        {
            > 0 => known,
            null => known.With(to - from),
            _ => throw new InvalidBeamException(
                "from", $"the interval from {PlainPrinter.Print(from)} to {PlainPrinter.Print(to)} does not run from left to right."),
        };
    }

    private static bool HasPassed(Formula x, Formula place, bool fromLeft, Assumptions known) =>
        known.Order(x, place) is var order && (order > 0 || (order == 0 && !fromLeft));

    /// <summary>The scaled value, with x still in its exponentials.</summary>
    private static Formula InWaves(SolvedBeam beam, Field field, Formula x, bool fromLeft, Assumptions known)
    {
        bool IsPassed(Formula at) => HasPassed(x, at, fromLeft, known);

        return beam.Ordered.Unordered is null
            ? beam.Regions.Last(region => IsPassed(region.From)).Fields[field].At(x)
            : beam.Form.Of(field).At(x, IsPassed) * beam.Scale;
    }

    private static Formula InRegions(IReadOnlyList<RegionResponse> regions, Field field, Formula x, bool fromLeft, Assumptions known)
    {
        var (index, isAt) = PositionOrder.Locate(regions.Count, i => regions[i].From, x, known.Order);
        if (isAt)
        {
            return fromLeft ? regions[index - 1].End[(int)field] : regions[index].Start[(int)field];
        }

        return x.Equals(regions[index].To) ? regions[index].End[(int)field] : regions[index].Fields[field].At(x);
    }

    /// <summary>The scaled state at a place, for which the loads need an order only against that place.</summary>
    private static FieldValues ByTransfer(SolvedBeam beam, Formula x, bool fromLeft, Assumptions known)
    {
        bool IsPassed(Formula at) => HasPassed(x, at, fromLeft, known);

        var state = FieldValues.Zero;
        foreach (var step in beam.Ordered.Steps)
        {
            RegionSweep.Jump(ref state, step, beam.Ordered, beam.Scaled, beam.Scale, formula => formula);
            if (step is Segment segment && !IsPassed(segment.To))
            {
                var events = segment.Events.Where(change => change.Edge != LoadEdge.Closes && IsPassed(change.At))
                    .Select(change => change.Until is { } end && !IsPassed(end) ? change with { Until = x } : change);
                return new Transfer(segment with { To = x, Events = [.. events] }).Carry(state, beam.Scale);
            }

            state = step is Segment passed ? new Transfer(passed).Carry(state, beam.Scale) : state;
        }

        return state;
    }
}
