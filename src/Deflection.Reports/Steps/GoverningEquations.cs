using static Deflection.Reports.Sentence;
using static Deflection.Symbolic.Node;

namespace Deflection.Reports;

/// <summary>States the differential equations of a beam-column, of a beam on a foundation, or of large deflections.</summary>
internal sealed class GoverningEquations(Worksheet sheet)
{
    private readonly BeamModel model = sheet.Model;
    private readonly Node sign = Node.Of(sheet.Model.ConventionSign);
    private readonly Node rigidity = sheet.IsUniform ? sheet.Rigidity : new Call("EI", Worksheet.X);
    private readonly Node load = new Call(sheet.Letters.FirstFree("q", "f", "q_y"), Worksheet.X);
    private readonly string vertical = sheet.Letters.FirstFree("F_y", "F_v");
    private readonly string horizontal = sheet.Letters.FirstFree("F_x", "F_h");

    private Node Ground => model.Foundation.IsGiven ? Curve(Field.GroundPressure) : Zero;

    public void Write()
    {
        sheet.Begin("Differential equation");
        var isPlain =
            sheet.IsUniform && !model.Shear.IsGiven && !model.Loads.Exists(other => other is SpreadLoad { Field: not Field.Shear });
        var subject = model.Theory == Theory.FirstOrder ? "The beam is in equilibrium" : "Equilibrium is taken on the deflected beam,";
        var ground = model.Foundation.IsGiven
            ? Of($" and the upward ground pressure {Ground}, which is the modulus times the settlement")
            : [];
        sheet.Say($"{subject} under the distributed load {load}{ground}.");
        if (isPlain && model.Theory != Theory.Large)
        {
            WriteFourthOrder();
        }
        else
        {
            WriteSystem();
        }

        if (model.Theory == Theory.ModeratelyLarge)
        {
            sheet.Say($"The axis stretches as the beam deflects, so the axial force is not known beforehand:");
            var strain = Add(Curve(Field.AxialDisplacement, 1), Divide(Raise(Curve(Field.Deflection, 1), 2), Node.Of(2)));
            sheet.Write(Curve(Field.AxialForce), Multiply(new Name("EA"), strain));
        }
    }

    private static Node Letter(string name, int derivatives = 0) => new Call(name + new string('\'', derivatives), Worksheet.X);

    private Node Curve(Field field, int derivatives = 0) => sheet.Curve(field, Worksheet.X, derivatives);

    private void WriteFourthOrder()
    {
        var hasForce = model.IsBeamColumn || model.IsNonlinear;
        var ofForce = hasForce ? Negate(Multiply(new Name(sheet.Letters.Of(Field.AxialForce)), Curve(Field.Deflection, 2))) : Zero;
        var net = Layout.PositiveFirst([Multiply(sign, Negate(load)), Multiply(sign, Ground)]);
        sheet.Write(Add(Multiply(rigidity, Curve(Field.Deflection, 4)), ofForce), net);
    }

    private void WriteSystem()
    {
        var isLarge = model.Theory == Theory.Large;
        var couple = model.HasDistributedCouple ? Letter(sheet.Letters.FirstFree("m", "m_z")) : Zero;
        var heat = model.Loads.Exists(other => other.Field == Field.Slope) ? Letter(sheet.Letters.FirstFree("kappa", "kappa_T")) : Zero;
        List<object> named =
        [
            Of($"the upward force {Letter(vertical)} on the part to the left of a section"),
            .. isLarge ? [Of($"the horizontal tension {Letter(horizontal)} there")] : Array.Empty<object>(),
            .. couple == Zero ? [] : new[] { Of($"the distributed couple {couple}") },
            .. heat == Zero ? [] : new[] { Of($"the thermal curvature {heat}") },
        ];
        sheet.Say($"{(isLarge ? Of($"Here {Worksheet.X} is the length along the unloaded beam. ") : [])}With {List(named)},");
        var rise = Multiply(sign, Curve(Field.Deflection, 1));
        var run = isLarge ? Add(One, Curve(Field.AxialDisplacement, 1)) : One;
        var tension = isLarge
            ? Letter(horizontal)
            : model.Theory == Theory.FirstOrder || !model.HasAxialFields ? Zero : Curve(Field.AxialForce);
        sheet.Write(Letter(vertical, 1), Layout.PositiveFirst([Negate(load), Ground]));
        sheet.Write(Curve(Field.Moment, 1), Add(Multiply(Letter(vertical), run), Multiply(tension, rise), Negate(couple)));
        sheet.Write(Curve(Field.Slope, 1), Multiply(sign, Add(Divide(Curve(Field.Moment), rigidity), heat)));
        var direction =
            Add(Curve(Field.Slope), model.Shear.IsGiven ? Multiply(sign, Negate(Divide(Curve(Field.Shear), new Name("kGA")))) : Zero);
        var stretch = model.Stretches ? Add(One, Divide(Curve(Field.AxialForce), new Name("EA"))) : One;
        sheet.Write(Curve(Field.Deflection, 1), isLarge ? Multiply(stretch, new Call("sin", direction)) : direction);
        if (isLarge)
        {
            sheet.Write(run, Multiply(stretch, new Call("cos", direction)));
        }

        if (model.Shear.IsGiven)
        {
            sheet.Say($"The shear strain follows Engesser: it comes from the force across the deformed axis.");
        }
    }
}
