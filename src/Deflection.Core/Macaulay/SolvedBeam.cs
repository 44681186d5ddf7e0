namespace Deflection.Core;

/// <summary>A beam with its unknowns found. What is derived from them is computed on demand; a race only computes it twice.</summary>
internal sealed class SolvedBeam
{
    private const int SamplesForDivergence = 4;

    private readonly Formula?[] values;
    private readonly BracketSum?[] brackets = new BracketSum?[Fields.Count];
    private ILookup<object?, Unknown>? byOwner;

    private SolvedBeam(OrderedBeam ordered, Formula[] scaled, Formula scale)
    {
        Ordered = ordered;
        Scaled = scaled;
        Scale = scale;
        values = new Formula?[scaled.Length];
    }

    public OrderedBeam Ordered { get; }

    public BeamModel Model => Ordered.Model;

    public Assumptions Assumptions => Ordered.Assumptions;

    /// <summary>The unknowns times <see cref="Scale"/>, their common denominator. Cancelling it is left to the last.</summary>
    public Formula[] Scaled { get; }

    public Formula Scale { get; }

    public MacaulayForm Form => field ??= new(Ordered, ValueOf);

    public IReadOnlyList<RegionResponse> Regions => field ??= Ordered.Unordered is var (first, second)
        ? throw new UndecidedOrderException(first, second)
        : [.. RegionSweep.Run(Ordered, Scaled, Scale, formula => formula, Assumptions.Compare)];

    public static SolvedBeam Of(BeamModel model)
    {
        var ordered = new OrderedBeam(model);
        try
        {
            var (scaled, scale) = new Elimination(ordered).Solve();
            var solved = scale.IsZero ? throw Mechanism.Describe(ordered, scaled) : new SolvedBeam(ordered, scaled, scale);

            if (Smoothness.MayDiverge(model))
            {
                solved.RequireFinite();
            }

            return solved;
        }
        catch (UndefinedValueException error)
        {
            throw new InvalidBeamException(
                model.IsTapered ? "rigidity" : "loads",
                "the slope or the deflection is not finite. A rigidity may vanish only where the moment does, "
                + "and slowly enough that the slope stays finite; a load must have a finite resultant.",
                error);
        }
    }

    /// <summary>The same beam with other values for its unknowns, as a calculation with a slip in it would have them.</summary>
    public static SolvedBeam WithUnknowns(OrderedBeam ordered, IEnumerable<Formula> values) => new(ordered, [.. values], Formula.One);

    public Formula ValueOf(Unknown unknown) => values[unknown.Index] ??= Scaled[unknown.Index] / Scale;

    /// <summary>The unknown with which a support makes a field jump, if it has one.</summary>
    public Unknown? UnknownOf(SupportModel support, Field field) =>
        (byOwner ??= Ordered.Unknowns.ToLookup(
            unknown => unknown.Owner, ReferenceEqualityComparer.Instance))[support].FirstOrDefault(unknown => unknown.Field == field);

    public Formula Reaction(SupportModel support, Field field) => UnknownOf(support, field) is { } unknown ? ValueOf(unknown) : Formula.Zero;

    public SupportModel SupportAt(Formula at) => Model.Supports.Find(support => Assumptions.Compare(support.At, at) == 0)
        ?? throw new InvalidBeamException(
            "at",
            $"there is no support at x = {ImpliedAssumptions.Text(at)}. The supports are at "
            + $"{string.Join(", ", Model.Supports.Take(20).Select(support => ImpliedAssumptions.Text(support.At)))}.");

    /// <summary>C1 for the slope, and C2 for the deflection.</summary>
    public Formula Constant(Field field) =>
        ValueOf(Ordered.Unknowns[field == Field.Slope ? 0 : 1]) * (Ordered.RigidityAtStart / Unit(field));

    /// <summary>What the engine's value of a field is divided by to give the user's.</summary>
    public Formula Unit(Field field) => field.IsBendingDisplacement() ? Ordered.Reference * Model.ConventionSign : Formula.One;

    /// <summary>What a region's field is divided by.</summary>
    public Formula Divisor(Field field) => Scale * Unit(field);

    public BracketSum Brackets(Field field) => brackets[(int)field] ??= Form.Of(field).Merged() * (Formula.One / Unit(field));

    /// <summary>
    /// The value at a place that <paramref name="known"/> puts on the beam; at a jump, on the right unless a side is named.
    /// </summary>
    public Formula ValueAt(Field field, Formula x, Side? side, Assumptions known)
    {
        var fromLeft = !x.IsZero && (side == Side.Left || known.Compare(x, Model.Length) == 0);
        if (Ordered.Unordered is not null)
        {
            return ByTransfer(x, fromLeft, known.Order)[(int)field] / Divisor(field);
        }

        var (index, isAt) = PositionOrder.Locate(Regions.Count, i => Regions[i].From, x, known.Order);
        var scaled = !isAt ? x.Equals(Regions[index].To) ? Regions[index].End[(int)field] : Regions[index].Fields[field].At(x)
            : fromLeft ? Regions[index - 1].End[(int)field]
            : Regions[index].Start[(int)field];
        return scaled / Divisor(field);
    }

