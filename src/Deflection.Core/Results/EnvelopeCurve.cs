namespace Deflection;

/// <summary>The envelope of one result along a beam, as formulas.</summary>
[System.Text.Json.Serialization.JsonConverter(typeof(RefusingJsonConverter<EnvelopeCurve>))]
public sealed class EnvelopeCurve
{
    private readonly SolvedBeam beam;
    private readonly Field result;

    internal EnvelopeCurve(SolvedBeam beam, Field result)
    {
        this.beam = beam;
        this.result = result;
    }

    /// <summary>The greatest value anywhere.</summary>
    /// <exception cref="UndecidedException">The symbols leave it undecided, and values are missing.</exception>
    public EnvelopeExtreme Highest(CancellationToken cancellationToken = default) => Find(1, 0, beam.Model.Length, cancellationToken);

    /// <summary>The least value anywhere.</summary>
    /// <inheritdoc cref="Highest(CancellationToken)" path="/exception"/>
    public EnvelopeExtreme Lowest(CancellationToken cancellationToken = default) => Find(-1, 0, beam.Model.Length, cancellationToken);

    /// <summary>The greatest value between two places.</summary>
    /// <inheritdoc cref="Highest(CancellationToken)" path="/exception"/>
    public EnvelopeExtreme Highest(Expr from, Expr to, CancellationToken cancellationToken = default) =>
        Find(1, Expr.Of(from), Expr.Of(to), cancellationToken);

    /// <summary>The least value between two places.</summary>
    /// <inheritdoc cref="Highest(CancellationToken)" path="/exception"/>
    public EnvelopeExtreme Lowest(Expr from, Expr to, CancellationToken cancellationToken = default) =>
        Find(-1, Expr.Of(from), Expr.Of(to), cancellationToken);

    /// <summary>The greatest value at one place; at a support, on the given side of it.</summary>
    /// <inheritdoc cref="Highest(CancellationToken)" path="/exception"/>
    public EnvelopeExtreme HighestAt(Expr x, Side side = Side.Right, CancellationToken cancellationToken = default) =>
        Find(1, Expr.Of(x), x.Formula, cancellationToken, side);

    /// <summary>The least value at one place; at a support, on the given side of it.</summary>
    /// <inheritdoc cref="Highest(CancellationToken)" path="/exception"/>
    public EnvelopeExtreme LowestAt(Expr x, Side side = Side.Right, CancellationToken cancellationToken = default) =>
        Find(-1, Expr.Of(x), x.Formula, cancellationToken, side);

    /// <summary>The greatest and the least value on each span and overhang, from left to right.</summary>
    /// <inheritdoc cref="Highest(CancellationToken)" path="/exception"/>
    public IReadOnlyList<SpanExtremes<Expr, EnvelopeExtreme>> BySpan(CancellationToken cancellationToken = default) =>
        beam.Ordered.Spans.ConvertAll(span => new SpanExtremes<Expr, EnvelopeExtreme>(
            beam.Model.Valued(span.From),
            beam.Model.Valued(span.To),
            Find(1, span.From, span.To, cancellationToken),
            Find(-1, span.From, span.To, cancellationToken)));

    /// <summary>The least and the greatest value, or the reason why they are not known.</summary>
    public override string ToString() =>
        Attempt.IfAnswerable(() => $"from {Lowest()} to {Highest()}") is var range && range.Value is { } text ? text : range.Reason!;

    private EnvelopeExtreme Find(int sense, Formula from, Formula to, CancellationToken cancellationToken, Side side = Side.Right) =>
        EnvelopeExtreme.Of(beam, new(result, sense, beam.PlaceMeantBy(from), beam.PlaceMeantBy(to)) { Side = side }, cancellationToken);
}
