namespace Deflection.Core.Checking;

/// <summary>Compares formulas wherever the assumptions allow, for equality and for closeness.</summary>
/// <param name="known">The assumptions.</param>
/// <param name="symbols">Every symbol that the formulas may hold.</param>
/// <param name="interval">Where the formulas are curves, the range of x.</param>
/// <param name="tolerance">The relative error that still counts as close.</param>
internal sealed class Comparison(
    Assumptions known, IReadOnlyCollection<Symbol> symbols, (Formula From, Formula To)? interval, double tolerance)
{
    private const int PointsPerScale = 24;
    private const int PlacesOnCurve = 9;
    private const int PointsForSize = 4;

    // A term that is negligible where every symbol is near 1 may govern a real beam.
    private const int Decades = 12;

    // Values at the sample points that agree to these parts are one number.
    private const double SpreadOfConstantRatio = 1e-13;
    private const double SpreadOfCommonError = 1e-9;

    private readonly List<Dictionary<Symbol, Rational>> points = [];
    private IEnumerator<Dictionary<Symbol, Rational>>? morePoints;

    public double Tolerance => tolerance;

    public Assumptions Known => known;

    public IReadOnlyCollection<Symbol> Symbols => symbols;

    public bool AreEqual(Formula claim, Formula expected) => Equality.Holds(claim, expected, known) == true;

    public bool Matches(Formula claim, Formula candidate) => AreEqual(claim, candidate) || Error(claim, candidate) <= Tolerance;

    /// <summary>claim / expected, where that is a number.</summary>
    public Formula? Ratio(Formula claim, Formula expected)
    {
        if (Equality.IsZero(expected, known))
        {
            return null;
        }

        var ratio = claim / expected;
        if (ratio.IsConstant || !ratio.HasAtoms)
        {
            return ratio.IsConstant ? ratio : null;
        }

        // Roots of symbols can hide a constant, as in sqrt(L^2)/L.
        var values = Points().Take(PointsForSize).Concat(BranchPoints(claim, expected))
            .Where(point => new PreciseEvaluator(point).TryEvaluate(expected) is { IsZero: false })
            .Select(point => new PreciseEvaluator(point).TryEvaluate(ratio)?.ToDouble() ?? double.NaN);
        return Common(values, SpreadOfConstantRatio) is { } constant ? (Formula)Rational.FromDouble(constant) : null;
    }

    /// <summary>
    /// The relative error, which is only known to be large where it is over the tolerance. A value with the right terms is
    /// judged by their coefficients, since sample values may never let one of many terms govern.
    /// </summary>
    public double Error(Formula claim, Formula expected)
    {
        if (Ratio(claim, expected) is { } ratio)
        {
            return RelativeError.DistanceFromOne(ratio);
        }

        var ofCoefficients = RelativeError.TermByTerm(claim, expected);
        if (interval is null && double.IsFinite(ofCoefficients))
        {
            return ofCoefficients;
        }

        var ofValues = ErrorOfValues(claim, expected);
        return ofValues <= Tolerance ? ofValues : Math.Min(ofValues, ofCoefficients);
    }

    /// <summary>The relative error, where it is the same for all values of the symbols.</summary>
    public double? SizeOfError(Formula claim, Formula expected) => Ratio(claim, expected) is { } ratio
        ? RelativeError.DistanceFromOne(ratio)
        : Common(Points().Take(PointsForSize).Concat(BranchPoints(claim, expected)).Select(point =>
            ErrorAt(point, claim, expected)), SpreadOfCommonError);

    /// <summary>The finite value that all of them have, if there is one.</summary>
    private static double? Common(IEnumerable<double> values, double spread)
    {
        double? first = null;
        foreach (var value in values)
        {
            first ??= value;
            if (!double.IsFinite(value) || Math.Abs(value - first.Value) > spread * Math.Abs(value))
            {
                return null;
            }
        }

        return first;
    }

    /// <summary>Points near 1, then over many decades. Most claims are settled by the first few, so they are found as needed.</summary>
    private IEnumerable<Dictionary<Symbol, Rational>> Points()
    {
        var count = symbols.Count == 0 ? 1 : PointsPerScale;
        morePoints ??= SamplePoints.Scattered(known, symbols).Take(count)
            .Concat(SamplePoints.Scattered(known, symbols, Decades).Take(count)).GetEnumerator();
        for (var i = 0; i < points.Count || morePoints.MoveNext(); i++)
        {
            if (i == points.Count)
            {
                points.Add(morePoints.Current);
            }

            yield return points[i];
        }
    }

    private IEnumerable<Dictionary<Symbol, Rational>> BranchPoints(Formula claim, Formula expected)
    {
        var hasBranches = claim.Variables.Concat(expected.Variables).Any(BranchWalls.MayBranch);
        foreach (var point in hasBranches ? BranchSamples.Of([claim, expected, .. symbols.Select(Formula.Of)], known).Points : [])
        {
            yield return point;
        }
    }

    /// <summary>
    /// The largest relative error, or the first that is over the tolerance. Each load is tried alone, so that
    /// neither can a small load be forgotten unnoticed, nor can two that cancel magnify rounding.
    /// </summary>
    private double ErrorOfValues(Formula claim, Formula expected)
    {
        var inAtoms = claim.Variables.Concat(expected.Variables).OfType<Atom>().SelectMany(atom => atom.Symbols);
        var loads = claim.Symbols.Union(expected.Symbols).Except(known.Positive).Except(inAtoms)
            .Where(symbol => !claim.Denominator.Contains(symbol) && !expected.Denominator.Contains(symbol)).ToList();
        var isLinear = Enumerable.Range(0, expected.Numerator.Count)
            .All(term => expected.Numerator.Monomial(term).Variables.Count(loads.Contains) <= 1);
        Dictionary<Symbol, Rational> Alone(Dictionary<Symbol, Rational> point, Symbol? load) =>
            point.ToDictionary(value => value.Key, value => value.Key.Equals(load) || !loads.Contains(value.Key) ? value.Value : 0);

        var variants = Points().Concat(BranchPoints(claim, expected))
            .SelectMany(point => isLinear && loads.Count > 0 ? loads.Append(null).Select(load => Alone(point, load)) : [point]);
        double? worst = null;
        foreach (var error in variants.Select(point => ErrorAt(point, claim, expected)).Where(error => !double.IsNaN(error)))
        {
            worst = Math.Max(worst ?? 0, error);
            if (worst > Tolerance)
            {
                break;
            }
        }

        return worst ?? double.PositiveInfinity;
    }

    /// <summary>The error at one point, for a curve relative to its largest value; NaN where the answer has no value there.</summary>
    private double ErrorAt(Dictionary<Symbol, Rational> point, Formula claim, Formula expected)
    {
        var places = PlacesAt(point).Select(place => new PreciseEvaluator(place)).ToList();
        double Size(Formula formula) => places.Max(place => Math.Abs(place.TryEvaluate(formula)?.ToDouble() ?? double.PositiveInfinity));

        var gap = Size(claim - expected);
        return gap == 0 ? 0 : gap / Size(expected);
    }

    private IEnumerable<Dictionary<Symbol, Rational>> PlacesAt(Dictionary<Symbol, Rational> point)
    {
        if (interval is not var (from, to))
        {
            return [point];
        }

        var evaluator = new PreciseEvaluator(point);
        var start = evaluator.Evaluate(from, PreciseEvaluator.DoubleBits).ToRational();
        var length = evaluator.Evaluate(to - from, PreciseEvaluator.DoubleBits).ToRational();
        return Enumerable.Range(0, PlacesOnCurve).Select(i =>
            new Dictionary<Symbol, Rational>(point) { [Symbol.X] = start + (length * Rational.Of((i * 100) + 1, 802)) });
    }
}
