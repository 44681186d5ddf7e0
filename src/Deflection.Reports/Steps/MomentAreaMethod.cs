using static Deflection.Reports.Sentence;
using static Deflection.Symbolic.Node;

namespace Deflection.Reports;

/// <summary>Mohr's two theorems, applied from the tangent at one support.</summary>
internal sealed partial class MomentAreaMethod(Worksheet sheet)
{
    private readonly WorkedPlaces targets = new(sheet, sheet.Options.Method);
    private readonly Statics statics = new(sheet);
    private readonly List<(AreaPart Part, Formula Name)> areas = [];
    private readonly List<(Formula At, Formula Name)> kinks = [];
    private readonly List<(Formula Name, Dimension Dimension)> unknowns = [];
    private readonly Dictionary<Field, Formula> atOrigin = [];

    private BeamModel Model => sheet.Model;

    /// <summary>The support whose tangent everything is measured from: one that keeps it level, if there is one.</summary>
    private SupportModel Origin => field ??= sheet.Options.Method == SolutionMethod.ConjugateBeam
        ? Model.Supports.Find(support => support.At.IsZero) ?? new(SupportKind.Spring, 0)
        : Model.Supports.Find(support => support.FixesSlope) ?? (SupportModel)statics.Reactions[0].Owner!;

    public void Write()
    {
        RequirePlainBending();
        statics.Write();
        WriteAreas();
        NameUnknowns();
        WriteTangent();
        sheet.Begin("Slope and deflection from the areas");
        WritePlaces();
    }

    private void WritePlaces()
    {
        foreach (var at in targets.Places.Where(at => !at.Equals(Origin.At)))
        {
            sheet.Say($"At {sheet.Place(at)}:");
            foreach (var field in new[] { Field.Slope, Field.Deflection })
            {
                var name = sheet.Curve(field, sheet.Show(at));
                sheet.Write(name, FromTangent(field, at));
                sheet.Box(name, sheet.Solution[field].At(new(at)).Formula, field.Dimension());
            }
        }
    }

    private void RequirePlainBending()
    {
        if (targets.ObstacleToPlainBending is { } obstacle)
        {
            throw targets.Refusal($"with {obstacle}, the areas alone do not give the deflection.");
        }
    }

    private void WriteAreas()
    {
        var equilibrium = statics.Equilibrium;
        var diagram = Divide(new Name(sheet.Letters.Of(Field.Moment)), new Name("EI"));
        var hasHeat = Model.Loads.Exists(load => load.Field == Field.Slope);
        foreach (var stretch in targets.CutAt(targets.Places))
        {
            var moment = equilibrium.Eliminate(equilibrium.After(stretch.From, Field.Moment, targets.Known));
            var curvature = (moment / targets.RigidityOf(stretch)) + targets.HeatOf(stretch);
            areas.AddRange(AreaPart.Of(stretch, curvature, targets, equilibrium.Redundants)
                .Select(part => (part, sheet.Define(sheet.Letters.Next("A"), sheet.Resolve(part.Area)))));
        }

        sheet.Begin("The M/EI diagram");
        sheet.Say(
            $"Split the diagram of {diagram}{(hasHeat ? ", with the thermal curvature added," : "")} into simple parts. One that rises "
            + $"from zero as the power {new Name("n")} has {Divide(One, Add(new Name("n"), One))} of the area of its rectangle, and its "
            + $"centroid lies {Divide(One, Add(new Name("n"), Node.Of(2)))} of its length from its tall end.");
        sheet.Draw(() => FigureBuilder.OfAreas(sheet.Scene, sheet.Letters, diagram, areas.ConvertAll(area => new DrawnArea(
            area.Part.Stretch.From, area.Part.Stretch.To, sheet.Resolve(area.Part.Shape), area.Part.Centroid, sheet.Show(area.Name)))));
        foreach (var parts in areas.GroupBy(area => area.Part.Stretch))
        {
            sheet.Say($"For {sheet.Interval(parts.Key.From, parts.Key.To)}, {List(parts.Select(area => area.Part.Name))}:");
            parts.ToList().ForEach(area => WriteArea(area.Part, area.Name));
        }
    }

    private void WriteArea(AreaPart part, Formula name)
    {
        var (from, to) = (part.Stretch.From, part.Stretch.To);
        var worked = part.Degree is { } degree
            ? Multiply(Divide(One, Node.Of(degree + 1)), new Group(sheet.Show(to - from)), new Group(sheet.ShowLinear(part.Height)))
            : new Integral(sheet.ShowLinear(part.Shape), Worksheet.X.Text, sheet.Show(from), sheet.Show(to));
        sheet.Write(sheet.Show(name), worked, sheet.ShowLinear(part.Area));
        sheet.Write(sheet.Show(sheet.Define(sheet.Letters.Next("x"), part.Centroid)), sheet.Show(part.Centroid));
    }

