namespace Deflection.Symbolic;

/// <summary>Takes a polynomial apart: degrees, contents, terms and coefficients.</summary>
internal static class PolynomialParts
{
    public static int Degree(this Polynomial p, Variable variable)
    {
        var index = p.IndexOf(variable);
        var degree = 0;
        for (var term = 0; index >= 0 && term < p.Count; term++)
        {
            degree = Math.Max(degree, p.Exponent(term, index));
        }

        return degree;
    }

    public static int TermDegree(this Polynomial p, int term)
    {
        var degree = 0;
        for (var i = 0; i < p.Variables.Length; i++)
        {
            degree += p.Exponent(term, i);
        }

        return degree;
    }

    public static int TotalDegree(this Polynomial p)
    {
        var degree = 0;
        for (var term = 0; term < p.Count; term++)
        {
            degree = Math.Max(degree, p.TermDegree(term));
        }

        return degree;
    }

    /// <summary>The GCD of the coefficients, with the sign of the leading one.</summary>
    public static Integer Content(this Polynomial p)
    {
        var content = p.Leading.Abs();
        for (var term = 1; term < p.Count && !content.IsOne; term++)
        {
            content = Integer.Gcd(p.Coefficient(term), content);
        }

        return p.Leading.Sign < 0 ? -content : content;
    }

    public static Polynomial Primitive(this Polynomial p) => p.IsZero ? p : p.Scale(1, p.Content());

    /// <summary>The largest monomial that divides every term, and also <paramref name="within"/> where that is given.</summary>
    public static Polynomial MonomialContent(this Polynomial p, Polynomial? within = null)
    {
        TermList? found = null;
        for (var i = 0; i < p.Variables.Length; i++)
        {
            var least = within?.Degree(p.Variables[i]) ?? int.MaxValue;
            for (var term = p.Count - 1; term >= 0 && least > 0; term--)
            {
                least = Math.Min(least, p.Exponent(term, i));
            }

            if (least > 0)
            {
                found ??= new TermList(p.Terms.Words, new ulong[p.Terms.Words], [1], 1);
                Monomials.Set(found.Value.Monomial(0), i, least);
            }
        }

        return found is { } monomial ? Polynomial.From(p.Variables, monomial) : Polynomial.One;
    }

    /// <summary>The monomial of a term, without its coefficient.</summary>
    public static Polynomial Monomial(this Polynomial p, int term) =>
        Polynomial.From(p.Variables, new TermList(p.Terms.Words, p.Terms.Monomial(term).ToArray(), [1], 1));

    /// <summary>The variables of a single term, with their exponents.</summary>
    public static IEnumerable<(Variable Variable, int Exponent)> Powers(this Polynomial monomial) =>
        monomial.Variables.Select((variable, i) => (variable, monomial.Exponent(0, i)));

    /// <summary>The terms whose index passes a test.</summary>
    public static Polynomial Filter(this Polynomial p, Func<int, bool> keep)
    {
        var kept = new TermList(p.Terms.Words, p.Count);
        for (var term = 0; term < p.Count; term++)
        {
            if (keep(term))
            {
                p.Terms.Monomial(term).CopyTo(kept.Append(p.Coefficient(term)));
            }
        }

        return Polynomial.From(p.Variables, kept);
    }

    /// <summary>The coefficients of the powers of a variable, lowest first.</summary>
    public static Polynomial[] Coefficients(this Polynomial p, Variable variable)
    {
        var index = p.IndexOf(variable);
        if (index < 0)
        {
            return [p];
        }

        StepBudget.Spend(p.Count);
        var parts = new TermList[p.Degree(variable) + 1];
        Array.Fill(parts, new TermList(p.Terms.Words, 0));
        for (var term = 0; term < p.Count; term++)
        {
            var monomial = parts[p.Exponent(term, index)].Append(p.Coefficient(term));
            p.Terms.Monomial(term).CopyTo(monomial);
            Monomials.Set(monomial, index, 0);
        }

        return Array.ConvertAll(parts, part => Polynomial.From(p.Variables, part));
    }

