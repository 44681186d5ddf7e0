namespace Deflection.Symbolic;

/// <summary>Builds roots, powers, logarithms, circular and hyperbolic functions, using only identities that hold for every sign.</summary>
internal static class Elementary
{
    public static readonly Formula Pi = Formula.Of(PiAtom.Instance);

    // ln(3/2) + ln(4/3) should cancel to ln(2), but ln(1001/1000) reads better whole.
    private const int LargestSplitLogarithm = 100;

    public static Formula Apply(Function function, Formula argument) => function switch
    {
        Function.Ln => Ln(argument),
        Function.Exp => Exp(argument),
        Function.Sin => Sin(argument),
        Function.Cos => Cos(argument),
        Function.Tan => Tan(argument),
        Function.Cosh => Cosh(argument),
        Function.Arctan => Inverse(Function.Arctan, argument, Tan, [6, 4, 3]),
        Function.Arcsin when argument.IsRational && argument.Factor.Abs() > 1 => throw UndefinedValueException.BadArcsine(),
        Function.Arcsin => Inverse(Function.Arcsin, argument, Sin, [6, 4, 3, 2]),
        _ => Odd(function, argument),
    };

    public static Formula Sqrt(Formula radicand) => Root(radicand, 1, 2);

    public static Formula Pow(Formula radix, Formula exponent)
    {
        if (!exponent.IsRational)
        {
            return radix.IsOne ? radix : Formula.Of(new PowerAtom(radix, exponent));
        }

        var power = exponent.Factor;
        if (power.Abs() > Limits.Exponent)
        {
            throw new LimitExceededException("exponent", Limits.Exponent);
        }

        if (power.IsInteger)
        {
            return radix.Pow((int)power.Numerator);
        }

        if (power.Denominator <= Limits.Exponent)
        {
            return Root(radix, (int)power.Numerator, (int)power.Denominator);
        }

        return radix.IsOne || (radix.IsZero && power.Sign > 0) ? radix : Formula.Of(new PowerAtom(radix, exponent));
    }

    public static Formula Exp(Formula argument)
    {
        if (argument.IsZero)
        {
            return Formula.One;
        }

        return argument.AsVariable is FunctionAtom { Function: Function.Ln } logarithm
            ? logarithm.Argument
            : Formula.Of(new FunctionAtom(Function.Exp, argument));
    }

    public static Formula Ln(Formula argument)
    {
        if (!argument.IsRational)
        {
            return argument.AsVariable is FunctionAtom { Function: Function.Exp } exponential
                ? exponential.Argument
                : Formula.Of(new FunctionAtom(Function.Ln, argument));
        }

        var value = argument.Factor;
        if (value < 1)
        {
            return value.Sign > 0 ? -Ln(value.Inverse()) : throw UndefinedValueException.BadLogarithm();
        }

        static Formula OfInteger(Integer n) =>
            Formula.Sum(Primes.Factor(n).Select(prime => prime.Count * Formula.Of(new FunctionAtom(Function.Ln, (Rational)prime.Factor))));

        return value.Numerator <= LargestSplitLogarithm
            ? OfInteger(value.Numerator) - OfInteger(value.Denominator)
            : Formula.Of(new FunctionAtom(Function.Ln, argument));
    }

    public static Formula Sin(Formula angle)
    {
        var (rest, halfTurns) = SplitOffPi(angle);
        return rest.Factor.Sign < 0 ? -Sine(-rest, -halfTurns) : Sine(rest, halfTurns);
    }

    public static Formula Cos(Formula angle) => Sin(angle + (Pi / 2));

    public static Formula Tan(Formula angle)
    {
        var quotient = Sin(angle) / Cos(angle);
        return SplitOffPi(angle).Other.IsZero && !quotient.Contains<FunctionAtom>() ? quotient : Odd(Function.Tan, angle);
    }

