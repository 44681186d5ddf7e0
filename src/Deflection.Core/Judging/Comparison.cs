namespace Deflection.Core;

/// <summary>Compares formulas at points that the assumptions allow, for equality and for closeness.</summary>
internal sealed class Comparison
{
    private const int Points = 24;

    // A term that is negligible where every symbol is near 1 may govern a real beam.
    private const int Decades = 12;

    private readonly Assumptions known;
    private readonly IReadOnlyCollection<Symbol> symbols;
    private readonly List<Dictionary<Symbol, Rational>> points;
    private readonly (Formula From, Formula To)? interval;

    /// <param name="known">The assumptions.</param>
    /// <param name="symbols">Every symbol that the formulas may hold.</param>
    /// <param name="interval">Where the formulas are curves, the range of x.</param>
    /// <param name="tolerance">The relative error that still counts as close.</param>
    public Comparison(Assumptions known, IReadOnlyCollection<Symbol> symbols, (Formula From, Formula To)? interval, double tolerance)
    {
        (this.known, this.symbols, this.interval, Tolerance) = (known, symbols, interval, tolerance);
        points = [.. SamplePoints.Scattered(known, symbols).Take(symbols.Count == 0 ? 1 : Points)];
    }

    public double Tolerance { get; }

    private List<Dictionary<Symbol, Rational>> WidePoints =>
        field ??= [.. points, .. SamplePoints.Scattered(known, symbols, Decades).Take(Points)];

    public bool AreEqual(Formula a, Formula b) => Equality.Holds(a, b, known) == true;

    public bool Matches(Formula claim, Formula candidate) => AreEqual(claim, candidate) || Error(claim, candidate) <= Tolerance;

    /// <summary>claim / expected, where that is a number.</summary>
    public Formula? Ratio(Formula claim, Formula expected)
    {
        if (Equality.IsZero(expected, known) || points.Count == 0)
        {
            return null;
        }

        var ratio = claim / expected;
        if (ratio.IsConstant || !ratio.HasAtoms)
        {
            return ratio.IsConstant ? ratio : null;
        }

        // Roots of symbols can hide a constant, as in sqrt(L^2)/L.
        var values = points.Take(4)
            .Select(point => new PreciseEvaluator(point).TryEvaluate(ratio)?.ToDouble() ?? double.NaN).ToList();
        return values.TrueForAll(value => Math.Abs(value - values[0]) <= 1e-13 * Math.Abs(value)) && double.IsFinite(values[0])
            ? Rational.FromDouble(values[0])
            : null;
    }

    /// <summary>
    /// The largest relative error; for a curve, relative to its largest value. Each load is tried alone,
    /// so that neither can a small load be forgotten unnoticed, nor can two that cancel magnify rounding.
    /// </summary>
    public double Error(Formula claim, Formula expected)
    {
        if (Ratio(claim, expected) is { } ratio)
        {
            return Math.Abs(PreciseEvaluator.ToDouble(ratio - 1));
        }

        var loads = claim.Symbols.Union(expected.Symbols)
            .Where(symbol => !known.Positive.Contains(symbol) && !claim.Denominator.Contains(symbol)
                && !expected.Denominator.Contains(symbol)).ToList();
        var isLinear = Enumerable.Range(0, expected.Numerator.Count)
            .All(term => expected.Numerator.Monomial(term).Variables.Count(loads.Contains) <= 1);
        var variants = WidePoints.SelectMany(point => isLinear && loads.Count > 0
            ? loads.Append(null).Select(alone =>
                point.ToDictionary(value => value.Key, value => value.Key.Equals(alone) || !loads.Contains(value.Key) ? value.Value : 0))
            : [point]);
        var worst = double.NaN;
        foreach (var error in variants.Select(point => Error(claim, expected, point)).Where(error => !double.IsNaN(error)))
        {
            if ((worst = double.MaxNumber(worst, error)) > Tolerance)
            {
                return interval is null && !expected.IsZero ? Math.Min(worst, TermByTerm(claim, expected)) : worst;
            }
        }

        return double.IsNaN(worst) ? double.PositiveInfinity : worst;
    }

    /// <summary>The largest relative error of a coefficient, which is what rounding causes even where the terms cancel.</summary>
    private static double TermByTerm(Formula claim, Formula expected)
    {
        static Dictionary<Polynomial, Formula> Terms(Formula f) =>
            f.Numerator.Collect(variable => variable is not Atom { IsConstant: true })
                .ToDictionary(group => group.Monomial, group => f.WithNumerator(group.Coefficient));

        var (claimed, right) = (Terms(claim), Terms(expected));
        var ratios = right.Select(term => claimed.GetValueOrDefault(term.Key, 0) / term.Value).ToList();
        return claimed.Count == right.Count && ratios.TrueForAll(ratio => ratio.IsConstant)
            ? ratios.Max(ratio => Math.Abs(PreciseEvaluator.ToDouble(ratio - 1)))
            : double.PositiveInfinity;
    }

    /// <summary>The error at one point; NaN where the answer itself has no value there.</summary>
    private double Error(Formula claim, Formula expected, Dictionary<Symbol, Rational> point)
    {
        var places = new List<Dictionary<Symbol, Rational>> { point };
        if (interval is var (from, to))
        {
            places = [.. Enumerable.Range(0, 9).Select(i => new Dictionary<Symbol, Rational>(point)
            {
                [Symbol.X] = new PreciseEvaluator(point).Evaluate(
                    from + ((to - from) * Rational.Of((i * 100) + 1, 802)), PreciseEvaluator.DoubleBits).ToRational(),
            })];
        }

        var difference = claim - expected;
        double Size(Formula formula) =>
            places.Max(place => Math.Abs(
                new PreciseEvaluator(place).TryEvaluate(formula)?.ToDouble() ?? double.PositiveInfinity));

        return Size(difference) is var gap && gap == 0 ? 0 : gap / Size(expected);
    }
}
