namespace Deflection.Core.Analyses;

/// <summary>One field over an interval, split into a common factor and the pieces that are left.</summary>
internal sealed class CurveShape
{
    // Past this, no proof about symbols fits in the budget.
    private const int MostSymbolicTerms = 1_500;

    public CurveShape(SolvedBeam solved, Field field, Formula from, Formula to, Assumptions known)
    {
        Pieces = [.. solved.Between(from, to, known).Select(piece => (piece.From, piece.To, solved.FieldOf(piece.Region, field)))];
        Divisor = solved.Divisor(field);
        var parts = Pieces.SelectMany(piece => piece.Function.Coefficients.Append(piece.Function.Remainder))
            .Where(part => !part.IsZero).ToList();
        IsNumeric = parts.Sum(part => part.Size) <= 16 * parts.Count && HasNumericShape(to);
        var shaping = parts.SelectMany(part => part.Symbols).Distinct()
            .Where(symbol => !symbol.Equals(Symbol.X) && !IsCommonFactor(symbol, parts));
        Symbols = IsNumeric ? [] : [.. Pieces.SelectMany(piece => piece.To.Symbols).Union(shaping).Order()];
        IsTooLarge = Symbols.Count > 0 && parts.Sum(part => part.Size) > MostSymbolicTerms;
    }

    /// <summary>The field times <see cref="Divisor"/>.</summary>
    public IReadOnlyList<(Formula From, Formula To, LocalFunction Function)> Pieces { get; }

    public Formula Divisor { get; }

    /// <summary>
    /// Whether the pieces are polynomials in x / <see cref="Span"/> with numbers for coefficients, times <see cref="Factor"/>.
    /// </summary>
    public bool IsNumeric { get; }

    public Formula Span { get; private set; } = Formula.One;

    public Formula Factor { get; private set; } = Formula.One;

    /// <summary>The symbols that the shape depends on.</summary>
    public IReadOnlyList<Symbol> Symbols { get; }

    public bool IsTooLarge { get; }

    /// <summary>The range of each piece of a numeric shape over its factor, in doubles and relative to each other.</summary>
    public (double Low, double High)[] Ranges()
    {
        var rounder = new RegionRounder();
        var functions = Pieces.Select(piece => piece.Function.About(piece.From))
            .Select(f => new LocalFunction(0, [.. f.Coefficients.Select((c, k) => c * Span.Pow(k) / Factor)])).ToList();
        var unit = new BigFloat(
            1, -functions.SelectMany(f => f.Coefficients).Select(c => rounder.Precise(c).Magnitude).DefaultIfEmpty().Max());
        return
        [
            .. Pieces.Select((piece, i) =>
                new PolynomialPiece(0, 1, 0, 1, rounder.Coefficients(functions[i], rounder.Precise((piece.To - piece.From) / Span), unit)))
                .Select(polynomial => polynomial.TurningPoints().Append(0).Append(1).Select(polynomial.At).ToList())
                .Select(values => (values.Min(), values.Max())),
        ];
    }

    private static bool IsCommonFactor(Symbol symbol, List<Formula> parts)
    {
        var power = Formula.Of(symbol).Pow(parts[0].Numerator.Degree(symbol) - parts[0].Denominator.Degree(symbol));
        return parts.TrueForAll(part => !(part / power).DependsOn(symbol));
    }

    private bool HasNumericShape(Formula to)
    {
        Span = DecimalLayout.Split(to).Shape;
        var terms = Pieces.SelectMany(piece => piece.Function.Coefficients.Select((c, k) => c * Span.Pow(k))).Where(term => !term.IsZero);
        Factor = terms.FirstOrDefault() is { } first ? DecimalLayout.Split(first).Shape : Formula.One;
        return Pieces.All(piece =>
            piece.Function.Remainder.IsZero && (piece.From / Span).IsConstant && (piece.Function.Origin / Span).IsConstant)
            && terms.All(term => (term / Factor).IsConstant);
    }
}
