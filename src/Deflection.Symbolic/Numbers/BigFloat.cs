using System.Numerics;

namespace Deflection.Symbolic;

/// <summary>Mantissa × 2^Exponent. Products are exact; the other operations keep the number of bits they are given.</summary>
internal readonly record struct BigFloat(BigInteger Mantissa, long Exponent)
{
    public static BigFloat One => new(1, 0);

    public bool IsZero => Mantissa.IsZero;

    public int Sign => Mantissa.Sign;

    /// <summary>About log2 of the size; far below any real one for zero.</summary>
    public long Magnitude => IsZero ? long.MinValue / 4 : Mantissa.GetBitLength() + Exponent;

    public static BigFloat operator -(BigFloat a) => new(-a.Mantissa, a.Exponent);

    public static BigFloat operator *(BigFloat a, BigFloat b) => new(a.Mantissa * b.Mantissa, a.Exponent + b.Exponent);

    public static BigFloat From(Integer value) => new(value.Big, 0);

    public static BigFloat From(Rational value, int bits) =>
        value.IsInteger ? From(value.Numerator).Trim(bits) : From(value.Numerator).Divide(From(value.Denominator), bits);

    public static BigFloat From(double value)
    {
        var exponent = value == 0 ? 0 : Math.ILogB(value) - 52;
        return new((long)Math.ScaleB(value, -exponent), exponent);
    }

    public BigFloat Trim(int bits)
    {
        var excess = Mantissa.GetBitLength() - bits;
        return excess <= 0 ? this : new(Mantissa >> (int)excess, Exponent + excess);
    }

    public BigFloat Shift(long places) => new(Mantissa, Exponent + places);

    public BigFloat Add(BigFloat other, int bits)
    {
        var gap = Magnitude - other.Magnitude;
        if (Math.Abs(gap) > bits + 2)
        {
            return gap > 0 ? this : other;
        }

        var lowest = Math.Min(Exponent, other.Exponent);
        return IsZero ? other : new BigFloat(Scaled(-lowest) + other.Scaled(-lowest), lowest).Trim(bits);
    }

    public BigFloat Divide(BigFloat divisor, int bits)
    {
        if (divisor.IsZero)
        {
            throw UndefinedValueException.DivisionByZero();
        }

        var top = Trim(bits + 8);
        var bottom = divisor.Trim(bits + 8);
        var shift = (int)(bits + 2 + bottom.Mantissa.GetBitLength() - top.Mantissa.GetBitLength());
        return new((top.Mantissa << shift) / bottom.Mantissa, top.Exponent - bottom.Exponent - shift);
    }

    public BigFloat Pow(int exponent, int bits)
    {
        if (exponent <= 1)
        {
            return exponent == 0 ? One : this;
        }

        var half = Pow(exponent / 2, bits);
        return (exponent % 2 == 0 ? half * half : half * half * this).Trim(bits);
    }

    /// <summary>The value times 2^places, rounded down to an integer.</summary>
    public BigInteger Scaled(long places) =>
        IsZero ? 0 : Mantissa << (int)Math.Max(Exponent + places, -Mantissa.GetBitLength() - 1);

    public Rational ToRational()
    {
        Limits.Check(IsZero ? 0 : Math.Abs(Magnitude), Limits.NumberBits, "size of a number in bits");
        return IsZero ? 0 : Rational.Dyadic(Mantissa, (int)Exponent);
    }

    public double ToDouble()
    {
        var head = Trim(62);
        return Math.ScaleB((long)head.Mantissa, (int)Math.Clamp(head.Exponent, -5000, 5000));
    }
}
