using static Deflection.Reports.Sentence;
using static Deflection.Symbolic.Node;

namespace Deflection.Reports;

/// <summary>Castigliano's second theorem: least work for the redundants, and a dummy load for each movement.</summary>
internal sealed class CastiglianoMethod(FrameSheet frame, FrameStatics statics)
{
    private readonly Worksheet sheet = frame.Sheet;
    private readonly FrameEquilibrium equilibrium = new(frame, statics);
    private readonly FrameWork work = new(frame, statics);

    public void Write()
    {
        equilibrium.Write();
        sheet.Begin("Castigliano's theorem");
        var stretches = frame.Frame.Members.Any(member => member.Stretches);
        static Node Density(string force, string rigidity) => Divide(Raise(new Name(force), 2), Multiply(Node.Of(2), new Name(rigidity)));
        var energy = Of($"{Density("M", "EI")}{(stretches ? Of($" and of {Density("N", "EA")}") : [])}");
        var isStrained = frame.Frame.Model.AllLoads.Any(load => load.Field is Field.Slope or Field.AxialDisplacement)
            || statics.Restraints.Exists(held => !held.Imposed.IsZero);
        sheet.Say($"The strain energy {new Name("U")} is the integral of {energy} along the "
            + $"{frame.Noun}{(statics.Restraints.Exists(held => held.Stiffness is not null) ? ", with that of the springs" : "")}. Its "
            + $"derivative by a load is the movement in the direction of that load, and may be taken inside the integral.");
        if (isStrained)
        {
            sheet.Say($"Here it also holds the work of the forces on any heating, less that of the reactions on any settlement.");
        }

        if (statics.Redundants.Count > 0)
        {
            WriteLeastWork();
        }

        frame.WorkedSlots.ForEach(WriteMovement);
    }

    private static Node Partial(string of, Formula by) => Divide(new Name($"∂{of}"), new Name($"∂{((Symbol)by.AsVariable!).Name}"));

    private static Func<Field, Node> By(Formula load) => field => Partial(field == Field.Moment ? "M" : "N", load);

    private void WriteLeastWork()
    {
        var open = statics.UnderLoads(unknown => equilibrium.Redundants[unknown]);
        var units = equilibrium.Redundants.Select(each => (Forces: statics.UnderRedundant(each.Key), Symbol: each.Value)).ToList();
        sheet.Begin("Least work");
        work.Write([(open, FrameWork.Named("M", "N")), .. units.Select(unit => (unit.Forces, By(unit.Symbol)))]);
        sheet.Say($"Nothing gives way at a redundant, so the derivative by it is zero.");
        foreach (var (unit, symbol) in units)
        {
            var (sum, value) = work.Of(open, unit);
            sheet.Say($"For {new Relation([Partial("U", symbol), Zero])}:");
            sheet.Write(sum, sheet.ShowLinear(value), Zero);
        }

        equilibrium.WriteRedundants();
    }

    private void WriteMovement(int slot)
    {
        var result = frame.Movement(slot);
        var (unit, load) = frame.UnitLoad(statics, slot);
        var dummy = sheet.Define(sheet.Letters.Numbered(slot % 3 == (int)Freedom.Rotation ? "C_d" : "Q"), 0);
        sheet.Begin($"The {result.Query.Subject["the ".Length..]}");
        sheet.Say($"Add {sheet.Show(dummy)}, a dummy {load} at "
            + $"{frame.NameOf(slot / 3)}{(statics.Redundants.Count > 0 ? ", with the redundants kept at their values" : "")}.");
        work.Write((new([.. statics.Real.Values.Zip(unit.Values, (real, ofUnit) => real + (dummy * ofUnit))], IsLoaded: true),
            FrameWork.Named("M", "N")), (unit, By(dummy)));
        var (sum, value) = work.Of(statics.Real, unit);
        sheet.Say($"The movement is {Partial("U", dummy)} at {new Relation([sheet.Show(dummy), Zero])}:");
        frame.WriteMovement(slot, sum, value);
    }
}
