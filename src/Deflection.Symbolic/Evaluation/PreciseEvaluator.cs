namespace Deflection.Symbolic;

/// <summary>
/// Evaluates formulas to a given number of bits, raising the working precision until cancellation is
/// covered. What cancels far beyond the size of its inputs is taken as zero. Standing integrals are
/// only as good as a double. An instance remembers atoms, so it belongs to one thread.
/// </summary>
internal sealed class PreciseEvaluator(IReadOnlyDictionary<Symbol, Rational>? values = null)
{
    public const int DoubleBits = 64;

    private const int GuardBits = 32;
    private const int DeepestCancellation = 512;

    private readonly Dictionary<(Atom, int), BigFloat> atoms = [];
    private readonly Dictionary<(Formula, Formula), Computation.Integral> integrals = [];
    private Rational? x = values?.TryGetValue(Symbol.X, out var given) == true ? given : default(Rational?);

    public static double ToDouble(Formula constant) =>
        constant.IsZero ? 0 : new PreciseEvaluator().Evaluate(constant, DoubleBits).ToDouble();

    public static int Sign(Formula constant) =>
        constant.IsRational ? constant.Factor.Sign : new PreciseEvaluator().Evaluate(constant, DoubleBits).Sign;

    /// <summary>The number itself where it is rational, and otherwise a fraction that agrees to so many bits.</summary>
    public static Rational ToRational(Formula constant, int bits = 4 * DoubleBits) =>
        constant.IsRational ? constant.Factor : new PreciseEvaluator().Evaluate(constant, bits).ToRational();

    public BigFloat EvaluateAt(Formula formula, Rational place, int bits)
    {
        x = place;
        foreach (var key in atoms.Keys.Where(key => key.Item1.Symbols.Contains(Symbol.X)).ToList())
        {
            atoms.Remove(key);
        }

        return Evaluate(formula, bits);
    }

    public BigFloat Evaluate(Formula formula, int bits)
    {
        var factor = BigFloat.From(formula.Factor, bits + 4);
        return formula.IsRational
            ? factor
            : (factor * Evaluate(formula.Numerator, bits + 4)).Divide(Evaluate(formula.Denominator, bits + 4), bits + 4);
    }

    /// <summary>The value to the precision of a double; null where it is not real and finite, or is out of range.</summary>
    public BigFloat? TryEvaluate(Formula formula) => TryEvaluate(formula, out _);

    /// <summary>The same, and whether a missing value is not real and finite, rather than only out of range.</summary>
    public BigFloat? TryEvaluate(Formula formula, out bool isUnreal)
    {
        isUnreal = false;
        try
        {
            return Evaluate(formula, DoubleBits);
        }
        catch (DeflectionException error) when (error is UndefinedValueException or LimitExceededException)
        {
            // An exhausted budget, unlike a value out of range, must still stop the work.
            StepBudget.Spend(0);
            isUnreal = error is UndefinedValueException;
            return null;
        }
    }

    /// <summary>Repeats a computation, which reports the size of what went into it, until enough bits survive.</summary>
    private static BigFloat Adapt(int bits, long inputBits, Func<int, (BigFloat Value, long InputMagnitude)> compute)
    {
        for (var extra = GuardBits; ; extra *= 4)
        {
            // A whole number of words lets nearby requests share their atoms.
            var (value, input) = compute((bits + extra + 63) & ~63);
            if (input - value.Magnitude <= extra - 12)
            {
                return value;
            }

            if (extra >= DeepestCancellation + (2 * inputBits))
            {
                return default;
            }
        }
    }

    private BigFloat Evaluate(Polynomial p, int bits)
    {
        if (p.IsOne)
        {
            return BigFloat.One;
        }

        var inputBits = Enumerable.Range(0, p.Count).Max(term => p.Coefficient(term).BitLength);
        return Adapt(bits, inputBits, precision =>
        {
            StepBudget.Spend((long)p.Count * (1 + p.Variables.Length) * (precision / 64));
            var factors = Array.ConvertAll(p.Variables, variable => Evaluate(variable, precision));
            var sum = default(BigFloat);
            var largest = default(BigFloat).Magnitude;
            for (var term = 0; term < p.Count; term++)
            {
                var product = BigFloat.From(p.Coefficient(term));
                for (var i = 0; i < factors.Length; i++)
                {
                    product = p.Exponent(term, i) is > 0 and var power
                        ? (product * factors[i].Pow(power, precision)).Trim(precision)
                        : product;
                }

                sum = sum.Add(product, precision);
                largest = Math.Max(largest, product.Magnitude);
            }

            return (sum, largest);
        });
    }

