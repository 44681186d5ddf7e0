using System.Numerics;
using System.Runtime.InteropServices;

namespace Deflection.Core;

/// <summary>Evaluates one panel with vector instructions, four vectors at a time so that their multiplications overlap.</summary>
internal static class VectorHorner
{
    public static int BlockLength => 4 * Vector<double>.Count;

    /// <summary>Fills whole blocks from the start for as long as every x lies strictly between two bounds, and returns how many values that is.</summary>
    public static int Run(Panel panel, double low, double high, ReadOnlySpan<double> places, Span<double> results)
    {
        var input = MemoryMarshal.Cast<double, Vector<double>>(places);
        var output = MemoryMarshal.Cast<double, Vector<double>>(results);
        var coefficients = panel.Coefficients;
        Vector<double> origin = new(panel.Origin), scale = new(panel.Scale), above = new(low), below = new(high), leading = new(coefficients[^1]);
        var i = 0;
        for (; i + 4 <= input.Length; i += 4)
        {
            var block = input.Slice(i, 4);
            var (a, b, c, d) = (block[0], block[1], block[2], block[3]);
            var inside = Vector.GreaterThan(a, above) & Vector.LessThan(a, below) & Vector.GreaterThan(b, above) & Vector.LessThan(b, below)
                & Vector.GreaterThan(c, above) & Vector.LessThan(c, below) & Vector.GreaterThan(d, above) & Vector.LessThan(d, below);
            if (inside != Vector<long>.AllBitsSet)
            {
                break;
            }

            (a, b, c, d) = ((a - origin) * scale, (b - origin) * scale, (c - origin) * scale, (d - origin) * scale);
            var (p, q, r, s) = (leading, leading, leading, leading);
            for (var k = coefficients.Length - 2; k >= 0; k--)
            {
                var next = new Vector<double>(coefficients[k]);
                (p, q, r, s) = ((p * a) + next, (q * b) + next, (r * c) + next, (s * d) + next);
            }

            var target = output.Slice(i, 4);
            (target[0], target[1], target[2], target[3]) = (p, q, r, s);
        }

        return i * Vector<double>.Count;
    }
}
