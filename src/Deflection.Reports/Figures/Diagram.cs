namespace Deflection.Reports;

/// <summary>Draws one curve on the beam's x axis, with its jumps upright and its key values labelled.</summary>
/// <param name="canvas">The figure.</param>
/// <param name="scene">The beam.</param>
/// <param name="field">The result that is drawn.</param>
/// <param name="direction">1 where positive values are drawn upward, and -1 where downward.</param>
/// <param name="factor">What numbers are multiplied by for their unit.</param>
/// <param name="drawn">Another curve to draw than the scene's.</param>
internal sealed class Diagram(Canvas canvas, Scene scene, Field field, int direction, double factor, NumericCurve? drawn = null)
{
    private const double PlotHeight = 46;
    private const int Samples = 135;
    private const int MostLabels = 14;
    private const double WidestPlace = 90;

    // As parts of the length and of the range of the curve: what cannot be told apart in a drawing.
    private const double SamePlace = 1e-9;
    private const double SameValue = 1e-9;
    private const double NearCorner = 1e-7;

    // In square points. Three points that span less are drawn as one line.
    private const double AreaOfStraightLine = 1e-3;

    private readonly NumericCurve curve = drawn ?? scene.Numbers[field];
    private readonly ExactPoints points = new(scene, scene.Beam, field);

    /// <summary>Where it is another curve than the scene's, the places and values that have formulas.</summary>
    public List<(Formula At, Formula Value)>? Known { get; init; }

    public bool HasLabels { get; init; } = true;

    /// <summary>Whether the value at every boundary of a region is labelled, as it is for forces.</summary>
    public bool LabelsCorners { get; init; } = !@field.IsBendingDisplacement();

    /// <summary>Returns whether numbers had to stand in for formulas that are too long.</summary>
    public bool Draw(LabelText name, string unit)
    {
        var marks = curve.Landmarks(0, curve.Length);
        var high = Math.Max(0, marks.Max(mark => direction * mark.Value));
        var low = Math.Min(0, marks.Min(mark => direction * mark.Value));
        var top = canvas.Height;
        var scale = high > low ? PlotHeight / (high - low) : 0;
        var keys = KeyValues(marks, high - low, LabelsCorners ? scene.Beam.Ordered.Boundaries.Select(at => scene.Value(at)) : [])
            .Take(HasLabels ? MostLabels : 0).ToList();
        var formulas = keys.ConvertAll(key => scene.ShowsNumbers ? null : scene.Result(Known is null
            ? points.ValueAt(key.Point)
            : Known.Find(each => IsNear(each.Value, key.Point.Value, high - low)).Value));
        var usesNumbers = scene.HasAllValues && formulas.Contains(null);
        var labels = keys.Zip(formulas, (key, formula) =>
            usesNumbers ? Scene.Number(key.Point.Value * factor) : formula is null ? null : StackedLabel.Of(formula)).ToList();
        double Margin(int side) => 4.5 + keys.Zip(labels, (key, label) =>
            side * direction * key.Point.Value > 0 ? label?.Height : null).Append(LabelText.Height).Max()!.Value;

        var axis = top + Margin(1) + (high * scale);
        Point Place(CurvePoint point) => new(canvas.X(point.X), axis - (direction * point.Value * scale));

        canvas.Height = axis - (low * scale) + Margin(-1);
        var grid = Enumerable.Range(1, Samples - 1).Select(i => curve.Length * i / Samples)
            .Where(x => !marks.Exists(mark => Math.Abs(mark.X - x) < SamePlace * curve.Length));
        var path = marks.Concat(grid.Select(x => new CurvePoint(x, curve.At(x)))).OrderBy(point => point.X).Select(Place);
        Point[] outline = [new(Canvas.Left, axis), .. Thinned(path), new(canvas.Right, axis)];
        canvas.AddBehind(new Polyline(outline, Pen.Area, IsClosed: true));
        canvas.Line(Pen.Thin, outline[0], outline[^1]);
        canvas.Line(Pen.Curve, field.IsBendingDisplacement() ? [.. outline.Skip(1).SkipLast(1)] : outline);

        DrawName(canvas, name, unit, direction, top);
        foreach (var ((point, isFlat), text) in keys.Zip(labels))
        {
            if (text is not null
                && canvas.TryLabel(text, Centres(Place(point), text, direction * point.Value > 0 ? -1 : 1), top, canvas.Height) && !isFlat)
            {
                canvas.Circle(Pen.Curve.Solid, Place(point), 1.3);
            }
        }

        if (HasLabels)
        {
            MarkPlaces(marks, keys.Where(key => !key.IsFlat).Select(key => key.Point), Place, top);
        }

        return usesNumbers && !scene.ShowsNumbers;
    }

    /// <summary>Writes what a diagram shows beside it, with an arrow in the positive direction.</summary>
    public static void DrawName(Canvas canvas, LabelText name, string unit, int direction, double top)
    {
        var middle = (top + canvas.Height) / 2;
        canvas.Arrow(Pen.Thin, new(5, middle + (7 * direction)), new(5, middle - (7 * direction)), 0.8);
        canvas.TryLabel(name, [new(9 + (name.Width / 2), middle - (unit.Length > 0 ? 5.5 : 0))], top, canvas.Height);
        if (unit.Length > 0)
        {
            canvas.TryLabel(unit, [new(9 + (((LabelText)unit).Width / 2), middle + 5.5)], top, canvas.Height);
        }
    }

