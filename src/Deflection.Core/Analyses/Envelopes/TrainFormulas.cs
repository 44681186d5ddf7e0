namespace Deflection.Core.Analyses;

/// <summary>What a train causes on one stretch of its positions, as an exact function of that position, which is written x.</summary>
/// <param name="From">The first position.</param>
/// <param name="To">The last.</param>
/// <param name="Function">The effect, with that of the standing loads.</param>
/// <param name="State">The train, but for its position.</param>
internal sealed record TrainFormula(Formula From, Formula To, LocalFunction Function, TrafficState State)
{
    /// <summary>The train at one of these positions.</summary>
    public TrafficState At(Formula position) => State with
    {
        Position = State.Carried.Count == 0 ? null : position,
        Side = position.Equals(From) ? State.Side : Side.Left,
    };
}

/// <summary>The exact influence lines of a beam for one result, from a unit force at a symbolic place in each segment.</summary>
internal sealed class TrainFormulas(OrderedBeam ordered, EnvelopeQuery query, Assumptions known)
{
    // As a part of the length: how far floating point may have missed the position that governs.
    private const double ReachOfPosition = 1e-6;

    private static readonly Symbol Force = Symbol.Hidden("force");

    private readonly Dictionary<int, SolvedBeam> loaded = [];
    private readonly List<Formula> stations = [.. ordered.Stations.Select(station => station.At)];

    /// <summary>Whether each line is straight in the place that is looked at, and whether in that of the force.</summary>
    public (bool InPlace, bool InForce) AreStraight()
    {
        var lines = Enumerable.Range(0, stations.Count - 1).Select(Loaded)
            .SelectMany(beam => beam.Regions.Select(region => beam.FormulaOf(region, query.Field))).ToList();
        return (lines.TrueForAll(IsStraight), lines.TrueForAll(
            line => IsStraight(Substitution.Replace(Substitution.At(line, Formula.Of(Symbol.Hidden("place"))), Force, Formula.X))));
    }

    public static bool IsStraight(Formula function) => PowersOfX.Of(function) is { Length: <= 2 };

    /// <summary>The effect of a train, stretch by stretch.</summary>
    /// <param name="standing">The beam under the loads that stand.</param>
    /// <param name="load">The train, times its factor.</param>
    /// <param name="state">Which load it is, and which way round.</param>
    /// <param name="place">The place that is looked at: fixed, or x plus the offset of an axle.</param>
    /// <param name="side">The side of that place, or of that axle.</param>
    /// <param name="near">Where set, only the stretches that reach this position are wanted.</param>
    public IEnumerable<TrainFormula> Along(
        SolvedBeam standing, MovingLoad load, TrafficState state, Formula place, Side side, double? near = null)
    {
        var moving = state with { Position = Formula.X };
        var axles = load.Axles.Select((_, axle) => moving.PlaceOf(load, axle)).ToList();
        var moves = place.DependsOn(Symbol.X);
        var marks = moves
            ? standing.Ordered.Boundaries.Concat([query.From, query.To]).Select(mark => mark - place)
            : axles.Select(axle => place - axle);
        List<Formula> positions =
        [
            .. stations.SelectMany(station => axles.Select(axle => station - axle)).Concat(marks).Select(gap => gap + Formula.X).Distinct(),
        ];
        if (PositionOrder.Sort(positions, position => position, known.Compare) is var (first, second))
        {
            throw new UndecidedOrderException(first, second, known.Wording);
        }

        bool IsNear(Formula from, Formula to) => near is not { } position
            || Math.Max(
                PreciseEvaluator.ToDouble(from) - position,
                position - PreciseEvaluator.ToDouble(to)) < ReachOfPosition * PreciseEvaluator.ToDouble(stations[^1]);

        foreach (var (from, to) in positions.Zip(positions.Skip(1)).Where(stretch =>
            known.Order(stretch.First, stretch.Second) != 0 && IsNear(stretch.First, stretch.Second)))
        {
            Formula Middle(Formula function) => Substitution.At(function, (from + to) / 2);

            var x = Middle(place);
            if (moves && (known.Order(x, query.From) < 0 || known.Order(x, query.To) > 0))
            {
                continue;
            }

            int[] carried =
            [
                .. Enumerable.Range(0, axles.Count).Where(axle =>
                    known.Order(Middle(axles[axle]), 0) > 0 && known.Order(Middle(axles[axle]), stations[^1]) < 0),
            ];
            Formula Share(int axle) => load.Axles[axle].Force * Substitute(Line(Middle(axles[axle]), x, side), place, axles[axle]);

            var ofStanding = moves
                ? Substitution.At(standing.FormulaOf(standing.Regions.Last(region => known.Order(region.From, x) < 0), query.Field), place)
                : ValueOf(standing, place, side);
            var effect = ofStanding + Formula.Sum(carried.Select(Share));
            yield return new(from, to, LocalFunction.Of(effect, from), state with { Carried = carried, Side = Side.Right });

            foreach (var position in moves ? [] : new[] { from, to })
            {
                var onEnds = OnEnds(load, state with { Position = position }, place, side);
                var entering = Formula.Sum(onEnds.Keys.Except(carried).Select(axle => onEnds[axle]));
                var passing = Formula.Sum(
                    onEnds.Keys.Intersect(carried).Select(axle => onEnds[axle] - Substitution.At(Share(axle), position)));
                foreach (var change in new[] { entering, entering + passing }.Distinct().Where(change => !change.IsZero))
                {
                    var value = LocalFunction.Of(Substitution.At(effect, position) + change, position);
                    var all = state with { Carried = [.. carried.Union(onEnds.Keys).Order()] };
                    yield return new(position, position, value, all with { Side = position.Equals(to) ? Side.Left : Side.Right });
                }
            }
        }
    }

