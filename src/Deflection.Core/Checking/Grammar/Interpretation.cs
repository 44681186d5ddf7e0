namespace Deflection.Core.Checking;

/// <summary>One way through the forks in a formula: how far each divisor reaches, and whether square brackets are Macaulay's.</summary>
/// <param name="Reaches">The positions of the divisors that are not read plainly, and how many of their factors divide.</param>
/// <param name="BracketsAreMacaulay">Whether [x - a] is zero before a.</param>
internal sealed record Interpretation(IReadOnlyDictionary<int, int> Reaches, bool BracketsAreMacaulay)
{
    public static readonly Interpretation Plain = new(new Dictionary<int, int>(), BracketsAreMacaulay: false);

    private const int MostCombinations = 128;

    /// <summary>Whether the other results in it are numbers, as R_B is in R_A + R_B = 50 on a beam in symbols with values.</summary>
    public bool TakesValues { get; init; }

    /// <summary>The plain one first; then those that treat all divisors alike; then mixtures, up to a limit.</summary>
    public static IEnumerable<Interpretation> Of(Syntax tree)
    {
        var nodes = tree.Nodes.ToList();
        var forks = nodes.OfType<Syntax.Divisor>().Where(divisor => divisor.Reaches.Count > 1).ToList();
        var options = forks.ConvertAll(Likely);
        var widest = options.Select(reaches => reaches.Count).DefaultIfEmpty().Max();
        var alike = Enumerable.Range(0, widest).Select(k => options.ConvertAll(reaches => reaches[Math.Min(k, reaches.Count - 1)]));
        var choices = alike.Prepend(forks.ConvertAll(divisor => divisor.Reaches[0])).Concat(Mixtures(options))
            .DistinctBy(choice => string.Join(',', choice));
        bool[] bracketUses = nodes.Exists(node => node is BracketSyntax { MayBeGroup: true }) ? [false, true] : [false];
        return
            from choice in choices
            let changed = forks.Zip(choice).Where(fork => fork.Second != fork.First.Reaches[0])
            from areMacaulay in bracketUses
            select new Interpretation(changed.ToDictionary(fork => fork.First.Position, fork => fork.Second), areMacaulay);
    }

    public int ReachOf(Syntax.Divisor divisor) =>
        divisor.Reaches.Count > 1 && Reaches.TryGetValue(divisor.Position, out var reach) ? reach : divisor.Reaches[0];

    /// <summary>The reaches that keep x out of the divisor, where there are such.</summary>
    private static List<int> Likely(Syntax.Divisor divisor)
    {
        var free = divisor.Reaches.Where(reach => !divisor.Factors.Take(reach).Any(factor => factor.HoldsX)).ToList();
        return free.Count > 0 ? free : [.. divisor.Reaches];
    }

    private static IEnumerable<List<int>> Mixtures(List<List<int>> options)
    {
        for (var number = 0; number < MostCombinations; number++)
        {
            var rest = number;
            var choice = new List<int>();
            foreach (var reaches in options)
            {
                choice.Add(reaches[rest % reaches.Count]);
                rest /= reaches.Count;
            }

            if (rest > 0)
            {
                yield break;
            }

            yield return choice;
        }
    }
}
