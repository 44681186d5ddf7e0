using static Deflection.Reports.Sentence;
using static Deflection.Symbolic.Node;

namespace Deflection.Reports;

/// <summary>
/// Works a beam whose deflection acts back on its forces: the equation, its general solution if it has one, and the conditions.
/// </summary>
internal sealed class CoupledMethod(Worksheet sheet)
{
    private readonly BeamModel model = sheet.Model;
    private readonly OrderedBeam ordered = sheet.Beam.Ordered;

    public void Write()
    {
        new GoverningEquations(sheet).Write();
        if (sheet.ShowsFormulas && sheet.Beam.Waves is { } coupled)
        {
            WriteGeneralSolution(coupled);
        }

        WriteConditions();
        sheet.Begin("Solution");
        WriteHow();
        foreach (var unknown in ordered.Unknowns.Where(unknown => unknown.Owner is SupportModel && sheet.ShowsFormulas))
        {
            sheet.Box(sheet.SymbolOf(unknown), unknown.Field.Dimension());
        }

        if (sheet.ShowsFormulas && ValidityConditions.MayBuckle(sheet.Beam))
        {
            sheet.Say($"{BelowBuckling(sheet)}");
        }
    }

    /// <summary>What the formulas need beyond the assumptions, for answers that stand without their working.</summary>
    public static List<object> RangeOfFormulas(Worksheet sheet) =>
    [
        .. ValidityConditions.OfWaves(sheet.Beam).SelectMany(condition => Of($" {FormHolds(sheet, condition)}")),
        .. ValidityConditions.MayBuckle(sheet.Beam) ? Of($" {BelowBuckling(sheet)}") : [],
    ];

    private static List<object> BelowBuckling(Worksheet sheet)
    {
        var bound = ValidityConditions.OfBuckling(sheet.Beam) is var (thrust, critical)
            ? Of($": {new Relation([sheet.Show(thrust), sheet.Show(critical)], '<')}")
            : [];
        return Of($"The results hold below the first critical load{bound}.");
    }

    private static List<object> FormHolds(Worksheet sheet, Formula condition)
    {
        var (lower, upper) = InequalityLayout.Sides(sheet.Beam.Assumptions.FactOf(condition));
        return Of($"The form of the solution holds for {new Relation([Layout.Default.Of(lower), Layout.Default.Of(upper)], '<')}.");
    }

    private void WriteHow()
    {
        if (sheet.ShowsFormulas)
        {
            var arcs = model.IsNonlinear
                ? "No force acts, so the moment follows from the couples alone, and each region is an arc of a circle. "
                : "";
            sheet.Say($"{arcs}The conditions fix the constants{(model.Supports.IsEmpty ? "." : ", and give the reactions")}");
        }
        else if (model.IsNonlinear)
        {
            sheet.Say(
                $"These equations are integrated numerically, with the loads raised from zero along a path on which the beam stays "
                + $"stable.");
        }
        else
        {
            sheet.Say(
                $"These equations are solved numerically{(model.IsBeamColumn ? ", after a check that no critical load is reached" : "")}.");
        }
    }

    private void WriteGeneralSolution(WaveSegments coupled)
    {
        sheet.Begin("General solution");
        var segments = coupled.Steps.Segments.ToList();
        var particular = new Call(sheet.Letters.Fresh(sheet.Letters.Of(Field.Deflection).Split('_')[0] + "_p"), Worksheet.X);
        var count = 0;
        foreach (var segment in segments)
        {
            var where = segments.Count == 1 ? ["Along the beam"] : Of($"For {sheet.Interval(segment.From, segment.To)}");
            var force = new Relation([new Name(sheet.Letters.Of(Field.AxialForce)), sheet.Show(coupled.AxialForce[segment.From])]);
            sheet.Say($"{where}{(model.IsBeamColumn ? Of($", statics gives {force}, and") : [""])} the deflection has the form");
            var terms = Shapes(segment.Flexibility.Coupling).Select(shape => Multiply(new Name(sheet.Letters.Constant(++count)), shape));
            sheet.Write(sheet.Curve(Field.Deflection, Worksheet.X), Add([.. terms, particular]));
        }

        var names = Relation.Defining(coupled.Abbreviations.Definitions);
        sheet.Say(
            $"{(names.Count == 0 ? ["Here"] : Of($"where {List(names)}, and"))} {particular} is the response to the loads, each from its "
            + $"own place on.");
        foreach (var condition in coupled.Conditions)
        {
            sheet.Say($"{FormHolds(sheet, condition)}");
        }
    }

