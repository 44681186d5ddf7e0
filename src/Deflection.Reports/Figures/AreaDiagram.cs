namespace Deflection.Reports;

/// <summary>A part of a diagram, by its ends, its ordinate, the x of its centroid and its name.</summary>
internal sealed record DrawnArea(Formula From, Formula To, Formula Shape, Formula Centroid, Node Name);

/// <summary>Draws the M/EI diagram, and below it the parts that it is split into, each with its centroid.</summary>
internal sealed class AreaDiagram(Canvas canvas, Scene scene, List<DrawnArea> parts)
{
    private const double PlotHeight = 60;
    private const double Margin = 13;
    private const int Steps = 24;

    // A function is sampled this part of its stretch inside the ends, where it may have no value.
    private const double InsetOfSamples = 1e-6;

    public void Draw(LabelText name)
    {
        var outlines = parts.ConvertAll(part => Outline(part.From, part.To, part.Shape));
        var wholes = parts.GroupBy(part => (part.From, part.To))
            .Select(stretch => Outline(stretch.Key.From, stretch.Key.To, Formula.Sum(stretch.Select(part => part.Shape)))).ToList();
        if (wholes.Count < parts.Count)
        {
            Draw(wholes, name, []);
        }

        Draw(outlines, wholes.Count < parts.Count ? "parts" : name, parts);
    }

    private Point[] Outline(Formula from, Formula to, Formula shape)
    {
        var (left, right) = (scene.Value(from), scene.Value(to));

        // Just inside the ends, where the rigidity may vanish.
        var places = Enumerable.Range(0, Steps + 1).Select(i =>
            left + ((right - left) * Math.Clamp((double)i / Steps, InsetOfSamples, 1 - InsetOfSamples)));
        return [new(left, 0), .. places.Select(x => new Point(x, scene.Value(shape, x))), new(right, 0)];
    }

    private void Draw(List<Point[]> outlines, LabelText name, List<DrawnArea> named)
    {
        var ordinates = outlines.SelectMany(outline => outline).Select(point => point.Y).Append(0).ToList();
        var (low, high) = (ordinates.Min(), ordinates.Max());
        var scale = high > low ? PlotHeight / (high - low) : 0;
        var top = canvas.Height;
        var axis = top + Margin + (high * scale);
        Point Place(Point point) => new(canvas.X(point.X), axis - (point.Y * scale));

        canvas.Height = axis - (low * scale) + Margin;
        canvas.Line(Pen.Thin, new(Canvas.Left, axis), new(canvas.Right, axis));
        foreach (var outline in outlines.Select(outline => Array.ConvertAll(outline, Place)))
        {
            canvas.AddBehind(new Polyline(outline, Pen.Area, IsClosed: true));
            canvas.Line(Pen.Curve with { Width = 0.7 }, outline);
        }

        Diagram.DrawName(canvas, name, "", 1, top);
        foreach (var (part, outline) in named.Zip(outlines))
        {
            var sum = outline.Sum(point => point.Y);
            var height = sum == 0 ? 0 : Math.Clamp(outline.Sum(point => point.Y * point.Y) / (2 * sum), low, high);
            var centroid = Place(new(Math.Clamp(scene.Value(part.Centroid), 0, scene.Length), height));
            LabelText label = part.Name;
            canvas.Circle(Pen.Curve.Solid, centroid, 1.4);
            canvas.TryLabel(
                label, Diagram.Centres(centroid, label, -1).OrderBy(place => Math.Abs(place.Y - centroid.Y)), top, canvas.Height);
        }
    }
}
