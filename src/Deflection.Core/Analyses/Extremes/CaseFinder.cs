namespace Deflection.Core.Analyses;

/// <summary>Some facts, and the extreme that they prove; null where it has no formula under them.</summary>
internal sealed record ProvedCase(IReadOnlyList<Polynomial> Facts, ExtremeValue? Extreme);

/// <summary>Splits the allowed values at each sign that the search for a maximum could not tell, until it can.</summary>
internal sealed class CaseFinder(CurveShape shape, Assumptions known)
{
    private const int MostSplits = 5;
    private const long StepsOfCase = 400_000;
    private const long StepsOfAll = 1_200_000;

    // The sign on either side of a root is read this part of it away.
    private const double BesideRoot = 1e-9;

    /// <summary>
    /// The cases of the largest value of a field, with loads of unknown sign taken as positive; empty where none has a formula.
    /// </summary>
    public static List<ProvedCase> Of(SolvedBeam beam, Field field)
    {
        var shape = new CurveShape(beam, field, 0, beam.Model.Length, beam.Assumptions);
        var signs = shape.Symbols.Select(symbol => Polynomial.Of(symbol)).Where(symbol => beam.Assumptions.Sign(symbol) is null).ToList();
        var finder = new CaseFinder(shape, beam.Assumptions.With(signs));
        var cases = StepBudget.Within(StepsOfAll, () => finder.Merged([.. finder.Split([])]));
        return cases?.Exists(found => found.Extreme is not null) == true
            ? cases.ConvertAll(found => found with { Facts = [.. signs, .. found.Facts] })
            : [];
    }

    /// <summary>
    /// The two sides of a fact. One that only bounds the ratio of two lengths is written as that bound: a &lt; (sqrt(2) - 1) L.
    /// </summary>
    public static (Formula Lower, Formula Upper) Sides(Polynomial fact, Assumptions known)
    {
        if (!Assumptions.IsCurved(fact) || InRatio(fact) is not var (unit, other, function))
        {
            return InequalityLayout.Sides(fact);
        }

        bool IsOpen(Formula ratio) =>
            known.Sign(Formula.Of(other) - (Rational.FromDouble(PreciseEvaluator.ToDouble(ratio)) * Formula.Of(unit))) is null;
        if (PositiveRoots(function).FindAll(IsOpen) is not [var only])
        {
            return InequalityLayout.Sides(fact);
        }

        var bound = only * Formula.Of(unit);
        var justBelow = Rational.FromDouble(PreciseEvaluator.ToDouble(only) * (1 - BesideRoot));
        return PreciseEvaluator.Sign(Substitution.At(function, justBelow)) > 0 ? (Formula.Of(other), bound) : (bound, Formula.Of(other));
    }

    /// <summary>A homogeneous fact in two symbols, as a polynomial in the second over the first.</summary>
    private static (Symbol Unit, Symbol Other, Formula Function)? InRatio(Polynomial fact)
    {
        var formula = Formula.Of(fact);
        if (formula.Symbols.Order().ToList() is not [var unit, var other] || fact.Variables.Any(variable =>
            variable is Atom { IsConstant: false }))
        {
            return null;
        }

        var scaled = Substitution.Replace(formula, other, Formula.X * Formula.Of(unit));
        var function = Substitution.Replace(scaled, unit, 1);
        return (scaled / function).DependsOn(Symbol.X) ? null : (unit, other, function);
    }

    private static List<Formula> PositiveRoots(Formula function)
    {
        var roots = PowersOfX.Of(function) switch
        {
            [var offset, var slope] => [-offset / slope],
            _ => Crossings(function),
        };
        return [.. roots.Where(root => PreciseEvaluator.Sign(root) > 0)];
    }

    /// <summary>Where a function with radicals changes sign, found among the roots of its norm.</summary>
    private static IEnumerable<Formula> Crossings(Formula function)
    {
        int SignNear(Formula root, double share) =>
            PreciseEvaluator.Sign(Substitution.At(function, Rational.FromDouble(PreciseEvaluator.ToDouble(root) * share)));
        var norms = function.Variables.All(variable => variable is Symbol or RadicalAtom)
            ? BranchWalls.WithoutAtoms(function.Numerator)
            : null;
        return (norms ?? []).SelectMany(Factorizer.Factor).SelectMany(factor => RootsInRadicals.Between(factor.Factor, null, null))
            .Where(root => SignNear(root, 1 - BesideRoot) != SignNear(root, 1 + BesideRoot));
    }

    /// <summary>Where a curved boundary is a few rays in closed form, the first of them that is still open.</summary>
    private static Polynomial Straightened(Polynomial fact, Assumptions here)
    {
        if (!Assumptions.IsCurved(fact) || InRatio(fact) is not var (unit, other, function))
        {
            return fact;
        }

        var rays = PositiveRoots(function).ConvertAll(root => Formula.Of(other) - (root * Formula.Of(unit)));
        return rays.Exists(ray => ray.Contains<IsolatedRootAtom>()) ? fact : rays.Find(ray => here.Sign(ray) is null)?.Numerator ?? fact;
    }

    private IEnumerable<ProvedCase> Split(List<Polynomial> facts)
    {
        var here = known.With(facts);
        var asked = new List<Polynomial>();
        var listening = new Assumptions(here.Positive, here.Facts) { OnUndecided = asked.Add };
        var extreme = StepBudget.Within(StepsOfCase, () => ExtremeFinder.Under(listening, shape, 0, shape.Pieces))?[0];
        var open = asked.Distinct().Where(fact => Formula.Of(fact).Symbols.All(shape.Symbols.Contains))
            .OrderBy(fact => fact.TotalDegree()).ThenBy(fact => fact.Count).Select(fact => Straightened(fact, here));
        return extreme is null && facts.Count < MostSplits && open.FirstOrDefault() is { } boundary
            ? Split([.. facts, boundary]).Concat(Split([.. facts, -boundary]))
            : [new(facts, extreme)];
    }

    /// <summary>Cases with one answer become one, where the facts that they share rule out all the others.</summary>
    private List<ProvedCase> Merged(List<ProvedCase> cases)
    {
        int? SignIn(ProvedCase within, Polynomial fact) => known.With(within.Facts).Sign(fact);

        var merged = new List<ProvedCase>();
        foreach (var alike in cases.GroupBy(found => (found.Extreme?.At, found.Extreme?.Value)))
        {
            var shared =
                cases.SelectMany(found => found.Facts).Distinct().Where(fact => alike.All(found => SignIn(found, fact) > 0)).ToList();
            var isWhole = cases.Except(alike).All(other => shared.Exists(fact => SignIn(other, fact) < 0));
            merged.AddRange(isWhole ? [new(shared, alike.First().Extreme)] : alike);
        }

        return merged.ConvertAll(found => found with { Facts = WithoutImplied(found.Facts) });
    }

    private List<Polynomial> WithoutImplied(IReadOnlyList<Polynomial> facts)
    {
        var kept = facts.ToList();
        foreach (var fact in facts)
        {
            kept.Remove(fact);
            kept.AddRange(known.With(kept).Sign(fact) > 0 ? [] : [fact]);
        }

        return kept;
    }
}