    /// <summary>The four solutions of the equation without loads.</summary>
    private IEnumerable<Node> Shapes(Coupling? coupling)
    {
        Node[] Pair(WaveNumber number)
        {
            var angle = sheet.Show(Derivative.Of(coupling.Roots[0], number.Symbol) * number.Size * Formula.X);
            return number.IsImaginary
                ? [new Call("cos", angle), new Call("sin", angle)]
                : [new Call("cosh", angle), new Call("sinh", angle)];
        }

        var pairs = coupling?.Algebra.Numbers.Where(number => coupling.Roots.Take(1).Any(root => root.DependsOn(number.Symbol)))
            .Select(Pair).ToList();
        return pairs switch
        {
            [var first, var second] => first.SelectMany(_ => second, (decay, wave) => Multiply(decay, wave)),
            [var only] => [One, Worksheet.X, .. only],
            _ => Enumerable.Range(0, 4).Select(power => Raise(Worksheet.X, power)),
        };
    }

    private void WriteConditions()
    {
        sheet.Begin("Boundary conditions");
        sheet.Say(
            $"Beyond each end there is no force and no moment. A reaction or a point load makes the vertical force, the horizontal "
            + $"force or the moment jump by its own size; elsewhere all is continuous.");
        foreach (var conditions in ordered.Steps.OfType<Condition>().Where(condition => condition.Owner is not null)
            .GroupBy(condition => condition.Owner!))
        {
            var relations = conditions.Select(condition => conditions.Key is JointModel joint ? Passed(joint) : Held(condition));
            sheet.Say($"At {sheet.NameOf(conditions.Key)}, {List(relations)}.");
        }

        foreach (var end in new[] { ordered.Stations[0], ordered.Stations[^1] }.Where(station => !station.MayTakeCouple))
        {
            var moment = new Relation([sheet.Curve(Field.Moment, sheet.Show(end.At)), Zero]);
            var isFree = end.Support is not { ResistsDeflection: true } && end.Loads?.Exists(load => load.Field == Field.Shear) != true;
            sheet.Say($"At the {(end.At.IsZero ? "left" : "right")} end, {moment}{(isFree ? ", and the vertical force is zero" : "")}.");
        }
    }

    private object Passed(JointModel joint) => (joint.IsHinge, joint.IsElastic) switch
    {
        (true, false) => Of($"{new Relation([sheet.Curve(Field.Moment, sheet.Show(joint.At)), Zero])}, and the slope may jump"),
        (false, false) => "the vertical force is zero, and the deflection may jump",
        (true, true) => Of($"the moment is {sheet.Amount(joint.Stiffness!, joint.StiffnessDimension)} times the kink"),
        _ => Of($"the vertical force is {sheet.Amount(joint.Stiffness!, joint.StiffnessDimension)} times the slip"),
    };

    private Relation Held(Condition condition)
    {
        var unit = sheet.Beam.Unit(condition.Field);
        var give = condition.Spring is { } spring ? condition.Compliance! * Formula.Of(new Symbol(sheet.Letters.Of(spring))) : 0;
        return new([sheet.Curve(condition.Field, sheet.Show(condition.At)), sheet.Show((condition.Target - give) / unit)]);
    }
}
