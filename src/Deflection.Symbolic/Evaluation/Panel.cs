namespace Deflection.Symbolic;

/// <summary>A polynomial in doubles on <c>From .. To</c>, in powers of t = (x - Origin) × Scale, where t stays within -1 .. 1.</summary>
internal readonly record struct Panel(double From, double To, double Origin, double Scale, double[] Coefficients)
{
    /// <summary>A bound on its size, which its rounding errors are relative to.</summary>
    public double Extent => SumOfSizes(Coefficients);

    public double At(double x) => Horner(Coefficients, (x - Origin) * Scale);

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
        Crossings(Derivative(Coefficients, stackalloc double[Coefficients.Length - 1]), places);

    private static double SumOfSizes(ReadOnlySpan<double> coefficients)
    {
        var sum = 0.0;
        foreach (var coefficient in coefficients)
        {
            sum += Math.Abs(coefficient);
        }

        return sum;
    }

    private static double Horner(ReadOnlySpan<double> coefficients, double t)
    {
        var sum = 0.0;
        for (var k = coefficients.Length - 1; k >= 0; k--)
        {
            sum = (sum * t) + coefficients[k];
        }

        return sum;
    }

    private static Span<double> Derivative(ReadOnlySpan<double> coefficients, Span<double> derivative)
    {
        for (var k = 1; k < coefficients.Length; k++)
        {
            derivative[k - 1] = k * coefficients[k];
        }

        return derivative;
    }

    // Between two turning points a polynomial is monotonic, so a change of sign there brackets one root.
    private static int Roots(ReadOnlySpan<double> coefficients, double low, double high, Span<double> roots)
    {
        if (coefficients.Length < 2 || Math.Abs(coefficients[0]) > 1.001 * SumOfSizes(coefficients[1..]))
        {
            return 0;
        }

        var derivative = Derivative(coefficients, stackalloc double[coefficients.Length - 1]);
        Span<double> ends = stackalloc double[coefficients.Length];
        var turns = Roots(derivative, low, high, ends);
        ends[turns] = high;
        var count = 0;
        var sign = Math.Sign(Horner(coefficients, low));
        foreach (var end in ends[..(turns + 1)])
        {
            var next = Math.Sign(Horner(coefficients, end));
            if (sign * next < 0)
            {
                roots[count++] = Refine(coefficients, derivative, low, end, sign);
            }

            low = next == 0 ? low : end;
            sign = next == 0 ? sign : next;
        }

        return count;
    }

    /// <summary>Newton's method, with a bisection wherever it leaves the bracket.</summary>
    private static double Refine(ReadOnlySpan<double> coefficients, ReadOnlySpan<double> derivative, double low, double high, int signAtLow)
    {
        var t = (low + high) / 2;
        for (var step = 0; step < 100; step++)
        {
            var value = Horner(coefficients, t);
            var next = value == 0 ? t : t - (value / Horner(derivative, t));
            if (Math.Abs(next - t) <= 1e-14 * Math.Abs(t) || high - low <= 1e-17)
            {
                return next >= low && next <= high ? next : t;
            }

            low = Math.Sign(value) == signAtLow ? t : low;
            high = Math.Sign(value) == signAtLow ? high : t;
            var previous = t;
            t = next > low && next < high ? next : (low + high) / 2;
            if (t == previous)
            {
                break;
            }
        }

        return t;
    }

    private int Crossings(ReadOnlySpan<double> coefficients, Span<double> places)
    {
        var count = Roots(coefficients, Math.Max(-1, (From - Origin) * Scale), Math.Min(1, (To - Origin) * Scale), places);
        foreach (ref var place in places[..count])
        {
            place = Math.Clamp(Origin + (place / Scale), From, To);
        }

        return count;
    }
}
