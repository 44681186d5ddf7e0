namespace Deflection.Reports;

/// <summary>
/// Draws the loads above a beam. Distributed loads that overlap are stacked. An arrow points the way its load really acts.
/// </summary>
internal sealed class LoadGlyphs
{
    private const double TierHeight = 30;
    private const double TallestLoad = 16;
    private const int MostTiers = 5;
    private const int MostLabels = 100;
    private const int Steps = 32;

    // A function is sampled this part of its stretch inside the ends, where it may have no value.
    private const double InsetOfSamples = 1e-6;

    private readonly Canvas canvas;
    private readonly Scene scene;
    private readonly List<Band> bands = [];
    private readonly List<PointLoad> points;
    private readonly List<(LabelText? Text, Point Near, int Side)> labels = [];

    public LoadGlyphs(Canvas canvas, Scene scene, IEnumerable<LoadModel> loads)
    {
        this.canvas = canvas;
        this.scene = scene;
        points = [.. loads.OfType<PointLoad>().Where(load => scene.Value(load.Size) != 0)];
        foreach (var load in loads.OfType<SpreadLoad>().OrderBy(load => load.Field)
            .ThenByDescending(load => scene.Value(load.To - load.From)))
        {
            var from = scene.Value(load.From);
            var to = scene.Value(load.To);
            var tier = Enumerable.Range(0, MostTiers)
                .FirstOrDefault(level => !bands.Exists(band => band.Tier == level && band.From < to && from < band.To), MostTiers - 1);
            if (to > from && load.Intensity is { IsZero: false } intensity)
            {
                // Just inside the ends, where a formula such as ln(x) may have no value.
                var places = Enumerable.Range(0, Steps + 1)
                    .Select(i => from + ((to - from) * Math.Clamp((double)i / Steps, InsetOfSamples, 1 - InsetOfSamples)));
                bands.Add(new(load, from, to, tier, [.. places.Select(x => scene.Value(intensity, x))]));
            }
        }
    }

    /// <summary>The room that the loads and their labels need above the beam.</summary>
    public double Height => Math.Max(Stack, PointLoadRoom) + (points.Count + bands.Count > 1 ? 16 : 4);

    private double PointLoadRoom => points.Exists(load => load.Field == Field.Shear) ? ArrowLength + 14 : points.Count > 0 ? 24 : 12;

    private double Stack => bands.Count == 0 ? 0 : (bands.Max(band => band.Tier) + 1) * TierHeight;

    private double ArrowLength => Math.Max(28, Stack + 4);

    public void Draw(double axis, Func<double, double> halfDepth, double deepest)
    {
        var largest = bands.Where(band => band.Load.Field == Field.Shear).SelectMany(band => band.Values).Select(Math.Abs)
            .DefaultIfEmpty().Max();
        foreach (var load in points)
        {
            var x = scene.Value(load.At);
            var onJoint = scene.Beam.Model.Joints.Exists(joint => joint.At.Equals(load.At) && joint.Released == load.Field);
            Draw(load, new(canvas.X(x) + (!onJoint ? 0 : load.Side == Side.Left ? -6 : 6), axis), halfDepth(x));
        }

        bands.ForEach(band => Draw(band, axis - deepest - (band.Tier * TierHeight), largest));
    }

    public void Label(double top, double axis)
    {
        foreach (var (text, near, side) in labels.Where(label => label.Text is not null && scene.NamesLoads).Take(MostLabels))
        {
            var half = text!.Width / 2;
            double[] shifts = side == 0
                ? [0, half + 3, -half - 3, half + 14, -half - 14, half + 30, -half - 30]
                : [side * (half - 4), 0, side * (half + 3), -side * (half + 3)];
            var centres = Enumerable.Range(0, 4).SelectMany(row => shifts.Select(shift => near.Offset(shift, -6.5 - (row * 11))));
            canvas.TryLabel(text, centres, top, axis, Pen.Load.Stroke!);
        }
    }

    private void Draw(PointLoad load, Point at, double halfDepth)
    {
        var sign = Math.Sign(scene.Value(load.Size));
        var text = scene.Given(load.Size * sign, load.Field.Dimension());
        var face = at.Offset(0, -halfDepth - 0.4);
        if (load.Field == Field.Shear)
        {
            var angle = load.Angle is null ? Math.PI / 2 : scene.Value(load.Angle);
            var down = sign * Math.Sin(angle);
            var right = sign * Math.Cos(angle);

            // The arrow stands above the beam: it points at it where it pushes, and away where it pulls.
            var away = down >= 0 ? -ArrowLength : ArrowLength;
            var far = at.Offset(away * right, -halfDepth + (away * down));
            if (load.Height is not null)
            {
                canvas.Polygon(Pen.Load with { Fill = "FBEAE8" }, far.Offset(-5, 0), far.Offset(5, 0), far.Offset(5, 9), far.Offset(-5, 9));
                canvas.Arrow(Pen.Load with { IsDashed = true }, far.Offset(0, 9), face, 1.3);
                AddLabel(load, (scene.Given(load.Height, Dimension.OfLength) is { } fall && text is not null ? text + " falls " + fall
                    : text, far, 0));
                return;
            }

            canvas.Arrow(Pen.Load, down >= 0 ? far : face, down >= 0 ? face : far, 1.3);
            AddLabel(load, (load.Angle is null || text is null ? text : text + " at " + AngleText(load.Angle, sign), far, 0));
        }
        else if (load.Field == Field.Moment)
        {
            canvas.Curl(at, sign, 11, Pen.Load, 1.2);
            canvas.Circle(Pen.Load.Solid, at, 1.2);
            AddLabel(load, (text, at.Offset(0, -12), 0));
        }
        else
        {
            // At an end the arrow stands outside the beam; elsewhere it starts from a peg on top.
            var outward = at.X <= Canvas.Left ? -1 : at.X >= canvas.Right ? 1 : 0;
            var near = outward == 0 ? face.Offset(0, -4) : at;
            var far = near.Offset((outward == 0 ? sign : outward) * 22, 0);
            canvas.Line(Pen.Load, outward == 0 ? face : near, near);
            canvas.Arrow(Pen.Load, outward * sign < 0 ? far : near, outward * sign < 0 ? near : far, 1.3);
            AddLabel(load, (text, new((near.X + far.X) / 2, near.Y - 2), 0));
        }
    }

