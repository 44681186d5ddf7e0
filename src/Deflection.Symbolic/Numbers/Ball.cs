using System.Runtime.CompilerServices;

namespace Deflection.Symbolic;

/// <summary>
/// A number as the sum of two doubles, which holds about 31 digits, with a bound on its distance from the true value. The
/// bounds of the four operations also hold for complex values within the radius. Overflow makes a ball unbounded.
/// </summary>
internal readonly struct Ball(double high, double low, double radius)
{
    /// <summary>The relative error of one product.</summary>
    public const double Rounding = 1e-31;

    /// <summary>Covers what underflow loses.</summary>
    public const double Tiny = 1e-290;

    private const double RoundingOfDouble = 1.2e-16;

    // Below this, the second double of a number underflows.
    private const double SmallestFull = 1e-270;
    private const long LargestExact = 1L << 53;

    public static Ball Unbounded => new(0, 0, double.PositiveInfinity);

    /// <summary>The nearest double.</summary>
    public double High => high;

    public double Low => low;

    public double Radius => radius;

    /// <summary>The size of the middle.</summary>
    public double Size => Math.Abs(high);

    /// <summary>Whether it is known to be exactly zero.</summary>
    public bool IsZero => high == 0 && radius == 0;

    public bool IsBounded => Size + radius <= double.MaxValue;

    /// <summary>Whether every value within it is positive.</summary>
    public bool IsPositive => high > radius && high <= double.MaxValue;

    public Ball Middle => new(high, low, 0);

    public static implicit operator Ball(double exact) => new(exact, 0, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Ball operator -(Ball a) => new(-a.High, -a.Low, a.Radius);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Ball operator +(Ball a, Ball b)
    {
        var sum = Sum(a.High, b.High, out var error);
        var lows = a.Low + b.Low;
        var rest = error + lows;
        return Normalised(sum, rest, a.Radius + b.Radius + (RoundingOfDouble * (Math.Abs(lows) + Math.Abs(rest))));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Ball operator -(Ball a, Ball b) => a + -b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Ball operator *(Ball a, Ball b)
    {
        var product = Product(a.High, b.High, out var error);
        var size = Math.Abs(product);
        var rounding = size < SmallestFull && !a.IsZero && !b.IsZero ? Tiny : Rounding * size;
        var spread = (a.Size * b.Radius) + ((b.Size + b.Radius) * a.Radius);
        return Normalised(product, error + (a.High * b.Low) + (a.Low * b.High), spread + rounding);
    }

    public static Ball operator /(Ball a, Ball b)
    {
        if (!(b.Size > b.Radius && b.IsBounded))
        {
            return Unbounded;
        }

        var first = a.High / b.High;
        var product = Product(first, b.High, out var error);
        var second = (a.High - product - error + a.Low - (first * b.Low)) / b.High;
        var size = Math.Abs(first);
        var rounding = a.IsZero ? 0 : (2 * Rounding * size) + (Math.Min(size, a.Size) < SmallestFull ? Tiny + (Tiny / b.Size) : 0);
        return Normalised(first, second, ((a.Radius + (size * b.Radius)) / (b.Size - b.Radius)) + rounding);
    }

    /// <summary>a + b, and exactly what rounding it loses.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Sum(double a, double b, out double error)
    {
        var sum = a + b;
        var ofSecond = sum - a;
        error = a - (sum - ofSecond) + (b - ofSecond);
        return sum;
    }

    /// <summary>a × b, and exactly what rounding it loses.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Product(double a, double b, out double error)
    {
        var product = a * b;
#if NET
        error = Math.FusedMultiplyAdd(a, b, -product);
#else
        // Dekker's splitting into halves, whose products are exact.
        static double UpperHalf(double value) => (134_217_729 * value) - ((134_217_729 * value) - value);

        var upperA = UpperHalf(a);
        var upperB = UpperHalf(b);
        error = (upperA * upperB) - product + (upperA * (b - upperB)) + ((a - upperA) * upperB) + ((a - upperA) * (b - upperB));
#endif
        return product;
    }

    /// <summary>The quotient of two exact doubles, with no radius where it is exact too.</summary>
    public static Ball Quotient(double top, double bottom)
    {
        var first = top / bottom;
        var remainder = top - Product(first, bottom, out var error) - error;
        return new(first, remainder / bottom, remainder == 0 ? 0 : Rounding * Math.Abs(first));
    }

    public static Ball Of(Rational value)
    {
        if (value.Numerator.IsLarge || value.Denominator.IsLarge)
        {
            return Of(BigFloat.From(value, 112));
        }

        var top = value.Numerator.Small;
        var bottom = value.Denominator.Small;
        return Math.Abs(top) <= LargestExact && bottom <= LargestExact ? Quotient(top, bottom) : Of(top) / Of(bottom);
    }

    /// <summary>Takes the value to be right to 110 bits.</summary>
    public static Ball Of(BigFloat value)
    {
        var first = value.ToDouble();
        if (value.IsZero || !double.IsFinite(first))
        {
            return value.IsZero ? default : Unbounded;
        }

        var second = value.Add(-BigFloat.From(first), 256).ToDouble();
        return Normalised(first, second, Math.Abs(first) < SmallestFull ? Tiny : Rounding * Math.Abs(first));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Ball Widened(double more) => new(high, low, radius + more);

    /// <summary>The product with a power of two of either sign, which is exact.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Ball Scaled(double powerOfTwo) => new(high * powerOfTwo, low * powerOfTwo, radius * Math.Abs(powerOfTwo));

    public BigFloat ToBigFloat() => BigFloat.From(high).Add(BigFloat.From(low), 256);

    private static Ball Of(long value) => Normalised(value & ~0x7FFL, value & 0x7FF, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Ball Normalised(double large, double small, double radius)
    {
        var sum = large + small;
        return new(sum, small - (sum - large), radius);
    }
}
