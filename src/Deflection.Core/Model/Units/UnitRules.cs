namespace Deflection.Core.Model;

/// <summary>Checks that the quantities in a beam are of the right kinds, and that no bare number stands among them.</summary>
internal static class UnitRules
{
    private const string Mixed = "Bare numbers cannot be mixed with quantities: give it a unit";

    /// <param name="model">The beam, with its amounts in SI.</param>
    /// <param name="measureOf">In a file, the quantity that a formula was given as; null for a bare one.</param>
    public static void Check(BeamModel model, Func<Formula, Measure?>? measureOf = null)
    {
        var analysis = DimensionAnalysis.ForSymbolsOf(model);
        foreach (var (slot, formula) in model.Slots().Concat(model.Marks.Select(mark => (FormulaSlot.Position(new("at")), mark))))
        {
            // The numbers of a beam that was loaded with units are known to be in SI.
            if (measureOf is not null || model.FileUnits == UnitSystem.None || !formula.IsConstant)
            {
                Check(analysis, slot.Place, formula, measureOf?.Invoke(formula), slot.Dimension);
            }
        }

        // In E*I, the symbol that has its usual kind goes first, so that the other one is blamed.
        var values = model.Values.Where(value => !value.Value.IsZero)
            .Select(value => (
                Symbol: value.Key,
                Measure: model.ValueUnits.TryGetValue(value.Key, out var unit)
                    ? new Measure(value.Value, unit.Dimension, unit.Text, [])
                    : null))
            .OrderBy(value => value.Measure is null).ThenBy(value => DimensionAnalysis.Usual(value.Symbol) != value.Measure?.Dimension)
            .ThenBy(value => value.Symbol);
        bool Fits(Symbol symbol, Measure? measure) =>
            (measure is not null || DimensionAnalysis.Usual(symbol) is null)
                && analysis.TryAdd(Formula.Of(symbol), measure?.Dimension ?? default);

        foreach (var (symbol, measure) in values.Where(value => !Fits(value.Symbol, value.Measure)))
        {
            var wanted = (analysis.Of(Formula.Of(symbol), out _) ?? DimensionAnalysis.Usual(symbol))?.ToString() ?? "of another kind";
            throw new InvalidValueException(
                measure is null
                    ? $"The value of {symbol} is a bare number, but must be {wanted}. {Mixed}."
                    : $"The value of {symbol} must be {wanted}, but {measure.Text} is {measure.Dimension}.",
                symbol.Name);
        }

        for (var i = 0; i < model.Assumed.Count; i++)
        {
            Check(analysis, new Place("assume", i), model.Assumed[i]);
        }
    }

    private static void Check(DimensionAnalysis analysis, string place, Inequality assumed)
    {
        var kind = assumed.Sides.Select(side => side.Kind).FirstOrDefault(kind => kind is not null);
        var fits = kind is { } wanted
            ? assumed.Sides.All(side => side.Kind is null ? side.Value.IsZero || analysis.TryAdd(side.Value, wanted) : side.Kind == wanted)
            : assumed.IsInSi || !assumed.Positive.Any(fact => analysis.Of(fact, out var isMixed) is null && isMixed);
        if (!fits)
        {
            throw new InvalidBeamException(
                place,
                "its two sides are of different kinds. Give a number its unit, as in \"a < 4 m\", "
                + $"or end with \"{Inequality.InSi}\" if its numbers are in N and m.");
        }
    }

    private static void Check(DimensionAnalysis analysis, string place, Formula formula, Measure? measure, Dimension wanted)
    {
        if (measure is not null && measure.Dimension != wanted)
        {
            throw new InvalidBeamException(place, $"it must be {wanted}, but {measure.Text} is {measure.Dimension}.");
        }

        if (measure is null && !formula.IsZero && !analysis.TryAdd(formula, wanted))
        {
            throw new InvalidBeamException(place, formula.IsConstant
                ? $"{ValueRules.Show(formula)} is a bare number, but must be {wanted}. {Mixed}."
                : $"{PlainPrinter.Print(formula)} cannot be {wanted}. Bare numbers cannot be mixed with quantities: "
                    + $"put a symbol in place of each number that has a unit.");
        }
    }
}
