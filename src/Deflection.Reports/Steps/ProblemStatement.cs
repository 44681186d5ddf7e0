using static Deflection.Reports.Sentence;
using static Deflection.Symbolic.Node;

namespace Deflection.Reports;

/// <summary>Writes the problem, the sign convention and the assumptions.</summary>
internal sealed class ProblemStatement(Worksheet sheet)
{
    private readonly BeamModel model = sheet.Beam.Ordered.Posed.Model;

    public List<AskedResult> Asked { get; init; } = sheet.Asked;

    /// <summary>What is to be found first: the unknowns with their conditions, or the results of an analysis.</summary>
    public List<object>? Unknowns { get; init; }

    public void Write()
    {
        sheet.Begin("Problem", SheetPart.Question);
        if (string.IsNullOrWhiteSpace(sheet.Options.Question))
        {
            WriteInOurWords();
        }
        else
        {
            sheet.Say($"{QuestionText.Of(sheet.Options.Question!, sheet)}{Names()}{NoteOnTheory()}");
        }

        if (sheet.Options.IncludeFigures)
        {
            sheet.Add(new Illustration(new(FigureBuilder.Build(sheet.Scale, [], sheet.FigureOptions))));
        }

        WriteConventions();
    }

    private void WriteInOurWords()
    {
        var supports = sheet.Beam.Ordered.Posed.Stations.Select(station => station.Support).OfType<SupportModel>();
        var holds = List(supports.Select(Describe).Concat(Foundation()).DefaultIfEmpty("nothing"));
        sheet.Say(
            $"A beam of length {sheet.Amount(model.Length, Dimension.OfLength)} has {Rigidities()}. "
            + $"It is held by {holds}.{Joints()}{Section()}{Bow()}{Material()}");
        var loads = model.Loads.IsEmpty ? ["no load"] : List(model.Loads.Select(Describe));
        var values = model.Values.IsEmpty ? [] : Of($" Take {sheet.GivenValues()}.");
        var others = Asked.FindAll(asked => asked.Query.Name is null).ConvertAll(asked => (object)asked.Name);
        var wanted = Unknowns is not null ? Of($"{Unknowns}{(others.Count == 0 ? [] : Of($", and then {List(others)}"))}")
            : Asked.Count == 0 ? Of($"the reactions and the deflection{Places()}")
            : List(others);
        sheet.Say($"It carries {loads}.{NamedPoints()}{Names()}{values} Find {wanted}.{NoteOnTheory()}");
    }

    private List<object> Bow() => model.Imperfection is { } shape
        ? Of($" Unloaded, it has the shape {sheet.Amount(shape, Dimension.OfLength)}, from which deflections are measured.")
        : [];

    private List<object> Material()
    {
        var material = sheet.Beam.Ordered.Given.Material;
        List<object>? Amount(string name, Formula? value, Dimension dimension) =>
            value is null ? null : Of($"{name} {sheet.Amount(value, dimension)}");
        List<object>?[] parts =
        [
            material.Mass.IsGiven ? Of($"the mass per length {Describe(material.Mass)}") : null,
            Amount("the density", material.Density, MaterialModel.OfDensity),
            .. material.Masses.Select(point => Of($"{Amount("a mass", point.Mass, Dimension.OfMass)!} at {sheet.Place(point.At)}")),
            .. material.MassCases.Select(part => Of($"{sheet.Show(part.Factor)} times the mass of the loads of the case {part.Case}")),
            material.PlasticMoment.IsGiven ? Of($"the plastic moment {Describe(material.PlasticMoment)}") : null,
            Amount("the yield stress", material.YieldStress, Dimension.OfStress),
        ];
        return material.IsGiven ? Of($" It has {List(parts.OfType<object>())}.") : [];
    }

    private string NoteOnTheory() => TheoryNote.Of(model) is { } note ? $" {note}" : "";

    /// <summary>The supports have been named already.</summary>
    private List<object> NamedPoints()
    {
        var others = model.Points.FindAll(point => !model.Supports.Exists(support => sheet.Letters.NameOf(support) == point.Name));
        return others.IsEmpty ? [] : Of($" The point {List(others.Select(point => Of($"{point.Name} is at {sheet.Place(point.At)}")))}.");
    }

