using System.Text.Json;

namespace Deflection.Problems;

/// <summary>Writes the solution of a frame as JSON.</summary>
internal static class FrameJson
{
    public static string Write(FrameSolution solution, SummaryOptions question) => Json.Write(json =>
    {
        json.WriteNumber("format", 1);
        json.WriteStrings("assumptions", solution.Assumptions);
        json.WriteWarnings(solution.Warnings);
        QuestionSummary.Wording(new(solution.StandIn), question)
            .ForEach(wording => json.WriteString("question", wording.Text.Replace('\u00A0', ' ')));
        if (question.Ask.Count > 0)
        {
            SolutionJson.WriteResults(json, "answers", AskedResult.Read(question.Ask, solution.BeamFor), solution.BeamFor);
        }

        if (FurtherResults.Of(solution.StandIn) is { Count: > 0 } results)
        {
            SolutionJson.WriteResults(json, "results", results, _ => solution.StandIn);
        }

        if (solution.IsExact)
        {
            WritePoints(json, solution.Solved, (key, point) => json.WriteFormulas((key, solution.At(key, point))));
            json.WriteObjects("members", solution.Frame.Members, name => WriteMember(json, name, solution.Member(name)));
        }
        else
        {
            json.WriteString("formulasReason", solution.Solved.ReasonForNumbers);
        }

        if (solution.HasValues)
        {
            var numbers = solution.Evaluate();
            json.WriteObject("numeric", () =>
            {
                WritePoints(json, numbers.Solved, (key, point) => json.WriteNumbers((key, numbers.At(key, point))));
                json.WriteObjects("members", solution.Frame.Members, name => WriteMember(json, name, numbers.Member(name)));
            });
        }
    });

    private static void WritePoints(Utf8JsonWriter json, SolvedFrame frame, Action<string, string> write)
    {
        void Write(string point, IEnumerable<Quantity> quantities)
        {
            json.WriteString("at", point);
            quantities.ToList().ForEach(quantity => write(quantity.Key, point));
        }

        var model = frame.Frame.Model;
        json.WriteObjects("reactions", model.Supports, support => Write(support.At, FrameQuantities.Reactions));
        json.WriteObjects(
            "points", model.Points.Zip(frame.Frame.Turns),
            point => Write(point.First.Name, FrameQuantities.Movements.Take(point.Second ? 3 : 2)));
    }

    private static void WriteMember(Utf8JsonWriter json, string name, Solution member)
    {
        json.WriteFormulas(("name", name), ("length", member.Beam.Length));
        json.WriteObject("brackets",
            () => json.WriteFormulas(Fields.All.Select(field => (BeamReader.WordFor(field), (object?)member[field]))));
    }

    private static void WriteMember(Utf8JsonWriter json, string name, NumericSolution member)
    {
        json.WriteString("name", name);
        json.WriteNumbers(("length", member.Length));
        foreach (var (end, x) in new[] { ("start", 0), ("end", member.Length) })
        {
            json.WriteObject(end, () => json.WriteNumbers(Fields.All.Select(field => (BeamReader.WordFor(field), member[field].Shown(x)))));
        }

        json.WriteObject("extremes",
            () => Array.ForEach([.. Fields.All, .. member.Stresses], field => json.WriteObject(BeamReader.WordFor(field), () =>
        {
            var (at, value) = member[field].Maximum();
            json.WriteNumbers(("at", at), ("value", value));
        })));
    }
}
