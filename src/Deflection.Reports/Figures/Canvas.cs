namespace Deflection.Reports;

/// <summary>The one model of a figure that every format is written from. A label goes only where it is clear of all else.</summary>
internal sealed class Canvas(double length, double width = Canvas.UsualWidth)
{
    // Narrow enough for the text of a standard LaTeX article.
    public const double UsualWidth = 340;
    public const double Left = 44;
    private const double RightMargin = 28;

    private const double HeadLength = 4.6;
    private const double GapBetweenPanels = 7;

    // In points. A label that just touches the edge of its band still fits.
    private const double RoundingOfEdges = 1e-6;

    private readonly List<Shape> shapes = [];
    private readonly List<Box> taken = [];
    private readonly List<(Point, Point)> lines = [];

    public double Width { get; } = width is >= 220 and <= 1000
        ? width
        : throw new InvalidValueException("The width of a figure must be from 220 to 1000 points.");

    public double Right => Width - RightMargin;

    public IReadOnlyList<Shape> Shapes => shapes;

    /// <summary>How far down the figure has been filled.</summary>
    public double Height { get; set; }

    public string? Title { get; set; }

    /// <summary>Reads the values of its diagrams, where those are a solution's curves.</summary>
    public Readings? Readings { get; set; }

    public double X(double alongBeam) => Left + ((Right - Left) * alongBeam / length);

    /// <summary>Adds a shape behind all others, which labels may cover.</summary>
    public void AddBehind(Shape shape) => shapes.Insert(0, shape);

    public void Line(Pen pen, params Point[] points) => Add(new Polyline(points, pen));

    public void Polygon(Pen pen, params Point[] points) => Add(new Polyline(points, pen, IsClosed: true));

    public void Circle(Pen pen, Point centre, double radius)
    {
        shapes.Add(new Circle(centre, radius, pen));
        Reserve(new(centre.X - radius, centre.Y - radius, centre.X + radius, centre.Y + radius));
    }

    public void Reserve(Box box) => taken.Add(box);

    public void Arrow(Pen pen, Point tail, Point tip, double size = 1)
    {
        var distance = Math.Sqrt(Math.Pow(tip.X - tail.X, 2) + Math.Pow(tip.Y - tail.Y, 2));
        var dx = (tip.X - tail.X) / distance * HeadLength * size;
        var dy = (tip.Y - tail.Y) / distance * HeadLength * size;
        var neck = tip.Offset(-dx, -dy);
        Line(pen, tail, neck.Offset(dx / 8, dy / 8));
        Polygon(pen.Solid, tip, neck.Offset(-dy * 0.38, dx * 0.38), neck.Offset(dy * 0.38, -dx * 0.38));
    }

    /// <summary>A curved arrow round a place: counter-clockwise for the sign 1, and clockwise for -1.</summary>
    public void Curl(Point centre, int sign, double radius, Pen pen, double head)
    {
        Point OnArc(double degrees) =>
            centre.Offset(sign * radius * Math.Cos(degrees * Math.PI / 180), -radius * Math.Sin(degrees * Math.PI / 180));

        Line(pen, [.. Enumerable.Range(0, 21).Select(i => OnArc(-50 + (i * 12)))]);
        Arrow(pen, OnArc(190), OnArc(228), head);
    }

    /// <summary>
    /// Puts a label at the first of the centres where it is clear and between two heights, moved sideways to stay in the picture.
    /// </summary>
    public bool TryLabel(LabelText text, IEnumerable<Point> centres, double top, double bottom, string colour = "000000") =>
        TryLabel((StackedLabel)text, centres, top, bottom, colour);

