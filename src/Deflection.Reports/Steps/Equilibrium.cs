namespace Deflection.Reports;

/// <summary>The statics of a beam with a symbol for each reaction: its equations, and its forces in the redundant reactions.</summary>
internal sealed class Equilibrium
{
    /// <param name="beam">The beam.</param>
    /// <param name="symbols">One for each of its reactions, from left to right.</param>
    public Equilibrium(OrderedBeam beam, IReadOnlyList<Symbol> symbols)
    {
        Symbols = symbols;
        Reactions = ReactionsOf(beam);
        Form = new(beam, unknown => Reactions.IndexOf(unknown) is >= 0 and var index ? Formula.Of(symbols[index]) : 0, forcesOnly: true);
        Equations = [.. Form.Conditions.Where(entry => entry.Condition is { IsStatic: true, Field: Field.Shear or Field.Moment })];
    }

    public IReadOnlyList<Symbol> Symbols { get; }

    public List<Unknown> Reactions { get; }

    public MacaulayForm Form { get; }

    public List<(Condition Condition, int Count)> Equations { get; }

    /// <summary>
    /// The reactions that statics gives, in terms of the others. Taking the leftmost first leaves those on the right as redundant.
    /// </summary>
    public Dictionary<Symbol, Formula> ByRedundants => field ??= Solve();

    public List<Symbol> Redundants => [.. Symbols.Where(symbol => !ByRedundants.ContainsKey(symbol))];

    public static List<Unknown> ReactionsOf(OrderedBeam beam) =>
        [.. beam.Unknowns.Where(unknown => unknown.Field is Field.Shear or Field.Moment)];

    /// <summary>What each reaction and each load that is met before a condition adds to a field there, the reactions first.</summary>
    public static IEnumerable<(object Source, Func<Field, Formula> Effect)> Effects(MacaulayForm form, Condition condition, int count) =>
        from part in form.Contributions.Take(count).GroupBy(part =>
            part.Source is LoadEvent change ? change.Load : part.Source, ReferenceEqualityComparer.Instance)
        orderby part.Key is not Unknown
        select (part.Key, (Func<Field, Formula>)(field =>
            new BracketSum([.. part.Select(own => own.Fields[field])]).At(condition.At, _ => true)));

    /// <summary>One term for each reaction and each load that is met before the condition.</summary>
    public static List<Formula> Terms(MacaulayForm form, Condition condition, int count) =>
        [.. Effects(form, condition, count).Select(part => part.Effect(condition.Field)).Where(term => !term.IsZero)];

    public Formula Eliminate(Formula formula) => new Substitution(ByRedundants).Apply(formula);

    /// <summary>The moment or shear that passes a joint.</summary>
    public Formula Passing(JointModel joint)
    {
        var (condition, count) = Form.Conditions.First(entry => ReferenceEquals(entry.Condition.Owner, joint));
        return Formula.Sum(Terms(Form, condition, count));
    }

    /// <summary>The shear or the moment on a stretch without a change of load, by its left end.</summary>
    public Formula After(Formula from, Field field, Assumptions known) =>
        Form.Of(field).At(Formula.X, origin => known.Compare(origin, from) <= 0);

    private Dictionary<Symbol, Formula> Solve()
    {
        var solved = new Dictionary<Symbol, Formula>();
        foreach (var (condition, count) in Equations)
        {
            var reduced = new Substitution(solved).Apply(Formula.Sum(Terms(Form, condition, count)));
            foreach (var (symbol, value) in LinearSystem.Solve([reduced], [Symbols.First(reduced.DependsOn)])!)
            {
                solved.Keys.ToList().ForEach(earlier => solved[earlier] = Substitution.Replace(solved[earlier], symbol, value));
                solved[symbol] = value;
            }
        }

        return solved;
    }
}
