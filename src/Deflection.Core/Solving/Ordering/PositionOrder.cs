namespace Deflection.Core.Solving;

/// <summary>Orders positions by the assumptions, and where those leave it open, by the values, recording what that adds.</summary>
internal sealed class PositionOrder(Assumptions assumptions, IReadOnlyDictionary<Symbol, Formula> values)
{
    private readonly List<Polynomial> fromValues = [];

    public Assumptions Assumptions { get; private set; } = assumptions;

    /// <summary>The side of the second position that the first is put on where the values make them meet.</summary>
    public Side SideOfTie { get; init; } = Side.Right;

    public IReadOnlyList<Polynomial> FromValues => fromValues;

    /// <summary>A stable merge sort that stops at the first pair that it cannot order, and returns that pair.</summary>
    public static (Formula, Formula)? Sort<T>(List<T> items, Func<T, Formula> position, Func<Formula, Formula, int?> compare)
    {
        T[]? merged = null;
        for (var width = 1; width < items.Count; width *= 2)
        {
            for (var start = 0; start + width < items.Count; start += 2 * width)
            {
                var middle = start + width;
                var end = Math.Min(start + (2 * width), items.Count);
                if (compare(position(items[middle - 1]), position(items[middle])) <= 0)
                {
                    continue;
                }

                StepBudget.Spend(end - start);
                merged ??= new T[items.Count];
                for (int i = start, j = middle, k = start; k < end; k++)
                {
                    var order = (i == middle, j == end) switch
                    {
                        (true, _) => 1,
                        (_, true) => -1,
                        _ => compare(position(items[i]), position(items[j])),
                    };
                    if (order is null)
                    {
                        return (position(items[i]), position(items[j]));
                    }

                    merged[k] = order <= 0 ? items[i++] : items[j++];
                }

                for (var k = start; k < end; k++)
                {
                    items[k] = merged[k];
                }
            }
        }

        return null;
    }

    /// <summary>The index of the last of the ascending positions that is not after x, and whether it is x.</summary>
    public static (int Index, bool IsAt) Locate(int count, Func<int, Formula> position, Formula x, Func<Formula, Formula, int> compare)
    {
        var low = 0;
        var high = count - 1;
        while (low <= high)
        {
            var middle = (low + high) / 2;
            var order = compare(x, position(middle));
            if (order == 0)
            {
                return (middle, true);
            }

            (low, high) = order > 0 ? (middle + 1, high) : (low, middle - 1);
        }

        return (high, false);
    }

    public int Compare(Formula a, Formula b) => TryCompare(a, b) ?? throw new UndecidedOrderException(a, b, Assumptions.Wording);

    public int? TryCompare(Formula a, Formula b) => TryCompareWithTie(a, b, SideOfTie);

    public int? TryCompareWithTie(Formula a, Formula b, Side sideOfTie)
    {
        if (Assumptions.Compare(a, b) is { } known)
        {
            return known;
        }

        if (ByValues(a, b) is not { } sign)
        {
            return null;
        }

        // Where the values coincide, either order holds in the limit, and gives the value on its side of a jump.
        var ofTie = sideOfTie == Side.Left ? -1 : 1;
        var order = sign == 0 ? ofTie : sign;
        fromValues.Add(Assumptions.FactOf((a - b) * order));
        Assumptions = Assumptions.With((a - b) * order);
        return order;
    }

    /// <summary>Whether the assumptions leave an order open and the values put both positions in one place.</summary>
    public bool IsTiedByValues(Formula a, Formula b) => values.Count > 0 && Assumptions.Compare(a, b) is null && ByValues(a, b) == 0;

    private int? ByValues(Formula a, Formula b)
    {
        if (values.Count == 0)
        {
            return null;
        }

        var substitution = new Substitution(values);
        var facts = Assumptions.Facts.Select(fact => substitution.Apply(Formula.Of(fact))).Where(fact => !fact.IsConstant);
        var left = new Assumptions(Assumptions.Positive, []).With(facts);
        var difference = substitution.Apply(a - b);
        return difference.IsConstant || left.IsConsistent ? left.Sign(difference) : null;
    }
}