    /// <summary>Where the label of a point may stand, the best first.</summary>
    public static IEnumerable<Point> Centres(Point at, StackedLabel text, int away) =>
        from gap in new[] { 7.0, 9.5, 0, 14, -8 }
        from side in new[] { 0, 1, -1 }
        select at.Offset(side * ((text.Width / 2) + 2.5), away * (gap + (Math.Sign(gap) * (text.Height - LabelText.Height) / 2)));

    /// <summary>
    /// Peaks, ends and both sides of jumps, and the values at some places; the largest first. A level stretch counts once, at
    /// its middle.
    /// </summary>
    public static IEnumerable<(CurvePoint Point, bool IsFlat)> KeyValues(List<CurvePoint> marks, double range, IEnumerable<double> places)
    {
        var noise = SameValue * range;
        var keys = new List<(CurvePoint Point, bool IsFlat)>();
        var corners = places.ToHashSet();
        for (int first = 0, last = 0; first < marks.Count; first = ++last)
        {
            while (last + 1 < marks.Count && Math.Abs(marks[last + 1].Value - marks[first].Value) <= noise)
            {
                last++;
            }

            var from = marks[first].X;
            var to = marks[last].X;
            var value = marks[first].Value;
            var isKey = first == 0 || last == marks.Count - 1 || marks[first - 1].X == from || marks[last + 1].X == to
                || (marks[first - 1].Value - value) * (marks[last + 1].Value - value) > 0
                || corners.Contains(from);
            if (isKey && Math.Abs(value) > noise)
            {
                keys.Add((new((from + to) / 2, value), to > from));
            }
        }

        return keys.OrderByDescending(key => Math.Round(Math.Abs(key.Point.Value) / range, 6));
    }

    /// <summary>Leaves out the points that lie on a straight line with their neighbours.</summary>
    public static List<Point> Thinned(IEnumerable<Point> path)
    {
        var kept = new List<Point>();
        foreach (var point in path)
        {
            if (kept is [.., var a, var b]
                && Math.Abs(((b.X - a.X) * (point.Y - a.Y)) - ((b.Y - a.Y) * (point.X - a.X))) < AreaOfStraightLine
                && (b.Y - a.Y) * (point.Y - b.Y) >= 0)
            {
                kept.RemoveAt(kept.Count - 1);
            }

            kept.Add(point);
        }

        return kept;
    }

    /// <summary>Marks the place of each peak inside a region, and of each zero that the curve passes through.</summary>
    private void MarkPlaces(List<CurvePoint> marks, IEnumerable<CurvePoint> peaks, Func<CurvePoint, Point> place, double top)
    {
        var noise = SameValue * marks.Max(mark => Math.Abs(mark.Value));
        var zeros = marks.Zip(marks.Skip(1))
            .Where(pair => pair.First.X < pair.Second.X && Math.Min(pair.First.Value, pair.Second.Value) < -noise
                && Math.Max(pair.First.Value, pair.Second.Value) > noise)
            .Select(pair => new CurvePoint(Zero(pair.First, pair.Second), 0));
        var corners = scene.Beam.Ordered.Boundaries.Select(at => scene.Value(at)).ToList();
        foreach (var point in peaks.Concat(zeros).Where(point =>
            !corners.Exists(x => Math.Abs(x - point.X) < NearCorner * curve.Length)).Take(MostLabels))
        {
            var foot = place(point with { Value = 0 });
            var formula = scene.ShowsNumbers ? null : scene.Result(Known is null
                ? points.PlaceOf(point.X, isTurn: point.Value != 0)
                : Known.Find(each => IsNear(each.At, point.X, curve.Length)).At);
            var exact = formula is not null && ((LabelText)formula).Width <= WidestPlace ? (LabelText)formula : null;
            var text = scene.HasAllValues
                && ((exact is null && (Known is null || scene.ShowsNumbers)) || scene.Beam.Model.Length.IsConstant)
                ? Scene.Number(point.X)
                : exact;
            if (text is not null)
            {
                text = (LabelText)new Node.Name("x") + " = " + text;
                var away = direction * point.Value > 0 ? 1 : -1;
                canvas.TryLabel(text, Centres(foot, text, away).Concat(Centres(foot, text, -away)), top, canvas.Height, Pen.Place.Stroke!);
            }

            canvas.Line(Pen.Place, foot, place(point));
            canvas.Circle(Pen.Hollow with { Width = 0.5 }, foot, 1.1);
        }
    }

    private bool IsNear(Formula formula, double number, double size) => Math.Abs(scene.Value(formula) - number) < NearCorner * size;

    private double Zero(CurvePoint before, CurvePoint after)
    {
        var (low, high) = (before.X, after.X);
        for (var halving = 0; halving < 52; halving++)
        {
            var middle = (low + high) / 2;
            (low, high) = curve.At(middle) * before.Value > 0 ? (middle, high) : (low, middle);
        }

        return high;
    }
}
