namespace Deflection.Frames;

/// <summary>The frame, or a part of it, can move without deforming.</summary>
public sealed class UnstableFrameException : DeflectionException
{
    private const int MostNamed = 12;

    internal UnstableFrameException(List<string> points)
        : base($"The frame is a mechanism: {Listed(points)} can move without deforming any member. "
            + "Another support or a bar, or one hinge fewer, would hold it.") => Points = points;

    /// <summary>The points that move, in one way in which it can.</summary>
    public IReadOnlyList<string> Points { get; }

    private static string Listed(List<string> points) =>
        string.Join(", ", points.Take(MostNamed)) + (points.Count > MostNamed ? " and more" : "");
}