    private void NameUnknowns()
    {
        foreach (var field in new[] { Field.Slope, Field.Deflection })
        {
            atOrigin[field] = Movement(Origin, field)
                ?? Unknown(sheet.Letters.Of(field).Split('_')[0] + "_0", ValueAt(field, Origin.At, Side.Right), field);
        }

        foreach (var joint in Model.Joints)
        {
            var kink = ValueAt(Field.Slope, joint.At, Side.Right) - ValueAt(Field.Slope, joint.At, Side.Left);
            kinks.Add((joint.At, Unknown($"K_{sheet.Letters.NameOf(joint)}", kink, Field.Slope)));
        }
    }

    private void WriteTangent()
    {
        sheet.Begin("The tangent and the supports");
        var jumps = kinks.Select(kink => Of($" The slope jumps by {sheet.Show(kink.Name)} at the hinge at {sheet.Place(kink.At)}."));
        sheet.Say(
            $"Between two places, the slope changes by the area of the diagram. One lies above the tangent at the other by the moment of "
            + $"that area about itself. Take the tangent at {sheet.NameOf(Origin)}, where the slope is "
            + $"{sheet.ShowLinear(atOrigin[Field.Slope])} and the deflection "
            + $"{sheet.ShowLinear(atOrigin[Field.Deflection])}.{jumps.SelectMany(words => words)}");
        WriteSupports(support => Of($"At {sheet.NameOf(support)}:"));
    }

    private void WriteSupports(Func<SupportModel, List<object>> opening)
    {
        foreach (var support in statics.Reactions.Select(reaction => (SupportModel)reaction.Owner!).Distinct()
            .Where(support => support != Origin))
        {
            sheet.Say($"{opening(support)}");
            foreach (var field in new[] { Field.Deflection, Field.Slope }.Where(field => Movement(support, field) is not null))
            {
                sheet.Write(
                    sheet.Curve(field, sheet.Show(support.At)),
                    FromTangent(field, support.At),
                    sheet.ShowLinear(Movement(support, field)!));
            }
        }

        WriteUnknowns();
    }

    private void WriteUnknowns()
    {
        if (unknowns.Count > 0 || !statics.IsDeterminate)
        {
            sheet.Say($"With the areas put in, {(statics.IsDeterminate ? "this gives" : "this and equilibrium give")}");
            unknowns.ForEach(unknown => sheet.Box(unknown.Name, unknown.Dimension));
        }

        if (!statics.IsDeterminate)
        {
            statics.BoxReactions();
        }
    }

    private Formula ValueAt(Field field, Formula at, Side side) => sheet.Solution[field].At(new(at), side).Formula;

    private Formula Unknown(string name, Formula value, Field field)
    {
        unknowns.Add((sheet.Define(sheet.Letters.Fresh(name), value), field.Dimension()));
        return unknowns[^1].Name;
    }

    /// <summary>What a support makes a slope or deflection be; null where it leaves it free.</summary>
    private Formula? Movement(SupportModel support, Field field)
    {
        var isDeflection = field == Field.Deflection;
        if (sheet.Beam.UnknownOf(support, isDeflection ? Field.Shear : Field.Moment) is not { } reaction)
        {
            return null;
        }

        var imposed = isDeflection ? -(support.Settlement ?? 0) : support.Rotation ?? 0;
        var stiffness = isDeflection ? support.Stiffness : support.RotationalStiffness;
        return Model.ConventionSign * (imposed - (stiffness is null
            ? 0
            : statics.Equilibrium.Eliminate(sheet.SymbolOf(reaction)) / stiffness));
    }

    /// <summary>The slope by the first theorem, or the deflection by the second.</summary>
    private Node FromTangent(Field field, Formula at)
    {
        var known = targets.Known;
        var side = known.Compare(at, Origin.At)!.Value;
        var (left, right) = side > 0 ? (Origin.At, at) : (at, Origin.At);
        var between = areas.Where(
            area => known.Compare(area.Part.Stretch.From, left) >= 0 && known.Compare(area.Part.Stretch.To, right) <= 0)
            .Select(area => (area.Name, At: area.Part.Centroid, Sign: Model.ConventionSign))
            .Concat(kinks.Where(kink => known.Compare(kink.At, left) > 0 && known.Compare(kink.At, right) <= 0)
            .Select(kink => (kink.Name, kink.At, Sign: 1)));
        if (field == Field.Slope)
        {
            return Add(between.Select(part => sheet.Show(part.Name * (side * part.Sign))).Prepend(sheet.ShowLinear(atOrigin[Field.Slope])));
        }

        var tangent = sheet.ShowLinear(atOrigin[Field.Deflection] + (atOrigin[Field.Slope] * (at - Origin.At)));
        var moments = between.Where(part => !part.At.Equals(at))
            .Select(part => Multiply(sheet.Show(part.Name * part.Sign), new Group(sheet.Show(side * (at - part.At)))));
        return Add(moments.Prepend(tangent));
    }
}