    public static Formula Integral(Formula integrand, Formula from, Formula to)
    {
        if (integrand.IsZero || from.Equals(to))
        {
            return Formula.Zero;
        }

        return integrand.DependsOn(Symbol.X)
            ? integrand.Factor * Formula.Of(new IntegralAtom(integrand / integrand.Factor, from, to))
            : integrand * (to - from);
    }

    private static Formula Cosh(Formula argument) =>
        argument.IsZero ? Formula.One : Formula.Of(new FunctionAtom(Function.Cosh, argument * argument.Factor.Sign));

    private static Formula Odd(Function function, Formula argument) =>
        argument.IsZero ? argument : argument.Factor.Sign * Formula.Of(new FunctionAtom(function, argument * argument.Factor.Sign));

    /// <summary>An inverse circular function, which is exact at pi over each of the divisors.</summary>
    private static Formula Inverse(Function function, Formula argument, Func<Formula, Formula> forward, int[] divisors)
    {
        var sign = argument.Factor.Sign;
        var angles = argument.IsConstant ? divisors.Select(divisor => sign * Pi / divisor) : [];
        return angles.FirstOrDefault(angle => forward(angle).Equals(argument)) ?? Odd(function, argument);
    }

    private static Formula Root(Formula radicand, int power, int index)
    {
        if (radicand.IsZero)
        {
            return power > 0 ? radicand : throw UndefinedValueException.DivisionByZero();
        }

        var size = radicand.Factor.Abs();
        var rest = radicand / size;
        var result = !rest.IsRational ? AtomRelations.Power(new RadicalAtom(rest, index), power)
            : rest.IsOne || index % 2 == 1 ? rest.Pow(power)
            : throw UndefinedValueException.NegativeRoot();
        foreach (var (prime, count) in Primes.Factor(size.Numerator)
            .Concat(Primes.Factor(size.Denominator).Select(f => (f.Factor, -f.Count))))
        {
            var exponent = Rational.Of(count * power, index);
            result *= exponent.IsInteger
                ? ((Formula)(Rational)prime).Pow((int)exponent.Numerator)
                : AtomRelations.Power(new RadicalAtom((Rational)prime, (int)exponent.Denominator), (int)exponent.Numerator);
        }

        return result;
    }

    private static (Formula Other, Rational HalfTurns) SplitOffPi(Formula angle)
    {
        var target = angle.Denominator.Monomial(0) * Pi.Numerator;
        for (var term = 0; angle.Numerator.Contains(PiAtom.Instance) && angle.Denominator.Count == 1
            && term < angle.Numerator.Count; term++)
        {
            if (angle.Numerator.Monomial(term).Equals(target))
            {
                var halfTurns = angle.Factor * angle.Numerator.Coefficient(term);
                return (angle - (halfTurns * Pi), halfTurns);
            }
        }

        return (angle, 0);
    }

    /// <summary>sin(rest + halfTurns × pi), brought into the first quadrant.</summary>
    private static Formula Sine(Formula rest, Rational halfTurns)
    {
        var quarters = (halfTurns * 2).Floor();
        var quadrant = quarters.Mod(4);
        var left = halfTurns - Rational.Of(quarters, 2);
        var isCosine = quadrant % 2 == 1;
        var sign = quadrant < 2 ? 1 : -1;
        if (!rest.IsZero)
        {
            return sign * Formula.Of(new FunctionAtom(isCosine ? Function.Cos : Function.Sin, rest + (left * Pi)));
        }

        var sineAngle = isCosine ? Rational.Of(1, 2) - left : left;
        var twelfths = sineAngle * 12;
        return sign * (twelfths.IsInteger ? (int)twelfths.Numerator : -1) switch
        {
            0 => Formula.Zero,
            2 => Formula.One / 2,
            3 => Sqrt(2) / 2,
            4 => Sqrt(3) / 2,
            6 => Formula.One,
            _ when twelfths < 3 => Formula.Of(new FunctionAtom(Function.Sin, sineAngle * Pi)),
            _ => Formula.Of(new FunctionAtom(Function.Cos, (Rational.Of(1, 2) - sineAngle) * Pi)),
        };
    }
}
