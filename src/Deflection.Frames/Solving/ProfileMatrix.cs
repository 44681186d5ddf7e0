namespace Deflection.Frames;

/// <summary>
/// A symmetric matrix that keeps each row from its first entry to the diagonal, and factors itself as L D Lᵀ in that room.
/// </summary>
internal sealed class ProfileMatrix
{
    private const long MostEntries = 30_000_000;

    // A pivot that has fallen to this part of its entry is only rounding.
    private const double NoiseOfPivot = 1e-13;
    private readonly int[] first;
    private readonly double[][] rows;

    public ProfileMatrix(int[] firstColumns)
    {
        first = firstColumns;
        Limits.Check(first.Select((column, row) => (long)row - column + 1).Sum(), MostEntries,
            "number of entries in the band of the equations");
        rows = [.. first.Select((column, row) => new double[row - column + 1])];
    }

    /// <summary>Adds to an entry on or below the diagonal.</summary>
    public void Add(int row, int column, double value) => rows[row][column - first[row]] += value;

    /// <summary>Null where it is positive definite; otherwise a vector that it takes to zero.</summary>
    public double[]? Factor()
    {
        for (var i = 0; i < rows.Length; i++)
        {
            var row = rows[i];
            var entry = row[^1];
            StepBudget.Spend(row.Length * row.Length / 64);
            for (var j = first[i]; j < i; j++)
            {
                var start = Math.Max(first[i], first[j]);
                row[j - first[i]] -= Dot(row.AsSpan(start - first[i], j - start), rows[j].AsSpan(start - first[j], j - start));
            }

            for (var j = first[i]; j < i; j++)
            {
                var scaled = row[j - first[i]] / rows[j][^1];
                row[^1] -= scaled * row[j - first[i]];
                row[j - first[i]] = scaled;
            }

            if (!(row[^1] > NoiseOfPivot * entry))
            {
                var motion = new double[rows.Length];
                motion[i] = 1;
                SubstituteBack(motion, i);
                return motion;
            }
        }

        return null;
    }

    /// <summary>Turns a right side into the solution.</summary>
    public void Solve(double[] vector)
    {
        for (var i = 0; i < rows.Length; i++)
        {
            vector[i] -= Dot(rows[i].AsSpan(0, i - first[i]), vector.AsSpan(first[i], i - first[i]));
        }

        for (var i = 0; i < rows.Length; i++)
        {
            vector[i] /= rows[i][^1];
        }

        SubstituteBack(vector, rows.Length - 1);
    }

    private static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        var sum = 0.0;
        for (var k = 0; k < a.Length; k++)
        {
            sum += a[k] * b[k];
        }

        return sum;
    }

    private void SubstituteBack(double[] vector, int last)
    {
        for (var i = last; i > 0; i--)
        {
            for (var j = first[i]; j < i; j++)
            {
                vector[j] -= rows[i][j - first[i]] * vector[i];
            }
        }
    }
}
