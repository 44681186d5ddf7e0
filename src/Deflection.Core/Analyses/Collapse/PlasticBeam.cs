using System.Runtime.CompilerServices;

namespace Deflection.Core.Analyses;

/// <summary>A rigid-plastic beam under its standing loads, and the factor on them at which it collapses.</summary>
internal sealed class PlasticBeam
{
    private const int MostStations = 500;
    private const int MostSamples = 24;

    private static readonly ConditionalWeakTable<SolvedBeam, PlasticBeam> Kept = new();

    private readonly SolvedBeam elastic;
    private readonly List<PlasticRegion> statics;

    private PlasticBeam(SolvedBeam beam)
    {
        elastic = beam;
        var model = Checked(beam.Ordered.Given);
        Limits.Check(beam.Ordered.Stations.Count, MostStations, "number of supports and joints in a collapse");
        var loads = beam.Model.Loads.SelectMany(load => load is PointLoad point ? point.Components() : new[] { load });
        Beam = new(beam.Model.KeepingSymbols().WithoutMovements() with
        {
            Bending = PlasticMomentOf(model, new(beam.Assumptions, model.Values)),
            Shear = RigidityModel.OfShear,
            Sections = [],
            Marks = [],
            Loads = [.. loads.Where(load => load.Field <= Field.Moment)],
            Assumed = model.Assumed.Add(new([.. beam.Assumptions.Facts.Select(Formula.Of)])),
        });
        statics = PlasticStatics.Of(Beam);
    }

    /// <summary>The beam with its plastic moment in the place of its rigidity.</summary>
    public OrderedBeam Beam { get; }

    /// <summary>The symbols that the collapse depends on.</summary>
    public List<Symbol> Symbols => field ??=
    [
        .. statics.SelectMany(region => new[] { region.To, region.Capacity, region.Moment }).SelectMany(formula => formula.Symbols)
            .Distinct()
            .Where(symbol => !PlasticStatics.IsRedundant(symbol)).Except([Symbol.X, PlasticStatics.Factor]),
    ];

    /// <summary>The collapse at the beam's values, and at samples for the symbols that have none.</summary>
    /// <exception cref="UndecidedException">It has no formula.</exception>
    public CollapseState State => field ??= StateAt(Samples().First());

    public static PlasticBeam Of(SolvedBeam beam) => Kept.GetValue(beam, _ => new(beam));

