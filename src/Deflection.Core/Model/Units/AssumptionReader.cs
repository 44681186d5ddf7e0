namespace Deflection.Core.Model;

/// <summary>Reads an assumption whose sides may be quantities, as in <c>a &lt; 4 m</c>.</summary>
internal static class AssumptionReader
{
    /// <summary>A side that reads as a formula too, as <c>2 N</c> does, is taken for that.</summary>
    public static Inequality Parse(string text) => Parse(text, _ => true);

    /// <param name="text">The assumption.</param>
    /// <param name="isSymbol">Whether a name that could be a unit is a symbol of the beam.</param>
    public static Inequality Parse(string text, Func<Symbol, bool> isSymbol)
    {
        var sides = new List<(Formula, Dimension?)>();
        Formula Read(string side)
        {
            var measure = side.Contains(' ', StringComparison.Ordinal) ? Measure.TryParse(side) : null;
            var formula = measure is null ? FormulaParser.Parse(side) : Attempt.IfReadable(() => FormulaParser.Parse(side)).Value;
            var isFormula = measure is null || (formula is not null && formula.Symbols.All(isSymbol));
            sides.Add(isFormula ? (formula!, null) : (measure!.Amount, measure.Dimension));
            return sides[^1].Item1;
        }

        var isInSi = text.TrimEnd().EndsWith(" " + Inequality.InSi, StringComparison.OrdinalIgnoreCase);
        var positive = InequalityParser.Parse(isInSi ? text.TrimEnd()[..^Inequality.InSi.Length] : text, Read);
        return new([.. positive], text) { Sides = [.. sides], IsInSi = isInSi };
    }
}
