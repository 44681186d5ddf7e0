namespace Deflection.Core.Solving;

/// <summary>
/// The equations of <see cref="CoupledEquations"/> with constant coefficients and no load, in pairs of doubles. Their matrix A meets
/// A⁴ = sum × A² - product, so its exponential is a cubic in A (Cayley and Hamilton).
/// </summary>
internal readonly struct UniformStretch(Ball bending, Ball shear, Ball tension, Ball ground)
{
    private const int Size = 4;
    private const int Terms = 18;

    // In radians of the quickest wave. Clamped at both ends, a stretch has no mode below π in shear, 4.7 in bending or 2π under thrust.
    private const double Longest = 2;

    private readonly Ball engesser = (1 / (1 + (tension * shear))).Middle;

    /// <summary>Into how many equal parts a length must be cut; infinite where the thrust reaches kGA.</summary>
    public double PartsOf(double length)
    {
        var square = (engesser.High * ((tension.Size * bending.High) + (ground.Size * shear.High)))
            + Math.Sqrt(ground.Size * bending.High * engesser.High);
        return engesser.High > 0 ? Math.Max(1, Math.Ceiling(length * Math.Sqrt(square) / Longest)) : double.PositiveInfinity;
    }

    /// <summary>Each field at the right end (the row) for a unit of each at the left end.</summary>
    public Ball[,] Transfer(Ball length)
    {
        var square = length * length;
        var sum = engesser * ((bending * tension) + (shear * ground)) * square;
        var product = engesser * bending * ground * square * square;

        // A^(2n) is a multiple of A² and one of the identity. Both are carried times length^(2n)/(2n)!.
        Ball ofSquare = 0, ofOne = 1;
        Span<Ball> weights = [0, 0, 0, 0];
        for (var n = 0; n < Terms; n++)
        {
            var odd = Ball.Quotient(1, (2 * n) + 1);
            weights[0] += ofOne;
            weights[1] += ofOne * odd;
            weights[2] += ofSquare;
            weights[3] += ofSquare * odd;
            var next = Ball.Quotient(1, ((2 * n) + 1) * ((2 * n) + 2));
            (ofSquare, ofOne) = (((sum * ofSquare) + ofOne) * next, -(product * ofSquare * next));
        }

        var transfer = new Ball[Size, Size];
        Span<Ball> state = stackalloc Ball[Size];
        for (var cause = 0; cause < Size; cause++)
        {
            state.Clear();
            state[cause] = weights[^1];
            for (var power = Size - 2; power >= 0; power--)
            {
                Differentiate(state, length);
                state[cause] += weights[power];
            }

            for (var effect = 0; effect < Size; effect++)
            {
                transfer[effect, cause] = state[effect].Middle;
            }
        }

        return transfer;
    }

    /// <summary>Multiplies the shear, the moment, the slope and the deflection by A and by a length.</summary>
    private void Differentiate(Span<Ball> state, Ball length)
    {
        var gradient = engesser * (state[2] - (shear * state[0]));
        (state[0], state[1], state[2], state[3]) =
            (-(ground * state[3] * length), (state[0] + (tension * gradient)) * length, bending * state[1] * length, gradient * length);
    }
}
