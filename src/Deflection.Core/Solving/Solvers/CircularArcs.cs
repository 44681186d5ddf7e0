namespace Deflection.Core.Solving;

/// <summary>The unknowns of a beam that bends into arcs of circles, and those arcs.</summary>
internal sealed record ArcSolution(Formula[] Scaled, IReadOnlyList<RegionResponse> Arcs) : ExactSolution(Scaled, Formula.One);

/// <summary>
/// The elastica of a beam that carries only couples and is held up at one place. No force then acts, so its moment and its
/// angle are those of first-order theory, and each region is an arc of a circle.
/// </summary>
internal static class CircularArcs
{
    /// <exception cref="UndecidedException">The beam is no such one.</exception>
    public static ExactSolution Solve(OrderedBeam ordered)
    {
        if (!IsInPureBending(ordered))
        {
            throw UndecidedException.NoFormula($"it is solved by {ordered.Model.Theory.Word()}-deflection theory");
        }

        var linear = BeamSolver.Solve(ordered.Model.KeepingSymbols() with { Theory = Theory.FirstOrder });
        var arcs = Arcs(linear, 0, 0);
        Formula ValueAt(Field field, Field reaction)
        {
            var at = ordered.Unknowns.First(unknown => unknown.Field == reaction).At;
            var arc = arcs.FindLast(region => ordered.Assumptions.Compare(region.From, at) <= 0)!;
            return arc.Fields[field].At(at) - (linear.ValueAt(field, at, null, linear.Assumptions) * linear.Unit(field));
        }

        var lift = -ValueAt(Field.Deflection, Field.Shear);
        var shift = -ValueAt(Field.AxialDisplacement, Field.AxialForce);
        var ofBending = new Queue<Formula>(linear.Ordered.Unknowns.Select(linear.ValueOf));
        Formula[] values = [.. ordered.Unknowns.Select(unknown => unknown.Field < Field.AxialForce ? ofBending.Dequeue() : 0)];
        values[1] = lift;
        values[2] = shift;
        return new ArcSolution(values, Arcs(linear, lift, shift));
    }

    private static bool IsInPureBending(OrderedBeam ordered)
    {
        static bool OnlyBends(LoadModel load) =>
            load is PointLoad { Field: Field.Moment }
                || (load is SpreadLoad { Field: Field.Slope } heat && !heat.Intensity.DependsOn(Symbol.X));

        var model = ordered.Model;
        return model is { Theory: Theory.Large, Foundation.IsGiven: false, IsTapered: false } && model.Loads.TrueForAll(OnlyBends)
            && model.Joints.TrueForAll(joint => joint.IsHinge)
            && ordered.Unknowns.Count(unknown => unknown.Field is Field.Shear or Field.AxialForce) == 2;
    }

    /// <summary>The regions, given the deflection times the reference rigidity, and the axial displacement, at the left end.</summary>
    private static List<RegionResponse> Arcs(SolvedBeam linear, Formula lift, Formula shift)
    {
        var reference = linear.Ordered.Reference;
        var arcs = new List<RegionResponse>();
        foreach (var region in linear.Regions)
        {
            var nothing = new Response(FieldValues.Zero, Loading.None(region.From), Flexibility.Rigid);
            var fields = nothing.Plus(region.Fields, 1 / linear.Scale);
            var angle = fields[Field.Slope].ToFormula() / reference;
            var rise = LocalFunction.Of(lift + (reference * Integrator.From(region.From, Elementary.Sin(angle))), region.From);
            var run = LocalFunction.Of(shift + Integrator.From(region.From, Elementary.Cos(angle) - 1), region.From);
            fields = fields.With(Field.Deflection, rise).With(Field.AxialDisplacement, run);
            arcs.Add(region with { Fields = fields, Start = fields.At(region.From), End = fields.At(region.To) });
            lift = rise.At(region.To);
            shift = run.At(region.To);
        }

        return arcs;
    }
}
