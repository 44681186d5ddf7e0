namespace Deflection;

/// <summary>One span or overhang, checked against a deflection limit.</summary>
public sealed class SpanCheck
{
    // A design that meets its limit exactly must not fail by rounding.
    internal const double Slack = 1e-11;

    internal SpanCheck(double from, double to, bool isOverhang, double ratio, CurvePoint largest)
    {
        From = from;
        To = to;
        IsOverhang = isOverhang;
        Ratio = ratio;
        Largest = largest;
    }

    /// <summary>The left end.</summary>
    public double From { get; }

    /// <summary>The right end.</summary>
    public double To { get; }

    /// <summary>Whether it has a support that resists deflection at one end only.</summary>
    public bool IsOverhang { get; }

    /// <summary>The ratio that its length is divided by: 300 for span/300.</summary>
    public double Ratio { get; }

    /// <summary>The deflection that is allowed.</summary>
    public double Allowed => (To - From) / Ratio;

    /// <summary>The deflection of largest magnitude, measured from the unloaded axis, and its place.</summary>
    public CurvePoint Largest { get; }

    /// <summary>The part of the allowed deflection that is used; above 1 it fails.</summary>
    public double Utilization => Math.Abs(Largest.Value) / Allowed;

    /// <summary>Whether the limit is met.</summary>
    public bool Passes => Utilization <= 1 + Slack;

    /// <summary>The finding in one line.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"{(IsOverhang ? "Overhang" : "Span")} {From:G6} to {To:G6}: deflection {Largest.Value:G4}, ")
        + FormattableString.Invariant(
            $"allowed {Allowed:G4} (length/{Ratio}), {100 * Utilization:F0} % used: {(Passes ? "passes" : "fails")}");
}
