namespace Deflection.Symbolic;

/// <summary>Finds values that satisfy the assumptions, for drawing and for comparing. No result's order is ever taken from them.</summary>
internal static class SamplePoints
{
    private const int Attempts = 200;
    private const int SpreadingRounds = 12;

    /// <summary>Scattered points, the same on every run. Symbols of unknown sign are positive in them.</summary>
    /// <param name="assumptions">What must hold.</param>
    /// <param name="symbols">What needs a value.</param>
    /// <param name="decades">How many powers of ten a free symbol may lie from 1.</param>
    public static IEnumerable<Dictionary<Symbol, Rational>> Scattered(
        Assumptions assumptions, IReadOnlyCollection<Symbol> symbols, int decades = 0) =>
        Enumerable.Range(1, Attempts)
            .Select(seed => Find(assumptions, symbols, [], symbol => Size(symbol, seed, decades), symbol => Share(symbol, seed), 0))
            .OfType<Dictionary<Symbol, Rational>>();

    /// <summary>
    /// A point that keeps the given values, lies near the preferred ones, and spreads ordered symbols out; or null. Other seeds scatter it.
    /// </summary>
    public static Dictionary<Symbol, Rational>? Spread(
        Assumptions assumptions,
        IReadOnlyCollection<Symbol> symbols,
        Dictionary<Symbol, Rational> given,
        Func<Symbol, Rational> preferred,
        int firstSeed = 0) =>
        Enumerable.Range(firstSeed, Attempts)
            .Select(seed => seed == 0
                ? Apart(assumptions, symbols, given, preferred)
                : Find(
                    assumptions,
                    symbols,
                    given,
                    symbol => preferred(symbol) * Coordinate(symbol, seed, positive: true),
                    symbol => Share(symbol, seed),
                    0))
            .FirstOrDefault(point => point is not null);

    /// <summary>One positive point, in which each symbol has the same value whatever the others are.</summary>
    public static Dictionary<Symbol, Rational> Fixed(IEnumerable<Symbol> symbols) =>
        symbols.ToDictionary(symbol => symbol, symbol => Coordinate(symbol, 0, positive: true));

    /// <summary>A number of size 0.2 to 3.2 that depends only on the name and the seed.</summary>
    public static Rational Coordinate(Symbol symbol, int seed, bool positive)
    {
        var state = (ulong)seed + 1;
        foreach (var letter in symbol.Name + "..")
        {
            state = (state ^ letter ^ (state >> 29)) * 0x9E37_79B9_7F4A_7C15;
        }

        return Rational.Of(2_003 + (int)((state >> 24) % 30_011), positive || state >> 63 == 0 ? 10_007 : -10_007);
    }

    private static Rational Size(Symbol symbol, int seed, int decades) => Coordinate(symbol, seed, positive: true) is var size
        && decades == 0
        ? size
        : size * ((Rational)10).Pow((int)size.Numerator.Mod((2 * decades) + 1) - decades);

    private static Rational Share(Symbol symbol, int seed) => Coordinate(symbol, seed, positive: true) * Rational.Of(5, 17);

    /// <summary>Symbols with the same bounds, as the places of two loads have, would coincide. They share the room instead.</summary>
    private static Dictionary<Symbol, Rational>? Apart(
        Assumptions assumptions, IReadOnlyCollection<Symbol> symbols, Dictionary<Symbol, Rational> given, Func<Symbol, Rational> preferred)
    {
        var usualShare = Rational.Of(2, 5);
        var point = Find(assumptions, symbols, given, preferred, _ => usualShare, SpreadingRounds);
        var shares = (point ?? []).Where(value => value.Key.Role == SymbolRole.Other && !given.ContainsKey(value.Key))
            .GroupBy(value => value.Value, value => value.Key)
            .Where(twins => twins.Count() > 1)
            .SelectMany(twins => twins.Order().Select((symbol, rank) => (symbol, Share: Rational.Of(rank + 1, twins.Count() + 2))))
            .ToDictionary(twin => twin.symbol, twin => twin.Share);
        return shares.Count == 0
            ? point
            : Find(assumptions, symbols, given, preferred, symbol => shares.GetValueOrDefault(symbol, usualShare), SpreadingRounds) ?? point;
    }

    private static Dictionary<Symbol, Rational>? Find(
        Assumptions assumptions,
        IReadOnlyCollection<Symbol> symbols,
        Dictionary<Symbol, Rational> given,
        Func<Symbol, Rational> preferred,
        Func<Symbol, Rational> share,
        int rounds)
    {
        var point = new Dictionary<Symbol, Rational>(given);
        var bound = assumptions.Facts.SelectMany(fact => Formula.Of(fact).Symbols).ToHashSet();
        var free = symbols.Union(bound).Where(symbol => !given.ContainsKey(symbol)).Order().ToList();
        try
        {
            foreach (var symbol in free)
            {
                point[symbol] = Choose(
                    bound.Contains(symbol) ? Bounds(assumptions, point, symbol) : default, preferred(symbol), share(symbol));
            }

            foreach (var symbol in Enumerable.Repeat(free.Where(symbol => bound.Contains(symbol) && symbol.Role != SymbolRole.Span), rounds)
                .SelectMany(round => round))
            {
                point.Remove(symbol, out var old);
                point[symbol] = Choose(Bounds(assumptions, point, symbol), old, share(symbol) + Rational.Of(1, 20));
            }

            var evaluator = new PreciseEvaluator(point);
            return assumptions.Facts.All(fact => evaluator.Evaluate(Formula.Of(fact), PreciseEvaluator.DoubleBits).Sign >= 0)
                ? point
                : null;
        }
        catch (UndefinedValueException)
        {
            return null;
        }
    }

    private static Rational Choose((Rational? Low, Rational? High) bounds, Rational preferred, Rational share)
    {
        if (bounds is ({ } low, { } high))
        {
            // Rounding to a grid keeps the fractions short along a chain of symbols.
            var value = low + ((high - low) * share);
            var step = (Rational)1;
            while (step * 1_000 > high - low && high > low)
            {
                step /= 10;
            }

            return high > low ? (value / step).Round() * step : low;
        }

        if (bounds.Low >= preferred)
        {
            return bounds.Low.Value + (preferred.Abs() * share);
        }

        return bounds.High <= preferred ? bounds.High.Value - (preferred.Abs() * share) : preferred;
    }

    private static (Rational? Low, Rational? High) Bounds(Assumptions assumptions, Dictionary<Symbol, Rational> point, Symbol symbol)
    {
        var known = new Substitution(point.ToDictionary(value => value.Key, value => (Formula)value.Value));
        var facts = assumptions.Facts.Select(fact => known.Apply(Formula.Of(fact))).Where(fact => !fact.IsConstant)
            .Select(assumptions.FactOf);
        var left = new Assumptions(assumptions.Positive, [.. facts]).Linear.Project(monomial =>
            monomial.IsOne || monomial.Equals(Polynomial.Of(symbol))) ?? [];
        var sides = left.Where(fact => !fact.IsConstant).Select(fact => fact.Coefficients(symbol))
            .ToLookup(parts => parts[1].Leading.Sign, parts => (Rational?)Rational.Of(-parts[0].Leading, parts[1].Leading));
        return (sides[1].Max(), sides[-1].Min());
    }
}
