namespace Deflection.Symbolic;

/// <summary>Writes facts p &gt; 0 as people would: b &lt; L/2, and 0 &lt; a &lt; L.</summary>
internal static class InequalityLayout
{
    /// <summary>The smaller and the larger side of one fact.</summary>
    public static (Formula Lower, Formula Upper) Sides(Polynomial fact)
    {
        var upper = Formula.Of(fact.Filter(term => fact.Coefficient(term).Sign > 0));
        var lower = upper - Formula.Of(fact);

        // The side that is a plain position, rather than the span, keeps the coefficient 1.
        var subject = new[] { lower, upper }.Where(side => side is { IsConstant: false, Numerator.Count: 1 })
            .MaxBy(side => side.Numerator.Variables[^1]);
        var scale = (subject ?? (lower.IsConstant ? upper : lower)).Factor;
        return scale.IsZero ? (lower, upper) : (lower / scale, upper / scale);
    }

    public static string Text(Polynomial fact) =>
        Text(fact, (left, sign, right) => $"{PlainPrinter.Print(left)} {sign} {PlainPrinter.Print(right)}");

    public static string Text(Polynomial fact, Func<Formula, char, Formula, string> write)
    {
        var (lower, upper) = Sides(fact);
        var isSubject = upper.AsVariable is Symbol subject
            && (lower.AsVariable is not Symbol other || (other.Role == SymbolRole.Span && subject.Role != SymbolRole.Span));
        return isSubject ? write(upper, '>', lower) : write(lower, '<', upper);
    }

    public static List<string> Texts(Assumptions assumptions) =>
        Chains(assumptions).ConvertAll(chain => string.Join(" < ", chain.Select(PlainPrinter.Print)));

    public static List<string> LatexTexts(Assumptions assumptions) =>
        Chains(assumptions).ConvertAll(chain => string.Join(" < ", chain.Select(side => LatexPrinter.Print(Layout.Default.Of(side)))));

    /// <summary>The facts that do not follow from the others, joined into ascending chains.</summary>
    public static List<List<Formula>> Chains(Assumptions assumptions)
    {
        var facts = assumptions.Facts;
        foreach (var fact in assumptions.Facts.Where(fact => fact.Count > 1).Reverse())
        {
            facts = new Assumptions(assumptions.Positive, facts.Remove(fact)).Linear.Implies(fact) ? facts.Remove(fact) : facts;
        }

        var links = facts.Select(Sides).ToList();
        var chains = new List<List<Formula>>();
        while (links.Count > 0)
        {
            var start = Math.Max(0, links.FindIndex(link => !links.Exists(other => other.Upper.Equals(link.Lower))));
            List<Formula> chain = [links[start].Lower];
            for (var next = start; next >= 0; next = links.FindIndex(link => link.Lower.Equals(chain[^1])))
            {
                chain.Add(links[next].Upper);
                links.RemoveAt(next);
            }

            chains.Add(
                chain[0].AsVariable is Symbol { Role: not SymbolRole.Span } first && assumptions.Positive.Contains(first)
                    ? [0, .. chain]
                    : chain);
        }

        return chains;
    }
}
