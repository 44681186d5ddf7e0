namespace Deflection.Symbolic;

/// <summary>A constant, plus multiples of some numbered unknowns.</summary>
internal sealed class LinearForm(Formula constant)
{
    public Formula Constant { get; set; } = constant;

    /// <summary>Each unknown comes once, with a weight that is not zero.</summary>
    public List<(int Unknown, Formula Weight)> Terms { get; } = [];

    public LinearForm Add(int unknown, Formula weight)
    {
        var index = Terms.Count - 1;
        while (index >= 0 && Terms[index].Unknown != unknown)
        {
            index--;
        }

        if (index >= 0)
        {
            weight += Terms[index].Weight;
            Terms.RemoveAt(index);
        }

        if (!weight.IsZero)
        {
            Terms.Add((unknown, weight));
        }

        return this;
    }

    public LinearForm Add(LinearForm other, Formula factor)
    {
        Constant += other.Constant * factor;
        foreach (var (unknown, weight) in other.Terms)
        {
            Add(unknown, weight * factor);
        }

        return this;
    }

    public LinearForm Map(Func<Formula, Formula> map)
    {
        var mapped = new LinearForm(map(Constant));
        mapped.Terms.AddRange(Terms.Select(term => (term.Unknown, map(term.Weight))));
        return mapped;
    }

    public Formula At(Func<int, Formula> valueOf) => Terms.Aggregate(Constant, (sum, term) => sum + (term.Weight * valueOf(term.Unknown)));
}
