namespace Deflection.Core.Solving;

/// <summary>A beam with its unknowns found. What is derived from them is computed on demand; a race only computes it twice.</summary>
internal sealed class SolvedBeam
{
    // Formulas in waves swell quickly with the beam, and past this nobody would read them.
    private const long WaveSteps = 40_000_000;
    private const long WaveStepsInNumbers = 1_000_000;
    private const long SignSteps = 20_000;

    private readonly Formula?[] values;
    private readonly Func<ExactSolution> solve;
    private readonly BracketSum?[] brackets = new BracketSum?[Fields.CountOfResults];
    private ILookup<object?, Unknown>? byOwner;
    private UndecidedException? obstacle;

    public SolvedBeam(OrderedBeam ordered, Formula[] scaled, Formula scale)
        : this(ordered, () => new(scaled, scale))
    {
    }

    /// <summary>A beam that is known to have a solution, which is found when an exact result is first asked for.</summary>
    public SolvedBeam(OrderedBeam ordered, Func<ExactSolution> solve)
    {
        Ordered = ordered;
        this.solve = solve;
        values = new Formula?[ordered.Unknowns.Count];
    }

    public OrderedBeam Ordered { get; }

    public BeamModel Model => Ordered.Model;

    public Assumptions Assumptions => Ordered.Assumptions;

    /// <summary>The unknowns times <see cref="Scale"/>, their common denominator. Cancelling it is left to the last.</summary>
    public Formula[] Scaled => Exact.Scaled;

    public Formula Scale => Exact.Scale;

    /// <summary>Whether it has no symbols, but for those of an EA that nothing else depends on.</summary>
    public bool IsInNumbers => Ordered.Symbols.Count == 0 || !Ordered.Symbols.Except(Model.IdleSymbols()).Any();

    public BallFormulas Balls => field ??= new(Ordered);

    public SamePlaces Places => field ??= new(Model.Places(), Model.Values);

    public MacaulayForm Form => field ??= Exact.Coupled is { } coupled
        ? new(coupled.Steps, unknown => Scaled[unknown.Index] / Scale)
        : new(Ordered, ValueOf);

    /// <summary>Why the beam has no formulas; null where it has them.</summary>
    public UndecidedException? Obstacle
    {
        get
        {
            _ = Model.IsCoupled ? Attempt.Of(() => Exact, out _) : null;
            return obstacle;
        }
    }

    /// <summary>The waves that its formulas are written in, where it has such.</summary>
    public CoupledBeam? Coupled => Model.IsCoupled && Obstacle is null ? Exact.Coupled : null;

    /// <summary>The short names in its printed formulas: those of its waves, and the author's.</summary>
    public Abbreviations Abbreviations => (Coupled?.Abbreviations ?? Abbreviations.None).With(Model.Names);

    /// <summary>How its formulas are laid out.</summary>
    public Layout Style => field ??= StyleUnder(() => Assumptions);

    /// <summary>The same for formulas in an x that lies anywhere on it.</summary>
    public Layout StyleOfCurves => field ??= StyleBetween(0, Model.Length);

    public IReadOnlyList<RegionResponse> Regions => field ??= Ordered.Unordered is var (first, second)
        ? throw new UndecidedOrderException(first, second)
        : Exact.Regions ?? Bounded(Sweep);

    private ExactSolution Exact => field ??= obstacle is null ? Solve() : throw obstacle.Again();

    /// <summary>The same beam with other values for its unknowns, as a calculation with a slip in it would have them.</summary>
    public static SolvedBeam WithUnknowns(OrderedBeam ordered, IEnumerable<Formula> values) => new(ordered, [.. values], Formula.One);

    /// <summary>A layout that writes factors positive under some assumptions, which are gathered only if a sum needs them.</summary>
    public Layout StyleUnder(Func<Assumptions> gather)
    {
        Assumptions? known = null;
        int? SignOf(Polynomial sum) =>
            (int?)StepBudget.Attempt<object>(SignSteps, () => (known ??= gather()).Sign(Model.Names.Expand(Formula.Of(sum))));

        return Layout.Default with { SignOf = SignOf };
    }

