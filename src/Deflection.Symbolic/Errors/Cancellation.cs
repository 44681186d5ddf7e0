namespace Deflection;

/// <summary>Makes any use of the library cancellable, such as a property, an operator or a printer, which can take no token.</summary>
public static class Cancellation
{
    /// <summary>Runs work on this thread. What the library does within it stops soon after the token is cancelled.</summary>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static T Run<T>(Func<T> work, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(work);
        using var scope = cancellationToken.CanBeCanceled ? StepBudget.Cancellable(cancellationToken) : null;
        return work();
    }
}
