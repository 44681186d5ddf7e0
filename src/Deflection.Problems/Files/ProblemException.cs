namespace Deflection.Problems;

/// <summary>A problem cannot be loaded, saved or checked as it is written.</summary>
public sealed class ProblemException : DeflectionException
{
    internal ProblemException(string place, string reason, Exception? inner = null)
        : base($"{place}: {reason}", inner)
    {
        Place = place;
        Reason = reason;
    }

    /// <summary>What is at fault: a key such as <c>loads[0].at</c>, a line and column, the path of a file, or an override.</summary>
    public string Place { get; }

    /// <summary>The message without the place.</summary>
    public string Reason { get; }

    /// <summary>The line, counted from 1, of a fault in the JSON itself or in its encoding.</summary>
    public int? Line { get; internal init; }

    /// <summary>The character in that line, counted from 1, where it is known.</summary>
    public int? Column { get; internal init; }

    /// <summary>Runs some work, and names a place in any error that does not name one.</summary>
    internal static T At<T>(string place, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (InvalidBeamException error)
        {
            throw new ProblemException(error.Place, error.Message[(error.Place.Length + 2)..], error);
        }
        catch (DeflectionException error) when (error is not ProblemException)
        {
            throw new ProblemException(place, error.Message, error);
        }
    }
}
