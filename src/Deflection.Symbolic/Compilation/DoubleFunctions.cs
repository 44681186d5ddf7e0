namespace Deflection.Symbolic;

/// <summary>
/// The functions that emitted code calls, and first-order bounds on their errors. A bound is NaN where first order does not hold.
/// </summary>
internal static class DoubleFunctions
{
    private const double Rounding = 1e-15;
    private const double LargestFirstOrderError = 1e-3;

    public static double Value(Function function, double x) => function switch
    {
        Function.Ln => Math.Log(x),
        Function.Exp => Math.Exp(x),
        Function.Sin => Math.Sin(x),
        Function.Cos => Math.Cos(x),
        Function.Tan => Math.Tan(x),
        Function.Sinh => Math.Sinh(x),
        Function.Cosh => Math.Cosh(x),
        Function.Tanh => Math.Tanh(x),
        Function.Arctan => Math.Atan(x),
        _ => Math.Asin(x),
    };

    public static double Error(Function function, double x, double errorOfX, double value)
    {
        var size = Math.Abs(value);
        var (slope, straightFor) = function switch
        {
            Function.Ln => (1 / x, x),
            Function.Exp => (size + Ball.Tiny, 1),
            Function.Sinh or Function.Cosh => (size + 1, 1),
            Function.Tan => (1 + (size * size), 1 / (1 + size)),
            Function.Arcsin => (1 / Math.Sqrt(1 - (x * x)), 1 - Math.Abs(x)),
            _ => (1, double.MaxValue),
        };
        return errorOfX < LargestFirstOrderError * straightFor ? (1.01 * slope * errorOfX) + (Rounding * size) : double.NaN;
    }

    public static double Root(int index, double x) => index switch
    {
        2 => Math.Sqrt(x),
        _ when index % 2 == 1 && x < 0 => -Math.Pow(-x, 1.0 / index),
        _ => Math.Pow(x, 1.0 / index),
    };

    // The exponent of any root but the square one is itself rounded.
    public static double ErrorOfRoot(int index, double x, double errorOfX, double value) => errorOfX < LargestFirstOrderError * Math.Abs(x)
        ? Math.Abs(value) * ((errorOfX / Math.Abs(x)) + (Rounding * (index == 2 ? 1 : 1 + Math.Abs(Math.Log(Math.Abs(value))))))
        : double.NaN;
}
