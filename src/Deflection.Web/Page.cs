using System.Runtime.InteropServices.JavaScript;
using System.Text.Json.Nodes;

namespace Deflection.Web;

/// <summary>What the page asks of the libraries. Every answer is a JSON object, and a failure is one with the key <c>error</c>.</summary>
internal static partial class Page
{
    private const int ReadingsAlong = 121;
    private const int RowsOfTable = 101;

    // The requests that follow an edit are all about one text.
    private static SolvedProblem? last;

    [JSExport]
    public static string Answer(string request, string text, string option)
    {
        try
        {
            return Reply(request, text, option).ToJsonString();
        }
        catch (DeflectionException error)
        {
            return new JsonObject { ["error"] = Fault.Of(error) }.ToJsonString();
        }
    }

    private static JsonObject Reply(string request, string text, string option) => request switch
    {
        "examples" => Examples.All(),
        "quantities" => Quantities(),
        "decode" => Text(Problem.Load(new MemoryStream(Convert.FromBase64String(text))).ToJson()),
        "symbols" => new() { ["symbols"] = Fault.List(Of(text).Beam.Symbols) },
        "figure" => Drawn(Of(text).Figure),
        "answers" => Answers(Of(text)),
        "design" => Design(Of(text)),
        "working" => Text(Of(text).Explain(option).ToHtml()),
        "units" => Text(Problem.Parse(text).Units switch { DisplayUnits.None => "", DisplayUnits.UsCustomary => "us", _ => "metric" }),
        "verdict" => Verdict(Problem.Parse(text)),
        "latex" => Text(Of(text).Explain(option).ToLatexDocument()),
        "svg" => Text(Of(text).Figure.ToSvg()),
        "csv" => Text(Of(text).Solution.Evaluate().ToCsv(new() { Points = RowsOfTable })),
        "csharp" => Text(Of(text).Beam.ToCSharp()),
        _ => throw new ArgumentOutOfRangeException(nameof(request)),
    };

    private static SolvedProblem Of(string text) => last?.Text == text ? last : last = new(text);

    private static JsonObject Text(string text) => new() { ["text"] = text };

    private static JsonObject Drawn(Figure figure)
    {
        var readings = figure.Sample(ReadingsAlong).Select(each => new JsonObject { ["across"] = each.Across, ["text"] = each.Text });
        return new() { ["svg"] = figure.ToSvg(), ["readings"] = new JsonArray([.. readings]) };
    }

    private static JsonObject Answers(SolvedProblem solved)
    {
        WorkedSolution[] worked = [solved.Solution.Explain(solved.Options with { IncludeFigures = false })];
        return new()
        {
            ["question"] = worked.ToSheet(SheetContent.Questions).ToHtml(),
            ["answers"] = worked.ToSheet(SheetContent.Answers).ToHtml(),
        };
    }

    /// <summary>What only some files ask for: an envelope, and checks of their own claims and limits.</summary>
    private static JsonObject Design(SolvedProblem solved)
    {
        var design = new JsonObject();
        var beam = solved.Beam;
        if (beam.Combinations.Count + beam.Patterned.Count > 0 || beam.Loads.Any(load => load.Kind == LoadKind.Moving))
        {
            var envelope = beam.Envelope();
            design["svg"] = envelope.Plot(solved.Options).ToSvg();
            design["envelope"] = envelope.Summarize(new() { Units = solved.Problem.Units });
        }

        if (solved.Problem.Claims.Count > 0 || !solved.Problem.Requirements.IsEmpty)
        {
            design["checks"] = solved.Problem.Check().ToString();
        }

        return design;
    }

    private static JsonObject Verdict(Problem problem)
    {
        var claim = problem.WithRequirements(new()).Check().Calculation.Claims[0];
        return new()
        {
            ["outcome"] = claim.Outcome.ToString().ToLowerInvariant(),
            ["text"] = claim.Message,
            ["reading"] = claim.Verdict?.Reading.ToMathMl(),
        };
    }

    /// <summary>For each quantity, the keys of its place with a point and without one.</summary>
    private static JsonObject Quantities() => new(ProblemClaim.Quantities.Select(quantity => KeyValuePair.Create<string, JsonNode?>(
        quantity,
        new JsonObject
        {
            ["atPoint"] = Fault.List(ProblemClaim.KeysOfPlace(quantity, hasPoint: true)),
            ["otherwise"] = Fault.List(ProblemClaim.KeysOfPlace(quantity, hasPoint: false)),
        })));
}
