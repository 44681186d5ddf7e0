namespace Deflection;

/// <summary>The outline of a cross-section.</summary>
public enum SectionShape
{
    /// <summary>None: its properties are given.</summary>
    Given,

    /// <summary>A solid rectangle.</summary>
    Rectangle,

    /// <summary>A solid circle.</summary>
    Circle,

    /// <summary>A hollow circle.</summary>
    Tube,

    /// <summary>A hollow rectangle.</summary>
    Box,

    /// <summary>Two equal flanges and a web.</summary>
    I,

    /// <summary>A flange on top of a web.</summary>
    T,

    /// <summary>Two equal flanges on one side of an upright web.</summary>
    Channel,

    /// <summary>Rectangles of different materials, one on top of another and bonded together.</summary>
    Layers,
}
