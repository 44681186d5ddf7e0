namespace Deflection.Reports;

/// <summary>Draws a beam above the envelopes of its shear, moment and deflection, with the extremes of each span.</summary>
internal sealed class EnvelopeFigure
{
    private const double PlotHeight = 56;

    private const int Samples = 181;
    private const int MostSpansLabelled = 8;

    // As a part of the range of an envelope; a smaller extreme is a rounded zero.
    private const double SmallestLabelled = 1e-9;

    private readonly UnitScale scale;
    private readonly PlotOptions options;
    private readonly SolvedBeam beam;
    private readonly Scene scene;
    private readonly EnvelopeSolver solver;
    private readonly bool showsNumbers;

    public EnvelopeFigure(UnitScale scale, PlotOptions options)
    {
        this.scale = scale;
        this.options = options;
        beam = scale.Solution.Solved;
        var model = beam.Ordered.Given;
        var isLinear = model.Superposes;
        var hasLoads = model.SymbolsBeyondRigidity().All(model.Values.ContainsKey);
        var drawn = isLinear ? beam : BeamSolver.Solve(model.KeepingSymbols() with { Theory = Theory.FirstOrder, Imperfection = null });
        scene = new(drawn, scale, options with { NumericLabels = false }, model.Symbols()) { NamesCases = true };
        showsNumbers = options.NumericLabels || !isLinear || (hasLoads && (scale.HasUnits || !model.SymbolsBeyondRigidity().Any()));
        solver = new(beam, showsNumbers ? model.Values : scene.Values);
    }

    private double Margin => showsNumbers ? 15 : 26;

    public Canvas Build()
    {
        var letters = new Letters(scene.Beam, options.DeflectionLetter, options.SupportNames);
        return FigureBuilder.Build(scene, scene.Beam.Ordered, letters, options, canvas =>
        {
            foreach (var train in beam.Ordered.Given.Loads.OfType<MovingLoad>())
            {
                var axles = string.Join(
                    ", ", train.Axles.Select(axle => $"{Text(axle.Force, Dimension.OfForce)} at {Text(axle.Offset, Dimension.OfLength)}"));
                var lane = train.Lane is null ? "" : $"lane load {Text(train.Lane, Dimension.OfForcePerLength)}";
                var name = train.Case is null ? "Moving" : $"Moving ({train.Case})";
                canvas.Caption($"{name}: {string.Join("; ", new[] { axles, lane }.Where(part => part.Length > 0))}", Pen.Load.Stroke!);
            }

            var fields =
                EnvelopeSolver.FieldsOf(beam.Ordered.Given).Where(field => !field.IsStress() && field != Field.Slope && solver.Has(field));
            fields.ToList().ForEach(field => Draw(canvas, field, new Node.Name(letters.Of(field))));
            var moments = new NumericEnvelopeCurve(solver, Field.Moment);
            foreach (var (name, point) in new[] { ("Highest", moments.Highest()), ("Lowest", moments.Lowest()) }.Where(
                extreme => showsNumbers && extreme.Item2.Value != 0))
            {
                canvas.Caption(point.Arrangement.ToString() is { Length: > 0 } words ? $"{name} moment: {words}" : "");
            }
        });
    }

    private string Text(Formula given, Dimension dimension) =>
        given.IsConstant ? scale.Text(PreciseEvaluator.ToDouble(given), dimension, 4) : PlainPrinter.Print(given);

    private void Draw(Canvas canvas, Field field, LabelText name)
    {
        var curve = new NumericEnvelopeCurve(solver, field);
        var direction = FigureBuilder.DirectionOf(field, beam.Model, options);
        var (unit, factor) = showsNumbers ? scale.Of(field) : ("", 1);
        var spans = beam.Ordered.Spans.Count <= MostSpansLabelled ? beam.Ordered.Spans : [(0, beam.Model.Length, false)];
        var queries =
            spans.SelectMany(span => new EnvelopeQuery[] { new(field, 1, span.From, span.To), new(field, -1, span.From, span.To) });
        var extremes =
            queries.Select(query => (Query: query, Found: solver.Find(query.Map(new Substitution(solver.Values).Apply)))).ToList();
        var places = NumericEnvelopeCurve.Places(solver, Samples).Concat(extremes.Select(extreme => (extreme.Found.X, extreme.Found.Side)));
        var ranges = places.OrderBy(place => place.X).ThenBy(place => place.Side).Select(place => curve.At(place.X, place.Side)).ToList();
        var high = Math.Max(0, ranges.Max(range => Math.Max(direction * range.Highest, direction * range.Lowest)));
        var low = Math.Min(0, ranges.Min(range => Math.Min(direction * range.Highest, direction * range.Lowest)));
        var top = canvas.Height;
        var perUnit = high > low ? PlotHeight / (high - low) : 0;
        var axis = top + Margin + (high * perUnit);
        Point Place(double x, double value) => new(canvas.X(x), axis - (direction * value * perUnit));

        canvas.Height = axis - (low * perUnit) + Margin;
        Point[] upper =
            [.. ranges.Select(range => Place(range.X, range.Highest))], lower = [.. ranges.Select(range => Place(range.X, range.Lowest))];
        canvas.AddBehind(new Polyline([.. upper, .. Enumerable.Reverse(lower)], Pen.Area, IsClosed: true));
        canvas.Line(Pen.Thin, new(Canvas.Left, axis), new(canvas.Right, axis));
        canvas.Line(Pen.Curve, upper);
        canvas.Line(Pen.Curve, lower);
        Diagram.DrawName(canvas, name, unit, direction, top);
        var labelled = extremes.Where(extreme => extreme.Query.Sense * extreme.Found.Value > SmallestLabelled * (high - low))
            .OrderByDescending(extreme => Math.Abs(extreme.Found.Value));
        foreach (var (query, found) in labelled.DistinctBy(
            extreme => (Math.Round(extreme.Found.X / solver.Length, 9), Math.Round(extreme.Found.Value / (high - low), 9))))
        {
            var formula = showsNumbers ? null : scene.Result(Attempt.IfAnswerable(() => ExactEnvelope.Of(beam).Find(query)).Value?.Value);
            var ofFormula = formula is null ? null : StackedLabel.Of(formula);
            var text = showsNumbers ? Scene.Number(found.Value * factor) : ofFormula;
            var point = Place(found.X, found.Value);
            if (text is not null
                && canvas.TryLabel(text, Diagram.Centres(point, text, direction * found.Value > 0 ? -1 : 1), top, canvas.Height))
            {
                canvas.Circle(Pen.Curve.Solid, point, 1.3);
            }
        }
    }
}
