namespace Deflection.Core;

/// <summary>A beam with its unknowns found. What is derived from them is computed on demand; a race only computes it twice.</summary>
internal sealed class SolvedBeam
{
    private readonly Formula?[] values;
    private readonly Func<Tuple<Formula[], Formula>> solve;
    private readonly BracketSum?[] brackets = new BracketSum?[Fields.Count];
    private ILookup<object?, Unknown>? byOwner;

    public SolvedBeam(OrderedBeam ordered, Formula[] scaled, Formula scale)
        : this(ordered, () => Tuple.Create(scaled, scale))
    {
    }

    /// <summary>A beam that is known to have a solution, which is found when an exact result is first asked for.</summary>
    public SolvedBeam(OrderedBeam ordered, Func<Tuple<Formula[], Formula>> solve)
    {
        Ordered = ordered;
        this.solve = solve;
        values = new Formula?[ordered.Unknowns.Count];
    }

    public OrderedBeam Ordered { get; }

    public BeamModel Model => Ordered.Model;

    public Assumptions Assumptions => Ordered.Assumptions;

    /// <summary>The unknowns times <see cref="Scale"/>, their common denominator. Cancelling it is left to the last.</summary>
    public Formula[] Scaled => Exact.Item1;

    public Formula Scale => Exact.Item2;

    public BallFormulas Balls => field ??= new(Ordered);

    public SamePlaces Places => field ??= new(Model.Places(), Model.Values);

    public MacaulayForm Form => field ??= new(Ordered, ValueOf);

    public IReadOnlyList<RegionResponse> Regions => field ??= Ordered.Unordered is var (first, second)
        ? throw new UndecidedOrderException(first, second)
        : [.. RegionSweep.Run(Ordered, Scaled, Scale, formula => formula, Assumptions.Compare)];

    private Tuple<Formula[], Formula> Exact => field ??= Model.IsCoupled ? throw UndecidedException.NoFormula() : solve();

    /// <summary>The same beam with other values for its unknowns, as a calculation with a slip in it would have them.</summary>
    public static SolvedBeam WithUnknowns(OrderedBeam ordered, IEnumerable<Formula> values) => new(ordered, [.. values], Formula.One);

    public Formula ValueOf(Unknown unknown) => values[unknown.Index] ??= Scaled[unknown.Index] / Scale;

    /// <summary>The unknown with which a support makes a field jump, if it has one.</summary>
    public Unknown? UnknownOf(SupportModel support, Field field) =>
        (byOwner ??= Ordered.Unknowns.ToLookup(
            unknown => unknown.Owner, ReferenceEqualityComparer.Instance))[support].FirstOrDefault(unknown => unknown.Field == field);

    public Formula Reaction(SupportModel support, Field field) =>
        UnknownOf(support, field) is { } unknown ? ValueOf(unknown) : Formula.Zero;

    public SupportModel SupportAt(Formula at) => Model.Supports.Find(support => Assumptions.Compare(support.At, at) == 0)
        ?? Model.Supports.Find(support => new PositionOrder(Assumptions, Model.Values).IsTiedByValues(support.At, at))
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

    /// <summary>The regions, where every symbol is replaced by a number.</summary>
    public IEnumerable<RegionResponse> RegionsAt(Substitution numbers) =>
        RegionSweep.Run(Ordered, Scaled, Scale, numbers.Apply, (a, b) => a.Equals(b) ? 0 : PreciseEvaluator.Sign(a - b));
}
