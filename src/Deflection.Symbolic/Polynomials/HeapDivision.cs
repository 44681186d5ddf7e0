namespace Deflection.Symbolic;

/// <summary>Exact division by Johnson's heap method. It stops at the first term that shows a remainder.</summary>
internal static class HeapDivision
{
    public static Polynomial DivideExactly(this Polynomial dividend, Polynomial divisor) =>
        dividend.TryDivide(divisor) ?? throw new InvalidOperationException("The division was expected to be exact.");

    public static Polynomial? TryDivide(this Polynomial dividend, Polynomial divisor)
    {
        if (divisor.IsOne || dividend.IsZero)
        {
            return dividend;
        }

        var variables = dividend.Variables;
        if (divisor.Variables.Length > variables.Length || Monomials.Union(variables, divisor.Variables) != variables)
        {
            return null;
        }

        var by = divisor.Over(variables);
        var quotient = new TermList(by.Words, dividend.Count);
        var exact = by.Count == 1 ? ByOneTerm(dividend.Terms, by, ref quotient) : ByManyTerms(dividend.Terms, by, ref quotient);
        return exact ? Polynomial.From(variables, quotient) : null;
    }

    private static bool ByOneTerm(in TermList dividend, in TermList divisor, ref TermList quotient)
    {
        for (var term = 0; term < dividend.Count; term++)
        {
            if (!AppendQuotient(dividend.Coefficient(term), dividend.Monomial(term), divisor, 0, ref quotient))
            {
                return false;
            }
        }

        return true;
    }

    private static bool AppendQuotient(
        Integer coefficient, ReadOnlySpan<ulong> monomial, in TermList divisor, int term, ref TermList quotient) =>
        (divisor.Coefficient(term).IsOne || (coefficient % divisor.Coefficient(term)).IsZero)
        && Monomials.TryDivide(monomial, divisor.Monomial(term), quotient.Append(coefficient / divisor.Coefficient(term)));

    private static bool ByManyTerms(in TermList dividend, in TermList divisor, ref TermList quotient)
    {
        // The last terms must divide too, and no term of the quotient can come after theirs.
        var last = new TermList(divisor.Words, 1);
        if (!AppendQuotient(
            dividend.Coefficient(dividend.Count - 1), dividend.Monomial(dividend.Count - 1), divisor, divisor.Count - 1, ref last))
        {
            return false;
        }

        // Stream j is term j of the divisor times the quotient; one that has caught up with the quotient waits.
        var heads = new TermList(divisor.Words, divisor.Count);
        var heap = new PriorityQueue<int, int>(Comparer<int>.Create((i, j) => Monomials.Compare(heads.Monomial(j), heads.Monomial(i))));
        var reached = new int[divisor.Count];
        var waiting = new List<int>(Enumerable.Range(1, divisor.Count - 1));
        Span<ulong> top = new ulong[divisor.Words];
        for (var next = 0; next < dividend.Count || heap.Count > 0;)
        {
            var fromDividend = next < dividend.Count
                && (heap.Count == 0 || Monomials.Compare(dividend.Monomial(next), heads.Monomial(heap.Peek())) >= 0);
            (fromDividend ? dividend.Monomial(next) : heads.Monomial(heap.Peek())).CopyTo(top);
            var coefficient = fromDividend ? dividend.Coefficient(next++) : 0;
            while (heap.Count > 0 && Monomials.Compare(heads.Monomial(heap.Peek()), top) == 0)
            {
                var stream = heap.Dequeue();
                coefficient -= divisor.Coefficient(stream) * quotient.Coefficient(reached[stream]++);
                if (reached[stream] == quotient.Count)
                {
                    waiting.Add(stream);
                    continue;
                }

                Monomials.Multiply(divisor.Monomial(stream), quotient.Monomial(reached[stream]), heads.Monomial(stream));
                heap.Enqueue(stream, stream);
            }

            if (coefficient.IsZero)
            {
                continue;
            }

            StepBudget.Spend(divisor.Count);
            if (!AppendQuotient(coefficient, top, divisor, 0, ref quotient)
                || Monomials.Compare(quotient.Monomial(quotient.Count - 1), last.Monomial(0)) < 0)
            {
                return false;
            }

            Limits.Check(quotient.Count, Limits.Terms, "number of terms in a formula");
            foreach (var stream in waiting)
            {
                Monomials.Multiply(divisor.Monomial(stream), quotient.Monomial(reached[stream]), heads.Monomial(stream));
                heap.Enqueue(stream, stream);
            }

            waiting.Clear();
        }

        return true;
    }
}
