namespace Deflection;

/// <summary>A beam checked against a deflection limit.</summary>
public sealed class LimitCheck
{
    internal LimitCheck(IReadOnlyList<SpanCheck> spans) => Spans = spans;

    /// <summary>The spans and overhangs, from left to right.</summary>
    public IReadOnlyList<SpanCheck> Spans { get; }

    /// <summary>The largest utilization of any of them.</summary>
    public double Utilization => Spans.Max(span => span.Utilization);

    /// <summary>Whether they all meet the limit.</summary>
    public bool Passes => Spans.All(span => span.Passes);

    /// <summary>One line for each span.</summary>
    public override string ToString() => string.Join('\n', Spans);
}
