namespace Deflection.Core.Solving;

/// <summary>Reads the doubles that a caller gives for symbols.</summary>
internal static class GivenValues
{
    public static Dictionary<Symbol, Formula> Of(IEnumerable<(string Symbol, double Value)> values) =>
        Expr.ValuesOf(
            values.Select(value => (
                value.Symbol,
                double.IsFinite(value.Value) ? (Expr)value.Value : throw InvalidValueException.NotFinite(value.Symbol, value.Value))));
}
