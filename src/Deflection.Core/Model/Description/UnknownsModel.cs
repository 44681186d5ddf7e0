using System.Collections.Immutable;

namespace Deflection.Core.Model;

/// <summary>The value that was found for a symbol. Its kind is known where the beam has units.</summary>
internal sealed record FoundValue(Symbol Symbol, Formula Value, Dimension Dimension)
{
    private const int Digits = 15;

    /// <summary>What the beam has in the symbol's place: the value, or a decimal for a number that has no formula.</summary>
    public Formula InBeam => Value.IsConstant && Value.Contains<IsolatedRootAtom>() ? Rational.Parse(new Expr(Value).ToString(Digits))
        : Value;
}

/// <summary>The symbols that a beam is to be solved for, and the texts of the equations that fix them.</summary>
internal sealed record UnknownsModel(ImmutableList<Symbol> Sought, ImmutableList<string> Given)
{
    public static readonly UnknownsModel None = new([], []);

    /// <summary>In a beam that has the answers in their symbols' place, those answers.</summary>
    public ImmutableList<FoundValue> Found { get; init; } = [];

    /// <summary>Whether the answers are those for the beam's values alone.</summary>
    public bool AreAtValues { get; init; }

    public bool AreOpen => !Sought.IsEmpty || !Given.IsEmpty;

    public FoundValue? ValueOf(string name) => Found.Find(found => found.Symbol.Name == name);

    /// <summary>A formula with the answers in it.</summary>
    public Formula Resolve(Formula formula) =>
        Found.IsEmpty ? formula : new Substitution(Found.ToDictionary(found => found.Symbol, found => found.InBeam)).Apply(formula);

    public UnknownsModel Map(Func<Formula, Dimension, Formula> map) =>
        Found.IsEmpty ? this : this with { Found = Found.ConvertAll(found => found with { Value = map(found.Value, found.Dimension) }) };
}
