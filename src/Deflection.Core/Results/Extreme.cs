namespace Deflection;

/// <summary>
/// An extreme value of a curve, and its place. Where square roots do not serve, both hold an isolated root.
/// </summary>
public sealed class Extreme
{
    internal Extreme(Answer at, Answer value)
    {
        At = at;
        Value = value;
    }

    /// <summary>The place; the leftmost of a tie.</summary>
    public Answer At { get; }

    /// <summary>The value there.</summary>
    public Answer Value { get; }

    /// <summary>The value and its place.</summary>
    public override string ToString() => $"{Value} at x = {At}";
}
