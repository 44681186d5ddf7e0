namespace Deflection.Symbolic;

/// <summary>A formula as a tree of operations on doubles. Only a standing integral allocates when it is evaluated.</summary>
internal abstract record Computation
{
    public abstract double Evaluate(ReadOnlySpan<double> arguments);

    public sealed record Constant(double Value) : Computation
    {
        public override double Evaluate(ReadOnlySpan<double> arguments) => Value;
    }

    public sealed record Argument(int Index) : Computation
    {
        public override double Evaluate(ReadOnlySpan<double> arguments) => arguments[Index];
    }

    /// <summary>One of + - * /.</summary>
    public sealed record Arithmetic(char Operator, Computation Left, Computation Right) : Computation
    {
        public override double Evaluate(ReadOnlySpan<double> arguments)
        {
            var left = Left.Evaluate(arguments);
            var right = Right.Evaluate(arguments);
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
        public override double Evaluate(ReadOnlySpan<double> arguments)
        {
            var value = Operand.Evaluate(arguments);
            return value * value;
        }
    }

    /// <summary>A static function of one double.</summary>
    public sealed record Call(Func<double, double> Function, Computation Operand) : Computation
    {
        public override double Evaluate(ReadOnlySpan<double> arguments) => Function(Operand.Evaluate(arguments));
    }

    /// <summary><see cref="Below"/> where the test is negative, and otherwise <see cref="Above"/>.</summary>
    public sealed record Choice(Computation Test, Computation Below, Computation Above) : Computation
    {
        public override double Evaluate(ReadOnlySpan<double> arguments) =>
            (Test.Evaluate(arguments) < 0 ? Below : Above).Evaluate(arguments);
    }

    /// <summary>The integrand takes the distance from the origin as one more argument, and the limits are such distances.</summary>
    public sealed record Integral(Computation Integrand, Computation From, Computation To) : Computation
    {
        public static Formula OriginOf(IntegralAtom atom) => atom.From.DependsOn(Symbol.X) ? Formula.Zero : atom.From;

        public override double Evaluate(ReadOnlySpan<double> arguments) =>
            Between(From.Evaluate(arguments), To.Evaluate(arguments), arguments);

        public double Between(double from, double to, ReadOnlySpan<double> arguments)
        {
            double[] extended = [.. arguments, 0];
            return Quadrature.Integrate(
                distance =>
                {
                    extended[^1] = distance;
                    return Integrand.Evaluate(extended);
                },
                from,
                to);
        }
    }
}
