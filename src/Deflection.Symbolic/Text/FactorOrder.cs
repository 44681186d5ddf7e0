using FactorList = System.Collections.Generic.List<(Deflection.Symbolic.Polynomial Factor, int Count)>;

namespace Deflection.Symbolic;

/// <summary>Puts the factors of a product in the order in which a textbook writes them.</summary>
internal static class FactorOrder
{
    public static void Arrange(FactorList factors)
    {
        if (factors.Exists(each => each.Factor is { Count: 1, Variables: [RadicalAtom] }))
        {
            JoinRoots(factors);
        }

        // An insertion sort keeps ties in order, and has nothing to do for most products.
        var hasShearRigidity = factors.Count > 2 && Has(factors, "G") && Has(factors, "A");
        for (var next = 1; next < factors.Count; next++)
        {
            for (var i = next; i > 0 && Compare(factors[i - 1].Factor, factors[i].Factor, hasShearRigidity) > 0; i--)
            {
                (factors[i - 1], factors[i]) = (factors[i], factors[i - 1]);
            }
        }
    }

    /// <summary>Square roots of numbers become one, and a radicand beside its root joins it: (L² - b²)^(3/2).</summary>
    private static void JoinRoots(FactorList factors)
    {
        var ofNumbers =
            factors.FindAll(each => each.Factor is { Count: 1, Variables: [RadicalAtom { Index: 2, Radicand.IsRational: true }] });
        if (ofNumbers.Count > 1)
        {
            var product = ofNumbers.Aggregate(Formula.One, (all, root) => all * ((RadicalAtom)root.Factor.Variables[0]).Radicand);
            factors.RemoveAll(ofNumbers.Contains);
            factors.Insert(0, (Polynomial.Of(new RadicalAtom(product, 2)), 1));
        }

        foreach (var radical in factors.Select(each => Formula.Of(each.Factor).AsVariable).OfType<RadicalAtom>().ToList())
        {
            var beside = factors.FindIndex(each => Formula.Of(each.Factor).Equals(radical.Radicand));
            var own = factors.FindIndex(each => each.Factor.Equals(radical.AsPolynomial));
            if (beside >= 0 && own >= 0)
            {
                factors[own] = (radical.AsPolynomial, factors[own].Count + (radical.Index * factors[beside].Count));
                factors.RemoveAt(beside);
            }
        }
    }

    private static bool Has(FactorList factors, string stem) =>
        factors.Exists(each =>
            each.Factor is { Count: 1, Variables: [Symbol symbol] } && symbol.Name[0] == stem[0] && Symbol.Stem(symbol.Name) == stem);

    private static int Compare(Polynomial a, Polynomial b, bool hasShearRigidity)
    {
        var order = (Rank(a), a.Count).CompareTo((Rank(b), b.Count));
        order = order == 0 && hasShearRigidity ? RankBesideShearRigidity(a.Variables[0]) - RankBesideShearRigidity(b.Variables[0]) : order;
        order = order == 0 ? a.Variables[0].CompareTo(b.Variables[0]) : order;
        order = order == 0 ? a.Leading.Abs().CompareTo(b.Leading.Abs()) : order;
        return order == 0 ? a.Coefficient(a.Count - 1).Abs().CompareTo(b.Coefficient(b.Count - 1).Abs()) : order;
    }

    // Numbers such as pi lead; functions of symbols trail; sums stand between.
    private static int Rank(Polynomial factor) => factor.Count > 1
        ? (factor.Variables.All(variable => variable is Atom { IsConstant: true }) ? 1 : 3)
        : factor.Variables[0] switch
        {
            PiAtom or RadicalAtom { Radicand.IsRational: true } => 0,
            Atom => 4,
            _ => 2,
        };

    // E I, then k G A, then the rest.
    private static int RankBesideShearRigidity(Variable variable) => (variable is Symbol symbol ? Symbol.Stem(symbol.Name) : "") switch
    {
        "k" or "kappa" => 1,
        "G" or "A" => 2,
        _ => variable is Symbol { Role: <= SymbolRole.Section } ? 0 : 3,
    };
}
