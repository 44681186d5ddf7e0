using System.Runtime.InteropServices.JavaScript;
using System.Text.Json.Nodes;

namespace Deflection.Web;

/// <summary>What the page asks of the libraries. Every answer is a JSON object, and a failure is one with the key <c>error</c>.</summary>
internal static partial class Page
{
    // With this many, the twelfths of a beam are among them.
    private const int ReadingsAlong = 61;

    // The places of any structure are read on this beam, since a frame takes none. Its own point keeps letters from being points.
    private const string Ruler = """{ "length": "L_ruler", "points": { "Origin": 0 }, "supports": [{ "type": "fixed", "at": 0 }] }""";

    // The requests that follow an edit are all about one text.
    private static SolvedProblem? last;

    [JSExport]
    public static string Answer(string name, string text, string choices)
    {
        try
        {
            return Reply(name, text, new(choices)).ToJsonString();
        }
        catch (Exception error) when (error is DeflectionException or RequestException)
        {
            return new JsonObject { ["error"] = Fault.Of(error) }.ToJsonString();
        }
    }

    private static JsonObject Reply(string name, string text, Request request) => name switch
    {
        "examples" => Examples.All(),
        "decode" => Text(Problem.Load(new MemoryStream(Convert.FromBase64String(text))).ToJson()),
        "outline" => Outline(Of(text), request.List("places")),
        "solve" => new() { ["warnings"] = Of(text).Warnings.Count },
        "show" => Shown(new Tabs(Of(text), request).Named(request["tab"])),
        "readings" => Readings(new Tabs(Of(text), request).Named("diagrams").Figure!()),
        "mark" => Practice.Mark(Of(text).Problem, request.Whole("working")),
        "variant" => Text(Of(text).Problem.Variants(1, request.Number("seed"))[0].Problem.ToJson()),
        "download" => Text(Convert.ToBase64String(new Downloads(Of(text), request).File(request["format"]))),

        "csharp" => Text(Of(text).Problem.Frame is null ? Of(text).Beam.ToCSharp() : throw new RequestException(
            "A frame has no C# here. Save its file, and load that with Problem.Load.")),
        _ => throw new ArgumentOutOfRangeException(nameof(name)),
    };

    private static SolvedProblem Of(string text) => last?.Text == text ? last : last = new(text);

    private static JsonObject Text(string text) => new() { ["text"] = text };

    /// <summary>
    /// What the editor needs, which a structure has even where it cannot stand: its symbols, and a number for each place.
    /// </summary>
    private static JsonObject Outline(SolvedProblem solved, List<string> places)
    {
        var problem = solved.Problem;
        var samples = problem.SampleValues();
        JsonNode Number(Expr place) =>
            place.Substitute([.. place.Symbols.Select(symbol => (symbol, (Expr)samples.GetValueOrDefault(symbol)))]).ToDouble();
        return new()
        {
            ["numbers"] = new JsonArray([.. Problem.Parse(Ruler, new() { Places = places }).Places.Select(Number)]),
            ["symbols"] = Fault.List(problem.Frame?.Symbols ?? problem.Beam.Symbols),
            ["units"] = problem.Units.ToString(),
            ["hasEnvelope"] = solved.HasEnvelope,
        };
    }

    private static JsonObject Shown(Tab tab) => new()
    {
        ["svg"] = tab.Figure?.Invoke().ToSvg(),
        ["text"] = tab.Text?.Invoke(),
        ["html"] = tab.Document?.Invoke().ToHtml(),
        ["warnings"] = Fault.List(tab.Warnings().Select(warning => warning.Message)),
    };

    private static JsonObject Readings(Figure figure) => new()
    {
        ["readings"] = new JsonArray(
            [.. figure.Sample(ReadingsAlong).Select(each => new JsonObject { ["across"] = each.Across, ["text"] = each.Text })]),
    };
}
