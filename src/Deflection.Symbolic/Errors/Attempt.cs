namespace Deflection.Symbolic;

/// <summary>What came of work that may have no answer: its result, or the reason why there is none.</summary>
internal sealed record Attempt<T>(T? Value, DeflectionException? Failure)
    where T : class
{
    /// <summary>The message of the failure; empty where there was none.</summary>
    public string Reason => Failure?.Message ?? "";
}

/// <summary>For work that may have no answer, where that is then said or passed over rather than thrown.</summary>
internal static class Attempt
{
    public static Attempt<T> Of<T>(Func<T?> work, Func<DeflectionException, bool> isExpected)
        where T : class
    {
        try
        {
            return new(work(), null);
        }
        catch (DeflectionException error) when (isExpected(error))
        {
            return new(null, error);
        }
    }

    public static T? Of<T>(Func<T?> find, out string reason)
        where T : class
    {
        try
        {
            reason = "";
            return find();
        }
        catch (DeflectionException error)
        {
            reason = error.Message;
            return null;
        }
    }
}
