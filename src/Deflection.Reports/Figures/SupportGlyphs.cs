namespace Deflection.Reports;

/// <summary>The usual symbols for supports and joints, drawn at a size that shrinks where they crowd.</summary>
internal sealed class SupportGlyphs(Canvas canvas, double size)
{
    /// <summary>A row of springs on the ground.</summary>
    public void DrawFoundation(double left, double right, double underside)
    {
        var count = Math.Max(2, (int)((right - left) / 11));
        for (var i = 0; i < count; i++)
        {
            Coil(new(left + ((right - left) * (i + 0.5) / count), underside), 0, 1);
        }

        Ground(At(new(left, underside), 0, 16), At(new(right, underside), 0, 16), -3, 3);
    }

    /// <summary>Draws a support whose beam has a given half depth; <paramref name="outward"/> is -1 or 1 at an end, and 0 inside.</summary>
    public void Draw(SupportModel support, Point axis, double halfDepth, int outward)
    {
        var foot = axis.Offset(0, halfDepth);
        switch (support.Kind)
        {
            case SupportKind.Pin or SupportKind.Roller when support.FixesAxially:
                Triangle(foot, 11);
                Ground(At(foot, -9, 11), At(foot, 9, 11), -3, 3);
                break;
            case SupportKind.Pin or SupportKind.Roller:
                Triangle(foot, 7.6);
                canvas.Circle(Pen.Hollow, At(foot, -3.2, 9.3), 1.7 * size);
                canvas.Circle(Pen.Hollow, At(foot, 3.2, 9.3), 1.7 * size);
                Ground(At(foot, -9, 11), At(foot, 9, 11), -3, 3);
                break;
            case SupportKind.Fixed when !support.FixesAxially:
                Sleeve(axis, halfDepth);
                break;
            case SupportKind.Fixed when outward != 0:
                Ground(At(axis, 0, -13), At(axis, 0, 13), 4 * outward, 4);
                break;
            case SupportKind.Fixed:
                Ground(At(foot, -7, 0.4), At(foot, 7, 0.4), -4, 5);
                Ground(At(axis.Offset(0, -halfDepth), -7, -0.4), At(axis.Offset(0, -halfDepth), 7, -0.4), 4, -5);
                break;
            case SupportKind.Guided:
                Guide(outward == 0 ? At(foot, 0, 8) : axis, outward == 0 ? 1 : outward, outward == 0 ? 8 : 10);
                break;
        }

        if (support.Stiffness is not null)
        {
            var top = support.Kind == SupportKind.Guided ? At(foot, -5 * (outward == 0 ? 1 : outward), 0) : foot;
            Coil(top, 0, 1);
            Ground(At(top, -7, 16), At(top, 7, 16), -3, 3);
        }

        if (support.AxialStiffness is not null)
        {
            // At an end it stands in line with the beam; elsewhere it pulls on a peg on top.
            var side = outward == 0 ? -1 : outward;
            var start = outward == 0 ? axis.Offset(0, -halfDepth - 6) : axis;
            canvas.Line(Pen.Ink, axis.Offset(0, outward == 0 ? -halfDepth : 0), start);
            Coil(start, side, 0);
            Ground(At(start, side * 16, -5), At(start, side * 16, outward == 0 ? 3 : 5), 3 * side, outward == 0 ? -3 : 3);
        }

        if (support.RotationalStiffness is not null)
        {
            var side = outward == 0 ? -1 : outward;
            Point Spiral(int i) => At(
                axis, side * (1.5 + (i * 0.16)) * Math.Cos(i * Math.PI / 12), -(1.5 + (i * 0.16)) * Math.Sin(i * Math.PI / 12));

            canvas.Line(Pen.Thin with { Width = 0.6 }, [.. Enumerable.Range(0, 49).Select(Spiral), At(axis, side * 14, 0)]);
            Ground(At(axis, side * 14, -5), At(axis, side * 14, 5), 3 * side, 3);
        }
    }

    public void Draw(JointModel joint, Point axis, double halfDepth)
    {
        if (joint.IsElastic)
        {
            // The spring bridges the joint from below.
            var start = axis.Offset(-8 * size, halfDepth + 5);
            canvas.Line(Pen.Ink, start.Offset(0, -5), start);
            Coil(start, 1, 0, width: 2.2);
            canvas.Line(Pen.Ink, At(start, 16, 0), At(start, 16, 0).Offset(0, -5));
        }

        if (joint.IsHinge)
        {
            canvas.Circle(Pen.Hollow, axis, Math.Max(2.8 * size, halfDepth + 0.6));
            return;
        }

        canvas.Polygon(new(null, 0, "FFFFFF"), At(axis, -1.6, -7), At(axis, 1.6, -7), At(axis, 1.6, 7), At(axis, -1.6, 7));
        canvas.Line(Pen.Ink with { Width = 1 }, At(axis, -1.6, -7), At(axis, -1.6, 7));
        canvas.Line(Pen.Ink with { Width = 1 }, At(axis, 1.6, -7), At(axis, 1.6, 7));
    }

    private Point At(Point origin, double dx, double dy) => origin.Offset(dx * size, dy * size);

    /// <summary>A spring that runs 16 units in a direction.</summary>
    private void Coil(Point start, int right, int down, double width = 3.5)
    {
        Point Along(double distance, double across) =>
            At(start, (right * distance) + (down * across), (down * distance) + (right * across));

        var turns = Enumerable.Range(0, 6).Select(i => Along(3.5 + (1.8 * i), i % 2 == 0 ? width : -width));
        canvas.Line(Pen.Ink, [start, Along(2.5, 0), .. turns, Along(13.5, 0), Along(16, 0)]);
    }

    /// <summary>A clamp that the beam can slide through.</summary>
    private void Sleeve(Point axis, double halfDepth)
    {
        foreach (var side in new[] { -1, 1 })
        {
            var face = axis.Offset(0, side * halfDepth);
            canvas.Circle(Pen.Hollow, At(face, -3.2, side * 1.9), 1.7 * size);
            canvas.Circle(Pen.Hollow, At(face, 3.2, side * 1.9), 1.7 * size);
            Ground(At(face, -7, side * 3.6), At(face, 7, side * 3.6), -4 * side, 4 * side);
        }
    }

    private void Triangle(Point apex, double height) => canvas.Polygon(Pen.Hollow, apex, At(apex, -6, height), At(apex, 6, height));

    /// <summary>A plate on the beam that rolls up and down a wall.</summary>
    private void Guide(Point centre, int side, double half)
    {
        canvas.Line(Pen.Ink with { Width = 1.2 }, At(centre, 0, -half), At(centre, 0, half));
        canvas.Circle(Pen.Hollow, At(centre, 2.4 * side, -half / 2), 1.8 * size);
        canvas.Circle(Pen.Hollow, At(centre, 2.4 * side, half / 2), 1.8 * size);
        Ground(At(centre, 4.4 * side, half < 10 ? -half + 2 : -half - 3), At(centre, 4.4 * side, half + 3), 4 * side, 4);
    }

    /// <summary>A line with hatching that leans by the given offset.</summary>
    private void Ground(Point from, Point to, double dx, double dy)
    {
        canvas.Line(Pen.Ink, from, to);
        var strokes = (int)Math.Round(Math.Max(to.X - from.X, to.Y - from.Y) / (3.2 * size));
        for (var i = 0; i <= strokes; i++)
        {
            var start = from.Offset((to.X - from.X) * i / strokes, (to.Y - from.Y) * i / strokes);
            canvas.Line(Pen.Thin, start, At(start, dx, dy));
        }
    }
}
