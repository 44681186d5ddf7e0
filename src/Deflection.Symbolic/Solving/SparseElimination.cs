namespace Deflection.Symbolic;

/// <summary>
/// Gaussian elimination on sparse rows of formulas, each of which is zero. A pivot that is one term costs no cancelling, so those go
/// first, the one with the least fill before the others (Markowitz). Values are found only when they are asked for.
/// </summary>
internal sealed class SparseElimination
{
    public const string Prefix = "#free";

    private const int CostOfPolynomial = 10_000;
    private readonly AtomMask mask = new();
    private readonly List<LinearForm> open;
    private readonly LinearForm?[] solved;
    private readonly Formula?[] values;
    private readonly Assumptions known;

    /// <param name="rows">The equations.</param>
    /// <param name="count">The number of unknowns.</param>
    /// <param name="known">The assumptions on their symbols.</param>
    /// <param name="order">Where given, the unknowns are eliminated in this order, so that the last ones are left free.</param>
    public SparseElimination(IEnumerable<LinearForm> rows, int count, Assumptions known, IEnumerable<int>? order = null)
    {
        this.known = known;
        open = [.. rows.Select(row => row.Map(mask.Hide))];
        solved = new LinearForm?[count];
        values = new Formula?[count];
        foreach (var unknown in order?.Select(unknown => (int?)unknown) ?? Enumerable.Repeat((int?)null, count))
        {
            if (Pivot(unknown) is var (row, term))
            {
                Eliminate(row, term);
            }
        }

        Free = [.. Enumerable.Range(0, count).Where(unknown => solved[unknown] is null)];
        IsConsistent = open.TrueForAll(row => Equality.IsZero(mask.Reveal(row.Constant), known));
    }

    /// <summary>The unknowns that the equations leave open. Each stands in the values as its <see cref="SymbolOf"/>.</summary>
    public List<int> Free { get; }

    public bool IsConsistent { get; }

    public static Symbol SymbolOf(int unknown) => Symbol.Hidden(Prefix[1..], unknown);

    public Formula ValueOf(LinearForm form) => mask.Reveal(form.Map(mask.Hide).At(Masked));

    private Formula Masked(int unknown) => values[unknown] ??= solved[unknown]?.At(Masked) ?? Formula.Of(SymbolOf(unknown));

    private (LinearForm Row, (int Unknown, Formula Weight) Term)? Pivot(int? wanted)
    {
        var uses = new int[solved.Length];
        open.ForEach(row => row.Terms.ForEach(term => uses[term.Unknown]++));
        while (true)
        {
            (LinearForm Row, (int Unknown, Formula Weight) Term)? best = null;
            var least = long.MaxValue;
            foreach (var row in open)
            {
                foreach (var term in row.Terms)
                {
                    var cost = ((term.Weight.Size - 2L) * CostOfPolynomial) + ((row.Terms.Count - 1) * (uses[term.Unknown] - 1));
                    (best, least) = cost < least && (wanted ?? term.Unknown) == term.Unknown ? ((row, term), cost) : (best, least);
                }
            }

            // Behind the mask, or with a sine and a cosine, a sum may be zero without looking so.
            if (best is not var (chosen, pivot) || pivot.Weight.Size == 2 || !Equality.IsZero(mask.Reveal(pivot.Weight), known))
            {
                return best;
            }

            chosen.Terms.Remove(pivot);
        }
    }

    private void Eliminate(LinearForm row, (int Unknown, Formula Weight) pivot)
    {
        open.Remove(row);
        row.Terms.Remove(pivot);
        var inverse = -1 / pivot.Weight;
        var value = solved[pivot.Unknown] = row.Map(weight => weight * inverse);
        foreach (var other in open)
        {
            if (other.Terms.FindIndex(term => term.Unknown == pivot.Unknown) is >= 0 and var index)
            {
                StepBudget.Spend(value.Terms.Count + 1);
                var weight = other.Terms[index].Weight;
                other.Terms.RemoveAt(index);
                other.Add(value, weight);
            }
        }
    }
}
