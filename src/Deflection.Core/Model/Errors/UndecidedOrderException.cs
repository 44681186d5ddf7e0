namespace Deflection;

/// <summary>The order of two positions is needed, and does not follow from the assumptions.</summary>
public sealed class UndecidedOrderException : UndecidedException
{
    internal UndecidedOrderException(Formula first, Formula second)
        : this(first, second, $"The order of the positions {new Expr(first)} and {new Expr(second)} is not known.", "give values")
    {
    }

    internal UndecidedOrderException(Formula first, Formula second, string cause, string remedy)
        : this(new Expr(first), new Expr(second), cause, remedy)
    {
    }

    private UndecidedOrderException(Expr first, Expr second, string cause, string remedy)
        : base(
            $"{cause} Assume \"{first} < {second}\" or \"{first} > {second}\", or {remedy}.",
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
