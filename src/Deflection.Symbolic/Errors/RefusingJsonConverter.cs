using System.Text.Json;
using System.Text.Json.Serialization;

namespace Deflection.Symbolic;

/// <summary>For a type that holds work to be done and no data, which would otherwise be written as an empty object.</summary>
internal class RefusingJsonConverter<T> : JsonConverter<T>
{
    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        throw new NotSupportedException($"A {typeof(T).Name} cannot be read from JSON. Keep the problem that it came from instead.");

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        throw new NotSupportedException($"A {typeof(T).Name} cannot be written as JSON. Write the results that it gives instead.");
}

/// <summary>For a type whose text says all that it holds.</summary>
internal sealed class TextJsonConverter<T> : RefusingJsonConverter<T>
{
    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) => writer.WriteStringValue(value!.ToString());
}
