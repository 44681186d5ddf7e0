namespace Deflection.Core;

/// <summary>
/// One equation: its entries in a list, what they add up to, and the factor that makes its size comparable with the others'.
/// </summary>
internal readonly record struct BandedRow(int Start, int End, Ball Right, double Scale);

internal readonly record struct BandedEntry(int Column, Ball Value);

/// <summary>
/// Gaussian elimination in doubles, with partial pivoting, of equations that each reach only a few neighbouring columns. Only
/// the rows that a column touches are held, so time and memory are linear.
/// </summary>
internal sealed class BandedFactors(int size) : IDisposable
{
    // A row never reaches further than this from the column in hand, so its entries are kept in a ring.
    private const int Window = 16;

    private readonly PooledList<(int Target, int Source, double Factor)> eliminations = new(2 * size);
    private readonly PooledList<(int Column, double Value)> upper = new(4 * size);
    private readonly PooledList<(int Row, int End, double Inverse)> pivots = new(size);

    /// <summary>False where a column has no pivot.</summary>
    public bool Factor(ReadOnlySpan<BandedRow> rows, ReadOnlySpan<BandedEntry> entries)
    {
        using var firstColumns = FirstColumns(rows, entries);
        Span<double> front = stackalloc double[Window * Window];
        Span<(int Row, int Offset, int Last)> active = stackalloc (int, int, int)[Window];
        for (var i = 0; i < Window; i++)
        {
            active[i].Offset = i * Window;
        }

        front.Clear();
        var count = 0;
        var next = 0;
        for (var column = 0; column < size; column++)
        {
            for (; next < rows.Length && firstColumns[next] <= column; next++, count++)
            {
                active[count].Row = next;
                active[count].Last = Load(entries[rows[next].Start..rows[next].End], front.Slice(active[count].Offset, Window));
            }

            var best = -1;
            var largest = 0.0;
            for (var i = 0; i < count; i++)
            {
                var weight = Math.Abs(front[active[i].Offset + (column & (Window - 1))]) * rows[active[i].Row].Scale;
                if (weight > largest)
                {
                    best = i;
                    largest = weight;
                }
            }

            if (best < 0)
            {
                return false;
            }

            count--;
            (active[best], active[count]) = (active[count], active[best]);
            Eliminate(column, active[count], active[..count], front);
        }

        return true;
    }

    /// <summary>Solves for one right side, which it overwrites.</summary>
    public void Solve(Span<double> right, Span<double> solution)
    {
        foreach (var (target, source, factor) in eliminations.Items)
        {
            right[target] -= factor * right[source];
        }

        var entries = upper.Items;
        var steps = pivots.Items;
        for (var column = size - 1; column >= 0; column--)
        {
            var (row, end, inverse) = steps[column];
            var sum = right[row];
            for (var i = column == 0 ? 0 : steps[column - 1].End; i < end; i++)
            {
                sum -= entries[i].Value * solution[entries[i].Column];
            }

            solution[column] = sum * inverse;
        }
    }

    public void Dispose()
    {
        eliminations.Dispose();
        upper.Dispose();
        pivots.Dispose();
    }

    /// <summary>For each row, the first column that it or a later row holds.</summary>
    private static PooledList<int> FirstColumns(ReadOnlySpan<BandedRow> rows, ReadOnlySpan<BandedEntry> entries)
    {
        var list = new PooledList<int>(rows.Length);
        var columns = list.Append(rows.Length);
        var first = int.MaxValue;
        for (var row = rows.Length - 1; row >= 0; row--)
        {
            for (var i = rows[row].Start; i < rows[row].End; i++)
            {
                first = Math.Min(first, entries[i].Column);
            }

            columns[row] = first;
        }

        return list;
    }

    private static int Load(ReadOnlySpan<BandedEntry> entries, Span<double> ring)
    {
        var last = 0;
        foreach (ref readonly var entry in entries)
        {
            ring[entry.Column & (Window - 1)] += entry.Value.High;
            last = Math.Max(last, entry.Column);
        }

        return last;
    }

    private void Eliminate(
        int column, (int Row, int Offset, int Last) pivot, Span<(int Row, int Offset, int Last)> others, Span<double> front)
    {
        var ring = front.Slice(pivot.Offset, Window);
        var inverse = 1 / ring[column & (Window - 1)];
        var start = upper.Count;
        for (var later = column + 1; later <= pivot.Last; later++)
        {
            if (ring[later & (Window - 1)] != 0)
            {
                upper.Add((later, ring[later & (Window - 1)]));
            }
        }

        ring.Clear();
        pivots.Add((pivot.Row, upper.Count, inverse));
        foreach (ref var other in others)
        {
            var factor = front[other.Offset + (column & (Window - 1))] * inverse;
            front[other.Offset + (column & (Window - 1))] = 0;
            if (factor == 0)
            {
                continue;
            }

            eliminations.Add((other.Row, pivot.Row, factor));
            other.Last = Math.Max(other.Last, pivot.Last);
            foreach (var (later, value) in upper.Slice(start, upper.Count - start))
            {
                front[other.Offset + (later & (Window - 1))] -= factor * value;
            }
        }
    }
}
