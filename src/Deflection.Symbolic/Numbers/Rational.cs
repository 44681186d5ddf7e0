using System.Globalization;
using System.Numerics;

namespace Deflection.Symbolic;

/// <summary>A fraction in lowest terms with a positive denominator.</summary>
internal readonly struct Rational : IEquatable<Rational>, IComparable<Rational>
{
    private Rational(Integer numerator, Integer denominator)
    {
        Numerator = numerator;
        Denominator = denominator;
    }

    public Integer Numerator { get; }

    public Integer Denominator { get; }

    public bool IsZero => Numerator.IsZero;

    public bool IsOne => Numerator.IsOne && Denominator.IsOne;

    public bool IsInteger => Denominator.IsOne;

    public int Sign => Numerator.Sign;

    public long BitLength => Math.Max(Numerator.BitLength, Denominator.BitLength);

    public static implicit operator Rational(int value) => new(value, 1);

    public static implicit operator Rational(Integer value) => new(value, 1);

    public static Rational operator -(Rational a) => new(-a.Numerator, a.Denominator);

    public static Rational operator +(Rational a, Rational b)
    {
        // Only a factor that the denominators share can cancel, which keeps each GCD small.
        var shared = Integer.Gcd(a.Denominator, b.Denominator);
        var onlyA = a.Denominator / shared;
        var onlyB = b.Denominator / shared;
        var sum = (a.Numerator * onlyB) + (b.Numerator * onlyA);
        (sum, shared) = Integer.Cancel(sum, shared);
        return sum.IsZero ? 0 : new Rational(sum, onlyA * onlyB * shared);
    }

    public static Rational operator -(Rational a, Rational b) => a + -b;

    public static Rational operator *(Rational a, Rational b)
    {
        var first = Integer.Cancel(a.Numerator, b.Denominator);
        var second = Integer.Cancel(b.Numerator, a.Denominator);
        return new(first.Value * second.Value, first.Divisor * second.Divisor);
    }

    public static Rational operator /(Rational a, Rational b) => a * b.Inverse();

    public static bool operator ==(Rational a, Rational b) => a.Equals(b);

    public static bool operator !=(Rational a, Rational b) => !a.Equals(b);

    public static bool operator <(Rational a, Rational b) => a.CompareTo(b) < 0;

    public static bool operator >(Rational a, Rational b) => a.CompareTo(b) > 0;

    public static bool operator <=(Rational a, Rational b) => a.CompareTo(b) <= 0;

    public static bool operator >=(Rational a, Rational b) => a.CompareTo(b) >= 0;

    public static Rational Of(Integer numerator, Integer denominator) => (Rational)numerator / denominator;

    /// <summary>A whole number times a power of two, which needs no GCD.</summary>
    public static Rational Dyadic(BigInteger mantissa, int exponent)
    {
        if (exponent >= 0 || mantissa.IsZero)
        {
            return (Integer)(mantissa << exponent);
        }

        var twos = Math.Min((int)BigInteger.TrailingZeroCount(mantissa), -exponent);
        return new(mantissa >> twos, BigInteger.One << (-exponent - twos));
    }

    /// <summary>Reads a well-formed decimal such as <c>-1.5e3</c> exactly.</summary>
    public static Rational Parse(string text)
    {
        var split = text.AsSpan().IndexOfAny('e', 'E');
        var exponent = split < 0 ? 0 : BigInteger.Parse(text[(split + 1)..], CultureInfo.InvariantCulture);
        Limits.Check((long)BigInteger.Min(BigInteger.Abs(exponent), int.MaxValue), Limits.DecimalExponent, "power of ten in a number");
        var digits = split < 0 ? text : text[..split];
        Limits.Check(digits.Length * 10L / 3, Limits.NumberBits, "size of a number in bits");
        var point = digits.IndexOf('.', StringComparison.Ordinal);
        var places = point < 0 ? 0 : digits.Length - point - 1;
        Integer whole = BigInteger.Parse(point < 0 ? digits : digits.Remove(point, 1), CultureInfo.InvariantCulture);
        return whole * ((Rational)10).Pow((int)exponent - places);
    }

    /// <summary>Reads a finite double to 15 significant digits, so that 3 * 1.1 is 3.3.</summary>
    public static Rational FromDouble(double value)
    {
        const int MostPlacesInLong = 18;
        if (!FifteenDigits.TrySplit(value, out var digits, out var places) || places is < 0 or > MostPlacesInLong)
        {
            return Parse(value.ToString("G15", CultureInfo.InvariantCulture));
        }

        // A power of ten can share only twos and fives.
        var top = (long)digits;
        var bottom = 1L;
        for (var i = 0; i < places; i++)
        {
            var isEven = top % 2 == 0;
            var hasFive = top % 5 == 0;
            top = isEven ? top / 2 : top;
            top = hasFive ? top / 5 : top;
            bottom *= (isEven ? 1 : 2) * (hasFive ? 1 : 5);
        }

        return new(top, bottom);
    }

    public Rational Inverse() => Sign switch
    {
        0 => throw UndefinedValueException.DivisionByZero(),
        > 0 => new(Denominator, Numerator),
        _ => new(-Denominator, -Numerator),
    };

    public Rational Abs() => Sign < 0 ? -this : this;

    public Rational Pow(int exponent) =>
        exponent < 0 ? Inverse().Pow(-exponent) : new(Numerator.Pow(exponent), Denominator.Pow(exponent));

    public Integer Floor() => Sign >= 0 || IsInteger ? Numerator / Denominator : (Numerator / Denominator) - 1;

    public Integer Round() => (this + Of(1, 2)).Floor();

    public int CompareTo(Rational other) => Integer.CompareProducts(Numerator, other.Denominator, other.Numerator, Denominator);

    public bool Equals(Rational other) => Numerator == other.Numerator && Denominator == other.Denominator;

    public override bool Equals(object? obj) => obj is Rational other && Equals(other);

    public override int GetHashCode() => HashCode.Combine(Numerator, Denominator);

    public override string ToString() => IsInteger ? Numerator.ToString() : $"{Numerator}/{Denominator}";
}
