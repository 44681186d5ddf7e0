namespace Deflection.Core.Solving;

/// <summary>
/// Solves r = q + K u with r ≥ 0, u ≥ 0 and r·u = 0, for a symmetric, positive semidefinite K, by principal pivoting (Dantzig; van de
/// Panne and Whinston). It works in plain doubles, so its answer is a candidate that the caller must confirm.
/// </summary>
/// <param name="tableau">Each row of K, followed by its entry of q. It is overwritten.</param>
/// <param name="negligible">For each row, the stiffness that is only rounding.</param>
internal sealed class Complementarity(double[][] tableau, double[] negligible)
{
    // As a part of the largest q.
    private const double NoiseOfForce = 1e-13;

    // In multiples of that noise.
    private const double IdleForce = 1e3;

    // The movement of one support per unit of another's.
    private const double NoiseOfRate = 1e-10;
    private const int MostPivotsPerRow = 50;
    private readonly int count = tableau.Length;
    private readonly bool[] isBasic = new bool[tableau.Length];
    private int pivots;

    /// <summary>Which of the u are positive; null where there is no solution, since some u can grow without bound.</summary>
    public bool[]? Solve()
    {
        var noise = NoiseOfForce * tableau.Max(row => Math.Abs(row[count]));
        while (Enumerable.Range(0, count).Where(i => !isBasic[i]).DefaultIfEmpty(-1).MinBy(i => i < 0 ? 0 : tableau[i][count])
            is >= 0 and var driving && tableau[driving][count] < -noise)
        {
            if (!Raise(driving, noise))
            {
                return null;
            }
        }

        return isBasic;
    }

    /// <summary>Raises one u until its r is zero. Each other u that falls to zero on the way leaves the basis.</summary>
    private bool Raise(int driving, double noise)
    {
        while (true)
        {
            var stiffness = tableau[driving][driving];
            var reach = stiffness > negligible[driving] ? -tableau[driving][count] / stiffness : double.PositiveInfinity;
            var blocking = -1;
            for (var i = 0; i < count; i++)
            {
                var rate = tableau[i][driving];
                if (isBasic[i] && rate < -NoiseOfRate && -tableau[i][count] / rate < reach)
                {
                    (blocking, reach) = (i, -tableau[i][count] / rate);
                }
            }

            if (double.IsInfinity(reach))
            {
                // A part that moves freely under no force stays where it is.
                var isIdle = tableau[driving][count] > -IdleForce * noise;
                tableau[driving][count] = 0;
                return isIdle;
            }

            Pivot(blocking < 0 ? driving : blocking);
            if (blocking < 0)
            {
                return true;
            }
        }
    }

    /// <summary>Exchanges the u and the r of one row.</summary>
    private void Pivot(int index)
    {
        Limits.Check(++pivots, MostPivotsPerRow * count, "number of changes of contact");
        StepBudget.Spend(count);
        var row = tableau[index];
        var inverse = 1 / row[index];
        row[index] = -1;
        for (var column = 0; column <= count; column++)
        {
            row[column] *= -inverse;
        }

        foreach (var other in tableau.Where(other => other != row))
        {
            var weight = other[index];
            other[index] = 0;
            VectorRows.Add(other, weight, row);
        }

        isBasic[index] = !isBasic[index];
    }
}
