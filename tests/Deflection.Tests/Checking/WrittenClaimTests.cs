using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Deflection.Tests;

/// <summary>The claims in tests/claims, each judged alone through the tool. Their verdicts are model-labelled.</summary>
public class WrittenClaimTests
{
    public static TheoryData<string> Files => [.. Repository.Files("tests/claims", "*.txt")];

    [Theory]
    [MemberData(nameof(Files))]
    public void Each_claim_gets_its_verdict(string file)
    {
        var (problem, question) = (default(JsonNode), default(JsonObject));
        var faults = new List<string>();
        foreach (var line in Repository.Read(file).Split('\n', StringSplitOptions.RemoveEmptyEntries))
        {
            problem = line[0] == '{' ? JsonNode.Parse(line) : problem;
            question = line[0] == '?' ? QuestionOf(line) : question;
            if (line.Split('\t') is [var label, var text])
            {
                question["value"] = text;
                problem["claims"] = new JsonArray(question.DeepClone());
                faults.AddRange(Faults(problem, label.Split(':')).Select(fault => $"{line} => {fault}"));
            }
        }

        string.Join('\n', faults).Should().BeEmpty();
    }

    private static JsonObject QuestionOf(string line)
    {
        var parts = Regex.Match(line, @"^\?( (?<quantity>\w+))?( at (?<at>.+?))?( from (?<from>.+) to (?<to>.+))?( side (?<side>\w+))?$")
            .Groups.Values;
        return new(
            parts.Where(part => part.Success && char.IsLetter(part.Name[0]))
                .Select(part => KeyValuePair.Create(part.Name, (JsonNode)part.Value)));
    }

    private static IEnumerable<string> Faults(JsonNode problem, string[] wanted)
    {
        var run = ToolRun.Of("check", problem.ToJsonString(), "--format", "json");
        var row = run.Output.Length > 0 ? run.Json()["claims"][0] : null;
        var causes = row?["causes"].AsArray().Select(cause => (string)cause).ToList();
        var exitCode = wanted[0] switch { "wrong" => 1, "unreadable" or "undecided" => 2, _ => 0 };
        if ((string)row?["verdict"] != wanted[0] || run.ExitCode != exitCode || (wanted.Length > 1 && causes.FirstOrDefault() != wanted[1]))
        {
            yield return $"[{string.Join(' ', causes ?? [])}] {row?["message"] ?? run.Errors}";
        }
    }
}
