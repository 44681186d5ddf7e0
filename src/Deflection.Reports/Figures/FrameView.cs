namespace Deflection.Reports;

/// <summary>A frame at its place and scale in a figure, with its members, hinges and supports.</summary>
internal sealed class FrameView
{
    public const int MostMembersInDetail = 40;

    private const double RoomAcross = 200 / Canvas.UsualWidth;
    private const double HingeRadius = 2.3;

    private static readonly Point Down = new(0, 1);

    private readonly Point[] points;

    public FrameView(Canvas canvas, Scene scene, PlacedFrame frame, double height)
    {
        (Canvas, Scene, Frame) = (canvas, scene, frame);
        var given = Array.ConvertAll(frame.Shape.Points, point => new Point(scene.Value(point.X), -scene.Value(point.Y)));
        var corner = new Point(given.Min(point => point.X), given.Min(point => point.Y));
        var size = new Point(given.Max(point => point.X), given.Max(point => point.Y)) - corner;
        Scale = Math.Min(RoomAcross * canvas.Width / size.X, (IsLarge ? 2.4 : 1) * height / size.Y);
        var origin = new Point((canvas.Width - (Scale * size.X)) / 2, 0);
        points = Array.ConvertAll(given, point => origin + ((point - corner) * Scale));
        Shortest = frame.Members.Min(member => (this[member.Axis.To] - this[member.Axis.From]).Size);
    }

    public Canvas Canvas { get; }

    public Scene Scene { get; }

    public PlacedFrame Frame { get; }

    public double Scale { get; }

    /// <summary>The drawn length of its shortest member.</summary>
    public double Shortest { get; }

    /// <summary>Whether there is no room to label each part.</summary>
    public bool IsLarge => Frame.Members.Length > MostMembersInDetail;

    public Point this[int point] => points[point];

    /// <summary>The direction in a figure of a force on a frame.</summary>
    public static Point VectorOf(LoadDirection? direction) => FrameLoad.VectorOf(direction) is var (x, y) ? new(x, -y) : default;

    public Point Along(PlacedMember member) => (this[member.Axis.To] - this[member.Axis.From]).Unit;

    /// <summary>What is down for the member as a beam.</summary>
    public Point Across(PlacedMember member) => Along(member).Turned(Math.PI / 2);

    public Point At(PlacedMember member, double x) => this[member.Axis.From] + (Along(member) * (x * Scale));

    /// <summary>The cosine of the least angle between a direction and the members that leave a point.</summary>
    public double Crowding(int point, Point direction) => Leaving(point).Max(direction.Dot);

    /// <summary>A direction from a point in which no member runs.</summary>
    public Point Outward(int point) => Enumerable.Range(0, 8).Select(eighth => new Point(-1, -1).Unit.Turned(eighth * Math.PI / 4))
        .MinBy(direction => Math.Round(Crowding(point, direction), 3));

    public void DrawMembers(Func<PlacedMember, Pen> pen) =>
        Array.ForEach(Frame.Members, member => Canvas.Line(pen(member), this[member.Axis.From], this[member.Axis.To]));

    public void DrawHinges()
    {
        var radius = Math.Min(HingeRadius, Shortest / 8);
        foreach (var member in Frame.Members)
        {
            // Where other members are joined rigidly, the hinge is drawn on the one that it frees.
            foreach (var (isHinged, point, sign) in new[] { (member.IsHingedAtStart, member.Axis.From, 1),
                (member.IsHingedAtEnd, member.Axis.To, -1) })
            {
                if (isHinged && Frame.Turns[point])
                {
                    Canvas.Circle(Pen.Hollow, this[point] + (Along(member) * (sign * (radius + 0.8))), radius);
                }
            }
        }

        foreach (var point in Enumerable.Range(0, points.Length).Where(point => !Frame.Turns[point]))
        {
            Canvas.Circle(Pen.Hollow, this[point], radius);
        }
    }

    public void DrawSupports(double size)
    {
        size = Math.Clamp(Shortest / 30, 0.3, size);
        foreach (var support in Frame.Model.Supports)
        {
            var (point, options) = (Frame.Shape.PointNamed(support.At, default), support.Options);
            var side = Crowding(point, new(-1, 0)) <= Crowding(point, new(1, 0)) ? -1 : 1;

            // A wall is drawn at the left end of a beam, and all else below it.
            var isWall = options is { Kind: SupportKind.Fixed, FixesAxially: true };
            var ground = GroundOf(support, point);
            var angle = Math.Atan2(ground.Y, ground.X) - (isWall ? Math.PI : Math.PI / 2);
            var main = options with { AxialStiffness = null, HoldsAxis = options.FixesAxially };
            Canvas.Turned(this[point], angle,
                own => new SupportGlyphs(own, isWall ? 0.75 * size : size).Draw(main, this[point], 0, isWall ? -1 : side));
            new SupportGlyphs(Canvas, size)
                .Draw(new SupportModel(SupportKind.Spring, 0) { AxialStiffness = options.AxialStiffness }, this[point], 0, side);
        }
    }

    /// <summary>The direction from a support's point to its ground.</summary>
    public Point GroundOf(FrameSupport support, int point)
    {
        var held = support.Angle is null ? Down : new Point(-1, 0).Turned(-Scene.Value(support.Angle));
        Point[] choices = support.Options is { FixesAxially: true, FixesDeflection: true } ? [Down, new(-1, 0), new(1, 0), Down * -1]
            : support.Options.Kind is SupportKind.Fixed or SupportKind.Guided ? [Down]
            : [held, held * -1];
        var isClear = support.Options.Kind != SupportKind.Fixed && Crowding(point, choices[0]) < (support.Angle is null ? 0.3 : 0.8);
        return isClear ? choices[0] : choices.MinBy(direction => Math.Round(Crowding(point, direction), 3));
    }

    public void NamePoints()
    {
        foreach (var point in Enumerable.Range(0, IsLarge ? 0 : points.Length))
        {
            Canvas.TryLabelNear((LabelText)Frame.Shape.Points[point].Name, this[point], Outward(point), rings: 5);
        }
    }

    private IEnumerable<Point> Leaving(int point) => Frame.Shape.Meeting[point].Select(index => Frame.Members[index])
        .Select(member => Along(member) * (member.Axis.From == point ? 1 : -1));
}
