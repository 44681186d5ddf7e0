namespace Deflection.Core.Analyses;

/// <summary>A place at which the moment is at its limit.</summary>
/// <param name="Region">The index of its region.</param>
/// <param name="X">Where it is.</param>
/// <param name="Sign">1 for sagging, and -1 for hogging.</param>
/// <param name="Rotation">Its share in the mechanism, to no scale.</param>
internal sealed record LimitPlace(int Region, double X, int Sign, double Rotation);

/// <summary>
/// The static theorem as a linear program in doubles, with a bound at every place. The dual simplex method takes in the place that is
/// overloaded most until none is (the exchange method), and its multipliers are the rotations of the hinges.
/// </summary>
internal sealed class StaticProgram
{
    // As parts of the plastic moment, of the largest multiplier, and of a pivot's row.
    public const double Overload = 1e-10;
    private const double IdleHinge = 1e-7;
    private const double SmallestPivot = 1e-11;

    // A slight wish for hogging redundants makes the optimum unique, which keeps the method from cycling.
    private const double Preference = 1e-12;
    private const double Unbounded = 1e12;

    private readonly List<Cell> cells = [];
    private readonly double unit;
    private readonly bool seeksMargin;

    /// <param name="regions">
    /// The moments, in the factor and the redundants. Without the factor, the margin about the redundants is sought.
    /// </param>
    /// <param name="values">Values for all other symbols.</param>
    /// <param name="seeksMargin">Whether it is that margin that is made largest.</param>
    public StaticProgram(List<PlasticRegion> regions, Substitution values, bool seeksMargin)
    {
        this.seeksMargin = seeksMargin;
        Redundants = [.. regions.SelectMany(region => region.Moment.Symbols).Where(PlasticStatics.IsRedundant).Distinct()];
        foreach (var (region, index) in regions.Select((region, index) => (region, index)))
        {
            Add(index, new(values.Apply(region.From), values.Apply(region.To), values.Apply(region.Capacity), values.Apply(region.Moment)));
        }

        unit = cells.Max(cell => PowerBasis.Extent(cell.Capacity));
    }

    public List<Symbol> Redundants { get; }

    /// <summary>The factor or the margin, and then the redundants.</summary>
    public double[] Optimum { get; private set; } = [];

    /// <summary>A function on an interval as polynomials.</summary>
    public static Piecewise Along(Formula function, double from, double to)
    {
        if (PowersOfX.Of(function) is { } powers)
        {
            return new(
                [from, to], [powers.Length == 0 ? [0] : PowerBasis.On(Array.ConvertAll(powers, PreciseEvaluator.ToDouble), from, to)]);
        }

        double At(double x, Side _) => PreciseEvaluator.ToDouble(Substitution.At(function, Rational.FromDouble(x)));
        return Piecewise.Fit([from, to], At, Enumerable.Range(0, 8).Max(i => Math.Abs(At(from + ((to - from) * i / 7), Side.Right))));
    }

    /// <summary>The hinges of a mechanism; none where no factor brings one about.</summary>
    public List<LimitPlace> Solve()
    {
        var size = Redundants.Count + 1;
        var ofLoads = seeksMargin ? 1 : cells.Max(cell => PowerBasis.Extent(cell.Lead));
        var (basis, inverse) = (new LimitPlace?[size], new double[size][]);
        var (multipliers, point) = (new double[size], new double[size]);
        for (var i = 0; i < size; i++)
        {
            inverse[i] = new double[size];
            (inverse[i][i], multipliers[i], point[i]) = i == 0
                ? (1 / ofLoads, 1.0, 1e3 * unit / ofLoads)
                : (-1.0, Preference * (1 + (0.618 * i % 1)), -2 * unit);
        }

        for (var round = 0; ofLoads > 0; round++)
        {
            Limits.Check(round, 200 * (size + 5), "number of trial mechanisms");
            StepBudget.Spend(size * size / 64);
            if (Worst(point) is not var (cell, t, sign, excess))
            {
                // The first bound on the factor is only a start. It is widened until the beam itself is what limits it.
                if (basis[0] is not null || Math.Abs(point[0]) * ofLoads > Unbounded * unit || seeksMargin)
                {
                    break;
                }

                Add(point, inverse[0], 1e3 * point[0] * ofLoads);
                continue;
            }

            var row = cell.RowAt(t, sign, seeksMargin);
            var shares = Array.ConvertAll(inverse, column => row.Sum(term => term.Weight * column[term.Variable]));
            var floor = SmallestPivot * shares.Max(Math.Abs);
            var leaving = Enumerable.Range(0, size).Where(i => shares[i] > floor).DefaultIfEmpty(-1)
                .MinBy(i => i < 0 ? 0 : multipliers[i] / shares[i]);
            if (leaving < 0)
            {
                throw new UndefinedValueException("No moments were found that stay within the plastic moment.");
            }

            inverse[leaving] = Array.ConvertAll(inverse[leaving], entry => entry / shares[leaving]);
            multipliers[leaving] /= shares[leaving];
            foreach (var i in Enumerable.Range(0, size).Where(i => i != leaving && shares[i] != 0))
            {
                Add(inverse[i], inverse[leaving], -shares[i]);
                multipliers[i] = Math.Max(0, multipliers[i] - (shares[i] * multipliers[leaving]));
            }

            Add(point, inverse[leaving], -excess);
            basis[leaving] = new(cell.Region, cell.From + ((cell.To - cell.From) * (t + 1) / 2), sign, 0);
        }

        Optimum = point;
        return basis[0] is null
            ? []
            : [.. basis.Zip(multipliers).Where(each => each.First is not null && each.Second > IdleHinge * multipliers.Max())
            .Select(each => each.First! with { Rotation = each.Second })];
    }

