namespace Deflection.Symbolic;

/// <summary>Names that the author has given to formulas, such as b for L - a, and their use wherever they make a result shorter.</summary>
internal sealed class GivenNames(IReadOnlyList<(Symbol Name, Formula Meaning)> definitions)
{
    public static readonly GivenNames None = new([]);

    private const int MostTerms = 120;

    // A coordinate that starts afresh, as on an overhang, is wanted there even where it is a little longer.
    private const int WorthOfCoordinate = 4;

    private static readonly Layout Measure = Layout.Default with { OneFraction = true };

    public IReadOnlyList<(Symbol Name, Formula Meaning)> Definitions => definitions;

    /// <summary>A formula with the meanings in the place of the names.</summary>
    public Formula Expand(Formula formula) =>
        definitions.Count == 0
            ? formula
            : new Substitution(definitions.ToDictionary(name => name.Name, name => name.Meaning)).Apply(formula);

    /// <summary>The names that a formula is written with.</summary>
    public GivenNames UsedBy(Formula formula, Layout style) =>
        new([.. definitions.Where(name => Shorten(formula, style).DependsOn(name.Name))]);

    public Formula Shorten(Formula formula, Layout? style)
    {
        if (definitions.Count == 0 || formula.IsConstant || formula.Size > MostTerms)
        {
            return formula;
        }

        formula = definitions.Aggregate(formula, (best, name) =>
            WithoutRoot(best, name) is { } named && Measure.Of(named).Cost < Measure.Of(best).Cost ? named : best);

        // A formula has one coordinate, which is positive where it holds, whereas each of its factors may choose its own lengths.
        bool Serves(Formula meaning) => meaning.DependsOn(Symbol.X) && style?.SignOf?.Invoke(meaning.Numerator) * meaning.Factor.Sign > 0;
        var inCoordinates =
            from name in definitions
            where Serves(name.Meaning)
            from form in Rewritten(formula, name, [Symbol.X])
            let runsOn = Derivative.Of(name.Meaning, Symbol.X).Factor.Sign > 0
            select (Form: ByFactors(form), Worth: runsOn ? WorthOfCoordinate : 0);
        return inCoordinates.Prepend((Form: ByFactors(formula), Worth: 0)).MinBy(choice =>
            Layout.Default.Of(choice.Form).Cost - choice.Worth).Form;
    }

    /// <summary>A formula with a name, such as n for 1 + sqrt(1 + 2h/d), in the place of the root that the name holds.</summary>
    private static Formula? WithoutRoot(Formula formula, (Symbol Name, Formula Meaning) name)
    {
        var relation = (Formula.Of(name.Name) - name.Meaning).Numerator;
        return name.Meaning.Variables.OfType<RadicalAtom>().Where(root => !root.IsConstant).ToList() is [var only]
            && relation.Coefficients(only) is [var free, var weight] && formula.Variables.Contains(only)
            ? new Substitution(new Dictionary<Symbol,
                Formula>())
            { OfAtom = atom => atom.Equals(only) ? -Formula.Of(free) / Formula.Of(weight) : null }.Apply(formula)
            : null;
    }

    private static IEnumerable<Formula> Rewritten(Formula formula, (Symbol Name, Formula Meaning) name, IEnumerable<Symbol> replaced)
    {
        var relation = (Formula.Of(name.Name) - name.Meaning).Numerator;
        return from symbol in replaced
               where !name.Meaning.HasAtoms && relation.Degree(symbol) == 1 && formula.DependsOn(symbol)
                   && !formula.Contains<IntegralAtom>()
               let parts = relation.Coefficients(symbol)
               select Substitution.Replace(formula, symbol, -Formula.Of(parts[0]) / Formula.Of(parts[1]));
    }

    private Formula ByFactors(Formula formula)
    {
        var byLoad = formula.Numerator.Collect(variable => variable is Symbol { IsLoadLike: true });
        var top = Formula.Sum(byLoad.Select(group => Formula.Of(group.Monomial) * ByFactors(group.Coefficient)));
        return formula.Factor * top / ByFactors(formula.Denominator);
    }

    private Formula ByFactors(Polynomial p)
    {
        var left = Formula.Of(p);
        var named = Formula.One;
        foreach (var (factor, count) in DisplayFactors.Of(p).Where(factor => factor.Factor.Count > 1))
        {
            left /= Formula.Of(factor).Pow(count);
            named *= Shortest(factor).Pow(count);
        }

        return left * named;
    }

    private Formula Shortest(Polynomial factor)
    {
        Formula Best(Formula start) => definitions.Where(name => !name.Meaning.DependsOn(Symbol.X)).Aggregate(
            start, (best, name) =>
                Rewritten(best, name, name.Meaning.Symbols).Prepend(best).MinBy(form => Measure.Of(form * form.Factor.Sign).Cost)!);

        // Printing multiplies out L² - a², whose parts may each have a name.
        var whole = Best(Formula.Of(factor));
        var parts =
            Factorizer.Factor(factor).Aggregate(Formula.One, (product, part) => product * Best(Formula.Of(part.Factor)).Pow(part.Count));
        return Measure.Of(parts).Cost < Measure.Of(whole).Cost && Expand(parts).Equals(Expand(whole)) ? parts : whole;
    }
}
