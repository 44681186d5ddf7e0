using static Deflection.Reports.Sentence;
using static Deflection.Symbolic.Node;

namespace Deflection.Reports;

/// <summary>Virtual work on a frame: compatibility for the redundants, and then a unit load for each movement.</summary>
internal sealed class FrameUnitLoadMethod(FrameSheet frame, FrameStatics statics)
{
    private readonly Worksheet sheet = frame.Sheet;
    private readonly FrameEquilibrium equilibrium = new(frame, statics);
    private readonly FrameWork work = new(frame, statics);

    public void Write()
    {
        equilibrium.Write();
        sheet.Begin("Virtual work");
        var bending = Divide(Multiply(new Name("M"), new Name("m")), new Name("EI"));
        var stretch = frame.Frame.Members.Any(member => member.Stretches)
            ? Of($", and of {Divide(Multiply(new Name("N"), new Name("n")), new Name("EA"))} along those that stretch")
            : [];
        string?[] more =
        [
            frame.Frame.Model.AllLoads.Any(load => load.Field is Field.Slope or Field.AxialDisplacement)
                ? "the thermal strains times the virtual forces"
                : null,
            statics.Restraints.Exists(held => held.Stiffness is not null)
                ? "the product of the two forces in each spring over its stiffness"
                : null,
            statics.Restraints.Exists(held => !held.Imposed.IsZero)
                ? "the work of the supports' movements against the virtual reactions"
                : null,
        ];
        var gain = more.Any(term => term is not null) ? Of($" Here that gains {List(more.OfType<object>())}.") : [];
        sheet.Say(
            $"A unit load causes virtual forces, which are written in small letters. The {frame.Noun} moves, where and as that load acts, "
            + $"by the integral of {bending} along the members that bend{stretch}.{gain}");
        if (statics.Redundants.Count > 0)
        {
            WriteCompatibility();
        }

        if (frame.IsBeam && frame.WorkedSlots.Count == 0)
        {
            return;
        }

        sheet.Begin("The real forces");
        sheet.Say($"With the reactions known, a cut at any place gives the forces.");
        work.Write((statics.Real, FrameWork.Named("M", "N")));
        frame.WorkedSlots.ForEach(WriteMovement);
    }

    private void WriteCompatibility()
    {
        var names = equilibrium.Redundants.Values.ToList();
        List<FrameForces> systems = [statics.UnderLoads(_ => 0), .. statics.Redundants.Select(statics.UnderRedundant)];
        sheet.Begin($"The released {frame.Noun}");
        sheet.Say(
            $"Without its redundants the {frame.Noun} is determinate. The subscript 0 marks its forces under the loads, and the others "
            + $"those under a unit of each redundant.");
        work.Write([.. systems.Select((system, i) =>
            (system, i == 0
                ? FrameWork.Named("M_0", "N_0")
                : FrameWork.Named(FormattableString.Invariant($"m_{i}"), FormattableString.Invariant($"n_{i}"))))]);
        Compatibility.Write(sheet, frame.Noun, names, (i, j) => work.Of(systems[j], systems[i]));
        equilibrium.WriteRedundants();
    }

    private void WriteMovement(int slot)
    {
        var result = frame.Movement(slot);
        var (unit, load) = frame.UnitLoad(statics, slot);
        sheet.Begin($"The {result.Query.Subject["the ".Length..]}");
        sheet.Say(
            $"Put a unit {load} on {frame.NameOf(slot / 3)}{(statics.Redundants.Count > 0 ? $" of the released {frame.Noun}" : "")}.");
        work.Write((unit, FrameWork.Named("m", "n")));
        var (sum, value) = work.Of(statics.Real, unit);
        sheet.Say($"Then");
        frame.WriteMovement(slot, sum, value);
    }
}
