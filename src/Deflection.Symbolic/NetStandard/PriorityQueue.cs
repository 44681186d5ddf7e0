#if !NET
namespace Deflection.Symbolic;

/// <summary>The part of .NET 8's class that division uses, as a binary heap.</summary>
internal sealed class PriorityQueue<TElement, TPriority>(IComparer<TPriority> comparer)
{
    private readonly List<(TElement Element, TPriority Priority)> heap = [];

    public int Count => heap.Count;

    public TElement Peek() => heap[0].Element;

    public void Enqueue(TElement element, TPriority priority)
    {
        heap.Add((element, priority));
        for (var child = Count - 1; child > 0 && Precedes(child, (child - 1) / 2); child = (child - 1) / 2)
        {
            Swap(child, (child - 1) / 2);
        }
    }

    public TElement Dequeue()
    {
        var first = Peek();
        Swap(0, Count - 1);
        heap.RemoveAt(Count - 1);
        for (var child = 1; child < Count; child = (2 * child) + 1)
        {
            child += child + 1 < Count && Precedes(child + 1, child) ? 1 : 0;
            if (!Precedes(child, (child - 1) / 2))
            {
                break;
            }

            Swap(child, (child - 1) / 2);
        }

        return first;
    }

    private bool Precedes(int i, int j) => comparer.Compare(heap[i].Priority, heap[j].Priority) < 0;

    private void Swap(int i, int j) => (heap[i], heap[j]) = (heap[j], heap[i]);
}
#endif
