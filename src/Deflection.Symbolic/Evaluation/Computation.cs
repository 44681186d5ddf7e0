namespace Deflection.Symbolic;

/// <summary>A formula as a tree of operations on balls. Only a standing integral allocates when it is evaluated.</summary>
internal abstract record Computation
{
    // A ball this narrow, as a part of its size, has nothing but rounding for a radius.
    private const double RadiusOfPoint = 1e-28;

    public abstract Ball Evaluate(ReadOnlySpan<Ball> arguments, Reach reach = Reach.Interval);

    /// <summary>The computation as a function of one more argument, which comes last. It belongs to one thread.</summary>
    public BallFunction OfLastArgument(ReadOnlySpan<Ball> arguments)
    {
        Ball[] extended = [.. arguments, 0];
        return (x, reach) =>
        {
            extended[^1] = x;
            return Evaluate(extended, reach);
        };
    }

    public sealed record Constant(Ball Value) : Computation
    {
        public override Ball Evaluate(ReadOnlySpan<Ball> arguments, Reach reach = Reach.Interval) => Value;
    }

    public sealed record Argument(int Index) : Computation
    {
        public override Ball Evaluate(ReadOnlySpan<Ball> arguments, Reach reach = Reach.Interval) => arguments[Index];
    }

    /// <summary>One of + - * /.</summary>
    public sealed record Arithmetic(char Operator, Computation Left, Computation Right) : Computation
    {
        public override Ball Evaluate(ReadOnlySpan<Ball> arguments, Reach reach = Reach.Interval)
        {
            var left = Left.Evaluate(arguments, reach);
            var right = Right.Evaluate(arguments, reach);
            return Operator switch
            {
                '+' => left + right,
                '-' => left - right,
                '*' => left * right,
                _ => left / right,
            };
        }
    }

    public sealed record Square(Computation Operand) : Computation
    {
        public override Ball Evaluate(ReadOnlySpan<Ball> arguments, Reach reach = Reach.Interval)
        {
            var value = Operand.Evaluate(arguments, reach);
            return value * value;
        }
    }

    /// <summary>A polynomial that is bounded by its Taylor series about the middle of a ball, where its terms do not cancel.</summary>
    public sealed record Centred(Computation[] Coefficients, Computation Variable) : Computation
    {
        public override Ball Evaluate(ReadOnlySpan<Ball> arguments, Reach reach = Reach.Interval)
        {
            var x = Variable.Evaluate(arguments, reach);
            Span<Ball> series = stackalloc Ball[Coefficients.Length];
            for (var k = 0; k < series.Length; k++)
            {
                series[k] = Coefficients[k].Evaluate(arguments, reach);
            }

            // At a mere point, one pass of Horner's rule is all that is needed.
            var isPoint = x.Radius <= RadiusOfPoint * x.Size;
            var spread = 0.0;
            var power = 1.0;
            for (var done = 0; done < (isPoint ? 1 : series.Length); done++, power *= x.Radius)
            {
                for (var k = series.Length - 2; k >= done; k--)
                {
                    series[k] += (isPoint ? x : x.Middle) * series[k + 1];
                }

                spread += done == 0 ? 0 : power * (series[done].Size + series[done].Radius);
            }

            return series[0].Widened(spread);
        }
    }

    public sealed record Root(Computation Operand, int Index) : Computation
    {
        public override Ball Evaluate(ReadOnlySpan<Ball> arguments, Reach reach = Reach.Interval) =>
            BallFunctions.Root(Operand.Evaluate(arguments, reach), Index, reach);
    }

    public sealed record Call(Function Function, Computation Operand) : Computation
    {
        public override Ball Evaluate(ReadOnlySpan<Ball> arguments, Reach reach = Reach.Interval)
        {
            var x = Operand.Evaluate(arguments, reach);
            return Function switch
            {
                Function.Ln => BallFunctions.Ln(x),
                Function.Exp => BallFunctions.Exp(x),
                Function.Sin => BallFunctions.Sin(x, reach),
                Function.Cos => BallFunctions.Cos(x, reach),
                Function.Tan => BallFunctions.Sin(x, reach) / BallFunctions.Cos(x, reach),
                Function.Sinh => (BallFunctions.Exp(x) - BallFunctions.Exp(-x)).Scaled(0.5),
                Function.Cosh => (BallFunctions.Exp(x) + BallFunctions.Exp(-x)).Scaled(0.5),
                Function.Tanh => BallFunctions.Tanh(x),
                Function.Arctan => BallFunctions.Arctan(x, reach),
                _ => BallFunctions.Arcsin(x, reach),
            };
        }
    }

    /// <summary><see cref="Below"/> where a place is before a boundary, and otherwise <see cref="Above"/>.</summary>
    public sealed record Choice(Computation Place, Computation Boundary, Computation Below, Computation Above) : Computation
    {
        public override Ball Evaluate(ReadOnlySpan<Ball> arguments, Reach reach = Reach.Interval)
        {
            var place = Place.Evaluate(arguments, reach);
            var gap = place - Boundary.Evaluate(arguments, reach);
            var isClear = gap.IsZero || gap.Size > gap.Radius + (2 * FifteenDigits.SamePlace * place.Size);
            return isClear ? (gap.High < 0 ? Below : Above).Evaluate(arguments, reach) : Ball.Unbounded;
        }
    }

    /// <summary>The integrand takes the variable as one more argument.</summary>
    public sealed record Integral(Computation Integrand, Computation From, Computation To) : Computation
    {
        public override Ball Evaluate(ReadOnlySpan<Ball> arguments, Reach reach = Reach.Interval)
        {
            var from = From.Evaluate(arguments, reach);
            var to = To.Evaluate(arguments, reach);
            var integrand = Integrand.OfLastArgument(arguments);
            double Movement(Ball limit)
            {
                var near = limit.Radius == 0 ? default : integrand(limit, reach);
                return limit.Radius * (near.Size + near.Radius);
            }

            var movement = Movement(from) + Movement(to);
            return double.IsFinite(movement) ? Quadrature.Integrate(integrand, from.Middle, to.Middle).Widened(movement) : Ball.Unbounded;
        }
    }
}
