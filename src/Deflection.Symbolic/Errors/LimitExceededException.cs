namespace Deflection;

/// <summary>The input, or a formula on the way to the result, is larger than a stated limit.</summary>
public sealed class LimitExceededException : DeflectionException
{
    internal LimitExceededException(string subject, long limit)
        : base(FormattableString.Invariant($"The {subject} is over the limit of {limit:N0}."))
    {
        Limit = limit;
    }

    /// <summary>The largest value that is allowed.</summary>
    public long Limit { get; }
}
