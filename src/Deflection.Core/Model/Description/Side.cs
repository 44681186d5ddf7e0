namespace Deflection;

/// <summary>A side of a point or joint, or an end of the beam.</summary>
public enum Side
{
    /// <summary>Towards x = 0.</summary>
    Left,

    /// <summary>Towards x = length.</summary>
    Right,
}
