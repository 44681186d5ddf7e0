namespace Deflection.Symbolic;

/// <summary>Polynomials in doubles on -1 .. 1, lowest power first.</summary>
internal static class PowerBasis
{
    // A root is found to this part of itself, or where it is about zero, to this width of its bracket.
    private const double RootAccuracy = 1e-14;
    private const double NarrowestBracket = 1e-17;
    private const double DriftOfRootAtEnd = 1e-7;

    /// <summary>What rounding can leave of a zero in a sum of many doubles, as a part of the sum of their sizes.</summary>
    public const double NoiseOfSum = 1e-14;

    public static readonly double[] Zero = [0];

    private const int MostTerms = 60;

    public static double At(ReadOnlySpan<double> terms, double t)
    {
        var sum = 0.0;
        for (var k = terms.Length - 1; k >= 0; k--)
        {
            sum = (sum * t) + terms[k];
        }

        return sum;
    }

    /// <summary>A bound on its size.</summary>
    public static double Extent(ReadOnlySpan<double> terms)
    {
        var sum = 0.0;
        foreach (var term in terms)
        {
            sum += Math.Abs(term);
        }

        return sum;
    }

    /// <summary>The coefficients of a polynomial after a part of the interval is stretched to the whole.</summary>
    public static double[] On(ReadOnlySpan<double> terms, double low, double high)
    {
        var shifted = terms.ToArray();
        var middle = (low + high) / 2;
        var power = 1.0;
        for (var done = 0; done < shifted.Length; done++, power *= (high - low) / 2)
        {
            for (var k = shifted.Length - 2; k >= done; k--)
            {
                shifted[k] += middle * shifted[k + 1];
            }

            shifted[done] *= power;
        }

        return shifted;
    }

    /// <summary>Adds a multiple of what <see cref="On"/> gives to a sum that has room for it.</summary>
    public static void AddOn(Span<double> sum, double factor, ReadOnlySpan<double> terms, double low, double high)
    {
        if (terms.Length == 4)
        {
            // A prismatic beam has nothing but cubics, which are worth writing out.
            var middle = (low + high) / 2;
            var half = (high - low) / 2;
            var square = terms[2] + (3 * middle * terms[3]);
            sum[0] += factor * At(terms, middle);
            sum[1] += factor * half * (terms[1] + (middle * (terms[2] + square)));
            sum[2] += factor * half * half * square;
            sum[3] += factor * half * half * half * terms[3];
            return;
        }

        Add(sum, factor, On(terms, low, high));
    }

    /// <summary>Adds a multiple to a sum that has room for it.</summary>
    public static void Add(Span<double> sum, double factor, ReadOnlySpan<double> terms)
    {
        for (var k = 0; k < terms.Length; k++)
        {
            sum[k] += factor * terms[k];
        }
    }

    /// <summary>a + factor × b.</summary>
    public static double[] Plus(double[] a, double factor, double[] b)
    {
        var sum = new double[Math.Max(a.Length, b.Length)];
        a.CopyTo(sum, 0);
        Add(sum, factor, b);
        return sum;
    }

    /// <summary>The sum of several, each times its weight.</summary>
    public static double[] Weighed(ReadOnlySpan<double[]> parts, ReadOnlySpan<double> weights)
    {
        var length = 1;
        foreach (var part in parts)
        {
            length = Math.Max(length, part.Length);
        }

        var sum = new double[length];
        for (var i = 0; i < parts.Length; i++)
        {
            Add(sum, weights[i], parts[i]);
        }

        return sum;
    }

    /// <summary>The product of two whose series have died away, so that its last terms can go.</summary>
    public static double[] Times(double[] a, double[] b)
    {
        var product = new double[Math.Min(MostTerms, a.Length + b.Length - 1)];
        for (var i = 0; i < a.Length; i++)
        {
            for (var j = 0; j < b.Length && i + j < product.Length; j++)
            {
                product[i + j] += a[i] * b[j];
            }
        }

        return product;
    }

