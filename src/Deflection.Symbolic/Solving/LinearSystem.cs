namespace Deflection.Symbolic;

/// <summary>Gauss-Jordan elimination on formulas that are zero, taking the smallest pivot. It is meant for small systems.</summary>
internal static class LinearSystem
{
    /// <summary>
    /// Each unknown that the equations fix, in terms of those that they leave free; null if they contradict each other.
    /// </summary>
    public static Dictionary<Symbol, Formula>? Solve(IEnumerable<Formula> equations, IReadOnlyCollection<Symbol> unknowns) =>
        Solve(equations, unknowns, skipsContradictions: false);

    /// <summary>Solves linear equations in order, and passes over each one that contradicts those before it.</summary>
    public static Dictionary<Symbol, Formula> SolveByPriority(IEnumerable<Formula> equations, IReadOnlyCollection<Symbol> unknowns) =>
        Solve(equations, unknowns, skipsContradictions: true)!;

    private static Dictionary<Symbol, Formula>? Solve(
        IEnumerable<Formula> equations, IReadOnlyCollection<Symbol> unknowns, bool skipsContradictions)
    {
        var solved = new Dictionary<Symbol, Formula>();
        foreach (var given in equations)
        {
            var equation = new Substitution(solved).Apply(given);
            var pivots = unknowns.Where(equation.DependsOn)
                .Select(unknown => (Unknown: unknown, Coefficient: Derivative.Of(equation, unknown))).ToList();
            if (pivots.Find(pivot => unknowns.Any(pivot.Coefficient.DependsOn)) is { Unknown: { } curved })
            {
                throw new DeflectionException($"The equations are not linear in {curved.Name}.");
            }

            if (pivots.Where(pivot => !Equality.IsZero(pivot.Coefficient, Assumptions.None)).OrderBy(pivot => pivot.Coefficient.Size)
                .FirstOrDefault() is not ({ } chosen, { } by))
            {
                if (!skipsContradictions && !Equality.IsZero(equation, Assumptions.None))
                {
                    return null;
                }

                continue;
            }

            var value = Formula.Of(chosen) - (equation / by);
            solved = solved.ToDictionary(known => known.Key, known => Substitution.Replace(known.Value, chosen, value));
            solved[chosen] = value;
        }

        return solved;
    }
}