    /// <summary>The regions that lie between two places, cut to them.</summary>
    public List<(Formula From, Formula To, RegionResponse Region)> Between(Formula from, Formula to, Assumptions known)
    {
        var first = PositionOrder.Locate(Regions.Count, i => Regions[i].From, from, known.Order).Index;
        var (last, isAt) = PositionOrder.Locate(Regions.Count, i => Regions[i].From, to, known.Order);
        last -= isAt ? 1 : 0;
        return
        [
            .. Enumerable.Range(first, last - first + 1)
                .Select(i => (i == first ? from : Regions[i].From, i == last ? to : Regions[i].To, Regions[i]))
        ];
    }

    /// <summary>The assumptions, with one more place on the beam. The beam's values decide which region it is in, where need be.</summary>
    public Assumptions WithPosition(Assumptions known, Formula x)
    {
        var order = new PositionOrder(ImpliedAssumptions.WithPosition(known, Model.Length, x), Model.Values);
        if (!Model.Values.IsEmpty && Ordered.Unordered is null)
        {
            PositionOrder.Locate(Regions.Count, i => Regions[i].From, x, (a, b) => order.TryCompare(a, b) ?? 0);
        }

        return order.Assumptions;
    }

    /// <summary>The assumptions, with an interval that runs left to right on the beam.</summary>
    public Assumptions WithInterval(Formula from, Formula to)
    {
        var known = WithPosition(WithPosition(Assumptions, from), to);
        return known.Compare(to, from) switch
        {
            > 0 => known,
            null => known.With(to - from),
            _ => throw new InvalidBeamException(
                "from", $"the interval from {PlainPrinter.Print(from)} to {PlainPrinter.Print(to)} does not run from left to right."),
        };
    }

    /// <summary>
    /// The beam with symbols replaced, solved afresh so that regions may merge and singular forms give way to their limits.
    /// </summary>
    public SolvedBeam Substitute(IReadOnlyDictionary<Symbol, Formula> replacements)
    {
        ValueRules.RequireKnown(replacements.Keys, Model.KnownSymbols());
        ValueRules.RequireAllowed(Assumptions, replacements);
        var substitution = new Substitution(replacements);
        var model = Model.Map((_, formula) => substitution.Apply(formula));
        model = model with
        {
            Loads =
            [
                .. model.Loads.Zip(Model.Loads, KeepSide).Where(load => load is not SpreadLoad spread || !spread.From.Equals(spread.To))
            ],
            Pieces = model.Pieces.RemoveAll(piece => piece.From.Equals(piece.To)),
            Assumed =
            [
                .. Model.Assumed.Concat(Ordered.OrderFromValues.Select(fact => new[] { Formula.Of(fact) }))
                    .Select(facts => Array.ConvertAll(facts, substitution.Apply))
            ],
            Marks = Model.Marks.ConvertAll(substitution.Apply),
            Values = Model.Values.RemoveRange(replacements.Keys),
            InheritedSymbols = Model.InheritedSymbols.Union(Model.KnownSymbols()).Except(replacements.Keys),
        };
        return Of(model);

        // A load that arrives on a joint acts on the side that it came from.
        LoadModel KeepSide(LoadModel after, LoadModel before) =>
            after is PointLoad { Side: null } point && model.Joints.FindIndex(joint => joint.At.Equals(point.At)) is >= 0 and var joint
                ? point with { Side = Assumptions.Compare(((PointLoad)before).At, Model.Joints[joint].At) < 0 ? Side.Left : Side.Right }
                : after;
    }

    /// <summary>The regions, where every symbol is replaced by a number.</summary>
    public IEnumerable<RegionResponse> RegionsAt(Substitution numbers) =>
        RegionSweep.Run(Ordered, Scaled, Scale, numbers.Apply, (a, b) => a.Equals(b) ? 0 : PreciseEvaluator.Sign(a - b));

    /// <summary>
    /// The solve skips a free end and leaves integrals standing, so only numbers show a divergence. It must show at several
    /// samples.
    /// </summary>
    private void RequireFinite()
    {
        object Evaluate(Dictionary<Symbol, Rational> point) => RegionsAt(
            new(point.ToDictionary(value => value.Key, value => (Formula)value.Value)))
            .SelectMany(region => Fields.All.Select(field => PreciseEvaluator.Sign(region.End[(int)field]))).ToList();

        var points = SamplePoints.Scattered(Assumptions, Model.Symbols()).Take(SamplesForDivergence).ToList();
        if (points.Count > 0 && points.TrueForAll(point => Attempt.Of(() => Evaluate(point), out _) is null))
        {
            throw new UndefinedValueException("An integral diverges.");
        }
    }

    /// <summary>The scaled state at a place, for which the loads need an order only against that place.</summary>
    private FieldValues ByTransfer(Formula x, bool fromLeft, Func<Formula, Formula, int> compare)
    {
        bool IsPassed(Formula at) => compare(x, at) is var order && (order > 0 || (order == 0 && !fromLeft));

        var state = FieldValues.Zero;
        foreach (var step in Ordered.Steps)
        {
            RegionSweep.Jump(ref state, step, Ordered, Scaled, Scale, formula => formula);
            if (step is Segment segment && !IsPassed(segment.To))
            {
                var events = segment.Events.Where(change => change.Edge != LoadEdge.Closes && IsPassed(change.At))
                    .Select(change => change.Until is { } end && !IsPassed(end) ? change with { Until = x } : change);
                return new Transfer(segment with { To = x, Events = [.. events] }).Carry(state, Scale);
            }

            state = step is Segment passed ? new Transfer(passed).Carry(state, Scale) : state;
        }

        return state;
    }
}
