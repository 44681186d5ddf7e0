namespace Deflection.Core.Model;

/// <summary>Restates a beam's formulas in other units of force and length, exactly.</summary>
/// <param name="model">The beam, in SI.</param>
/// <param name="force">The size of the unit of force.</param>
/// <param name="length">The size of the unit of length.</param>
internal sealed class UnitConversion(BeamModel model, Formula force, Formula length)
{
    public bool IsIdentity => force.IsOne && length.IsOne;

    /// <summary>The size of the unit of x and of each symbol.</summary>
    private Dictionary<Symbol, Formula> SymbolUnits => field ??= FindSymbolUnits();

    public static UnitConversion To(UnitSystem system, BeamModel model) =>
        new(model, UnitTable.SizeOf(ForceUnit(system)), UnitTable.SizeOf(LengthUnit(system)));

    /// <summary>The way back, from a beam that has been restated to SI.</summary>
    public static UnitConversion From(UnitSystem system, BeamModel model) =>
        new(model, 1 / UnitTable.SizeOf(ForceUnit(system)), 1 / UnitTable.SizeOf(LengthUnit(system)));

    /// <summary>The unit of a kind of quantity as a file spells it, such as kN*m^2; empty for a pure number.</summary>
    public static string Name(UnitSystem system, Dimension dimension)
    {
        static string Raised((string Unit, int Power) part) =>
            Math.Abs(part.Power) == 1 ? part.Unit : FormattableString.Invariant($"{part.Unit}^{Math.Abs(part.Power)}");

        (string Unit, int Power)[] parts =
            [(ForceUnit(system), dimension.Force), (LengthUnit(system), dimension.Length), ("K", dimension.Temperature),
                ("s", dimension.Time)];
        var above = string.Join("*", parts.Where(part => part.Power > 0).Select(Raised));
        var below = string.Concat(parts.Where(part => part.Power < 0).Select(part => "/" + Raised(part)));
        return (above.Length == 0 && below.Length > 0 ? "1" : above) + below;
    }

    public static string InWords(UnitSystem system) => $"{ForceUnit(system)} and {LengthUnit(system)}";

    public static string ForceUnit(UnitSystem system) => system switch
    {
        UnitSystem.Metric => "kN",
        UnitSystem.UsCustomary => "kip",
        _ => "N",
    };

    public static string LengthUnit(UnitSystem system) => system == UnitSystem.UsCustomary ? "ft" : "m";

    public Formula SizeOf(Dimension dimension) => force.Pow(dimension.Force) * length.Pow(dimension.Length);

    /// <summary>What a symbol in SI is divided by to give its number in these units.</summary>
    public Formula UnitOf(Symbol symbol) => IsIdentity ? 1 : SymbolUnits.GetValueOrDefault(symbol, 1);

    /// <summary>A formula in SI as one in these units, in which each symbol too stands for its number in them.</summary>
    public Formula Restate(Formula original, Dimension dimension)
    {
        if (IsIdentity)
        {
            return original;
        }

        var inUnits = original.Symbols.ToDictionary(symbol => symbol, symbol => Formula.Of(symbol) * UnitOf(symbol));
        return new Substitution(inUnits).Apply(original) / SizeOf(dimension);
    }

    public Formula Position(Formula original) => Restate(original, Dimension.OfLength);

    public LoadModel Restate(LoadModel load) => load.Map(default, (slot, formula) => Restate(formula, slot.Dimension));

    // Any choice of dimensions for the symbols is exact; the right one leaves the formulas as they were written.
    private Dictionary<Symbol, Formula> FindSymbolUnits()
    {
        var analysis = DimensionAnalysis.Of(model);
        var units = model.KnownSymbols().ToDictionary(
            symbol => symbol, symbol => SizeOf(model.ValueUnits.GetValueOrDefault(symbol)?.Dimension ?? analysis.AnyOf(symbol)));
        foreach (var (symbol, dimension) in model.Placeholders)
        {
            units[symbol] = SizeOf(dimension);
        }

        units[Symbol.X] = length;
        return units;
    }
}
