namespace Deflection.Core.Solving;

/// <summary>
/// An axial force N on an unloaded shape y₀ adds N y₀' to the shear. The loads that would do just that stand for the bow: they
/// balance each other, and leave the reactions and the deflection from y₀ as they are.
/// </summary>
internal static class InitialBow
{
    public static List<LoadModel> EquivalentLoads(OrderedBeam column)
    {
        var model = column.Model;
        var gradient = Derivative.Of(model.Imperfection! * model.ConventionSign, Symbol.X);
        var bar = new AxialProblem(column).Bar;
        var loads = new List<LoadModel>();
        var cuts = model.Joints.Where(joint => !joint.IsHinge).Select(joint => joint.At).Prepend(0).Append(model.Length).ToList();
        PositionOrder.Sort(cuts, at => at, column.Assumptions.Compare);
        foreach (var (from, to, region) in cuts.Zip(cuts.Skip(1))
            .SelectMany(part => bar.Between(part.First, part.Second, column.Assumptions)))
        {
            var shear = bar.FormulaOf(region, Field.AxialForce) * gradient;
            loads.Add(new PointLoad(Field.Shear, from, -At(shear, from), Side.Right));
            loads.Add(new SpreadLoad(Field.Shear, from, to, -Derivative.Of(shear, Symbol.X)));
            loads.Add(new PointLoad(Field.Shear, to, At(shear, to), Side.Left));
        }

        return loads.FindAll(load => load is not (PointLoad { Size.IsZero: true } or SpreadLoad { Start.IsZero: true }))
            .ConvertAll(load => load with { IsEquivalent = true });
    }

    private static Formula At(Formula shear, Formula x) => Attempt.IfDefined(() => Substitution.At(shear, x)).Value
        ?? throw new InvalidBeamException("imperfection", $"its slope is not finite at x = {Wording.AsTyped(x)}.");
}
