namespace Deflection.Core.Solving;

/// <summary>How many eigenvalues of a beam lie below a trial value, and a function that passes through zero at each of them.</summary>
/// <param name="Count">The negative pivots of its stiffness matrix at that value.</param>
/// <param name="LogSize">The logarithm of the size of the determinant of its conditions; NaN where that is not known.</param>
internal readonly record struct EigenvalueCount(int Count, double LogSize);

/// <summary>
/// Finds an eigenvalue, such as a critical load, from a count of those below any trial value (Wittrick and Williams). Unlike a
/// search for changes of sign, it misses none, and a double root counts twice.
/// </summary>
internal static class Eigenvalues
{
    public const int MostModes = 1_000;

    private const double RelativeWidth = 2e-14;

    public static InvalidValueException NoSuchMode(int mode) =>
        new(FormattableString.Invariant($"The mode is {mode}, but must be from 1 to {MostModes}."));

    /// <param name="mode">Which one, from 1 for the lowest.</param>
    /// <param name="guess">A positive value of about the size of the lowest.</param>
    /// <param name="countBelow">Counts those below a value.</param>
    public static double Find(int mode, Func<double> guess, Func<double, EigenvalueCount> countBelow)
    {
        if (mode is < 1 or > MostModes)
        {
            throw NoSuchMode(mode);
        }

        (double X, EigenvalueCount Below) Try(double x) => (x, countBelow(x));
        var high = Try(guess());
        var low = Try(0);
        while (high.Below.Count < mode)
        {
            (low, high) = (high, Try(3 * high.X));
        }

        // The determinant leads to a root only once no other one is near, so the count halves the bracket until then.
        while (high.Below.Count - low.Below.Count > 1 && high.X - low.X > RelativeWidth * high.X)
        {
            var middle = Try((low.X + high.X) / 2);
            (low, high) = middle.Below.Count < mode ? (middle, high) : (low, middle);
        }

        double Determinant(EigenvalueCount below) =>
            (below.Count < mode ? -1 : 1) * (Math.Exp(below.LogSize - low.Below.LogSize) is > 0 and var size ? size : double.Epsilon);

        var bracket = new RootBracket((low.X, Determinant(low.Below)), (high.X, Determinant(high.Below)))
            .Narrowed(x => Determinant(countBelow(x)), RelativeWidth);
        return (bracket.NotAbove.X + bracket.Above.X) / 2;
    }
}
