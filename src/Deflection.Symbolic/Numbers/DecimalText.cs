namespace Deflection.Symbolic;

/// <summary>A positive number rounded to significant digits: <see cref="Digits"/> × 10^<see cref="Exponent"/>.</summary>
internal readonly record struct DecimalText(string Digits, int? Exponent)
{
    private const int MostLeadingZeros = 4;
    private const int MostWholeDigits = 7;

    public static DecimalText Round(Rational value, int significant)
    {
        Rational ten = 10;
        var order = (int)Math.Floor((value.Numerator.BitLength - value.Denominator.BitLength - 1) * Math.Log10(2));
        while (value >= ten.Pow(order + 1))
        {
            order++;
        }

        var digits = (value * ten.Pow(significant - 1 - order)).Round().ToString();
        order += digits.Length - significant;
        digits = digits.TrimEnd('0');
        if (order < -MostLeadingZeros || order >= Math.Max(MostWholeDigits, significant))
        {
            return new(digits.Length > 1 ? digits.Insert(1, ".") : digits, order);
        }

        return new(
            order < 0 ? "0." + new string('0', -order - 1) + digits
            : digits.Length > order + 1 ? digits.Insert(order + 1, ".")
            : digits.PadRight(order + 1, '0'),
            null);
    }

    public override string ToString() => Exponent is { } power ? FormattableString.Invariant($"{Digits}e{power}") : Digits;
}
