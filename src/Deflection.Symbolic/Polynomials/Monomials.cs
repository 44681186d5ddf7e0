namespace Deflection.Symbolic;

/// <summary>
/// Exponents packed four to a word, first variable highest, so that comparing words is lexicographic
/// order and adding them multiplies. The top bit of each field stays clear, to catch overflow and borrow.
/// </summary>
internal static class Monomials
{
    public const ulong GuardBits = 0x8000_8000_8000_8000;

    public static int Words(int variables) => (variables + 3) >> 2;

    public static int Get(ReadOnlySpan<ulong> monomial, int variable) =>
        (int)(monomial[variable >> 2] >> Offset(variable)) & 0xFFFF;

    public static void Set(Span<ulong> monomial, int variable, int exponent) =>
        monomial[variable >> 2] = (monomial[variable >> 2] & ~(0xFFFFUL << Offset(variable))) | ((ulong)exponent << Offset(variable));

    public static int Compare(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b)
    {
        for (var i = 0; i < a.Length; i++)
        {
            if (a[i] != b[i])
            {
                return a[i] > b[i] ? 1 : -1;
            }
        }

        return 0;
    }

    /// <summary>Compares the exponents that a mask covers.</summary>
    public static int CompareOn(ReadOnlySpan<ulong> mask, ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b)
    {
        for (var i = 0; i < mask.Length; i++)
        {
            if (((a[i] ^ b[i]) & mask[i]) != 0)
            {
                return (a[i] & mask[i]) > (b[i] & mask[i]) ? 1 : -1;
            }
        }

        return 0;
    }

    /// <summary>Copies the exponents that a mask covers, or the others.</summary>
    public static void Select(ReadOnlySpan<ulong> monomial, ReadOnlySpan<ulong> mask, bool isInside, Span<ulong> part)
    {
        for (var i = 0; i < mask.Length; i++)
        {
            part[i] = monomial[i] & (isInside ? mask[i] : ~mask[i]);
        }
    }

    public static void Multiply(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b, Span<ulong> product)
    {
        for (var i = 0; i < a.Length; i++)
        {
            if (((product[i] = a[i] + b[i]) & GuardBits) != 0)
            {
                throw new LimitExceededException("degree of a formula", Limits.Degree);
            }
        }
    }

    public static bool TryDivide(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b, Span<ulong> quotient)
    {
        for (var i = 0; i < a.Length; i++)
        {
            if (((quotient[i] = a[i] - b[i]) & GuardBits) != 0)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The sorted union. It is one of the arguments itself where that holds the other.</summary>
    public static Variable[] Union(Variable[] a, Variable[] b)
    {
        if (a.Length < b.Length)
        {
            (a, b) = (b, a);
        }

        if (a == b || b.Length == 0)
        {
            return a;
        }

        Variable[]? union = null;
        int i = 0, j = 0, count = 0;
        while (j < b.Length)
        {
            var order = i == a.Length ? 1 : a[i].CompareTo(b[j]);
            if (order > 0 && union is null)
            {
                union = new Variable[a.Length + b.Length - j];
                Array.Copy(a, union, count);
            }

            union?[count] = order <= 0 ? a[i] : b[j];
            count++;
            i += order <= 0 ? 1 : 0;
            j += order >= 0 ? 1 : 0;
        }

        if (union is null)
        {
            return a;
        }

        Array.Copy(a, i, union, count, a.Length - i);
        Array.Resize(ref union, count + a.Length - i);
        return union;
    }

    private static int Offset(int variable) => 48 - ((variable & 3) << 4);
}
