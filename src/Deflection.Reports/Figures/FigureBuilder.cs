namespace Deflection.Reports;

/// <summary>Stacks a title, the beam and its diagrams on one x axis.</summary>
internal static class FigureBuilder
{
    private const int MostModes = 20;

    public static Canvas Build(UnitScale scale, IReadOnlyList<Field> fields, PlotOptions options)
    {
        var beam = scale.Solution.Solved;
        var scene = new Scene(beam, scale, options);
        var letters = new Letters(scene.Beam, options.DeflectionLetter, options.SupportNames);
        return Build(scene, scene.Beam.Ordered, letters, options, canvas =>
        {
            var hasNumbers = false;
            if (beam.Model.IsNonlinear && fields.Count > 1)
            {
                new DeformedShape(canvas, scene).Draw();
            }

            var onlyStretches = fields.Count >= Fields.Count && scene.Numbers.Deflection.Maximum().Value == 0
                && scene.Numbers.Moment.Maximum().Value == 0;
            var drawn = (onlyStretches ? fields.Except(Fields.Bending) : fields).Where(scene.Draws).ToList();
            canvas.Readings = drawn.Count == 0 ? null : new(scene, scale, letters, drawn);
            foreach (var field in drawn)
            {
                var (unit, factor) = scene.ShowsNumbers ? scale.Of(field) : ("", 1);
                hasNumbers |= new Diagram(canvas, scene, field, DirectionOf(field, beam.Model, options), factor).Draw(
                    new Node.Name(letters.Of(field)), unit);
            }

            canvas.Caption(!beam.HasGeneralFormulas && !scene.HasAllValues && fields.Count > 0 ? "The shapes are for sample values." : "");
            canvas.Caption(hasNumbers ? "Where formulas are too long, the numbers are for the given values." : "");
            canvas.Caption(
                scale.HasUnits && !scene.ShowsNumbers && fields.Count > 0 ? $"In {scale.WorkingUnits}." : "");
        });
    }

    public static Canvas Build(Influence influence, PlotOptions options)
    {
        var scale = new UnitScale(new(influence.Beam), options.Units);
        influence = influence with { Beam = scale.Solution.Solved, At = scale.Position(influence.At) };

        // The sketch shows the real springs, so the values must cover their symbols as well as the line's.
        var line = influence.Solve();
        var scene = new Scene(line, scale, options, influence.Beam.Model.Symbols());
        var letters = new Letters(influence.Beam, options.DeflectionLetter, options.SupportNames);
        var quantity = influence.Side is not null ? influence.Field.Name()
            : influence.Field == Field.Shear ? "reaction"
            : "reaction moment";
        return Build(scene, influence.Beam.Ordered, letters, options, canvas =>
        {
            new Diagram(canvas, scene, Field.Deflection, 1, 1) { LabelsCorners = true }.Draw(new Node.Name("eta"), "");
            var place = influence.At.IsConstant
                ? scale.Text(PreciseEvaluator.ToDouble(influence.At), Dimension.OfLength)
                : PlainPrinter.Print(influence.At);
            canvas.Caption(
                $"Influence line of the {quantity} at x = {place}{(scale.HasUnits ? $", in {scale.WorkingUnits}" : "")}");
        });
    }

    public static Canvas Build(Buckling buckling, int modes, PlotOptions options)
    {
        if (modes is < 1 or > MostModes)
        {
            throw new InvalidValueException(FormattableString.Invariant($"A figure holds from 1 to {MostModes} modes."));
        }

        var scale = new UnitScale(new(BeamSolver.Solve(buckling.Column.Beam.Model with { Theory = Theory.FirstOrder })), options.Units);
        var scene = new Scene(scale.Solution.Solved, scale, options);
        var shown = new Beam(scene.Beam.Model).Buckling;
        var letters = new Letters(scene.Beam, options.DeflectionLetter, options.SupportNames);
        var hasValues = shown.Column.Model.HasValuesFor([]);
        return Build(scene, scene.Beam.Ordered, letters, options, canvas =>
        {
            foreach (var mode in shown.ModesUpTo(modes).Select(number => shown.Evaluate(number, scene.Values)))
            {
                var name = FormattableString.Invariant($"{mode.Number}");
                new Diagram(canvas, scene, Field.Deflection, 1, 1, mode.Shape) { HasLabels = false }.Draw(name, "");
                var number = hasValues ? Scene.Number(mode.Load) + (" " + scale.Name(Dimension.OfForce)).TrimEnd() : null;
                var formula = scene.ShowsNumbers ? null : scene.Result(Attempt.IfAnswerable(() => shown.Load(mode.Number).Formula).Value);
                if ((formula is null ? number : formula) is { } load)
                {
                    var place = new Point(canvas.Width / 2, canvas.Height - 6);
                    canvas.TryLabel("at a largest thrust of " + load, [place], 0, double.MaxValue);
                    canvas.Height += 2;
                }
            }

            canvas.Caption(hasValues ? "Buckling modes" : "Buckling modes; the shapes are for sample values.");
        });
    }

