namespace Deflection.Core.Model;

/// <summary>
/// Deduces the dimension of symbols from where they stand in a beam. A dimension is written as a linear
/// formula, with each symbol standing for its own dimension, so the deduction is a linear solve.
/// </summary>
internal sealed class DimensionAnalysis
{
    private static readonly Symbol[] Bases = [Symbol.Hidden(0), Symbol.Hidden(1), Symbol.Hidden(2), Symbol.Hidden(3)];

    private readonly SortedSet<Symbol> symbols;
    private readonly List<Formula> equations = [];
    private Dictionary<Symbol, Formula> solved = [];

    /// <summary>Starts with nothing known but that x is a length.</summary>
    public DimensionAnalysis(SortedSet<Symbol> symbols) => this.symbols = symbols;

    /// <summary>An analysis that knows only what the beam's sections stand for.</summary>
    public static DimensionAnalysis ForSymbolsOf(BeamModel model)
    {
        var analysis = new DimensionAnalysis([.. model.KnownSymbols().Union(model.Placeholders.Select(placeholder => placeholder.Symbol))]);
        Array.ForEach(model.Placeholders, placeholder => analysis.TryAdd(Formula.Of(placeholder.Symbol), placeholder.Dimension));
        return analysis;
    }

    /// <summary>What the beam implies, with E, G, I and A read as usual where it leaves them open.</summary>
    public static DimensionAnalysis Of(BeamModel model)
    {
        var analysis = ForSymbolsOf(model);
        foreach (var (slot, formula) in model.Slots().Where(entry => !entry.Formula.Symbols.All(Symbol.X.Equals)))
        {
            analysis.TryAdd(formula, slot.Dimension);
        }

        model.Marks.FindAll(mark => !mark.IsConstant).ForEach(mark => analysis.TryAdd(mark, Dimension.OfLength));

        foreach (var symbol in analysis.symbols)
        {
            if (Usual(symbol) is { } usual)
            {
                analysis.TryAdd(Formula.Of(symbol), usual);
            }
        }

        return analysis;
    }

    /// <summary>Records that a formula has a dimension, unless that contradicts what is known.</summary>
    public bool TryAdd(Formula formula, Dimension dimension)
    {
        var added = new List<Formula>();
        added.Add(Linear(formula, added) - Linear(dimension));
        added.RemoveAll(equation => new Substitution(solved).Apply(equation).IsZero);
        if (added.Count > 0 && !formula.IsZero)
        {
            if (LinearSystem.Solve(equations.Concat(added), symbols) is not { } extended)
            {
                return false;
            }

            equations.AddRange(added);
            solved = extended;
        }

        return true;
    }

    /// <summary>The dimension of a formula; null where it is not determined, or its terms differ.</summary>
    public Dimension? Of(Formula formula, out bool isMixed)
    {
        var conditions = new List<Formula>();
        var known = new Substitution(solved);
        var result = known.Apply(Linear(formula, conditions));
        isMixed = conditions.Select(known.Apply).Any(gap => !gap.IsZero && gap.Symbols.All(Bases.Contains));
        return !isMixed && result.Symbols.All(Bases.Contains) ? Read(result) : null;
    }

    /// <summary>A dimension for a symbol that fits the beam, taking those that the beam leaves open as pure numbers.</summary>
    public Dimension AnyOf(Symbol symbol) => Read(solved.GetValueOrDefault(symbol, 0)) ?? default;

    public static Dimension? Usual(Symbol symbol) => Symbol.Stem(symbol.Name) switch
    {
        "E" or "G" => new(1, -2),
        "I" => new(0, 4),
        "A" => new(0, 2),
        _ => null,
    };

    private static Dimension? Read(Formula linear) =>
        Array.ConvertAll(Bases, unit => Derivative.Of(linear, unit).Factor) is var powers
            && powers.All(power => power.IsInteger && power.BitLength < 20)
            ? new Dimension((int)powers[0].Numerator, (int)powers[1].Numerator, (int)powers[2].Numerator, (int)powers[3].Numerator)
            : null;

    private static Formula Linear(Dimension d) =>
        (d.Force * Formula.Of(Bases[0])) + (d.Length * Formula.Of(Bases[1])) + (d.Temperature * Formula.Of(Bases[2]))
            + (d.Time * Formula.Of(Bases[3]));

    private static Formula Linear(Formula formula, List<Formula> conditions) =>
        Linear(formula.Numerator, conditions) - Linear(formula.Denominator, conditions);

    private static Formula Linear(Polynomial p, List<Formula> conditions)
    {
        var ofVariables = Array.ConvertAll(p.Variables, variable => Linear(variable, conditions));
        var ofTerms = Enumerable.Range(0, p.Count).Select(term => Formula.Sum(ofVariables.Select((d, i) => p.Exponent(term, i) * d)))
            .Distinct().ToList();
        conditions.AddRange(ofTerms.Skip(1).Select(other => other - ofTerms[0]));
        return ofTerms[0];
    }

    private static Formula Linear(Variable variable, List<Formula> conditions)
    {
        switch (variable)
        {
            case Symbol symbol:
                return symbol.Equals(Symbol.X) ? Linear(Dimension.OfLength) : Formula.Of(symbol);
            case RadicalAtom root:
                return Linear(root.Radicand, conditions) / root.Index;
            case IntegralAtom integral:
                return Linear(integral.Integrand, conditions) + Linear(Dimension.OfLength);
            case FunctionAtom or PowerAtom:
                conditions.AddRange([.. ((Atom)variable).Parts.Select(part => Linear(part, conditions)).ToList()]);
                return 0;
            default:
                return 0;
        }
    }
}
