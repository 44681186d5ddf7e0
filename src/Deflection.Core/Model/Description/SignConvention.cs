namespace Deflection;

/// <summary>The positive direction of deflection. It changes the sign of deflection, slope, C1 and C2, and nothing else.</summary>
public enum SignConvention
{
    /// <summary>Upward, with EI y'' = M.</summary>
    Up,

    /// <summary>Downward, with EI w'' = -M.</summary>
    Down,
}
