namespace Deflection.Core.Checking;

/// <summary>
/// One way through the points at which a claim can be meant in several ways. The stages ask it which way to take, and never look at
/// the answer to choose; trying the other ways is left to the last stage.
/// </summary>
internal sealed class Forks
{
    private readonly Dictionary<object, int> taken;
    private readonly List<(object Fork, int Ways)> met = [];

    public Forks()
        : this([])
    {
    }

    private Forks(Dictionary<object, int> taken) => this.taken = taken;

    /// <summary>Sentences on the ways that were taken, where a reader could doubt them.</summary>
    public List<string> Remarks { get; } = [];

    /// <summary>The way that this reading takes: the first, unless it was made to take another. One fork always gets the same.</summary>
    public T Take<T>(object fork, params IReadOnlyList<T> ways)
    {
        if (ways.Count > 1 && taken.TryAdd(fork, 0))
        {
            met.Add((fork, ways.Count));
        }

        return ways[Math.Min(taken.GetValueOrDefault(fork), ways.Count - 1)];
    }

    public void Remark(string sentence)
    {
        if (!Remarks.Contains(sentence))
        {
            Remarks.Add(sentence);
        }
    }

    /// <summary>The readings that part from this one at a fork which it was the first to meet.</summary>
    public IEnumerable<Forks> Branches() =>
        from index in Enumerable.Range(0, met.Count)
        from way in Enumerable.Range(1, met[index].Ways - 1)
        let later = met.Skip(index).Select(entry => entry.Fork).ToHashSet()
        select new Forks(taken.Where(choice => !later.Contains(choice.Key)).Append(new(met[index].Fork, way)).ToDictionary());
}
