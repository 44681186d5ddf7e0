using System.Collections.Immutable;

namespace Deflection.Core.Solving;

/// <summary>
/// Puts numbers into a beam by the cheapest route that is accurate: in floating point; then the same on the beam with its
/// values put in, which settles limits and coincidences; and last by rounding the exact regions.
/// </summary>
internal static class NumericEvaluation
{
    public static NumericSolution Of(SolvedBeam solved, (string Symbol, double Value)[] given, Field? only = null) =>
        !solved.Model.IsCoupled
            && solved.Balls.Bind(given ?? throw new ArgumentNullException(nameof(given))) is { } values
            && FloatingSolver.Solve(new(solved.Ordered, solved.Balls, values), isChecked: solved.Ordered.Symbols.Count == 0) is { } rounded
            ? new(solved.Ordered, rounded, Remembered(solved, [.. given]))
            : Of(solved, GivenValues.Of(given), only);

    /// <param name="solved">The beam.</param>
    /// <param name="given">Values beyond its own.</param>
    /// <param name="only">A curve that must be there, where the others need not.</param>
    public static NumericSolution Of(SolvedBeam solved, IReadOnlyDictionary<Symbol, Formula> given, Field? only = null)
    {
        var needed = solved.Ordered.Symbols;
        ValueRules.RequireKnown(given.Keys, given.Count == 0 ? needed : solved.Model.KnownSymbols());
        var values = SamePlaces.Merge(solved.Model, solved.Model.Values.SetItems(given));
        var missing = needed.Where(symbol => !values.ContainsKey(symbol)).ToList();
        var spare = new SpareSymbols(solved, missing, only);
        if (missing.Count > spare.Symbols.Count)
        {
            ValueRules.RequireAll(only is null ? needed : needed.Except(spare.Symbols), values);
        }

        values = values.AddRange(spare.Symbols.Select(symbol => KeyValuePair.Create(symbol, Formula.One)));
        ValueRules.RequireAllowed(solved.Assumptions, values);
        if (needed.Count > 0)
        {
            Soundness.Require(solved.Model, values);
        }

        var (ordered, rounded) = solved.Model.IsCoupled
            ? CoupledNumbers.Of(solved, values, areItsOwn: given.Count == 0)
            : Round(solved, values);
        return new(ordered, rounded, () => values) { Lacking = spare.Symbols.Count == 0 ? null : spare.LackedBy };
    }

    private static Func<IReadOnlyDictionary<Symbol, Formula>> Remembered(SolvedBeam solved, (string Symbol, double Value)[] given) =>
        () => solved.Model.Values.SetItems(GivenValues.Of(given));

    private static (OrderedBeam Beam, RoundedBeam Numbers) Round(SolvedBeam solved, ImmutableDictionary<Symbol, Formula> values)
    {
        if (FloatingSolver.Solve(new(solved.Ordered, solved.Balls, solved.Balls.BallsOf(values)), isChecked: true) is { } rounded)
        {
            return (solved.Ordered, rounded);
        }

        if (solved.Ordered.Symbols.Count == 0)
        {
            return (solved.Ordered, RegionRounder.Round(solved, new(values)));
        }

        try
        {
            return Round(solved.Substitute(values), ImmutableDictionary<Symbol, Formula>.Empty);
        }
        catch (InvalidBeamException)
        {
            // A limit such as a hinge that reaches an end is no beam, but its formulas may have values.
            if (Attempt.Of(() => RegionRounder.Round(solved, new(values)), out _) is not { } limit)
            {
                throw;
            }

            return (solved.Ordered, limit);
        }
    }
}
