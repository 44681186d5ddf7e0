namespace Deflection.Core.Analyses;

/// <summary>The envelope of one field of a beam in numbers.</summary>
internal sealed class FieldEnvelope
{
    // Rounding moves a turning point at an end of a piece to this far inside it.
    private const double DriftOfTurnAtEnd = 1e-5;

    // A moving load that adds less than this part of the envelope need not be fitted to its own small size.
    private const double LeastShareOfFit = 1e-3;

    private readonly EnvelopeSolver solver;
    private readonly CaseSet set;
    private readonly Field field;

    // What patterns and moving loads cause is a field of the state, times a function of one sign.
    private readonly Field source;
    private readonly Piecewise? weight;
    private readonly int sign = 1;

    // For each case, its least and its greatest value, all on the same cuts.
    private readonly (Piecewise Low, Piecewise High)[] bounds;
    private readonly double[] noises;
    private readonly double[] cuts;

    // Where a support keeps the field at zero, which sums would miss by their rounding.
    private readonly double[] held;
    private readonly System.Collections.Concurrent.ConcurrentDictionary<(int Load, int Sense, bool WithTrain), Piecewise> fits = new();

    public FieldEnvelope(EnvelopeSolver solver, Field field)
    {
        this.solver = solver;
        this.field = source = field;
        set = solver.Set;
        if (field >= Field.GroundPressure)
        {
            (source, weight) = DerivedFields.Parts(field, solver.Beam.Ordered, new(new Dictionary<Symbol, Formula>()))[0];
            sign = weight.Pieces.Sum(piece => piece[0]) < 0 ? -1 : 1;
        }

        var holding = solver.Beam.Ordered.Stations.Where(station => (field, station) is
            (Field.Deflection, { Support: { FixesDeflection: true, Settlement: null }, Joint: null or { IsHinge: true } })
            or (Field.Slope, { Support: { FixesSlope: true, Rotation: null }, Joint: null or { IsHinge: false } }));
        held = [.. holding.Select(station => PreciseEvaluator.ToDouble(station.At))];
        var own = set.Cases.ConvertAll(loadCase => Bounds(loadCase.Loads));
        var others = set.Traffic.SelectMany(traffic => traffic.Cuts).Concat(weight?.Cuts ?? [0, solver.Length]);
        cuts = Piecewise.Merge(
            own.SelectMany(bound => bound.Low == bound.High ? bound.Low.Cuts : bound.Low.Cuts.Concat(bound.High.Cuts)).Concat(others));
        bounds = [.. own.Select(OnCuts)];
        noises = [.. own.Select(bound => Piecewise.Rounding * Math.Max(bound.Low.Extent, bound.High.Extent))];
    }

    private bool IsMoved => source < Field.AxialForce;

    /// <summary>The least and the greatest value at a place, each with the index of its combination.</summary>
    public CombinedRange At(double x, Side side, string? only) => At([(x, side)], only)[0];

    /// <summary>The least and the greatest value at each of some places. Neighbours are found together.</summary>
    public CombinedRange[] At((double X, Side Side)[] places, string? only)
    {
        var ranges = new CombinedRange[places.Length];
        var moved = set.Traffic.ConvertAll(traffic => IsMoved ? traffic.Ranges(source, places) : new (double, double)[places.Length]);
        var ofCases = new (double Low, double High)[bounds.Length];
        var ofTraffic = new (double Low, double High)[moved.Count];
        for (var i = 0; i < places.Length; i++)
        {
            var (x, side) = places[i];
            var share = IsHeld(x) ? 0 : 1;
            var piece = Piecewise.Locate(cuts, x, side);
            var t = Math.Clamp(Piecewise.Local(cuts, piece, x), -1, 1);
            for (var k = 0; k < ofCases.Length; k++)
            {
                double Cleaned(Piecewise bound) =>
                    PowerBasis.At(bound.Pieces[piece], t) is var value && Math.Abs(value) > noises[k] ? value : 0;

                ofCases[k] = (share * Cleaned(bounds[k].Low), share * Cleaned(bounds[k].High));
            }

            var factor = share * (weight?.At(x, side) ?? 1);
            for (var k = 0; k < ofTraffic.Length; k++)
            {
                var (low, high) = moved[k][i];
                ofTraffic[k] = factor < 0 ? (factor * high, factor * low) : (factor * low, factor * high);
            }

            ranges[i] = solver.Combine(ofCases, ofTraffic, only);
        }

        return ranges;
    }

