namespace Deflection.Symbolic;

/// <summary>
/// Evaluates formulas to a given number of bits, raising the working precision until cancellation is
/// covered. What cancels far beyond the size of its inputs is taken as zero. Standing integrals carry
/// their own error bounds. An instance remembers atoms, so it belongs to one thread.
/// </summary>
internal sealed class PreciseEvaluator(IReadOnlyDictionary<Symbol, Rational>? values = null)
{
    public const int DoubleBits = 64;

    private const int GuardBits = 32;
    private const int DeepestCancellation = 512;
    private const int MostBitsOfGrowth = 30_000;
    private const int CancellationOfIntegrals = 60;
    private const int MostBitsOfIntegrals = 700;
    private const int LeastBitsOfIntegrals = 44;

    private readonly Dictionary<(Atom, int), BigFloat> atoms = [];
    private readonly Dictionary<(Formula Integrand, Formula From, int Bits), StandingIntegral> integrals = [];
    private readonly Dictionary<(Atom, int), double> integralErrors = [];
    private Rational? x = values?.TryGetValue(Symbol.X, out var given) == true ? given : default(Rational?);

    public static double ToDouble(Formula constant) =>
        constant.IsZero ? 0 : new PreciseEvaluator().Evaluate(constant, DoubleBits).ToDouble();

    public static Ball ToBall(Formula constant)
    {
        if (constant.IsRational)
        {
            return Ball.Of(constant.Factor);
        }

        var bits = constant.Contains<IntegralAtom>() ? LeastBitsOfIntegrals : 112;
        var ball = Ball.Of(new PreciseEvaluator().Evaluate(constant, Math.Max(bits, DoubleBits)));
        return ball.Widened(ball.Size * Math.Pow(2, -bits));
    }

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

