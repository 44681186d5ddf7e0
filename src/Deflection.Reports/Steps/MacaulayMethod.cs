using static Deflection.Reports.Sentence;
using static Deflection.Symbolic.Node;

namespace Deflection.Reports;

/// <summary>Shows the engine's own terms and conditions, with symbols for the unknowns.</summary>
internal sealed class MacaulayMethod
{
    private readonly Worksheet sheet;
    private readonly Statics statics;
    private readonly MacaulayForm form;
    private readonly OrderedBeam ordered;

    private MacaulayMethod(Worksheet sheet, bool isAxial)
    {
        this.sheet = sheet;
        statics = new(sheet);
        ordered = sheet.Beam.Ordered;
        form = new(ordered, unknown =>
            unknown.Field >= Field.AxialForce != isAxial ? 0
                : Statics.IsReaction(unknown) ? statics.Known(unknown)
                : sheet.SymbolOf(unknown) * sheet.SignOf(unknown.Field));
    }

    public static void WriteBending(Worksheet sheet) => new MacaulayMethod(sheet, isAxial: false).WriteBending();

    /// <summary>The axial problem, which every method works in this way.</summary>
    public static void WriteAxial(Worksheet sheet) => new MacaulayMethod(sheet, isAxial: true).WriteAxial();

    private void WriteBending()
    {
        statics.Write();
        bool NeedsNoDeflection(AskedResult asked) => asked.Query is { Field: <= Field.Moment, Quantity.Site: Site.Along or Site.Support };
        var isStatics = statics.IsDeterminate && sheet.Asked.Count > 0 && sheet.Asked.TrueForAll(NeedsNoDeflection);
        if (!isStatics || !sheet.Asked.TrueForAll(asked => asked.Query.IsReaction))
        {
            WriteMoment();
        }

        if (isStatics)
        {
            return;
        }

        WriteIntegration();
        sheet.Begin("Boundary conditions");
        WriteConditions(condition => !condition.IsStatic && condition.Field < Field.AxialForce);
        sheet.Begin(statics.IsDeterminate ? "Constants" : "Constants and reactions");
        sheet.Say($"Solving these{(statics.IsDeterminate ? "" : " together with equilibrium")} gives");
        foreach (var unknown in ordered.Unknowns.Where(unknown => unknown.Field.IsBendingDisplacement()))
        {
            sheet.Box(sheet.SymbolOf(unknown), unknown.Field.Dimension() + Dimension.OfRigidity);
        }

        if (!statics.IsDeterminate)
        {
            statics.BoxReactions();
        }
    }

    private void WriteAxial()
    {
        sheet.Begin("Axial force and displacement");
        var force = sheet.Curve(Field.AxialForce, Worksheet.X);
        var displacement = sheet.Curve(Field.AxialDisplacement, Worksheet.X);
        var unknowns = ordered.Unknowns.Where(unknown => unknown.Field >= Field.AxialForce).ToList();
        sheet.Say(
            $"With the axial reactions {List(unknowns.Skip(1).Select(unknown => sheet.Show(sheet.SymbolOf(unknown))))}, "
            + $"positive to the right, the forces on the left of a section give");
        sheet.Write(force, Terms(form, Field.AxialForce));
        var strain = sheet.Curve(Field.AxialDisplacement, Worksheet.X, 1);
        var law = sheet.Model.HasThermalStrain
            ? Of($"the strain {strain}, which is the force over the axial rigidity plus the thermal strain")
            : sheet.Model.Axial.Values.ToList() is [var rigidity]
            ? Of($"{new Relation([Multiply(sheet.Show(rigidity), strain), force])}")
            : Of($"the strain {strain}, which is the force over the local axial rigidity");
        sheet.Say($"Integrating {law},");
        sheet.Write(displacement, Terms(form, Field.AxialDisplacement));
        WriteConditions(condition => condition.Field >= Field.AxialForce);
        sheet.Say($"These give");
        unknowns.ForEach(unknown => sheet.Box(sheet.SymbolOf(unknown), unknown.Field.Dimension()));
    }

    private Node Terms(MacaulayForm from, Field field) =>
        sheet.Style.Brackets(CurveLayout.Terms(from.Of(field) * sheet.SignOf(field), field));

