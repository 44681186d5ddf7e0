namespace Deflection.Reports;

/// <summary>Draws the loads on a frame. An arrow points the way its load really acts.</summary>
internal sealed class FrameLoadGlyphs(FrameView view)
{
    private const int Steps = 24;
    private const int MostLabels = 40;

    // A function is sampled this part of its stretch inside the ends, where it may have no value.
    private const double InsetOfSamples = 1e-6;

    // The cosine beyond which an arrow would lie on a member.
    private const double Parallel = 0.9;

    private readonly Canvas canvas = view.Canvas;
    private readonly Scene scene = view.Scene;
    private readonly double size = Math.Clamp(view.Shortest / 40, 0.25, 1);
    private readonly List<(LabelText? Text, Point Near, Point Away)> labels = [];
    private readonly List<(PlacedMember Member, Point Side, double From, double To, double Height)> bands = [];

    public void Draw()
    {
        // Each is drawn over those before it: loads on the member, then projected ones, then forces.
        foreach (var given in view.Frame.Model.Loads.OrderBy(given => given.Load is PointLoad).ThenBy(given => given.IsProjected))
        {
            var member = given.Member is null ? null : view.Frame.Members[view.Frame.Shape.MemberNamed(given.Member, default)];
            var load = member is null ? given.Load : given.Load.Map(default, (_, formula) => member.Axis.Placed(formula));
            if (load is SpreadLoad spread)
            {
                Draw(spread, given, member!);
            }
            else if (load is PointLoad point && scene.Value(point.Size) != 0)
            {
                Draw(point, given, member);
            }
        }
    }

    public void Label()
    {
        var all = labels.Where(label => label.Text is not null);
        var chosen = view.IsLarge ? all.DistinctBy(label => string.Concat(label.Text!.Runs.Select(run => run.Text))) : all;
        foreach (var (text, near, away) in chosen.Take(MostLabels))
        {
            canvas.TryLabelNear(text!, near, away, Pen.Load.Stroke!, rings: 8);
        }
    }

    private Point DirectionOf(LoadModel load, FrameLoad given, PlacedMember? member) => load switch
    {
        PointLoad { Angle: { } angle } => view.Along(member!).Turned(scene.Value(angle)),
        { Field: Field.AxialForce } => view.Along(member!),
        _ => given.Direction == LoadDirection.Normal || load.Field != Field.Shear
            ? view.Across(member!)
            : FrameView.VectorOf(given.Direction),
    };

    private void Draw(PointLoad load, FrameLoad given, PlacedMember? member)
    {
        var sign = Math.Sign(scene.Value(load.Size));
        var text = scene.Given(load.Size * sign, load.Field.Dimension());
        var point = member is null ? view.Frame.Shape.PointNamed(given.Point!, default) : -1;
        var at = member is null ? view[point] : view.At(member, scene.Value(load.At));
        if (load.Field == Field.Moment)
        {
            canvas.Curl(at, sign, 10 * size, Pen.Load, 1.2 * size);
            labels.Add((text, at.Offset(0, -10 * size), new(0, -1)));
            return;
        }

        var direction = DirectionOf(load, given, member) * sign;
        double Crowding(Point side) => member is null ? view.Crowding(point, side) : Math.Abs(view.Along(member).Dot(side));
        var pulls = Crowding(direction * -1) > 0.8 && Crowding(direction) < Crowding(direction * -1);
        var outward = direction * (pulls ? 1 : -1);
        var beside = Crowding(outward) > Parallel ? outward.Turned(Math.PI / 2) * 4 : default;
        var stack = bands.Where(band =>
            band.Side.Dot(outward) > 0.5 && (band.Member == member || band.Member.Axis.From == point || band.Member.Axis.To == point));
        var (near, far) = (at + beside + (outward * 2),
            at + beside + (outward * ((26 * size) + stack.Select(band => band.Height).DefaultIfEmpty().Max())));
        canvas.Arrow(Pen.Load, pulls ? near : far, pulls ? far : near, 1.3 * size);

        // The dimensions are level and upright, and so do not place a load on a sloping member.
        var place = member is { Axis: { Dx.IsZero: false, Dy.IsZero: false } } ? scene.Given(load.At, Dimension.OfLength) : null;
        labels.Add((text is null || place is null ? text : text + ", " + place + $" from {member!.Model.From}", far, outward));
    }

