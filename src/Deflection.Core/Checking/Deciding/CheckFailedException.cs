namespace Deflection;

/// <summary>An asserted claim does not hold. The message is the diagnosis.</summary>
public sealed class CheckFailedException : DeflectionException
{
    internal CheckFailedException(Verdict verdict, string? message = null)
        : base(message ?? verdict.Message)
    {
        Verdict = verdict;
    }

    /// <summary>The verdict on the claim; of several, on the first that does not hold.</summary>
    public Verdict Verdict { get; }
}
