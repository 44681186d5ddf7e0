using static Deflection.Reports.Sentence;
using static Deflection.Symbolic.Node;

namespace Deflection.Reports;

/// <summary>Writes the mechanism of a beam, its work equation, and the moments that prove it.</summary>
internal sealed class CollapseSteps
{
    private const int MostRegions = 12;

    private static readonly Name Factor = new("lambda_c");

    private readonly Worksheet sheet;
    private readonly Collapse collapse;
    private readonly CollapseMechanism mechanism;
    private readonly CollapseState state;

    public CollapseSteps(Worksheet sheet)
    {
        this.sheet = sheet;
        collapse = new(sheet.Beam.Ordered.Given);
        mechanism = collapse.Mechanism();
        state = mechanism.State;
        sheet.Define(Factor.Text, state.Factor);
    }

    public static string Theory(BeamModel model) =>
        "All loads are raised by one factor until plastic hinges make a mechanism. Hinges form in bending alone"
        + (model.HasAxialLoad ? ", and the axial force does not lower the plastic moment." : ".")
        + (model.Supports.Exists(support => (support.Stiffness ?? support.RotationalStiffness) is not null)
        || model.Joints.Exists(joint => joint.IsElastic) ? " Springs do not yield." : "");

    /// <summary>The beam without loads, with a kink at each hinge. It moves as the mechanism does.</summary>
    private SolvedBeam Kinked => field ??= BeamSolver.Solve(mechanism.Beam.Beam.Model.KeepingSymbols().Assuming([.. state.Conditions]) with
    {
        Bending = RigidityModel.OfBending with { Whole = 1 },
        Convention = SignConvention.Up,
        Loads = [.. state.Mechanism.Hinges.Zip(state.Mechanism.Rotations,
            (hinge, turn) => new PointLoad(Field.Slope, hinge.At, -turn, SideOf(hinge)))],
    });

    public void Write()
    {
        sheet.Begin("The mechanism");
        sheet.Say($"{Theory(sheet.Model)}");
        if (!sheet.Beam.Ordered.Given.Material.PlasticMoment.IsGiven)
        {
            var stress = sheet.Beam.Ordered.Given.Material.YieldStress!;
            sheet.Say($"The plastic moment is the yield stress times the plastic modulus of the section:");
            foreach (var moment in mechanism.Beam.Beam.Model.Bending.Values)
            {
                sheet.Write(Multiply(new Group(sheet.Show(stress)), new Group(sheet.Show(moment / stress))), sheet.Show(moment));
            }
        }

        if (state.Mechanism is { Trial: { } trial, IsRounded: false })
        {
            sheet.Say($"One hinge lies under a spread load. With it at {Worksheet.X}, the work equation gives a factor, which is least "
                + $"where its derivative is zero:");
            sheet.Add(new Equation(new([new Call("lambda", Worksheet.X), sheet.Show(trial)])) { IsDefinition = true });
        }

        var turns = state.Mechanism.Hinges.Zip(state.Mechanism.Rotations,
            (hinge, turn) => Of($"{sheet.Show(turn * hinge.Sign)} at {sheet.Place(hinge.At)}"));
        sheet.Say($"Let the first hinge turn by one. The hinges then turn by {List(turns)}.");
        sheet.Draw(() => Figure(sheet.FigureOptions));
        WriteWork();
        WriteResults();
        WriteMoments();
        WriteOrder();
    }

    public void WriteResults()
    {
        sheet.Begin("Collapse", SheetPart.Answer);
        var rounded = collapse.HasValues && !state.Factor.IsConstant
            ? DecimalLayout.Number(state.Values.Apply(state.Factor), sheet.Digits ?? Worksheet.RoundedDigits)
            : null;
        var label = new Query(Quantities.Named("collapseFactor"));
        sheet.Add(rounded is null
            ? sheet.Boxed(Factor, state.Factor, default, label: label)
            : new Equation(new([Factor, sheet.Show(state.Factor)])) { IsResult = true, Rounded = rounded, Label = label });
        var hinges = List(state.Hinges.Select(hinge => Of($"{sheet.Place(hinge.At)} ({(hinge.Sign > 0 ? "sagging" : "hogging")})")));
        var ties = state.Hinges.Count > state.Mechanism.Hinges.Count ? " More than one mechanism has this factor." : "";
        sheet.Say($"The moment is the plastic moment at {hinges}.{ties}");
        if (mechanism.Conditions.Count > 0)
        {
            sheet.Say($"This holds for {List(mechanism.Conditions)}, as at the given values.");
        }
    }

