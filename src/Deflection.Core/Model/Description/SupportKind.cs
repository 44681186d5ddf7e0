namespace Deflection;

/// <summary>What a support holds rigidly.</summary>
public enum SupportKind
{
    /// <summary>The deflection and the axis.</summary>
    Pin,

    /// <summary>The deflection.</summary>
    Roller,

    /// <summary>The deflection, the rotation and the axis.</summary>
    Fixed,

    /// <summary>The rotation and the axis.</summary>
    Guided,

    /// <summary>Nothing: it has only springs.</summary>
    Spring,
}