    /// <exception cref="UndecidedException">It depends on the symbols which mechanism governs.</exception>
    public Formula Factor()
    {
        if (State.Conditions.Count == 0)
        {
            return State.Factor;
        }

        var cases = Cases().Select(state =>
            $"{new Expr(state.Factor)} if {string.Join(" and ", TextsOf(state).Select(text => $"\"{text}\""))}");
        throw new UndecidedException(
            $"It depends on the symbols how the beam collapses. The factor is {string.Join("; ", cases)}. Assume one of these, or give "
                + $"values.", TextsOf(State));
    }

    /// <summary>The different collapses that scattered values lead to. A narrow case may be missed.</summary>
    public List<CollapseState> Cases()
    {
        List<CollapseState> cases = [State];
        foreach (var sample in State.Conditions.Count == 0 ? [] : Samples().Skip(1).Take(MostSamples))
        {
            bool Covers(CollapseState state) =>
                state.Conditions.TrueForAll(fact => new PreciseEvaluator(sample).TryEvaluate(fact)?.Sign >= 0);
            if (!cases.Exists(Covers) && Attempt.IfAnswerable(() => StateAt(sample)).Value is { } other)
            {
                cases.Add(other);
            }
        }

        return cases;
    }

    public List<string> TextsOf(CollapseState state) =>
        state.Conditions.ConvertAll(fact => Beam.Assumptions.Wording.Fact(fact.Factor.Sign < 0 ? -fact.Numerator : fact.Numerator));

    /// <summary>
    /// The factor at which the elastic beam first yields: by its stress where it has a yield stress, and else at its first hinge.
    /// </summary>
    public Formula FirstYield()
    {
        var model = RequireUnstrained();
        var known = elastic.Assumptions;
        Formula Size(Formula effect) =>
            effect * (known.Sign(effect) ?? throw UndecidedException.NoFormula("the sign of the largest moment depends on the symbols"));
        if (model.Material.YieldStress is { } stress && !model.Sections.IsEmpty)
        {
            return stress / Size(Query(Field.TopStress));
        }

        if (Beam.Model.IsTapered)
        {
            return Symbols.Count == 0
                ? ApproximateAtom.Of(Sequence()[0].Factor)
                : throw UndecidedException.NoFormula("its plastic moment varies with x");
        }

        var used = Beam.RigidityStretches.Select(piece =>
            Size(ExtremeFinder.FindAll(elastic, Field.Moment, piece.From, piece.To, 0, elastic.WithInterval(piece.From, piece.To))[0].Value)
                / piece.Value).ToList();
        return 1 / (used.Find(one => used.TrueForAll(other => known.Compare(one, other) >= 0))
            ?? throw UndecidedException.NoFormula("it depends on the symbols which part yields first"));

        Formula Query(Field field) => ExactEnvelope.Of(BeamSolver.Solve(model.Standing())).Find(new(field, 0, 0, model.Length)).Value;
    }

    /// <summary>The order of the hinges of a beam in numbers.</summary>
    public List<HingeEvent> Sequence()
    {
        RequireUnstrained();
        return new HingeSequence(elastic, State).Run();
    }

    private static BeamModel Checked(BeamModel model) => model switch
    {
        { Material.HasStrength: false } => throw new InvalidBeamException(
            "plasticMoment", "the beam has no plastic moment. Give it as \"plasticMoment\", or give a section and a \"yieldStress\"."),
        { HasPatternsOrMovingLoads: true } => throw new InvalidBeamException(
            "loads", "collapse is not searched for over patterns or moving loads. Give each arrangement that may govern as standing "
                + "loads."),
        { Foundation.IsGiven: true } => throw new InvalidBeamException("foundation", "it has no limit, so a beam on it has no mechanism."),
        { BarToSuperposition: { } bar } => throw new InvalidBeamException("loads", $"the theorems of collapse do not hold {bar}."),
        _ => model,
    };

    private static RigidityModel PlasticMomentOf(BeamModel model, PositionOrder signs)
    {
        Formula Of(SectionModel section) =>
            model.Material.YieldStress! * SectionProperties.PlasticModulus(section, margin => signs.Compare(margin, 0));
        return model.Material.PlasticMoment.IsGiven ? model.Expanded().Material.PlasticMoment
            : model.Sections.IsEmpty ? throw new InvalidBeamException("section",
                "a yield stress gives a plastic moment only with a section.")
            : RigidityModel.OfPlasticMoment with
            {
                Whole = model.Sections[0].From is null ? Of(model.Sections[0]) : null,
                Parts = [.. model.Sections.Where(section => section.From is not null)
                    .Select(section => new RigidityPiece(section.From!, section.To!, Of(section)))],
            };
    }

    private BeamModel RequireUnstrained() =>
        elastic.Model.Supports.TrueForAll(support => (support.Settlement ?? support.Rotation) is null)
            && !elastic.Model.Loads.Exists(load => load.Field is Field.Slope or Field.AxialDisplacement)
            ? elastic.Ordered.Given
            : throw new InvalidBeamException("loads",
                "settlements and heating change when the hinges form, but not the collapse. Leave them out to see the order.");

    private CollapseState StateAt(Dictionary<Symbol, Rational> sample) =>
        new(statics, new(sample.ToDictionary(value => value.Key, value => (Formula)value.Value)), Beam.Assumptions);

    /// <summary>The first has the beam's own values, and all take the loads as positive where they may be.</summary>
    private IEnumerable<Dictionary<Symbol, Rational>> Samples()
    {
        var known = Beam.Assumptions.WithPositive(
            Symbols.Where(symbol => !Beam.Model.Values.ContainsKey(symbol) && Beam.Assumptions.Sign(Polynomial.Of(symbol)) is null));
        var given = Beam.Model.Values.ToDictionary(value => value.Key, value => PreciseEvaluator.ToRational(value.Value));
        yield return Symbols.Count == 0
            ? []
            : SamplePoints.Spread(known, [.. Symbols], given, symbol => SamplePoints.Coordinate(symbol, 0, positive: true), 0)
            ?? throw UndecidedException.NoFormula("no values were found that meet its assumptions");
        foreach (var sample in SamplePoints.Scattered(known, [.. Symbols]))
        {
            yield return sample;
        }
    }
}