    private Node Scaled(Field field, Node at, int derivatives = 0) =>
        Multiply(field.IsBendingDisplacement() ? sheet.Rigidity : One, sheet.Curve(field, at, derivatives, isWorking: true));

    private void WriteMoment()
    {
        sheet.Begin("Bending moment");
        var inner = new Sum([Worksheet.X, new Negative(new Name("xi"))]);
        var explained = form.Contributions.Any(part => !part.IsAtEnd && !part.Fields.Loading.Origin.IsZero)
            ? Of(
                $" A Macaulay bracket {new Bracket(inner, 1)} is {new Group(inner)} to the right of a point {new Name("xi")} and zero to "
                + $"its left, so one expression serves the whole beam.")
            : [];
        sheet.Say($"Take moments about a section at {Worksheet.X}, for the part on its left.{explained}");
        var named = new MacaulayForm(ordered, unknown => Statics.IsReaction(unknown) ? sheet.SymbolOf(unknown) : 0, forcesOnly: true);
        sheet.Write(sheet.Curve(Field.Moment, Worksheet.X), Terms(named, Field.Moment), Terms(form, Field.Moment));
        foreach (var part in form.Contributions.Where(part =>
            part.Source is LoadEvent { Edge: LoadEdge.Closes, Load.Field: Field.Shear or Field.Moment }))
        {
            var closing = sheet.Style.Brackets(new BracketSum([part.Fields[Field.Moment]]).Terms);
            sheet.Say(
                $"A distributed load ends at {sheet.Place(part.Fields.Loading.Origin)}, but its bracket would run on. "
                + $"The closing {(closing is Sum ? "terms" : "term")} {closing} {(closing is Sum ? "cancel" : "cancels")} it from there.");
        }
    }

    private void WriteIntegration()
    {
        sheet.Begin("Integration");
        var sign = sheet.Model.ConventionSign;
        var model = sheet.Model;
        var moment = Multiply(Of(sign), sheet.Curve(Field.Moment, Worksheet.X));
        var hasHeat = model.Loads.Exists(load => load.Field == Field.Slope);
        var curvature = new BracketSum([.. form.Contributions.Where(part => !part.IsAtEnd).Select(part => part.Fields.Curvature)]) * sign;
        if (sheet.IsUniform && !hasHeat)
        {
            sheet.Say($"The curvature is proportional to the moment, {new Relation([Scaled(Field.Slope, Worksheet.X, 1), moment])}:");
        }
        else
        {
            var reference = sheet.Beam.Ordered.Reference.IsConstant && !sheet.IsUniform
                ? new Relation([sheet.Rigidity, sheet.Show(ordered.Reference)])
                : (object)sheet.Rigidity;
            var steps = model.Bending.Values.Count() > 1
                ? " Where the section changes, new brackets carry the change in the moment over the rigidity."
                : "";
            sheet.Say(
                $"The curvature is {(sign < 0 ? "minus " : "")}the moment over the local "
                + $"rigidity{(hasHeat ? sign < 0 ? ", less the thermal curvature" : ", plus the thermal curvature" : "")}.{steps} "
                + $"Multiplied by {reference},");
        }

        sheet.Write(Scaled(Field.Slope, Worksheet.X, 1), sheet.Style.Brackets(curvature.Terms));
        sheet.Say(
            $"Integrate once{(curvature.Terms.Any(term => !term.At.IsZero) ? ", keeping each bracket whole" : "")}{Jumps(Field.Slope)}:");
        sheet.Write(Scaled(Field.Slope, Worksheet.X), Terms(form, Field.Slope));
        var shear = model.Shear.Values.ToList() switch
        {
            [] => [],
            [var rigidity] => Of($", with the shear strain in {ShearStrain(rigidity)}"),
            _ => Of($", with the shear strain, which is the shear over the local shear rigidity"),
        };
        sheet.Say($"Integrate again{shear}{Jumps(Field.Deflection)}:");
        sheet.Write(Scaled(Field.Deflection, Worksheet.X), Terms(form, Field.Deflection));
    }

