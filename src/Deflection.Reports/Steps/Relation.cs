namespace Deflection.Reports;

/// <summary>Formulas joined by one sign: =, ≈ or &lt;.</summary>
internal sealed record Relation(IReadOnlyList<Node> Sides, char Sign = '=')
{
    /// <summary>A chain of equal things, without those that only repeat the one before.</summary>
    public static Relation Equal(params IEnumerable<Node> sides)
    {
        var all = sides.ToList();
        var distinct = all.Where((side, i) =>
            i == 0 || PlainPrinter.Instance.Print(side) != PlainPrinter.Instance.Print(all[i - 1])).ToList();
        return new(distinct.Count > 1 ? distinct : [all[0], all[^1]]);
    }

    /// <summary>What each of some names stands for.</summary>
    public static List<Relation> Defining(IEnumerable<(Symbol Name, Formula Meaning)> names) =>
        [.. names.Select(name => new Relation([new Node.Name(name.Name.Name), Layout.OfMeaning(name.Meaning)]))];

    public override string ToString() => string.Join($" {Sign} ", Sides.Select(PlainPrinter.Instance.Print));
}
