namespace Deflection.Symbolic;

/// <summary>Something that must be positive for a compiled formula to hold, as the difference of its positive and negative terms.</summary>
/// <param name="Larger">The positive terms.</param>
/// <param name="Smaller">The others, with their signs changed; null where there are none.</param>
/// <param name="MayBeZero">Whether the formula also holds where the two are exactly equal.</param>
internal sealed record Guard(Computation Larger, Computation? Smaller, bool MayBeZero)
{
    public Computation Positive => Smaller is null ? Larger : new Computation.Arithmetic('-', Larger, Smaller);

    public static Guard Of(Polynomial fact, ComputationBuilder builder, bool mayBeZero)
    {
        var larger = fact.Filter(term => fact.Coefficient(term).Sign > 0);
        var smaller = Formula.Of(larger) - Formula.Of(fact);
        return new(builder.Build(Formula.Of(larger)), smaller.IsZero ? null : builder.Build(smaller), mayBeZero);
    }

    /// <summary>False also where the two are within rounding of each other, and so may be meant as equal.</summary>
    public bool Holds(ReadOnlySpan<Ball> arguments)
    {
        var larger = Larger.Evaluate(arguments);
        var margin = Smaller is null ? larger : larger - Smaller.Evaluate(arguments);
        return margin.Widened(2 * FifteenDigits.SamePlace * larger.Size).IsPositive || (MayBeZero && margin.IsZero);
    }
}