    private void AddLabel(LoadModel load, (LabelText? Text, Point Near, int Side) label) =>
        labels.Add(scene.NamesCases && load.Case is { } name && label.Text is { } text ? label with { Text = text + $" ({name})" } : label);

    private LabelText AngleText(Formula angle, int sign) => angle.IsConstant || scene.ShowsNumbers
        ? Scene.Number((scene.Value(angle) * 180 / Math.PI) + (sign < 0 ? 180 : 0)) + "°"
        : scene.Given(sign < 0 ? angle + Elementary.Pi : angle, default) ?? "an angle";

    private void Draw(Band band, double floor, double largest)
    {
        var load = band.Load;
        var left = canvas.X(band.From);
        var right = canvas.X(band.To);
        var dimension = load.Dimension;
        var isThermal = load.Field is Field.Slope or Field.AxialDisplacement;
        var sign = !isThermal && band.Values.All(value => value <= 0) ? -1 : 1;
        if (load.Field != Field.Shear)
        {
            var count = Math.Max(1, (int)((right - left) / 16));
            for (var i = 0; i < count && load.Field == Field.AxialForce; i++)
            {
                var middle = new Point(left + ((right - left) * (i + 0.5) / count), floor - 4);
                var direction = band.Values[((2 * i) + 1) * Steps / (2 * count)] < 0 ? -1 : 1;
                canvas.Arrow(Pen.Spread, middle.Offset(-6 * direction, 0), middle.Offset(6 * direction, 0), 0.8);
            }

            for (var i = 0; i < count && load.Field == Field.Moment; i++)
            {
                var centre = new Point(left + ((right - left) * (i + 0.5) / count), floor - 5);
                canvas.Curl(centre, band.Values[((2 * i) + 1) * Steps / (2 * count)] < 0 ? -1 : 1, 4.5, Pen.Spread, 0.6);
            }

            if (isThermal)
            {
                canvas.Line(
                    Pen.Spread with { IsDashed = true }, new(left, floor), new(left, floor - 5), new(right, floor - 5), new(right, floor));
            }

            var text = scene.Given(load.Intensity * sign, dimension);
            text = text is not null && isThermal ? $"{load.Name} " + text : text;
            AddLabel(load, (text, new((left + right) / 2, floor - (load.Field == Field.Moment ? 10 : 7)), 0));
            return;
        }

        // Light loads are drawn a little taller than to scale, so that their arrows show.
        var own = band.Values.Max(Math.Abs);
        var scale = own == 0 ? 0 : Math.Max(TallestLoad / largest, 7 / own);
        var outline = band.Values.Select((value, i) =>
            new Point(left + ((right - left) * i / Steps), floor - (Math.Abs(value) * scale))).ToArray();
        canvas.AddBehind(new Polyline([new(left, floor), .. outline, new(right, floor)], new(null, 0, "FBEAE8"), IsClosed: true));
        canvas.Line(
            Pen.Spread, [new(left, floor), .. outline, new(right, floor), .. band.Tier > 0 ? new[] { new Point(left, floor) } : []]);
        var arrows = Math.Max(1, (int)Math.Round((right - left) / 12));
        foreach (var place in Enumerable.Range(0, arrows + 1).Select(i => (double)i * Steps / arrows))
        {
            var before = Math.Min((int)place, Steps - 1);
            var part = place - Math.Min((int)place, Steps - 1);
            var value = (band.Values[before] * (1 - part)) + (band.Values[before + 1] * part);
            var foot = new Point(left + ((right - left) * place / Steps), floor);
            if (Math.Abs(value) * scale > 4 && foot.Offset(0, -Math.Abs(value) * scale) is var head)
            {
                canvas.Arrow(Pen.Spread, value > 0 ? head : foot, value > 0 ? foot : head, 0.75);
            }
        }

        if (load.End is null || load.End.Equals(load.Start))
        {
            AddLabel(load, (scene.Given(load.Start * sign, dimension), new((left + right) / 2, outline.Min(point => point.Y)), 0));
            return;
        }

        foreach (var (size, corner, side) in new[] { (load.Start, outline[0], 1), (load.End, outline[^1], -1) }
            .Where(end => !end.Item1.IsZero))
        {
            var shared = bands.TakeWhile(other => other != band).Any(other => other.Tier == band.Tier
                && (side > 0
                    ? other.To == band.From && size.Equals(other.Load.End)
                    : other.From == band.To && size.Equals(other.Load.Start)));
            AddLabel(load, (shared ? null : scene.Given(scene.Value(size) < 0 ? -size : size, dimension), corner.Offset(0, -1), side));
        }
    }

    private sealed record Band(SpreadLoad Load, double From, double To, int Tier, double[] Values);
}
