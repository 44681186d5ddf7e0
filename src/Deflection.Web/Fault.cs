using System.Text.Json.Nodes;

namespace Deflection.Web;

/// <summary>An error, with the key of the file that it should stand beside.</summary>
internal static class Fault
{
    public static JsonObject Of(DeflectionException error) => new()
    {
        ["message"] = error.Message,
        ["place"] = error switch
        {
            ProblemException problem => problem.Place,
            InvalidBeamException beam => beam.Place,
            UnstableBeamException => "supports",
            UndecidedException => "assume",
            InvalidValueException { Symbols: [var symbol, ..] } => $"values.{symbol}",
            _ => "",
        },
        ["suggestions"] = List((error as UndecidedException)?.Suggestions ?? []),
    };

    public static JsonArray List(IEnumerable<string> texts) => new([.. texts.Select(text => JsonValue.Create(text))]);
}