    private void Draw(SpreadLoad load, FrameLoad given, PlacedMember member)
    {
        var (from, to) = (scene.Value(load.From), scene.Value(load.To));
        if (to <= from || load.Intensity.IsZero)
        {
            return;
        }

        double ValueAt(double part) =>
            scene.Value(load.Intensity, from + ((to - from) * Math.Clamp(part, InsetOfSamples, 1 - InsetOfSamples)));
        var values = Enumerable.Range(0, Steps + 1).Select(step => ValueAt((double)step / Steps)).ToList();
        var isThermal = load.Field is Field.Slope or Field.AxialDisplacement;
        var sign = !isThermal && values.TrueForAll(value => value <= 0) ? -1 : 1;
        var direction = DirectionOf(load, given, member) * sign;
        var isBand = load.Field == Field.Shear && Math.Abs(direction.Dot(view.Along(member))) < 0.97;
        var side = isBand ? direction * -1 : view.Across(member) * -1;
        var below = bands.Where(band => band.Member == member && band.Side.Dot(side) > 0 && band.From < to && from < band.To);
        var lift = below.Select(band => band.Height + (LabelText.Height * size) + 2).DefaultIfEmpty(1.2).Max();
        var (start, end) = (view.At(member, from), view.At(member, to));

        // A projected load stands on a line square to its direction.
        var level = Math.Max(start.Dot(side), end.Dot(side));
        Point Foot(double part) =>
            start + ((end - start) * part) is var on ? on + (side * (lift + (given.IsProjected ? level - on.Dot(side) : 0))) : default;
        var scale = isBand ? 13 * size / values.Max(Math.Abs) : 0;
        Point Top(double part) => Foot(part) + (side * (isBand ? Math.Abs(ValueAt(part)) * scale : 7 * size));
        bands.Add((member, side, from, to, lift + (13 * size)));

        var count = Math.Max(1, (int)Math.Round((Foot(1) - Foot(0)).Size / (isBand ? 11 * size : 16)));
        for (var i = 0; i < count + (isBand ? 1 : 0) && !isThermal; i++)
        {
            var part = (i + (isBand ? 0 : 0.5)) / count;
            var (acts, middle) = (ValueAt(part) * sign < 0 ? -1 : 1, Foot(part) + (side * 4 * size));
            if (load.Field == Field.Moment)
            {
                canvas.Curl(middle, acts * sign, 4 * size, Pen.Spread, 0.6 * size);
            }
            else if (!isBand)
            {
                canvas.Arrow(Pen.Spread, middle - (direction * 6 * acts), middle + (direction * 6 * acts), 0.8 * size);
            }
            else if ((Top(part) - Foot(part)).Size > 4 * size)
            {
                canvas.Arrow(Pen.Spread, acts > 0 ? Top(part) : Foot(part), acts > 0 ? Foot(part) : Top(part), 0.75 * size);
            }
        }

        Point[] outline = [Foot(0), .. Diagram.Thinned(Enumerable.Range(0, Steps + 1).Select(step => Top((double)step / Steps))), Foot(1)];
        if (isBand)
        {
            canvas.AddBehind(new Polyline(outline, new(null, 0, "FBEAE8"), IsClosed: true));
            canvas.Polygon(Pen.Spread, outline);
        }
        else if (isThermal)
        {
            canvas.Line(Pen.Spread with { IsDashed = true }, outline);
        }

        (Formula Size, double Part)[] sizes = load.End is null || load.End.Equals(load.Start)
            ? [(load.Start, 0.5)]
            : [(load.Start, 0), (load.End, 1)];
        foreach (var (amount, part) in sizes.Where(each => !each.Size.IsZero))
        {
            var text = scene.Given(amount * sign, load.Dimension);
            labels.Add((text is not null && (isThermal || load.IsSelfWeight) ? $"{load.Name} " + text : text, Top(part), side));
        }
    }
}
