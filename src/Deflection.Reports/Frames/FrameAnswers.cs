using static Deflection.Reports.Sentence;
using static Deflection.Symbolic.Node;

namespace Deflection.Reports;

/// <summary>Writes the results of a frame: all of them, or just those that are asked for.</summary>
internal sealed class FrameAnswers(FrameSheet frame)
{
    // A table in LaTeX cannot run over a page.
    private const int MostRows = 16;

    private readonly Worksheet sheet = frame.Sheet;

    /// <summary>The conventions, with what this frame adds to them.</summary>
    public List<object> Conventions =>
    [
        .. Conclusions.Conventions(sheet),
        frame.Given.IsExact
            ? ""
            : $" {frame.Given.Solved.ReasonForNumbers.Split(". Give")[0].TrimEnd('.')}, so the results are rounded numbers.",
        frame.Solved.HasOpenForces
            ? " Members that do not stretch leave some axial forces open; they are shared as among members of equal EA."
            : "",
    ];

    public void Write()
    {
        sheet.Begin("Values found", SheetPart.Answer);
        var unknowns = FurtherResults.Of(sheet.Beam).Where(result => !frame.Asked.Exists(asked => asked.Query.Name == result.Query.Name));
        unknowns.ToList().ForEach(frame.Box);
        QuestionSummary.Dropped(frame.Given.Finding).ToList().ForEach(sheet.Add);
        if (frame.Asked.Count > 0)
        {
            sheet.Begin("Answers", SheetPart.Answer);
            frame.Asked.ForEach(WriteAsked);
            return;
        }

        sheet.Begin("Reactions", SheetPart.Answer);
        frame.Reactions.ToList().ForEach(frame.Box);
        sheet.Begin("Movements of the points", SheetPart.Answer);
        var moving = Enumerable.Range(0, frame.Solved.Equations.Movements.Length)
            .Where(slot => !frame.Solved.ValueOf(frame.Solved.Equations.Movements[slot]).IsZero);
        moving.Select(frame.Movement).ToList().ForEach(frame.Box);
        sheet.Begin("Forces in the members", SheetPart.Answer);
        foreach (var member in frame.Solved.IsExact && frame.Frame.Members.Length <= FrameView.MostMembersInDetail
            ? frame.Frame.Members
            : [])
        {
            WriteCurves(member);
        }

        if (frame.Given.HasValues)
        {
            WriteTable();
        }
    }

    /// <summary>Each is answered on its own beam, which is a member where it names one of its curves.</summary>
    private void WriteAsked(AskedResult asked)
    {
        var beam = frame.Given.BeamFor(asked.Label);
        var own = new Worksheet(new(beam), frame.Options with { Ask = [asked.Label] });
        own.Begin("Answer");
        if (beam.Model.MemberName is { } member)
        {
            own.Say($"In the member {member}, from {beam.Model.Points[0].Name}:");
        }

        new AskedAnswers(own).Write(own.Asked);
        own.Steps.SelectMany(step => step.Items).ToList().ForEach(sheet.Add);
    }

    private void WriteCurves(PlacedMember member)
    {
        var (name, solution) = (member.Model.Name, new Solution(frame.Solved.Member(member.Axis.Index)));
        if (member.Model.IsBar)
        {
            frame.Box(
                new($"N_{name}", new Name($"N_{name}"), FrameQuantities.AtEnd(Quantities.Along(Field.AxialForce), name, isStart: true)));
            return;
        }

        var regions = Attempt.IfDecided(() => solution.Moment.Regions);
        (Field Field, string Stem)[] forces = [(Field.AxialForce, "N"), (Field.Shear, "V"), (Field.Moment, "M")];
        for (var i = 0; i < regions.Value?.Count; i++)
        {
            var (from, to) = (regions.Value[i].From.Formula, regions.Value[i].To.Formula);
            sheet.Say($"In {name}, from {member.Model.From}, for {sheet.Interval(from, to)}:");
            foreach (var (field, stem) in forces)
            {
                var curve = sheet.Style.Compact(solution[field].Regions[i]);
                sheet.Add(new Equation(new([new Call($"{stem}_{name}", Worksheet.X), curve])) { IsResult = true, Interval = (from, to) });
            }
        }

        if (regions.Failure is not null)
        {
            sheet.Say($"In {name}, the curves have no regions. {regions.Reason!}");
        }
    }

    private void WriteTable()
    {
        var numbers = new NumericFrameSolution(frame.Solved.AtOwnValues);
        Paragraph Cell(double value) => new([DecimalLayout.Number(Rational.FromDouble(value), Worksheet.RoundedDigits)]);
        IReadOnlyList<Paragraph> Row(PlacedMember member)
        {
            var own = numbers[member.Axis.Index];
            double[] ends = [0, own.Length];
            double[] values =
            [
                own.AxialForce.Maximum().Value, .. ends.Select(x => own.Shear.Shown(x)), .. ends.Select(x => own.Moment.Shown(x)),
                own.Moment.Highest().Value, own.Moment.Lowest().Value,
                own.Deflection.Maximum().Value * sheet.Scale.Of(Field.Deflection).Factor,
            ];
            return [new([member.Model.Name]), .. values.Select(Cell)];
        }

        var members = frame.Frame.Members.Where(member =>
            !member.Model.IsBar || frame.Frame.Members.Length > FrameView.MostMembersInDetail || !frame.Solved.IsExact);
        string[] headings = ["", "N", "V start", "V end", "M start", "M end", "M high", "M low", "y"];
        foreach (var (rows, i) in members.Select(Row).Chunk(MostRows).Select((rows, i) => (rows, i)))
        {
            if (i == 0)
            {
                var values = sheet.Model.Values.IsEmpty ? [] : Of($", for {sheet.GivenValues()}");
                sheet.Say(
                    $"In numbers{(sheet.Scale.HasUnits ? $", in {sheet.Scale.WorkingUnits} with y in {sheet.Scale.Of(Field.Deflection).Unit}" : "")}{values}, and with the largest N and y:");
            }

            sheet.Add(new Table([[.. headings.Select(heading => new Paragraph([heading]))], .. rows]));
        }
    }
}
