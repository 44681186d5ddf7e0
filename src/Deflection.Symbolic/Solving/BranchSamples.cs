namespace Deflection.Symbolic;

/// <summary>Points that the assumptions allow, on every branch of some formulas and at several scales.</summary>
/// <param name="Points">The points, the same on every run.</param>
/// <param name="CoverEveryBranch">False where the branches could not be listed, so that the points are only spread widely.</param>
internal sealed record BranchSamples(IReadOnlyList<Dictionary<Symbol, Rational>> Points, bool CoverEveryBranch)
{
    private const long Steps = 3_000_000;
    private const int PointsPerScale = 4;
    private const int WidePointsPerScale = 24;

    private static readonly Rational[] Reaches = [1, Rational.Of(1, 1_000), 1_000];

    public static BranchSamples Of(IReadOnlyCollection<Formula> formulas, Assumptions known)
    {
        var symbols = formulas.SelectMany(formula => formula.Symbols).Distinct().ToList();
        if (symbols.Count == 0)
        {
            return new([[]], CoverEveryBranch: true);
        }

        return StepBudget.Within(Steps, () => InEveryCell(formulas, symbols, known)) is { } points
            ? new(points, CoverEveryBranch: true)
            : new([.. Spread(known, symbols, WidePointsPerScale, [0, 1, 3, 9])], CoverEveryBranch: false);
    }

    private static List<Dictionary<Symbol, Rational>>? InEveryCell(IEnumerable<Formula> formulas, List<Symbol> symbols, Assumptions known)
    {
        var branches = new BranchWalls(formulas, known);
        if (!branches.AreComplete)
        {
            return null;
        }

        if (branches.Walls.Count == 0)
        {
            return [.. Spread(known, symbols, PointsPerScale, [0, 3])];
        }

        var cells = new OpenCells(branches.Walls, known);
        return [.. Spread(known, symbols, Reaches.Length, [0]).SelectMany((others, seed) => cells.Points(others, seed, Reaches[seed]))];
    }

    /// <summary>Scattered points, in which a symbol that nothing constrains takes either sign.</summary>
    private static IEnumerable<Dictionary<Symbol, Rational>> Spread(Assumptions known, List<Symbol> symbols, int count, int[] decades)
    {
        var free = symbols.Except(known.Positive).Except(known.Facts.SelectMany(fact => Formula.Of(fact).Symbols)).ToList();
        var seed = 0;
        foreach (var point in decades.SelectMany(range => SamplePoints.Scattered(known, symbols, range).Take(count)))
        {
            seed++;
            free.ForEach(symbol => point[symbol] *= SamplePoints.Coordinate(symbol, seed, positive: seed % 2 == 1).Sign);
            yield return point;
        }
    }
}
