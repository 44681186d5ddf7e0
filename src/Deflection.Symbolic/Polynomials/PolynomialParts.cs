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
        var groups = new List<(Polynomial, Polynomial)>();
        var pending = new Stack<(Polynomial Monomial, Polynomial Part)>([(Polynomial.One, p)]);
        while (pending.TryPop(out var next))
        {
            if (next.Part.Variables.FirstOrDefault(chosen) is not { } variable)
            {
                groups.Add(next);
                continue;
            }

            var parts = next.Part.Coefficients(variable);
            for (var power = 0; power < parts.Length; power++)
            {
                if (!parts[power].IsZero)
                {
                    pending.Push((next.Monomial * Polynomial.Of(variable, power), parts[power]));
                }
            }
        }

        return groups;
    }

    /// <summary>How many groups <see cref="Collect"/> would give, without making them.</summary>
    public static int CountGroups(this Polynomial p, Func<Variable, bool> chosen)
    {
        Span<ulong> mask = stackalloc ulong[p.Terms.Words];
        for (var i = 0; i < p.Variables.Length; i++)
        {
            Monomials.Set(mask, i, chosen(p.Variables[i]) ? ushort.MaxValue : 0);
        }

        var firsts = new List<int>();
        for (var term = 0; term < p.Count; term++)
        {
            StepBudget.Spend(firsts.Count * mask.Length / 32);
            var group = firsts.Count - 1;
            while (group >= 0 && !Monomials.AgreeOn(mask, p.Terms.Monomial(term), p.Terms.Monomial(firsts[group])))
            {
                group--;
            }

            if (group < 0)
            {
                firsts.Add(term);
            }
        }

        return firsts.Count;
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
}
