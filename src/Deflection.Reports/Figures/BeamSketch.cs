namespace Deflection.Reports;

/// <summary>Draws the beam with its supports, joints, loads and dimensions.</summary>
internal sealed class BeamSketch(Canvas canvas, Scene scene, Letters letters, OrderedBeam drawn)
{
    private const int OutlineSteps = 24;

    // A rigidity is sampled this part of its stretch inside the ends, where it may have no value.
    private const double InsetOfSamples = 1e-9;
    private const double SameDepth = 1e-9;

    private const double DropOfGap = 4;
    private readonly List<RigidityPiece> stretches = [.. drawn.RigidityStretches];

    /// <summary>The places that the dimensions run between, from left to right.</summary>
    public List<(Formula At, double X)> Marks { get; } =
    [
        .. scene.Beam.Ordered.Posed.Boundaries.Concat(scene.Beam.Model.Points.Select(point => point.At))
            .Concat(scene.Beam.Ordered.Given.Material.Masses.Select(point => point.At))
            .Select(at => (At: at, X: scene.Value(at)))
            .OrderBy(mark => mark.X)
            .DistinctBy(mark => mark.X),
    ];

    /// <summary>Whether the reactions stand in the place of the supports, and a cut at x is shown.</summary>
    public bool IsFreeBody { get; init; }

    /// <summary>A free body has the forces that act in the end; any other sketch has the beam as it was described.</summary>
    private BeamModel Model => IsFreeBody ? drawn.Model : drawn.Posed.Model;

    public void Draw()
    {
        var top = canvas.Height;
        var loads = new LoadGlyphs(canvas, scene, Model.Loads);
        var outline = Outline();
        var deepest = outline.Max(point => point.HalfDepth);
        var axis = top + loads.Height + deepest;
        double HalfDepth(double x) =>
            outline.GroupBy(point => Math.Abs(point.X - x)).MinBy(group => group.Key)!.Max(point => point.HalfDepth);

        canvas.Polygon(
            Pen.Beam,
            [
                .. outline.Select(p => new Point(canvas.X(p.X), axis - p.HalfDepth)),
                .. Enumerable.Reverse(outline).Select(p => new Point(canvas.X(p.X), axis + p.HalfDepth))]);
        var places = Model.Supports.Select(support => canvas.X(scene.Value(support.At))).Order().ToList();
        var glyphs = new SupportGlyphs(
            canvas, Math.Clamp(places.Zip(places.Skip(1), (a, b) => (b - a) / 22).DefaultIfEmpty(1).Min(), 0.25, 1));
        foreach (var support in IsFreeBody ? [] : Model.Supports)
        {
            var x = scene.Value(support.At);
            glyphs.Draw(support, new(canvas.X(x), axis), HalfDepth(x) + DropOf(support), x == 0 ? -1 : x == scene.Length ? 1 : 0);
        }

        foreach (var (piece, _) in Model.Foundation.Given(Model.Length))
        {
            new SupportGlyphs(canvas, 0.6).DrawFoundation(
                canvas.X(scene.Value(piece.From)), canvas.X(scene.Value(piece.To)), axis + deepest);
        }

        Model.Joints.ForEach(joint => glyphs.Draw(joint, new(canvas.X(scene.Value(joint.At)), axis), HalfDepth(scene.Value(joint.At))));
        loads.Draw(axis, HalfDepth, deepest);
        if (IsFreeBody)
        {
            canvas.Height = axis + deepest + 38;
            var body = new FreeBodyGlyphs(canvas, scene, letters, axis, deepest);
            body.DrawReactions(drawn);
            loads.Label(top, axis);
            body.DrawCut(Marks.Select(mark => mark.X).Order().ToList() is [.., var last, var end] ? last + (0.6 * (end - last)) : 0);
            Dimensions(Marks);
            return;
        }

        var masses = drawn.Given.Material.Masses.Take(100)
            .Select(point => (point.Mass, At: new Point(canvas.X(scene.Value(point.At)), axis))).ToList();
        masses.ForEach(point => canvas.Circle(Pen.Ink.Solid, point.At, 4));
        loads.Label(top, axis);
        foreach (var (mass, at) in masses)
        {
            canvas.TryLabelNear(scene.Given(mass, Dimension.OfMass) ?? "mass", at, new(0, -1));
        }

        var hasNotes = Model.Supports.Exists(support => scene.Notes(support).Any()) || PartLabels().Count() > stretches.Count
            || Model.IsTensionless;
        canvas.Height = axis + deepest + (hasNotes ? 45 : 29);
        Annotate(axis + deepest);
        Dimensions(Marks);
        Dimensions(Marks.Count > 2 ? [Marks[0], Marks[^1]] : []);
    }

    /// <summary>The depth follows the cube root of the rigidity, as a rectangle's would.</summary>
    private List<(double X, double HalfDepth)> Outline()
    {
        var samples = stretches.SelectMany(piece =>
        {
            var from = scene.Value(piece.From);
            var to = scene.Value(piece.To);
            var steps = piece.Value.DependsOn(Symbol.X) ? OutlineSteps : 1;
            return Enumerable.Range(0, to > from ? steps + 1 : 0).Select(i => (
                X: i == steps ? to : from + ((to - from) * i / steps),
                Size: piece.Value.Equals(RigidityModel.Rigid) ? 2 * Math.Cbrt(scene.Value(drawn.Reference))
                    : Math.Cbrt(scene.Value(piece.Value,
                    from + ((to - from) * Math.Clamp((double)i / steps, InsetOfSamples, 1 - InsetOfSamples))))));
        }).ToList();
        var least = samples.Min(sample => sample.Size);
        var most = samples.Max(sample => sample.Size);
        return samples.ConvertAll(sample =>
            (sample.X, most - least < SameDepth * most ? 1.8 : 1.5 + (2.7 * (sample.Size - least) / (most - least))));
    }

