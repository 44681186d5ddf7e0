using static Deflection.Symbolic.Computation;

namespace Deflection.Symbolic;

/// <summary>
/// Turns a formula into a <see cref="Computation"/>: factored, so that it stays accurate near its zeros, then by Horner's rule.
/// </summary>
internal sealed class ComputationBuilder(IReadOnlyDictionary<Symbol, Computation> symbols, int argumentCount)
{
    private const long FactoringSteps = 2_000_000;
    private const int LongestCoefficient = 200;

    private static readonly Constant One = new(1);

    private bool isForDiscs;

    public static ComputationBuilder ForArguments(IReadOnlyList<Symbol> parameters) =>
        new(
            parameters.Select((symbol, i) => (symbol, i)).ToDictionary(p => p.symbol, p => (Computation)new Argument(p.i)),
            parameters.Count);

    /// <summary>A function of x alone, whose bounds on discs are to be tight.</summary>
    public static BallFunction FunctionOf(Formula formula) => ForArguments([]).BuildInX(formula).OfLastArgument([]);

    /// <summary>Builds a formula with x as one more argument, in the form whose bounds on a wide ball are tightest.</summary>
    public Computation BuildInX(Formula formula) =>
        new ComputationBuilder(WithX(new Argument(argumentCount)), argumentCount + 1) { isForDiscs = true }.Build(formula);

    /// <summary>Builds a formula in powers of x - origin, which cancel far less than powers of x.</summary>
    public Computation BuildAbout(Formula formula, Formula origin) =>
        new ComputationBuilder(WithX(Build(Formula.X - origin)), argumentCount).Build(Substitution.At(formula, Formula.X + origin));

    public Computation Build(Formula formula)
    {
        Formula constant = formula.Factor;
        Computation? Product(Polynomial p, int side)
        {
            var factors = new List<Computation>();
            foreach (var (factor, count) in StepBudget.Within(FactoringSteps, () => Factorizer.Factor(p)) ?? [(p, 1)])
            {
                if (Formula.Of(factor) is { IsConstant: true } number)
                {
                    constant *= number.Pow(side * count);
                    continue;
                }

                var scale = factor.Leading.BitLength > LongestCoefficient ? factor.Leading : 1;
                constant *= ((Rational)scale).Pow(side * count);
                var built = Horner(factor, scale);
                factors.Add(Power(side < 0 && isForDiscs ? new Arithmetic('/', One, built) : built, count));
            }

            return factors.Count == 0 ? null : Balanced([.. factors]);
        }

        var top = Product(formula.Numerator, 1);
        var bottom = Product(formula.Denominator, -1);
        var scaled = Times(Number(constant), top ?? One);
        return bottom is null ? scaled : new Arithmetic(isForDiscs ? '*' : '/', scaled, bottom);
    }

    // Products by halves leave the processor independent multiplications to overlap.
    private static Computation Balanced(ReadOnlySpan<Computation> factors) =>
        factors.Length == 1 ? factors[0] : Times(Balanced(factors[..(factors.Length / 2)]), Balanced(factors[(factors.Length / 2)..]));

    private static Computation Times(Computation a, Computation b) =>
        (ReferenceEquals(a, One), ReferenceEquals(b, One)) switch
        {
            (true, _) => b,
            (_, true) => a,
            _ => new Arithmetic('*', a, b),
        };

    private static Constant Number(Formula constant) => constant.IsOne ? One : new(PreciseEvaluator.ToBall(constant));

    private static Computation Power(Computation radix, int exponent) => exponent switch
    {
        1 => radix,
        _ when exponent % 2 == 0 => new Square(Power(radix, exponent / 2)),
        _ => Times(radix, Power(radix, exponent - 1)),
    };

    private Dictionary<Symbol, Computation> WithX(Computation x) => new(symbols.ToDictionary()) { [Symbol.X] = x };

    private Computation Horner(Polynomial p, Integer scale)
    {
        if (p.IsConstant)
        {
            return Number(Rational.Of(p.Leading, scale));
        }

        if (isForDiscs && p.Degree(Symbol.X) > 1)
        {
            return new Centred(
                Array.ConvertAll(p.Coefficients(Symbol.X), part => part.IsZero ? Number(0) : Horner(part, scale)), Build(Symbol.X));
        }

        var variable = Build(p.Variables[0]);
        var parts = p.Coefficients(p.Variables[0]);
        var sum = Horner(parts[^1], scale);
        foreach (var part in Enumerable.Reverse(parts).Skip(1))
        {
            sum = Times(sum, variable);
            sum = part.Leading.Sign switch
            {
                0 => sum,
                < 0 => new Arithmetic('-', sum, Horner(-part, scale)),
                _ => new Arithmetic('+', sum, Horner(part, scale)),
            };
        }

        return sum;
    }

    private Computation Build(Variable variable) => variable switch
    {
        Symbol symbol => symbols.GetValueOrDefault(symbol) ?? throw InvalidValueException.Missing([symbol.Name]),
        Atom { IsConstant: true } => Number(Formula.Of(variable)),
        RadicalAtom radical => new Root(Build(radical.Radicand), radical.Index),
        PowerAtom power => new Call(Function.Exp, Times(Build(power.Exponent), new Call(Function.Ln, Build(power.Base)))),
        FunctionAtom call => new Call(call.Function, Build(call.Argument)),
        _ => Build((IntegralAtom)variable),
    };

    private Integral Build(IntegralAtom atom) => new(BuildInX(atom.Integrand), Build(atom.From), Build(atom.To));
}
