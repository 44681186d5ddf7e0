using static Deflection.Reports.Sentence;
using static Deflection.Symbolic.Node;

namespace Deflection.Reports;

/// <summary>Writes the problem, the sign convention and the assumptions.</summary>
internal sealed class ProblemStatement(Worksheet sheet)
{
    private readonly BeamModel model = sheet.Model;

    public void Write()
    {
        sheet.Begin("Problem");
        var supports = sheet.Beam.Ordered.Stations.Select(station => station.Support).OfType<SupportModel>();
        sheet.Say(
            $"A beam of length {sheet.Amount(model.Length, Dimension.OfLength)} has {Rigidities()}. "
            + $"It is held by {List(supports.Select(Describe))}.{Joints()}");
        sheet.Say(
            $"It carries {(model.Loads.IsEmpty ? "no load" : List(model.Loads.Select(Describe)))}. Find the reactions and the deflection.");
        if (sheet.Options.IncludeFigures)
        {
            sheet.Add(new Illustration(new(FigureBuilder.Build(sheet.Scale, [], sheet.Options with { Title = null }))));
        }

        sheet.Begin("Sign convention and assumptions");
        var shear = sheet.Curve(Field.Shear, Worksheet.X);
        var moment = sheet.Curve(Field.Moment, Worksheet.X, 1);
        var deflection = Of(
            $"The deflection {new Name(sheet.Letters.Of(Field.Deflection))} is positive "
            + $"{(model.Convention == SignConvention.Up ? "upward" : "downward")}");
        var slope = model.ShearRigidity is null
            ? Of(
                $", and the slope is {new Relation([sheet.Curve(Field.Slope, Worksheet.X), sheet.Curve(Field.Deflection, Worksheet.X, 1)])}.")
            : Of($", and {new Name(sheet.Letters.Of(Field.Slope))} is the rotation of the cross-section, in the same sense as the slope.");
        sheet.Say(
            $"The coordinate {Worksheet.X} runs from the left end. Loads are positive downward, reactions upward, "
            + $"and couples counter-clockwise. The bending moment {new Name(sheet.Letters.Of(Field.Moment))} is positive when sagging, "
            + $"and the shear is {new Relation([shear, moment])}. {deflection}{slope}");
        sheet.Say($"The material is linear elastic and the slopes are small.{Notes()}");
    }

    private List<object> Rigidities()
    {
        var parts = new List<object>
        {
            sheet.IsUniform && sheet.Beam.Ordered.Reference.IsConstant
                ? Of(
                    $"the flexural rigidity {new Relation([sheet.Rigidity, sheet.Show(sheet.Beam.Ordered.Reference)])}"
                    + $"{sheet.Amount(sheet.Beam.Ordered.Reference, Dimension.OfRigidity)[1]}")
                : Of(
                    $"the flexural rigidity {List(model.RigidityPieces.Select(piece => Of($"{sheet.Amount(piece.Value, Dimension.OfRigidity)}{Over(piece.From, piece.To, "")}")))}"),
        };
        parts.AddRange(
            model.ShearRigidity is null ? [] : [Of($"the shear rigidity {sheet.Amount(model.ShearRigidity, Dimension.OfForce)}")]);
        parts.AddRange(
            model.HasAxialLoad ? [Of($"the axial rigidity {sheet.Amount(model.AxialRigidityOrDefault, Dimension.OfForce)}")] : []);
        return List(parts);
    }

    private List<object> Joints() =>
        model.Joints.IsEmpty
            ? []
            : Of(
                $" It has {List(model.Joints.Select(joint => Of($"a {(joint.IsHinge ? "hinge" : "sliding joint")} at {sheet.Place(joint.At)}")))}.");

    private List<object> Over(Formula from, Formula to, string whole) =>
        from.IsZero && to.Equals(model.Length) ? [whole] : Of($" from {sheet.Place(from)} to {sheet.Amount(to, Dimension.OfLength)}");

    private object Describe(SupportModel support)
    {
        var details = new (string Words, Formula? Value, Dimension Dimension)[]
        {
            ("stiffness", support.Stiffness, new(1, -1)),
            ("rotational stiffness", support.RotationalStiffness, new(1, 1)),
            ("settlement", support.Settlement, Dimension.OfLength),
            ("imposed rotation", support.Rotation, default),
        }.Where(detail => detail.Value is not null)
            .Select(detail => Of($"{detail.Words} {sheet.Amount(detail.Value!, detail.Dimension)}")).ToList();
        return Of(
            $"a {support.Name} {sheet.Letters.NameOf(support)} at "
            + $"{sheet.Place(support.At)}{OnSide(support.At, support.Side)}{(details.Count == 0 ? "" : Of($" (with {List(details)})"))}");
    }

    private string OnSide(Formula at, Side? side) =>
        side is not null && model.Joints.Exists(joint => joint.At.Equals(at))
            ? $" on the {(side == Side.Left ? "left" : "right")} of the joint"
            : "";

    public object Describe(LoadModel load)
    {
        if (load is PointLoad point)
        {
            var kind = point.Field == Field.Shear ? "a force" : point.Field == Field.Moment ? "a couple" : "an axial force";
            return Of(
                $"{kind} {sheet.Amount(point.Size, point.Field.Dimension())} at {sheet.Place(point.At)}{OnSide(point.At, point.Side)}");
        }

        var spread = (SpreadLoad)load;
        var dimension = load.Field.Dimension() + (Dimension.OfLength * -1);
        var over = Over(spread.From, spread.To, " over its whole length");
        var name = load.Field == Field.Slope ? "a thermal curvature"
            : load.Field == Field.AxialForce ? "a distributed axial load"
            : spread.Start.DependsOn(Symbol.X) ? "a distributed load"
            : "a uniform load";
        return spread.End is null
            ? Of($"{name} {sheet.Amount(spread.Start, dimension)}{over}")
            : Of(
                $"a load{over} that varies linearly from {sheet.Amount(spread.Start, dimension)} to {sheet.Amount(spread.End, dimension)}");
    }

    private List<object> Notes()
    {
        var chains = InequalityLayout.Chains(sheet.Beam.Assumptions)
            .ConvertAll(chain => (object)new Relation(chain.ConvertAll(sheet.Show), '<'));
        return
        [
            model.ShearRigidity is null ? " Shear deformation is neglected." : "",
            model.HasAxialLoad ? " The axial force is positive in tension, and its effect on bending is neglected." : "",
            .. chains.Count == 0
                ? []
                : Of(
                    $" The results hold for {List(chains)}"
                    + $"{(sheet.Solution.AssumedFromValues.Count > 0 ? ", an order taken from the given values" : "")}."),
            sheet.Scale.HasUnits ? $" The working is in {sheet.Scale.ForceUnit} and {sheet.Scale.LengthUnit}." : "",
            .. sheet.Digits is { } digits ? Of($" Decimals are rounded to {digits} significant digits.") : [],
        ];
    }
}
