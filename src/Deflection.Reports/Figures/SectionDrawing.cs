namespace Deflection.Reports;

/// <summary>Draws a cross-section with its sizes and its neutral axis. One that has symbols is drawn in usual proportions.</summary>
/// <param name="section">The section.</param>
/// <param name="label">Writes a size.</param>
/// <param name="widthOfFigure">In points.</param>
internal sealed class SectionDrawing(SectionModel section, Func<Formula, LabelText> label, double widthOfFigure)
{
    private const double Room = 110;

    private readonly Canvas canvas = new(1, widthOfFigure);
    private readonly bool isInNumbers = section.Sizes.Values.All(size => size.IsConstant);

    private bool IsRound => section.Shape is SectionShape.Circle or SectionShape.Tube;

    public static string LetterOf(string key) => key switch
    {
        "width" => "b",
        "height" => "h",
        "flange" => "t_f",
        "web" => "t_w",
        "diameter" => "d",
        "thickness" => "t",
        "area" => "A",
        "secondMoment" => "I",
        "modulus" => "W",
        "bottomModulus" => "W_b",
        "lateralSecondMoment" => "I_lat",
        "shearArea" => "A_s",
        "plasticModulus" => "W_pl",
        _ => LetterOfLayer(key),
    };

    public Canvas Build(string? title)
    {
        if (section.Shape == SectionShape.Given)
        {
            throw new DeflectionException("A section that is given by its properties has no outline to draw.");
        }

        canvas.Title = title;
        canvas.Caption(title ?? "");
        if (section.Shape == SectionShape.Layers)
        {
            return DrawLayers();
        }

        var scale = Room / (IsRound ? Size("diameter") : Math.Max(Size("width"), Size("height")));
        var width = scale * Size(IsRound ? "diameter" : "width");
        var height = scale * Size(IsRound ? "diameter" : "height");
        var corner = new Point((canvas.Width - width) / 2, canvas.Height + 8);
        if (IsRound)
        {
            canvas.Circle(Pen.Beam, corner.Offset(width / 2, height / 2), width / 2);
            canvas.Circle(
                Pen.Hollow,
                corner.Offset(width / 2, height / 2),
                section.Shape == SectionShape.Tube ? (width / 2) - (scale * Size("thickness")) : 0.8);
        }
        else
        {
            DrawFlanged(
                corner, width, height, section.Shape == SectionShape.Rectangle ? default : (scale * Size("flange"), scale * Size("web")));
        }

        var drawn = section with
        {
            Sizes = section.Sizes.SetItems(section.Keys.Select(key => KeyValuePair.Create(key, (Formula)Rational.FromDouble(Size(key))))),
        };
        var axis = scale * PreciseEvaluator.ToDouble(drawn.Properties.SecondMoment / drawn.Properties.TopModulus!);
        canvas.Line(Pen.Curve with { IsDashed = true, Width = 0.5 }, corner.Offset(-6, axis), corner.Offset(width + 6, axis));
        canvas.Height = corner.Y + height + 26;
        Dimension(corner.Offset(0, height + 8), corner.Offset(width, height + 8), IsRound ? "diameter" : "width", new(0, 9));
        if (!IsRound)
        {
            Dimension(corner.Offset(-14, 0), corner.Offset(-14, height), "height", new(-4 - (Label("height").Width / 2), 0));
        }

        foreach (var (key, i) in section.Keys.Where(key => key is "flange" or "web" or "thickness").Select((key, i) => (key, i)))
        {
            canvas.TryLabel(Label(key), [corner.Offset(width + 12 + (Label(key).Width / 2), 5 + (i * 13))], 0, canvas.Height);
        }

        return canvas;
    }

    /// <summary>b_1 for <c>layers[0].width</c>.</summary>
    private static string LetterOfLayer(string key)
    {
        var layer = Enumerable.Range(0, LayeredSection.MostLayers).First(index => LayeredSection.KeysOf(index).Contains(key));
        return FormattableString.Invariant($"{"bhE"[Array.IndexOf(LayeredSection.KeysOf(layer), key)]}_{layer + 1}");
    }

