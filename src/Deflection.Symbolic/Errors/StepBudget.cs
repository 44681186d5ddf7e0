namespace Deflection.Symbolic;

/// <summary>
/// Counts the steps of arithmetic on this thread, so that operators can be cancelled and bounded
/// without taking a token. Steps, unlike seconds, are the same on every machine.
/// </summary>
internal static class StepBudget
{
    public const long Unlimited = long.MaxValue;

    [ThreadStatic]
    private static Scope? current;

    public static Scope Cancellable(CancellationToken token)
    {
        token.ThrowIfCancellationRequested();
        return current = new Scope(current, Unlimited, token);
    }

    public static Scope Bounded(long steps) => current = new Scope(current, steps, default);

    public static void Spend(long steps)
    {
        for (var scope = current; scope is not null; scope = scope.Outer)
        {
            scope.Spend(steps);
        }
    }

    /// <summary>
    /// Runs optional work, and gives null where it is too large for <paramref name="steps"/>. An outer budget that runs out still throws.
    /// </summary>
    public static T? Within<T>(long steps, Func<T?> work)
        where T : class
    {
        using var scope = Bounded(steps);
        try
        {
            return work();
        }
        catch (LimitExceededException) when (steps != Unlimited && scope.Outer?.IsExhausted != true)
        {
            return null;
        }
    }

    internal sealed class Scope(Scope? outer, long allowed, CancellationToken token) : IDisposable
    {
        private long spent;

        public Scope? Outer => outer;

        public bool IsExhausted => spent > allowed || outer?.IsExhausted == true;

        public void Dispose() => current = outer;

        public void Spend(long steps)
        {
            token.ThrowIfCancellationRequested();
            spent += steps;
            Limits.Check(spent, allowed, "number of steps that this formula takes");
        }
    }
}
