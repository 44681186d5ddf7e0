namespace Deflection.Reports;

/// <summary>Forces in equilibrium: those of a beam's statics, with a choice of its loads and redundants.</summary>
/// <param name="Statics">The beam with symbols for its reactions.</param>
/// <param name="Choose">Turns one of its forces into this system's.</param>
internal sealed record ForceSystem(Equilibrium Statics, Func<Formula, Formula> Choose)
{
    /// <summary>Whether the settlements and the heat belong to it.</summary>
    public bool HasImposed { get; init; }

    /// <summary>The loads on the released beam.</summary>
    public static ForceSystem Released(Equilibrium statics) => new(statics, force => WithRedundant(statics, force, null));

    /// <summary>A unit of one redundant on the released beam, without the loads.</summary>
    public static ForceSystem OfRedundant(Equilibrium statics, Symbol redundant) =>
        new(statics, force => WithRedundant(statics, force, redundant) - WithRedundant(statics, force, null));

    public Formula On(Stretch stretch, Field field, Assumptions known) => Choose(Statics.After(stretch.From, field, known));

    public Formula Reaction(int index) => Choose(Formula.Of(Statics.Symbols[index]));

    private static Formula WithRedundant(Equilibrium statics, Formula force, Symbol? unit) =>
        new Substitution(statics.Redundants.ToDictionary(symbol => symbol, symbol => symbol.Equals(unit) ? Formula.One : Formula.Zero))
            .Apply(statics.Eliminate(force));
}
