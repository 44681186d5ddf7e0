namespace Deflection;

/// <summary>How a claim compares with the exact answer.</summary>
public enum Outcome
{
    /// <summary>Mathematically equal.</summary>
    Correct,

    /// <summary>Within the tolerance, as a rounded answer is.</summary>
    Close,

    /// <summary>Neither.</summary>
    Wrong,
}
