namespace Deflection.Symbolic;

/// <summary>
/// Proves the sign of a polynomial that is not linear: by factors, by squaring away roots, and on the cone of the assumptions.
/// </summary>
internal static class NonlinearSign
{
    private const int PolyaRounds = 4;
    private const long CellSteps = 1_000_000;
    private const int MostSymbolsOfCells = 3;
    private const int MostSymbolsInSearch = 5;

    public static int? Of(Polynomial p, Assumptions assumptions)
    {
        var factors = Factorizer.Factor(p);
        if (factors is not [(_, 1)])
        {
            return factors.Where(factor => factor.Count % 2 == 1)
                .Aggregate((int?)p.Leading.Sign, (product, factor) => product is null ? null : product * assumptions.Sign(factor.Factor));
        }

        var sign = OfFactor(p, assumptions) ?? OnCells(p, assumptions);
        if (sign is null && p.Variables.All(variable => variable is Symbol or Atom { IsConstant: true }))
        {
            assumptions.OnUndecided?.Invoke(p.Primitive());
        }

        return sign;
    }

    /// <summary>
    /// The sign at a point of every cell, where an assumption is curved or has a root in it, so that the cone is too wide.
    /// </summary>
    public static int? OnCells(Polynomial p, Assumptions assumptions)
    {
        static bool IsAlgebraic(Polynomial q) =>
            q.Variables.All(
                variable => variable is Symbol || (variable is RadicalAtom root && root.Radicand.Variables.All(inner => inner is Symbol)));

        static IEnumerable<Symbol> SymbolsOf(Polynomial q) => Formula.Of(q).Symbols;

        var mostSymbols = assumptions.OnUndecided is null ? MostSymbolsOfCells : MostSymbolsInSearch;
        var own = SymbolsOf(p).ToList();
        var facts = assumptions.Facts.FindAll(fact => IsAlgebraic(fact) && SymbolsOf(fact).Any(own.Contains));
        if (!facts.Exists(Assumptions.IsCurved) || !IsAlgebraic(p) || own.Union(facts.SelectMany(SymbolsOf)).Count() > mostSymbols
            || BranchWalls.WithoutAtoms(p) is not { } walls)
        {
            return null;
        }

        var points = StepBudget.Within(CellSteps, () =>
            Attempt.IfDefined(() => new OpenCells(walls, new(assumptions.Positive, facts)).Points(SamplePoints.Fixed(own), 0, 1)).Value);
        var signs = (points ?? []).Select(point => new PreciseEvaluator(point).TryEvaluate(Formula.Of(p))?.Sign).OfType<int>().Distinct();
        return signs.ToList() is [var only and not 0] ? only : null;
    }

    private static int? OfFactor(Polynomial p, Assumptions assumptions)
    {
        // The longest key is the outermost root, which must go first.
        if (p.Variables.OfType<RadicalAtom>().Where(root => root is { Index: 2, IsConstant: false })
            .MaxBy(root => root.Key.Length) is { } radical)
        {
            if (p.Coefficients(radical) is not [var free, var weight])
            {
                return assumptions.Sign(Formula.Of(p));
            }

            var first = assumptions.Sign(free);
            var second = assumptions.Sign(weight);
            return first is not null && first == second
                ? first
                : assumptions.Sign(Formula.Of(free * free) - (Formula.Of(weight * weight) * radical.Radicand)) switch
                {
                    > 0 => first,
                    < 0 => second,
                    0 when first * second < 0 => 0,
                    _ => null,
                };
        }

        if (Formula.Of(p.Primitive()).AsVariable is FunctionAtom { Function: Function.Ln } logarithm)
        {
            return p.Leading.Sign * assumptions.Sign(logarithm.Argument - 1);
        }

        // The cone knows only positive symbols, and P > Q > 0 says that P is one without listing it.
        var linked = assumptions.Facts.Where(fact => fact.Count > 1).SelectMany(fact => fact.Variables).OfType<Symbol>().Distinct();
        var implied = linked.Where(symbol => !assumptions.IsPositive(symbol) && assumptions.Linear.Implies(Polynomial.Of(symbol)));
        assumptions = assumptions.WithPositive(implied);
        return AssumptionCone.Pullback(p, assumptions) is { } weights
            ? OnOrthant(weights, assumptions.WithPositive(weights.Variables.OfType<Symbol>()))
            : null;
    }

    /// <summary>The sign where every variable is positive and otherwise free.</summary>
    private static int? OnOrthant(Polynomial p, Assumptions positive)
    {
        if (positive.SignOfCoefficients(p) is { } plain)
        {
            return plain;
        }

        p = p.DivideExactly(p.MonomialContent().Collect(positive.IsPositive)[0].Monomial);
        var isHomogeneous = p.IsHomogeneous();
        if (!p.HasAtoms && p.Variables.Length == (isHomogeneous ? 2 : 1))
        {
            return OnPositiveAxis(isHomogeneous ? p.Evaluate(p.Variables[1], 1) : p);
        }

        // In a variable that occurs only linearly, as loads do, the sign is that of both coefficients or of neither.
        if (p.Variables.FirstOrDefault(variable => !variable.IsAtom && p.Degree(variable) == 1) is { } load)
        {
            var parts = p.Coefficients(load);
            return OnOrthant(parts[0], positive) is { } sign && sign == OnOrthant(parts[1], positive) ? sign : null;
        }

        var sum = p.Variables.OfType<Symbol>()
            .Aggregate(isHomogeneous ? Polynomial.Zero : Polynomial.One, (total, symbol) => total + Polynomial.Of(symbol));
        for (var round = 0; round < PolyaRounds && !sum.IsZero; round++)
        {
            if (positive.SignOfCoefficients(p *= sum) is { } sign)
            {
                return sign;
            }
        }

        return null;
    }

    private static int? OnPositiveAxis(Polynomial p)
    {
        foreach (var (factor, _) in Factorizer.Factor(p).Where(factor => factor.Count % 2 == 1))
        {
            // Bisection starts at zero, so no interval lies across it unless it is the only one.
            var roots = new DescartesRoots(factor);
            if (factor.Count > 1
                && roots.Isolate().Any(root => root.High.Sign > 0 && (root.Low.Sign >= 0 || factor.Coefficient(factor.Count - 1).Sign < 0)))
            {
                return null;
            }
        }

        return p.Leading.Sign;
    }
}
