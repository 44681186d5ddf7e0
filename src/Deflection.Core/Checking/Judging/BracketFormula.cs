namespace Deflection.Core.Checking;

/// <summary>A claimed formula in which each Macaulay bracket is multiplied by a switch: 1 from its origin onward, and 0 before.</summary>
/// <param name="Formula">The formula, with a hidden symbol for each switch.</param>
/// <param name="Origins">The place at which each switch turns on.</param>
internal sealed record BracketFormula(Formula Formula, IReadOnlyDictionary<Symbol, Formula> Origins)
{
    /// <summary>The formula where the switches whose origins pass a test are on.</summary>
    public Formula Where(Func<Formula, bool> isOn) =>
        new Substitution(Origins.ToDictionary(origin => origin.Key, origin => (Formula)(isOn(origin.Value) ? 1 : 0))).Apply(Formula);

    public BracketFormula Map(Func<Formula, Formula> map) => new(map(Formula), Origins.ToDictionary(o => o.Key, o => map(o.Value)));

    /// <summary>What is added at each origin, with the rest at zero; null where the formula is no plain sum of brackets.</summary>
    public Dictionary<Formula, Formula>? Terms()
    {
        bool IsSwitch(Variable variable) => variable is Symbol symbol && Origins.ContainsKey(symbol);

        var elsewhere =
            Formula.Numerator.Variables.OfType<Atom>().SelectMany(atom => atom.Symbols).Concat(Formula.Of(Formula.Denominator).Symbols);
        var groups = Formula.Numerator.Collect(IsSwitch);
        if (elsewhere.Any(IsSwitch) || groups.Exists(group => group.Monomial.Variables.Length > 1))
        {
            return null;
        }

        return groups.GroupBy(group => group.Monomial.Variables is [Symbol only] ? Origins[only] : Formula.Zero)
            .ToDictionary(same => same.Key, same => Formula.Sum(same.Select(group => Formula.WithNumerator(group.Coefficient))));
    }
}