    /// <summary>The beam with its reactions in the place of its supports, and a cut at x.</summary>
    public static Canvas FreeBody(Scene scene, OrderedBeam beam, Letters letters)
    {
        var canvas = new Canvas(scene.Length, scene.Width) { Title = "Free body" };
        new BeamSketch(canvas, scene, letters, beam) { IsFreeBody = true }.Draw();
        canvas.Height += 3;
        return canvas;
    }

    /// <summary>A beam under a unit load, above its moment.</summary>
    public static Canvas OfVirtualBeam(SolvedBeam beam, string name, PlotOptions options)
    {
        var scene = new Scene(beam, new(new(beam), DisplayUnits.None), options);
        var letters = new Letters(beam, options.DeflectionLetter, options.SupportNames);
        var diagram = (Canvas canvas) => new Diagram(canvas, scene, Field.Moment, DirectionOf(Field.Moment, beam.Model, options), 1);
        return Build(scene, beam.Ordered, letters, options, canvas => diagram(canvas).Draw(new Node.Name(name), ""));
    }

    /// <summary>The M/EI diagram, whole and by parts.</summary>
    public static Canvas OfAreas(Scene scene, Letters letters, Node name, List<DrawnArea> parts) =>
        Build(scene, scene.Beam.Ordered, letters, new() { Width = scene.Width },
            canvas => new AreaDiagram(canvas, scene, parts).Draw(name));

    /// <summary>1 where positive values are drawn upward, and -1 where downward.</summary>
    public static int DirectionOf(Field field, BeamModel model, PlotOptions options) => field switch
    {
        Field.Moment => options.MomentSide == MomentSide.Tension ? -1 : 1,
        Field.Deflection => model.ConventionSign,
        _ => 1,
    };

    public static Canvas Build(Scene scene, OrderedBeam drawn, Letters letters, PlotOptions options, Action<Canvas> diagrams)
    {
        var canvas = new Canvas(scene.Length, options.Width) { Title = options.Title };
        canvas.Caption(options.Title ?? "");
        var sketch = new BeamSketch(canvas, scene, letters, drawn);
        sketch.Draw();
        var top = canvas.Height;
        diagrams(canvas);
        var bottom = canvas.Shapes.OfType<Polyline>().SelectMany(line => line.Points).Max(point => point.Y);
        foreach (var (_, x) in bottom > top && sketch.Marks.Count <= 40 ? sketch.Marks : [])
        {
            canvas.AddBehind(new Polyline([new(canvas.X(x), top), new(canvas.X(x), bottom)], Pen.Guide));
        }

        Close(canvas, scene);
        return canvas;
    }

    /// <summary>Says what the labels have relied on.</summary>
    public static void Close(Canvas canvas, Scene scene)
    {
        foreach (var definition in scene.UsedNames)
        {
            canvas.TryLabel(definition, [new(canvas.Width / 2, canvas.Height + 1 + (LabelText.Height / 2))], 0, double.MaxValue);
            canvas.Height += LabelText.Height + 1;
        }

        var assumed = new Solution(scene.Beam).AssumedFromValues;
        canvas.Caption(assumed.Count > 0 && !scene.ShowsNumbers ? $"Drawn and labelled for {string.Join(", ", assumed)}." : "");
        canvas.Height += 3;
    }
}
