namespace Deflection.Symbolic;

/// <summary>
/// Mathematical equality. Without atoms it is equality of forms. With them no canonical form exists, so forms that
/// differ are compared on every branch, to over 150 digits (10 with a standing integral). A branch is connected and
/// analytic, which is what lets a few points speak for it.
/// </summary>
internal static class Equality
{
    private const int QuadratureBits = 34;

    /// <summary>What it means when only one of two formulas has a value at a point.</summary>
    private enum Domain
    {
        /// <summary>Nothing: the point is passed over.</summary>
        Shared,

        /// <summary>They differ if it is the second that has one.</summary>
        OfSecond,

        /// <summary>They differ.</summary>
        Same,
    }

    /// <summary>Whether a formula is shown to be zero wherever the assumptions hold and it has a value.</summary>
    public static bool IsZero(Formula formula, Assumptions known)
    {
        var terms = formula.Numerator;
        if (formula.IsZero || !terms.HasAtoms || terms.Count == 1)
        {
            return formula.IsZero;
        }

        // One term against the rest gives quadrature a size to be compared with.
        var first = Formula.Of(terms.Filter(term => term == 0));
        return Decide(first, first - Formula.Of(terms), known, Domain.Shared) == true;
    }

    /// <summary>Whether two formulas are real for the same real values, and equal there. That is an equivalence.</summary>
    public static bool AreEqual(Formula a, Formula b) =>
        a.Equals(b) || (Decide(a, b, Assumptions.None, Domain.Same) == true && ValueHash.Of(a) == ValueHash.Of(b));

    /// <summary>Whether a claim has the expected value wherever the assumptions hold; null where its branches cannot be listed.</summary>
    public static bool? Holds(Formula claim, Formula expected, Assumptions known) => Decide(claim, expected, known, Domain.OfSecond);

    private static bool? Decide(Formula a, Formula b, Assumptions known, Domain domain)
    {
        if (a.Equals(b) || !(a.HasAtoms || b.HasAtoms))
        {
            return a.Equals(b);
        }

        // Nearly every pair differs at the first point, and without branches any point will do.
        var difference = a - b;
        var symbols = a.Symbols.Union(b.Symbols).ToList();
        var hasBranches = a.Variables.Concat(b.Variables).Any(BranchWalls.MayBranch);
        var first = hasBranches ? SamplePoints.Scattered(known, symbols).FirstOrDefault() : SamplePoints.Fixed(symbols);
        if (first is not null && AgreeAt(first, a, b, difference, domain) == false)
        {
            return false;
        }

        var samples = BranchSamples.Of([a, b], hasBranches ? known : Assumptions.None);
        var agreed = false;
        foreach (var agreement in samples.Points.Select(point => AgreeAt(point, a, b, difference, domain)))
        {
            if (agreement == false)
            {
                return false;
            }

            agreed |= agreement == true;
        }

        return (agreed && samples.CoverEveryBranch) || CancelsBranchByBranch(a, b, difference, known) ? true : null;
    }

    /// <summary>Null where the point says nothing.</summary>
    private static bool? AgreeAt(Dictionary<Symbol, Rational> point, Formula a, Formula b, Formula difference, Domain domain)
    {
        var evaluator = new PreciseEvaluator(point);
        var isRough = a.Contains<IntegralAtom>() || b.Contains<IntegralAtom>();
        var size = evaluator.TryEvaluate(a, out var firstIsUnreal);
        var other = evaluator.TryEvaluate(b, out var secondIsUnreal);
        if (size is null || other is null)
        {
            // Quadrature also fails on an integrand that is merely sharp.
            var onlySecondIsReal = firstIsUnreal && other is not null;
            var onlyFirstIsReal = secondIsUnreal && size is not null;
            var differs = (onlySecondIsReal && domain != Domain.Shared) || (onlyFirstIsReal && domain == Domain.Same);
            return differs && !isRough ? false : null;
        }

        return evaluator.TryEvaluate(difference) is { } gap
            ? gap.IsZero || (isRough && gap.Magnitude < size.Value.Magnitude - QuadratureBits)
            : null;
    }

    /// <summary>Whether both hold the same branching atoms, and are equal whatever values those take.</summary>
    private static bool CancelsBranchByBranch(Formula a, Formula b, Formula difference, Assumptions known)
    {
        var branching = a.Variables.Where(BranchWalls.MayBranch).ToList();
        return branching.Count > 0
            && branching.SequenceEqual(b.Variables.Where(BranchWalls.MayBranch))
            && (difference.IsZero
                || difference.Numerator.Collect(BranchWalls.MayBranch).TrueForAll(group => IsZero(Formula.Of(group.Coefficient), known)));
    }
}
