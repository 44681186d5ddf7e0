namespace Deflection.Symbolic;

/// <summary>A function value that polynomial arithmetic treats as one more variable.</summary>
internal abstract class Atom : Variable
{
    /// <param name="kind">Names the function and orders it among the others.</param>
    /// <param name="arguments">What the value depends on.</param>
    /// <param name="body">A formula in which x is a bound variable.</param>
    protected Atom(string kind, Formula[] arguments, Formula? body = null)
        : base($"Z{kind}({string.Join<Formula>('|', arguments)}|{body})", isAtom: true)
    {
        Limits.Check(Key.Length, 10L * Limits.FormulaLength, "size of a function's argument");
        StepBudget.Spend(Key.Length / 16);
        var bound = body?.Symbols.Where(symbol => !symbol.Equals(Symbol.X)) ?? [];
        Symbols = [.. arguments.SelectMany(argument => argument.Symbols).Concat(bound).Distinct().Order()];
        Parts = body is null ? arguments : [.. arguments, body];
    }

    public Symbol[] Symbols { get; }

    /// <summary>The formulas inside it.</summary>
    public Formula[] Parts { get; }

    public bool IsConstant => Symbols.Length == 0;

    /// <summary>What must not be negative for the value to be real; null where it always is.</summary>
    public virtual Formula? Domain => null;
}

internal sealed class PiAtom() : Atom("1pi", [])
{
    public static readonly PiAtom Instance = new();
}

/// <summary>The real root of a radicand; the positive one where there are two.</summary>
internal sealed class RadicalAtom(Formula radicand, int index) : Atom(FormattableString.Invariant($"0root{index}"), [radicand])
{
    public Formula Radicand => radicand;

    public int Index => index;

    public override Formula? Domain => index % 2 == 0 ? radicand : null;
}

internal enum Function
{
    Ln,
    Exp,
    Sin,
    Cos,
    Tan,
    Sinh,
    Cosh,
    Tanh,
    Arctan,
    Arcsin,
}

internal sealed class FunctionAtom(Function function, Formula argument) : Atom(
    FormattableString.Invariant($"2f{(int)function}"), [argument])
{
    public Function Function => function;

    public Formula Argument => argument;

    /// <summary>Whether it is a circular or hyperbolic function.</summary>
    public bool IsWave => function is >= Function.Sin and <= Function.Tanh;

    public override Formula? Domain => function switch
    {
        Function.Ln => argument,
        Function.Arcsin => 1 - (argument * argument),
        _ => null,
    };
}

/// <summary>A power whose exponent is not a rational number.</summary>
internal sealed class PowerAtom(Formula radix, Formula exponent) : Atom("3pow", [radix, exponent])
{
    public Formula Base => radix;

    public Formula Exponent => exponent;

    public override Formula Domain => radix;
}

/// <summary>An integral over x that has no closed form. Only its limits can hold a free x.</summary>
internal sealed class IntegralAtom(Formula integrand, Formula from, Formula to) : Atom("4int", [from, to], integrand)
{
    public Formula Integrand { get; } = integrand;

    public Formula From => from;

    public Formula To => to;
}

/// <summary>The one place between two numbers at which a function of x alone changes sign.</summary>
internal class IsolatedRootAtom(Formula function, Rational low, Rational high) : Atom("5zero", [low, high], function)
{
    public Formula Function { get; } = function;

    public Rational Low => low;

    public Rational High => high;
}

/// <summary>A number that was found in floating point, to about 12 digits. Like an isolated root, it has no exact text.</summary>
internal sealed class ApproximateAtom(Rational size) : IsolatedRootAtom(Formula.X - size, size / 2, size * 2)
{
    public const double RelativeError = 1e-11;

    public static Formula Of(double value) =>
        value == 0 ? 0 : Math.Sign(value) * Formula.Of(new ApproximateAtom(Rational.FromDouble(Math.Abs(value))));
}
