using static Deflection.Reports.Sentence;
using static Deflection.Symbolic.Node;

namespace Deflection.Reports;

/// <summary>Writes the equilibrium of a whole frame, and names its redundants.</summary>
internal sealed class FrameEquilibrium(FrameSheet frame, FrameStatics statics)
{
    private readonly Worksheet sheet = frame.Sheet;

    /// <summary>The symbol of each redundant, by its unknown.</summary>
    public Dictionary<int, Formula> Redundants { get; } = statics.Redundants.ToDictionary(
        unknown => unknown, unknown =>
            frame.Sheet.Define(frame.Sheet.Letters.Next("X"), statics.Real.Values[unknown] * statics.ScaleOf(unknown)));

    public void Write()
    {
        sheet.Begin("Equilibrium");
        var slots = frame.Frame.Restraints.SelectMany(restraint => restraint.Terms).Select(term => term.Slot).Distinct().ToList();
        Formula Named(int slot) =>
            sheet.Define(FreeName(frame.Reaction(slot).Label), frame.Solved.ValueOf(frame.Solved.Equations.Reaction(slot)));
        List<Dictionary<int, Formula>> forces = [.. slots.Select(slot => new Dictionary<int, Formula> { [slot] = Named(slot) })];
        sheet.Say($"The reactions are {List(forces.Select(force => sheet.Show(force.Values.Single())))}.");
        forces.AddRange(frame.Frame.Model.Loads.Select(OnPoints));
        var pivot = frame.Frame.Shape.Points[slots[0] / 3];
        Formula Share(int slot, Freedom sum) => (Freedom)(slot % 3) == sum ? 1 : (sum, (Freedom)(slot % 3)) switch
        {
            (Freedom.Rotation, Freedom.X) => pivot.Y - frame.Frame.Shape.Points[slot / 3].Y,
            (Freedom.Rotation, Freedom.Y) => frame.Frame.Shape.Points[slot / 3].X - pivot.X,
            _ => 0,
        };
        string[] openings = ["Horizontal forces", "Vertical forces", $"Counter-clockwise moments about {pivot.Name}"];
        foreach (var sum in Enum.GetValues<Freedom>())
        {
            sheet.Say($"{openings[(int)sum]}:");
            sheet.Write(Add(forces.Select(force => sheet.Show(Formula.Sum(force.Select(part => part.Value * Share(part.Key, sum)))))),
                Zero);
        }

        foreach (var held in frame.Frame.Restraints.Where(held => held.Terms.Count() > 1
            && frame.Frame.Restraints.Count(other => other.Point == held.Point && other.Direction is not null) == 1))
        {
            var (x, y) = held.Direction!.Value;
            Formula Part(Freedom freedom) => forces[slots.IndexOf(PlacedFrame.Slot(held.Point, freedom))].Values.Single();
            sheet.Say($"The reaction at {frame.NameOf(held.Point)} acts along what it holds:");
            sheet.Write(sheet.Show(Part(Freedom.X) * y), sheet.Show(Part(Freedom.Y) * x));
        }

        if (Redundants.Count > 0)
        {
            var named = Redundants.Select(redundant => Of($"{sheet.Show(redundant.Value)} for {Describe(redundant.Key)}"));
            sheet.Say($"The frame is statically indeterminate to degree {Redundants.Count}. Take as redundant {List(named)}.");
            return;
        }

        sheet.Say($"The frame is statically determinate. {(slots.Count > 3 ? "With the balance of its parts, these" : "These")} give");
        frame.Reactions.ToList().ForEach(frame.Box);
    }

    public string Describe(int unknown)
    {
        if (statics.RestraintOf(unknown) is { } held)
        {
            var name = held.Terms.ToList() is [var only] ? FrameQuantities.Reactions[only.Slot % 3].Name : "reaction at";
            return $"the {name} {frame.NameOf(held.Point)}";
        }

        var member = statics.Bonds[unknown].Member!.Model;
        return statics.Bonds[unknown].Kind switch
        {
            BondKind.Axial => $"the axial force in {member.Name}{(member.IsBar ? "" : $" at {member.To}")}",
            var kind => $"the moment in {member.Name} at {(kind == BondKind.StartMoment ? member.From : member.To)}",
        };
    }

    private string FreeName(string label) => sheet.Model.KnownSymbols().Contains(new(label)) ? sheet.Letters.Fresh(label) : label;

    /// <summary>What one load passes to the points, by slot.</summary>
    private Dictionary<int, Formula> OnPoints(FrameLoad load) =>
        new FrameEquations(new(frame.Frame.Model with { Loads = [load] }, frame.Frame.Known)).Loads
            .Select((force, slot) => (force, slot)).ToDictionary(each => each.slot, each => each.force);
}
