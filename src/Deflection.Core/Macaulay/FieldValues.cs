namespace Deflection.Core;

/// <summary>
/// The value of each field at one place, in the upward convention, with slope and deflection times the reference rigidity.
/// </summary>
#if NET
[System.Runtime.CompilerServices.InlineArray(Fields.Count)]
#endif
internal struct FieldValues
{
    public static readonly FieldValues Zero = Filled();

#if NET
#pragma warning disable IDE0051 // The element of an inline array is reached by index.
    private Formula first;
#pragma warning restore IDE0051
#else
    private Formula[] values;

    // A copy of the struct shares the array, so a change makes a new one.
    public Formula this[int index]
    {
        readonly get => values[index];
        set
        {
            values = values is null ? new Formula[Fields.Count] : [.. values];
            values[index] = value;
        }
    }

    public readonly IEnumerator<Formula> GetEnumerator() => values.AsEnumerable().GetEnumerator();
#endif

    public static FieldValues Of(Field field, Formula value)
    {
        var state = Zero;
        state[(int)field] = value;
        return state;
    }

    /// <summary>Adds a multiple of another state.</summary>
    public void Add(in FieldValues other, Formula factor)
    {
        for (var i = 0; i < Fields.Count && !factor.IsZero; i++)
        {
            if (!other[i].IsZero)
            {
                this[i] = factor.Factor.Numerator.IsLarge
                    ? Formula.Dot([this[i], factor], [Formula.One, other[i]])
                    : this[i] + (other[i] * factor);
            }
        }
    }

    private static FieldValues Filled()
    {
        var state = default(FieldValues);
        for (var i = 0; i < Fields.Count; i++)
        {
            state[i] = Formula.Zero;
        }

        return state;
    }
}
