namespace Deflection.Symbolic;

/// <summary>An indeterminate of a polynomial. Its key fixes its identity and its order, whatever was computed before.</summary>
internal abstract class Variable(string key, bool isAtom) : IEquatable<Variable>, IComparable<Variable>
{
    private readonly int hash = key.GetHashCode(StringComparison.Ordinal);

    public string Key { get; } = key;

    /// <summary>Whether it stands for a function value rather than a free symbol. Atoms sort after all symbols.</summary>
    public bool IsAtom { get; } = isAtom;

    public Polynomial AsPolynomial => field ??= Polynomial.Of(this);

    public int CompareTo(Variable? other) => ReferenceEquals(this, other) ? 0 : string.CompareOrdinal(Key, other?.Key);

    public bool Equals(Variable? other) => ReferenceEquals(this, other) || (hash == other?.hash && Key == other.Key);

    public sealed override bool Equals(object? obj) => Equals(obj as Variable);

    public sealed override int GetHashCode() => hash;
}
