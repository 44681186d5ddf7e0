using static Deflection.Symbolic.Node;

namespace Deflection.Reports;

/// <summary>The work of one system of forces on the strains of another, term by term.</summary>
internal sealed class VirtualWork(Worksheet sheet, WorkedPlaces targets, List<Stretch> stretches)
{
    /// <summary>The sum as it is written, and its value.</summary>
    public (Node Sum, Formula Value) Of(ForceSystem real, ForceSystem unit)
    {
        var bending = stretches.Select(stretch => Bending(real, unit, stretch)).ToList();
        var others = stretches.SelectMany(stretch => Others(real, unit, stretch)).Concat(OfSupports(real, unit))
            .Concat(OfJoints(real, unit)).ToList();
        var integrals = Add(bending.Select(term => term.Shown));
        var sum =
            Add([sheet.IsUniform ? Multiply(Divide(One, sheet.Rigidity), integrals) : integrals, .. others.Select(term => term.Shown)]);
        return (sum, Formula.Sum(bending.Concat(others).Select(term => term.Value)));
    }

    private Node Product(Formula first, Formula second, Formula below)
    {
        Node Factor(Formula formula) =>
            sheet.Style.Expanded(formula) is var shown && shown is Sum ? shown : new Group(shown);
        return first.IsZero || second.IsZero ? Zero : Divide(Multiply(Factor(first), Factor(second)), sheet.Show(below));
    }

    private (Node Shown, Formula Value) Over(Stretch stretch, Node integrand, Formula value) => value.IsZero
        ? (Zero, 0)
        : (new Integral(integrand, Worksheet.X.Text, sheet.Show(stretch.From), sheet.Show(stretch.To)), targets.Integral(value, stretch));

    private (Node Shown, Formula Value) Bending(ForceSystem real, ForceSystem unit, Stretch stretch)
    {
        var moment = real.On(stretch, Field.Moment, targets.Known);
        var ofUnit = unit.On(stretch, Field.Moment, targets.Known);
        var rigidity = targets.RigidityOf(stretch);
        return Over(stretch, Product(moment, ofUnit, sheet.IsUniform ? 1 : rigidity), moment * ofUnit / rigidity);
    }

    private IEnumerable<(Node Shown, Formula Value)> Others(ForceSystem real, ForceSystem unit, Stretch stretch)
    {
        var heat = real.HasImposed ? targets.HeatOf(stretch) : 0;
        var moment = unit.On(stretch, Field.Moment, targets.Known);
        yield return Over(stretch, Product(heat, moment, 1), heat * moment);
        if (!stretch.Region.Flexibility.Shear.IsZero)
        {
            var rigidity = sheet.Beam.Ordered.Reference / stretch.Region.Flexibility.Shear;
            var shear = real.On(stretch, Field.Shear, targets.Known);
            var ofUnit = unit.On(stretch, Field.Shear, targets.Known);
            yield return Over(stretch, Product(shear, ofUnit, rigidity), shear * ofUnit / rigidity);
        }
    }

    private IEnumerable<(Node Shown, Formula Value)> OfSupports(ForceSystem real, ForceSystem unit)
    {
        foreach (var (unknown, index) in real.Statics.Reactions.Select((unknown, index) => (unknown, index)))
        {
            var support = (SupportModel)unknown.Owner!;
            var isForce = unknown.Field == Field.Shear;
            var reaction = unit.Reaction(index);
            if ((isForce ? support.Stiffness : support.RotationalStiffness) is { } stiffness)
            {
                yield return (Product(real.Reaction(index), reaction, stiffness), real.Reaction(index) * reaction / stiffness);
            }

            // A settlement runs against its reaction, and an imposed rotation with its own.
            var against = isForce ? support.Settlement ?? 0 : -(support.Rotation ?? 0);
            yield return real.HasImposed ? (Product(against, reaction, 1), against * reaction) : (Zero, 0);
        }
    }

    private IEnumerable<(Node Shown, Formula Value)> OfJoints(ForceSystem real, ForceSystem unit) =>
        from joint in sheet.Model.Joints
        where joint.IsElastic
        let passing = real.Choose(real.Statics.Passing(joint))
        let ofUnit = unit.Choose(unit.Statics.Passing(joint))
        select (Product(passing, ofUnit, joint.Stiffness!), passing * ofUnit / joint.Stiffness!);
}
