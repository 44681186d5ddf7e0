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

        return beam.FieldAt(field, x, fromLeft, known);
    }

    /// <summary>A place without its rounding. Where the values put it at the end, an order taken from them must not put it past.</summary>
    public static Formula PlaceMeantBy(this SolvedBeam beam, Formula asked)
    {
        var x = beam.Places.Nearest(beam.Ordered.PlaceNamed(asked) ?? beam.Model.Unknowns.Resolve(asked));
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
            var places = beam.Ordered.Boundaries;
            PositionOrder.Locate(places.Count - 1, i => places[i], x, (a, b) => order.TryCompare(a, b) ?? 0);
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
                "from", $"the interval from {known.Wording.Place(from)} to {known.Wording.Place(to)} does not run from left to right."),
        };
    }

    public static bool HasPassed(Formula x, Formula place, bool fromLeft, Assumptions known) =>
        known.Order(x, place) is var order && (order > 0 || (order == 0 && !fromLeft));

    public static Formula InRegions(IReadOnlyList<RegionResponse> regions, Field field, Formula x, bool fromLeft, Assumptions known)
    {
        var (index, isAt) = PositionOrder.Locate(regions.Count, i => regions[i].From, x, known.Order);
        if (isAt)
        {
            return fromLeft ? regions[index - 1].End[(int)field] : regions[index].Start[(int)field];
        }

        return x.Equals(regions[index].To) ? regions[index].End[(int)field] : regions[index].Fields[field].At(x);
    }
}
