namespace Deflection;

/// <summary>The base of every error that bad input can cause. Its message is fit to show to a user.</summary>
public class DeflectionException : Exception
{
    internal DeflectionException(string message, Exception? cause = null)
        : base(message, cause)
    {
    }
}
