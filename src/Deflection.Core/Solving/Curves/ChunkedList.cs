using System.Collections;

namespace Deflection.Core.Solving;

/// <summary>
/// A list in arrays that are too small for the large object heap, where a long one would cost fresh pages of memory each time.
/// </summary>
internal sealed class ChunkedList<T>(int capacity) : IReadOnlyList<T>
{
    private const int ChunkLength = 4_096;

    private readonly List<T[]> chunks = [];

    public int Count { get; private set; }

    /// <summary>The room after the last item, in one array. <see cref="Keep"/> says how much of it was filled.</summary>
    public Span<T> Room
    {
        get
        {
            if (Count == chunks.Count * ChunkLength)
            {
                chunks.Add(new T[Math.Min(ChunkLength, capacity - Count)]);
            }

            return chunks[^1].AsSpan(Count % ChunkLength);
        }
    }

    public T this[int index] =>
        (uint)index < Count ? chunks[index / ChunkLength][index % ChunkLength] : throw new ArgumentOutOfRangeException(nameof(index));

    public void Keep(int count) => Count += count;

    public IEnumerator<T> GetEnumerator()
    {
        for (var i = 0; i < Count; i++)
        {
            yield return chunks[i / ChunkLength][i % ChunkLength];
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
