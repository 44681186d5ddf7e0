using System.Collections.Concurrent;

namespace Deflection.Core.Solving;

/// <summary>A beam's formulas as computations on balls. They are built as needed, and serve for every set of values.</summary>
internal sealed class BallFormulas
{
    private const int HighestDirectDegree = 2;

    private readonly ConcurrentDictionary<Formula, Computation> computations = new(ReferenceEqualityComparer.Instance);
    private readonly ConcurrentDictionary<SpreadLoad, Formula[]?> polynomials = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<string, int> indices = [];
    private readonly ComputationBuilder builder;
    private readonly List<Symbol> symbols;
    private readonly Assumptions assumptions;
    private readonly Ball[] defaults;

    public BallFormulas(OrderedBeam ordered)
    {
        assumptions = ordered.Assumptions;
        symbols = [.. ordered.Symbols.Union(assumptions.Facts.SelectMany(fact => Formula.Of(fact).Symbols))];
        symbols.ForEach(symbol => indices[symbol.Name] = indices.Count);
        builder = ComputationBuilder.ForArguments(symbols);
        defaults = BallsOf(ordered.Model.Values);
    }

    private Guard[] Guards => field ??=
    [
        .. symbols.Where(assumptions.Positive.Contains).Select(symbol => Polynomial.Of(symbol)).Concat(assumptions.Facts)
            .Select(fact => Guard.Of(fact, builder, mayBeZero: false)),
    ];

    /// <summary>The values of the symbols, in order; null unless all are given, in their plain spelling, and clearly allowed.</summary>
    public Ball[]? Bind(ReadOnlySpan<(string Symbol, double Value)> given)
    {
        Ball[] values = [.. defaults];
        Span<bool> isGiven = stackalloc bool[values.Length];
        isGiven.Clear();
        foreach (var (name, value) in given)
        {
            if (name is null || !indices.TryGetValue(name, out var index) || isGiven[index])
            {
                return null;
            }

            isGiven[index] = true;
            values[index] = FifteenDigits.ToBall(value);
        }

        return Array.TrueForAll(values, value => value.IsBounded) && Array.TrueForAll(Guards, guard => guard.Holds(values)) ? values : null;
    }

    public int IndexOf(Symbol symbol) => indices[symbol.Name];

    /// <summary>The values of the symbols as balls, in order, once they have been checked. A symbol without one is unbounded.</summary>
    public Ball[] BallsOf(IReadOnlyDictionary<Symbol, Formula> values) =>
        [.. symbols.Select(symbol => values.TryGetValue(symbol, out var value) ? PreciseEvaluator.ToBall(value) : Ball.Unbounded)];

    public Ball Evaluate(Formula formula, Ball[] values) => formula switch
    {
        { IsZero: true } => 0,
        { IsRational: true } => Ball.Of(formula.Factor),
        _ => ComputationOf(formula).Evaluate(values),
    };

    public BallFunction FunctionOf(Formula inX, Ball[] values) => ComputationOf(inX).OfLastArgument(values);

    /// <summary>The coefficients of an intensity about the load's start; null unless it is a short polynomial.</summary>
    public Formula[]? PolynomialOf(SpreadLoad load) => polynomials.GetOrAdd(load, static spread =>
        PowersOfX.Of(spread.Intensity) is { Length: <= HighestDirectDegree + 1 } powers ? PowersOfX.Shift(powers, spread.From) : null);

    private Computation ComputationOf(Formula formula) => computations.TryGetValue(formula, out var known)
        ? known
        : computations[formula] = formula.DependsOn(Symbol.X) ? builder.BuildInX(formula) : builder.Build(formula);
}
