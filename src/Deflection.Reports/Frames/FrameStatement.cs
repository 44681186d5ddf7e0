using static Deflection.Reports.Sentence;

namespace Deflection.Reports;

/// <summary>Writes the problem of a frame, and its conventions.</summary>
internal sealed class FrameStatement(FrameSheet frame)
{
    private readonly Worksheet sheet = frame.Sheet;
    private readonly FrameModel model = frame.Frame.Model;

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
        var stiff = frame.Frame.Members.Any(member => !member.Stretches) ? " Members without an axial rigidity do not stretch." : "";
        sheet.Say($"{new FrameAnswers(frame).Conventions}");
        sheet.Say($"The material is linear elastic, the theory is first order, and shear deformation is neglected.{stiff}");
        sheet.Begin("Warnings", SheetPart.Answer);
        sheet.Warn(frame.Given.Warnings);
    }

    /// <summary>The author's words, with the values as they were given.</summary>
    public List<object> Wording() => QuestionText.Of(frame.Options.Question!, new(new(frame.Given.StandIn), sheet.Options));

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
        var conditions = frame.Given.Finding?.Equations.Select(equation => new Relation(equation.Written));
        var found = conditions is null ? [] : Of(
            $" The value of {List(FurtherResults.Of(sheet.Beam).Select(result => result.Name))} is that for which {List(conditions)}.");
        var wanted = frame.Asked.Count == 0
            ? ["the reactions, the forces and the movements"]
            : List(frame.Asked.Select(asked => asked.Name));
        sheet.Say($"{values}Find {wanted}.{found}");
    }

    private List<object> Rigidities(PlacedMember member)
    {
        var beam = member.Under([]);
        object Describe(string name, RigidityModel kind)
        {
            var values = kind.Values.Distinct()
                .Select(value => value.Equals(RigidityModel.Rigid) ? ["rigid"] : sheet.Amount(value, kind.Dimension));
            return Of($"{name} {List(values)}");
        }

        List<object> parts = [.. member.Bends ? [Describe("flexural rigidity", beam.Bending)] : new List<object>(),
            .. member.Stretches ? [Describe("axial rigidity", beam.Axial)] : new List<object>()];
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
