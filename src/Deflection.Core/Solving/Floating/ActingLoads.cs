namespace Deflection.Core.Solving;

/// <summary>The distributed loads on one field that act at a place: the sum of the short polynomials about it, and the others.</summary>
internal sealed class ActingLoads(BallFormulas formulas, Ball[] values)
{
    private Ball constant;
    private Ball linear;
    private Ball quadratic;
    private int polynomials;

    public List<SpreadLoad>? Others { get; private set; }

    public void Clear()
    {
        constant = linear = quadratic = 0;
        polynomials = 0;
        Others?.Clear();
    }

    /// <summary>Opens or closes a load at the place in hand.</summary>
    public void Change(SpreadLoad load, bool opens, Ball at)
    {
        var isUniform = load.End is null && !load.Start.DependsOn(Symbol.X);
        var powers = isUniform ? null : formulas.PolynomialOf(load);
        if (!isUniform && powers is null)
        {
            Others ??= [];
            if (opens)
            {
                Others.Add(load);
            }
            else
            {
                Others.Remove(load);
            }

            return;
        }

        var sign = opens ? 1 : -1;
        polynomials += sign;
        if (polynomials == 0)
        {
            // Exactly nothing, where a difference would leave a trace.
            constant = linear = quadratic = 0;
        }
        else if (powers is null)
        {
            constant += formulas.Evaluate(load.Start, values).Scaled(sign);
        }
        else
        {
            Ball Power(int k) => k < powers.Length ? formulas.Evaluate(powers[k], values).Scaled(sign) : 0;

            var distance = at - formulas.Evaluate(load.From, values);
            constant += Power(0) + (distance * (Power(1) + (distance * Power(2))));
            linear += Power(1) + (distance * Power(2)).Scaled(2);
            quadratic += Power(2);
        }
    }

    /// <summary>Moves the place in hand to the right.</summary>
    public void Advance(Ball distance)
    {
        if (!linear.IsZero || !quadratic.IsZero)
        {
            constant += distance * (linear + (distance * quadratic));
            linear += (distance * quadratic).Scaled(2);
        }
    }

    /// <summary>The polynomials in powers of t, at the distance offset + step × t from the place in hand.</summary>
    public Series Polynomial(SeriesStore store, Ball offset, Ball step)
    {
        if (linear.IsZero && quadratic.IsZero)
        {
            return constant.IsZero ? default : store.Constant(constant);
        }

        Span<Ball> powers = stackalloc Ball[3];
        powers[0] = constant + (offset * (linear + (offset * quadratic)));
        powers[1] = step * (linear + (offset * quadratic).Scaled(2));
        powers[2] = step * step * quadratic;
        return store.Of(powers[..(quadratic.IsZero ? 2 : 3)]);
    }
}