    private Relation ShearStrain(Formula rigidity)
    {
        var strain = Multiply(Of(-sheet.Model.ConventionSign), Divide(sheet.Curve(Field.Shear, Worksheet.X), sheet.Show(rigidity)));
        return new([sheet.Curve(Field.Deflection, Worksheet.X, 1), Add(sheet.Curve(Field.Slope, Worksheet.X), strain)]);
    }

    private List<object> Jumps(Field field) =>
    [
        .. ordered.Unknowns.Where(unknown => unknown.Owner is JointModel && unknown.Field == field)
            .SelectMany(unknown => Of(
                $" (the unknown {sheet.Show(sheet.SymbolOf(unknown))} lets the {field.Name()} jump at {sheet.NameOf(unknown.Owner!)})")),
    ];

    private void WriteConditions(Func<Condition, bool> chosen)
    {
        object? previous = null;
        foreach (var (condition, count) in form.Conditions.Where(entry => chosen(entry.Condition)))
        {
            if (condition.Owner is JointModel joint)
            {
                sheet.Say($"The {joint.Released.Name()} that passes {sheet.NameOf(joint)} is in proportion to the jump there:");
                var passed = Add(Equilibrium.Terms(form, condition, count).Select(sheet.ShowLinear));
                sheet.Write(
                    passed, sheet.ShowLinear(-condition.Compliance! * sheet.SymbolOf(condition.Spring!) * sheet.SignOf(joint.Jumps)));
                continue;
            }

            if (condition.Owner is not SupportModel support)
            {
                sheet.Say($"Horizontal equilibrium:");
                sheet.Write(Add(Equilibrium.Terms(form, condition, count).Select(term => sheet.ShowLinear(-term))), Zero);
                continue;
            }

            if (!ReferenceEquals(previous, support))
            {
                var gives = form.Conditions.Any(other => chosen(other.Condition) && other.Condition.Spring?.Owner == condition.Owner);
                sheet.Say($"At {sheet.NameOf(support)}{(gives ? ", which gives in proportion to its reaction" : "")}:");
            }

            previous = support;
            WriteCondition(
                condition,
                new([.. form.Contributions.Take(count).Select(part => part.Fields[condition.Field] * sheet.SignOf(condition.Field))]),
                support.Side ?? Side.Right);
        }
    }

    private void WriteCondition(Condition condition, BracketSum sum, Side side)
    {
        var field = condition.Field;
        var at = condition.At;
        var target = sheet.SignOf(field) * (condition.Target - (condition.Spring is { } spring
            ? condition.Compliance! * (Statics.IsReaction(spring) ? statics.Known(spring) : sheet.SymbolOf(spring))
            : 0));
        var unscaled = field.IsBendingDisplacement() ? target / ordered.Reference : target;
        var remainder = Substitution.At(Formula.Sum(sum.Parts.Select(part => part.Remainder)), at);
        var powers = CurveLayout.Terms(sum, field).Where(term => !term.Coefficient.DependsOn(Symbol.X));
        var substituted = Add([sheet.ShowLinear(remainder), .. powers.Select(term => Substituted(term, at))]);
        sheet.Add(new Equation(new([substituted, sheet.ShowLinear(target)]))
        {
            Premise = new([sheet.Curve(field, sheet.Show(at), isWorking: true), sheet.ShowLinear(unscaled)]),
            Side = side,
        });

        var gap = sum.At(at, _ => true) - target;
        if (statics.Eliminate(gap) is var reduced && !reduced.Equals(gap) && !reduced.IsZero)
        {
            sheet.Say($"or, in the redundant reactions,");
            sheet.Write(sheet.ShowLinear(reduced), Zero);
        }
    }

    /// <summary>A term with the place put in for x, but not yet multiplied out.</summary>
    private Node Substituted(BracketTerm term, Formula at)
    {
        var distance = at - term.At;
        return term.Power == 0 || distance.IsZero || distance.IsOne || (term.Power == 1 && term.Coefficient.AsVariable is not null)
            ? sheet.ShowLinear(term.Coefficient * distance.Pow(term.Power))
            : Multiply(sheet.Show(term.Coefficient), Raise(sheet.Show(distance), term.Power));
    }
}
