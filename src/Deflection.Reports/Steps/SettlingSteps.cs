using static Deflection.Reports.Sentence;
using static Deflection.Symbolic.Node;

namespace Deflection.Reports;

/// <summary>Writes how a beam with contact, a dropped weight, a bow or layers comes to the plain beam that a method then works.</summary>
internal sealed class SettlingSteps(Worksheet sheet)
{
    private const int MostSupportsToCheck = 12;
    private const int DigitsOfPlaces = 5;

    private Settled? Settled => sheet.Beam.Ordered.Settled;

    private BeamModel Posed => sheet.Beam.Ordered.Posed.Model;

    /// <summary>What the beam rests on, in a sentence or two; empty where it cannot let go of anything.</summary>
    public List<object> Contact()
    {
        var supports = OneWaySupports.Indices(Posed).Select(index => sheet.Model.Supports[index]).ToLookup(support => support.IsClear);
        List<object> Names(bool isClear) => List(supports[isClear].Select(sheet.Letters.NameOf));
        object Place(Formula at) => DecimalLayout.Of(new Substitution(sheet.Model.Values).Apply(at), DigitsOfPlaces);
        var unit = sheet.Scale.HasUnits ? $"\u00A0{sheet.Scale.LengthUnit}" : "";
        var lifted = Settled?.Lifted.Select(stretch => Of($"from {Worksheet.X} = {Place(stretch.From)} to {Place(stretch.To)}{unit}"))
            .ToList();
        List<object>?[] facts =
        [
            supports[false].Any() ? Of($"touches {Names(isClear: false)}") : null,
            supports[true].Any() ? Of($"stands clear of {Names(isClear: true)}") : null,
            !Posed.IsTensionless ? null : lifted!.Count == 0 ? ["presses on all of its foundation"]
                : Of($"leaves its foundation {List(lifted)}"),
        ];
        return Posed.HasContact ? Of($"The beam {List(facts.OfType<object>())}.") : [];
    }

    public void WriteBefore()
    {
        if (sheet.Model.Sections is [{ Shape: SectionShape.Layers } section])
        {
            WriteLayers(new(section));
        }

        if (Posed.HasContact)
        {
            sheet.Begin("Contact");
            var how = Posed.IsTensionless
                ? "That is found by taking the ground away where it would pull, and solving again until nothing changes."
                : "Take that for now, and check it at the end. A support that the beam has come down to acts as one that has settled by "
                    + "its gap.";
            sheet.Say($"{Contact()} {how}");
        }

        if (Settled is { StaticDeflection: { } sag, ImpactFactor: { } factor })
        {
            WriteImpact(Posed.Loads.OfType<PointLoad>().First(load => load.Height is not null), sag, factor);
        }

        if (sheet.Model.Loads.FindAll(load => load.IsEquivalent) is { Count: > 0 } loads)
        {
            sheet.Begin("The initial bow");
            sheet.Say(
                $"The axial force times the slope of the unloaded shape adds to the shear. These loads do the same to a straight beam, "
                + $"and balance each other: {List(loads.Select(new ProblemStatement(sheet).Describe))}.");
        }
    }

    public void WriteCheck()
    {
        var indices = OneWaySupports.Indices(Posed);
        if (indices.Count is 0 or > MostSupportsToCheck || !sheet.ShowsFormulas)
        {
            return;
        }

        sheet.Begin("Check of the contact");
        sheet.Say($"Each one-way support must push where the beam rests on it, and have room above it where it does not.");
        foreach (var index in indices)
        {
            var support = sheet.Model.Supports[index];
            var margin = sheet.Amount(sheet.Beam.Margin(index), support.IsClear ? Dimension.OfLength : Dimension.OfForce);
            sheet.Say(
                $"At {sheet.Letters.NameOf(support)} the {(support.IsClear ? "room" : "reaction")} is {margin}, which is not negative.");
        }
    }

    private void WriteImpact(PointLoad weight, Formula sag, Formula factor)
    {
        sheet.Begin("Impact");
        var resting = sheet.Show(sheet.Define(sheet.Letters.Fresh("delta_st"), sag));
        var given = sheet.Model.Names.Definitions.FirstOrDefault(definition => definition.Meaning.Equals(factor)).Name;
        var name = given is null ? sheet.Show(sheet.Define(sheet.Letters.Fresh("n"), factor)) : new Name(given.Name);
        sheet.Say($"At rest, the weight alone would deflect the beam under it by");
        sheet.Box(resting, sag, Dimension.OfLength);
        sheet.Say($"At the peak, all the work of its fall is strain energy. That multiplies its force by");
        var root = new Node.Root(Add(One, Divide(sheet.Show(2 * weight.Height!), resting)));
        sheet.Write(name, Add(One, root), given is null ? sheet.Show(factor) : sheet.Style.Layout.Of(factor));
        sheet.Say($"So the beam is solved for a force of {name} times the weight.");
    }

    private void WriteLayers(LayeredSection section)
    {
        sheet.Begin("The section");
        var depth = sheet.Show(sheet.Define(sheet.Letters.Fresh("y_NA"), section.NeutralAxis));
        var layers = section.Layers.ConvertAll(layer => (
            Stiffness: Multiply(Grouped(layer.Modulus), Grouped(layer.Width * (layer.Bottom - layer.Top))),
            Middle: (layer.Top + layer.Bottom) / 2,
            Own: (layer.Bottom - layer.Top).Pow(2) / 12));
        sheet.Say($"The neutral axis is at the centroid of the layers, with each area weighted by its modulus. Below the top, it lies at");
        sheet.Write(
            depth,
            Divide(Add(layers.Select(layer => Multiply(layer.Stiffness, Grouped(layer.Middle)))),
                Add(layers.Select(layer => layer.Stiffness))),
            sheet.Show(section.NeutralAxis));
        sheet.Say($"About that axis, each layer adds its modulus times its second moment:");
        Node Lever(Formula middle) => Raise(Add(sheet.Show(middle), Negate(depth)), 2);
        sheet.Write(
            sheet.Show(sheet.Define(sheet.Letters.Fresh("EI_s"), section.Rigidity)),
            Add(layers.Select(layer => Multiply(layer.Stiffness, Add(sheet.Show(layer.Own), Lever(layer.Middle))))),
            sheet.Show(section.Rigidity));
        sheet.Say($"The stress in a layer is its own modulus times the curvature, times the distance from that axis.");
    }

    private Node Grouped(Formula formula) => formula.IsConstant ? new Group(sheet.Show(formula)) : sheet.Show(formula);
}
