using MathNet.Numerics.RootFinding;

namespace Deflection.Core.Results;

/// <summary>
/// Puts numbers for the unknowns into the beam: to see whether they meet the conditions, and to search for those that do.
/// </summary>
internal sealed class NumericRoots(BeamModel posed, List<GivenEquation> equations, Assumptions premises)
{
    // As a part of the terms of a condition, and of how much it changes with the unknowns.
    private const double Noise = 1e-7;
    private const int Starts = 12;
    private const int MostIterations = 60;
    private static readonly Rational Nearby = Rational.Of(999, 1_000);

    private List<Symbol> Sought { get; } = [.. posed.Unknowns.Sought];

    /// <summary>Whether the conditions hold at values for all symbols; null where those leave no beam.</summary>
    public bool? AreMet(Dictionary<Symbol, Formula> values)
    {
        if (Sides(values) is not { } sides)
        {
            return null;
        }

        // Where both sides are zero, only the change with the unknowns gives a size.
        var moved = Sought.Select(symbol => Sides(new(values) { [symbol] = values[symbol] * Nearby }))
            .OfType<(double Left, double Right)[]>().ToList();
        double Change(int i) => moved.Select(other => Math.Abs(other[i].Left - other[i].Right)).DefaultIfEmpty().Max();
        return sides.Select((side, i) => Math.Abs(side.Left - side.Right) <= Noise * (Math.Abs(side.Left) + Change(i))).All(isMet => isMet);
    }

    /// <summary>
    /// The roots at the beam's values. Of several unknowns, they are those that Broyden's method reaches from a few starts.
    /// </summary>
    public List<FoundRoot> Search()
    {
        var points = Sought.Count > 1
            ? FromStarts()
            : ParameterSearch.Roots(value => Residuals([value])?[0], Bound(1), Bound(-1)).Select(value => new[] { value });
        return [.. points.Select(point =>
            new FoundRoot(
                [.. Sought.Zip(
                    point, (symbol, value) => new FoundValue(symbol, ApproximateAtom.Of(value), default))]) { IsAtValues = true })];
    }

    private double[]? Residuals(double[] point)
    {
        var values = new Dictionary<Symbol, Formula>(posed.Values);
        Sought.Zip(point).ToList().ForEach(pair => values[pair.First] = Rational.FromDouble(pair.Second));
        return Sides(values)?.Select(side => side.Left - side.Right).ToArray();
    }

    private (double Left, double Right)[]? Sides(Dictionary<Symbol, Formula> values) => Attempt.IfAnswerable(() =>
    {
        var numbers = new Substitution(values);
        var beam = BeamSolver.Solve((posed with { Assumed = [] }).Replacing(values, premises));

        // A trial value may be so absurd that the beam has thousands of waves.
        var results = StepBudget.Within(beam.StepsOfTrial, () =>
        {
            Column.RequireStable(beam);
            return equations.SelectMany(equation => equation.Results).Distinct()
                .ToDictionary(result => result.Slot, result => (Formula)Rational.FromDouble(result.Number(beam, numbers)));
        });
        double Value(Formula side) => PreciseEvaluator.ToDouble(numbers.Apply(new Substitution(results!).Apply(side)));
        return results is null ? null : equations.Select(equation => (Value(equation.Left), Value(equation.Right))).ToArray();
    }).Value;

    /// <summary>The nearest bound that a linear assumption sets on the one unknown: from below for 1, and from above for -1.</summary>
    private double? Bound(int side)
    {
        var facts = premises.Facts.Select(Formula.Of).Concat(premises.Positive.Select(Formula.Of))
            .Select(new Substitution(posed.Values).Apply);
        var bounds =
            from fact in facts
            let powers = PowersOfX.Of(Substitution.Replace(fact, Sought[0], Formula.X))
            where powers is [{ IsConstant: true }, { IsConstant: true }] && PreciseEvaluator.Sign(powers[1]) == side
            select (double?)PreciseEvaluator.ToDouble(-powers[0] / powers[1]);
        return side > 0 ? bounds.Max() : bounds.Min();
    }

    private IEnumerable<double[]> FromStarts()
    {
        var given = posed.Values.ToDictionary(value => value.Key, value => PreciseEvaluator.ToRational(value.Value));
        for (var seed = 0; seed < Starts; seed++)
        {
            var sample = SamplePoints.Spread(premises, [.. posed.Symbols()], given, _ => 1, seed);
            var start = sample is null ? null : Sought.ConvertAll(symbol => PreciseEvaluator.ToDouble(sample[symbol])).ToArray();
            if (start is null || Residuals(start) is not { } first)
            {
                continue;
            }

            // The unknowns and the conditions are of different kinds, so each is taken relative to its start.
            double[] Point(double[] relative) => [.. relative.Zip(start, (part, whole) => part * whole)];
            double[] Scaled(double[] relative) => Array.TrueForAll(relative, double.IsFinite) && Residuals(Point(relative)) is { } residuals
                ? [.. residuals.Zip(first, (residual, size) => residual / Math.Max(Math.Abs(size), double.Epsilon))]
                : Array.ConvertAll(first, _ => double.NaN);
            if (Broyden.TryFindRoot(
                Scaled, Array.ConvertAll(start, _ => 1.0), ApproximateAtom.RelativeError / 100, MostIterations, out var root))
            {
                yield return Point(root);
            }
        }
    }
}
