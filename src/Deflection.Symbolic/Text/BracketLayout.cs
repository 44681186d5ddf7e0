using static Deflection.Symbolic.Node;

namespace Deflection.Symbolic;

/// <summary>Lays out sums of Macaulay brackets. A bracket at x = 0 is always on, and is written as a plain power.</summary>
internal static class BracketLayout
{
    public static Node Of(IEnumerable<BracketTerm> terms, Func<Formula, Node> layout) => Add(terms.Select(term => Term(term, layout)));

    public static Node Term(BracketTerm term, Func<Formula, Node> layout)
    {
        var x = new Name("x");
        return Multiply(
            layout(term.Coefficient),
            term.At.IsZero ? Raise(x, term.Power) : new Bracket(new Sum([x, Negate(layout(term.At))]), term.Power));
    }
}
