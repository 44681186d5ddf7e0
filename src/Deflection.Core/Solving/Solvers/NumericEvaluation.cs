namespace Deflection.Core.Solving;

/// <summary>Checks the values that are given for a beam, and has its solver put them in.</summary>
internal static class NumericEvaluation
{
    public static NumericSolution Of(SolvedBeam solved) => Of(solved, Array.Empty<(string, double)>());

    public static NumericSolution Of(SolvedBeam solved, (string Symbol, double Value)[] given, Field? only = null) =>
        (given ?? throw new ArgumentNullException(nameof(given))).Length > 0
        && (solved.Ordered.Settled is not null || solved.Model.Unknowns.AreAtValues)
            ? Of(solved, GivenValues.Of(given), only)
            : solved.EvaluateQuickly(given) ?? Of(solved, GivenValues.Of(given), only);

    /// <param name="solved">The beam.</param>
    /// <param name="given">Values beyond its own.</param>
    /// <param name="only">A curve that must be there, where the others need not.</param>
    public static NumericSolution Of(SolvedBeam solved, IReadOnlyDictionary<Symbol, Formula> given, Field? only = null)
    {
        solved = solved.SettledFor(given);
        var needed = solved.Ordered.Symbols;
        ValueRules.RequireKnown(given.Keys, given.Count == 0 ? needed : solved.Model.KnownSymbols());
        var values = SamePlaces.Merge(solved.Model, solved.Model.Values.SetItems(given));
        var missing = needed.Where(symbol => !values.ContainsKey(symbol)).ToList();
        var spare = missing.Count == 0 ? SpareSymbols.None : solved.Spare(missing, only);
        if (missing.Count > spare.Symbols.Count)
        {
            ValueRules.RequireAll(only is null ? needed : needed.Except(spare.Symbols), values);
        }

        values = values.AddRange(spare.Symbols.Select(symbol => KeyValuePair.Create(symbol, Formula.One)));
        ValueRules.RequireAllowed(solved.Assumptions, values);
        if (needed.Count > 0)
        {
            ValueChecks.Require(solved.Model, values);
        }

        var (ordered, rounded) = solved.Round(values, areItsOwn: given.Count == 0);
        return new(ordered, rounded, () => values) { Lacking = spare.Symbols.Count == 0 ? null : spare.LackedBy };
    }
}