    /// <summary>The places at which a moment without unknowns is at its limit, from left to right.</summary>
    public IEnumerable<LimitPlace> AtLimit() =>
        from cell in cells
        from peak in Peaks(cell, [0])
        where peak.Excess > -100 * Overload * unit
        orderby cell.From, peak.T
        select new LimitPlace(cell.Region, cell.From + ((cell.To - cell.From) * (peak.T + 1) / 2), peak.Sign, 0);

    private static void Add(double[] sum, double[] terms, double factor) => PowerBasis.Add(sum, factor, terms);

    private (Cell Cell, double T, int Sign, double Excess)? Worst(double[] point)
    {
        (Cell Cell, double T, int Sign, double Excess)? worst = null;
        foreach (var cell in cells)
        {
            foreach (var (t, sign, excess) in Peaks(cell, point))
            {
                worst = excess > (worst?.Excess ?? Overload * unit) ? (cell, t, sign, excess) : worst;
            }
        }

        return worst;
    }

    private IEnumerable<(double T, int Sign, double Excess)> Peaks(Cell cell, double[] point)
    {
        var moment = cell.Shares.Aggregate(PowerBasis.Plus(cell.Fixed, seeksMargin ? 0 : point[0], cell.Lead),
            (sum, share) => PowerBasis.Plus(sum, point[share.Variable], share.Line));
        foreach (var sign in new[] { 1, -1 })
        {
            var excess = PowerBasis.Plus(PowerBasis.Plus([0, 0], sign, moment), -1, cell.Capacity);
            excess = seeksMargin ? PowerBasis.Plus(excess, point[0], cell.Lead) : excess;
            var places = new double[excess.Length + 2];
            var count = PowerBasis.Turns(excess, -1, 1, places);
            (places[count], places[count + 1]) = (-1, 1);
            for (var i = 0; i < count + 2; i++)
            {
                yield return (places[i], sign, PowerBasis.At(excess, places[i]));
            }
        }
    }

    private void Add(int index, PlasticRegion region)
    {
        var (from, to) = (PreciseEvaluator.ToDouble(region.From), PreciseEvaluator.ToDouble(region.To));
        var own = region.Moment.Symbols.Where(symbol => !symbol.Equals(Symbol.X)).ToList();
        Piecewise Part(Symbol symbol) => Along(Derivative.Of(region.Moment, symbol), from, to);
        var rest = new Substitution(own.ToDictionary(symbol => symbol, _ => Formula.Zero)).Apply(region.Moment);
        Piecewise[] parts = [Along(region.Capacity, from, to), Along(rest, from, to), Part(PlasticStatics.Factor),
            .. own.Where(PlasticStatics.IsRedundant).Select(Part)];
        var cuts = Piecewise.Merge(parts.SelectMany(part => part.Cuts));
        var pieces = Array.ConvertAll(parts, part => part.On(cuts).Pieces);
        for (var i = 0; i + 1 < cuts.Length; i++)
        {
            var shares = own.Where(PlasticStatics.IsRedundant)
                .Select((symbol, k) => (Variable: Redundants.IndexOf(symbol) + 1, Line: pieces[3 + k][i])).ToArray();
            double Reach(int t) => shares.Sum(share => Math.Abs(PowerBasis.At(share.Line, t)));
            cells.Add(new(index, cuts[i], cuts[i + 1], pieces[0][i], pieces[1][i],
                seeksMargin ? [(Reach(1) + Reach(-1)) / 2, (Reach(1) - Reach(-1)) / 2] : pieces[2][i], shares));
        }
    }

    /// <summary>A stretch on which all is polynomial, in a t from -1 to 1. The lead is what the factor or the margin multiplies.</summary>
    private sealed record Cell(int Region, double From, double To, double[] Capacity, double[] Fixed, double[] Lead,
        (int Variable, double[] Line)[] Shares)
    {
        public List<(int Variable, double Weight)> RowAt(double t, int sign, bool isMargin) =>
            [(0, (isMargin ? 1 : sign) * PowerBasis.At(Lead, t)),
                .. Shares.Select(share => (share.Variable, sign * PowerBasis.At(share.Line, t)))];
    }
}
