namespace Deflection;

/// <summary>A value is missing, is for an unknown symbol, is not finite, or breaks an assumption.</summary>
public sealed class InvalidValueException : DeflectionException
{
    internal InvalidValueException(string message, params IEnumerable<string> symbols)
        : base(message)
    {
        Symbols = [.. symbols];
    }

    /// <summary>The names of the symbols at fault.</summary>
    public IReadOnlyList<string> Symbols { get; }

    internal static InvalidValueException Missing(IReadOnlyCollection<string> symbols) =>
        new($"No value is given for {string.Join(", ", symbols)}.", symbols);

    internal static InvalidValueException NotFinite(string symbol, double value) =>
        new(FormattableString.Invariant($"The value of {symbol} is {value}, which is not a finite number."), symbol);
}
