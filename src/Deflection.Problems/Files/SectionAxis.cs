namespace Deflection.Problems;

/// <summary>Which axis of the sections in a list the beam bends about.</summary>
public enum SectionAxis
{
    /// <summary>The one that tables draw level, which has the larger second moment but for wide tees.</summary>
    Strong,

    /// <summary>The other one.</summary>
    Weak,
}
