namespace Deflection.Symbolic;

/// <summary>One printed term: coefficient × &lt;x - At&gt;^Power. Only with power 0 can the coefficient hold x.</summary>
internal readonly record struct BracketTerm(Formula At, int Power, Formula Coefficient);

/// <summary>
/// A sum of functions, each of which is switched on at its origin: Macaulay's brackets, and brackets that are not powers.
/// </summary>
internal sealed class BracketSum(IReadOnlyList<LocalFunction> parts)
{
    public IReadOnlyList<LocalFunction> Parts => parts;

    public IEnumerable<BracketTerm> Terms => parts
        .SelectMany(part => part.Coefficients.Select((c, power) => new BracketTerm(part.Origin, power, c))
            .Prepend(new(part.Origin, 0, part.Remainder)))
        .Where(term => !term.Coefficient.IsZero);

    public static BracketSum operator +(BracketSum a, BracketSum b) => b.Parts.Count == 0 ? a : new([.. a.Parts, .. b.Parts]);

    public static BracketSum operator *(BracketSum sum, Formula factor) =>
        factor.IsOne ? sum : new([.. sum.Parts.Select(part => part * factor)]);

    /// <summary>One part for each origin, in order of first appearance.</summary>
    public BracketSum Merged()
    {
        var merged = new List<LocalFunction>();
        var places = new Dictionary<Formula, int>();
        foreach (var part in parts)
        {
            if (places.TryAdd(part.Origin, merged.Count))
            {
                merged.Add(part);
            }
            else
            {
                merged[places[part.Origin]] += part;
            }
        }

        return new(merged);
    }

    /// <summary>The value at x of the parts that <paramref name="isOn"/> finds switched on, by their origins.</summary>
    public Formula At(Formula x, Func<Formula, bool> isOn)
    {
        // Remainders are added first, since one that a later bracket cancels may have no value here.
        var on = parts.Where(part => !part.IsZero && isOn(part.Origin)).ToList();
        var powers = Formula.Sum(on.Select(part => PowersOfX.Evaluate(part.Coefficients, x - part.Origin)));
        return powers + Substitution.At(Formula.Sum(on.Select(part => part.Remainder)), x);
    }
}
