using System.Collections.Immutable;

namespace Deflection.Symbolic;

/// <summary>The values that an expression takes from the beams it came from, so that it can become a double without asking again.</summary>
/// <param name="Values">The value of each symbol that those beams agree on.</param>
/// <param name="Worked">Where they disagree, the expression with each operand taken at its own beam's values.</param>
internal sealed record KnownValues(ImmutableDictionary<Symbol, Formula> Values, Formula? Worked = null)
{
    public static KnownValues? Of(ImmutableDictionary<Symbol, Formula> values) => values.IsEmpty ? null : new(values);

    public static Formula Apply(KnownValues? known, Formula formula) =>
        known is null ? formula : new Substitution(known.Values).Apply(known.Worked ?? formula);

    /// <summary>What is known of the result of an operation on two formulas.</summary>
    public static KnownValues? Combine(
        (Formula Formula, KnownValues? Known) left, (Formula Formula, KnownValues? Known) right, Func<Formula, Formula, Formula> operation)
    {
        var first = left.Known?.Values ?? ImmutableDictionary<Symbol, Formula>.Empty;
        var second = right.Known?.Values ?? first;
        var mustWork = (left.Known?.Worked ?? right.Known?.Worked) is not null;
        var merged = first.IsEmpty ? second : first;
        foreach (var (symbol, value) in ReferenceEquals(merged, second) ? [] : second.ToList())
        {
            var differs = first.TryGetValue(symbol, out var other) && !other.Equals(value);
            merged = differs ? merged.Remove(symbol) : merged.SetItem(symbol, value);
            mustWork |= differs;
        }

        // Where the operation fails at the values, the symbols simply need values again.
        return new(
            merged,
            mustWork ? Attempt.IfDefined(() => operation(Apply(left.Known, left.Formula), Apply(right.Known, right.Formula))).Value : null);
    }
}
