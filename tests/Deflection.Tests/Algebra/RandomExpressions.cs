using CsCheck;

namespace Deflection.Tests;

internal static class RandomExpressions
{
    private static readonly Gen<Expr> Leaf = Gen.OneOf(
        Gen.OneOf("P", "w_0", "q0", "E", "I", "L", "a", "b", "x", "alpha", "EI", "k_r", "m", "e", "DeltaT", "F_max", "y_a_1")
            .Select(Expr.Symbol),
        Gen.OneOf("L", "a", "x").Select(Expr.Symbol),
        Gen.Select(Gen.Int[-12, 12], Gen.Int[1, 6], (top, bottom) => (Expr)top / bottom),
        Gen.Long.Select(value => (Expr)value));

    public static readonly Gen<Expr> Polynomial = Leaf.Array[1, 3].Array[1, 4].Select(terms =>
        terms.Select(factors => factors.Aggregate((a, b) => a * b)).Aggregate((a, b) => a + b));

    public static readonly Gen<Expr> NonZeroPolynomial = Polynomial.Where(p => p != 0);

    public static readonly Gen<Expr> Rational = Gen.Select(Polynomial, Polynomial, NonZeroPolynomial, (a, b, c) => a * b / c);

    public static readonly Gen<Expr> Atom = Gen.OneOf(
        "sqrt(2)",
        "sqrt(15)",
        "pi",
        "ln(3/2)",
        "ln(1 + x/L)",
        "sin(pi*x/L)",
        "cos(2*x/L + 1)",
        "exp(-x/L)",
        "tan(x/L)",
        "sinh(x/L) + cosh(2*a)",
        "tanh(a)*arctan(x/L)",
        "arcsin(x/(1 + x^2))",
        "sqrt(L^2 + a^2)",
        "(1 + x/L)^(1/3)",
        "(x/L)^n",
        "sqrt(3 + sqrt(2))", "integral(exp(-t^2), t, 0, x)").Select(Expr.Parse);

    public static readonly Gen<Expr> Any = Gen.Select(Rational, Atom, Polynomial, Atom, Gen.Int[0, 3], (r, f, p, g, form) => form switch
    {
        0 => r,
        1 => r * f,
        2 => (r * f) + (p * g),
        _ => p * g / (f + 7),
    });
}
