namespace Deflection.Reports;

/// <summary>Draws a frame with its supports, loads and dimensions.</summary>
internal sealed class FrameSketch(FrameView view)
{
    private const int MostMarks = 16;

    private readonly Canvas canvas = view.Canvas;
    private readonly Scene scene = view.Scene;
    private readonly PlacedFrame frame = view.Frame;

    public bool HasDimensions { get; init; } = true;

    public void Draw()
    {
        var loads = new FrameLoadGlyphs(view);
        view.DrawMembers(member => Pen.Ink with { Width = (member.Model.IsBar ? 0.9 : member.Bends ? 1.8 : 3.2) / (view.IsLarge ? 2 : 1) });
        view.DrawSupports(1);
        view.DrawHinges();
        loads.Draw();
        view.NamePoints();
        loads.Label();
        if (!HasDimensions)
        {
            return;
        }

        foreach (var support in frame.Model.Supports.Take(FrameView.MostMembersInDetail))
        {
            var point = frame.Shape.PointNamed(support.At, default);
            var ground = view.GroundOf(support, point);
            scene.Notes(support.Options).ToList().ForEach(note => canvas.TryLabelNear(note, view[point] + (ground * 12), ground, rings: 8));
        }

        LabelRigidities();
        var drawn = canvas.Shapes.SelectMany(shape => shape switch
        {
            Polyline line => line.Points,
            Label { Box: var box } => [new(box.Right, box.Bottom)],
            _ => [],
        }).ToList();
        Chain(isLevel: true, drawn.Max(point => point.Y) + 15);
        Chain(isLevel: false, Math.Min(drawn.Max(point => point.X) + 9, canvas.Width - 6));
    }

    /// <summary>Where all members are alike, the text says what they are.</summary>
    private void LabelRigidities()
    {
        IEnumerable<(Formula At, LabelText? Text)> Labels(PlacedMember member, string name, RigidityModel kind) =>
            kind.Parts.Select(part => (At: member.Axis.Placed(part.From) + member.Axis.Placed(part.To), Value: (Formula?)part.Value))
                .Append((At: member.Axis.Length, Value: kind.Base))
                .Select(part => (part.At / 2, scene.Setting(name, part.Value, kind.Dimension)));
        bool Differ(Func<PlacedMember, bool> counts, Func<MemberModel, RigidityModel> kind) =>
            frame.Members.Where(counts).SelectMany(member => kind(member.Model).Values).Distinct().Skip(1).Any();
        var (inBending, inStretch) =
            (Differ(member => !member.Model.IsBar, model => model.Bending), Differ(member => member.Stretches, model => model.Axial));
        foreach (var member in view.IsLarge ? [] : frame.Members)
        {
            var bending = !member.Model.IsBar && (inBending || !member.Bends) ? Labels(member, "EI", member.Model.Bending) : [];
            foreach (var (at, text) in bending.Concat(member.Stretches && inStretch ? Labels(member, "EA", member.Model.Axial) : []))
            {
                if (text is not null)
                {
                    canvas.TryLabelNear(text, view.At(member, scene.Value(at)), view.Across(member), Pen.Place.Stroke!);
                }
            }
        }
    }

    /// <summary>The distances between the points and the loads, along one axis.</summary>
    private void Chain(bool isLevel, double line)
    {
        Formula Coordinate(int point) => isLevel ? frame.Shape.Points[point].X : frame.Shape.Points[point].Y;
        var ofLoads =
            from member in frame.Members
            where (isLevel ? member.Axis.Dy : member.Axis.Dx).IsZero
            from load in member.Loads
            from at in load is SpreadLoad spread ? new[] { spread.From, spread.To } : [((PointLoad)load).At]
            select Coordinate(member.Axis.From) + (at * (member.Axis.Dx + member.Axis.Dy) / member.Axis.Length);
        var marks = Enumerable.Range(0, frame.Shape.Points.Length).Select(Coordinate).Concat(ofLoads).Distinct()
            .OrderBy(scene.Value).DistinctBy(scene.Value).ToList();
        marks = marks.Count > MostMarks ? [marks[0], marks[^1]] : marks;
        var (along, away) = isLevel ? (new Point(1, 0), new Point(0, -1)) : (new Point(0, -1), new Point(1, 0));
        var origin = isLevel ? view[0] with { Y = line } : view[0] with { X = line };
        Point Tick(Formula mark) => origin + (along * (view.Scale * scene.Value(mark - Coordinate(0))));
        foreach (var tick in marks.Count > 1 ? marks.Select(Tick) : [])
        {
            canvas.Line(Pen.Thin, tick - (away * 2.5), tick + (away * 2.5));
            canvas.Line(Pen.Ink, tick.Offset(-1.8, 1.8), tick.Offset(1.8, -1.8));
        }

        foreach (var (from, to) in marks.Zip(marks.Skip(1)))
        {
            canvas.Line(Pen.Thin, Tick(from), Tick(to));
            if (scene.Given(to - from, Dimension.OfLength) is { } text)
            {
                var (middle, reach) = ((Tick(from) + Tick(to)) * 0.5, isLevel ? 6.5 : (text.Width / 2) + 3);
                canvas.TryLabel(text, new[] { 1, -1, 2.6, -2.6 }.Select(times => middle + (away * (reach * times))), double.MinValue,
                    double.MaxValue);
            }
        }
    }
}
