namespace Deflection.Symbolic;

/// <summary>Solves a few algebraic equations for as many unknowns, by substitution and by resultants.</summary>
internal sealed class PolynomialSystem(Assumptions known)
{
    /// <summary>Whether some of the solutions leave an unknown free.</summary>
    public bool IsUnderdetermined { get; private set; }

    /// <summary>
    /// Sets of values among which are all the isolated real solutions. Squaring and eliminating add false ones, so each must be put back.
    /// Null where an equation is not algebraic, or its roots have no formula.
    /// </summary>
    public List<Dictionary<Symbol, Formula>>? Solve(List<Formula> equations, List<Symbol> unknowns)
    {
        bool IsOpen(Formula equation) => unknowns.Exists(equation.DependsOn);
        var open = equations.FindAll(IsOpen);
        if (unknowns.Count == 0)
        {
            return [[]];
        }

        if (open.Count < unknowns.Count)
        {
            IsUnderdetermined |= equations.TrueForAll(equation => IsOpen(equation) || Equality.IsZero(equation, known));
            return [];
        }

        var first = open.MinBy(equation => (unknowns.Where(equation.DependsOn).Min(equation.Numerator.Degree), equation.Size))!;
        open.Remove(first);
        var hasRoots = first.Numerator.Variables.Any(variable => variable is Atom atom && unknowns.Exists(atom.Symbols.Contains));
        var factors = (hasRoots ? BranchWalls.WithoutAtoms(first.Numerator) : [first.Numerator])?.SelectMany(Factorizer.Factor)
            .Select(part => part.Factor).Distinct().Where(factor => unknowns.Exists(factor.Contains));
        var branches = factors?.Select(factor => Branch(factor, open, unknowns)).ToList();
        return branches is null || branches.Contains(null) ? null : [.. branches.SelectMany(branch => branch!)];
    }

    private static Dictionary<Symbol, Formula>? With(Dictionary<Symbol, Formula> rest, Symbol unknown, Formula value) =>
        Attempt.IfDefined(() => new Substitution(rest).Apply(value)).Value is { } defined ? new(rest) { [unknown] = defined } : null;

    private List<Formula>? Roots(Polynomial p, Symbol unknown) =>
        RealRoots.InSymbols(Substitution.Replace(Formula.Of(p), unknown, Formula.X).Numerator, known);

    /// <summary>The solutions on which one factor of the first equation is zero.</summary>
    private List<Dictionary<Symbol, Formula>>? Branch(Polynomial factor, List<Formula> others, List<Symbol> unknowns)
    {
        var unknown = unknowns.Where(factor.Contains).MinBy(factor.Degree)!;
        List<Symbol> rest = [.. unknowns.Except([unknown])];
        var solutions = new List<Dictionary<Symbol, Formula>?>();
        if (factor.Degree(unknown) == 1 || !rest.Exists(factor.Contains))
        {
            if (Roots(factor, unknown) is not { } roots)
            {
                return null;
            }

            foreach (var root in roots)
            {
                var reduced = Attempt.IfDefined(() => others.ConvertAll(other => Substitution.Replace(other, unknown, root))).Value;
                if ((reduced is null ? [] : Solve(reduced, rest)) is not { } found)
                {
                    return null;
                }

                solutions.AddRange(found.Select(values => With(values, unknown, root)));
            }

            return [.. solutions.OfType<Dictionary<Symbol, Formula>>()];
        }

        Formula Eliminated(Formula other) => other.DependsOn(unknown) ? Formula.Of(Resultant.Of(factor, other.Numerator, unknown)) : other;
        var isPolynomial = others.TrueForAll(
            other => !other.Variables.Any(variable => variable is Atom atom && atom.Symbols.Contains(unknown)));
        if (!isPolynomial || Solve(others.ConvertAll(Eliminated), rest) is not { } partial)
        {
            return null;
        }

        foreach (var values in partial)
        {
            if (Roots(new Substitution(values).Apply(Formula.Of(factor)).Numerator, unknown) is not { } roots)
            {
                return null;
            }

            solutions.AddRange(roots.Select(root => With(values, unknown, root)));
        }

        return [.. solutions.OfType<Dictionary<Symbol, Formula>>()];
    }
}