    private Canvas DrawLayers()
    {
        var keys = section.Keys.Chunk(LayeredSection.Sizes.Length).ToList();
        var scale = Room / Math.Max(keys.Max(layer => Size(layer[0])), keys.Sum(layer => Size(layer[1])));
        var centre = new Point(canvas.Width / 4, canvas.Height + 8);
        var (depth, row) = (0.0, double.MinValue);
        foreach (var (layer, index) in keys.Select((layer, index) => (layer, index)))
        {
            var (half, height) = (scale * Size(layer[0]) / 2, scale * Size(layer[1]));
            var corners = new[] { (-half, 0), (half, 0), (half, height), (-half, height) }.Select(
                at => centre.Offset(at.Item1, depth + at.Item2));
            canvas.Polygon(index % 2 == 0 ? Pen.Beam : Pen.Hollow, [.. corners]);
            row = Math.Max(row + LabelText.Height + 2, centre.Y + depth + (height / 2));
            var text = Label(layer[0]) + ", " + Label(layer[1]);
            canvas.TryLabel(text, [new(centre.X + (Room / 2) + 14 + (text.Width / 2), row)], 0, double.MaxValue);
            depth += height;
        }

        if (isInNumbers)
        {
            var axis = centre.Offset(0, scale * PreciseEvaluator.ToDouble(new LayeredSection(section).NeutralAxis));
            canvas.Line(Pen.Curve with { IsDashed = true, Width = 0.5 }, axis.Offset(-6 - (Room / 2), 0), axis.Offset(6 + (Room / 2), 0));
        }

        canvas.Height = Math.Max(centre.Y + depth, row) + 10;
        return canvas;
    }

    private double Size(string key) => isInNumbers
        ? PreciseEvaluator.ToDouble(section.Sizes[key])
        : key.Split('.')[^1] switch { "height" or "diameter" => 10, "width" => 6, "web" => 0.7, _ => 1 };

    private LabelText Label(string key)
    {
        var size = section.Sizes[key];
        return size.AsVariable is Symbol symbol && symbol.Name == LetterOf(key)
            ? label(size)
            : (LabelText)new Node.Name(LetterOf(key)) + " = " + label(size);
    }

    private void Dimension(Point from, Point to, string key, Point shift)
    {
        var middle = new Point((from.X + to.X) / 2, (from.Y + to.Y) / 2);
        canvas.Arrow(Pen.Thin, middle, from, 0.8);
        canvas.Arrow(Pen.Thin, middle, to, 0.8);
        canvas.TryLabel(Label(key), [middle.Offset(shift.X, shift.Y)], 0, canvas.Height);
    }

    private void DrawFlanged(Point corner, double b, double h, (double Flange, double Web) walls)
    {
        void Outline(Pen pen, params (double X, double Y)[] points) =>
            canvas.Polygon(pen, Array.ConvertAll(points, point => corner.Offset(point.X, point.Y)));

        var (f, w) = walls;
        var (left, right) = ((b - w) / 2, (b + w) / 2);
        Outline(Pen.Beam, section.Shape switch
        {
            SectionShape.I =>
            [
                (0, 0),
                (b, 0),
                (b, f),
                (right, f),
                (right, h - f),
                (b, h - f),
                (b, h),
                (0, h),
                (0, h - f),
                (left, h - f),
                (left, f),
                (0, f),
            ],
            SectionShape.T => [(0, 0), (b, 0), (b, f), (right, f), (right, h), (left, h), (left, f), (0, f)],
            SectionShape.Channel => [(0, 0), (b, 0), (b, f), (w, f), (w, h - f), (b, h - f), (b, h), (0, h)],
            _ => [(0, 0), (b, 0), (b, h), (0, h)],
        });
        if (section.Shape == SectionShape.Box)
        {
            Outline(Pen.Hollow, (w, f), (b - w, f), (b - w, h - f), (w, h - f));
        }
    }
}
