namespace Deflection.Reports;

/// <summary>A figure in a worked solution.</summary>
public sealed class Illustration : StepItem
{
    internal Illustration(Figure figure) => Figure = figure;

    /// <summary>The figure.</summary>
    public Figure Figure { get; }

    /// <summary>A mark for the place of the figure.</summary>
    public override string ToString() => $"[{Figure.Canvas.Title ?? "Figure"}]";
}