    /// <summary>Collects the terms by their monomial in the chosen variables, highest first.</summary>
    public static List<(Polynomial Monomial, Polynomial Coefficient)> Collect(this Polynomial p, Func<Variable, bool> chosen)
    {
        if (!p.Variables.Any(chosen))
        {
            return [(Polynomial.One, p)];
        }

        var mask = MaskOf(p, chosen);
        var order = SortedBy(p, mask);
        var groups = new List<(Polynomial, Polynomial)>();
        for (int start = 0, end; start < order.Length; start = end)
        {
            var rest = new TermList(mask.Length, 1);
            for (end = start; end < order.Length && CompareTerms(p, mask, order[start], order[end]) == 0; end++)
            {
                Monomials.Select(p.Terms.Monomial(order[end]), mask, isInside: false, rest.Append(p.Coefficient(order[end])));
            }

            var shared = new TermList(mask.Length, 1);
            Monomials.Select(p.Terms.Monomial(order[start]), mask, isInside: true, shared.Append(1));
            groups.Add((Polynomial.From(p.Variables, shared), Polynomial.From(p.Variables, rest)));
        }

        return groups;
    }

    /// <summary>How many groups <see cref="Collect"/> would give, without making them.</summary>
    public static int CountGroups(this Polynomial p, Func<Variable, bool> chosen)
    {
        var mask = MaskOf(p, chosen);
        var order = SortedBy(p, mask);
        var count = Math.Min(order.Length, 1);
        for (var i = 1; i < order.Length; i++)
        {
            count += CompareTerms(p, mask, order[i - 1], order[i]) == 0 ? 0 : 1;
        }

        return count;
    }

    /// <summary>Whether all its terms have one degree.</summary>
    public static bool IsHomogeneous(this Polynomial p)
    {
        var term = 1;
        while (term < p.Count && p.TermDegree(term) == p.TermDegree(0))
        {
            term++;
        }

        return term >= p.Count;
    }

    /// <summary>The partial derivative, with every other variable held constant.</summary>
    public static Polynomial Derivative(this Polynomial p, Variable variable)
    {
        var index = p.IndexOf(variable);
        var result = new TermList(p.Terms.Words, p.Count);
        for (var term = 0; index >= 0 && term < p.Count; term++)
        {
            if (p.Exponent(term, index) is > 0 and var exponent)
            {
                var monomial = result.Append(p.Coefficient(term) * exponent);
                p.Terms.Monomial(term).CopyTo(monomial);
                Monomials.Set(monomial, index, exponent - 1);
            }
        }

        return Polynomial.From(p.Variables, result);
    }

    public static Polynomial Evaluate(this Polynomial p, Variable variable, Integer value)
    {
        var parts = p.Coefficients(variable);
        var sum = parts[^1];
        for (var power = parts.Length - 2; power >= 0; power--)
        {
            sum = Polynomial.Combine(value, sum, 1, parts[power]);
        }

        return sum;
    }

    private static ulong[] MaskOf(Polynomial p, Func<Variable, bool> chosen)
    {
        var mask = new ulong[p.Terms.Words];
        for (var i = 0; i < p.Variables.Length; i++)
        {
            Monomials.Set(mask, i, chosen(p.Variables[i]) ? ushort.MaxValue : 0);
        }

        return mask;
    }

    private static int CompareTerms(Polynomial p, ulong[] mask, int first, int second) =>
        Monomials.CompareOn(mask, p.Terms.Monomial(first), p.Terms.Monomial(second));

    /// <summary>The indices of the terms, highest first in the masked variables, and otherwise in their own order.</summary>
    private static int[] SortedBy(Polynomial p, ulong[] mask)
    {
        StepBudget.Spend(p.Count * (1L + (mask.Length / 8)));
        var order = new int[p.Count];
        var isSorted = true;
        for (var term = 0; term < order.Length; term++)
        {
            order[term] = term;
            isSorted = isSorted && (term == 0 || CompareTerms(p, mask, term - 1, term) >= 0);
        }

        if (!isSorted)
        {
            Array.Sort(order, (first, second) => CompareTerms(p, mask, second, first) is not 0 and var sign ? sign : first - second);
        }

        return order;
    }
}
