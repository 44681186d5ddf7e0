namespace Deflection.Symbolic;

/// <summary>The values that a <see cref="Ball"/> stands for.</summary>
internal enum Reach
{
    /// <summary>The real numbers within its radius.</summary>
    Interval,

    /// <summary>The complex numbers within its radius. A function is bounded on them only where it is analytic there.</summary>
    Disc,
}

/// <summary>Elementary functions of balls: the value at the middle, widened by how far it can move within the radius.</summary>
internal static class BallFunctions
{
    private const double LargestAngle = 1e9;
    private const int Terms = 14;

    private static readonly Ball LnTwo = new(0.6931471805599453, 2.3190468138462996e-17, 1e-33);
    private static readonly Ball HalfPi = new(1.5707963267948966, 6.123233995736766e-17, 2e-33);
    private static readonly Ball[] InverseFactorials = ListInverseFactorials();

    public static Ball Exp(Ball x)
    {
        if (!(x.High + x.Radius < 700))
        {
            return Ball.Unbounded;
        }

        if (x.High < -600)
        {
            return new(0, 0, (2 * Math.Exp(x.High + x.Radius)) + Ball.Tiny);
        }

        var twos = Math.Round(x.High / LnTwo.High);
        var small = (x.Middle - (twos * LnTwo)).Scaled(1.0 / 16);
        var sum = InverseFactorials[Terms];
        for (var k = Terms - 1; k >= 0; k--)
        {
            sum = (sum * small) + InverseFactorials[k];
        }

        for (var i = 0; i < 4; i++)
        {
            sum *= sum;
        }

        var value = sum.Scaled(Math.ScaleB(1, (int)twos));
        return value.Widened(x.Radius < 1 ? value.Size * Growth(x.Radius) : Math.Exp(x.High + x.Radius));
    }

    public static Ball Ln(Ball x)
    {
        if (!x.IsPositive)
        {
            return Ball.Unbounded;
        }

        var guess = Math.Log(x.High);
        var excess = (x.Middle * Exp(-guess)) - 1;
        return (guess + excess - (excess * excess).Scaled(0.5)).Widened((x.Radius / (x.High - x.Radius)) + Math.Pow(excess.Size, 3));
    }

    /// <summary>
    /// The real root. An interval that reaches below zero is taken to stop there, since the caller knows the root to be real.
    /// </summary>
    public static Ball Root(Ball x, int index, Reach reach)
    {
        if (x.High < 0 && index % 2 == 1)
        {
            return -Root(-x, index, reach);
        }

        if (!x.IsPositive)
        {
            var isReal = reach == Reach.Interval && x.High + x.Radius >= 0;
            return isReal ? new(0, 0, Math.Pow(x.Size + x.Radius, 1.0 / index)) : Ball.Unbounded;
        }

        var guess = index == 2 ? Math.Sqrt(x.High) : Math.Pow(x.High, 1.0 / index);
        Ball power = guess;
        for (var k = 1; k < index; k++)
        {
            power *= guess;
        }

        var step = ((x.Middle / power) - 1) / index;
        var value = guess * (1 + step - (step * step * (index - 1)).Scaled(0.5));
        var spread = Math.Min(x.Radius / x.High, x.Radius / (index * (x.High - x.Radius)));
        return value.Widened(guess * (spread + Math.Pow(index * step.Size, 3)));
    }

    public static Ball Sin(Ball x, Reach reach) => Circular(x, 0, reach);

    public static Ball Cos(Ball x, Reach reach) => Circular(x, 1, reach);

    public static Ball Tanh(Ball x)
    {
        var decay = Exp((x.High < 0 ? x : -x).Scaled(2));
        return (x.High < 0 ? decay - 1 : 1 - decay) / (1 + decay);
    }

    public static Ball Arctan(Ball x, Reach reach)
    {
        var guess = Math.Atan(x.High);
        var sine = Sin(guess, Reach.Interval);
        var cosine = Cos(guess, Reach.Interval);
        var rest = ((x.Middle * cosine) - sine) / (cosine + (x.Middle * sine));
        var fromPoles = Math.Sqrt(1 + (x.High * x.High)) - x.Radius;
        var onDisc = fromPoles > 0 ? x.Radius / (fromPoles * fromPoles) : double.PositiveInfinity;
        return (guess + rest).Widened(Math.Pow(rest.Size, 3) + (reach == Reach.Disc ? onDisc : Math.Min(onDisc, x.Radius)));
    }

    public static Ball Arcsin(Ball x, Reach reach) => Arctan(x / (1 + Root((1 - x) * (1 + x), 2, reach)), reach).Scaled(2);

    /// <summary>At least exp(radius) - 1.</summary>
    private static double Growth(double radius) => radius < 1 ? radius * (1 + radius) : Math.Exp(radius);

    /// <summary>sin(x + quarters × pi/2).</summary>
    private static Ball Circular(Ball x, int quarters, Reach reach)
    {
        if (!(x.Size < LargestAngle && x.IsBounded))
        {
            return Ball.Unbounded;
        }

        var turns = Math.Round(x.High / HalfPi.High);
        var angle = x.Middle - (turns * HalfPi);
        var quadrant = ((long)turns + quarters) & 3;
        var first = quadrant % 2 == 0 ? 1 : 0;
        var square = -(angle * angle);
        Ball sum = 0;
        for (var k = (2 * Terms) + first; k >= 0; k -= 2)
        {
            sum = (sum * square) + InverseFactorials[k];
        }

        var value = first == 1 ? sum * angle : sum;
        return (quadrant < 2 ? value : -value).Widened(reach == Reach.Disc ? Growth(x.Radius) : Math.Min(x.Radius, 2));
    }

    private static Ball[] ListInverseFactorials()
    {
        var list = new Ball[(2 * Terms) + 2];
        list[0] = 1;
        for (var k = 1; k < list.Length; k++)
        {
            list[k] = list[k - 1] / k;
        }

        return list;
    }
}
