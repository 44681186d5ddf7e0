namespace Deflection.Core.Analyses;

/// <summary>
/// Finds an extreme of an envelope exactly. It lists functions of one variable among whose values the extreme must be, and proves
/// which value outranks all others.
/// </summary>
internal sealed class EnvelopeSearch(OrderedBeam ordered, EnvelopeQuery query, Assumptions known)
{
    // An exact place is the one that floating point found if they agree to this part of the length.
    private const double MatchOfPlace = 1e-9;

    private readonly BeamModel model = ordered.Given.Expanded();
    private readonly TrainFormulas trains = new(ordered, query, known);
    private readonly List<(Formula From, Formula To, LocalFunction Function)> pieces = [];
    private readonly List<Func<ExtremeValue, ExactGoverning>> meanings = [];

    /// <summary>Over all arrangements; null where no proof is found.</summary>
    public ExactGoverning? Prove()
    {
        string?[] names = model.Combinations.IsEmpty ? [null] : [.. model.Combinations.Select(combination => combination.Name)];
        return names.Where(name =>
            query.Combination is null || name == query.Combination).All(name => query.IsAtOnePlace ? AddAtPlace(name) : AddAlong(name))
            ? Best()
            : null;
    }

    /// <summary>Near an extreme that floating point has found; null where it has no exact form that is cheap to find.</summary>
    public ExactGoverning? Sharpen(NumericGoverning found)
    {
        var situation = found.Situation();
        var marks = ordered.Boundaries.Concat([query.From, query.To]).ToList();
        var length = PreciseEvaluator.ToDouble(model.Length);
        bool IsAt(Formula place, double x) => Math.Abs(PreciseEvaluator.ToDouble(place) - x) < MatchOfPlace * length;
        Formula? Mark(Formula rounded) => marks.Find(mark => IsAt(mark, PreciseEvaluator.ToDouble(rounded)));

        var states = situation.Traffic.Select(state =>
            state with { Lane = [.. state.Lane.Select(stretch => (Mark(stretch.From)!, Mark(stretch.To)!))] }).ToList();
        var present = states.FindAll(state => state.Position is not null);
        if (present.Count > 1 || states.Exists(state => state.Lane.Any(stretch => stretch.From is null || stretch.To is null)))
        {
            // A lane that ends inside a span ends at a zero of the influence line, which the proof finds.
            return query.IsAtOnePlace && present.Count <= 1 ? Prove() : null;
        }

        situation = situation with { Traffic = states.ConvertAll(state => state with { Position = null, Carried = [] }) };
        if (present is not [var train])
        {
            AddStanding(situation);
            return Best();
        }

        var load = (MovingLoad)model.Loads[train.Load];
        var position = PreciseEvaluator.ToDouble(train.Position!);
        var simple =
            ordered.Spans.SelectMany(span => Enumerable.Range(1, 11).Select(i => span.From + ((span.To - span.From) * Rational.Of(i, 12))));
        var moving = train with { Position = Formula.X };
        var under = train.Carried.Where(axle => IsAt(train.PlaceOf(load, axle), found.X)).Select(axle => moving.PlaceOf(load, axle));
        var stop = marks.SelectMany(mark => train.Carried.Select(axle => mark - moving.PlaceOf(load, axle) + Formula.X))
            .FirstOrDefault(at => IsAt(at, position));
        var place = marks.Where(mark =>
            IsAt(mark, found.X)).Concat(under).Concat(stop is null ? simple.Where(at => IsAt(at, found.X)) : []).FirstOrDefault();
        if (place is not null)
        {
            AddTrain(situation, train, place, found.Side, position);
        }
        else if (stop is not null)
        {
            AddStanding(With(situation, train with { Position = stop }));
        }

        return pieces.Count == 0 ? null : Best();
    }

    private static LoadArrangement With(LoadArrangement situation, TrafficState train) =>
        situation with { Traffic = [.. situation.Traffic.Select(state => state.Load == train.Load ? train : state)] };

    private ExactGoverning? Best()
    {
        int? Compare(Formula a, Formula b, Assumptions assumptions) => query.Sense * ExtremeFinder.CompareValues(a, b, assumptions);

        return ExtremeFinder.Search(pieces, known, Compare, needsLeftmost: false)?.Select(tie => meanings[tie.Piece](tie))
            .Aggregate((first, other) => known.Compare(other.At, first.At) < 0 ? other : first);
    }

    private List<TrafficState> TrafficOf(string? combination) =>
    [
        .. Enumerable.Range(0, model.Loads.Count)
            .Where(i => model.Loads[i] is MovingLoad && !LoadArrangement.FactorOf(model, combination, model.Loads[i].Case).IsZero)
            .Select(i => new TrafficState(i, null, false, [], [])),
    ];

    private IEnumerable<TrafficState> Ways(TrafficState state) =>
        model.Loads[state.Load] is MovingLoad { IsReversible: true, Axles.Count: > 1 }
            ? [state, state with { IsReversed = true }]
            : [state];

    private bool HasAxles(TrafficState state) => !((MovingLoad)model.Loads[state.Load]).Axles.IsEmpty;

