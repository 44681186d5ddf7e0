namespace Deflection.Symbolic;

/// <summary>For work that may have no answer, where that is then said or passed over rather than thrown.</summary>
internal static class Attempt
{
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
