namespace Deflection.Core;

/// <summary>The greatest value so far of a search along the beam, and where it is. Of a tie it keeps the leftmost.</summary>
internal sealed class Summit(double size)
{
    public double Value { get; private set; } = double.NegativeInfinity;

    public double X { get; private set; }

    public Side Side { get; private set; }

    public TrainStand Stand { get; private set; }

    /// <summary>How often it has moved.</summary>
    public int Moves { get; private set; }

    /// <summary>What is within this of it ties with it.</summary>
    public double Tolerance { get; set; } = 1e-13 * size;

    public void Offer(double value, double x, Side side, TrainStand stand = default)
    {
        if (value > Value + Tolerance || (value >= Value - Tolerance && x < X - (1e-6 * Math.Abs(X))))
        {
            Value = value;
            X = x;
            Side = side;
            Stand = stand;
            Moves++;
        }
    }
}

/// <summary>A moving load in numbers: its train either way round, and its lane load.</summary>
internal sealed class Traffic
{
    private readonly InfluenceSurface surface;
    private readonly Passage[] passages;
    private readonly double lane;
    private Tuple<int, double[][][]>? lastLines;

    public Traffic(InfluenceSurface surface, MovingLoad load)
    {
        this.surface = surface;
        var axles =
            load.Axles.ConvertAll(axle => (Offset: PreciseEvaluator.ToDouble(axle.Offset), Force: PreciseEvaluator.ToDouble(axle.Force)));
        bool[] ways = axles.IsEmpty ? [] : [false, .. load.IsReversible && axles.Count > 1 ? [true] : Array.Empty<bool>()];
        passages = Array.ConvertAll(ways, isReversed => new Passage(surface, axles, isReversed));
        lane = PreciseEvaluator.ToDouble(load.Lane ?? 0);
    }

    public bool HasAxles => passages.Length > 0;

    public bool HasLane => lane != 0;

    /// <summary>The places between which the envelope has no jump.</summary>
    public double[] Cuts => surface.Cuts;

    /// <summary>The least and the greatest effect of the train at a place.</summary>
    public (TrainStand Lowest, TrainStand Highest) OfTrain(Field field, double x, Side side)
    {
        var cell = Piecewise.Locate(Cuts, x, side);
        Span<double> weights = stackalloc double[Superposition.States];
        Weigh(field, cell, x, weights);
        (TrainStand Lowest, TrainStand Highest) range = default;
        foreach (var passage in passages)
        {
            passage.Widen(passage.Pieces(cell), weights, x, ref range.Lowest, ref range.Highest);
        }

        return range;
    }

