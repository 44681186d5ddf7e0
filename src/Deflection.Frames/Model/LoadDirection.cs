namespace Deflection.Frames;

/// <summary>The way in which a force on a frame acts where its size is positive.</summary>
public enum LoadDirection
{
    /// <summary>Against y.</summary>
    Down,

    /// <summary>Along y.</summary>
    Up,

    /// <summary>Against x.</summary>
    Left,

    /// <summary>Along x.</summary>
    Right,

    /// <summary>Across a member: what is down once the member is turned so that it starts on the left.</summary>
    Normal,
}