    public void WriteMoments()
    {
        sheet.Begin("The moment at collapse");
        foreach (var region in state.Regions.Count > MostRegions ? [] : state.Regions)
        {
            sheet.Say($"For {sheet.Interval(region.From, region.To)}:");
            var moment = region.Moment.HasAtoms || sheet.Model.Length.IsConstant
                ? sheet.Style.Expanded(LocalFunction.Of(region.Moment, region.From), [])
                : sheet.Show(region.Moment);
            sheet.Add(new Equation(new([new Call(sheet.Letters.Of(Field.Moment), Worksheet.X), moment])) { IsDefinition = true });
        }

        var open = state.IsPartial
            ? " A part of the beam stays indeterminate, and its moments are one choice among those that are safe."
            : "";
        sheet.Say($"The moment is in equilibrium with the loads and nowhere passes the plastic moment, so no other mechanism has a lower "
            + $"factor.{open}");
    }

    public void WriteOrder()
    {
        sheet.Begin("Before collapse", SheetPart.Answer);
        var (first, failure) = Attempt.IfAnswerable(() => collapse.FirstYieldFactor());
        if (first is null)
        {
            sheet.Say($"The first yield is not given. {failure!.Message}");
            return;
        }

        var hasStress = sheet.Beam.Ordered.Given is { Material.YieldStress: not null, Sections.IsEmpty: false };
        sheet.Say($"{(hasStress ? "The stress first reaches the yield stress" : "The first hinge forms")} at");
        new AskedAnswers(sheet).WriteValue(new Name("lambda_y"), first);
        if (Attempt.Of(() => collapse.Sequence(), error => error is InvalidValueException).Value is { } events)
        {
            Paragraph Cell(double value) => new([sheet.Scale.Text(value, default(Dimension), Worksheet.RoundedDigits)]);
            var moves = events.Any(each => each.Factor < events[^1].Factor && !state.Regions.Exists(region =>
                Math.Abs(Number(region.From) - each.At) * Math.Abs(Number(region.To) - each.At) < 1e-9));
            var doubt = moves
                ? " One under a spread load moves after it forms, so the factors between it and the last are approximate."
                : "";
            sheet.Say($"The hinges form in this order.{doubt}");
            foreach (var rows in events.Chunk(16))
            {
                sheet.Add(new Table([
                    [new(["Factor"]), new(["Place"]), new(["Moment"])],
                    .. rows.Select(each =>
                        new[] { Cell(each.Factor), new([sheet.Scale.Text(each.At, Dimension.OfLength, Worksheet.RoundedDigits)]),
                            new([each.IsSagging ? "sagging" : "hogging"]) }),
                ]));
            }
        }
    }

