namespace Deflection.Symbolic;

/// <summary>A function of one variable that bounds its values over a ball.</summary>
internal delegate Ball BallFunction(Ball x, Reach reach);

/// <summary>A part of an interval, by the fractions of it at which it starts and ends.</summary>
/// <param name="Low">Where it starts.</param>
/// <param name="High">Where it ends.</param>
/// <param name="Size">About how large the function is there.</param>
/// <param name="Error">A bound on how far it is from its approximation.</param>
/// <param name="IsAnalytic">Whether that is a polynomial, and not only the value at the middle.</param>
internal readonly record struct Cell(double Low, double High, double Size, double Error, bool IsAnalytic)
{
    public double Width => High - Low;
}

/// <summary>
/// Halves an interval until polynomials stand for a function on each cell. No sample is trusted: a function that is bounded on
/// a disc around a cell has Chebyshev coefficients that decay at a known rate, so no narrow feature can hide. Next to a branch
/// point, the cells shrink until the plain range of the function serves.
/// </summary>
/// <param name="function">The function.</param>
/// <param name="from">The left end.</param>
/// <param name="length">The length, which may be negative.</param>
/// <param name="degree">The degree of polynomial that the approximation is exact for.</param>
internal sealed class Subdivision(BallFunction function, Ball from, Ball length, int degree)
{
    private const double NearTheStart = 1e-9;

    // With an error below this part of the size, the plain range of the function could not bound a cell better.
    private const double GoodApproximation = 1e-3;

    // As a part of its place. Doubles cannot halve a narrower cell.
    private const double NarrowestCell = 4e-16;

    // The radii of discs to try, in half-widths of a cell.
    private static readonly double[] Ratios = [3, 6, 12, 48, 1_000];

    /// <summary>The width at which a cell that touches an end is left as it is.</summary>
    public double NarrowestAtEnds { get; init; } = Ball.Tiny;

    /// <summary>Whether the function may be infinite at the start. The last sliver there is then judged by its middle.</summary>
    public bool MayStartAtPole { get; init; }

    public int MostCells { get; init; } = 40_000;

    public Ball MiddleOf(double low, double high) => from + (length * ((Ball)low + high).Scaled(0.5));

    public Ball HalfWidthOf(double low, double high) => length * ((Ball)high - low).Scaled(0.5);

    /// <summary>
    /// The cells in order, with errors whose mean is a given fraction of the function's mean size; null where that takes too many.
    /// Cells that cannot be halved keep whatever error they have.
    /// </summary>
    public List<Cell>? Cells(double tolerance)
    {
        List<Cell> cells = [Examine(0, 1)];
        while (cells.Count <= MostCells)
        {
            var allowed = Math.Max(tolerance * cells.Sum(cell => cell.Width * cell.Size), 8 * Ball.Tiny * cells.Count);
            bool IsTooRough(Cell cell) => cell.Width * cell.Error > allowed / cells.Count && CanHalve(cell);

            if (cells.Sum(cell => cell.Width * cell.Error) <= allowed || !cells.Exists(IsTooRough))
            {
                return cells;
            }

            var finer = new List<Cell>(cells.Count + 1);
            foreach (var cell in cells)
            {
                var middle = (cell.Low + cell.High) / 2;
                finer.Add(IsTooRough(cell) ? Examine(cell.Low, middle) : cell);
                if (IsTooRough(cell))
                {
                    finer.Add(Examine(middle, cell.High));
                }
            }

            cells = finer;
        }

        return null;
    }

    public Cell Examine(double low, double high)
    {
        StepBudget.Spend(Ratios.Length);
        var middle = MiddleOf(low, high);
        var half = length.Size * (high - low) / 2;
        var value = function(middle, Reach.Interval);
        var size = value.IsBounded ? value.Size : 0;
        var error = double.PositiveInfinity;
        foreach (var ratio in Ratios)
        {
            // Bernstein's bound, on the largest ellipse that the disc holds.
            var decay = ratio + Math.Sqrt((ratio * ratio) - 1);
            var bound = 4 * function(middle.Widened(ratio * half), Reach.Disc).Radius * Math.Pow(decay, -degree);
            if (!(bound < error))
            {
                break;
            }

            error = bound;
        }

        var range = error <= GoodApproximation * size ? double.PositiveInfinity : function(middle.Widened(half), Reach.Interval).Radius;
        if (range < error || !double.IsFinite(error))
        {
            var isSliver = MayStartAtPole && low == 0 && high < NearTheStart && value.IsBounded;
            var unbounded = isSliver ? 64 * size : double.PositiveInfinity;
            return new(low, high, size, double.IsFinite(range) ? range : unbounded, IsAnalytic: false);
        }

        return new(low, high, size, value.IsBounded ? error : double.PositiveInfinity, IsAnalytic: true);
    }

    private bool CanHalve(Cell cell) =>
        cell.Width > NarrowestCell * cell.High && cell.Width > (cell.Low == 0 || cell.High == 1 ? NarrowestAtEnds : Ball.Tiny);
}
