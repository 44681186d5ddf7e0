using System.Collections.Immutable;

namespace Deflection.Core.Solving;

/// <summary>
/// A beam whose deflection acts back on its forces. It may have no formulas, and its numbers never come from them, since they may
/// cancel or overflow.
/// </summary>
internal abstract class CoupledBeam(OrderedBeam ordered) : SolvedBeam(ordered)
{
    // Formulas in waves swell quickly with the beam, and past this nobody would read them.
    private const long FormulaSteps = 40_000_000;
    private const long FormulaStepsInNumbers = 1_000_000;

    // Kept, since each single result comes from them where there is no formula.
    private Tuple<OrderedBeam, RoundedBeam>? ownNumbers;
    private Attempt<ExactSolution>? exact;

    public override bool HasGeneralFormulas => false;

    public override bool HasExactExtremes => false;

    public override UndecidedException? Obstacle => Formulas.Failure as UndecidedException;

    public override long StepsOfTrial => 50_000 + (5_000L * Ordered.Steps.Count);

    protected override ExactSolution Exact => Formulas.Value ?? throw Obstacle!.Again();

    private Attempt<ExactSolution> Formulas => exact ??= Attempt.IfDecided(() => Bounded(SolveExactly));

    public override Node LayOut(Field field, Func<Formula, Layout, Node> show) =>
        BracketLayout.Of(CurveLayout.InFallingPowers(Brackets(field)), formula => show(formula, Style));

    public override Expr ExpressionOn(RegionResponse region, Field field) => Model.Valued(FormulaOf(region, field));

    public override (OrderedBeam Beam, RoundedBeam Numbers) Round(ImmutableDictionary<Symbol, Formula> values, bool areItsOwn)
    {
        Tuple<OrderedBeam, RoundedBeam> Solve()
        {
            var valued = Ordered.Symbols.Count == 0 ? this : this.Substitute(values);
            return new(valued.Ordered, SolveInNumbers(valued));
        }

        return (areItsOwn ? ownNumbers ??= Solve() : Solve()).ToValueTuple();
    }

    public override SpareSymbols Spare(List<Symbol> missing, Field? wanted)
    {
        var idle = wanted == Field.AxialDisplacement ? [] : SpareUnderAnyLoads(missing);
        return new(idle, field => field == Field.AxialDisplacement ? idle : []);
    }

    public override List<Symbol> SpareUnderAnyLoads(List<Symbol> missing) => [.. missing.Intersect(Model.IdleSymbols())];

    /// <summary>Refuses a mechanism, which shows on a first-order beam that has springs for the foundation.</summary>
    protected void RequireHeld() => BeamSolver.Solve(Solvability.OnSprings(Ordered));

    /// <exception cref="UndecidedException">It has no formulas.</exception>
    protected abstract ExactSolution SolveExactly();

    /// <param name="valued">This beam with its values put in.</param>
    protected abstract RoundedBeam SolveInNumbers(SolvedBeam valued);

    /// <summary>Runs work on formulas, and takes a result that is too long, or that divides by zero, for the lack of a formula.</summary>
    protected T Bounded<T>(Func<T> work)
        where T : class
    {
        try
        {
            return StepBudget.Within(IsInNumbers ? FormulaStepsInNumbers : FormulaSteps, work)
                ?? throw UndecidedException.NoFormula("one would be too long");
        }
        catch (UndefinedValueException)
        {
            throw UndecidedException.NoFormula("the general one is 0/0 for it");
        }
    }

    /// <summary>Divides brackets term by term, so that each is simplified on its own.</summary>
    protected BracketSum Divided((BracketSum Sum, Formula Divisor) brackets)
    {
        Formula Divide(Formula term) => Quotient(term, brackets.Divisor);
        return new(
            [.. brackets.Sum.Parts.Select(part =>
                new LocalFunction(part.Origin, [.. part.Coefficients.Select(Divide)], Divide(part.Remainder)))]);
    }
}
