namespace Deflection.Symbolic;

/// <summary>What came of work that may have no answer: its result, or the reason why there is none.</summary>
internal sealed record Attempt<T>(T? Value, DeflectionException? Failure)
    where T : class
{
    /// <summary>The message of the failure; empty where there was none.</summary>
    public string Reason => Failure?.Message ?? "";
}

/// <summary>
/// Runs work that may have no answer, and catches only the failure that the caller expects. An exceeded limit and a cancellation are
/// never expected: they stop all the work. <see cref="StepBudget.Within"/> is for optional work that may be too large.
/// </summary>
internal static class Attempt
{
    /// <summary>Runs arithmetic that may have no real, finite value.</summary>
    public static Attempt<T> IfDefined<T>(Func<T?> work)
        where T : class => Of(work, error => error is UndefinedValueException);

    /// <summary>Reads text that may be no formula.</summary>
    public static Attempt<T> IfReadable<T>(Func<T?> work)
        where T : class => Of(work, error => error is FormulaException);

    /// <summary>
    /// Puts a side question, which may be bad input in any way although the main one is not: a trial beam, or another reading.
    /// </summary>
    public static Attempt<T> IfAnswerable<T>(Func<T?> work)
        where T : class => Of(work, _ => true);

    public static Attempt<T> Of<T>(Func<T?> work, Func<DeflectionException, bool> isExpected)
        where T : class
    {
        try
        {
            return new(work(), null);
        }
        catch (DeflectionException error) when (error is not LimitExceededException && isExpected(error))
        {
            return new(null, error);
        }
    }
}
