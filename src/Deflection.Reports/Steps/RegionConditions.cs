using static Deflection.Reports.Sentence;
using static Deflection.Symbolic.Node;

namespace Deflection.Reports;

/// <summary>
/// A region's fields in terms of its own constants, with slope and deflection times <see cref="Rigidity"/>, in the engine's
/// convention.
/// </summary>
internal sealed record RegionWorking(int Index, Formula From, Formula To, Response Fields, Formula Rigidity);

/// <summary>Writes the conditions at the ends of the beam and where two regions meet.</summary>
/// <param name="sheet">The page.</param>
/// <param name="regions">The regions.</param>
/// <param name="statics">Where the reactions have symbols, as in the second-order method; without it, the conditions on forces
/// are written too.</param>
internal sealed class RegionConditions(Worksheet sheet, IReadOnlyList<RegionWorking> regions, Statics? statics)
{
    private readonly bool sameRigidity = regions.All(region => region.Rigidity.Equals(regions[0].Rigidity));

    public void Write()
    {
        sheet.Begin(regions.Count > 1 ? "Boundary and matching conditions" : "Boundary conditions");
        for (var i = 0; i <= regions.Count; i++)
        {
            var left = regions.ElementAtOrDefault(i - 1);
            var right = regions.ElementAtOrDefault(i);
            var at = left?.To ?? right!.From;
            bool IsHere(Formula place) => sheet.Beam.Assumptions.Compare(place, at) == 0;

            var support = sheet.Model.Supports.Find(s => IsHere(s.At));
            var joint = sheet.Model.Joints.Find(j => IsHere(j.At));
            var loads = sheet.Model.Loads.OfType<PointLoad>().Where(load => IsHere(load.At)).SelectMany(load => load.Components()).ToList();
            var passing = joint is { IsElastic: true } ? Passing(joint, left!, right!) : default((Node, Formula)?);
            var equations = new List<Equation>();
            foreach (var (displacement, force) in new[] { (Field.Deflection, Field.Shear), (Field.Slope, Field.Moment) })
            {
                // A joint makes two ends, each with its own loads.
                foreach (var side in joint?.Jumps == displacement ? new Side?[] { Side.Left, Side.Right } : [null])
                {
                    bool Acts(Side? on) => side is null || (on ?? Side.Right) == side;

                    var applied = Formula.Sum(loads.Where(load => load.Field == force && Acts(load.Side)).Select(load => -load.Size));
                    equations.AddRange(
                        Conditions(
                            side == Side.Right ? null : left,
                            side == Side.Left ? null : right,
                            at,
                            (displacement, force),
                            Acts(support?.Side) ? support : null,
                            applied,
                            side is null ? null : passing));
                }
            }

            if (statics is not null && passing is var (name, value))
            {
                var force = statics.Passing(joint!);
                equations.Add(
                    new(new([sheet.ShowLinear(value), sheet.ShowLinear(force)])) { Premise = new([name, sheet.ShowLinear(force)]) });
            }

            if (equations.Count > 0)
            {
                List<object> owners = [.. new object?[] { support, joint }.OfType<object>().Select(sheet.NameOf)];
                var place = left is null || right is null
                    ? Of($"the free end, {sheet.Place(at)}")
                    : Of($"{sheet.Place(at)}, where two regions meet");
                sheet.Say($"At {(owners.Count > 0 ? List(owners) : place)}:");
                equations.ForEach(sheet.Add);
            }
        }
    }

    private Node NameAt(RegionWorking region, Field field, Formula at) =>
        sheet.Curve(field, sheet.Show(at), 0, regions.Count > 1 ? region.Index : null, isWorking: true);

    /// <summary>What an elastic joint passes: its stiffness times the jump across it.</summary>
    private (Node Name, Formula Value) Passing(JointModel joint, RegionWorking left, RegionWorking right)
    {
        var field = joint.Jumps;
        var jump = (right.Fields[field].At(joint.At) / right.Rigidity) - (left.Fields[field].At(joint.At) / left.Rigidity);
        var named = Add(NameAt(right, field, joint.At), Negate(NameAt(left, field, joint.At)));
        return (Multiply(sheet.Show(joint.Resistance * sheet.SignOf(field)), named), joint.Resistance * jump);
    }

    private IEnumerable<Equation> Conditions(
        RegionWorking? left,
        RegionWorking? right,
        Formula at,
        (Field Displacement, Field Force) pair,
        SupportModel? support,
        Formula applied,
        (Node Name, Formula Value)? passing)
    {
        var (displacement, force) = pair;
        var sides = new[] { left, right }.OfType<RegionWorking>().ToList();
        var sign = sheet.SignOf(displacement);
        var (isFixed, stiffness, imposed) = displacement == Field.Deflection
            ? (support?.FixesDeflection == true, support?.Stiffness, -(support?.Settlement ?? 0))
            : (support?.FixesSlope == true, support?.RotationalStiffness, support?.Rotation ?? 0);
        Node Name(RegionWorking region, Field field) => NameAt(region, field, at);
        Formula Value(RegionWorking region, Field field) =>
            region.Fields[field].At(at) * sheet.SignOf(field) / (field.IsBendingDisplacement() ? region.Rigidity : 1);
        Equation Condition(Node name, Node other, Formula value, Formula otherValue, Formula multiplier) =>
            new(new([sheet.ShowLinear(value * multiplier), sheet.ShowLinear(otherValue * multiplier)])) { Premise = new([name, other]) };

        if (isFixed)
        {
            return sides.Select(region => Condition(
                Name(region, displacement), sheet.Show(imposed * sign), Value(region, displacement), imposed * sign, region.Rigidity));
        }

        var conditions = new List<Equation>();
        if (sides is [var a, var b])
        {
            conditions.Add(
                Condition(
                    Name(a, displacement),
                    Name(b, displacement),
                    Value(a, displacement),
                    Value(b, displacement),
                    sameRigidity ? a.Rigidity : 1));
        }

        // A spring pushes back by its stiffness times the movement relative to its base.
        var spring = stiffness is null
            ? Zero
            : Multiply(sheet.Show(-stiffness * sign), Add(Name(sides[0], displacement), sheet.Show(-imposed * sign)));
        var springValue = stiffness is null ? 0 : -stiffness * ((Value(sides[0], displacement) * sign) - imposed);
        if (statics is not null)
        {
            var reaction = stiffness is null ? null : sheet.Beam.UnknownOf(support!, force);
            return reaction is null
                ? conditions
                : [.. conditions, Condition(sheet.Show(sheet.SymbolOf(reaction)), spring, statics.Known(reaction), springValue, 1)];
        }

        var unit = force == Field.Moment ? -1 : 1;
        var flip = right is null ? -1 : 1;
        var jump = Add(passing?.Name ?? Zero, Multiply(Node.Of(unit * flip), spring), sheet.Show(applied * flip));
        var jumpValue = (passing?.Value ?? 0) + (((springValue * unit) + applied) * flip);
        conditions.Add(sides is [var before, var after]
            ? Condition(Name(after, force), Add(Name(before, force), jump), Value(after, force), Value(before, force) + jumpValue, 1)
            : Condition(Name(sides[0], force), jump, Value(sides[0], force), jumpValue, 1));
        return conditions;
    }
}
