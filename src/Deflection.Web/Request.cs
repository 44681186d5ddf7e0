using System.Text.Json.Nodes;

namespace Deflection.Web;

/// <summary>The choices that come with a request, as a JSON object.</summary>
internal sealed class Request(string json)
{
    private readonly JsonNode choices = JsonNode.Parse(json)!;

    /// <summary>A text without the space around it; empty where it is missing.</summary>
    public string this[string key] => choices[key]?.ToString().Trim() ?? "";

    /// <summary>A text as it was typed, so that its lines keep their numbers.</summary>
    public string Whole(string key) => choices[key]?.ToString() ?? "";

    public List<string> List(string key) => [.. choices[key]?.AsArray().Select(item => item!.ToString()) ?? []];

    /// <exception cref="RequestException">It is no whole number.</exception>
    public int Number(string key) => int.TryParse(this[key], out var number)
        ? number
        : throw new RequestException($"The {key} must be a whole number, not \"{this[key]}\".");
}
