using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
#if NET
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
#endif

namespace Deflection.Core.Solving;

/// <summary>
/// Evaluates one polynomial piece with vector instructions, four vectors at a time so that their multiplications overlap.
/// </summary>
internal static class VectorHorner
{
    /// <summary>Fills results from the start for as long as x lies strictly between two bounds, and returns how many.</summary>
    public static int Run(PolynomialPiece polynomial, double low, double high, ReadOnlySpan<double> places, Span<double> results)
    {
        // Stores that straddle cache lines are slow, so the blocks begin where the results are aligned.
        nint address = Unsafe.ByteOffset(ref Unsafe.NullRef<double>(), ref MemoryMarshal.GetReference(results));
        var lead = Math.Min(places.Length, (int)(-address & (Vector<byte>.Count - 1)) / sizeof(double));
        var done = Singles(polynomial, low, high, places[..lead], results);
        done += Blocks(polynomial, low, high, places[done..], results[done..]);
        return done + Singles(polynomial, low, high, places[done..], results[done..]);
    }

    /// <summary>Rounds as the blocks do, so that no value depends on where its array lies in memory.</summary>
    private static int Singles(PolynomialPiece polynomial, double low, double high, ReadOnlySpan<double> places, Span<double> results)
    {
        var coefficients = polynomial.Coefficients;
        var done = 0;
        for (; done < places.Length && places[done] > low && places[done] < high; done++)
        {
            var t = (places[done] - polynomial.Origin) * polynomial.Scale;
            var sum = coefficients[^1];
            for (var k = coefficients.Length - 2; k >= 0; k--)
            {
                sum = MultiplyAdd(sum, t, coefficients[k]);
            }

            results[done] = sum;
        }

        return done;
    }

    private static int Blocks(PolynomialPiece polynomial, double low, double high, ReadOnlySpan<double> places, Span<double> results)
    {
        var input = MemoryMarshal.Cast<double, Vector<double>>(places);
        var output = MemoryMarshal.Cast<double, Vector<double>>(results);
        var coefficients = polynomial.Coefficients;
        Vector<double> origin = new(polynomial.Origin), scale = new(polynomial.Scale), leading = new(coefficients[^1]);

        // Positive doubles are ordered as their bits are, so one unsigned comparison tests both bounds and refuses NaN.
        var first = BitConverter.DoubleToUInt64Bits(low) + 1;
        Vector<ulong> start = new(first), count = new(low < high ? BitConverter.DoubleToUInt64Bits(high) - first : 0);

        var i = 0;
        for (; i + 4 <= input.Length; i += 4)
        {
            var block = input.Slice(i, 4);
            var a = block[0];
            var b = block[1];
            var c = block[2];
            var d = block[3];
            var furthest = Vector.Max(Vector.Max(Past(a, start), Past(b, start)), Vector.Max(Past(c, start), Past(d, start)));
            if (!Vector.LessThanAll(furthest, count))
            {
                break;
            }

            a = (a - origin) * scale;
            b = (b - origin) * scale;
            c = (c - origin) * scale;
            d = (d - origin) * scale;
            var p = leading;
            var q = leading;
            var r = leading;
            var s = leading;
            for (var k = coefficients.Length - 2; k >= 0; k--)
            {
                var next = new Vector<double>(coefficients[k]);
                p = MultiplyAdd(p, a, next);
                q = MultiplyAdd(q, b, next);
                r = MultiplyAdd(r, c, next);
                s = MultiplyAdd(s, d, next);
            }

            var target = output.Slice(i, 4);
            target[0] = p;
            target[1] = q;
            target[2] = r;
            target[3] = s;
        }

        return i * Vector<double>.Count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<ulong> Past(Vector<double> x, Vector<ulong> start) => Vector.AsVectorUInt64(x) - start;

#if NET
    private static bool Fuses => Fma.IsSupported && Vector<double>.Count == 4;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double MultiplyAdd(double a, double b, double c) => Fuses ? Math.FusedMultiplyAdd(a, b, c) : (a * b) + c;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> MultiplyAdd(Vector<double> a, Vector<double> b, Vector<double> c) =>
        Fuses ? Fma.MultiplyAdd(a.AsVector256(), b.AsVector256(), c.AsVector256()).AsVector() : (a * b) + c;
#else
    private static double MultiplyAdd(double a, double b, double c) => (a * b) + c;

    private static Vector<double> MultiplyAdd(Vector<double> a, Vector<double> b, Vector<double> c) => (a * b) + c;
#endif
}
