namespace Deflection.Symbolic;

/// <summary>
/// Hides roots and exponentials behind free symbols. With sqrt(2)² = 2 applied along the way, a factor that
/// an elimination puts in can no longer be seen to cancel, and the formulas swell; among free symbols it always does.
/// </summary>
internal sealed class AtomMask
{
    private const int FirstNumber = 1_000;

    private Dictionary<Variable, Symbol>? symbols;

    public Formula Hide(Formula formula) => formula.HasAtoms && formula.Variables.Any(AtomRelations.HasRelation)
        ? formula.Factor * Hide(formula.Numerator) / Hide(formula.Denominator)
        : formula;

    public Formula Reveal(Formula formula) =>
        symbols is null
            ? formula
            : new Substitution(symbols.ToDictionary(entry => entry.Value, entry => Formula.Of(entry.Key))).Apply(formula);

    private Formula Hide(Polynomial p) => Formula.Sum(p.Collect(AtomRelations.HasRelation).Select(group =>
        group.Monomial.Powers()
            .Aggregate(
                Formula.Of(group.Coefficient), (product, power) => product * Formula.Of(SymbolFor(power.Variable)).Pow(power.Exponent))));

    private Symbol SymbolFor(Variable atom) =>
        (symbols ??= []).TryGetValue(atom, out var symbol) ? symbol : symbols[atom] = Symbol.Hidden(FirstNumber + symbols.Count);
}
