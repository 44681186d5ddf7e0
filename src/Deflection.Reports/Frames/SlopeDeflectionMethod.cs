using static Deflection.Symbolic.Node;

namespace Deflection.Reports;

/// <summary>Writes each end moment in the rotations and the sways, and then the balance of each joint and of each sway.</summary>
internal sealed class SlopeDeflectionMethod(FrameSheet frame, JointEquations joints)
{
    private readonly Worksheet sheet = frame.Sheet;
    private readonly EndMomentSteps steps = new(frame, joints);

    public void Write()
    {
        steps.WriteFixedEnds();
        sheet.Begin("The slope-deflection equations");
        SayUsualForm();
        joints.Ends.Where(end => !end.Stiffness.IsZero).ToList().ForEach(WriteEquation);
        sheet.Begin("Equilibrium of the joints");
        foreach (var point in joints.Joints)
        {
            sheet.Say($"Moments at {frame.NameOf(point)}:");
            var spring = joints.Coil(point) is { } coil ? coil.Stiffness! * (Turn(point) - coil.Imposed) : 0;
            WriteBalance(
                [.. joints.Ends.Where(end => end.Point == point).Select(end => (end, Formula.One))], spring, joints.CoupleAt(point));
        }

        foreach (var (sway, _) in joints.Sways)
        {
            sheet.Say($"In a unit of the sway {new Name(sway.Name)}, the shears that the end moments cause take up the work of the loads:");
            var (ends, springs, loads) = joints.Work(sway);
            WriteBalance(ends, springs, loads);
        }

        if (joints.Joints.Count + joints.Sways.Count > 0)
        {
            sheet.Say($"Solving gives");
            joints.Joints.ForEach(point => frame.Box(Turn(point), default));
            joints.Sways.ForEach(sway => frame.Box(Formula.Of(sway.Symbol), Dimension.OfLength));
        }

        sheet.Begin("End moments");
        steps.BoxMoments();
        steps.WriteReactions();
    }

    private void SayUsualForm()
    {
        static Node Times(int factor, string name) => Multiply(Node.Of(factor), new Name(name));
        var (near, far) = (new Name("theta_i"), new Name("theta_j"));
        var held = Multiply(Divide(Times(2, "EI"), new Name("L")), Add(Times(2, near.Text), far, new Negative(Times(3, "psi"))));
        var freed = Multiply(Divide(Times(3, "EI"), new Name("L")), Add(near, new Negative(new Name("psi"))));
        sheet.Say($"At its end {new Name("i")}, a uniform member whose chord turns by {new Name("psi")} has its fixed-end moment and "
            + $"{held}, or {freed} where its other end is free to turn.");
    }

    private Formula Turn(int point) => joints.Joints.Contains(point)
        ? frame.Define($"theta_{frame.NameOf(point)}", frame.Solved.ValueOf(frame.Solved.Equations.Movements[JointEquations.TurnOf(point)]))
        : joints.Imposed(point);

    private Formula InMovements(MemberEnd end) => end.MomentUnder(Turn);

    private void WriteEquation(MemberEnd end)
    {
        var outside = end.Across.IsZero ? end.Stiffness : end.Across;
        var inside = Add(
            sheet.Show(end.Stiffness / outside * Turn(end.Point)), sheet.Show(end.Across / outside * Turn(end.Far)),
            sheet.Show(-(end.Stiffness + end.Across) / outside * steps.ChordOf(end)));
        var form =
            Add(Multiply(sheet.Show(outside), inside is Sum || inside == Zero ? inside : new Group(inside)), new Name($"FEM_{end.Name}"));
        sheet.Write(sheet.Show(steps.MomentOf(end)), form, sheet.ShowLinear(InMovements(end)));
    }

    private void WriteBalance(List<(MemberEnd End, Formula Weight)> ends, Formula springs, Formula loads)
    {
        sheet.Write(Add(ends.Select(each => sheet.Show(steps.MomentOf(each.End) * each.Weight)).Append(sheet.ShowLinear(springs))),
            sheet.Show(loads));
        sheet.Write(sheet.ShowLinear(Formula.Sum(ends.Select(each => InMovements(each.End) * each.Weight)) + springs - loads), Zero);
    }
}
