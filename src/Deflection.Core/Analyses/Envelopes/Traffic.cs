using System.Numerics;

namespace Deflection.Core.Analyses;

/// <summary>A moving load in numbers: its train either way round, and its lane load.</summary>
internal sealed class Traffic
{
    private readonly InfluenceSurface surface;
    private readonly TrainCrossing[] crossings;
    private readonly double lane;
    private readonly double totalForce;
    private Tuple<int, double[][][]>? lastLines;

    public Traffic(InfluenceSurface surface, MovingLoad load, int index)
    {
        Load = index;
        this.surface = surface;
        var axles =
            load.Axles.ConvertAll(axle => (Offset: PreciseEvaluator.ToDouble(axle.Offset), Force: PreciseEvaluator.ToDouble(axle.Force)));
        bool[] ways = axles.IsEmpty ? [] : [false, .. load.IsReversible && axles.Count > 1 ? [true] : Array.Empty<bool>()];
        crossings = Array.ConvertAll(ways, isReversed => new TrainCrossing(surface, axles, isReversed));
        lane = PreciseEvaluator.ToDouble(load.Lane ?? 0);
        totalForce = axles.Sum(axle => Math.Abs(axle.Force)) + (Math.Abs(lane) * Cuts[^1]);
    }

    /// <summary>Its index among the loads of the beam.</summary>
    public int Load { get; }

    public bool HasAxles => crossings.Length > 0;

    public bool HasLane => lane != 0;

    /// <summary>What rounding can leave of a zero, and what an axle gains by standing a sliver past an end. Less is no value.</summary>
    public double NoiseOf(Field field)
    {
        var sliver = field == Field.Moment && HasAxles ? crossings.Max(crossing => crossing.Sliver) : 0;
        return totalForce * ((2 * sliver) + (Piecewise.Rounding * surface.SizeOf(field)));
    }

    /// <summary>The places between which the envelope has no jump.</summary>
    public double[] Cuts => surface.Cuts;

    /// <summary>The least and the greatest effect of the train and the lane load together, at each of some places.</summary>
    public (double Low, double High)[] Ranges(Field field, (double X, Side Side)[] places)
    {
        var ranges = new (double Low, double High)[places.Length];
        var lanes = new double[(Superposition.States + 1) * Vector<double>.Count];
        for (var done = 0; done < places.Length && HasAxles;)
        {
            done += OfTrain(field, places.AsSpan(done), lanes, ranges.AsSpan(done));
        }

        for (var i = 0; i < places.Length && HasLane; i++)
        {
            ranges[i].Low += OfLane(field, places[i].X, places[i].Side, -1).Value;
            ranges[i].High += OfLane(field, places[i].X, places[i].Side, 1).Value;
        }

        var noise = NoiseOf(field);
        foreach (ref var range in ranges.AsSpan())
        {
            range = (range.Low < -noise ? range.Low : 0, range.High > noise ? range.High : 0);
        }

        return ranges;
    }

    /// <summary>The least and the greatest effect of the train at a place.</summary>
    public (TrainStand Lowest, TrainStand Highest) OfTrain(Field field, double x, Side side)
    {
        var cell = Piecewise.Locate(Cuts, x, side);
        Span<double> weights = stackalloc double[Superposition.States];
        Weigh(field, cell, x, weights);
        (TrainStand Lowest, TrainStand Highest) range = default;
        foreach (var crossing in crossings)
        {
            crossing.Widen(crossing.Pieces(cell), weights, x, ref range.Lowest, ref range.Highest);
        }

        return range;
    }

    public (TrainStand Lowest, TrainStand Highest) OfTrain(int support, Field field)
    {
        (TrainStand Lowest, TrainStand Highest) range = default;
        foreach (var crossing in crossings)
        {
            crossing.Widen(crossing.Pieces(surface.OfReaction(support, field), -1), [1], 0, ref range.Lowest, ref range.Highest);
        }

        return range;
    }