    private void WriteConventions()
    {
        sheet.Begin("Sign convention and assumptions", SheetPart.Conventions);
        QuestionText.SayValues(sheet);
        var shear = sheet.Curve(Field.Shear, Worksheet.X);
        var gradient = sheet.Curve(Field.Moment, Worksheet.X, 1);
        var shearRule = model.HasDistributedCouple
            ? Of($"{shear}, which is {gradient} plus the distributed couple")
            : Of($"{new Relation([shear, gradient])}");
        var deflection = Of(
            $"The deflection {new Name(sheet.Letters.Of(Field.Deflection))} is positive "
            + $"{(model.Convention == SignConvention.Up ? "upward" : "downward")}");
        var slope = !model.Shear.IsGiven && model.Theory != Theory.Large
            ? Of(
                $", and the slope is "
                + $"{new Relation([sheet.Curve(Field.Slope, Worksheet.X), sheet.Curve(Field.Deflection, Worksheet.X, 1)])}.")
            : Of($", and {new Name(sheet.Letters.Of(Field.Slope))} is the rotation of the cross-section, in the same sense as the slope.");
        sheet.Say(
            $"The coordinate {Worksheet.X} runs from the left end. Loads are positive downward, reactions upward, "
            + $"and couples counter-clockwise. The bending moment {new Name(sheet.Letters.Of(Field.Moment))} is positive when sagging, "
            + $"and the shear is {shearRule}. {deflection}{slope}");
        sheet.Say($"The material is linear elastic{(model.Theory == Theory.Large ? "" : " and the slopes are small")}.{Notes()}");
    }

    private List<object> Names() => Relation.Defining(model.Names.Definitions) is { Count: > 0 } names ? Of($" Write {List(names)}.") : [];

    private List<object> Section() => model.Sections is [{ From: null } section] ? Of($" Its section {Describe(section)}.") : [];

    /// <summary>What follows "its section".</summary>
    public List<object> Describe(SectionModel section)
    {
        List<object> Size(string key) => PlainPrinter.Print(section.Sizes[key]) == SectionDrawing.LetterOf(key)
            ? Of($"{(section.Shape is SectionShape.Given or SectionShape.Layers ? "" : $"{key} ")}{sheet.Show(section.Sizes[key])}")
            : Of($"{new Name(SectionDrawing.LetterOf(key))} = {sheet.Amount(section.Sizes[key], SectionModel.DimensionOf(key))}");

        var shape = section.Shape switch
        {
            SectionShape.Given => "",
            SectionShape.Layers => "is of bonded layers, counted from the top, and ",
            SectionShape.I => "is an I and ",
            SectionShape.T => "is a T and ",
            _ => $"is a {section.Shape.ToString().ToLowerInvariant()} and ",
        };
        return Of($"{shape}has {List(section.Keys.Select(Size))}");
    }

    private List<object> Places() => sheet.Points.Count == 0 ? [] : Of($", with its value at {List(sheet.Points.Select(sheet.Place))}");

    private List<object> Rigidities()
    {
        var reference = sheet.Beam.Ordered.Reference;
        if (model.Bending is { HasRigidPart: true, Parts: [] })
        {
            return ["no flexibility in bending"];
        }

        var flexural = sheet.IsUniform && reference.IsConstant
            ? Of($"{new Relation([sheet.Rigidity, sheet.Show(reference)])}{sheet.Amount(reference, Dimension.OfRigidity)[1]}")
            : Describe(model.Bending);
        List<object> parts = [Of($"the flexural rigidity {flexural}")];
        parts.AddRange(model.Shear.IsGiven ? [Of($"the shear rigidity {Describe(model.Shear)}")] : []);
        parts.AddRange(model.Stretches && (model.Axial.IsGiven || model.IdleSymbols().Count == 0 || sheet.ShowsFormulas)
            ? [Of($"the axial rigidity {Describe(model.Axial)}")]
            : []);

        // The number before E is a property of the section, and has a unit.
        var hidesUnit = sheet.Scale.HasUnits && !model.Sections.IsEmpty && !reference.IsConstant;
        return Of($"{List(parts)}{(hidesUnit ? $", in {sheet.Scale.WorkingUnits}" : "")}");
    }

    private List<object> Describe(RigidityModel rigidity)
    {
        var parts =
            List(rigidity.Parts.Select(part => Of($"{ValueOf(part.Value, rigidity)}{Over(part.From, part.To, "")}")));
        return rigidity.Base is not { } whole
            ? parts
            : Of($"{ValueOf(whole, rigidity)}{(parts.Count == 0 ? "" : Of($" (but {parts})"))}");
    }