    /// <summary>The same for an x between two places.</summary>
    public Layout StyleBetween(Formula from, Formula to)
    {
        var proved = StyleUnder(() => Assumptions.Between(from, to));
        int? SignAt(Polynomial sum, Formula place) =>
            Assumptions.SignOfCoefficients(Assumptions.FactOf(Substitution.At(Formula.Of(sum), place)));

        // Many factors of a curve change sign along it, which their ends show sooner than a proof fails.
        bool ChangesSign(Polynomial sum) => sum.Degree(Symbol.X) > 1 && SignAt(sum, from) * SignAt(sum, to) < 0;

        return proved with { SignOf = sum => ChangesSign(sum) ? null : proved.SignOf!(sum) };
    }

    public Formula ValueOf(Unknown unknown) => values[unknown.Index] ??= Quotient(Scaled[unknown.Index], Scale);

    /// <summary>The unknown with which a support makes a field jump, if it has one.</summary>
    public Unknown? UnknownOf(SupportModel support, Field field) =>
        (byOwner ??= Ordered.Unknowns.ToLookup(
            unknown => unknown.Owner, ReferenceEqualityComparer.Instance))[support].FirstOrDefault(unknown => unknown.Field == field);

    public Formula Reaction(SupportModel support, Field field) =>
        UnknownOf(support, field) is { } unknown ? ValueOf(unknown) : Formula.Zero;

    public SupportModel SupportAt(Formula at) => Model.Supports.Find(support => Assumptions.Compare(support.At, at) == 0)
        ?? Model.Supports.Find(support => !Model.Values.IsEmpty && new Substitution(Model.Values).Apply(support.At - at).IsZero)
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

    /// <summary>The user's value of a field, from the engine's scaled one.</summary>
    public Formula Unscaled(Formula scaled, Field field) => Quotient(scaled, Divisor(field));

    public Formula FormulaOf(RegionResponse region, Field field) => Unscaled(this.FieldOf(region, field).ToFormula(), field);

    public BracketSum Brackets(Field field) => brackets[(int)field] ??= Bounded(() => FindBrackets(field));

    /// <summary>The regions, where every symbol is replaced by a number.</summary>
    public IEnumerable<RegionResponse> RegionsAt(Substitution numbers) =>
        RegionSweep.Run(Ordered, Scaled, Scale, numbers.Apply, (a, b) => a.Equals(b) ? 0 : PreciseEvaluator.Sign(a - b));

    private ExactSolution Solve()
    {
        try
        {
            return Bounded(solve);
        }
        catch (UndecidedException error) when (Model.IsCoupled)
        {
            obstacle = error;
            throw;
        }
    }

    private T Bounded<T>(Func<T> work)
        where T : class
    {
        try
        {
            return Model.IsCoupled
                ? StepBudget.Attempt(IsInNumbers ? WaveStepsInNumbers : WaveSteps, work)
                    ?? throw UndecidedException.NoFormula("one would be too long") : work();
        }
        catch (UndefinedValueException) when (Model.IsCoupled)
        {
            throw UndecidedException.NoFormula("the general one is 0/0 for it");
        }
    }

    private Formula Quotient(Formula top, Formula bottom) =>
        Exact.Coupled is { } coupled ? Bounded(() => new WaveSimplifier(coupled.Algebra).Real(top, bottom)) : top / bottom;

    private List<RegionResponse> Sweep() =>
        [.. RegionSweep.Run(Exact.Coupled?.Steps ?? Ordered, Scaled, Scale, formula => formula, Assumptions.Compare)];

    private BracketSum FindBrackets(Field field)
    {
        var isByRegions = Exact.Regions is not null || field.IsStress();
        var unit = isByRegions ? Divisor(field) : Unit(field);
        LocalFunction Real(LocalFunction part) =>
            new(
                part.Origin,
                Array.ConvertAll(part.Coefficients, coefficient => Quotient(coefficient, unit)),
                Quotient(part.Remainder, unit));
        LocalFunction Change(RegionResponse region, int index) =>
            index == 0
                ? this.FieldOf(region, field)
                : this.FieldOf(region, field) + (this.FieldOf(Regions[index - 1], field).About(region.From) * -1);

        var merged = isByRegions ? new([.. Regions.Select(Change)]) : Form.Of(field).Merged();
        return Model.IsCoupled ? new([.. merged.Parts.Select(Real)]) : merged * (1 / unit);
    }
}