    /// <summary>The extreme effect of the lane load at a place, and the stretches that it then covers.</summary>
    public (double Value, List<(double From, double To)> Stretches) OfLane(Field field, double x, Side side, int sense)
    {
        if (!HasLane)
        {
            return (0, []);
        }

        var cell = Piecewise.Locate(Cuts, x, side);
        var weights = new double[Superposition.States];
        Weigh(field, cell, x, weights);
        double[] Weighed(double[][] states) => PowerBasis.Weighed(states, weights);

        var known = lastLines;
        var states = (known?.Item1 == cell ? known : lastLines = new(cell, surface.StatesAt(cell))).Item2;
        var line = states.Select((ofCell, i) => (From: Cuts[i], To: Cuts[i + 1], Terms: Weighed(ofCell))).ToList();
        var t = Math.Clamp(Piecewise.Local(Cuts, cell, x), -1, 1);
        var (from, to, own) = line[cell];
        line[cell] = (x, to, PowerBasis.On(own, t, 1));
        line.Insert(cell, (from, x, PowerBasis.On(PowerBasis.Plus(own, 1, Weighed(surface.Local[cell])), -1, t)));
        return OfLane(line, sense);
    }

    public (double Value, List<(double From, double To)> Stretches) OfLane(int support, Field field, int sense) =>
        OfLane([.. surface.OfReaction(support, field).Select((ofCell, i) => (Cuts[i], Cuts[i + 1], ofCell[0]))], sense);

    /// <summary>Seeks the greatest value of a curve plus the train's effect times a factor, over all places and positions.</summary>
    /// <param name="field">The effect.</param>
    /// <param name="curve">The curve, on cuts that include this load's.</param>
    /// <param name="factor">The factor, on the same cuts.</param>
    /// <param name="best">The greatest so far.</param>
    public void Search(Field field, Piecewise curve, Piecewise factor, BestSoFar best)
    {
        for (var i = 0; i < curve.Pieces.Length; i++)
        {
            var cell = Piecewise.Locate(Cuts, Piecewise.Place(curve.Cuts, i, 0), Side.Right);
            var low = Piecewise.Local(Cuts, cell, curve.Cuts[i]);
            var high = Piecewise.Local(Cuts, cell, curve.Cuts[i + 1]);
            var shapes =
                Array.ConvertAll(surface.Shapes(cell, field), shape => PowerBasis.Times(PowerBasis.On(shape, low, high), factor.Pieces[i]));
            // With one axle at a cut just as another is at an end, the train's best position is a single point, which no patch holds.
            foreach (var (t, side) in (ReadOnlySpan<(double, Side)>)[(-1, Side.Right), (1, Side.Left)])
            {
                var x = Piecewise.Place(curve.Cuts, i, t);
                var weight = PowerBasis.At(factor.Pieces[i], t);
                var (lowest, highest) = OfTrain(field, x, side);
                var stand = weight > 0 ? highest : lowest;
                best.Offer(PowerBasis.At(curve.Pieces[i], t) + (weight * stand.Value), x, side, stand);
            }

            foreach (var crossing in crossings)
            {
                Search(crossing, crossing.Pieces(cell), curve, i, shapes, best);
            }
        }
    }

    private static void Search(TrainCrossing crossing, TrainPiece[] pieces, Piecewise curve, int index, double[][] shapes, BestSoFar best)
    {
        var own = curve.Pieces[index];
        var top = own[0] + PowerBasis.Extent(own.AsSpan(1));
        var sizes = Array.ConvertAll(shapes, shape => PowerBasis.Extent(shape));
        var width = curve.Cuts[index + 1] - curve.Cuts[index];
        for (var piece = 0; piece < pieces.Length; piece++)
        {
            var inside = pieces[piece].Offsets;
            var reach = top;
            for (var field = 0; field < sizes.Length; field++)
            {
                reach += sizes[field] * PowerBasis.Extent(pieces[piece].State(0, field));
            }

            if (inside.Length == 0 && reach < best.Value - best.Tolerance)
            {
                continue;
            }

            // On each line, the place is under one axle.
            StepBudget.Spend(4);
            var middle = Piecewise.Place(crossing.Positions, piece, 0);
            double[] lines =
            [
                double.NegativeInfinity,
                .. inside.Select(offset => Piecewise.Local(curve.Cuts, index, middle + offset)),
                double.PositiveInfinity,
            ];
            var slope = (crossing.Positions[piece + 1] - crossing.Positions[piece]) / width;
            for (var passed = 0; passed <= inside.Length; passed++)
            {
                var rows = SurfacePatch.Plus([], own, [1]);
                for (var field = 0; field < shapes.Length; field++)
                {
                    rows = SurfacePatch.Plus(rows, shapes[field], pieces[piece].State(passed, field).ToArray());
                }

                var patch = new SurfacePatch(rows, slope, lines[passed], lines[passed + 1]);
                var isInReach =
                    lines[passed] - slope < 1 - SurfacePatch.ShortestEdge && lines[passed + 1] + slope > -1 + SurfacePatch.ShortestEdge
                    && patch.Bound >= best.Value - best.Tolerance;
                foreach (var (u, v, value) in isInReach ? patch.Candidates(best.Value - best.Tolerance) : [])
                {
                    var isLeftOfAxle = Math.Abs(u - (slope * v) - lines[passed + 1]) < SurfacePatch.ShortestEdge * (1 + slope);
                    var side = u > 1 - SurfacePatch.ShortestEdge || (isLeftOfAxle && u > -1 + SurfacePatch.ShortestEdge)
                        ? Side.Left
                        : Side.Right;
                    best.Offer(value, Piecewise.Place(curve.Cuts, index, u), side, new(0, crossing, piece, v));
                }
            }
        }
    }