    /// <summary>The beam above its mechanism and its moment at collapse.</summary>
    public Canvas Figure(PlotOptions options)
    {
        var given = sheet.Beam.Ordered.Given;
        var chosen = PlasticBeam.Of(collapse.Solved)
            .Symbols.Select(symbol => KeyValuePair.Create(symbol, state.Values.Apply(Formula.Of(symbol))));
        var values = collapse.HasValues ? given.Values : given.Values.SetItems(chosen);
        var scene = new Scene(BeamSolver.Solve(given with { MayMove = true, Values = values }), sheet.Scale,
            options)
        {
            HasAllValues = collapse.HasValues,
            ShowsNumbers = collapse.HasValues
                && (sheet.Scale.HasUnits || options.NumericLabels || PlasticBeam.Of(collapse.Solved).Symbols.Count == 0),
        };
        var pieces = state.Regions.SelectMany(region =>
            StaticProgram.Along(state.Values.Apply(region.Moment), Number(region.From), Number(region.To)).ToPieces());
        var known = state.Regions.SelectMany((region, index) => state.Hinges.Where(hinge => hinge.Region == index)
            .Select(hinge => (hinge.At, Substitution.At(region.Capacity, hinge.At) * hinge.Sign))
            .Concat(new[] { region.From, region.To }.Select(at => (at, Substitution.At(region.Moment, at))))).ToList();
        return FigureBuilder.Build(scene, scene.Beam.Ordered, sheet.Letters, options, canvas =>
        {
            var shape = NumericEvaluation.Of(Kinked, scene.Values.RemoveRange(scene.Values.Keys.Except(Kinked.Model.KnownSymbols())))
                .Deflection;
            var (reach, level) = (Math.Abs(shape.Maximum().Value), canvas.Height + 24);
            Point Place(double x, double y) => new(canvas.X(x), level - (reach == 0 ? 0 : 18 * y / reach));
            canvas.Line(Pen.Place, Place(0, 0), Place(scene.Length, 0));
            canvas.Line(Pen.Curve, [.. shape.Landmarks(0, scene.Length).Select(mark => Place(mark.X, mark.Value))]);
            state.Mechanism.Hinges.ForEach(hinge =>
                canvas.Circle(Pen.Load.Solid, Place(Number(hinge.At), shape.At(Number(hinge.At), SideOf(hinge))), 2.4));
            canvas.Height = level + 22;
            var diagram = new Diagram(canvas, scene, Field.Moment, FigureBuilder.DirectionOf(Field.Moment, given, options), 1,
                new([.. pieces]))
            { Known = known };
            diagram.Draw(new Name(sheet.Letters.Of(Field.Moment)), scene.ShowsNumbers ? sheet.Scale.Of(Field.Moment).Unit : "");
            canvas.Caption("The mechanism, and the moment at collapse");
        });
    }

    private double Number(Formula formula) => PreciseEvaluator.ToDouble(state.Values.Apply(formula));

    private Side SideOf(ExactHinge hinge) => hinge.At.Equals(state.Regions[hinge.Region].To) ? Side.Left : Side.Right;

    private void WriteWork()
    {
        sheet.Begin("The work equation");
        sheet.Say($"The loads do as much work as the hinges take up:");
        var hinges = state.Mechanism.Hinges.Zip(state.Mechanism.Rotations,
            (hinge, turn) => (Moment: Substitution.At(state.Regions[hinge.Region].Capacity, hinge.At), Turn: turn * hinge.Sign)).ToList();
        var whole = Formula.Sum(hinges.Select(hinge => hinge.Moment * hinge.Turn)) / state.Mechanism.Factor;

        // Where a couple stands between two hinges at one place, the shape does not say how far it turns.
        var parts = Attempt.IfAnswerable(() => mechanism.Beam.Beam.Model.Loads.Select(WorkOf).ToList()).Value;
        parts = parts is not null && Math.Abs(Number(Formula.Sum(parts) / whole) - 1) < 1e-9 ? parts : [whole];
        sheet.Write(
            Multiply(Factor, new Group(Add(parts.Select(sheet.Show)))),
            Add(hinges.Select(hinge => Multiply(sheet.Show(hinge.Moment), new Group(sheet.Show(hinge.Turn))))));
    }

    private Formula WorkOf(LoadModel load)
    {
        var (field, sign) = load.Field == Field.Shear ? (Field.Deflection, -1) : (Field.Slope, 1);
        if (load is PointLoad point)
        {
            return sign * point.Size * Kinked.ValueAt(field, point.At, point.Side, Kinked.WithPosition(Kinked.Assumptions, point.At));
        }

        var spread = (SpreadLoad)load;
        return sign * Formula.Sum(Kinked.Between(spread.From, spread.To, Kinked.WithInterval(spread.From, spread.To))
            .Select(part => LocalFunction.Of(spread.Intensity * Kinked.FormulaOf(part.Region, field), part.From).Integrate(0).At(part.To)));
    }
}
