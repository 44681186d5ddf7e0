using System.Collections.Immutable;

namespace Deflection.Core.Solving;

/// <summary>A first-order beam on no foundation, solved by Macaulay's method: its equations are integrated one after another.</summary>
internal sealed class MacaulayBeam(OrderedBeam ordered, ExactSolution? exact) : SolvedBeam(ordered)
{
    private const int SamplesForDivergence = 4;

    public override bool HasGeneralFormulas => true;

    public override bool HasExactExtremes => true;

    protected override ExactSolution Exact => exact ??= new Elimination(Ordered).Solve();

    /// <summary>
    /// Refuses a beam that is unstable or deflects without bound. A solve that can only succeed waits until it is needed.
    /// </summary>
    public static MacaulayBeam Solve(OrderedBeam ordered)
    {
        if (Solvability.IsPlainlySolvable(ordered))
        {
            return new(ordered, null);
        }

        try
        {
            var (scaled, scale) = new Elimination(ordered).Solve();
            if (scale.IsZero)
            {
                // If no constant and no joint moves, it is the reactions that are free.
                throw ordered.Unknowns.All(unknown => unknown.Owner is SupportModel || scaled[unknown.Index].IsZero)
                    ? new InvalidBeamException(
                        "rigidity",
                        "a rigid part has more rigid supports than statics needs, so their reactions are not determined. "
                        + "Make some of them springs, or give the part a rigidity.")
                    : MechanismMessage.Describe(ordered, scaled);
            }

            var solved = new MacaulayBeam(ordered, new(scaled, scale));
            if (ShapeChecks.MayDiverge(ordered.Model))
            {
                RequireFinite(solved);
            }

            return solved;
        }
        catch (UndefinedValueException error)
        {
            throw new InvalidBeamException(
                ordered.Model.IsTapered ? "rigidity" : "loads",
                "the slope or the deflection is not finite. A rigidity may vanish only where the moment does, "
                + "and slowly enough that the slope stays finite; a load must have a finite resultant.",
                error);
        }
    }

    /// <summary>
    /// A beam with other values for its unknowns than the right ones, as a calculation with a slip in it would have them.
    /// </summary>
    public static MacaulayBeam WithUnknowns(OrderedBeam ordered, IEnumerable<Formula> values) =>
        new(ordered, new([.. values], Formula.One));

    public override Formula FieldAt(Field field, Formula x, bool fromLeft, Assumptions known) =>
        (Ordered.Unordered is null && Ordered.Symbols.Count <= Limits.SymbolsInRegions) || field == Field.GroundPressure
            ? base.FieldAt(field, x, fromLeft, known)
            : ByTransfer(x, fromLeft, known)[(int)field] / Divisor(field);

    public override Node LayOut(Field field, Func<Formula, Layout, Node> show) => CurveLayout.Shortest(this, field, show);

    public override Expr ExpressionOn(RegionResponse region, Field field) => CurveLayout.OfRegion(this, region, field);

    public override NumericSolution? EvaluateQuickly((string Symbol, double Value)[] given)
    {
        if (Balls.Bind(given) is not { } values
            || FloatingSolver.Solve(new(Ordered, Balls, values), isChecked: Ordered.Symbols.Count == 0) is not { } rounded)
        {
            return null;
        }

        (string, double)[] kept = [.. given];
        return new(Ordered, rounded, () => Model.Values.SetItems(GivenValues.Of(kept)));
    }

    /// <summary>
    /// Takes the cheapest route that is accurate: floating point; then floating point on the beam with its values put in, which
    /// settles limits and coincidences; and last the rounding of the exact regions.
    /// </summary>
    public override (OrderedBeam Beam, RoundedBeam Numbers) Round(ImmutableDictionary<Symbol, Formula> values, bool areItsOwn)
    {
        if (FloatingSolver.Solve(new(Ordered, Balls, Balls.BallsOf(values)), isChecked: true) is { } rounded)
        {
            return (Ordered, rounded);
        }

        if (Ordered.Symbols.Count == 0)
        {
            return (Ordered, RegionRounder.Round(this, new(values)));
        }

        try
        {
            return this.Substitute(values).Round(ImmutableDictionary<Symbol, Formula>.Empty, areItsOwn: true);
        }
        catch (InvalidBeamException)
        {
            // A limit such as a hinge that reaches an end is no beam, but its formulas may have values.
            if (Attempt.IfAnswerable(() => RegionRounder.Round(this, new(values))).Value is not { } limit)
            {
                throw;
            }

            return (Ordered, limit);
        }
    }

    public override SpareSymbols Spare(List<Symbol> missing, Field? wanted) => SpareSymbols.OfFirstOrder(this, missing, wanted);

    public override List<Symbol> SpareUnderAnyLoads(List<Symbol> missing) => SpareSymbols.OfFirstOrderUnderAnyLoads(this, missing);

    protected override IReadOnlyList<RegionResponse> FindRegions() => Sweep(Ordered);

    protected override BracketSum FindBrackets(Field field)
    {
        var (sum, divisor) = BracketsOfLoads(field);
        return sum * (1 / divisor);
    }

    /// <summary>
    /// The solve skips a free end and leaves integrals standing, so only numbers show a divergence. It must show at several samples.
    /// </summary>
    private static void RequireFinite(SolvedBeam solved)
    {
        object Evaluate(Dictionary<Symbol, Rational> point)
        {
            var numbers = new Substitution(point.ToDictionary(value => value.Key, value => (Formula)value.Value));
            var ends = solved.RegionsAt(numbers).SelectMany(region => Fields.All.Select(field => region.End[(int)field]));
            return ends.Select(PreciseEvaluator.Sign).ToList();
        }

        var points = SamplePoints.Scattered(solved.Assumptions, solved.Model.Symbols()).Take(SamplesForDivergence).ToList();
        if (points.Count > 0 && points.TrueForAll(point => Attempt.IfDefined(() => Evaluate(point)).Value is null))
        {
            throw new UndefinedValueException("An integral diverges.");
        }
    }

    /// <summary>The scaled state at a place, for which the loads need an order only against that place.</summary>
    private FieldValues ByTransfer(Formula x, bool fromLeft, Assumptions known)
    {
        bool IsPassed(Formula at) => BeamPlaces.HasPassed(x, at, fromLeft, known);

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