    /// <summary>Puts a label with fractions at the first of some places that is free; false where none is.</summary>
    public bool TryLabel(StackedLabel text, IEnumerable<Point> centres, double top, double bottom, string colour = "000000")
    {
        var margin = (text.Width / 2) + 1;
        foreach (var centre in margin > Width / 2 ? [] : centres)
        {
            var place = centre with { X = Math.Clamp(centre.X, margin, Width - margin) };
            var box =
                new Box(place.X - (text.Width / 2), place.Y - (text.Height / 2), place.X + (text.Width / 2), place.Y + (text.Height / 2));
            if (box.Top >= top - RoundingOfEdges && box.Bottom <= bottom + RoundingOfEdges && !taken.Exists(box.Overlaps)
                && !lines.Exists(line => box.IsCrossedBy(line.Item1, line.Item2)))
            {
                shapes.AddRange(text.At(place, colour));
                Reserve(box with { Left = box.Left - 2, Right = box.Right + 2 });
                return true;
            }
        }

        return false;
    }

    /// <summary>Centred lines of text at the foot of what has been drawn, broken to fit.</summary>
    public void Caption(string text, string colour = "000000")
    {
        bool Fits(string line) =>
            line.EnumerateRunes().Sum(rune => rune.Value > 0x17F ? 42 : ((LabelText)rune.ToString()).Width - 1) < Width - 12;

        for (text = text.Trim(); text.Length > 0; Height += LabelText.Height + 1)
        {
            var end = Enumerable.Range(1, text.Length).TakeWhile(count => Fits(text[..count])).Last();
            end = end < text.Length && text.LastIndexOf(' ', end) is > 0 and var space
                ? space
                : end - (char.IsHighSurrogate(text[end - 1]) && end > 1 ? 1 : 0);
            TryLabel(text[..end], [new(Width / 2, Height + 1 + (LabelText.Height / 2))], 0, double.MaxValue, colour);
            text = text[end..].TrimStart();
        }
    }

    /// <summary>Puts a label as near to a place as it can stand, and as far as possible in a direction from it.</summary>
    public bool TryLabelNear(StackedLabel text, Point place, Point away, string colour = "000000", int rings = 4)
    {
        var centres =
            from ring in Enumerable.Range(0, rings)
            from turn in new[] { 0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6 }
            orderby (2.5 * ring) + Math.Abs(turn)
            let direction = away.Turned(turn * Math.PI / 6).Unit
            let reach = Math.Min(text.Width / 2 / Math.Abs(direction.X), text.Height / 2 / Math.Abs(direction.Y))
            select place + (direction * (reach + 2.5 + (5 * ring)));
        return TryLabel(text, centres, double.MinValue, double.MaxValue, colour);
    }

    /// <summary>Draws on a sheet of its own, which is then turned clockwise about a place.</summary>
    public void Turned(Point centre, double angle, Action<Canvas> draw)
    {
        var own = new Canvas(length, Width);
        draw(own);
        Take(own, point => centre + (point - centre).Turned(angle));
    }

    /// <summary>Draws on a sheet of its own, which is then set close under what is here.</summary>
    public void Append(Action<Canvas> draw)
    {
        var own = new Canvas(length, Width);
        draw(own);
        var levels = own.lines.SelectMany(line => new[] { line.Item1.Y, line.Item2.Y })
            .Concat(own.taken.SelectMany(box => new[] { box.Top, box.Bottom })).ToList();
        var drop = Height + GapBetweenPanels - levels.Min();
        Take(own, point => point.Offset(0, drop));
        Height = levels.Max() + drop + 1;
    }

    private void Take(Canvas other, Func<Point, Point> move)
    {
        foreach (var shape in other.shapes)
        {
            switch (shape)
            {
                case Polyline path:
                    Add(path with { Points = [.. path.Points.Select(move)] });
                    break;
                case Circle circle:
                    Circle(circle.Pen, move(circle.Centre), circle.Radius);
                    break;
                case Label label:
                    shapes.Add(label with { Centre = move(label.Centre) });
                    break;
            }
        }
    }

    private void Add(Polyline path)
    {
        shapes.Add(path);
        lines.AddRange(path.Points.Zip(path.Points.Skip(1).Concat(path.IsClosed ? [path.Points[0]] : [])));
    }
}
