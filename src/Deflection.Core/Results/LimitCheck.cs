namespace Deflection;

/// <summary>A beam checked against a deflection limit.</summary>
public sealed class LimitCheck
{
    private readonly NumericSolution numbers;

    internal LimitCheck(IReadOnlyList<SpanCheck> spans, NumericSolution numbers)
    {
        Spans = spans;
        this.numbers = numbers;
    }

    /// <summary>The spans and overhangs, from left to right.</summary>
    public IReadOnlyList<SpanCheck> Spans { get; }

    /// <summary>The largest utilization of any of them.</summary>
    public double Utilization => Spans.Max(span => span.Utilization);

    /// <summary>Whether they all meet the limit.</summary>
    public bool Passes => Spans.All(span => span.Passes);

    /// <summary>The reasons to take care with this check; usually none.</summary>
    public IReadOnlyList<BeamWarning> Warnings => numbers.Warnings;

    /// <summary>One line for each span, and for each warning.</summary>
    public override string ToString() => string.Join('\n', Spans.Concat<object>(Warnings));
}
