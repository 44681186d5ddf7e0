namespace Deflection.Core.Solving;

/// <summary>
/// Linear equations in balls. They are solved in doubles, and refined with residuals of twice that precision. What remains of
/// each equation's error is bounded; how far that can move the solution is found by solving for it as a load of scattered signs.
/// </summary>
internal sealed class BandedSystem(int expectedSize) : IDisposable
{
    private const int MostRefinements = 4;

    // Each term is charged with this relative error, so that a system too ill-conditioned for doubles to factor shows it.
    private const double ChargedError = 1e-26;

    // Scattered signs may add up to less than the worst ones would.
    private const double Margin = 100;

    private readonly PooledList<BandedRow> rows = new(expectedSize);
    private readonly PooledList<BandedEntry> entries = new(4 * expectedSize);
    private readonly PooledList<Ball> values = new(expectedSize);

    /// <summary>A variable with its error, once the system is solved.</summary>
    public Ball this[int column] => values[column];

    public int RowCount => rows.Count;

    /// <summary>A copy of the equations, to be solved for other right sides.</summary>
    public (BandedRow[] Rows, BandedEntry[] Entries) Copy() => (rows.Items.ToArray(), entries.Items.ToArray());

    /// <summary>Returns the column of the first.</summary>
    public int AddVariables(int count)
    {
        values.Append(count).Clear();
        return values.Count - count;
    }

    /// <summary>Adds a term to the equation in hand.</summary>
    public void Add(int column, Ball coefficient) => entries.Add(new(column, coefficient));

    public void EndRow(Ball right, double scale) =>
        rows.Add(new(rows.Count == 0 ? 0 : rows[rows.Count - 1].End, entries.Count, right, scale));

    /// <summary>False where doubles cannot factor it.</summary>
    public bool Solve()
    {
        var size = values.Count;
        using var factors = new BandedFactors(size);
        if (rows.Count != size || !factors.Factor(rows.Items, entries.Items))
        {
            return false;
        }

        using var scratch = new PooledList<double>(3 * size);
        var residuals = scratch.Slice(0, size);
        var errors = scratch.Slice(size, size);
        var change = scratch.Slice(2 * size, size);
        var solution = values.Items;
        for (var row = 0; row < size; row++)
        {
            residuals[row] = rows[row].Right.High;
        }

        var isSettled = false;
        for (var round = 0; round <= MostRefinements && !isSettled; round++)
        {
            StepBudget.Spend(size / 4);
            factors.Solve(residuals, change);
            for (var i = 0; i < size; i++)
            {
                var high = Ball.Sum(solution[i].High, solution[i].Low + change[i], out var low);
                solution[i] = new(high, low, 0);
            }

            isSettled = FindResiduals(residuals, errors);
        }

        factors.Solve(errors, change);
        for (var i = 0; i < size; i++)
        {
            solution[i] = solution[i].Widened(Margin * Math.Abs(change[i]));
        }

        return true;
    }

    public void Dispose()
    {
        rows.Dispose();
        entries.Dispose();
        values.Dispose();
    }

    /// <summary>A factor of either sign and a size from 1 to 2, the same on every run.</summary>
    private static double Scattered(int row)
    {
        var bits = (ulong)(row + 1) * 0x9E37_79B9_7F4A_7C15;
        bits = (bits ^ (bits >> 31)) * 0xBF58_476D_1CE4_E5B9;
        return BitConverter.Int64BitsToDouble((long)(bits & 0x800F_FFFF_FFFF_FFFF) | 0x3FF0_0000_0000_0000);
    }

    /// <summary>Returns whether they are as small as refining can make them.</summary>
    private bool FindResiduals(Span<double> residuals, Span<double> errors)
    {
        var solution = values.Items;
        var worst = 0.0;
        var largest = 0.0;
        for (var row = 0; row < residuals.Length; row++)
        {
            var (start, end, right, scale) = rows[row];
            var high = right.High;
            var low = right.Low;
            var size = right.Size;
            var uncertainty = right.Radius;
            foreach (ref readonly var entry in entries.Slice(start, end - start))
            {
                var x = solution[entry.Column];
                var coefficient = entry.Value;
                var product = Ball.Product(coefficient.High, x.High, out var ofProduct);
                high = Ball.Sum(high, -product, out var ofSum);
                low += ofSum - (ofProduct + (coefficient.High * x.Low) + (coefficient.Low * x.High));
                size += Math.Abs(product);
                uncertainty += coefficient.Radius * x.Size;
            }

            var residual = high + low;
            residuals[row] = residual;
            errors[row] = Scattered(row) * (Math.Abs(residual) + uncertainty + (ChargedError * size));
            worst = Math.Abs(residual) * scale > worst ? Math.Abs(residual) * scale : worst;
            largest = size * scale > largest ? size * scale : largest;
        }

        return worst <= ChargedError / 10 * largest;
    }
}