    private bool AddAtPlace(string? combination)
    {
        var traffic = TrafficOf(combination);
        for (var i = 0; i < traffic.Count; i++)
        {
            var load = (MovingLoad)model.Loads[traffic[i].Load];
            var sign = known.Sign((load.Lane ?? 0) * LoadArrangement.FactorOf(model, combination, load.Case));
            if (sign is null || (sign == 0 ? [] : trains.Harmful(query.From, query.Side, query.Sense * sign.Value)) is not { } lane)
            {
                return false;
            }

            traffic[i] = traffic[i] with { Lane = lane };
        }

        var pattern = new ExactPatterns(ordered, combination, known).For(beam => trains.ValueOf(beam, query.From, query.Side), query.Sense);
        if (pattern is null || traffic.Count(HasAxles) > 1)
        {
            return false;
        }

        var situation = new LoadArrangement(combination, pattern, traffic);
        AddStanding(situation);
        foreach (var train in traffic.Where(HasAxles).SelectMany(Ways))
        {
            AddTrain(situation, train, query.From, query.Side);
        }

        return true;
    }

    private bool AddAlong(string? combination)
    {
        var traffic = TrafficOf(combination);
        if (traffic.Count > 1 || traffic.Exists(state => ((MovingLoad)model.Loads[state.Load]).Lane is not null)
            || new ExactPatterns(ordered, combination, known).Over(query.Field, query.From, query.To, query.Sense) is not { } patterns)
        {
            return false;
        }

        foreach (var situation in patterns.Select(pattern => new LoadArrangement(combination, pattern, traffic)))
        {
            var standing = AddStanding(situation);
            if (!traffic.SelectMany(Ways).All(train => AddCrossing(situation, standing, train)))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// An effect that is straight between the axles is extreme under one or at a boundary. One that is straight in the train's
    /// position instead may also be so where an axle is on a boundary. Otherwise both vary at once, and there is no list.
    /// </summary>
    private bool AddCrossing(LoadArrangement situation, SolvedBeam standing, TrafficState train)
    {
        var (inPlace, inForce) = trains.AreStraight();
        var isCurved = !standing.Regions.All(region => TrainFormulas.IsStraight(standing.FormulaOf(region, query.Field)));
        if (!inPlace || (isCurved && !inForce))
        {
            return false;
        }

        var load = (MovingLoad)model.Loads[train.Load];
        var first = pieces.Count;
        foreach (var (from, to, _) in standing.Between(query.From, query.To, known))
        {
            AddTrain(situation, train, from, Side.Right);
            AddTrain(situation, train, to, Side.Left);
        }

        var stops = Enumerable.Range(first, isCurved ? pieces.Count - first : 0)
            .SelectMany(i => new[] { pieces[i].From, pieces[i].To }.Select(end => meanings[i](new(end, 0)).Situation)).ToList();
        foreach (var axle in Enumerable.Range(0, load.Axles.Count).Select(axle =>
            (train with { Position = Formula.X }).PlaceOf(load, axle)))
        {
            Array.ForEach<Side>(query.Field is Field.Shear or Field.ShearStress ? [Side.Left, Side.Right] : [Side.Right], side =>
                AddTrain(situation, train, axle, side));
        }

        string Key(TrafficState state) => $"{state.Position} {string.Join(',', state.Carried)} {(model.HasSlide ? state.Side : null)}";

        foreach (var stop in stops.DistinctBy(stop => Key(stop.Traffic[0])))
        {
            AddStanding(stop);
        }

        return true;
    }

    /// <summary>A proof holds under its assumptions alone, which may be other than the values allow.</summary>
    private SolvedBeam Solve(LoadArrangement situation)
    {
        var arranged = situation.Model(ordered);
        return BeamSolver.Solve(arranged.Values.IsEmpty
            ? arranged
            : arranged.Assuming([.. known.Facts.Select(Formula.Of)]) with { Values = arranged.Values.Clear() });
    }

    private SolvedBeam AddStanding(LoadArrangement situation)
    {
        var beam = Solve(situation);
        if (query.IsAtOnePlace)
        {
            pieces.Add((query.From, query.To, new(query.From, [trains.ValueOf(beam, query.From, query.Side)])));
            meanings.Add(found => new(found.Value, query.From, query.Side, situation));
            return beam;
        }

        foreach (var (from, to, region) in beam.Between(query.From, query.To, known))
        {
            pieces.Add((from, to, beam.FieldOf(region, query.Field) * (1 / beam.Divisor(query.Field))));
            meanings.Add(found => new(found.Value, found.At, found.At.Equals(to) ? Side.Left : Side.Right, situation));
        }

        return beam;
    }

    private void AddTrain(LoadArrangement situation, TrafficState train, Formula place, Side side, double? near = null)
    {
        var load = model.Loads[train.Load];
        var factored = (MovingLoad)load.Times(LoadArrangement.FactorOf(model, situation.Combination, load.Case));
        foreach (var stretch in trains.Along(Solve(situation), factored, train, place, side, near))
        {
            pieces.Add((stretch.From, stretch.To, stretch.Function));
            meanings.Add(found => new(found.Value, Substitution.At(place, found.At), side, With(situation, stretch.At(found.At))));
        }
    }
}