    private static double DropOf(SupportModel support) => support.Gap is { IsZero: false } ? DropOfGap : 0;

    private void Annotate(double underside)
    {
        void Below(LabelText text, double x, params double[] drops) =>
            canvas.TryLabel(
                text,
                drops.SelectMany(drop => new[] { 0, (text.Width / 2) + 9, (-text.Width / 2) - 9 }
                    .Select(shift => new Point(canvas.X(x) + shift, underside + drop))),
                underside,
                canvas.Height);

        foreach (var support in Model.Supports.Take(100))
        {
            Below(letters.NameOf(support), scene.Value(support.At), DropOf(support) + (support.Stiffness is null ? 22 : 26), 10);
        }

        foreach (var point in Model.Points.Where(point => !Model.Supports.Exists(support => support.At.Equals(point.At))))
        {
            var top = new Point(canvas.X(scene.Value(point.At)), underside);
            canvas.Line(Pen.Ink, top, top.Offset(0, 3));
            Below(point.Name, scene.Value(point.At), 10, 22);
        }

        foreach (var (support, note) in Model.Supports.Take(100)
            .SelectMany(support => scene.Notes(support).Select(note => (support, note))))
        {
            Below(note, scene.Value(support.At), support.Stiffness is null ? [33, 22, 38] : [9, 38]);
        }

        foreach (var joint in Model.Joints.Take(100))
        {
            if (scene.Setting(joint.IsHinge ? "k_r" : "k", joint.Stiffness, joint.StiffnessDimension) is { } text)
            {
                Below(text, scene.Value(joint.At), 15, 26);
            }
        }

        foreach (var (piece, text) in PartLabels())
        {
            var from = scene.Value(piece.From);
            var to = scene.Value(piece.To);
            var places = (Model.Foundation.IsGiven ? new[] { 19, 33 } : [7, 19, 33])
                .SelectMany(drop => new[] { 5, 4, 6, 3, 7, 2, 8 }
                    .Select(tenths => new Point(canvas.X(from + ((to - from) * tenths / 10)), underside + drop)));
            canvas.TryLabel(text, places, underside, canvas.Height);
        }
    }

    /// <summary>The rigidities that are not the same all along the beam.</summary>
    private IEnumerable<(RigidityPiece Piece, LabelText Text)> PartLabels()
    {
        IEnumerable<(RigidityPiece Piece, LabelText? Text)> labels =
        [
            .. stretches.Where(_ => Model.UniformRigidity is null)
                .Select(piece => (piece, scene.Setting("EI", piece.Value, Dimension.OfRigidity))),
            .. Model.Foundation.Given(Model.Length).Select(given =>
                (given.Piece, scene.Setting("k", given.Piece.Value, Model.Foundation.Dimension))),
            .. stretches.Take(Model.IsTensionless ? 1 : 0).Select(piece => (piece, (LabelText?)"no tension")),
            .. stretches.Take(Model.Imperfection is null ? 0 : 1)
                .Select(
                    piece => (piece, scene.Given(Model.Imperfection!, Dimension.OfLength) is { } bow ? "bow " + bow : (LabelText)"bowed")),
            .. Model.Shear.Parts.Select(piece => (piece, scene.Setting("kGA", piece.Value, Dimension.OfForce))),
            .. Model.Axial.Parts.Where(_ => Model.HasAxialLoad)
                .Select(piece => (piece, scene.Setting("EA", piece.Value, Dimension.OfForce))),
        ];
        return labels.Where(label => label.Text is not null).Select(label => (label.Piece, label.Text!));
    }

    private void Dimensions(List<(Formula At, double X)> marks)
    {
        if (marks.Count is < 2 or > 40)
        {
            return;
        }

        var y = canvas.Height + 12;
        canvas.Line(Pen.Thin, new(Canvas.Left, y), new(canvas.Right, y));
        foreach (var tick in marks.Select(mark => new Point(canvas.X(mark.X), y)))
        {
            canvas.Line(Pen.Thin, tick.Offset(0, -2.5), tick.Offset(0, 2.5));
            canvas.Line(Pen.Ink, tick.Offset(-1.8, 1.8), tick.Offset(1.8, -1.8));
        }

        var drop = 0;
        foreach (var (from, to) in marks.Zip(marks.Skip(1)))
        {
            var middle = new Point(canvas.X((from.X + to.X) / 2), y);
            if (scene.Given(to.At - from.At, Dimension.OfLength) is { } text
                && !canvas.TryLabel(text, [middle.Offset(0, -6), middle.Offset(0, -8)], 0, y))
            {
                drop = canvas.TryLabel(text, [middle.Offset(0, 8)], y, y + 14) ? 11 : drop;
            }
        }

        canvas.Height = y + 3 + drop;
    }
}
