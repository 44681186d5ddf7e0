using System.Collections.Immutable;

namespace Deflection.Core.Solving;

/// <summary>
/// A checked beam, as the solver for its theory sees it. <see cref="BeamSolver"/> picks that solver, which is a class derived from
/// this one. Results are worked out on demand; a race between threads only works one out twice.
/// </summary>
internal abstract class SolvedBeam(OrderedBeam ordered)
{
    private readonly Formula?[] values = new Formula?[ordered.Unknowns.Count];
    private readonly BracketSum?[] brackets = new BracketSum?[Fields.CountOfResults];
    private ILookup<object?, Unknown>? byOwner;
    private Dictionary<Formula, SupportModel>? byPlace;

    /// <summary>Whether it always has formulas, and they hold for all values that meet its assumptions.</summary>
    public abstract bool HasGeneralFormulas { get; }

    /// <summary>Whether the extremes and zeros of its curves can be proved from their formulas, rather than found in numbers.</summary>
    public abstract bool HasExactExtremes { get; }

    public OrderedBeam Ordered => ordered;

    public BeamModel Model => Ordered.Model;

    public Assumptions Assumptions => Ordered.Assumptions;

    /// <summary>The unknowns times <see cref="Scale"/>, their common denominator. Cancelling it is left to the last.</summary>
    public Formula[] Scaled => Exact.Scaled;

    public Formula Scale => Exact.Scale;

    /// <summary>Whether it has no symbols, but for those of an EA that nothing else depends on.</summary>
    public bool IsInNumbers => Ordered.Symbols.Count == 0 || !Ordered.Symbols.Except(Model.IdleSymbols()).Any();

    public BallFormulas Balls => field ??= new(Ordered);

    public SamePlaces Places => field ??= new(Model.Places(), Model.Values);

    public MacaulayForm Form => field ??= WriteBrackets();

    /// <summary>Why the beam has no formulas; null where it has them.</summary>
    public virtual UndecidedException? Obstacle => null;

    /// <summary>The waves that its formulas are written in, where it has such.</summary>
    public virtual WaveSegments? Waves => null;

    /// <summary>The short names in its printed formulas: those of its waves, and the author's.</summary>
    public Abbreviations Abbreviations => (Waves?.Abbreviations ?? Abbreviations.None).With(Model.Names);

    /// <summary>How its formulas are laid out.</summary>
    public Layout Style => field ??= this.StyleUnder(() => Assumptions);

    /// <summary>How its curves are laid out, in an x that lies anywhere on it.</summary>
    public Layout StyleOfCurves => field ??= this.StyleBetween(0, Model.Length);

    public IReadOnlyList<RegionResponse> Regions => field ??= Ordered.Unordered is var (first, second)
        ? throw new UndecidedOrderException(first, second, Model.Wording)
        : FindRegions();

    /// <summary>The steps of arithmetic that a search may spend on one trial value, which may be absurdly large or small.</summary>
    public virtual long StepsOfTrial => StepBudget.Unlimited;

    protected abstract ExactSolution Exact { get; }

    public Formula ValueOf(Unknown unknown) => values[unknown.Index] ??= Quotient(Scaled[unknown.Index], Scale);

    /// <summary>The unknown with which a support makes a field jump, if it has one.</summary>
    public Unknown? UnknownOf(SupportModel support, Field field) =>
        (byOwner ??= Ordered.Unknowns.ToLookup(
            unknown => unknown.Owner, ReferenceEqualityComparer.Instance))[support].FirstOrDefault(unknown => unknown.Field == field);

    public Formula Reaction(SupportModel support, Field field) =>
        UnknownOf(support, field) is { } unknown ? ValueOf(unknown) : Formula.Zero;

