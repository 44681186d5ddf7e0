namespace Deflection.Core.Analyses;

/// <summary>
/// Finds the extreme of a curve that only rises or only falls, without comparing values: a moment of one sign makes the slope
/// monotonic, a monotonic slope that starts at zero keeps one sign, and so on.
/// </summary>
internal sealed class MonotonicExtreme(Assumptions known)
{
    private const int MostDerivatives = 3;

    /// <summary>Null where that does not tell.</summary>
    /// <param name="shape">The curve.</param>
    /// <param name="sense">1 for the greatest, -1 for the least, and 0 for the largest in size.</param>
    /// <param name="known">The assumptions.</param>
    public static ExtremeValue? Extreme(CurveShape shape, int sense, Assumptions known)
    {
        var pieces = shape.Pieces.Select(piece => new Piece(piece.From, piece.To, piece.Function.ToFormula())).ToList();
        var startsAtZero = pieces[0].Start.IsZero;
        if (sense == 0 && startsAtZero == pieces[^1].End.IsZero)
        {
            return null;
        }

        // The sign of a common factor has no bearing on sizes.
        var common = sense == 0 ? pieces.SelectMany(piece => piece.Value.Symbols).Except(shape.Symbols) : [];
        var ofDivisor = sense == 0 ? 1 : known.Sign(shape.Divisor);
        var trend = new MonotonicExtreme(known.WithPositive(common)).Trend(pieces, MostDerivatives) * ofDivisor;
        if (trend is null or 0)
        {
            return null;
        }

        var sloping = pieces.FindAll(piece => piece.Value.DependsOn(Symbol.X));
        var isAtEnd = sense == 0 ? startsAtZero : sense == trend;
        var (at, until) = isAtEnd ? (sloping[^1].To, pieces[^1].To) : (pieces[0].From, sloping[0].From);
        return new(at, isAtEnd ? pieces[^1].End : pieces[0].Start, at.Equals(until) ? null : until);
    }

    /// <summary>1 where it never falls, -1 where it never rises, and 0 where it is level.</summary>
    private int? Trend(List<Piece> pieces, int derivatives)
    {
        var isContinuous = pieces.Zip(pieces.Skip(1)).All(pair => Equality.IsZero(pair.First.End - pair.Second.Start, known));
        return isContinuous
            ? Sign(pieces.ConvertAll(piece => piece with { Value = Derivative.Of(piece.Value, Symbol.X) }), derivatives - 1)
            : null;
    }

    private int? Sign(List<Piece> pieces, int derivatives)
    {
        var signs = pieces.Where(piece =>
            !piece.Value.IsZero).Select(piece => known.Between(piece.From, piece.To).Sign(piece.Value)).Distinct().ToList();
        if (signs is [] or [not null])
        {
            return signs is [var only] ? only : 0;
        }

        var startsAtZero = pieces[0].Start.IsZero;
        return derivatives > 0 && (startsAtZero || pieces[^1].End.IsZero) ? Trend(pieces, derivatives) * (startsAtZero ? 1 : -1) : null;
    }

    private sealed record Piece(Formula From, Formula To, Formula Value)
    {
        public Formula Start => Substitution.At(Value, From);

        public Formula End => Substitution.At(Value, To);
    }
}
