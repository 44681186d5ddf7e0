namespace Deflection.Reports;

/// <summary>Draws a force on the members of a frame, or its deflected shape, with the key values.</summary>
/// <param name="view">The frame in the figure.</param>
/// <param name="solved">The frame that gives the formulas.</param>
/// <param name="numbers">That frame at the values of the scene.</param>
/// <param name="scale">The units.</param>
internal sealed class FrameDiagrams(FrameView view, SolvedFrame solved, NumericFrameSolution numbers, UnitScale scale)
{
    private const double TallestOrdinate = 22;
    private const int LabelsOfLargeFrame = 4;
    private const int Samples = 25;

    // As a part of the largest value: what cannot be told from zero, or from another value.
    private const double SameValue = 1e-9;

    private readonly Canvas canvas = view.Canvas;
    private readonly Scene scene = view.Scene;
    private readonly PlacedMember[] members = view.Frame.Members;

    /// <summary>Whether numbers had to stand in for formulas that are too long.</summary>
    public bool HasNumbersForFormulas { get; private set; }

    private double Ordinate => Math.Min(TallestOrdinate, view.IsLarge ? view.Shortest / 2 : TallestOrdinate);

    public void DrawForce(Field field)
    {
        var marks = Array.ConvertAll(members,
            member => numbers[member.Axis.Index][field] is var curve ? curve.Landmarks(0, curve.Length) : []);
        var largest = marks.Max(own => own.Max(mark => Math.Abs(mark.Value)));

        // Bars have one force each, which is written on them.
        var reach = largest == 0 || members.All(member => member.Model.IsBar) ? 0 : (field == Field.Moment ? 1 : -0.7) * Ordinate / largest;
        Point Place(PlacedMember member, CurvePoint point) => view.At(member, point.X) + (view.Across(member) * (point.Value * reach));
        var keys = new List<Key>();
        foreach (var (member, own) in members.Zip(marks)
            .Where(each => each.Second.Exists(mark => Math.Abs(mark.Value) > SameValue * largest)))
        {
            var curve = numbers[member.Axis.Index][field];
            var path = own.Concat(
                curve.Sample(Samples).Where(sample => !own.Exists(mark => Math.Abs(mark.X - sample.X) < SameValue * curve.Length)));
            Point[] outline =
                [view[member.Axis.From], .. Diagram.Thinned(path.OrderBy(point => point.X).Select(point => Place(member, point))),
                    view[member.Axis.To]];
            canvas.AddBehind(new Polyline(outline, Pen.Area, IsClosed: true));
            canvas.Line(Pen.Curve with { Width = view.IsLarge ? 0.4 : 0.8 }, outline);
            var corners = member.Loads.OfType<PointLoad>().Select(load => scene.Value(load.At));

            // Diagonals that cross share their middle.
            var found = member.Model.IsBar && members.Any(other => other != member && (Middle(other) - Middle(member)).Size < 1)
                ? [(own[0] with { X = 0.27 * curve.Length }, true)]
                : Diagram.KeyValues(own, largest, corners);
            keys.AddRange(found.Select(key => new Key(
                field == Field.Moment ? Math.Abs(key.Point.Value) : key.Point.Value,
                () => OnMember(member, field, key.Point) is { } value
                    ? (field == Field.Moment && key.Point.Value < 0 ? -value : value)
                    : null,
                Place(member, key.Point),
                Away(member, key.Point, reach == 0 ? -1 : reach * key.Point.Value))
            {
                On = view.At(member, key.Point.X),
            }));
        }

        view.DrawMembers(member => Pen.Ink with { Width = view.IsLarge ? 0.5 : member.Model.IsBar ? 0.8 : 1.3 });
        view.DrawHinges();

        // A moment that passes round a corner is labelled once.
        Label(field, [.. keys.OrderByDescending(key => Math.Round(Math.Abs(key.Value) / largest, 6))
            .DistinctBy(key => (Math.Round(key.Value / largest, 6), Math.Round(key.On.X, 2), Math.Round(key.On.Y, 2)))]);
        view.NamePoints();
    }

