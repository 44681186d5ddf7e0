namespace Deflection;

/// <summary>The envelope of one result along a beam, in doubles.</summary>
[System.Text.Json.Serialization.JsonConverter(typeof(RefusingJsonConverter<NumericEnvelopeCurve>))]
public sealed class NumericEnvelopeCurve
{
    private readonly EnvelopeSolver solver;
    private readonly FieldEnvelope envelope;

    internal NumericEnvelopeCurve(EnvelopeSolver solver, Field result)
    {
        this.solver = solver;
        envelope = solver[result];
    }

    /// <summary>The range at a place; at a jump, on the given side.</summary>
    /// <exception cref="InvalidValueException">The place is not on the beam.</exception>
    public EnvelopeRange At(double x, Side side = Side.Right) =>
        envelope.At(OnBeam(x), side, null) is var (lowest, highest) ? new(x, lowest.Value, highest.Value) : default;

    /// <summary>
    /// The range at evenly spaced places from end to end, and on both sides of each support, joint, step and standing load.
    /// </summary>
    /// <param name="points">The number of evenly spaced places, at least 2.</param>
    public IReadOnlyList<EnvelopeRange> Sample(int points)
    {
        var places = Places(solver, points).ToArray();
        var ranges = envelope.At(places, null);
        var samples = new EnvelopeRange[places.Length];
        for (var i = 0; i < samples.Length; i++)
        {
            samples[i] = new(places[i].X, ranges[i].Lowest.Value, ranges[i].Highest.Value);
        }

        return samples;
    }

    /// <summary>The greatest value at one place, and what governs it.</summary>
    /// <inheritdoc cref="At" path="/exception"/>
    public EnvelopePoint HighestAt(double x, Side side = Side.Right) => new(solver, envelope.At(OnBeam(x), side, 1, null));

    /// <summary>The least value at one place, and what governs it.</summary>
    /// <inheritdoc cref="At" path="/exception"/>
    public EnvelopePoint LowestAt(double x, Side side = Side.Right) => new(solver, envelope.At(OnBeam(x), side, -1, null));

    /// <summary>The greatest value anywhere.</summary>
    public EnvelopePoint Highest() => Find(1, 0, solver.Length);

    /// <summary>The least value anywhere.</summary>
    public EnvelopePoint Lowest() => Find(-1, 0, solver.Length);

    /// <summary>The greatest value between two places.</summary>
    /// <exception cref="InvalidValueException">The interval is not on the beam, or does not run from left to right.</exception>
    public EnvelopePoint Highest(double from, double to) => Find(1, from, to);

    /// <summary>The least value between two places.</summary>
    /// <inheritdoc cref="Highest(double, double)" path="/exception"/>
    public EnvelopePoint Lowest(double from, double to) => Find(-1, from, to);

    /// <summary>The greatest and the least value on each span and overhang, from left to right.</summary>
    public IReadOnlyList<SpanExtremes<double, EnvelopePoint>> BySpan() => solver.Beam.Ordered.Spans.ConvertAll(span =>
    {
        var from = PreciseEvaluator.ToDouble(span.From);
        var to = PreciseEvaluator.ToDouble(span.To);
        return new SpanExtremes<double, EnvelopePoint>(from, to, Highest(from, to), Lowest(from, to));
    });

    /// <summary>The least and the greatest value.</summary>
    public override string ToString() => $"from {Lowest()} to {Highest()}";

    /// <inheritdoc cref="Highest()"/>
    public EnvelopePoint Highest(CancellationToken cancellationToken) =>
        Cancellation.Run(() => Highest(), cancellationToken);

    /// <inheritdoc cref="Lowest()"/>
    public EnvelopePoint Lowest(CancellationToken cancellationToken) =>
        Cancellation.Run(() => Lowest(), cancellationToken);

    /// <inheritdoc cref="Sample(int)"/>
    public IReadOnlyList<EnvelopeRange> Sample(int points, CancellationToken cancellationToken) =>
        Cancellation.Run(() => Sample(points), cancellationToken);

    /// <inheritdoc cref="BySpan()"/>
    public IReadOnlyList<SpanExtremes<double, EnvelopePoint>> BySpan(CancellationToken cancellationToken) =>
        Cancellation.Run(() => BySpan(), cancellationToken);

    internal static IEnumerable<(double X, Side Side)> Places(EnvelopeSolver solver, int points)
    {
        var inside = solver.Beam.Ordered.Boundaries.Select(PreciseEvaluator.ToDouble).Where(x => x > 0 && x < solver.Length);
        return new SampleGrid(solver.Length, [.. inside.Distinct().Order()], points).Places();
    }

    private double OnBeam(double x) => x >= -FifteenDigits.SamePlace * solver.Length && x <= solver.Length * (1 + FifteenDigits.SamePlace)
        ? Math.Clamp(x, 0, solver.Length)
        : throw new InvalidValueException(
            FormattableString.Invariant($"x = {x} is outside the beam, which runs from 0 to {solver.Length}."), "x");

    private EnvelopePoint Find(int sense, double from, double to) => OnBeam(from) < OnBeam(to)
        ? new(solver, envelope.Over(OnBeam(from), OnBeam(to), sense, null))
        : throw new InvalidValueException(
            FormattableString.Invariant($"The interval from {from} to {to} does not run from left to right."));
}
