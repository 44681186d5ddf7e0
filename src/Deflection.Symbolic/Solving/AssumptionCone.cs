namespace Deflection.Symbolic;

/// <summary>
/// Writes the region that linear assumptions allow as positive sums of its edges (the double description
/// method), so that a question about the region becomes one about positive weights.
/// </summary>
internal static class AssumptionCone
{
    private const int MostEdges = 12;

    /// <summary>A polynomial in free positive variables with the signs that <paramref name="p"/> takes, or null.</summary>
    public static Polynomial? Pullback(Polynomial p, Assumptions assumptions)
    {
        if (!p.Variables.All(variable => variable is Atom { IsConstant: true } || (variable is Symbol && assumptions.IsPositive(variable))))
        {
            return null;
        }

        var usable = assumptions.Facts.Where(fact =>
            fact is { HasAtoms: false, Count: > 1 } && fact.TotalDegree() == 1 && fact.Variables.All(assumptions.IsPositive)).ToList();
        var facts = usable.FindAll(fact => fact.Variables.Any(p.Contains));
        for (var known = 0; known < facts.Count; known++)
        {
            facts.AddRange(usable.Except(facts).Where(fact => fact.Variables.Any(facts[known].Contains)).ToList());
        }

        // The axes are the monomials of the facts; a constant term makes 1 an axis too.
        var axes = facts.SelectMany(fact => Enumerable.Range(0, fact.Count).Select(fact.Monomial)).Distinct().ToList();
        if (axes.Count > MostEdges || Edges(axes, facts) is not { } edges)
        {
            return null;
        }

        Formula Along(int axis) =>
            axis < 0 ? 1 : Formula.Sum(edges.Select((edge, i) => (Rational)edge[axis] * Formula.Of(Symbol.Hidden(i))));

        var unit = Along(axes.IndexOf(Polynomial.One));
        var values = axes.Select((axis, i) => (axis, i)).Where(a => !a.axis.IsOne)
            .ToDictionary(a => (Symbol)a.axis.Variables[0], a => Along(a.i) / unit);
        var pulled = new Substitution(values).Apply(Formula.Of(p));
        return pulled.Numerator.Scale(pulled.Factor.Sign, 1);
    }

    private static List<Integer[]>? Edges(List<Polynomial> axes, List<Polynomial> facts)
    {
        var walls = axes.Select((_, i) => axes.Select((_, j) => (Integer)(i == j ? 1 : 0)).ToArray()).ToList();
        var edges = new List<Integer[]>(walls);
        foreach (var fact in facts)
        {
            var wall = new Integer[axes.Count];
            for (var term = 0; term < fact.Count; term++)
            {
                wall[axes.IndexOf(fact.Monomial(term))] = fact.Coefficient(term);
            }

            var sides = edges.ToLookup(edge => Dot(wall, edge).Sign);
            var cuts = sides[1].SelectMany(inside => sides[-1].Where(outside => AreAdjacent(inside, outside, edges, walls))
                .Select(outside => inside.Zip(outside, (a, b) => (Dot(wall, inside) * b) - (Dot(wall, outside) * a)).ToArray())).ToList();
            edges = [.. sides[1], .. sides[0], .. cuts];
            walls.Add(wall);
            if (edges.Count > MostEdges)
            {
                return null;
            }
        }

        return edges;
    }

    private static bool AreAdjacent(Integer[] a, Integer[] b, List<Integer[]> edges, List<Integer[]> walls)
    {
        var shared = walls.FindAll(wall => Dot(wall, a).IsZero && Dot(wall, b).IsZero);
        return !edges.Exists(edge => edge != a && edge != b && shared.TrueForAll(wall => Dot(wall, edge).IsZero));
    }

    private static Integer Dot(Integer[] a, Integer[] b) => a.Zip(b, (p, q) => p * q).Aggregate((sum, term) => sum + term);
}