    public (TrainStand Lowest, TrainStand Highest) OfTrain(int support, Field field)
    {
        (TrainStand Lowest, TrainStand Highest) range = default;
        foreach (var passage in passages)
        {
            passage.Widen(passage.Pieces(surface.OfReaction(support, field), -1), [1], 0, ref range.Lowest, ref range.Highest);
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
        double[] Weighed(double[][] states) =>
            states.Select((state, i) => (state, i)).Aggregate(Powers.Zero, (sum, part) => Powers.Plus(sum, weights[part.i], part.state));

        var known = lastLines;
        var states = (known?.Item1 == cell ? known : lastLines = new(cell, surface.StatesAt(cell))).Item2;
        var line = states.Select((ofCell, i) => (From: Cuts[i], To: Cuts[i + 1], Terms: Weighed(ofCell))).ToList();
        var t = Math.Clamp(Piecewise.Local(Cuts, cell, x), -1, 1);
        var (from, to, own) = line[cell];
        line[cell] = (x, to, Powers.On(own, t, 1));
        line.Insert(cell, (from, x, Powers.On(Powers.Plus(own, 1, Weighed(surface.Local[cell])), -1, t)));
        return OfLane(line, sense);
    }

    public (double Value, List<(double From, double To)> Stretches) OfLane(int support, Field field, int sense) =>
        OfLane([.. surface.OfReaction(support, field).Select((ofCell, i) => (Cuts[i], Cuts[i + 1], ofCell[0]))], sense);

    /// <summary>Seeks the greatest value of a curve plus the train's effect times a factor, over all places and positions.</summary>
    /// <param name="field">The effect.</param>
    /// <param name="curve">The curve, on cuts that include this load's.</param>
    /// <param name="factor">The factor, on the same cuts.</param>
    /// <param name="summit">The greatest so far.</param>
    public void Climb(Field field, Piecewise curve, Piecewise factor, Summit summit)
    {
        for (var i = 0; i < curve.Pieces.Length; i++)
        {
            var cell = Piecewise.Locate(Cuts, Piecewise.Place(curve.Cuts, i, 0), Side.Right);
            var low = Piecewise.Local(Cuts, cell, curve.Cuts[i]);
            var high = Piecewise.Local(Cuts, cell, curve.Cuts[i + 1]);
            var shapes =
                Array.ConvertAll(surface.Shapes(cell, field), shape => Powers.Times(Powers.On(shape, low, high), factor.Pieces[i]));
            foreach (var passage in passages)
            {
                Climb(passage, passage.Pieces(cell), curve, i, shapes, summit);
            }
        }
    }

    private static void Climb(Passage passage, TrainPiece[] pieces, Piecewise curve, int index, double[][] shapes, Summit summit)
    {
        double[][] With(double[][] rows, double[][] states) =>
            shapes.Zip(states).Aggregate(rows, (sum, part) => Patch.Plus(sum, part.First, 1, part.Second));

        var own = curve.Pieces[index];
        var top = own[0] + Powers.Extent(own.AsSpan(1));
        var sizes = Array.ConvertAll(shapes, shape => Powers.Extent(shape));
        var width = curve.Cuts[index + 1] - curve.Cuts[index];
        for (var piece = 0; piece < pieces.Length; piece++)
        {
            var (states, inside) = pieces[piece];
            if (inside.Length == 0 && top + sizes.Zip(states, (size, state) => size * Powers.Extent(state))
                .Sum() < summit.Value - summit.Tolerance)
            {
                continue;
            }

            // On each line, the place is under one axle.
            StepBudget.Spend(4);
            var middle = Piecewise.Place(passage.Positions, piece, 0);
            double[] lines =
            [
                double.NegativeInfinity,
                .. inside.Select(axle => Piecewise.Local(curve.Cuts, index, middle + axle.Offset)),
                double.PositiveInfinity,
            ];
            var slope = (passage.Positions[piece + 1] - passage.Positions[piece]) / width;
            var rows = With(Patch.Plus([], own, 1, [1]), states);
            for (var passed = 0; passed <= inside.Length; passed++)
            {
                rows = passed == 0 ? rows : With(rows, inside[passed - 1].States);
                var patch = new Patch(rows, slope, lines[passed], lines[passed + 1]);
                var isInReach = lines[passed] - slope < 1 - 1e-11 && lines[passed + 1] + slope > -1 + 1e-11
                    && patch.Bound >= summit.Value - summit.Tolerance;
                foreach (var (u, v, value) in isInReach ? patch.Candidates(summit.Value - summit.Tolerance) : [])
                {
                    var isLeftOfAxle = Math.Abs(u - (slope * v) - lines[passed + 1]) < 1e-11 * (1 + slope);
                    var side = u > 1 - 1e-11 || (isLeftOfAxle && u > -1 + 1e-11) ? Side.Left : Side.Right;
                    summit.Offer(value, Piecewise.Place(curve.Cuts, index, u), side, new(0, passage, piece, v));
                }
            }
        }
    }

    private void Weigh(Field field, int cell, double x, Span<double> weights)
    {
        var t = Math.Clamp(Piecewise.Local(Cuts, cell, x), -1, 1);
        for (var cause = 0; cause < weights.Length; cause++)
        {
            weights[cause] = surface.System.Units[(int)field] * Powers.At(surface.System.Responses[cell][cause][(int)field], t);
        }
    }

    private (double Value, List<(double From, double To)> Stretches) OfLane(List<(double From, double To, double[] Terms)> line, int sense)
    {
        var noise = 1e-14 * line.Max(part => Powers.Extent(part.Terms));
        var stretches = new List<(double From, double To)>();
        var sum = 0.0;
        foreach (var (from, to, terms) in line.Where(part => part.To > part.From && Powers.Extent(part.Terms) > noise))
        {
            foreach (var (low, high) in Powers.Positive(Powers.Plus(Powers.Zero, sense * lane, terms)))
            {
                sum += lane * Powers.Integral(terms, low, high) * (to - from) / 2;
                var start = Piecewise.Place([from, to], 0, low);
                var isJoined = stretches.Count > 0 && stretches[^1].To == start;
                stretches.Add((isJoined ? stretches[^1].From : start, Piecewise.Place([from, to], 0, high)));
                stretches.RemoveRange(stretches.Count - (isJoined ? 2 : 1), isJoined ? 1 : 0);
            }
        }

        return (sum, stretches);
    }
}
