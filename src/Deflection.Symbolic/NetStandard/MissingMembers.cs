#if !NET
using System.Numerics;

namespace Deflection.Symbolic;

/// <summary>The members of .NET 8 that the libraries use, and that neither .NET Standard 2.0 nor Polyfill has.</summary>
internal static class MissingMembers
{
    private const double SmallestNormal = 2.2250738585072014e-308;

    extension(double)
    {
        public static bool IsFinite(double value) => Math.Abs(value) <= double.MaxValue;

        public static bool IsNormal(double value) => Math.Abs(value) is >= SmallestNormal and <= double.MaxValue;
    }

    extension(Math)
    {
        public static int ILogB(double value) => Math.Abs(value) >= SmallestNormal
            ? (int)((BitConverter.DoubleToInt64Bits(value) >> 52) & 0x7FF) - 1023
            : (int)((BitConverter.DoubleToInt64Bits(value * PowerOfTwo(100)) >> 52) & 0x7FF) - 1123;

        public static double Cbrt(double value) => Math.Sign(value) * Math.Pow(Math.Abs(value), 1.0 / 3);

        public static double ScaleB(double value, int exponent)
        {
            for (; Math.Abs(exponent) > 900; exponent -= 900 * Math.Sign(exponent))
            {
                value *= PowerOfTwo(900 * Math.Sign(exponent));
            }

            return value * PowerOfTwo(exponent);
        }
    }

    extension(BitOperations)
    {
        public static int LeadingZeroCount(ulong value)
        {
            var count = 64;
            for (; value != 0; value >>= 1)
            {
                count--;
            }

            return count;
        }

        public static int TrailingZeroCount(long value) => 63 - BitOperations.LeadingZeroCount((ulong)(value & -value));
    }

    extension(BigInteger value)
    {
        public static BigInteger TrailingZeroCount(BigInteger number) => (number & -number).GetBitLength() - 1;

        public long GetBitLength()
        {
            var bytes = (value.Sign < 0 ? ~value : value).ToByteArray();
            return (8L * (bytes.Length - 1)) + 64 - BitOperations.LeadingZeroCount(bytes[^1]);
        }
    }

    extension(Array)
    {
        public static void Fill<T>(T[] array, T value) => array.AsSpan().Fill(value);

        public static void Clear(Array array) => Array.Clear(array, 0, array.Length);
    }

    /// <summary>The libraries only ever ask for an ordinal comparison, which is what the plain method does.</summary>
    public static string Replace(this string text, string old, string replacement, StringComparison comparison) =>
        comparison == StringComparison.Ordinal ? text.Replace(old, replacement) : throw new NotSupportedException();

    /// <summary>Half a surrogate pair gives the replacement character.</summary>
    public static IEnumerable<Rune> EnumerateRunes(this string text)
    {
        for (var i = 0; i < text.Length; i++)
        {
            yield return char.IsSurrogatePair(text, i)
                ? new(char.ConvertToUtf32(text, i++))
                : new(char.IsSurrogate(text[i]) ? 0xFFFD : text[i]);
        }
    }

    private static double PowerOfTwo(int exponent) => BitConverter.Int64BitsToDouble((long)(exponent + 1023) << 52);
}
#endif
