namespace Deflection.Symbolic;

/// <summary>A polynomial modulo a prime at a fixed point, with one variable at a time left free.</summary>
internal sealed class ModularImage
{
    private const ulong Prime = int.MaxValue;

    private readonly Polynomial polynomial;
    private readonly ulong[] termValues;

    /// <summary>Images are comparable where their polynomials have the same variables.</summary>
    public ModularImage(Polynomial polynomial)
    {
        StepBudget.Spend((long)polynomial.Count * polynomial.Variables.Length);
        this.polynomial = polynomial;
        termValues = new ulong[polynomial.Count];
        for (var term = 0; term < termValues.Length; term++)
        {
            termValues[term] = (ulong)polynomial.Coefficient(term).Mod((long)Prime);
        }

        var coordinate = 1_234_567_891UL;
        for (var i = 0; i < polynomial.Variables.Length; i++)
        {
            coordinate = ((coordinate * coordinate) + 12_345) % Prime;
            for (var term = 0; term < termValues.Length; term++)
            {
                for (var power = polynomial.Exponent(term, i); power > 0; power--)
                {
                    termValues[term] = termValues[term] * coordinate % Prime;
                }
            }
        }
    }

    /// <summary>An upper bound on the degree of the GCD in one variable, and nearly always that degree.</summary>
    public int GcdDegreeBound(ModularImage other, int variable)
    {
        Span<ulong> a = In(variable), b = other.In(variable);
        if (a[^1] == 0 || b[^1] == 0)
        {
            return Math.Min(a.Length, b.Length) - 1;
        }

        StepBudget.Spend((long)a.Length * b.Length);
        while (b.Length > 1)
        {
            while (a.Length >= b.Length)
            {
                // Scaling by the leading coefficient spares a modular inverse.
                var offset = a.Length - b.Length;
                var negated = Prime - a[^1];
                for (var i = 0; i < a.Length; i++)
                {
                    a[i] = ((a[i] * b[^1]) + (i < offset ? 0 : negated * b[i - offset])) % Prime;
                }

                a = a[..(a.LastIndexOfAnyExcept(0UL) + 1)];
            }

            var remainder = a;
            a = b;
            b = remainder;
        }

        return b.Length == 1 ? 0 : a.Length - 1;
    }

    // The free variable comes out scaled by its coordinate, which changes no degree.
    private ulong[] In(int variable)
    {
        var image = new ulong[polynomial.Degree(polynomial.Variables[variable]) + 1];
        for (var term = 0; term < termValues.Length; term++)
        {
            ref var coefficient = ref image[polynomial.Exponent(term, variable)];
            coefficient = (coefficient + termValues[term]) % Prime;
        }

        return image;
    }
}
