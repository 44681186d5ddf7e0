namespace Deflection;

/// <summary>The order of two positions is needed, and does not follow from the assumptions.</summary>
public sealed class UndecidedOrderException : UndecidedException
{
    internal UndecidedOrderException(Formula first, Formula second, IWording wording, string? cause = null, string remedy = "give values")
        : this(
            first,
            second,
            cause ?? $"The order of the positions {wording.Place(first)} and {wording.Place(second)} is not known.",
            [wording.Inequality(first, '<', second), wording.Inequality(first, '>', second)],
            remedy)
    {
    }

    internal UndecidedOrderException(UndecidedOrderException original)
        : base(original.Message, original.Suggestions)
    {
        First = original.First;
        Second = original.Second;
    }

    private UndecidedOrderException(Formula first, Formula second, string cause, string[] orders, string remedy)
        : base($"{cause} Assume \"{orders[0]}\" or \"{orders[1]}\", or {remedy}.", orders)
    {
        First = new(first);
        Second = new(second);
    }

    /// <summary>One of the positions.</summary>
    public Expr First { get; }

    /// <summary>The other position.</summary>
    public Expr Second { get; }

    internal Formula Difference => Second.Formula - First.Formula;
}
