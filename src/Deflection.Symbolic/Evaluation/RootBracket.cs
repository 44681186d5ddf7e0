using MathNet.Numerics.RootFinding;

namespace Deflection.Symbolic;

/// <summary>
/// Two positive places between which a function changes sign, narrowed by Math.NET's Brent method. Unlike a root, a bracket tells
/// the side, which a safe size needs. The function may jump, or be infinite.
/// </summary>
/// <param name="NotAbove">A place at which the function is negative or zero, and its value there.</param>
/// <param name="Above">A place at which it is positive, and its value there.</param>
internal readonly record struct RootBracket((double X, double Value) NotAbove, (double X, double Value) Above)
{
    private const int MostSteps = 200;

    // Brent's method also stops at a small value. Magnified, none is small, so that only the width counts.
    private const double Magnification = 1e50;

    /// <summary>The bracket, once it is no wider than a fraction of its upper end.</summary>
    public RootBracket Narrowed(Func<double, double> function, double relativeWidth)
    {
        var (notAbove, above) = this;
        double Sample(double x)
        {
            var value = x == notAbove.X ? notAbove.Value : x == above.X ? above.Value : function(x);
            (value > 0 ? ref above : ref notAbove) = (x, value);
            return (value > 0 ? 1 : -1) * Math.Clamp(Math.Abs(value) * Magnification, 1, Magnification * Magnification);
        }

        double Width() => relativeWidth * Math.Max(notAbove.X, above.X);
        while (Math.Abs(above.X - notAbove.X) > Width())
        {
            // In these units the width is one, whatever the size of the places.
            var unit = Math.Pow(2, Math.Floor(Math.Log(Width(), 2)));
            Brent.TryFindRoot(x => Sample(x * unit), notAbove.X / unit, above.X / unit, accuracy: 0.5, MostSteps, out _);
        }

        return new(notAbove, above);
    }
}