    public NumericGoverning At(double x, Side side, int sense, string? only)
    {
        var (lowest, highest) = At(x, side, only);
        var (value, combination) = sense > 0 ? highest : lowest;
        return new(value, x, side, () => Describe(set.Combinations[combination], x, side, sense, null));
    }

    public NumericGoverning Over(double from, double to, int sense, string? only)
    {
        var best = new BestSoFar();
        NumericCombination? governing = null;
        foreach (var combination in set.Combinations.Where(combination => only is null || combination.Name == only))
        {
            var moves = best.Moves;
            Search(combination, from, to, sense, best);
            governing = best.Moves > moves ? combination : governing;
        }

        // Fitted curves only lead to the place, so the value is found there afresh.
        var isFitted = IsMoved && (governing!.Moving.Count > 1 || governing.Moving.Exists(part => set.Traffic[part.Load].HasLane));
        var value = isFitted ? At(best.X, best.Side, sense, governing!.Name).Value : sense * best.Value;
        return new(
            Math.Abs(value) > best.Tolerance / 20 ? value : 0, best.X, best.Side, () =>
                Describe(governing!, best.X, best.Side, sense, best.Stand));
    }

    private (Piecewise Low, Piecewise High) OnCuts((Piecewise Low, Piecewise High) bound)
    {
        var low = bound.Low.On(cuts);
        return (low, bound.Low == bound.High ? low : bound.High.On(cuts));
    }

    private bool IsHeld(double x)
    {
        var tolerance = Piecewise.SamePlace * solver.Length;
        var next = held.AsSpan().BinarySearch(x - tolerance);
        return next >= 0 || (~next < held.Length && held[~next] <= x + tolerance);
    }

    private (Piecewise Low, Piecewise High) Bounds(LoadCase loads)
    {
        if (loads is StandingCase)
        {
            return loads.Bounds(field);
        }

        if (!IsMoved)
        {
            var zero = Piecewise.Constant(solver.Length, 0);
            return (zero, zero);
        }

        var (low, high) = loads.Bounds(source);
        if (weight is null)
        {
            return (low, high);
        }

        return sign > 0 ? (low.Times(weight), high.Times(weight)) : (high.Times(weight), low.Times(weight));
    }

    private void Search(NumericCombination combination, double from, double to, int sense, BestSoFar best)
    {
        StepBudget.Spend(cuts.Length);
        var pieces = new double[cuts.Length - 1][];
        Array.Fill(pieces, PowerBasis.Zero);
        foreach (var (index, factor) in combination.Cases)
        {
            var bound = (sense * factor > 0 ? bounds[index].High : bounds[index].Low).Pieces;
            for (var i = 0; i < pieces.Length; i++)
            {
                pieces[i] = PowerBasis.Plus(pieces[i], sense * factor, bound[i]);
            }
        }

        // One train is searched in both its position and the place. Lane loads and further trains join the curve.
        var curve = new Piecewise(cuts, pieces);
        var moving = IsMoved ? combination.Moving : [];
        var first = moving.FindIndex(part => set.Traffic[part.Load].HasAxles);
        foreach (var ((load, factor), i) in moving.Select((part, i) =>
            (part, i)).Where(entry => entry.i != first || set.Traffic[entry.part.Load].HasLane))
        {
            curve = curve.Plus(sense * factor, fits.GetOrAdd((load, sense * Math.Sign(factor), i != first), Fit));
        }

        curve = from == 0 && to == solver.Length
            ? curve
            : curve.On(Piecewise.Merge(curve.Cuts.Where(cut => cut > from && cut < to).Concat([from, to])));
        var reach = first < 0
            ? 0
            : curve.Cuts.Zip(curve.Cuts.Skip(1)).Take(50).Max(piece => Size(combination.Name, (piece.First + piece.Second) / 2));
        best.Tolerance = Math.Max(best.Tolerance, EnvelopeSolver.Tie * Math.Max(reach, curve.Extent));
        Offer(curve, best);
        if (first >= 0)
        {
            var noise = Math.Abs(moving[first].Factor) * (weight?.Extent ?? 1) * set.Traffic[moving[first].Load].NoiseOf(source);
            best.Tolerance = Math.Max(best.Tolerance, noise);
            var factor = Piecewise.Constant(solver.Length, sense * moving[first].Factor);
            set.Traffic[moving[first].Load].Search(source, curve, (weight is null ? factor : factor.Times(weight)).On(curve.Cuts), best);
        }
    }

