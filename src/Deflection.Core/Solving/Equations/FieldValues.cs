namespace Deflection.Core.Solving;

/// <summary>
/// The value of each field at one place, in the upward convention, with slope and deflection times the reference rigidity.
/// </summary>
/// <remarks>An inline array would be shorter, but the browser's collector takes words beside a static one for references.</remarks>
internal struct FieldValues
{
    public static readonly FieldValues Zero = Filled();

    private Formula shear;
    private Formula moment;
    private Formula slope;
    private Formula deflection;
    private Formula axialForce;
    private Formula axialDisplacement;

    public Formula this[int index]
    {
        readonly get => index switch
        {
            0 => shear,
            1 => moment,
            2 => slope,
            3 => deflection,
            4 => axialForce,
            _ => axialDisplacement,
        };
        set => _ = index switch
        {
            0 => shear = value,
            1 => moment = value,
            2 => slope = value,
            3 => deflection = value,
            4 => axialForce = value,
            _ => axialDisplacement = value,
        };
    }

    public readonly IEnumerator<Formula> GetEnumerator()
    {
        for (var i = 0; i < Fields.Count; i++)
        {
            yield return this[i];
        }
    }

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
