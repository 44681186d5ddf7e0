namespace Deflection;

/// <summary>How well small-deflection theory holds. It takes y'' for the curvature y''/(1 + y'²)^(3/2).</summary>
public sealed class SlopeCheck
{
    private const double LargestError = 0.01;

    private readonly Theory theory;

    internal SlopeCheck(CurvePoint largestSlope, Theory theory)
    {
        LargestSlope = largestSlope;
        this.theory = theory;
    }

    /// <summary>The slope of largest magnitude, in radians, and its place.</summary>
    public CurvePoint LargestSlope { get; }

    /// <summary>The fraction by which y'' overstates the curvature at that slope; zero where the exact curvature was used.</summary>
    public double CurvatureError
    {
        get
        {
            // (1 + s)^(3/2) - 1, written so that a small s loses no digits.
            var s = theory == Theory.Large ? 0 : LargestSlope.Value * LargestSlope.Value;
            return s > 1 ? Math.Pow(1 + s, 1.5) - 1 : s * (3 + (s * (3 + s))) / (Math.Pow(1 + s, 1.5) + 1);
        }
    }

    /// <summary>Whether that error is at most 1 %, which is up to a slope of about 0.08.</summary>
    public bool IsSmall => CurvatureError <= LargestError;

    /// <summary>The finding in a sentence, with a warning where the theory no longer holds.</summary>
    public override string ToString() => IsSmall ? Finding : $"{Finding} Warning: small-deflection theory no longer holds. {Advice}";

    internal string Caution =>
        FormattableString.Invariant($"The largest slope, {Math.Abs(LargestSlope.Value):G4} rad, is too large for small-deflection theory. ")
        + Advice;

    private string Finding =>
        FormattableString.Invariant($"The largest slope is {Math.Abs(LargestSlope.Value):G4} rad") + (theory == Theory.Large
            ? ", and the exact curvature is used."
            : FormattableString.Invariant($", so taking y'' for the curvature errs by {100 * CurvatureError:0.####} %."));

    internal string Advice => theory == Theory.ModeratelyLarge
        ? "Use the theory \"large\"."
        : "Use the theory \"large\", or \"moderately-large\" for a beam that is held at both ends.";
}