    /// <summary>Fills in the ranges of as many of the first places as one vector serves, and returns their number.</summary>
    private int OfTrain(Field field, ReadOnlySpan<(double X, Side Side)> places, double[] lanes, Span<(double Low, double High)> ranges)
    {
        var cell = Piecewise.Locate(Cuts, places[0].X, places[0].Side);
        if (crossings[0].Pieces(cell)[0].Length > 4)
        {
            var (lowest, highest) = OfTrain(field, places[0].X, places[0].Side);
            ranges[0] = (lowest.Value, highest.Value);
            return 1;
        }

        var width = Vector<double>.Count;
        var count = 1;
        while (count < Math.Min(width, places.Length) && Piecewise.Locate(Cuts, places[count].X, places[count].Side) == cell)
        {
            count++;
        }

        Span<double> weights = stackalloc double[Superposition.States];
        for (var i = 0; i < width; i++)
        {
            lanes[i] = places[Math.Min(i, count - 1)].X;
            Weigh(field, cell, lanes[i], weights);
            for (var cause = 0; cause < weights.Length; cause++)
            {
                lanes[((cause + 1) * width) + i] = weights[cause];
            }
        }

        var found =
            new VectorTrainRange(new(lanes), new(lanes, width), new(lanes, 2 * width), new(lanes, 3 * width), new(lanes, 4 * width));
        foreach (var crossing in crossings)
        {
            found.Widen(crossing, crossing.Pieces(cell));
        }

        for (var i = 0; i < count; i++)
        {
            ranges[i] = (found.Lowest[i], found.Highest[i]);
        }

        return count;
    }

    private void Weigh(Field field, int cell, double x, Span<double> weights)
    {
        var t = Math.Clamp(Piecewise.Local(Cuts, cell, x), -1, 1);
        for (var cause = 0; cause < weights.Length; cause++)
        {
            weights[cause] = surface.System.Units[(int)field] * PowerBasis.At(surface.System.Responses[cell][cause][(int)field], t);
        }
    }

    private (double Value, List<(double From, double To)> Stretches) OfLane(List<(double From, double To, double[] Terms)> line, int sense)
    {
        var noise = PowerBasis.NoiseOfSum * line.Max(part => PowerBasis.Extent(part.Terms));
        var stretches = new List<(double From, double To)>();
        var sum = 0.0;
        foreach (var (from, to, terms) in line.Where(part => part.To > part.From && PowerBasis.Extent(part.Terms) > noise))
        {
            foreach (var (low, high) in PowerBasis.Positive(PowerBasis.Plus(PowerBasis.Zero, sense * lane, terms)))
            {
                sum += lane * PowerBasis.Integral(terms, low, high) * (to - from) / 2;
                var start = Piecewise.Place([from, to], 0, low);
                var isJoined = stretches.Count > 0 && stretches[^1].To == start;
                stretches.Add((isJoined ? stretches[^1].From : start, Piecewise.Place([from, to], 0, high)));
                stretches.RemoveRange(stretches.Count - (isJoined ? 2 : 1), isJoined ? 1 : 0);
            }
        }

        return (sum, stretches);
    }
}
