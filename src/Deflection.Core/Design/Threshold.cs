namespace Deflection.Core;

/// <summary>
/// Finds where a limit is just met, by stepping in from the safe end until it first fails, and then bisecting.
/// A failure narrower than one step of √10 can be missed.
/// </summary>
internal static class Threshold
{
    private const int Decades = 30;

    /// <summary>The threshold to ten digits, rounded to the safe side.</summary>
    public static Formula Find(Func<double, bool?> passes, bool passesAbove, string name)
    {
        var direction = passesAbove ? 1 : -1;
        double Candidate(double step) => Math.Pow(10, direction * (Decades - (step / 2)));

        var first = Enumerable.Range(0, 4 * Decades).FirstOrDefault(step => passes(Candidate(step)) == false, -1);
        if (first <= 0 || passes(Candidate(first - 1)) is null)
        {
            throw new DeflectionException(first < 0
                ? $"The limit is met whatever the {name}."
                : $"No {name} is {(passesAbove ? "large" : "small")} enough: the limit is exceeded by settlement, springs, "
                    + $"heat or shear alone.");
        }

        var safe = Candidate(first - 1);
        var failing = Candidate(first);
        while (Math.Abs(safe - failing) > 1e-11 * safe)
        {
            var middle = (safe + failing) / 2;
            (safe, failing) = passes(middle) == true ? (middle, failing) : (safe, middle);
        }

        var unit = ((Rational)10).Pow((int)Math.Floor(Math.Log10(safe)) - 9);
        return ((Rational.FromDouble(safe) / unit).Floor() + (passesAbove ? 1 : 0)) * unit;
    }
}
