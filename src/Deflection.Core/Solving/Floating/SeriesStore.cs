using System.Runtime.CompilerServices;

namespace Deflection.Core.Solving;

/// <summary>A polynomial in a <see cref="SeriesStore"/>, lowest power first. The default is zero.</summary>
internal readonly record struct Series(int Start, int Count)
{
    public bool IsZero => Count == 0;
}

/// <summary>
/// Holds polynomials in t with ball coefficients, and does their arithmetic. A coefficient's radius may stand for any function
/// within it.
/// </summary>
internal sealed class SeriesStore(int capacity) : IDisposable
{
    private const int MostTerms = 60;

    private static readonly Ball[] Inverses = [.. Enumerable.Range(1, 3 * MostTerms).Select(k => Ball.Quotient(1, k))];

    private readonly PooledList<Ball> store = new(capacity);

    /// <summary>Setting it back to an earlier value forgets the polynomials made since.</summary>
    public int Mark
    {
        get => store.Count;
        set => store.Count = value;
    }

    public Span<Ball> this[Series series] => store.Slice(series.Start, series.Count);

    public Series Of(ReadOnlySpan<Ball> coefficients)
    {
        coefficients.CopyTo(store.Append(coefficients.Length));
        return Last(coefficients.Length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Series Constant(Ball value)
    {
        if (value.IsZero)
        {
            return default;
        }

        store.Add(value);
        return Last(1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Series Add(Series a, Series b)
    {
        if (a.IsZero || b.IsZero)
        {
            return a.IsZero ? b : a;
        }

        return a.Count >= b.Count ? Sum(a, b) : Sum(b, a);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Series Multiply(Series a, Series b)
    {
        if (a.IsZero || b.IsZero)
        {
            return default;
        }

        return b.Count == 1 && store[b.Start] is { High: 1, Low: 0, Radius: 0 } ? a : Product(a, b);
    }

    /// <summary>
    /// The antiderivative over x = origin + step × t that has a given value at the left end: t = -1 if centred, and else 0.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Series Integrate(Series rate, in Ball atStart, in Ball step, bool isCentred) =>
        rate.IsZero ? Constant(atStart) : Raise(rate, atStart, step, isCentred);

    /// <summary>The value at t = 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Ball AtEnd(Series series)
    {
        Ball sum = 0;
        foreach (ref readonly var coefficient in this[series])
        {
            sum = sum.IsZero ? coefficient : sum + coefficient;
        }

        return sum;
    }

    /// <summary>The value at t = -1.</summary>
    public Ball AtMinusOne(Series series)
    {
        Ball sum = 0;
        for (var k = series.Count - 1; k >= 0; k--)
        {
            sum = store[series.Start + k] - sum;
        }

        return sum;
    }

    /// <summary>The sum of the sizes of the coefficients.</summary>
    public double Extent(Series series)
    {
        var sum = 0.0;
        foreach (ref readonly var coefficient in this[series])
        {
            sum += coefficient.Size;
        }

        return sum;
    }

    /// <summary>Drops the last terms that are below a size, and widens the first by them.</summary>
    public Series Trim(Series series, double size)
    {
        var count = series.Count;
        var dropped = 0.0;
        for (; count > 1 && (store[series.Start + count - 1].Size <= size || count > MostTerms); count--)
        {
            dropped += store[series.Start + count - 1].Size + store[series.Start + count - 1].Radius;
        }

        return count == series.Count ? series : Add(series with { Count = count }, Constant(new(0, 0, dropped)));
    }

    public void Dispose() => store.Dispose();

    private Series Sum(Series longer, Series shorter)
    {
        var sum = store.Append(longer.Count);
        this[longer].CopyTo(sum);
        for (var k = 0; k < shorter.Count; k++)
        {
            sum[k] += store[shorter.Start + k];
        }

        return Last(sum.Length);
    }

    private Series Product(Series a, Series b)
    {
        var product = store.Append(a.Count + b.Count - 1);
        var second = this[b];
        for (var i = 0; i < a.Count; i++)
        {
            var factor = store[a.Start + i];
            for (var j = 0; j < second.Length; j++)
            {
                product[i + j] = i == 0 || j == second.Length - 1 ? factor * second[j] : product[i + j] + (factor * second[j]);
            }
        }

        return Last(product.Length);
    }

    private Series Raise(Series rate, Ball atStart, Ball step, bool isCentred)
    {
        var raised = store.Append(rate.Count + 1);
        var coefficients = this[rate];
        for (var k = 0; k < coefficients.Length; k++)
        {
            raised[k + 1] = coefficients[k].IsZero ? 0 : coefficients[k] * (k == 0 ? step : step * Inverses[k]);
            atStart = isCentred ? atStart + (k % 2 == 0 ? raised[k + 1] : -raised[k + 1]) : atStart;
        }

        raised[0] = atStart;
        return Last(raised.Length);
    }

    private Series Last(int count) => new(store.Count - count, count);
}
