using System.Buffers;
using System.Runtime.CompilerServices;

namespace Deflection.Core.Solving;

/// <summary>A list whose memory is borrowed, so that a solve leaves no garbage but its results.</summary>
internal sealed class PooledList<T>(int capacity) : IDisposable
    where T : unmanaged
{
    private T[] items = ArrayPool<T>.Shared.Rent(capacity);

    /// <summary>Setting it lower drops the last items.</summary>
    public int Count { get; set; }

    public Span<T> Items => items.AsSpan(0, Count);

    public ref T this[int index] => ref items[index];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(T item)
    {
        Reserve(1);
        items[Count++] = item;
    }

    /// <summary>Adds items that hold anything until they are set. Earlier spans of the list may no longer be its memory.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<T> Append(int count)
    {
        Reserve(count);
        Count += count;
        return items.AsSpan(Count - count, count);
    }

    public Span<T> Slice(int start, int count) => items.AsSpan(start, count);

    public void Dispose() => ArrayPool<T>.Shared.Return(items);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Reserve(int count)
    {
        if (Count + count > items.Length)
        {
            Grow(Count + count);
        }
    }

    private void Grow(int needed)
    {
        var larger = ArrayPool<T>.Shared.Rent(2 * needed);
        Items.CopyTo(larger);
        ArrayPool<T>.Shared.Return(items);
        items = larger;
    }
}
