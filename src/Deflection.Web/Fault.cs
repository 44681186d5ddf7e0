using System.Text.Json.Nodes;

namespace Deflection.Web;

/// <summary>An error, with the key of the file that it should stand beside.</summary>
internal static class Fault
{
    public static JsonObject Of(Exception error) => new()
    {
        ["message"] = error.Message,
        ["place"] = error switch
        {
            ProblemException problem => problem.Place,
            InvalidBeamException beam => beam.Place,
            UnstableBeamException => "supports",
            UndecidedException => "assume",

            _ => "",
        },
        ["symbols"] = List((error as InvalidValueException ?? error.InnerException as InvalidValueException)?.Symbols ?? []),
        ["suggestions"] = List((error as UndecidedException)?.Suggestions ?? []),
    };

    public static JsonArray List(IEnumerable<string> texts) => new([.. texts.Select(text => JsonValue.Create(text))]);
}
