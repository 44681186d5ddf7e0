namespace Deflection.Core.Solving;

/// <summary>Orders positions where the work cannot go on without their order.</summary>
internal static class KnownOrder
{
    /// <exception cref="UndecidedOrderException">The order does not follow from the assumptions.</exception>
    public static int Order(this Assumptions known, Formula a, Formula b) =>
        known.Compare(a, b) ?? throw new UndecidedOrderException(a, b, known.Wording);
}
