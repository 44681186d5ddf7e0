using static Deflection.Reports.Sentence;

namespace Deflection.Reports;

/// <summary>Writes the problem of a frame, and its conventions.</summary>
internal sealed class FrameStatement(FrameSheet frame)
{
    private readonly Worksheet sheet = frame.Sheet;
    private readonly FrameModel model = frame.Frame.Model;

    public List<AskedResult> Asked { get; init; } = frame.Asked;

    /// <summary>The unknowns and the conditions on them, where there are any.</summary>
    public List<object>? Unknowns { get; init; }

    public void Write()
    {
        sheet.Begin("Problem", SheetPart.Question);
        if (string.IsNullOrWhiteSpace(frame.Options.Question))
        {
            WriteInOurWords();
        }
        else
        {
            sheet.Say($"{Wording()}");
        }

        sheet.Draw(() => frame.Figures.Build(hasSketch: true));
        sheet.Begin("Sign convention and assumptions", SheetPart.Conventions);
        QuestionText.SayValues(sheet);
        var stiff = frame.Frame.Members.Any(member => !member.Stretches) ? " Members without an axial rigidity do not stretch." : "";
        sheet.Say($"{new FrameAnswers(frame).Conventions}");
        sheet.Say($"The material is linear elastic, the theory is first order, and shear deformation is neglected.{stiff}");
        sheet.Begin("Warnings", SheetPart.Answer);
        sheet.Warn(frame.Given.Warnings);
    }

    /// <summary>The author's words, with the values as they were given.</summary>
    public List<object> Wording() =>
        QuestionText.Of(frame.Options.Question!, Unknowns is not null ? sheet : new(new(frame.Given.StandIn), sheet.Options));

    private void WriteInOurWords()
    {
        object Point(FramePoint point) =>
            Of($"{point.Name} at ({sheet.Amount(point.X, Dimension.OfLength)}, {sheet.Amount(point.Y, Dimension.OfLength)})");
        if (model.Members.Count > FrameView.MostMembersInDetail)
        {
            sheet.Say($"A frame has {model.Members.Count} members, {model.Supports.Count} supports and {model.Loads.Count} loads.");
        }
        else
        {
            var kinds = frame.Frame.Members.GroupBy(member => string.Concat(new Paragraph(Rigidities(member)).Text, member.Model.IsBar))
                .Select(alike =>
                Of($"the {(alike.First().Model.IsBar ? "bar" : "member")}{(alike.Count() > 1 ? "s" : "")} "
                    + $"{List(alike.Select(member => member.Model.Name))}{Rigidities(alike.First())}"));
            var hinges = model.Hinges.Select(point => $"at {point}")
                .Concat(model.Members.SelectMany(member => member.Hinged.Select(end => $"in {member.Name} at {end}"))).ToList();
            sheet.Say($"A frame has the points {List(model.Points.Select(Point))}. They are joined by "
                + $"{List(kinds)}.{(hinges.Count == 0 ? [] : Of($" It is hinged {List(hinges)}."))}");
            sheet.Say($"It is held by {List(model.Supports.Select(Describe))}, and carries "
                + $"{(model.Loads.IsEmpty ? ["no load"] : List(model.Loads.Select(Describe)))}.");
        }

        var values = sheet.Model.Values.IsEmpty ? [] : Of($"Take {sheet.GivenValues()}. ");
        var others = Asked.FindAll(asked => asked.Query.Quantity.Selector != "name").ConvertAll(asked => (object)asked.Name);
        var wanted = Unknowns is not null ? Of($"{Unknowns}{(others.Count == 0 ? [] : Of($", and then {List(others)}"))}")
            : others.Count == 0 ? ["the reactions, the forces and the movements"]
            : List(others);
        sheet.Say($"{values}Find {wanted}.");
    }

    private List<object> Rigidities(PlacedMember member)
    {
        var beam = member.Model;
        object Describe(string name, RigidityModel kind)
        {
            List<object> Value(Formula value) => value.Equals(RigidityModel.Rigid) ? ["rigid"] : sheet.Amount(value, kind.Dimension);
            var parts = kind.Parts.Select(part =>
                Of($"{Value(part.Value)} for {sheet.Interval(member.Axis.Placed(part.From), member.Axis.Placed(part.To))}"));
            return Of(
                $"{name} "
                    + $"{List(kind.Base is null ? parts : parts.Append(Of($"{Value(kind.Base)}{(kind.Parts.IsEmpty ? "" : " elsewhere")}")))}");
        }

        List<object> parts = [.. member.Bends ? [Describe("flexural rigidity", beam.Bending)] : new List<object>(),
            .. member.Stretches ? [Describe("axial rigidity", beam.Axial)] : new List<object>()];
        parts.AddRange(beam.Sections.Select(section => Of($"a section that {new ProblemStatement(sheet).Describe(section)}")));
        return parts.Count == 0 ? [" (rigid)"] : Of($" ({List(parts)})");
    }

    private object Describe(FrameSupport support)
    {
        var details = support.Options.Details().Select(detail => Of($"{detail.Words} {sheet.Amount(detail.Value, detail.Dimension)}"))
            .ToList();
        details.AddRange(support.Angle is { } angle ? [Of($"its force at {sheet.Show(angle * 180 / Elementary.Pi)}° to the level")] : []);
        return Of($"a {support.Options.Name} at {support.At}{(details.Count == 0 ? "" : Of($" (with {List(details)})"))}");
    }

    private object Describe(FrameLoad given)
    {
        var member = given.Member is null ? null : frame.Frame.Members[frame.Frame.Shape.MemberNamed(given.Member, default)];
        var load = member is null ? given.Load : given.Load.Map(default, (_, formula) => member.Axis.Placed(formula));
        var direction = !given.TakesDirection ? "" : given.Direction switch
        {
            LoadDirection.Left or LoadDirection.Right => $" to the {given.Direction.ToString()!.ToLowerInvariant()}",
            LoadDirection.Normal => " across the member",
            LoadDirection.Up => " upward",
            _ => " downward",
        };
        var name = $"{(load.Name[0] is 'a' or 'i' ? "an" : "a")} {load.Name}";
        if (load is not SpreadLoad spread)
        {
            var point = (PointLoad)load;
            var place = member is null ? Of($"at {given.Point!}") : Of($"on {given.Member!} at {sheet.Place(point.At)}");
            return Of($"{name} {sheet.Amount(point.Size, load.Field.Dimension())}{direction} {place}");
        }

        var end = spread.End is null ? [] : Of($" that changes linearly to {sheet.Amount(spread.End, spread.Dimension)}");
        var over = spread.From.IsZero && spread.To.Equals(member!.Axis.Length) ? [] : Of($" for {sheet.Interval(spread.From, spread.To)}");
        return Of(
            $"{name} {sheet.Amount(spread.Start, spread.Dimension)}{end}{(given.IsProjected ? " per projected length" : "")}{direction} "
                + $"on {given.Member!}{over}");
    }
}
