using System.Collections;
using System.ComponentModel;

namespace Deflection;

/// <summary>Lets F# pass values as its own tuples, such as <c>("L", 4)</c>, in which it converts nothing.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class FSharpExtensions
{
    /// <inheritdoc cref="Beam.WithValues(ValueTuple{string, Expr}[])"/>
    public static Beam WithValues(this Beam beam, IStructuralComparable first, params IStructuralComparable[] rest) =>
        beam.WithValues(Formulas(first, rest));

    /// <inheritdoc cref="Expr.Substitute(ValueTuple{string, Expr}[])"/>
    public static Expr Substitute(this Expr expression, IStructuralComparable first, params IStructuralComparable[] rest) =>
        expression.Substitute(Formulas(first, rest));

    /// <inheritdoc cref="Solution.Substitute(ValueTuple{string, Expr}[])"/>
    public static Solution Substitute(this Solution solution, IStructuralComparable first, params IStructuralComparable[] rest) =>
        solution.Substitute(Formulas(first, rest));

    /// <inheritdoc cref="Solution.Evaluate(ValueTuple{string, double}[])"/>
    public static NumericSolution Evaluate(this Solution solution, IStructuralComparable first, params IStructuralComparable[] rest) =>
        solution.Evaluate(Numbers(first, rest));

    /// <inheritdoc cref="Curve.Evaluate(ValueTuple{string, double}[])"/>
    public static NumericCurve Evaluate(this Curve curve, IStructuralComparable first, params IStructuralComparable[] rest) =>
        curve.Evaluate(Numbers(first, rest));

    /// <inheritdoc cref="Answer.Evaluate(ValueTuple{string, double}[])"/>
    public static double Evaluate(this Answer answer, IStructuralComparable first, params IStructuralComparable[] rest) =>
        answer.Evaluate(Numbers(first, rest));

    /// <inheritdoc cref="DeflectionLimit.Check(ValueTuple{string, double}[])"/>
    public static LimitCheck Check(this DeflectionLimit limit, IStructuralComparable first, params IStructuralComparable[] rest) =>
        limit.Check(Numbers(first, rest));

    /// <inheritdoc cref="Sizing.Check(ValueTuple{string, double}[])"/>
    public static SizingCheck Check(this Sizing sizing, IStructuralComparable first, params IStructuralComparable[] rest) =>
        sizing.Check(Numbers(first, rest));

    /// <inheritdoc cref="Buckling.Evaluate(int, ValueTuple{string, double}[])"/>
    public static BucklingMode Evaluate(
        this Buckling buckling, int mode, IStructuralComparable first, params IStructuralComparable[] rest) =>
        buckling.Evaluate(mode, Numbers(first, rest));

    private static (string, Expr)[] Formulas(IStructuralComparable first, IStructuralComparable[] rest) =>
        [.. rest.Prepend(first).Select(Pair)];

    private static (string, double)[] Numbers(IStructuralComparable first, IStructuralComparable[] rest) =>
    [
        .. rest.Prepend(first).Select(pair => pair is Tuple<string, double> number
            ? (number.Item1, number.Item2)
            : (Pair(pair).Symbol, Pair(pair).Value.ToDouble())),
    ];

    private static (string Symbol, Expr Value) Pair(IStructuralComparable pair) => pair switch
    {
        Tuple<string, double>(var symbol, var value) => (symbol, value),
        Tuple<string, float>(var symbol, var value) => (symbol, value),
        Tuple<string, decimal>(var symbol, var value) => (symbol, value),
        Tuple<string, int>(var symbol, var value) => (symbol, value),
        Tuple<string, long>(var symbol, var value) => (symbol, value),
        Tuple<string, string>(var symbol, var value) => (symbol, Expr.Parse(value)),
        Tuple<string, Expr>(var symbol, var value) => (symbol, value),
        Tuple<string, Answer>(var symbol, var value) => (symbol, value),
        _ => throw new ArgumentException($"{pair} is not a pair of a symbol's name and a value that this method takes.", nameof(pair)),
    };
}
