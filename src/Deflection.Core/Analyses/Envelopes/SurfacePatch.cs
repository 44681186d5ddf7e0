namespace Deflection.Core.Analyses;

/// <summary>
/// A polynomial in u and v on a square, between two parallel lines. Its greatest value is on an edge, where it is a polynomial in one
/// variable, or at a stationary point. Those are found by halving the square wherever bounds cannot rule one out.
/// </summary>
/// <param name="rows">Row a holds the polynomial in v that multiplies u^a.</param>
/// <param name="slope">The lines are u = slope × v + intercept.</param>
/// <param name="lower">The intercept below which it does not hold.</param>
/// <param name="upper">The intercept above which it does not hold.</param>
internal sealed class SurfacePatch(double[][] rows, double slope, double lower, double upper)
{
    private const int Halvings = 18;
    private const int MostBoxes = 400;

    /// <summary>On the square from -1 to 1, places that are closer than this are one.</summary>
    public const double ShortestEdge = 1e-11;

    public double Bound => BoundOf(rows);

    public static double[][] Plus(double[][] rows, double[] inU, double[] inV) =>
        [.. Enumerable.Range(0, Math.Max(rows.Length, inU.Length))
            .Select(a => PowerBasis.Plus(a < rows.Length ? rows[a] : PowerBasis.Zero, a < inU.Length ? inU[a] : 0, inV))];

    /// <summary>Points among which is that of its greatest value, if that is above a floor.</summary>
    public IEnumerable<(double U, double V, double Value)> Candidates(double floor)
    {
        // Each edge is u = a v + b over a range of v, or has v fixed.
        IEnumerable<(double U, double V)> points = [];
        foreach (var side in (double[])[-1, 1])
        {
            points = points.Concat(Along(0, side, (side - upper) / slope, (side - lower) / slope));
            var inU = Array.ConvertAll(rows, row => PowerBasis.At(row, side));
            points = points.Concat(Extremes(inU, (slope * side) + lower, (slope * side) + upper).Select(u => (u, side)));
        }

        foreach (var intercept in new[] { lower, upper }.Where(double.IsFinite))
        {
            points = points.Concat(Along(slope, intercept, (-1 - intercept) / slope, (1 - intercept) / slope));
        }

        return points.Concat(Stationary(floor)).Select(point =>
            (point.U, point.V, PowerBasis.At([.. rows.Select(row => PowerBasis.At(row, point.V))], point.U)));
    }

    private static double BoundOf(double[][] box) => box[0][0] - Math.Abs(box[0][0]) + box.Sum(row => PowerBasis.Extent(row));

    private static double Term(double[][] box, int a, int b) => a < box.Length && b < box[a].Length ? box[a][b] : 0;

    private static IEnumerable<double> Extremes(double[] terms, double low, double high)
    {
        low = Math.Max(-1, low);
        high = Math.Min(1, high);
        var turns = new double[terms.Length + 2];
        return high - low > ShortestEdge ? [low, high, .. turns.Take(PowerBasis.Turns(terms, low, high, turns))] : [];
    }

    private static double[][] Quarter(double[][] box, int u, int v)
    {
        var narrowed = Array.ConvertAll(box, row => PowerBasis.On(row, Math.Min(v, 0), Math.Max(v, 0)));
        var columns = Enumerable.Range(0, box.Max(row => row.Length))
            .Select(b => PowerBasis.On([.. narrowed.Select((_, a) => Term(narrowed, a, b))], Math.Min(u, 0), Math.Max(u, 0))).ToList();
        return [.. box.Select((_, a) => columns.Select(column => column[a]).ToArray())];
    }

    /// <summary>
    /// False where a derivative keeps its sign, or does not change along its own direction, so that an edge does as well.
    /// </summary>
    private static bool MayBeStationary(double[][] box)
    {
        var byU = box.Select((row, a) => a * PowerBasis.Extent(row)).Sum();
        var byV = box.Sum(row => row.Select((term, b) => b * Math.Abs(term)).Sum());
        return 2 * Math.Abs(Term(box, 1, 0)) <= byU && 2 * Math.Abs(Term(box, 0, 1)) <= byV;
    }

    private IEnumerable<(double U, double V)> Along(double rate, double intercept, double low, double high)
    {
        // Off the square, the powers of u would cancel; so the line is cut to it first.
        low = Math.Max(-1, low);
        high = Math.Min(1, high);
        if (!(high - low > ShortestEdge))
        {
            return [];
        }

        double[] u = [intercept + (rate * (low + high) / 2), rate * (high - low) / 2];
        var terms =
            Enumerable.Reverse(rows).Aggregate(PowerBasis.Zero, (sum, row) =>
                PowerBasis.Plus(PowerBasis.Times(sum, u), 1, PowerBasis.On(row, low, high)));
        return Extremes(terms, -1, 1).Select(t => (Math.Clamp(PowerBasis.At(u, t), -1, 1), ((low + high) / 2) + (t * (high - low) / 2)));
    }

    private IEnumerable<(double U, double V)> Stationary(double floor)
    {
        var noise = PowerBasis.NoiseOfSum * rows.Sum(row => PowerBasis.Extent(row));
        var isCurved =
            rows.Skip(2).Any(row => PowerBasis.Extent(row) > noise) && rows.Any(row => row.Skip(2).Any(term => Math.Abs(term) > noise));
        List<(double[][] Terms, double U, double V)> boxes = isCurved ? [(rows, 0, 0)] : [];
        var half = 1.0;
        for (var level = 0; level < Halvings && boxes.Count is > 0 and < MostBoxes; level++)
        {
            StepBudget.Spend(boxes.Count);
            half /= 2;
            var quarters =
                from box in boxes
                where BoundOf(box.Terms) > floor && MayBeStationary(box.Terms) && Holds(box.U, box.V, 2 * half * (1 + slope))
                from u in (int[])[-1, 1]
                from v in (int[])[-1, 1]
                select (Quarter(box.Terms, u, v), box.U + (u * half), box.V + (v * half));
            boxes = [.. quarters];
        }

        return boxes.Select(box => Polished(box.Terms, box.U, box.V, half)).Where(point => Holds(point.U, point.V, 0));
    }

    /// <summary>One step of Newton's method from the middle of a small box.</summary>
    private static (double U, double V) Polished(double[][] box, double u, double v, double half)
    {
        var mixed = Term(box, 1, 1);
        var determinant = (4 * Term(box, 2, 0) * Term(box, 0, 2)) - (mixed * mixed);
        var du = ((mixed * Term(box, 0, 1)) - (2 * Term(box, 0, 2) * Term(box, 1, 0))) / determinant;
        var dv = ((mixed * Term(box, 1, 0)) - (2 * Term(box, 2, 0) * Term(box, 0, 1))) / determinant;
        return Math.Abs(du) + Math.Abs(dv) < 1e3 ? (u + (half * du), v + (half * dv)) : (u, v);
    }

    private bool Holds(double u, double v, double margin) =>
        Math.Abs(u) <= 1 && Math.Abs(v) <= 1 && u - (slope * v) is var intercept && intercept >= lower - margin
            && intercept <= upper + margin;
}
