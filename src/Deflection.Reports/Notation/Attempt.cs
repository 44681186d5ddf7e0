namespace Deflection.Reports;

/// <summary>For the parts of a report that may have no answer, which is then said rather than thrown.</summary>
internal static class Attempt
{
    public static T? Of<T>(Func<T> find, out string reason)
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
