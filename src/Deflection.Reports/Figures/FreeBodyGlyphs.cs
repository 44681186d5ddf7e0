namespace Deflection.Reports;

/// <summary>Draws the reactions on a beam in their positive directions, and the section at x.</summary>
internal sealed class FreeBodyGlyphs(Canvas canvas, Scene scene, Letters letters, double axis, double halfDepth)
{
    private const int MostReactions = 60;

    public void DrawReactions(OrderedBeam beam)
    {
        var reactions = beam.Unknowns.Where(unknown => unknown.Owner is SupportModel).Take(MostReactions).ToList();
        var anchors = reactions.ConvertAll(unknown => Draw(unknown.Field, new(canvas.X(scene.Value(unknown.At)), axis)));
        foreach (var (unknown, near) in reactions.Zip(anchors))
        {
            LabelText name = new Node.Name(letters.Of(unknown));
            var places = Diagram.Centres(near, name, 1).Concat(Diagram.Centres(near.Offset(0, 10), name, 1));
            canvas.TryLabel(name, places, 0, canvas.Height, Pen.Reaction.Stroke!);
        }
    }

    /// <summary>A line across the beam, and its distance from the left end.</summary>
    public void DrawCut(double x)
    {
        var level = canvas.Height + 9;
        canvas.AddBehind(new Polyline([new(canvas.X(x), axis - 12), new(canvas.X(x), level + 3)], Pen.Ink with { IsDashed = true }));
        canvas.Line(Pen.Thin, new(Canvas.Left, level - 3), new(Canvas.Left, level + 3));
        canvas.Arrow(Pen.Thin, new(Canvas.Left, level), new(canvas.X(x), level));
        canvas.Height = level + 4;
        canvas.TryLabel((LabelText)new Node.Name("x"), [new((Canvas.Left + canvas.X(x)) / 2, level - 6)], 0, canvas.Height);
    }

    /// <summary>Returns the place for its label.</summary>
    private Point Draw(Field field, Point at)
    {
        var outward = at.X >= canvas.Right ? 1 : -1;
        switch (field)
        {
            case Field.Shear:
                canvas.Arrow(Pen.Reaction, at.Offset(0, halfDepth + 22), at.Offset(0, halfDepth + 0.5), 1.3);
                return at.Offset(0, halfDepth + 22);
            case Field.Moment:
                canvas.Curl(at, 1, 9, Pen.Reaction, 1.1);
                return at.Offset(outward * 13, 8);
            default:
                var level = at.X <= Canvas.Left || at.X >= canvas.Right ? 0 : halfDepth + 4;
                var tail = at.Offset(outward > 0 ? 1 : -23, level);
                canvas.Arrow(Pen.Reaction, tail, tail.Offset(22, 0), 1.3);
                return tail.Offset(outward > 0 ? 20 : -2, level == 0 ? -15 : 0);
        }
    }
}
