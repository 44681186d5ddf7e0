namespace Deflection.Symbolic;

/// <summary>The GCD of polynomials, primitive and with a positive leading coefficient. The cheap proofs come first.</summary>
internal static class Gcd
{
    public static Polynomial Of(Polynomial a, Polynomial b)
    {
        if (a.IsConstant || b.IsConstant)
        {
            if (a.IsZero)
            {
                return b.Primitive();
            }

            return b.IsZero ? a.Primitive() : Polynomial.One;
        }

        if (a.Count == 1 || b.Count == 1)
        {
            return a.Count == 1 ? b.MonomialContent(a) : a.MonomialContent(b);
        }

        if (a.Equals(b))
        {
            return a.Primitive();
        }

        var inA = a.MonomialContent();
        var inB = b.MonomialContent();
        return Of(inA, inB) * WithoutMonomials(a.DivideExactly(inA).Primitive(), b.DivideExactly(inB).Primitive());
    }

    /// <summary>The factor of <paramref name="p"/> that is free of a variable.</summary>
    public static Polynomial ContentIn(Polynomial p, Variable variable) => OfAll(Polynomial.Zero, p.Coefficients(variable));

    public static Polynomial OfAll(Polynomial first, IEnumerable<Polynomial> others)
    {
        foreach (var other in others.OrderBy(p => p.Count))
        {
            if ((first = Of(first, other)).IsOne)
            {
                break;
            }
        }

        return first;
    }

    private static Polynomial WithoutMonomials(Polynomial a, Polynomial b)
    {
        if (!a.Variables.Any(b.Contains))
        {
            return Polynomial.One;
        }

        // A variable that only one side has cannot be in the GCD, so its coefficients stand in for that side.
        foreach (var (whole, other) in (ReadOnlySpan<(Polynomial, Polynomial)>)[(a, b), (b, a)])
        {
            if (!whole.Variables.All(other.Contains))
            {
                return OfAll(other, whole.Collect(variable => !other.Contains(variable)).Select(group => group.Coefficient));
            }
        }

        var imageA = new ModularImage(a);
        var imageB = new ModularImage(b);
        var bounds = a.Variables.Select((_, i) => imageA.GcdDegreeBound(imageB, i)).ToArray();
        if (bounds.All(bound => bound == 0))
        {
            return Polynomial.One;
        }

        foreach (var (whole, part) in (ReadOnlySpan<(Polynomial, Polynomial)>)[(a, b), (b, a)])
        {
            if (part.Variables.Select(part.Degree).SequenceEqual(bounds) && whole.TryDivide(part) is not null)
            {
                return part;
            }
        }

        if (Array.IndexOf(bounds, 0) is >= 0 and var absent)
        {
            return OfAll(Polynomial.Zero, [.. a.Coefficients(a.Variables[absent]), .. b.Coefficients(a.Variables[absent])]);
        }

        var main = a.Variables.MinBy(variable => Math.Min(a.Degree(variable), b.Degree(variable)))!;
        return (Math.Min(a.Degree(main), b.Degree(main)) > 1 ? HeuristicGcd.Try(a, b) : null) ?? ByRemainders(a, b, main);
    }

    /// <summary>The primitive remainder sequence: always right, and quick only where a degree is low.</summary>
    private static Polynomial ByRemainders(Polynomial a, Polynomial b, Variable main)
    {
        (a, b) = a.Degree(main) >= b.Degree(main) ? (a, b) : (b, a);
        var content = ContentIn(b, main);
        var shared = OfAll(content, a.Coefficients(main));
        b = b.DivideExactly(content);
        while (a.TryDivide(b) is null)
        {
            var degree = b.Degree(main);
            var lead = b.Coefficients(main)[^1];
            if (degree == 1)
            {
                return shared;
            }

            while (a.Degree(main) >= degree)
            {
                a = (a * lead) - (a.Coefficients(main)[^1] * Polynomial.Of(main, a.Degree(main) - degree) * b);
            }

            (a, b) = (b, a.DivideExactly(ContentIn(a, main)).Primitive());
        }

        return shared * b;
    }
}
