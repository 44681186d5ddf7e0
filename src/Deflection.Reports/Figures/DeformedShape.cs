namespace Deflection.Reports;

/// <summary>Draws the axis of a beam where its loads have moved it, to one scale in both directions, over its unloaded line.</summary>
internal sealed class DeformedShape(Canvas canvas, Scene scene)
{
    private const int Samples = 240;
    private const double Margin = 8;

    public void Draw()
    {
        var numbers = scene.Numbers;
        var stretches = numbers.Has(Field.AxialDisplacement);
        var sign = scene.Beam.Model.ConventionSign;
        var axis = numbers.Deflection.Sample(Samples)
            .Select(point => new Point(point.X + (stretches ? numbers.AxialDisplacement.At(point.X) : 0), sign * point.Value)).ToList();

        // The scale is that of the diagrams, unless the beam would then leave the picture.
        var left = Math.Min(0, axis.Min(point => point.X));
        var right = Math.Max(numbers.Length, axis.Max(point => point.X));
        var fits = canvas.X(left) >= 2 && canvas.X(right) <= canvas.Width - 2;
        var scale = (canvas.Right - Canvas.Left) / (fits ? numbers.Length : right - left);
        var origin =
            new Point(Canvas.Left - (fits ? 0 : left * scale), canvas.Height + Margin + (scale * Math.Max(0, axis.Max(point => point.Y))));
        Point Place(Point point) => origin.Offset(scale * point.X, -scale * point.Y);

        canvas.Line(Pen.Thin with { IsDashed = true }, origin, Place(new(numbers.Length, 0)));
        canvas.Line(Pen.Curve with { Width = 1.6 }, [.. axis.Select(Place)]);
        canvas.Height = origin.Y - (scale * Math.Min(0, axis.Min(point => point.Y))) + 3;
        canvas.Caption("The deformed axis, to scale");
    }
}
