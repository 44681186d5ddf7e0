namespace Deflection.Core.Solving;

/// <summary>
/// One equation: its entries in a list, what they add up to, and the factor that makes its size comparable with the others'.
/// </summary>
internal readonly record struct BandedRow(int Start, int End, Ball Right, double Scale);

internal readonly record struct BandedEntry(int Column, Ball Value);

/// <summary>
/// Gaussian elimination in doubles, with partial pivoting, of equations that each reach only a few neighbouring columns. Only
/// the rows that a column touches are held, so time and memory are linear.
/// </summary>
/// <param name="size">The number of equations.</param>
/// <param name="window">A power of two. No row reaches further from the column in hand, so its entries are kept in a ring.</param>
internal sealed class BandedFactors(int size, int window = 16) : IDisposable
{
    private readonly PooledList<(int Target, int Source, double Factor)> eliminations = new(2 * size);
    private readonly PooledList<(int Column, double Value)> upper = new(4 * size);
    private readonly PooledList<(int Row, int End, double Inverse)> pivots = new(size);

    /// <summary>False where a column has no pivot.</summary>
    public bool Factor(ReadOnlySpan<BandedRow> rows, ReadOnlySpan<BandedEntry> entries)
    {
        using var firstColumns = FirstColumns(rows, entries);
        Span<double> front = stackalloc double[window * window];
        Span<(int Row, int Offset, int Last)> active = stackalloc (int, int, int)[window];
        for (var i = 0; i < window; i++)
        {
            active[i].Offset = i * window;
        }

        front.Clear();
        var count = 0;
        var next = 0;
        for (var column = 0; column < size; column++)
        {
            for (; next < rows.Length && firstColumns[next] <= column; next++, count++)
            {
                active[count].Row = next;
                active[count].Last = Load(entries[rows[next].Start..rows[next].End], front.Slice(active[count].Offset, window));
            }

            var best = -1;
            var largest = 0.0;
            for (var i = 0; i < count; i++)
            {
                var weight = Math.Abs(front[active[i].Offset + (column & (window - 1))]) * rows[active[i].Row].Scale;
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

    /// <summary>Solves for many right sides at once. Each row holds an entry of each, and is overwritten.</summary>
    /// <returns>By column, its value in each solution.</returns>
    public double[][] Solve(double[][] rights)
    {
        foreach (var (target, source, factor) in eliminations.Items)
        {
            VectorRows.Add(rights[target], -factor, rights[source]);
        }

        var solutions = new double[size][];
        var entries = upper.Items;
        var steps = pivots.Items;
        for (var column = size - 1; column >= 0; column--)
        {
            var (row, end, inverse) = steps[column];
            for (var i = column == 0 ? 0 : steps[column - 1].End; i < end; i++)
            {
                VectorRows.Add(rights[row], -entries[i].Value, solutions[entries[i].Column]);
            }

            VectorRows.Scale(rights[row], inverse);
            solutions[column] = rights[row];
        }

        return solutions;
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

    private int Load(ReadOnlySpan<BandedEntry> entries, Span<double> ring)
    {
        var last = 0;
        foreach (ref readonly var entry in entries)
        {
            ring[entry.Column & (window - 1)] += entry.Value.High;
            last = Math.Max(last, entry.Column);
        }

        return last;
    }

    private void Eliminate(
        int column, (int Row, int Offset, int Last) pivot, Span<(int Row, int Offset, int Last)> others, Span<double> front)
    {
        var ring = front.Slice(pivot.Offset, window);
        var inverse = 1 / ring[column & (window - 1)];
        var start = upper.Count;
        for (var later = column + 1; later <= pivot.Last; later++)
        {
            if (ring[later & (window - 1)] != 0)
            {
                upper.Add((later, ring[later & (window - 1)]));
            }
        }

        ring.Clear();
        pivots.Add((pivot.Row, upper.Count, inverse));
        foreach (ref var other in others)
        {
            var factor = front[other.Offset + (column & (window - 1))] * inverse;
            front[other.Offset + (column & (window - 1))] = 0;
            if (factor == 0)
            {
                continue;
            }

            eliminations.Add((other.Row, pivot.Row, factor));
            other.Last = Math.Max(other.Last, pivot.Last);
            foreach (var (later, value) in upper.Slice(start, upper.Count - start))
            {
                front[other.Offset + (later & (window - 1))] -= factor * value;
            }
        }
    }
}
