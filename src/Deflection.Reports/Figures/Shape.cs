namespace Deflection.Reports;

/// <summary>A place in a figure, in points from its top left corner.</summary>
internal readonly record struct Point(double X, double Y)
{
    /// <summary>Its length as a vector.</summary>
    public double Size => Math.Sqrt(Dot(this));

    public Point Unit => this * (1 / Size);

    public static Point operator +(Point a, Point b) => new(a.X + b.X, a.Y + b.Y);

    public static Point operator -(Point a, Point b) => new(a.X - b.X, a.Y - b.Y);

    public static Point operator *(Point a, double factor) => new(a.X * factor, a.Y * factor);

    public Point Offset(double dx, double dy) => new(X + dx, Y + dy);

    public double Dot(Point other) => (X * other.X) + (Y * other.Y);

    /// <summary>The vector turned clockwise, as it is seen.</summary>
    public Point Turned(double angle) => new((X * Math.Cos(angle)) - (Y * Math.Sin(angle)), (X * Math.Sin(angle)) + (Y * Math.Cos(angle)));

    public override string ToString() => FormattableString.Invariant($"({X}, {Y})");
}

/// <summary>How a shape is painted. Colours are six hexadecimal digits; null paints nothing.</summary>
internal sealed record Pen(string? Stroke, double Width, string? Fill = null, bool IsDashed = false)
{
    public static readonly Pen Ink = new("000000", 0.7);
    public static readonly Pen Thin = new("000000", 0.4);
    public static readonly Pen Hollow = Ink with { Fill = "FFFFFF" };
    public static readonly Pen Beam = Ink with { Fill = "D0D0D0" };
    public static readonly Pen Guide = new("C4C4C4", 0.3, IsDashed: true);
    public static readonly Pen Load = new("B3261E", 0.9);
    public static readonly Pen Spread = new("B3261E", 0.5);
    public static readonly Pen Reaction = new("1B6B3A", 0.9);
    public static readonly Pen Place = new("555555", 0.4, IsDashed: true);
    public static readonly Pen Curve = new("1A4F8B", 1);
    public static readonly Pen Area = new(null, 0, "DEE9F6");

    public Pen Solid => new(null, 0, Stroke);
}

internal abstract record Shape;

internal sealed record Polyline(IReadOnlyList<Point> Points, Pen Pen, bool IsClosed = false) : Shape;

internal sealed record Circle(Point Centre, double Radius, Pen Pen) : Shape;

internal sealed record Label(Point Centre, LabelText Text, string Colour) : Shape
{
    public Box Box => new(
        Centre.X - (Text.Width / 2), Centre.Y - (LabelText.Height / 2), Centre.X + (Text.Width / 2), Centre.Y + (LabelText.Height / 2));
}

internal readonly record struct Box(double Left, double Top, double Right, double Bottom)
{
    public bool Overlaps(Box other) => Left < other.Right && other.Left < Right && Top < other.Bottom && other.Top < Bottom;

    /// <summary>Whether a line passes through: their bounds overlap, and the corners are not all on one side of it.</summary>
    public bool IsCrossedBy(Point a, Point b)
    {
        double Side(double x, double y) => ((b.X - a.X) * (y - a.Y)) - ((b.Y - a.Y) * (x - a.X));

        return Overlaps(new(Math.Min(a.X, b.X), Math.Min(a.Y, b.Y), Math.Max(a.X, b.X), Math.Max(a.Y, b.Y)))
            && Math.Abs(
                Math.Sign(Side(Left, Top)) + Math.Sign(Side(Right, Top)) + Math.Sign(Side(Left, Bottom))
                    + Math.Sign(Side(Right, Bottom))) < 4;
    }
}
