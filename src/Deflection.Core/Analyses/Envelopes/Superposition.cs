namespace Deflection.Core.Analyses;

/// <summary>The equations of a linear beam in numbers, factored once, so that the response to each of many loads costs little.</summary>
internal sealed class Superposition : IDisposable
{
    public const int States = 4;

    private const int MostRefinements = 5;

    // As parts of a solution: an error that needs no refinement, and a correction that ends it.
    private const double ErrorOfPlainSolve = 1e-14;
    private const double LastCorrection = 1e-13;

    private readonly SweepEquations equations;
    private readonly BandedFactors factors;

    public Superposition(SolvedBeam beam)
    {
        using var sweep =
            new FloatingSweep(new(beam.Ordered, beam.Balls, []), Fields.Bending, new(FloatingSolver.UsualFitError, IsChecked: true));
        equations = sweep.Solve() ? sweep.Equations() : throw FloatingSolver.Refusal();
        factors = new(equations.Rows.Length);
        factors.Factor(equations.Rows, equations.Entries);
        Cuts = [0, .. equations.Stretches.Select(stretch => stretch.Responses[0][0].To)];
        Responses = Array.ConvertAll(equations.Stretches, stretch =>
            Array.ConvertAll(stretch.Responses, fields => Array.ConvertAll(fields, polynomial => polynomial.CentredTerms)));
        Units = Array.ConvertAll(Fields.Bending, field => PreciseEvaluator.ToDouble(1 / beam.Unit(field)));
    }

    public double[] Cuts { get; }

    public int Cells => equations.Stretches.Length;

    /// <summary>By cell, cause and field. The causes are a unit of each field at the cell's start, and last its loads.</summary>
    public double[][][][] Responses { get; }

    /// <summary>What each field of the engine is multiplied by to give the user's.</summary>
    public double[] Units { get; }

    public int ColumnOf(Unknown unknown) => equations.Columns[unknown.Index];

    /// <summary>
    /// By column, its value under the loads of each share alone. A cell's loads include those on the support at its left end.
    /// </summary>
    /// <param name="shareOfCell">The share that each cell belongs to, in rising order.</param>
    public double[][] UnderShares(int[] shareOfCell)
    {
        var count = shareOfCell[^1] + 1;
        StepBudget.Spend(equations.Rows.Length * count / 32);
        var rights = new double[equations.Rows.Length][];
        for (int row = 0, cell = 0; row < rights.Length; row++)
        {
            cell += cell < Cells - 1 && row == equations.Stretches[cell].FirstRow + States ? 1 : 0;
            rights[row] = new double[count];
            rights[row][shareOfCell[cell]] = equations.Rows[row].Right.High;
        }

        // If doubles alone solve the whole load well, they solve its shares well.
        var whole = Array.ConvertAll(equations.Rows, row => row.Right.High);
        var rough = Solve(whole, refines: false);
        if (PowerBasis.Extent(PowerBasis.Plus(rough, -1, Solve(whole, refines: true))) <= ErrorOfPlainSolve * PowerBasis.Extent(rough))
        {
            return factors.Solve(rights);
        }

        // Each solution takes the place of its right side.
        for (var share = 0; share < count; share++)
        {
            var solution = Solve(Array.ConvertAll(rights, row => row[share]), refines: true);
            for (var column = 0; column < solution.Length; column++)
            {
                rights[column][share] = solution[column];
            }
        }

        return rights;
    }

    /// <summary>The solution where a field of the state jumps by one at the right end of a cell.</summary>
    public double[] UnderJump(int cell, int field)
    {
        var right = new double[equations.Rows.Length];
        right[equations.Stretches[cell].FirstRow + field] = -1;
        return Solve(right, refines: true);
    }

    /// <summary>The state at the start of a cell, without the loads that act just there.</summary>
    public void StartOf(int cell, double[] solution, Span<double> state)
    {
        var stretch = equations.Stretches[cell];
        for (var field = 0; field < States; field++)
        {
            state[field] = stretch.Previous < 0 ? 0 : solution[stretch.Previous + field];
        }

        foreach (var (field, column, sign) in stretch.Unknowns)
        {
            state[field] += sign * solution[column];
        }
    }

    /// <summary>The state at the start of a cell for each of many solutions, given by column. It fills in a row for each field.</summary>
    public void StartOf(int cell, double[][] solutions, double[][] states)
    {
        var stretch = equations.Stretches[cell];
        for (var field = 0; field < States; field++)
        {
            if (stretch.Previous < 0)
            {
                states[field].AsSpan().Clear();
            }
            else
            {
                solutions[stretch.Previous + field].CopyTo(states[field], 0);
            }
        }

        foreach (var (field, column, sign) in stretch.Unknowns)
        {
            VectorRows.Add(states[field], sign, solutions[column]);
        }
    }

    /// <summary>A field along a cell that carries no load, from the state at its start.</summary>
    public double[] Free(int cell, Field field, ReadOnlySpan<double> state)
    {
        var length = 1;
        for (var cause = 0; cause < States; cause++)
        {
            length = Math.Max(length, Responses[cell][cause][(int)field].Length);
        }

        var sum = new double[length];
        for (var cause = 0; cause < States; cause++)
        {
            PowerBasis.Add(sum, state[cause] * Units[(int)field], Responses[cell][cause][(int)field]);
        }

        return sum;
    }

    public void Dispose() => factors.Dispose();

    private double[] Solve(double[] right, bool refines)
    {
        StepBudget.Spend(right.Length / 8);
        var solution = new double[right.Length];
        double[] residuals = [.. right];
        factors.Solve(residuals, solution);
        for (var round = 0; refines; round++)
        {
            for (var row = 0; row < right.Length; row++)
            {
                Ball rest = right[row];
                foreach (var (column, value) in equations.Entries.AsSpan()[equations.Rows[row].Start..equations.Rows[row].End])
                {
                    rest -= value * solution[column];
                }

                residuals[row] = rest.High;
            }

            var change = new double[right.Length];
            factors.Solve(residuals, change);
            solution = PowerBasis.Plus(solution, 1, change);
            refines = !(PowerBasis.Extent(change) <= LastCorrection * PowerBasis.Extent(solution));
            if (refines && round == MostRefinements)
            {
                throw FloatingSolver.Refusal();
            }
        }

        return solution;
    }
}
