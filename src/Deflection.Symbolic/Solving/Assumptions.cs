using System.Collections.Immutable;

namespace Deflection.Symbolic;

/// <summary>
/// Symbols known to be positive, and polynomials known to be positive. Signs are those that hold
/// throughout the open region, but for isolated zeros; null means that no proof was found.
/// </summary>
internal sealed class Assumptions
{
    private const long NonlinearSteps = 1_000_000;

    public static readonly Assumptions None = new([], []);

    private FourierMotzkin? linear;

    public Assumptions(ImmutableHashSet<Symbol> positive, ImmutableList<Polynomial> facts)
    {
        Positive = positive;
        Facts = facts;
    }

    public ImmutableHashSet<Symbol> Positive { get; }

    public ImmutableList<Polynomial> Facts { get; }

    /// <summary>Where set, is told of each factor whose sign is asked for and unknown.</summary>
    public Action<Polynomial>? OnUndecided { get; init; }

    /// <summary>How to put what is missing from them to the user, where that is not plainly.</summary>
    public IWording? GivenWording { get; init; }

    public bool IsConsistent => Facts.IsEmpty || Linear.IsFeasible;

    public FourierMotzkin Linear => linear ??= new(Facts, IsPositiveMonomial);

    /// <summary>Whether a fact is more than linear reasoning can use.</summary>
    public static bool IsCurved(Polynomial fact) => fact.Count > 1 && (fact.HasAtoms || fact.TotalDegree() > 1);

    /// <summary>These assumptions, with x between two places.</summary>
    public Assumptions Between(Formula from, Formula to) => WithXAfter(from).With(Formula.X - from).With(to - Formula.X);

    /// <summary>These assumptions, with x positive if a place before it is. The position of a train may be negative.</summary>
    public Assumptions WithXAfter(Formula from) => Sign(from) >= 0 ? WithPositive([Symbol.X]) : this;

    /// <summary>Adds formula &gt; 0, without checking that it can hold.</summary>
    public Assumptions With(Formula positive)
    {
        var fact = FactOf(positive);
        if (SignOfCoefficients(fact) > 0 || Facts.Contains(fact))
        {
            return this;
        }

        var positives = Formula.Of(fact).AsVariable is Symbol symbol ? Positive.Add(symbol) : Positive;
        return new(positives, Facts.Add(fact)) { GivenWording = GivenWording };
    }

    public Assumptions With(IEnumerable<Formula> positives) => positives.Aggregate(this, (known, positive) => known.With(positive));

    public Assumptions With(IEnumerable<Polynomial> positives) => With(positives.Select(Formula.Of));

    public Assumptions WithPositive(IEnumerable<Symbol> symbols) => new(Positive.Union(symbols), Facts) { GivenWording = GivenWording };

    /// <summary>A polynomial with the sign of a formula, without the factors whose sign is plain.</summary>
    public Polynomial FactOf(Formula formula)
    {
        var bottom = SignOfCoefficients(formula.Denominator);
        var fact = bottom is null ? formula.Numerator * formula.Denominator : formula.Numerator;
        var monomial = fact.MonomialContent();
        monomial = Array.TrueForAll(monomial.Variables, IsPositive) ? monomial : monomial.Collect(IsPositive)[0].Monomial;
        return fact.DivideExactly(monomial).Scale(formula.Factor.Sign * (bottom ?? 1), 1);
    }

    public int? Compare(Formula a, Formula b)
    {
        if (!a.Numerator.Equals(b.Numerator) || !a.Denominator.Equals(b.Denominator))
        {
            return Sign(a - b);
        }

        var order = a.Factor.CompareTo(b.Factor);
        return order == 0 || a.IsRational ? order : order * Sign(a.Numerator) * Sign(a.Denominator);
    }

    public int? Sign(Formula formula) =>
        formula.IsRational ? formula.Factor.Sign : formula.Factor.Sign * Sign(formula.Numerator) * Sign(formula.Denominator);

    /// <summary>The sign, where it can be read off the terms one by one.</summary>
    public int? SignOfCoefficients(Polynomial p)
    {
        if (p.HasAtoms && p.Variables.Any(variable => variable is Atom { IsConstant: true }))
        {
            var signs = p.Collect(variable => variable is not Atom { IsConstant: true })
                .Select(group => (Sign: SignOfNumber(group.Coefficient), group.Monomial)).Where(group => group.Sign != 0).ToList();
            if (signs.Count == 0)
            {
                return 0;
            }

            return signs.All(group => group.Sign == signs[0].Sign && IsPositiveMonomial(group.Monomial)) ? signs[0].Sign : null;
        }

        for (var term = 1; term < p.Count; term++)
        {
            if (p.Coefficient(term).Sign != p.Leading.Sign)
            {
                return null;
            }
        }

        for (var i = 0; i < p.Variables.Length; i++)
        {
            for (var term = IsPositive(p.Variables[i]) ? p.Count : 0; term < p.Count; term++)
            {
                if (p.Exponent(term, i) % 2 == 1)
                {
                    return null;
                }
            }
        }

        return p.Leading.Sign;
    }

    public int? Sign(Polynomial p)
    {
        if (SignOfCoefficients(p) is { } plain)
        {
            return plain;
        }

        if (!Facts.IsEmpty || p.HasAtoms)
        {
            var primitive = p.Primitive();
            var proved = p switch
            {
                _ when Facts.Contains(primitive) => p.Leading.Sign,
                _ when Facts.Contains(-primitive) => -p.Leading.Sign,
                _ when Linear.Implies(p) => 1,
                _ => Linear.Implies(-p) ? -1 : 0,
            };
            if (proved != 0)
            {
                return proved;
            }
        }

        if (p.HasAtoms || p.TotalDegree() > 1)
        {
            return (int?)StepBudget.Within<object>(NonlinearSteps, () => NonlinearSign.Of(p, this));
        }

        if (Facts.Exists(IsCurved) && StepBudget.Within<object>(NonlinearSteps, () => NonlinearSign.OnCells(p, this)) is int onCells)
        {
            return onCells;
        }

        OnUndecided?.Invoke(p.Primitive());
        return null;
    }

    public bool IsPositive(Variable variable) => variable switch
    {
        Symbol symbol => Positive.Contains(symbol),
        RadicalAtom root => root.Index % 2 == 0 || SignOfCoefficients(FactOf(root.Radicand)) > 0,
        PiAtom or PowerAtom or FunctionAtom { Function: Function.Exp or Function.Cosh } => true,
        _ => false,
    };

    private static int SignOfNumber(Polynomial number) =>
        Formula.Of(number) is var value && value.Contains<IntegralAtom>() && Equality.IsZero(value, None)
            ? 0
            : PreciseEvaluator.Sign(value);

    private bool IsPositiveMonomial(Polynomial monomial) =>
        monomial.Powers().All(power => power.Exponent % 2 == 0 || IsPositive(power.Variable));
}
