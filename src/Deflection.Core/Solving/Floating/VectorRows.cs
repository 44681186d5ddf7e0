using System.Numerics;
using System.Runtime.InteropServices;

namespace Deflection.Core.Solving;

/// <summary>Arithmetic in place on long rows of doubles, a vector at a time.</summary>
internal static class VectorRows
{
    /// <summary>Adds a multiple of a row to another of the same length.</summary>
    public static void Add(Span<double> sum, double factor, ReadOnlySpan<double> row)
    {
        var sums = MemoryMarshal.Cast<double, Vector<double>>(sum);
        var parts = MemoryMarshal.Cast<double, Vector<double>>(row);
        for (var i = 0; i < sums.Length; i++)
        {
            sums[i] += factor * parts[i];
        }

        for (var i = sums.Length * Vector<double>.Count; i < sum.Length; i++)
        {
            sum[i] += factor * row[i];
        }
    }

    public static void Scale(Span<double> row, double factor)
    {
        var parts = MemoryMarshal.Cast<double, Vector<double>>(row);
        foreach (ref var part in parts)
        {
            part *= factor;
        }

        foreach (ref var value in row[(parts.Length * Vector<double>.Count)..])
        {
            value *= factor;
        }
    }
}
