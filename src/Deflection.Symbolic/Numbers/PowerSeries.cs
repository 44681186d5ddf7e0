using System.Numerics;

namespace Deflection.Symbolic;

/// <summary>Elementary functions to any number of bits, by Taylor series in fixed point after reducing the argument.</summary>
internal static class PowerSeries
{
    private const int GuardBits = 48;
    private const int LargestArgumentBits = 24;
    private const int LargestDecayBits = 48;

    public static BigFloat Pi(int bits)
    {
        var places = bits + GuardBits;
        var one = BigInteger.One << places;
        return new((16 * OddSeries(one / 5, places, -1)) - (4 * OddSeries(one / 239, places, -1)), -places);
    }

    public static BigFloat Exp(BigFloat x, int bits)
    {
        // The far tail of a narrow bell is harmless, however large its argument.
        var isTail = x.Sign < 0 && x.Magnitude <= LargestDecayBits;
        var halvings = (int)Math.Max(0, (isTail ? x : Bounded(x)).Magnitude + 8);
        var places = bits + GuardBits + halvings;
        var small = x.Scaled(places - halvings);
        BigInteger sum = 0, term = BigInteger.One << places;
        for (var k = 1; !term.IsZero; k++)
        {
            sum += term;
            term = ((term * small) >> places) / k;
        }

        var result = new BigFloat(sum, -places);
        for (var i = 0; i < halvings; i++)
        {
            result = (result * result).Trim(places);
        }

        return result.Trim(bits + 8);
    }

    public static BigFloat Ln(BigFloat x, int bits)
    {
        if (x.Sign <= 0)
        {
            throw UndefinedValueException.BadLogarithm();
        }

        // Near 1 the logarithm is small, and fixed point needs that many more places.
        var distance = x.Add(-BigFloat.One, bits + GuardBits);
        var places = bits + GuardBits + (distance.IsZero ? 0 : (int)Math.Max(0, -distance.Magnitude));
        var twos = x.Magnitude is 0 or 1 ? 0 : x.Magnitude;
        var one = BigInteger.One << places;
        var m = x.Scaled(places - twos);
        var sum = OddSeries(((m - one) << places) / (m + one), places, 1);
        return new(2 * (twos == 0 ? sum : sum + (twos * OddSeries(one / 3, places, 1))), -places);
    }

    public static BigFloat Sin(BigFloat x, int bits) => x.IsZero ? x : Circular(x, bits, 1);

    public static BigFloat Cos(BigFloat x, int bits) => x.IsZero ? BigFloat.One : Circular(x, bits, 0);

    public static BigFloat Sinh(BigFloat x, int bits)
    {
        // The exponentials of a small argument share that many leading bits.
        var working = bits + LeadingZeros(x);
        return x.IsZero ? x : Exp(x, working).Add(-Exp(-x, working), working).Shift(-1);
    }

    public static BigFloat Cosh(BigFloat x, int bits) => Exp(x, bits).Add(Exp(-x, bits), bits).Shift(-1);

    public static BigFloat Arctan(BigFloat x, int bits)
    {
        const int Halvings = 3;
        var places = bits + GuardBits + LeadingZeros(x);
        for (var i = 0; i < Halvings; i++)
        {
            x = TangentOfHalf(x, BigFloat.One.Add(x * x, places), places);
        }

        return new(OddSeries(x.Scaled(places), places, -1), Halvings - places);
    }

    public static BigFloat Arcsin(BigFloat x, int bits)
    {
        var cosineSquared = BigFloat.One.Add(-(x * x), 2 * (bits + GuardBits));
        return cosineSquared.Sign < 0
            ? throw UndefinedValueException.BadArcsine()
            : Arctan(TangentOfHalf(x, cosineSquared, bits + GuardBits), bits).Shift(1);
    }

    public static BigFloat Root(BigFloat x, int index, int bits)
    {
        if (x.Sign < 0)
        {
            return index % 2 == 0 ? throw UndefinedValueException.NegativeRoot() : -Root(-x, index, bits);
        }

        var places = x.IsZero ? 0 : bits + 4 - (x.Magnitude / index);
        return new(Primes.FloorRoot(x.Scaled(places * index), index), -places);
    }

    private static int LeadingZeros(BigFloat x) => x.IsZero ? 0 : (int)Math.Clamp(-x.Magnitude, 0, Limits.NumberBits);

    private static BigFloat TangentOfHalf(BigFloat x, BigFloat square, int bits) =>
        x.Divide(BigFloat.One.Add(Root(square, 2, bits), bits), bits);

    private static BigFloat Bounded(BigFloat x) =>
        x.Magnitude <= LargestArgumentBits ? x : throw new LimitExceededException("argument of exp, sin or cos", 1 << LargestArgumentBits);

    private static BigFloat Circular(BigFloat x, int bits, int firstPower)
    {
        var places = bits + GuardBits + (int)Math.Min(Math.Abs(Bounded(x).Magnitude), Limits.NumberBits);
        var angle = x.Scaled(places);
        angle = x.Magnitude > 3 ? angle % Pi(places).Scaled(places + 1) : angle;
        var square = (angle * angle) >> places;
        BigInteger sum = 0, term = firstPower == 1 ? angle : BigInteger.One << places;
        for (var k = firstPower + 1; !term.IsZero; k += 2)
        {
            sum += term;
            term = -((term * square) >> places) / (k * (k + 1));
        }

        return new(sum, -places);
    }

    /// <summary>z + sign z³/3 + z⁵/5 + ...: atanh for sign 1, and arctan for -1.</summary>
    private static BigInteger OddSeries(BigInteger z, int places, int sign)
    {
        var square = sign * ((z * z) >> places);
        BigInteger sum = 0;
        for (var k = 1; BigInteger.Abs(z) > 1; k += 2)
        {
            sum += z / k;
            z = (z * square) >> places;
        }

        return sum;
    }
}
