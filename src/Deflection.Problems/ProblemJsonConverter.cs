using System.Text.Json;
using System.Text.Json.Serialization;

namespace Deflection.Problems;

/// <summary>Lets System.Text.Json read and write a <see cref="Problem"/> as the object of its file. It applies by itself.</summary>
public sealed class ProblemJsonConverter : JsonConverter<Problem>
{
    /// <inheritdoc/>
    public override Problem Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        using var document = JsonDocument.ParseValue(ref reader);
        try
        {
            return Problem.Parse(document.RootElement.GetRawText());
        }
        catch (ProblemException error)
        {
            throw new JsonException(error.Message, error);
        }
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, Problem value, JsonSerializerOptions options)
    {
        using var document = JsonDocument.Parse(value.ToJson());
        document.WriteTo(writer);
    }
}
