namespace Deflection.Core.Solving;

/// <summary>
/// Checks what the assumptions cannot say: that values leave each formula of a beam real, and its rigidity positive all along.
/// </summary>
internal static class ValueChecks
{
    /// <summary>Whether a rigidity or a load varies with x in a way that values can spoil.</summary>
    public static bool IsShaped(BeamModel model) =>
        Array.Exists(model.Rigidities, rigidity => rigidity.VariesWithX)
        || model.Sections.Exists(section => section.Sizes.Values.Any(size => size.DependsOn(Symbol.X)))
            || model.Loads.Exists(load => load is SpreadLoad spread && PowersOfX.Of(spread.Start) is null);

    /// <summary>Values may be missing, and then only what the others decide is checked.</summary>
    public static void Require(BeamModel model, IReadOnlyDictionary<Symbol, Formula> values)
    {
        var numbers = new Substitution(values);
        var positive = new HashSet<Symbol>();
        var mapped = model.Map((slot, formula) =>
        {
            InvalidValueException Fault(string fault)
            {
                var given = formula.Symbols.Where(values.ContainsKey).ToList();
                var listed = string.Join(", ", given.Select(symbol => $"{symbol} = {model.Wording.Value(symbol, values[symbol])}"));
                return new($"{slot.Place}: {PlainPrinter.Print(formula)} {fault} for {listed}.", given.Select(symbol => symbol.Name));
            }

            try
            {
                var value = numbers.Apply(formula);
                positive.UnionWith(slot.HasPositiveSymbols ? value.Symbols.Except([Symbol.X]) : []);
                return value.IsZero && !slot.MayBeZero && (slot.Kind == SlotKind.Rigidity || slot.Place.Name == "length")
                    ? throw Fault("must be positive, but is zero")
                    : value;
            }
            catch (UndefinedValueException)
            {
                throw Fault("has no real, finite value");
            }
        });
        ShapeChecks.Check(mapped.WithoutEmptyIntervals(), Assumptions.None.WithPositive(positive));
    }
}
