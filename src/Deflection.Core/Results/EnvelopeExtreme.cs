namespace Deflection;

/// <summary>An extreme of an envelope, its place, and what governs it.</summary>
public sealed class EnvelopeExtreme
{
    private EnvelopeExtreme(SolvedBeam beam, EnvelopeQuery query)
    {
        Value = new(beam, Query.Of(query));
        var solved = Value.IsAtValues ? beam.Substitute(beam.Model.Values) : beam;
        var governing = ExactEnvelope.Of(solved).Find(Value.IsAtValues ? query.Map(new Substitution(beam.Model.Values).Apply) : query);
        At = solved.Model.Valued(governing.At);
        Side = governing.Side;
        Arrangement = new(solved.Ordered, governing.Situation);
    }

    /// <summary>The value.</summary>
    public Answer Value { get; }

    /// <summary>Its place; the leftmost of a tie.</summary>
    public Expr At { get; }

    /// <summary>The side of that place, where the result jumps there.</summary>
    public Side Side { get; }

    /// <summary>How the loads are then arranged.</summary>
    public Arrangement Arrangement { get; }

    /// <summary>The value, its place and the arrangement.</summary>
    public override string ToString() => $"{Value} at x = {At}{(Arrangement.ToString() is { Length: > 0 } words ? $" ({words})" : "")}";

    internal static EnvelopeExtreme Of(SolvedBeam beam, EnvelopeQuery query, CancellationToken cancellationToken) =>
        Cancellation.Run(() => new EnvelopeExtreme(beam, query), cancellationToken);
}
