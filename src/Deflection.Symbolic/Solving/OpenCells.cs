namespace Deflection.Symbolic;

/// <summary>
/// Finds a point in every open cell that some polynomials cut the allowed region into, by cylindrical algebraic
/// decomposition. The number of cells grows steeply with the symbols, so callers give it a budget.
/// </summary>
internal sealed class OpenCells
{
    private const int MostCells = 300;

    private readonly Assumptions known;
    private readonly List<Polynomial> facts = [];
    private readonly List<(Symbol Symbol, List<Polynomial> Walls)> levels = [];

    public OpenCells(IEnumerable<Polynomial> walls, Assumptions known)
    {
        this.known = known;
        var basis = new List<Polynomial>();
        foreach (var wall in walls)
        {
            AddFactors(basis, wall);
        }

        AddLinkedFacts(basis);
        var symbols = basis.SelectMany(wall => wall.Variables).Cast<Symbol>().Distinct()
            .OrderByDescending(BranchWalls.Bound.Equals).ThenByDescending(symbol => symbol).ToList();
        foreach (var symbol in symbols)
        {
            Project(basis, symbol);
        }

        levels.RemoveAll(level => level.Symbol.Equals(BranchWalls.Bound));
    }

    /// <summary>One point in each cell that the assumptions allow.</summary>
    /// <param name="others">Values for the symbols that no wall depends on.</param>
    /// <param name="seed">Chooses the place within each cell.</param>
    /// <param name="reach">How far into an unbounded cell the point lies.</param>
    public List<Dictionary<Symbol, Rational>> Points(Dictionary<Symbol, Rational> others, int seed, Rational reach)
    {
        List<Dictionary<Symbol, Rational>> points = [others];
        var placed = new HashSet<Symbol>();
        foreach (var (symbol, walls) in levels)
        {
            placed.Add(symbol);
            var decided = facts.Select(Formula.Of).Where(fact => fact.DependsOn(symbol) && fact.Symbols.All(placed.Contains)).ToList();
            points =
            [
                .. from point in points
                   from value in Between(Roots(walls, symbol, point), SamplePoints.Coordinate(symbol, seed, positive: true), reach)
                   where value.Sign > 0 || !known.Positive.Contains(symbol)
                   let lifted = new Dictionary<Symbol, Rational>(point) { [symbol] = value }
                   where decided.TrueForAll(fact => new PreciseEvaluator(lifted).TryEvaluate(fact)?.Sign > 0)
                   select lifted,
            ];
            Limits.Check(points.Count, MostCells, "number of branches of a formula");
        }

        return points;
    }

    /// <summary>Keeps the basis square-free and coprime, so that no resultant in it is zero.</summary>
    private static void AddFactors(List<Polynomial> basis, Polynomial p)
    {
        foreach (var (factor, _) in p.IsConstant ? [] : Factorizer.Factor(p))
        {
            var rest = factor;
            foreach (var other in basis.ToList())
            {
                if (Gcd.Of(rest, other) is { IsConstant: false } shared)
                {
                    basis.Remove(other);
                    basis.AddRange(new[] { shared, other.DivideExactly(shared) }.Where(part => !part.IsConstant));
                    rest = rest.DivideExactly(shared);
                }
            }

            basis.AddRange(rest.IsConstant ? [] : [rest]);
        }
    }

    /// <summary>Disjoint intervals around the real roots in one symbol, with room between them.</summary>
    private static List<(Rational Low, Rational High)> Roots(List<Polynomial> walls, Symbol symbol, Dictionary<Symbol, Rational> point)
    {
        var others = new Substitution(point.Where(value => !value.Key.Equals(symbol)).ToDictionary(v => v.Key, v => (Formula)v.Value));
        var product = walls.Aggregate(Polynomial.One, (all, wall) => all * others.Apply(Formula.Of(wall)).Numerator);
        if (product.IsConstant)
        {
            return [];
        }

        var isolator = new DescartesRoots(product.DivideExactly(Gcd.Of(product, product.Derivative(symbol))));
        var roots = isolator.Isolate();
        do
        {
            roots = roots.ConvertAll(root => isolator.Narrow(root, (root.High - root.Low) / 64));
        }
        while (roots.Zip(roots.Skip(1), (left, right) => left.High >= right.Low).Contains(true));
        return roots;
    }

    private static IEnumerable<Rational> Between(List<(Rational Low, Rational High)> roots, Rational coordinate, Rational reach)
    {
        if (roots.Count == 0)
        {
            return [coordinate * reach];
        }

        var share = coordinate / (coordinate + 1);
        var inner = roots.Zip(roots.Skip(1), (left, right) => left.High + ((right.Low - left.High) * share));
        return [roots[0].Low - (coordinate * reach), .. inner, roots[^1].High + (coordinate * reach)];
    }

    /// <summary>Adds the assumptions that bear on the symbols of the walls, directly or through each other.</summary>
    private void AddLinkedFacts(List<Polynomial> basis)
    {
        var linked = basis.SelectMany(wall => wall.Variables).Cast<Symbol>().ToHashSet();
        while (known.Facts.Find(fact => !facts.Contains(fact) && Formula.Of(fact).Symbols.Any(linked.Contains)) is { } next)
        {
            facts.Add(next);
            linked.UnionWith(Formula.Of(next).Symbols);
            BranchWalls.WithoutAtoms(next)?.ForEach(wall => AddFactors(basis, wall));
        }

        foreach (var symbol in linked.Where(known.Positive.Contains).Order())
        {
            AddFactors(basis, Polynomial.Of(symbol));
        }
    }

    /// <summary>Replaces the walls that hold a symbol by those over which their roots appear, vanish or cross.</summary>
    private void Project(List<Polynomial> basis, Symbol symbol)
    {
        var walls = basis.FindAll(wall => wall.Contains(symbol));
        basis.RemoveAll(walls.Contains);
        levels.Insert(0, (symbol, walls));
        for (var i = 0; i < walls.Count; i++)
        {
            AddFactors(basis, walls[i].Coefficients(symbol)[^1]);
            foreach (var other in walls.Take(i).Append(walls[i].Derivative(symbol)))
            {
                AddFactors(basis, Resultant.Of(walls[i], other, symbol));
            }
        }
    }
}