    private BigFloat Evaluate(Variable variable, int bits)
    {
        if (variable is not Atom atom)
        {
            return BigFloat.From(ValueOf((Symbol)variable), bits);
        }

        var key = (atom, atom is IntegralAtom ? 0 : bits);
        return atoms.TryGetValue(key, out var known) ? known : atoms[key] = atom switch
        {
            PiAtom => PowerSeries.Pi(bits),
            RadicalAtom radical => PowerSeries.Root(Evaluate(radical.Radicand, bits), radical.Index, bits),
            FunctionAtom { Function: Function.Exp } call => PowerSeries.Exp(Evaluate(call.Argument, bits + GuardBits), bits),

            // Next to 1, half of the argument's bits are lost.
            FunctionAtom { Function: Function.Arcsin } call => PowerSeries.Arcsin(Evaluate(call.Argument, 2 * bits), bits),
            FunctionAtom call => Adapt(bits, 0, precision => Evaluate(call.Function, Evaluate(call.Argument, precision), precision)),
            PowerAtom power => Evaluate(power, bits + GuardBits),
            IntegralAtom integral => BigFloat.From(Evaluate(integral)),
            _ => SecantRefinement.Refine((IsolatedRootAtom)atom, bits),
        };
    }

    /// <summary>A function's value, and the size that the argument's rounding error is relative to.</summary>
    private static (BigFloat, long) Evaluate(Function function, BigFloat argument, int bits)
    {
        var value = function switch
        {
            Function.Ln => PowerSeries.Ln(argument, bits),
            Function.Sin => PowerSeries.Sin(argument, bits),
            Function.Cos => PowerSeries.Cos(argument, bits),
            Function.Tan => PowerSeries.Sin(argument, bits).Divide(PowerSeries.Cos(argument, bits), bits),
            Function.Sinh => PowerSeries.Sinh(argument, bits),
            Function.Cosh => PowerSeries.Cosh(argument, bits),
            Function.Tanh => PowerSeries.Sinh(argument, bits).Divide(PowerSeries.Cosh(argument, bits), bits),
            _ => PowerSeries.Arctan(argument, bits),
        };
        var sensitivity = function switch
        {
            Function.Ln => 0,
            Function.Sin or Function.Cos => argument.Magnitude,
            Function.Tan => argument.Magnitude + (2 * Math.Max(0, value.Magnitude)),
            _ => value.Magnitude,
        };
        return (value, sensitivity);
    }

    private BigFloat Evaluate(PowerAtom power, int bits)
    {
        var radix = Evaluate(power.Base, bits);
        var exponent = Evaluate(power.Exponent, bits);
        return radix.IsZero && exponent.Sign > 0 ? radix
            : radix.Sign < 0 ? throw UndefinedValueException.NegativeRoot()
            : PowerSeries.Exp(exponent * PowerSeries.Ln(radix, bits), bits);
    }

    private double Evaluate(IntegralAtom atom)
    {
        var origin = Computation.Integral.OriginOf(atom);
        if (!integrals.TryGetValue((atom.Integrand, origin), out var integral))
        {
            var bound = atom.Symbols.Where(symbol => !symbol.Equals(Symbol.X))
                .ToDictionary(symbol => symbol, symbol => (Formula)ValueOf(symbol));
            var numbers = new Substitution(bound);
            integral = integrals[(atom.Integrand, origin)] = ComputationBuilder.ForIntegral(
                numbers.Apply(atom.Integrand), numbers.Apply(origin));
        }

        return integral.Between(Evaluate(atom.From - origin, DoubleBits).ToDouble(), Evaluate(atom.To - origin, DoubleBits).ToDouble(), []);
    }

    private Rational ValueOf(Symbol symbol) =>
        symbol.Equals(Symbol.X) && x is { } place ? place
        : values?.TryGetValue(symbol, out var value) == true ? value
        : throw InvalidValueException.Missing([symbol.Name]);
}
