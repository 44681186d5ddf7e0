namespace Deflection;

/// <summary>The order of two positions is needed, and does not follow from the assumptions.</summary>
public sealed class UndecidedOrderException : UndecidedException
{
    internal UndecidedOrderException(Formula first, Formula second)
        : this(new Expr(first), new Expr(second))
    {
    }

    private UndecidedOrderException(Expr first, Expr second)
        : base(
            $"The order of the positions {first} and {second} is not known. Assume \"{first} < {second}\" or \"{first} > {second}\", "
            + $"or give values.",
            [$"{first} < {second}", $"{first} > {second}"])
    {
        First = first;
        Second = second;
    }

    /// <summary>One of the positions.</summary>
    public Expr First { get; }

    /// <summary>The other position.</summary>
    public Expr Second { get; }
}
