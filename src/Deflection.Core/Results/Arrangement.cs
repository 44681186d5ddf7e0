namespace Deflection;

/// <summary>Where a moving load stands when it governs.</summary>
/// <param name="Case">Its load case, if it has one.</param>
/// <param name="Position">The place of the train's origin; null where it is off the beam.</param>
/// <param name="IsReversed">Whether it is the other way round, so that its offsets run to the left.</param>
/// <param name="Axles">The places of the axles that are on the beam, in their own order.</param>
/// <param name="Lane">The stretches that its lane load covers, from left to right.</param>
public sealed record TrainPosition(
    string? Case, Expr? Position, bool IsReversed, IReadOnlyList<Expr> Axles, IReadOnlyList<LaneStretch> Lane);

/// <summary>A stretch of the beam that a lane load covers.</summary>
/// <param name="From">Its left end.</param>
/// <param name="To">Its right end.</param>
public sealed record LaneStretch(Expr From, Expr To);

/// <summary>The way in which a beam's loads are arranged when they cause an extreme.</summary>
public sealed class Arrangement
{
    private const int Digits = 6;

    private readonly OrderedBeam ordered;
    private readonly LoadArrangement situation;

    internal Arrangement(OrderedBeam ordered, LoadArrangement situation)
    {
        this.ordered = ordered;
        this.situation = situation;
    }

    /// <summary>The name of the combination; null where the beam has none.</summary>
    public string? Combination => situation.Combination;

    /// <summary>For each patterned case, the spans and overhangs that carry it, counted from 1 at the left.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<int>> LoadedSpans =>
        situation.LoadedSpans.ToDictionary(
            entry => entry.Key, IReadOnlyList<int> (entry) => Array.ConvertAll(entry.Value, span => span + 1));

    /// <summary>Where each moving load stands.</summary>
    public IReadOnlyList<TrainPosition> Trains => [.. situation.Traffic.Select(state =>
    {
        var model = ordered.Given;
        var load = (MovingLoad)model.Loads[state.Load];
        return new TrainPosition(
            load.Case,
            state.Position is null ? null : model.Valued(state.Position),
            state.IsReversed,
            [.. state.Carried.Select(axle => model.Valued(state.PlaceOf(load, axle)))],
            [.. Joined(state.Lane).Select(stretch => new LaneStretch(model.Valued(stretch.From), model.Valued(stretch.To)))]);
    })];

    /// <summary>The beam with these loads standing on it, whose solution has the other effects at that moment.</summary>
    public Beam ToBeam()
    {
        var rounding = new Substitution(new Dictionary<Symbol, Formula>())
        {
            OfAtom = atom => atom is IsolatedRootAtom ? Rational.FromDouble(PreciseEvaluator.ToDouble(Formula.Of(atom))) : (Formula?)null,
        };
        return new(situation.Map(place => place.Contains<IsolatedRootAtom>() ? rounding.Apply(place) : place).Model(ordered));
    }

    /// <summary>The arrangement in words; empty where the loads can be arranged in one way only.</summary>
    public override string ToString() => InWords(place => place.ToString(), name => name);

    internal string InWords(Func<Expr, string> writeFormula, Func<string, string> writeText)
    {
        string Place(Expr x) => x.Formula.IsConstant ? writeText(x.ToString(Digits)) : writeFormula(x);
        static string Spans(IReadOnlyList<int> spans) =>
            spans.Count == 0 ? "no span" : $"span{(spans.Count > 1 ? "s" : "")} {string.Join(", ", spans)}";
        string? Axles(TrainPosition train, MovingLoad load) => train switch
        {
            { Axles: [var only] } => $"axle at {Place(only)}",
            { Axles.Count: > 1 } => $"axles at {string.Join(", ", train.Axles.Select(Place))}",
            _ when !load.Axles.IsEmpty => "no axle on the beam",
            { Lane.Count: 0 } => "no lane load",
            _ => null,
        };
        IEnumerable<string?> Words(TrainPosition train, TrafficState state) =>
        [
            Axles(train, (MovingLoad)ordered.Given.Loads[state.Load]),
            .. train.Lane.Select(stretch => $"lane load from {Place(stretch.From)} to {Place(stretch.To)}"),
        ];

        IEnumerable<string?> parts =
        [
            Combination is null ? null : writeText(Combination),
            .. LoadedSpans.Select(entry => $"{writeText(entry.Key)} on {Spans(entry.Value)}"),
            .. Trains.Zip(situation.Traffic, Words).SelectMany(words => words),
        ];
        return string.Join("; ", parts.OfType<string>());
    }

    private static List<(Formula From, Formula To)> Joined(IEnumerable<(Formula From, Formula To)> stretches)
    {
        var joined = new List<(Formula From, Formula To)>();
        foreach (var stretch in stretches)
        {
            if (joined.Count > 0 && joined[^1].To.Equals(stretch.From))
            {
                joined[^1] = (joined[^1].From, stretch.To);
            }
            else
            {
                joined.Add(stretch);
            }
        }

        return joined;
    }
}