    public static double Integral(double[] terms, double low, double high) =>
        terms.Select((term, k) => term * (Math.Pow(high, k + 1) - Math.Pow(low, k + 1)) / (k + 1)).Sum();

    /// <summary>Where it changes sign. Rounding moves a root at an end to just inside it, so those are left out.</summary>
    public static IEnumerable<double> Crossings(double[] terms)
    {
        var roots = new double[terms.Length];
        return roots.Take(Roots(terms, -1, 1, roots)).Where(t => Math.Abs(t) < 1 - DriftOfRootAtEnd);
    }

    /// <summary>The stretches of -1 .. 1 on which it is positive.</summary>
    public static IEnumerable<(double Low, double High)> Positive(double[] terms)
    {
        List<double> cuts = [-1, .. Crossings(terms), 1];
        return cuts.Zip(cuts.Skip(1)).Where(part => At(terms, (part.First + part.Second) / 2) > 0);
    }

    /// <summary>Fills in the places between two bounds at which it is stationary, and returns their number.</summary>
    public static int Turns(ReadOnlySpan<double> terms, double low, double high, Span<double> places)
    {
        if (terms.Length > 4)
        {
            return Roots(Derivative(terms, stackalloc double[terms.Length - 1]), Math.Max(-1, low), Math.Min(1, high), places);
        }

        var count = 0;
        var square = terms.Length > 3 ? 3 * terms[3] : 0;
        var discriminant = terms.Length > 2 ? (terms[2] * terms[2]) - (square * terms[1]) : 0;
        if (discriminant > 0)
        {
            // This form of the roots does not cancel, and holds where the cubic term is zero.
            var half = -(terms[2] + (terms[2] < 0 ? -Math.Sqrt(discriminant) : Math.Sqrt(discriminant)));
            foreach (var root in (ReadOnlySpan<double>)[terms[1] / half, half / square])
            {
                places[count] = root;
                count += root > low && root < high ? 1 : 0;
            }
        }

        return count;
    }

    public static Span<double> Derivative(ReadOnlySpan<double> terms, Span<double> derivative)
    {
        for (var k = 1; k < terms.Length; k++)
        {
            derivative[k - 1] = k * terms[k];
        }

        return derivative;
    }

    /// <summary>
    /// Fills in the places between two bounds at which a polynomial changes sign, and returns their number. Between two turning points
    /// it is monotonic, so a change of sign there brackets one root.
    /// </summary>
    public static int Roots(ReadOnlySpan<double> terms, double low, double high, Span<double> roots)
    {
        if (terms.Length < 2 || Math.Abs(terms[0]) > 1.001 * Extent(terms[1..]))
        {
            return 0;
        }

        var derivative = Derivative(terms, stackalloc double[terms.Length - 1]);
        Span<double> ends = stackalloc double[terms.Length];
        var turns = Roots(derivative, low, high, ends);
        ends[turns] = high;
        var count = 0;
        var sign = Math.Sign(At(terms, low));
        foreach (var end in ends[..(turns + 1)])
        {
            var next = Math.Sign(At(terms, end));
            if (sign * next < 0)
            {
                roots[count++] = Refine(terms, derivative, low, end, sign);
            }

            low = next == 0 ? low : end;
            sign = next == 0 ? sign : next;
        }

        return count;
    }

    /// <summary>Newton's method, with a bisection wherever it leaves the bracket.</summary>
    private static double Refine(ReadOnlySpan<double> terms, ReadOnlySpan<double> derivative, double low, double high, int signAtLow)
    {
        var t = (low + high) / 2;
        for (var step = 0; step < 100; step++)
        {
            var value = At(terms, t);
            var next = value == 0 ? t : t - (value / At(derivative, t));
            if (Math.Abs(next - t) <= RootAccuracy * Math.Abs(t) || high - low <= NarrowestBracket)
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
}