    /// <summary>
    /// The value to the precision of a double; or null, and whether it is then unreal or infinite rather than out of range.
    /// </summary>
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
    private BigFloat Adapt(int bits, long inputBits, Func<int, (BigFloat Value, long InputMagnitude)> compute)
    {
        for (var extra = GuardBits; ; extra *= 4)
        {
            // A whole number of words lets nearby requests share their atoms.
            var (value, input) = compute((bits + extra + 63) & ~63);
            if (input - value.Magnitude <= extra - 12)
            {
                return value;
            }

            // Huge terms, as in cosh(800)^2 - sinh(800)^2, may cancel all the way down to a plain number.
            // Sample points are spared that cost, since there are several and no result is taken from them.
            var growth = values is { Count: > 0 } ? 0 : Math.Max(0, input - inputBits);
            if (extra >= DeepestCancellation + (2 * inputBits) + growth)
            {
                return default;
            }

            if (extra >= DeepestCancellation && growth > MostBitsOfGrowth)
            {
                throw new LimitExceededException("number of bits that cancel in a formula", MostBitsOfGrowth);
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
        return p.HasAtoms && Array.Exists(p.Variables, variable => variable is IntegralAtom)
            ? EvaluateWithIntegrals(p, bits, inputBits)
            : Adapt(bits, inputBits, precision =>
                Sum(p, Array.ConvertAll(p.Variables, variable => Evaluate(variable, precision)), precision));
    }

    /// <summary>The value of a polynomial, and the magnitude of its largest term.</summary>
    private static (BigFloat Sum, long Largest) Sum(Polynomial p, BigFloat[] factors, int precision, bool ofSizes = false)
    {
        StepBudget.Spend((long)p.Count * (1 + p.Variables.Length) * (precision / 64));
        var sum = default(BigFloat);
        var largest = default(BigFloat).Magnitude;
        for (var term = 0; term < p.Count; term++)
        {
            var product = BigFloat.From(p.Coefficient(term));
            for (var i = 0; i < factors.Length; i++)
            {
                product = p.Exponent(term, i) is > 0 and var power ? (product * factors[i].Pow(power, precision)).Trim(precision) : product;
            }

            sum = sum.Add(ofSizes && product.Sign < 0 ? -product : product, precision);
            largest = Math.Max(largest, product.Magnitude);
        }

        return (sum, largest);
    }

    /// <summary>
    /// Each integral costs far more at a higher precision, so that rises only as far as the sizes in the formula can call for.
    /// </summary>
    private BigFloat EvaluateWithIntegrals(Polynomial p, int bits, long inputBits)
    {
        var ofValues =
            p.Variables.OfType<Symbol>().Select(symbol => Math.Abs(BigFloat.From(ValueOf(symbol), 8).Magnitude) * p.Degree(symbol));
        var deepest = CancellationOfIntegrals + inputBits + ofValues.Where(spread => spread is > 0 and < MostBitsOfIntegrals).Sum();
        for (var accuracy = Quadrature.BallBits; ; accuracy = (2 * accuracy) + 12)
        {
            var precision = accuracy + DoubleBits;
            var factors = Array.ConvertAll(p.Variables, variable => Evaluate(variable, variable is IntegralAtom ? accuracy : precision));
            var errors = Array.ConvertAll(p.Variables, variable => variable is IntegralAtom atom ? integralErrors[(atom, accuracy)] : 0);
            var (sum, largest) = Sum(p, factors, precision);
            var widened = factors.Zip(errors, (factor, by) => factor.Add(BigFloat.From(factor.Sign < 0 ? -by : by), precision)).ToArray();
            var spread = Sum(p, widened, precision, ofSizes: true).Sum.Add(-Sum(p, factors, precision, ofSizes: true).Sum, precision);
            var error = Math.Max(spread.Magnitude, largest - precision + 16);
            var isLast = accuracy > MostBitsOfIntegrals;
            if (sum.Magnitude - error >= (isLast ? LeastBitsOfIntegrals : bits - 12))
            {
                return sum;
            }

            if (sum.Magnitude <= error + 2 && (largest - error >= deepest || error < -MostBitsOfIntegrals))
            {
                return default;
            }

            if (isLast || error < -MostBitsOfIntegrals)
            {
                return error < -MostBitsOfIntegrals
                    ? sum
                    : throw new UndefinedValueException("The integrals in a formula cancel too far to be evaluated.");
            }
        }
    }

    private BigFloat Evaluate(Variable variable, int bits)
    {
        if (variable is not Atom atom)
        {
            return BigFloat.From(ValueOf((Symbol)variable), bits);
        }

        var key = (atom, bits);
        return atoms.TryGetValue(key, out var known) ? known : atoms[key] = atom switch
        {
            PiAtom => PowerSeries.Pi(bits),
            RadicalAtom radical => PowerSeries.Root(Evaluate(radical.Radicand, bits), radical.Index, bits),
            FunctionAtom { Function: Function.Exp } call => PowerSeries.Exp(Evaluate(call.Argument, bits + GuardBits), bits),

            // Next to 1, half of the argument's bits are lost.
            FunctionAtom { Function: Function.Arcsin } call => PowerSeries.Arcsin(Evaluate(call.Argument, 2 * bits), bits),
            FunctionAtom call => Adapt(bits, 0, precision => Evaluate(call.Function, Evaluate(call.Argument, precision), precision)),
            PowerAtom power => Evaluate(power, bits + GuardBits),
            IntegralAtom integral => Evaluate(integral, bits),
            _ => IllinoisMethod.Refine((IsolatedRootAtom)atom, bits),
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
        if (radix.IsZero && exponent.Sign > 0)
        {
            return radix;
        }

        return radix.Sign < 0
            ? throw UndefinedValueException.NegativeRoot()
            : PowerSeries.Exp(exponent * PowerSeries.Ln(radix, bits), bits);
    }

    private BigFloat Evaluate(IntegralAtom atom, int bits)
    {
        var numbers = new Substitution(atom.Symbols.ToDictionary(symbol => symbol, symbol => (Formula)ValueOf(symbol)));
        var key = (atom.Integrand, From: numbers.Apply(atom.From), bits);
        if (!integrals.TryGetValue(key, out var integral))
        {
            var bound =
                atom.Symbols.Where(symbol => !symbol.Equals(Symbol.X)).ToDictionary(symbol => symbol, symbol => (Formula)ValueOf(symbol));
            integral = integrals[key] = new(new Substitution(bound).Apply(atom.Integrand), key.From, bits);
        }

        (var value, integralErrors[(atom, bits)]) = integral.To(numbers.Apply(atom.To));
        return value;
    }

    private Rational ValueOf(Symbol symbol)
    {
        if (symbol.Equals(Symbol.X) && x is { } place)
        {
            return place;
        }

        return values?.TryGetValue(symbol, out var value) == true ? value : throw InvalidValueException.Missing([symbol.Name]);
    }
}
