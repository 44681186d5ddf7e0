namespace Deflection.Frames;

/// <summary>What a support exerts on a frame. What it does not hold is zero.</summary>
/// <param name="At">The name of its point.</param>
/// <param name="Horizontal">The force to the right.</param>
/// <param name="Vertical">The force upward.</param>
/// <param name="Moment">The moment, counter-clockwise.</param>
/// <typeparam name="T">An <see cref="Answer"/>, or a double.</typeparam>
public sealed record FrameReaction<T>(string At, T Horizontal, T Vertical, T Moment);

/// <summary>How far a point of a frame moves.</summary>
/// <param name="X">To the right.</param>
/// <param name="Y">Upward.</param>
/// <typeparam name="T">An <see cref="Answer"/>, or a double.</typeparam>
public sealed record FrameDisplacement<T>(T X, T Y);
