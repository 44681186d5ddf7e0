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
        if (frame.IsBeam)
        {
            sheet.Say($"The points are {List(frame.Frame.Shape.Points.Select(point => Of($"{point.Name} at {sheet.Place(point.X)}")))}. In "
                + $"each part, {Worksheet.X} runs from its left end.");
        }

        var slots = frame.ReactionSlots;
        Formula Named(int slot) => frame.Define(frame.Reaction(slot).Label, frame.Solved.ValueOf(frame.Solved.Equations.Reaction(slot)));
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
        foreach (var sum in Enum.GetValues<Freedom>().Skip(frame.IsBeam ? 1 : 0))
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
            sheet.Say($"The {frame.Noun} is statically indeterminate to degree {Redundants.Count}. Take as redundant {List(named)}.");
            return;
        }

        sheet.Say($"The {frame.Noun} is statically determinate. "
            + $"{(slots.Count > (frame.IsBeam ? 2 : 3) ? "With the balance of its parts, these" : "These")} give");
        frame.Reactions.ToList().ForEach(frame.Box);
    }

    /// <summary>The statics of a frame, with the redundants that its options name.</summary>
    public static FrameStatics Choose(FrameSheet frame)
    {
        var chosen = new List<int>();
        int UnknownOf(FrameStatics statics, string label)
        {
            var name = label.Replace("_", "", StringComparison.Ordinal).Trim();
            IEnumerable<string> NamesOf(int unknown) =>
                statics.RestraintOf(unknown) is { } held
                    ? [frame.Reaction(held.Terms.Last().Slot).Label]
                    : NamesOfBond(statics.Bonds[unknown]);
            static string[] NamesOfBond(Bond bond) => bond switch
            {
                { Kind: BondKind.Axial, Member.Model: var member } => [$"N{member.Name}", $"F{member.Name}", $"N{member.To}{member.From}"],
                { Kind: BondKind.StartMoment, Member.Model: var member } => [$"M{member.From}{member.To}", $"M{member.From}"],
                _ => [$"M{bond.Member!.Model.To}{bond.Member.Model.From}", $"M{bond.Member.Model.To}"],
            };

            // A reaction comes before a moment in a member.
            bool IsNamed(int unknown) => NamesOf(unknown).Any(each => each.Replace("_", "", StringComparison.Ordinal) == name);
            var found = Enumerable.Range(0, statics.Count).LastOrDefault(IsNamed, -1);
            return found >= 0
                ? found
                : throw new InvalidValueException($"The redundant {label} is no reaction, end moment or axial force of this {frame.Noun}. "
                    + $"Name them like R_B, H_A, M_A, M_BC and N_BC.");
        }

        var statics =
            new FrameStatics(frame.Solved, all => chosen = [.. frame.Options.Redundants.Select(label => UnknownOf(all, label)).Distinct()]);
        return chosen.TrueForAll(statics.Redundants.Contains) ? statics : throw new InvalidValueException(
            $"Without {string.Join(", ", frame.Options.Redundants)}, the {frame.Noun} would be a mechanism. "
                + FormattableString.Invariant($"It is indeterminate to degree {statics.Redundants.Count}."));
    }

    /// <summary>The values of the redundants, and the reactions that follow.</summary>
    public void WriteRedundants()
    {
        sheet.Say($"{(frame.Solved.HasOpenForces ? "With the open axial forces shared out, this" : "This")} gives");
        foreach (var (unknown, name) in Redundants)
        {
            var isMoment = statics.RestraintOf(unknown) is { } held
                ? held.Direction is null
                : statics.Bonds[unknown].Kind != BondKind.Axial;
            frame.Box(name, isMoment ? Dimension.OfMoment : Dimension.OfForce);
        }

        sheet.Say($"and equilibrium then gives");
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

    /// <summary>What one load passes to the points, by slot.</summary>
    private Dictionary<int, Formula> OnPoints(FrameLoad load) =>
        new FrameEquations(new(frame.Frame.Model with { Loads = [load] }, frame.Frame.Known)).Loads
            .Select((force, slot) => (force, slot)).ToDictionary(each => each.slot, each => each.force);
}
