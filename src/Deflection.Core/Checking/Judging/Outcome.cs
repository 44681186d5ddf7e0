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

    /// <summary>The claim cannot be read. Only a claim in a list gets this outcome; one alone throws.</summary>
    Unreadable,

    /// <summary>The symbols leave the answer open. Only a claim in a list gets this outcome; one alone throws.</summary>
    Undecided,
}
