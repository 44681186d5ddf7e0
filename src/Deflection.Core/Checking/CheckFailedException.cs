namespace Deflection;

/// <summary>An asserted claim does not hold. The message is the diagnosis.</summary>
public sealed class CheckFailedException : DeflectionException
{
    internal CheckFailedException(Verdict verdict)
        : base(verdict.Message)
    {
        Verdict = verdict;
    }

    /// <summary>The verdict on the claim.</summary>
    public Verdict Verdict { get; }
}
