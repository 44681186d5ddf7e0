using System.Text.Json;

namespace Deflection.Problems;

/// <summary>Writes amounts so that <see cref="AmountReader"/> reads them back exactly.</summary>
/// <param name="units">The units of the problem.</param>
/// <param name="written">How formulas were written when they were read.</param>
/// <param name="mayUseSi">Whether a number that is round in SI, and not in those units, may be written in SI.</param>
internal sealed class AmountWriter(UnitSystem units, IReadOnlyDictionary<Formula, WrittenAmount> written, bool mayUseSi)
{
    private const int LongestNumber = 15;
    private const int MostDecimals = 40;

    public void Write(Utf8JsonWriter json, string key, Formula? amount, Dimension dimension)
    {
        if (amount is not null)
        {
            json.WritePropertyName(key);
            WriteValue(json, key, amount, dimension);
        }
    }

    /// <summary>Writes it without its key, which then only names it in an error.</summary>
    public void WriteValue(Utf8JsonWriter json, string key, Formula amount, Dimension dimension)
    {
        if (amount.Contains<IsolatedRootAtom>())
        {
            throw new ProblemException(key, "an isolated root has no exact text. Round it to a number first.");
        }

        var needsUnit = units != UnitSystem.None && dimension != default && amount.IsConstant;
        if (written.GetValueOrDefault(amount) is { } known
            && (known.Dimension is { } kind ? kind == dimension && (needsUnit || kind == default) : !needsUnit))
        {
            json.WriteStringValue(known.Text);
        }
        else if (needsUnit && !(amount.IsZero && mayUseSi))
        {
            json.WriteStringValue(WithUnit(key, amount, dimension));
        }
        else if (Decimal(amount) is { Length: <= LongestNumber } number)
        {
            json.WriteRawValue(number);
        }
        else
        {
            var text = Decimal(amount) ?? PlainPrinter.Print(amount);
            json.WriteStringValue(AmountReader.StandsForNothing(text) ? $"({text})" : text);
        }
    }

    /// <summary>Null unless it is a decimal that ends.</summary>
    private static string? Decimal(Formula amount) =>
        amount.IsRational && new Expr(amount).ToString(MostDecimals) is var text && FormulaParser.Parse(text).Equals(amount) ? text : null;

    private string WithUnit(string key, Formula amount, Dimension dimension)
    {
        Formula In(UnitSystem system) => amount / UnitConversion.To(system, new(0)).SizeOf(dimension);

        if (!amount.IsRational)
        {
            throw new ProblemException(
                key,
                $"{PlainPrinter.Print(amount)} cannot be written with a unit. Round it, or make it the value of a formula in symbols.");
        }

        var system = mayUseSi && Decimal(In(units)) is null && Decimal(amount) is not null ? UnitSystem.Metric : units;
        return $"{Decimal(In(system)) ?? PlainPrinter.Print(In(system))} {UnitConversion.Name(system, dimension)}";
    }
}
