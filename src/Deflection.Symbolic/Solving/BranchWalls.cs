namespace Deflection.Symbolic;

/// <summary>
/// The polynomials at whose zeros a formula may pass to another branch, as sqrt((L - 4)^2) does at L = 4. Between
/// such walls it is analytic but for poles. A wall whose side the assumptions fix is left out.
/// </summary>
internal sealed class BranchWalls
{
    /// <summary>Stands for the variable of a standing integral.</summary>
    public static readonly Symbol Bound = Symbol.Hidden("bound");

    private const int ConstantBits = 128;

    private readonly HashSet<Polynomial> walls = [];
    private readonly HashSet<Atom> visited = [];

    public BranchWalls(IEnumerable<Formula> formulas, Assumptions known)
    {
        foreach (var formula in formulas)
        {
            Visit(formula, known);
        }
    }

    /// <summary>Polynomials in symbols alone.</summary>
    public IReadOnlyCollection<Polynomial> Walls => walls;

    /// <summary>False where a wall is no polynomial, as that of sqrt(sin(x)^2) is not.</summary>
    public bool AreComplete { get; private set; } = true;

    /// <summary>Whether a variable has branches, or holds something that has.</summary>
    public static bool MayBranch(Variable variable) =>
        variable is Atom { IsConstant: false } atom
        && (Critical(atom) is not null || atom.Parts.Any(part => part.Variables.Any(MayBranch)));

    /// <summary>Polynomials in symbols alone whose zeros include those of <paramref name="p"/>; null where none are found.</summary>
    public static List<Polynomial>? WithoutAtoms(Polynomial p)
    {
        if (!p.HasAtoms)
        {
            return [p];
        }

        // The longest key is the outermost atom, which must go first.
        var outermost = p.Variables.OfType<Atom>().MaxBy(atom => atom.Key.Length)!;
        var parts = outermost switch
        {
            RadicalAtom root => WithoutRoot(root, p),
            { IsConstant: true } => [WithNumberFor(outermost, p)],
            _ => null,
        };
        var cleared = parts?.Select(WithoutAtoms).ToList();
        return cleared is null || cleared.Contains(null) ? null : [.. cleared.SelectMany(part => part!)];
    }

    /// <summary>What changes sign where an atom changes branch.</summary>
    private static Formula? Critical(Atom atom) => atom switch
    {
        RadicalAtom root => root.Radicand,
        FunctionAtom { Function: Function.Arctan } call => Formula.Of(call.Argument.Denominator),
        _ => atom.Domain,
    };

    private static Polynomial WithNumberFor(Atom constant, Polynomial p)
    {
        var number = PreciseEvaluator.ToRational(Formula.Of(constant), ConstantBits);
        return PowersOfX.Evaluate(Array.ConvertAll(p.Coefficients(constant), Formula.Of), number).Numerator;
    }

    private static Polynomial[] WithoutRoot(RadicalAtom root, Polynomial p)
    {
        var radicand = root.Radicand;
        var relation = Polynomial.Combine(
            radicand.Factor.Denominator,
            radicand.Denominator * Polynomial.Of(root, root.Index),
            -radicand.Factor.Numerator,
            radicand.Numerator);
        var norm = Resultant.Of(relation, p, root);

        // The norm of u + sqrt(u^2) is zero, and the sum changes its form where u does.
        return norm.IsZero ? p.Coefficients(root) : [norm];
    }

    private void Visit(Formula formula, Assumptions known)
    {
        foreach (var atom in formula.Variables.Where(MayBranch).Cast<Atom>().Where(visited.Add))
        {
            if (atom is IntegralAtom integral)
            {
                VisitIntegral(integral, known);
                continue;
            }

            Array.ForEach(atom.Parts, part => Visit(part, known));
            if (Critical(atom) is { } critical)
            {
                AddFactors(critical, known);
            }
        }
    }

    private void VisitIntegral(IntegralAtom integral, Assumptions known)
    {
        Visit(integral.From, known);
        Visit(integral.To, known);
        var variable = Formula.Of(Bound);
        var direction = known.Compare(integral.To, integral.From);
        var inside = direction is { } sign and not 0
            ? known.With(sign * (variable - integral.From)).With(sign * (integral.To - variable))
            : known;
        var inner = new BranchWalls([Substitution.At(integral.Integrand, variable)], inside);
        AreComplete &= inner.AreComplete;
        walls.UnionWith(inner.walls);
        if (inner.walls.Any(wall => wall.Contains(Bound)))
        {
            AddFactors(variable - integral.From, Assumptions.None);
            AddFactors(variable - integral.To, Assumptions.None);
        }
    }

    private void AddFactors(Formula critical, Assumptions known)
    {
        foreach (var (factor, _) in Factorizer.Factor(critical.Numerator).Concat(Factorizer.Factor(critical.Denominator)))
        {
            // Among atoms a square can hide, whose sign is known although it touches zero.
            if ((factor.HasAtoms ? known.SignOfCoefficients(factor) : known.Sign(factor)) is null)
            {
                var cleared = WithoutAtoms(factor);
                AreComplete &= cleared is not null;
                walls.UnionWith(cleared?.Where(wall => !wall.IsConstant) ?? []);
            }
        }
    }
}
