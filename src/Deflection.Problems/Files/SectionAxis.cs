namespace Deflection.Problems;

/// <summary>Which axis of the sections in a list the beam bends about.</summary>
public enum SectionAxis
{
    /// <summary>That of the larger second moments.</summary>
    Strong,

    /// <summary>That of the smaller second moments.</summary>
    Weak,
}