    private double Size(string? combination, double x) =>
        At(x, Side.Right, combination) is var (lowest, highest) ? Math.Max(highest.Value, -lowest.Value) : 0;

    private static void Offer(Piecewise curve, BestSoFar best)
    {
        Span<double> places = stackalloc double[66];
        for (var i = 0; i < curve.Pieces.Length; i++)
        {
            var terms = curve.Pieces[i];
            places[0] = -1;
            places[1] = 1;
            var isInReach = terms[0] + PowerBasis.Extent(terms.AsSpan(1)) >= best.Value - best.Tolerance;
            var count = isInReach ? 2 + PowerBasis.Turns(terms, -1 + DriftOfTurnAtEnd, 1 - DriftOfTurnAtEnd, places[2..]) : 0;
            foreach (var t in places[..count])
            {
                best.Offer(PowerBasis.At(terms, t), Piecewise.Place(curve.Cuts, i, t), t == 1 ? Side.Left : Side.Right);
            }
        }
    }

    private Piecewise Fit((int Load, int Sense, bool WithTrain) key)
    {
        var traffic = set.Traffic[key.Load];
        double Bound(double x, Side side)
        {
            StepBudget.Spend(traffic.Cuts.Length);
            var (lowest, highest) = key.WithTrain ? traffic.OfTrain(source, x, side) : default;
            return (key.Sense * sign > 0 ? highest : lowest).Value + traffic.OfLane(source, x, side, key.Sense * sign).Value;
        }

        // Rounding is in proportion to the effects of either sign.
        double Range(double x)
        {
            var (lowest, highest) = traffic.OfTrain(source, x, Side.Right);
            var ofLane = traffic.OfLane(source, x, Side.Right, 1).Value - traffic.OfLane(source, x, Side.Right, -1).Value;
            return highest.Value - lowest.Value + ofLane;
        }

        var size =
            traffic.Cuts.Zip(traffic.Cuts.Skip(1)).SelectMany(cell => new[] { cell.First, (cell.First + cell.Second) / 2 }).Max(Range);
        var leastSize = Size(null, solver.Length / 2) / (weight?.Extent ?? 1) * LeastShareOfFit;
        var fit = Piecewise.Fit(traffic.Cuts, Bound, Math.Max(size, leastSize));
        return weight is null ? fit : fit.Times(weight);
    }

    private LoadArrangement Describe(NumericCombination combination, double x, Side side, int sense, TrainStand? first)
    {
        TrainStand Stand(Traffic traffic, int wanted) =>
            traffic.OfTrain(source, x, side) is var (lowest, highest) && wanted > 0 ? highest : lowest;

        var searched = combination.Moving.Select(part => set.Traffic[part.Load]).FirstOrDefault(traffic => traffic.HasAxles);
        return solver.Describe(
            combination,
            sense * sign,
            loads => IsMoved ? loads.Values(source, x, side) : [],
            (traffic, wanted) => IsMoved && !IsHeld(x)
                ? (traffic == searched && first is { } stand
                    ? stand
                    : Stand(traffic, wanted), traffic.OfLane(source, x, side, wanted).Stretches)
                : (default, []));
    }
}
