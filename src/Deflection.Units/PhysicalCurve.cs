using UnitsNet;

namespace Deflection.Units;

/// <summary>A curve whose places are lengths and whose values are quantities.</summary>
/// <typeparam name="TQuantity">The kind of its values.</typeparam>
public sealed class PhysicalCurve<TQuantity>
    where TQuantity : IQuantity
{
    private readonly NumericCurve curve;
    private readonly Func<double, TQuantity> fromSi;

    internal PhysicalCurve(NumericCurve curve, Func<double, TQuantity> fromSi)
    {
        this.curve = curve;
        this.fromSi = fromSi;
    }

    /// <summary>The curve as doubles, in newtons and metres.</summary>
    public NumericCurve Numbers => curve;

    /// <inheritdoc cref="NumericCurve.At(double, Side)"/>
    public TQuantity At(Length x, Side side = Side.Right) => fromSi(curve.At(x.Meters, side));

    /// <inheritdoc cref="NumericCurve.Maximum()"/>
    public (Length X, TQuantity Value) Maximum() => Convert(curve.Maximum());

    /// <inheritdoc cref="NumericCurve.Maximum(double, double)"/>
    public (Length X, TQuantity Value) Maximum(Length from, Length to) => Convert(curve.Maximum(from.Meters, to.Meters));

    /// <inheritdoc cref="NumericCurve.Highest()"/>
    public (Length X, TQuantity Value) Highest() => Convert(curve.Highest());

    /// <inheritdoc cref="NumericCurve.Lowest()"/>
    public (Length X, TQuantity Value) Lowest() => Convert(curve.Lowest());

    /// <inheritdoc cref="NumericCurve.Highest(double, double)"/>
    public (Length X, TQuantity Value) Highest(Length from, Length to) => Convert(curve.Highest(from.Meters, to.Meters));

    /// <inheritdoc cref="NumericCurve.Lowest(double, double)"/>
    public (Length X, TQuantity Value) Lowest(Length from, Length to) => Convert(curve.Lowest(from.Meters, to.Meters));

    /// <inheritdoc cref="NumericCurve.BySpan"/>
    public IReadOnlyList<SpanExtremes<Length, (Length X, TQuantity Value)>> BySpan() =>
    [
        .. curve.BySpan().Select(span => new SpanExtremes<Length, (Length X, TQuantity Value)>(
            Length.FromMeters(span.From), Length.FromMeters(span.To), Convert(span.Highest), Convert(span.Lowest))),
    ];

    /// <inheritdoc cref="NumericCurve.Sample"/>
    public IReadOnlyList<(Length X, TQuantity Value)> Sample(int points) => [.. curve.Sample(points).Select(Convert)];

    /// <summary>The least and the greatest value, with their places.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"from {Lowest().Value} at x = {Lowest().X} to {Highest().Value} at x = {Highest().X}");

    private (Length X, TQuantity Value) Convert(CurvePoint point) => (Length.FromMeters(point.X), fromSi(point.Value));
}
