namespace Deflection;

/// <summary>The greatest and the least value of a curve on one span or overhang.</summary>
/// <typeparam name="TPlace">How a place is given.</typeparam>
/// <typeparam name="TExtreme">How a value with its place is given.</typeparam>
/// <param name="From">The left end.</param>
/// <param name="To">The right end.</param>
/// <param name="Highest">The greatest value.</param>
/// <param name="Lowest">The least value.</param>
public sealed record SpanExtremes<TPlace, TExtreme>(TPlace From, TPlace To, TExtreme Highest, TExtreme Lowest);
