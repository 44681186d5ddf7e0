using System.Globalization;
using System.Numerics;

namespace Deflection.Symbolic;

/// <summary>An integer of any size that allocates nothing while it fits in 63 bits, as nearly all do.</summary>
internal readonly struct Integer : IEquatable<Integer>, IComparable<Integer>
{
    // Never long.MinValue, so that negation cannot overflow.
    private readonly long small;
    private readonly Large? large;

    private Integer(long value) => small = value;

    private Integer(Large value) => large = value;

    public bool IsZero => small == 0 && large is null;

    public bool IsOne => small == 1;

    public bool IsLarge => large is not null;

    public int Sign => large?.Value.Sign ?? Math.Sign(small);

    /// <summary>The value, unless it <see cref="IsLarge"/>.</summary>
    public long Small => small;

    public BigInteger Big => large?.Value ?? small;

    public long BitLength => large?.Value.GetBitLength() ?? 64 - BitOperations.LeadingZeroCount((ulong)Math.Abs(small));

    public static implicit operator Integer(int value) => new(value);

    public static implicit operator Integer(long value) => value == long.MinValue ? new(new Large(value)) : new(value);

    public static implicit operator Integer(BigInteger value) =>
        value > long.MinValue && value <= long.MaxValue ? new((long)value) : new(new Large(value));

    public static explicit operator int(Integer value) => (int)value.Big;

    public static Integer operator -(Integer a) => a.large is null ? new(-a.small) : new(new Large(-a.large.Value));

    public static Integer operator +(Integer a, Integer b)
    {
        var sum = a.small + b.small;
        return a.large is null && b.large is null && ((a.small ^ sum) & (b.small ^ sum)) >= 0 ? sum : a.Big + b.Big;
    }

    public static Integer operator -(Integer a, Integer b) => b.large is null ? a + new Integer(-b.small) : a.Big - b.Big;

    public static Integer operator *(Integer a, Integer b)
    {
        if (a.large is null && b.large is null && Math.BigMul(a.small, b.small, out var low) == low >> 63)
        {
            return low;
        }

        if (a.IsOne)
        {
            return b;
        }

        return b.IsOne ? a : a.Big * b.Big;
    }

    /// <summary>Divides, rounding towards zero.</summary>
    public static Integer operator /(Integer a, Integer b)
    {
        if (b.IsOne)
        {
            return a;
        }

        return a.large is null && b.large is null ? new Integer(a.small / b.small) : a.Big / b.Big;
    }

    public static Integer operator %(Integer a, Integer b) =>
        a.large is null && b.large is null ? new Integer(a.small % b.small) : a.Big % b.Big;

    public static bool operator ==(Integer a, Integer b) => a.Equals(b);

    public static bool operator !=(Integer a, Integer b) => !a.Equals(b);

    public static bool operator <(Integer a, Integer b) => a.CompareTo(b) < 0;

    public static bool operator >(Integer a, Integer b) => a.CompareTo(b) > 0;

    public static bool operator <=(Integer a, Integer b) => a.CompareTo(b) <= 0;

    public static bool operator >=(Integer a, Integer b) => a.CompareTo(b) >= 0;

    public static Integer Gcd(Integer a, Integer b)
    {
        if (a.IsOne || b.IsOne)
        {
            return 1;
        }

        if (a.large is not null || b.large is not null)
        {
            return BigInteger.GreatestCommonDivisor(a.Big, b.Big);
        }

        var u = Math.Abs(a.small);
        var v = Math.Abs(b.small);
        while (v != 0)
        {
            (u, v) = (v, u % v);
        }

        return u;
    }

    /// <summary>Both without their common factor. The divisor is positive.</summary>
    public static (Integer Value, Integer Divisor) Cancel(Integer value, Integer divisor)
    {
        if (value.large is null || divisor.large is not null || divisor.IsOne)
        {
            var shared = Gcd(value, divisor);
            return (value / shared, divisor / shared);
        }

        if (BitOperations.IsPow2(divisor.small))
        {
            var twos = Math.Min((int)BigInteger.TrailingZeroCount(value.large.Value), BitOperations.TrailingZeroCount(divisor.small));
            return twos == 0 ? (value, divisor) : (value.large.Value >> twos, divisor.small >> twos);
        }

        // One long division serves for both the GCD and the quotient, since multiplying back is far cheaper.
        var quotient = BigInteger.DivRem(value.large.Value, divisor.small, out var remainder);
        var gcd = Gcd(remainder, divisor);
        if (gcd.IsOne)
        {
            return (value, divisor);
        }

        return remainder.IsZero ? (quotient, 1) : ((quotient * (divisor / gcd).Big) + (remainder / gcd.Big), divisor / gcd);
    }

    /// <summary>Compares a × b with c × d, which allocates nothing while all four are small.</summary>
    public static int CompareProducts(Integer a, Integer b, Integer c, Integer d)
    {
        if (a.IsLarge || b.IsLarge || c.IsLarge || d.IsLarge)
        {
            return (a * b).CompareTo(c * d);
        }

        var first = Math.BigMul(a.small, b.small, out var firstLow);
        var second = Math.BigMul(c.small, d.small, out var secondLow);
        return first == second ? ((ulong)firstLow).CompareTo((ulong)secondLow) : first.CompareTo(second);
    }

    public static Integer Lcm(Integer a, Integer b) => a * (b / Gcd(a, b));

    public Integer Abs() => Sign < 0 ? -this : this;

    public Integer Pow(int exponent) => exponent == 1 ? this : BigInteger.Pow(Big, exponent);

    /// <summary>The remainder in 0 .. modulus - 1.</summary>
    public long Mod(long modulus)
    {
        var remainder = (this % modulus).small;
        return remainder < 0 ? remainder + modulus : remainder;
    }

    public int CompareTo(Integer other) =>
        large is null && other.large is null ? small.CompareTo(other.small) : Math.Sign(Big.CompareTo(other.Big));

    public bool Equals(Integer other) => small == other.small && Equals(large, other.large);

    public override bool Equals(object? obj) => obj is Integer other && Equals(other);

    public override int GetHashCode() => large?.GetHashCode() ?? small.GetHashCode();

    public override string ToString()
    {
        if (large is null)
        {
            return small.ToString(CultureInfo.InvariantCulture);
        }

        // Long numbers take most of the time of printing, which can be cancelled too.
        StepBudget.Spend(0);
        return large.Value.ToString(CultureInfo.InvariantCulture);
    }

    private sealed record Large(BigInteger Value);
}
