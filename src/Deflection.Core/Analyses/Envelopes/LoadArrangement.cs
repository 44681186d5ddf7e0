namespace Deflection.Core.Analyses;

/// <summary>Where one moving load stands.</summary>
/// <param name="Load">Its index among the beam's loads.</param>
/// <param name="Position">The place of the train's origin; null where it is off the beam.</param>
/// <param name="IsReversed">Whether its offsets run to the left.</param>
/// <param name="Carried">The axles that are on the beam.</param>
/// <param name="Lane">The stretches that its lane load covers.</param>
internal sealed record TrafficState(
    int Load, Formula? Position, bool IsReversed, IReadOnlyList<int> Carried, IReadOnlyList<(Formula From, Formula To)> Lane)
{
    /// <summary>The side of a sliding joint that an axle on it stands on.</summary>
    public Side Side { get; init; } = Side.Right;

    public Formula PlaceOf(MovingLoad load, int axle) => Position! + (IsReversed ? -load.Axles[axle].Offset : load.Axles[axle].Offset);

    public TrafficState Map(Func<Formula, Formula> map) =>
        this with
        {
            Position = Position is null
            ? null
            : map(Position),
            Lane = [.. Lane.Select(stretch => (map(stretch.From), map(stretch.To)))]
        };
}

/// <summary>One way to arrange a beam's loads.</summary>
/// <param name="Combination">Its name; null where the beam has none.</param>
/// <param name="LoadedSpans">For each patterned case that it takes, the spans that carry it, from 0.</param>
/// <param name="Traffic">The moving loads that it takes.</param>
internal sealed record LoadArrangement(
    string? Combination, IReadOnlyDictionary<string, int[]> LoadedSpans, IReadOnlyList<TrafficState> Traffic)
{
    public LoadArrangement Map(Func<Formula, Formula> ofPlaces) =>
        this with { Traffic = [.. Traffic.Select(state => state.Map(ofPlaces))] };

    public static Formula FactorOf(BeamModel model, string? combination, string? loadCase) => combination is null
        ? Formula.One
        : model.Combinations.Find(other => other.Name == combination)!.Factors.Find(part => part.Case == loadCase).Factor ?? Formula.Zero;

    /// <summary>The part of each load that lies on each span. What stands on a support goes with the span on its right.</summary>
    public static IEnumerable<(int Span, LoadModel Load)> Shares(OrderedBeam ordered)
    {
        var span = 0;
        foreach (var station in ordered.Stations)
        {
            span += span + 1 < ordered.Spans.Count && station.At.Equals(ordered.Spans[span].To) ? 1 : 0;
            var inside = station.Events.Where(change => change.Edge != LoadEdge.Closes).Select(change => change.Load is SpreadLoad spread
                ? spread with { From = change.At, To = change.Until!, Start = spread.Intensity, End = null }
                : change.Load);
            foreach (var load in inside.Concat(station.Loads ?? []))
            {
                yield return (span, load);
            }
        }
    }

    /// <summary>The beam with these loads standing on it.</summary>
    public BeamModel Model(OrderedBeam ordered)
    {
        var model = ordered.Given.Expanded();
        bool IsPatterned(LoadModel load) => load.Case is not null && model.Patterned.Contains(load.Case);

        var standing = model.Loads.Where(load => load is not MovingLoad && !IsPatterned(load));
        var patterned = Shares(ordered).Where(share =>
            IsPatterned(share.Load) && LoadedSpans.GetValueOrDefault(share.Load.Case!, []).Contains(share.Span));
        var loads = standing.Concat(patterned.Select(share => share.Load)).Concat(Traffic.SelectMany(state => Standing(model, state)));
        var factored =
            loads.Select(load => (Load: load, Factor: FactorOf(model, Combination, load.Case))).Where(part => !part.Factor.IsZero);
        return model.Standing() with { Loads = [.. factored.Select(part => part.Load.Times(part.Factor))] };
    }

    private static IEnumerable<LoadModel> Standing(BeamModel model, TrafficState state)
    {
        var load = (MovingLoad)model.Loads[state.Load];

        // Rounding may leave an axle a hair past an end.
        Formula OnBeam(Formula x) => (x / model.Length) switch
        {
            { IsRational: true, Factor: var share } when share < Rational.Of(1, 10_000_000_000_000) => Formula.Zero,
            { IsRational: true, Factor: var share } when 1 - share < Rational.Of(1, 10_000_000_000_000) => model.Length,
            _ => x.AsRounded(),
        };

        var side = model.HasSlide ? state.Side : Side.Right;
        var axles = state.Carried.Select(axle =>
            new PointLoad(Field.Shear, OnBeam(state.PlaceOf(load, axle)), load.Axles[axle].Force, side));
        var lane = state.Lane.Select(stretch => new SpreadLoad(Field.Shear, stretch.From, stretch.To, load.Lane!));
        return axles.Concat<LoadModel>(lane).Select(standing => standing with { Case = load.Case });
    }
}
