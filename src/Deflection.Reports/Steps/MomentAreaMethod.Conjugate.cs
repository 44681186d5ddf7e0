using static Deflection.Reports.Sentence;

namespace Deflection.Reports;

// The conjugate beam has the same areas. Its statics from the left end are the two theorems.
internal sealed partial class MomentAreaMethod
{
    public void WriteConjugate()
    {
        RequirePlainBending();
        if (Model.Supports.Exists(support => support.ResistsRotation && !IsEnd(support.At)))
        {
            throw targets.Refusal("a support inside the beam resists rotation, which has no usual conjugate.");
        }

        statics.Write();
        WriteAreas();
        NameUnknowns();
        sheet.Begin("The conjugate beam");
        var hinges =
            kinks.Select(kink => Of($" The support in place of the hinge at {sheet.Place(kink.At)} exerts {sheet.Show(kink.Name)}."));
        sheet.Say($"Load a second beam with the M/EI diagram, {(Model.ConventionSign > 0 ? "upward" : "downward")} where that is positive. "
            + $"Its shear is then the real slope, and its moment the real deflection. So a fixed end becomes free and a free end fixed, a "
            + $"simple end stays, an inner support becomes a hinge, and a hinge a support.");
        sheet.Draw(ConjugateFigure);
        sheet.Say($"At its left end, its shear is {sheet.ShowLinear(atOrigin[Field.Slope])} and its moment "
            + $"{sheet.ShowLinear(atOrigin[Field.Deflection])}.{hinges.SelectMany(words => words)} Each area acts at its centroid.");
        WriteSupports(support =>
            Of($"For all that lies left of {sheet.Letters.NameOf(support)}, its "
                + $"moment{(support.ResistsRotation ? " and its shear are" : " is")} known:"));
        sheet.Begin("Shear and moment in the conjugate beam");
        WritePlaces();
    }

    private bool IsEnd(Formula at) => at.IsZero || at.Equals(Model.Length);

    private Canvas ConjugateFigure()
    {
        bool IsHeld(Formula at) => Model.Supports.Exists(support => support.ResistsDeflection && support.At.Equals(at));
        SupportKind? AtEnd(Formula at) =>
            (IsHeld(at), Model.Supports.Exists(support => support.ResistsRotation && support.At.Equals(at))) switch
            {
                (true, true) => null,
                (true, false) => at.IsZero ? SupportKind.Pin : SupportKind.Roller,
                (false, true) => SupportKind.Guided,
                _ => SupportKind.Fixed,
            };
        List<SupportModel> supports =
        [
            .. new[] { 0, Model.Length }.Where(at => AtEnd(at) is not null).Select(at => new SupportModel(AtEnd(at)!.Value, at)),
            .. Model.Joints.Select(joint => new SupportModel(SupportKind.Roller, joint.At)),
        ];
        var curvatures = areas.GroupBy(area => area.Part.Stretch, area => sheet.Resolve(area.Part.Shape));
        var conjugate = BeamSolver.Solve(new BeamModel(Model.Length)
        {
            MayMove = true,
            Bending = RigidityModel.OfBending with { Whole = 1 },
            Supports = [.. supports],
            Joints = [.. Model.Supports.Where(support => support.ResistsDeflection && !IsEnd(support.At))
                .Select(support => new JointModel(IsHinge: true, support.At))],
            Loads = [.. curvatures.Select(
                parts => new SpreadLoad(Field.Shear, parts.Key.From, parts.Key.To, -Model.ConventionSign * Formula.Sum(parts)))],
            Assumed = [new([.. targets.Known.Facts.Select(Formula.Of)])],
            Values = sheet.Scene.Values,
            InheritedSymbols = [.. sheet.Scene.Values.Keys],
        });
        var scene = new Scene(conjugate, sheet.Scale, new()) { ShowsNumbers = sheet.Scene.ShowsNumbers, NamesLoads = false };
        string NameOf(SupportModel support) =>
            sheet.Beam.Ordered.Points().Find(point => point.At.Equals(support.At)) is { } point ? point.Name + "*" : "";
        return FigureBuilder.Build(
            scene, conjugate.Ordered, new(conjugate, null, [.. supports.Select(NameOf)]), new() { Width = sheet.Options.Width },
            canvas => canvas.Caption("The conjugate beam, loaded with M/EI"));
    }
}