    public SupportModel SupportAt(Formula at) => (byPlace ??= Model.Supports.ToDictionary(support => support.At)).GetValueOrDefault(at)
        ?? Model.Supports.Find(support => Assumptions.Compare(support.At, at) == 0)
        ?? Model.Supports.Find(support => !Model.Values.IsEmpty && new Substitution(Model.Values).Apply(support.At - at).IsZero)
        ?? throw new InvalidBeamException(
            "at",
            $"there is no support at x = {Model.Wording.Place(at)}. The supports are at "
            + $"{string.Join(", ", Model.Supports.Take(20).Select(support => Model.Wording.Place(support.At)))}.");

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

    public BracketSum Brackets(Field field) => brackets[(int)field] ??= FindBrackets(field);

    /// <summary>The regions, where every symbol is replaced by a number.</summary>
    public IEnumerable<RegionResponse> RegionsAt(Substitution numbers) =>
        RegionSweep.Run(Ordered, Scaled, Scale, numbers.Apply, (a, b) => a.Equals(b) ? 0 : PreciseEvaluator.Sign(a - b));

    /// <summary>The value of a field that is no stress, at a place that <paramref name="known"/> puts on the beam.</summary>
    public virtual Formula FieldAt(Field field, Formula x, bool fromLeft, Assumptions known) =>
        field == Field.GroundPressure && !Model.Foundation.IsGiven
            ? Formula.Zero
            : BeamPlaces.InRegions(Regions, field, x, fromLeft, known) / Divisor(field);

    /// <summary>A curve over the whole beam, for printing.</summary>
    public abstract Node LayOut(Field field, Func<Formula, Layout, Node> show);

    /// <summary>A curve on one region, with the layout that it is printed in.</summary>
    public abstract Expr ExpressionOn(RegionResponse region, Field field);

    /// <summary>Its numbers for some doubles, where these need no exact arithmetic to check them; otherwise null.</summary>
    public virtual NumericSolution? EvaluateQuickly((string Symbol, double Value)[] given) => null;

    /// <summary>Its numbers for checked values of all its symbols, and the beam whose steps they belong to.</summary>
    public abstract (OrderedBeam Beam, RoundedBeam Numbers) Round(ImmutableDictionary<Symbol, Formula> values, bool areItsOwn);

    /// <summary>Which of the symbols that lack values do not matter to the reactions, nor to a curve that is wanted.</summary>
    public abstract SpareSymbols Spare(List<Symbol> missing, Field? wanted);

    /// <summary>Which of the symbols that lack values matter to no force, however the loads are arranged.</summary>
    public abstract List<Symbol> SpareUnderAnyLoads(List<Symbol> missing);

    protected virtual Formula Quotient(Formula top, Formula bottom) => top / bottom;

    protected virtual MacaulayForm WriteBrackets() => new(Ordered, ValueOf);

    protected abstract IReadOnlyList<RegionResponse> FindRegions();

    protected abstract BracketSum FindBrackets(Field field);

    protected List<RegionResponse> Sweep(OrderedBeam steps)
    {
        // With a symbol for each load, the regions take memory as the cube of their number.
        Limits.Check(Ordered.Symbols.Count, Limits.SymbolsInRegions, "number of symbols in formulas region by region");
        return [.. RegionSweep.Run(steps, Scaled, Scale, formula => formula, Assumptions.Compare)];
    }

    /// <summary>A field as brackets that each switch from one region's formula to the next, and what they must be divided by.</summary>
    protected (BracketSum Sum, Formula Divisor) BracketsOfRegions(Field field)
    {
        LocalFunction Change(RegionResponse region, int index) =>
            index == 0
                ? this.FieldOf(region, field)
                : this.FieldOf(region, field) + (this.FieldOf(Regions[index - 1], field).About(region.From) * -1);

        return (new([.. Regions.Select(Change)]), Divisor(field));
    }

    /// <summary>A field as the brackets of its loads and unknowns, and what they must be divided by. A stress has only regions.</summary>
    protected (BracketSum Sum, Formula Divisor) BracketsOfLoads(Field field) =>
        field.IsStress() ? BracketsOfRegions(field) : (Form.Of(field).Merged(), Unit(field));
}
