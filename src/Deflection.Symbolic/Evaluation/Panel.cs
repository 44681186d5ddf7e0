namespace Deflection.Symbolic;

/// <summary>A polynomial in doubles on <c>From .. To</c>, in powers of t = (x - Origin) × Scale, where t stays within -1 .. 1.</summary>
internal readonly record struct Panel(double From, double To, double Origin, double Scale, double[] Coefficients)
{
    public double At(double x) => Horner(Coefficients, (x - Origin) * Scale);

    /// <summary>The places inside at which the polynomial changes sign.</summary>
    public IEnumerable<double> Crossings() => Crossings(Coefficients);

    /// <summary>The places inside at which its derivative does.</summary>
    public IEnumerable<double> TurningPoints() => Crossings(Derivative(Coefficients));

    private static double Horner(double[] coefficients, double t)
    {
        var sum = 0.0;
        for (var k = coefficients.Length - 1; k >= 0; k--)
        {
            sum = (sum * t) + coefficients[k];
        }

        return sum;
    }

    private static double[] Derivative(double[] coefficients) => [.. coefficients.Select((c, k) => c * k).Skip(1)];

    // Between two turning points a polynomial is monotonic, so a change of sign there brackets one root.
    private static List<double> Roots(double[] coefficients, double low, double high)
    {
        var roots = new List<double>();
        if (coefficients.Length < 2)
        {
            return roots;
        }

        var sign = Math.Sign(Horner(coefficients, low));
        foreach (var end in Roots(Derivative(coefficients), low, high).Append(high))
        {
            var next = Math.Sign(Horner(coefficients, end));
            if (sign * next < 0)
            {
                roots.Add(Bisect(coefficients, low, end, sign));
            }

            (low, sign) = next == 0 ? (low, sign) : (end, next);
        }

        return roots;
    }

    private static double Bisect(double[] coefficients, double low, double high, int signAtLow)
    {
        for (var step = 0; step < 60; step++)
        {
            var middle = (low + high) / 2;
            var sign = Math.Sign(Horner(coefficients, middle));
            (low, high) = sign == 0 ? (middle, middle) : sign == signAtLow ? (middle, high) : (low, middle);
        }

        return (low + high) / 2;
    }

    private IEnumerable<double> Crossings(double[] coefficients) =>
        Roots(coefficients, (From - Origin) * Scale, (To - Origin) * Scale).Select(PlaceOf);

    private double PlaceOf(double t) => Math.Clamp(Origin + (t / Scale), From, To);
}