    /// <summary>
    /// The stretches on which a lane load of a known sign makes the result at a fixed place more extreme; null where that is open.
    /// </summary>
    public List<(Formula From, Formula To)>? Harmful(Formula place, Side side, int sense)
    {
        List<Formula> cuts = [.. stations.Append(place).Distinct()];
        PositionOrder.Sort(cuts, cut => cut, (a, b) => known.Order(a, b));
        var stretches = new List<(Formula, Formula)>();
        foreach (var (from, to) in cuts.Zip(cuts.Skip(1)))
        {
            var line = Substitute(Line((from + to) / 2, place, side), place, Formula.X);
            if (ExactPatterns.Signs(line, from, to, known) is not { } parts)
            {
                return null;
            }

            stretches.AddRange(parts.Where(part => part.Sign * sense > 0).Select(part => (part.From, part.To)));
        }

        return stretches;
    }

    /// <summary>The result at a fixed place.</summary>
    public Formula ValueOf(SolvedBeam beam, Formula place, Side side) =>
        query.IsReaction ? beam.Reaction(beam.SupportAt(place), query.Field) : beam.ValueAt(query.Field, place, side, known);

    private static Formula Substitute(Formula line, Formula place, Formula force) =>
        new Substitution(new Dictionary<Symbol, Formula> { [Symbol.X] = place, [Force] = force }).Apply(line);

    /// <summary>
    /// What each axle on an end causes. It is on the beam, and outside a section there, at one position that no stretch has.
    /// </summary>
    private Dictionary<int, Formula> OnEnds(MovingLoad load, TrafficState state, Formula place, Side side) =>
        (from axle in Enumerable.Range(0, load.Axles.Count)
         from end in new[] { stations[0], stations[^1] }
         where known.Compare(state.PlaceOf(load, axle), end) == 0
         select (Axle: axle, Effect: load.Axles[axle].Force * Substitute(Line(end, place, side, end.IsZero), place, end)))
        .ToDictionary(entry => entry.Axle, entry => entry.Effect);

    private int SegmentOf(Formula x, Side side)
    {
        var (index, isAt) = PositionOrder.Locate(stations.Count, i => stations[i], x, known.Order);
        return Math.Clamp(isAt && side == Side.Left ? index - 1 : index, 0, stations.Count - 2);
    }

    /// <summary>The line in x and the place of the force, as it is for one place of each.</summary>
    private Formula Line(Formula force, Formula x, Side side, bool? isBeyondForce = null)
    {
        var under = SegmentOf(force, Side.Right);
        var beam = Loaded(under);
        if (query.IsReaction)
        {
            return beam.Reaction(beam.SupportAt(query.From), query.Field);
        }

        var order = known.Order(x, force);
        isBeyondForce ??= order > 0 || (order == 0 && side == Side.Right);
        return beam.FormulaOf(beam.Regions[SegmentOf(x, side) + (isBeyondForce.Value ? 1 : 0)], query.Field);
    }

    private SolvedBeam Loaded(int segment)
    {
        if (!loaded.TryGetValue(segment, out var beam))
        {
            var place = Formula.Of(Force);
            var model =
                ordered.Model.KeepingSymbols().WithoutMovements().Assuming(place - stations[segment], stations[segment + 1] - place);
            loaded[segment] = beam = BeamSolver.Solve(model with { Loads = [new PointLoad(Field.Shear, place, 1)] });
        }

        return beam;
    }
}
