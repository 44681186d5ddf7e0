namespace Deflection;

/// <summary>How well small-deflection theory holds. It takes y'' for the curvature y''/(1 + y'²)^(3/2).</summary>
public sealed class SlopeCheck
{
    private const double LargestError = 0.01;

    internal SlopeCheck(CurvePoint largestSlope) => LargestSlope = largestSlope;

    /// <summary>The slope of largest magnitude, in radians, and its place.</summary>
    public CurvePoint LargestSlope { get; }

    /// <summary>The fraction by which y'' overstates the curvature at that slope.</summary>
    public double CurvatureError
    {
        get
        {
            // (1 + s)^(3/2) - 1, written so that a small s loses no digits.
            var s = LargestSlope.Value * LargestSlope.Value;
            return s > 1 ? Math.Pow(1 + s, 1.5) - 1 : s * (3 + (s * (3 + s))) / (Math.Pow(1 + s, 1.5) + 1);
        }
    }

    /// <summary>Whether that error is at most 1 %, which is up to a slope of about 0.08.</summary>
    public bool IsSmall => CurvatureError <= LargestError;

    /// <summary>The finding in a sentence, with a warning where the theory no longer holds.</summary>
    public override string ToString() => FormattableString.Invariant(
        $"The largest slope is {Math.Abs(LargestSlope.Value):G4} rad, so taking y'' for the curvature errs by {100 * CurvatureError:0.####} %.")
        + (IsSmall ? "" : " Warning: small-deflection theory no longer holds.");
}
