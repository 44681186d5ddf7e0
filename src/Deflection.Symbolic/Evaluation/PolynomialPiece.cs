namespace Deflection.Symbolic;

/// <summary>A polynomial in doubles on <c>From .. To</c>, in powers of t = (x - Origin) × Scale, where t stays within -1 .. 1.</summary>
internal readonly record struct PolynomialPiece(double From, double To, double Origin, double Scale, double[] Coefficients)
{
    /// <summary>Its coefficients in a t that runs from -1 to 1 across it.</summary>
    public double[] CentredTerms =>
        Origin == From ? PowerBasis.On(Coefficients, 0, 1) : PowerBasis.On(Coefficients, (From - Origin) * Scale, (To - Origin) * Scale);

    /// <summary>A bound on its size, which its rounding errors are relative to.</summary>
    public double Extent => PowerBasis.Extent(Coefficients);

    public static PolynomialPiece Centred(double from, double to, double[] terms) => new(from, to, (from + to) / 2, 2 / (to - from), terms);

    public double At(double x) => PowerBasis.At(Coefficients, (x - Origin) * Scale);

    /// <summary>The places inside at which the polynomial changes sign.</summary>
    public IEnumerable<double> Crossings()
    {
        var places = new double[Coefficients.Length];
        return places.Take(Crossings(Coefficients, places));
    }

    /// <summary>The places inside at which its derivative does.</summary>
    public IEnumerable<double> TurningPoints()
    {
        var places = new double[Coefficients.Length];
        return places.Take(TurningPoints(places));
    }

    /// <summary>Fills in those places, given room for as many as there are coefficients, and returns their number.</summary>
    public int TurningPoints(Span<double> places) =>
        Crossings(PowerBasis.Derivative(Coefficients, stackalloc double[Coefficients.Length - 1]), places);

    private int Crossings(ReadOnlySpan<double> coefficients, Span<double> places)
    {
        var count = PowerBasis.Roots(coefficients, Math.Max(-1, (From - Origin) * Scale), Math.Min(1, (To - Origin) * Scale), places);
        foreach (ref var place in places[..count])
        {
            place = Math.Clamp(Origin + (place / Scale), From, To);
        }

        return count;
    }
}