    private List<object> ValueOf(Formula value, RigidityModel kind) => value.Equals(RigidityModel.Rigid) ? ["rigid"]
        : sheet.Amount(value, kind.Dimension);

    public List<object> Foundation() =>
        model.Foundation.IsGiven
            ? [Of($"an elastic foundation of modulus {Describe(model.Foundation)}{(model.IsTensionless ? ", which cannot pull" : "")}")]
            : [];

    public List<object> Joints() => model.Joints.IsEmpty ? [] : Of($" It has {List(model.Joints.Select(Describe))}.");

    private object Describe(JointModel joint)
    {
        var stiffness = joint.Stiffness is null ? [] : Of($" (with stiffness {sheet.Amount(joint.Stiffness, joint.StiffnessDimension)})");
        return Of($"a {(joint.IsHinge ? "hinge" : "sliding joint")} at {sheet.Place(joint.At)}{stiffness}");
    }

    private List<object> Over(Formula from, Formula to, string whole) =>
        from.IsZero && to.Equals(model.Length) ? [whole] : Of($" from {sheet.Place(from)} to {sheet.Amount(to, Dimension.OfLength)}");

    public object Describe(SupportModel support)
    {
        var details = support.Details().Select(detail => Of($"{detail.Words} {sheet.Amount(detail.Value, detail.Dimension)}")).ToList();
        if (support.HoldsAxis is { } holds && support.AxialStiffness is null && model.HasAxialLoad)
        {
            details.Add([holds ? "the axis held" : "the axis free"]);
        }

        return Of(
            $"a {(support.IsOneWay ? "one-way " : "")}{support.Name} {sheet.Letters.NameOf(support)} at "
            + $"{sheet.Place(support.At)}{OnSide(support.At, support.Side)}{(details.Count == 0 ? "" : Of($" (with {List(details)})"))}");
    }

    private string OnSide(Formula at, Side? side) =>
        side is not null && model.Joints.Exists(joint => joint.At.Equals(at))
            ? $" on the {(side == Side.Left ? "left" : "right")} of the joint"
            : "";

    public object Describe(LoadModel load)
    {
        var article = load.Name[0] is 'a' or 'i' ? "an" : "a";
        if (load is PointLoad point)
        {
            var direction = point.Height is not null ? Of($" (from a height of {sheet.Amount(point.Height, Dimension.OfLength)})")
                : point.Angle is null ? [] : Of($" (turned down from the axis by {Angle(point.Angle)})");
            return Of(
                $"{article} {load.Name} {sheet.Amount(point.Size, point.Field.Dimension())} at "
                + $"{sheet.Place(point.At)}{OnSide(point.At, point.Side)}{direction}");
        }

        var spread = (SpreadLoad)load;
        var dimension = spread.Dimension;
        var over = Over(spread.From, spread.To, " over its whole length");
        var name = load.Field == Field.Shear && !spread.Start.DependsOn(Symbol.X) ? "a uniform load" : $"{article} {load.Name}";
        return spread.End is null
            ? Of($"{name} {sheet.Amount(spread.Start, dimension)}{over}")
            : Of(
                $"a load{over} that varies linearly from {sheet.Amount(spread.Start, dimension)} to {sheet.Amount(spread.End, dimension)}");
    }

    private List<object> Angle(Formula angle) =>
        angle * 180 / Elementary.Pi is { IsRational: true } degrees ? [sheet.Show(degrees), "°"] : [sheet.Show(angle)];

    private List<object> Notes()
    {
        var chains = sheet.Assumed;
        var ofThrust = model.Theory == Theory.FirstOrder ? ", and its effect on bending is neglected" : "";
        return
        [
            !model.Shear.IsGiven ? " Shear deformation is neglected." : "",
            model.HasAxialFields ? $" The axial force is positive in tension{ofThrust}." : "",
            .. chains.Count == 0
                ? []
                : Of(
                    $" The results hold for {List(chains)}"
                    + $"{(sheet.Solution.AssumedFromValues.Count > 0 ? ", an order taken from the given values" : "")}."),
            sheet.Scale.HasUnits ? $" The working is in {sheet.Scale.WorkingUnits}." : "",
        ];
    }
}
