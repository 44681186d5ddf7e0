using System.Runtime.CompilerServices;

namespace Deflection.Core;

/// <summary>
/// The value of each field at one place, in the upward convention, with slope and deflection times the reference rigidity.
/// </summary>
[InlineArray(Fields.Count)]
internal struct FieldValues
{
    public static readonly FieldValues Zero = Filled();

#pragma warning disable IDE0051 // The element of an inline array is reached by index.
    private Formula first;
#pragma warning restore IDE0051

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
        ((Span<Formula>)state).Fill(Formula.Zero);
        return state;
    }
}
