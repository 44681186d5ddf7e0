using static Deflection.Symbolic.Computation;

namespace Deflection.Symbolic;

/// <summary>
/// Turns a formula into a <see cref="Computation"/>: factored, so that it stays accurate near its zeros, then by Horner's rule.
/// </summary>
internal sealed class ComputationBuilder(IReadOnlyDictionary<Symbol, Computation> symbols, int argumentCount)
{
    private const long FactoringSteps = 2_000_000;
    private const int LongestCoefficient = 200;

    public static ComputationBuilder ForArguments(IReadOnlyList<Symbol> parameters) =>
        new(
            parameters.Select((symbol, i) => (symbol, i)).ToDictionary(p => p.symbol, p => (Computation)new Argument(p.i)),
            parameters.Count);

    /// <summary>An integral of a function of x alone, whose limits are given when it is evaluated.</summary>
    public static Integral ForIntegral(Formula integrand, Formula origin) =>
        new(ForArguments([]).Integrand(integrand, origin), new Constant(0), new Constant(0));

    /// <summary>Builds a formula in powers of x - origin, which cancel far less than powers of x.</summary>
    public Computation BuildAbout(Formula formula, Formula origin) =>
        WithX(Build(Formula.X - origin), argumentCount).Build(Substitution.At(formula, Formula.X + origin));

    public Computation Build(Formula formula)
    {
        Formula constant = formula.Factor;
        Computation? Product(Polynomial p, int side)
        {
            var factors = new List<Computation>();
            foreach (var (factor, count) in StepBudget.Attempt(FactoringSteps, () => Factorizer.Factor(p)) ?? [(p, 1)])
            {
                if (Formula.Of(factor) is { IsConstant: true } number)
                {
                    constant *= number.Pow(side * count);
                    continue;
                }

                var scale = factor.Leading.BitLength > LongestCoefficient ? factor.Leading : 1;
                constant *= ((Rational)scale).Pow(side * count);
                factors.Add(Power(Horner(factor, scale), count));
            }

            return factors.Count == 0 ? null : Balanced([.. factors]);
        }

        var top = Product(formula.Numerator, 1);
        var bottom = Product(formula.Denominator, -1);
        var scaled = Times(new Constant(PreciseEvaluator.ToDouble(constant)), top ?? new Constant(1));
        return bottom is null ? scaled : new Arithmetic('/', scaled, bottom);
    }

    // Products by halves leave the processor independent multiplications to overlap.
    private static Computation Balanced(ReadOnlySpan<Computation> factors) =>
        factors.Length == 1 ? factors[0] : Times(Balanced(factors[..(factors.Length / 2)]), Balanced(factors[(factors.Length / 2)..]));

    private static Computation Times(Computation a, Computation b) =>
        a is Constant { Value: 1 } ? b : b is Constant { Value: 1 } ? a : new Arithmetic('*', a, b);

    private static Computation Power(Computation radix, int exponent) =>
        exponent == 1 ? radix : exponent % 2 == 0 ? new Square(Power(radix, exponent / 2)) : Times(radix, Power(radix, exponent - 1));

    private static Computation RealPower(Computation radix, Computation exponent) =>
        new Call(Math.Exp, Times(exponent, new Call(Math.Log, radix)));

    private static Computation Root(Computation radicand, int index)
    {
        var minusOne = new Constant(-1);
        var exponent = new Constant(1.0 / index);
        return index == 2 ? new Call(Math.Sqrt, radicand)
            : index % 2 == 0 ? RealPower(radicand, exponent)
            : new Choice(radicand, Times(minusOne, RealPower(Times(minusOne, radicand), exponent)), RealPower(radicand, exponent));
    }

    private ComputationBuilder WithX(Computation x, int count) =>
        new(new Dictionary<Symbol, Computation>(symbols.ToDictionary()) { [Symbol.X] = x }, count);

    private Computation Integrand(Formula integrand, Formula origin) =>
        WithX(new Argument(argumentCount), argumentCount + 1).Build(Substitution.At(integrand, Formula.X + origin));

    private Computation Horner(Polynomial p, Integer scale)
    {
        if (p.IsConstant)
        {
            return new Constant(PreciseEvaluator.ToDouble(Rational.Of(p.Leading, scale)));
        }

        var variable = Build(p.Variables[0]);
        var parts = p.Coefficients(p.Variables[0]);
        var sum = Horner(parts[^1], scale);
        foreach (var part in Enumerable.Reverse(parts).Skip(1))
        {
            sum = Times(sum, variable);
            sum = part.IsZero ? sum
                : part.Leading.Sign < 0 ? new Arithmetic('-', sum, Horner(-part, scale))
                : new Arithmetic('+', sum, Horner(part, scale));
        }

        return sum;
    }

    private Computation Build(Variable variable) => variable switch
    {
        Symbol symbol => symbols.GetValueOrDefault(symbol) ?? throw InvalidValueException.Missing([symbol.Name]),
        Atom { IsConstant: true } => new Constant(PreciseEvaluator.ToDouble(Formula.Of(variable))),
        RadicalAtom radical => Root(Build(radical.Radicand), radical.Index),
        PowerAtom power => RealPower(Build(power.Base), Build(power.Exponent)),
        FunctionAtom call => new Call(
            call.Function switch
            {
                Function.Ln => Math.Log,
                Function.Exp => Math.Exp,
                Function.Sin => Math.Sin,
                Function.Cos => Math.Cos,
                Function.Tan => Math.Tan,
                Function.Sinh => Math.Sinh,
                Function.Cosh => Math.Cosh,
                Function.Tanh => Math.Tanh,
                Function.Arctan => Math.Atan,
                _ => Math.Asin,
            },
            Build(call.Argument)),
        _ => Build((IntegralAtom)variable, Integral.OriginOf((IntegralAtom)variable)),
    };

    private Integral Build(IntegralAtom atom, Formula origin) =>
        new(Integrand(atom.Integrand, origin), Build(atom.From - origin), Build(atom.To - origin));
}
