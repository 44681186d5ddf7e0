namespace Deflection.Symbolic;

/// <summary>A run of terms in descending order, packed over variables that the holder knows.</summary>
internal struct TermList(int words, ulong[] exponents, Integer[] coefficients, int count)
{
    public TermList(int words, int capacity)
        : this(words, new ulong[words * capacity], new Integer[capacity], 0)
    {
    }

    public readonly int Words => words;

    public readonly int Count => count;

    public readonly Span<ulong> Monomial(int term) => exponents.AsSpan(term * words, words);

    public readonly Integer Coefficient(int term) => coefficients[term];

    /// <summary>Appends a term, and returns its monomial to be filled in.</summary>
    public Span<ulong> Append(Integer coefficient)
    {
        if (count == coefficients.Length)
        {
            Array.Resize(ref coefficients, (2 * count) + 2);
            Array.Resize(ref exponents, coefficients.Length * words);
        }

        coefficients[count] = coefficient;
        return Monomial(count++);
    }

    /// <summary>These terms with each variable <c>i</c> moved to <c>targets[i]</c>, or dropped where that is negative.</summary>
    public readonly TermList Repack(ReadOnlySpan<int> targets, int variables)
    {
        var packed = new TermList(Monomials.Words(variables), new ulong[Monomials.Words(variables) * count], coefficients, count);
        for (var term = 0; term < count; term++)
        {
            Span<ulong> from = Monomial(term), to = packed.Monomial(term);
            for (var i = 0; i < targets.Length; i++)
            {
                if (targets[i] >= 0 && Monomials.Get(from, i) is > 0 and var exponent)
                {
                    Monomials.Set(to, targets[i], exponent);
                }
            }
        }

        return packed;
    }

    /// <summary>These terms with each coefficient multiplied and then exactly divided.</summary>
    public readonly TermList Scale(Integer multiplier, Integer divisor)
    {
        var scaled = new Integer[count];
        for (var term = 0; term < count; term++)
        {
            scaled[term] = coefficients[term] * multiplier / divisor;
        }

        return new(words, exponents, scaled, count);
    }

    /// <summary>p × a + q × b, by merging.</summary>
    public static TermList Combine(Integer p, in TermList a, Integer q, in TermList b)
    {
        var weight = 1L + (a.Words / 8)
            + (a.Count > 0 && a.Coefficient(0).IsLarge ? 2 + (a.Coefficient(0).BitLength * (p.BitLength + 256) / 200_000) : 0);
        StepBudget.Spend((a.Count + b.Count) * weight);
        var sum = new TermList(a.Words, a.Count + b.Count);
        for (int i = 0, j = 0; i < a.Count || j < b.Count;)
        {
            var order = i == a.Count ? -1 : j == b.Count ? 1 : Monomials.Compare(a.Monomial(i), b.Monomial(j));
            var monomial = order >= 0 ? a.Monomial(i) : b.Monomial(j);
            var coefficient = order > 0 ? p * a.Coefficient(i++)
                : order < 0 ? q * b.Coefficient(j++)
                : (p * a.Coefficient(i++)) + (q * b.Coefficient(j++));
            if (!coefficient.IsZero)
            {
                monomial.CopyTo(sum.Append(coefficient));
            }
        }

        Limits.Check(sum.Count, Limits.Terms, "number of terms in a formula");
        return sum;
    }

    /// <summary>
    /// The product of terms <c>from .. to - 1</c> of <paramref name="few"/> with <paramref name="many"/>, merged by halves.
    /// </summary>
    public static TermList Multiply(in TermList few, int from, int to, in TermList many)
    {
        if (to - from > 1)
        {
            var middle = (from + to) / 2;
            return Combine(1, Multiply(few, from, middle, many), 1, Multiply(few, middle, to, many));
        }

        var factor = few.Coefficient(from);
        StepBudget.Spend(many.Count * (1 + (factor.BitLength * many.Coefficient(0).BitLength / 100_000)));
        var product = new TermList(many.Words, many.Count);
        for (var term = 0; term < many.Count; term++)
        {
            Monomials.Multiply(few.Monomial(from), many.Monomial(term), product.Append(factor * many.Coefficient(term)));
        }

        return product;
    }
}