    public void DrawShape()
    {
        Point Movement(PlacedMember member, double x) => numbers[member.Axis.Index] is var own
            ? (view.Along(member) * own.AxialDisplacement.At(x)) - (view.Across(member) * own.Deflection.At(x))
            : default;
        var places = Array.ConvertAll(members,
            member => numbers[member.Axis.Index].Deflection.Sample(Samples).Select(point => point.X).ToList());
        var largest = members.Zip(places, (member, own) => own.Max(x => Movement(member, x).Size)).Max();
        Point Place(PlacedMember member, double x) => view.At(member, x) + (Movement(member, x) * (largest == 0 ? 0 : 16 / largest));
        view.DrawMembers(_ => Pen.Place);
        view.DrawSupports(0.7);
        foreach (var (member, own) in members.Zip(places))
        {
            canvas.Line(Pen.Curve with { Width = view.IsLarge ? 0.6 : 1.3 }, [.. own.Select(x => Place(member, x))]);
        }

        Key Farthest(Freedom freedom, string stem)
        {
            var key = FrameQuantities.Movements[(int)freedom].Key;
            var (name, point) = view.Frame.Shape.Points.Select((each, index) => (each.Name, index))
                .MaxBy(each => Math.Round(Math.Abs(numbers.At(key, each.Name)) / largest, 6));
            var member = members[view.Frame.Shape.Meeting[point][0]];
            var place = Place(member, member.Axis.From == point ? 0 : numbers[member.Axis.Index].Length);
            return new(numbers.At(key, name), () => solved.ValueOf(FrameQuantities.FormOf(solved, key, name)), place, view.Outward(point))
            {
                Name = $"{stem}_{name}",
            };
        }

        // A member may sag far more than any point moves.
        var sags =
            from member in members
            let peak = numbers[member.Axis.Index].Deflection.Maximum()
            let atEnds = new[] { 0, numbers[member.Axis.Index].Length }.Max(x => Math.Abs(numbers[member.Axis.Index].Deflection.At(x)))
            where Math.Abs(peak.Value) > Math.Max(1.2 * atEnds, largest / 2)
            orderby Math.Abs(peak.Value) descending
            select new Key(
                Math.Abs(peak.Value), () => OnMember(member, Field.Deflection, peak) is { } value ? value * Math.Sign(peak.Value) : null,
                Place(member, peak.X), view.Across(member) * -Math.Sign(peak.Value));
        List<Key> keys = largest == 0 ? [] : [Farthest(Freedom.X, "u"), Farthest(Freedom.Y, "delta"), .. sags.Take(1)];
        Label(Field.Deflection, keys.FindAll(key => Math.Abs(key.Value) > largest / 20));
        view.NamePoints();
    }

    private Point Middle(PlacedMember member) => (view[member.Axis.From] + view[member.Axis.To]) * 0.5;

    private Formula? OnMember(PlacedMember member, Field field, CurvePoint point) =>
        new ExactPoints(scene, solved.Member(member.Axis.Index), field).ValueAt(point);

    /// <summary>The label of an end leans toward the middle of its member, so that it is not taken for a neighbour's.</summary>
    private Point Away(PlacedMember member, CurvePoint point, double side)
    {
        var part = point.X / numbers[member.Axis.Index].Length;
        return (view.Across(member) * Math.Sign(side)) + (view.Along(member) * (part < SameValue ? 0.3 : part > 1 - SameValue ? -0.3 : 0));
    }

    private void Label(Field field, List<Key> all)
    {
        var keys = view.IsLarge ? [.. all.Take(LabelsOfLargeFrame)] : all;
        var formulas = keys.ConvertAll(key => scene.ShowsNumbers ? null : scene.Result(key.Exact()));
        var usesNumbers = scene.HasAllValues && formulas.Contains(null);
        HasNumbersForFormulas = usesNumbers && !scene.ShowsNumbers;
        foreach (var (key, formula) in keys.Zip(formulas))
        {
            StackedLabel? text = usesNumbers ? Scene.Number(key.Value * scale.Of(field).Factor) : formula is null ? null
                : StackedLabel.Of(formula);
            if (text is not null && key.Name is not null)
            {
                text = new([((LabelText)new Node.Name(key.Name) + " = ", null), .. text.Cells]);
            }

            if (text is not null && canvas.TryLabelNear(text, key.Place, key.Away, Pen.Curve.Stroke!, view.IsLarge ? 30 : 6)
                && key.Place != key.On)
            {
                canvas.Circle(Pen.Curve.Solid, key.Place, 1.2);
            }
        }
    }

    /// <summary>A value to be labelled, with where it is drawn and the side on which its label should stand.</summary>
    private sealed record Key(double Value, Func<Formula?> Exact, Point Place, Point Away)
    {
        public string? Name { get; init; }

        /// <summary>Its place on the member.</summary>
        public Point On { get; init; }
    }
}
