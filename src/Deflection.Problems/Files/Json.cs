using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Deflection.Problems;

/// <summary>Short ways to write JSON.</summary>
internal static class Json
{
    public static string Write(Action<Utf8JsonWriter> members)
    {
        using var bytes = new MemoryStream();
        using (var json = new Utf8JsonWriter(
            bytes, new() { Indented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            json.WriteStartObject();
            members(json);
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(bytes.GetBuffer(), 0, (int)bytes.Length).Replace("\r\n", "\n", StringComparison.Ordinal);
    }

    public static void WriteObject(this Utf8JsonWriter json, string name, Action members)
    {
        json.WriteStartObject(name);
        members();
        json.WriteEndObject();
    }

    public static void WriteObjects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> members)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            members(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    public static void WriteStrings(this Utf8JsonWriter json, string name, IEnumerable<string> items)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStringValue(item);
        }

        json.WriteEndArray();
    }

    public static void WriteWarnings(this Utf8JsonWriter json, IEnumerable<BeamWarning> warnings) =>
        json.WriteObjects("warnings", warnings, warning => json.WriteFormulas(("code", warning.Code), ("message", warning.Message)));

    public static void WriteList(this Utf8JsonWriter json, string name, IEnumerable<double> numbers)
    {
        json.WriteStartArray(name);
        numbers.ToList().ForEach(json.WriteNumberValue);
        json.WriteEndArray();
    }

    public static void WriteFormulas(this Utf8JsonWriter json, params IEnumerable<(string Name, object? Formula)> members)
    {
        foreach (var (name, formula) in members)
        {
            json.WriteString(name, formula?.ToString());
        }
    }

    public static void WriteNumbers(this Utf8JsonWriter json, params IEnumerable<(string Name, double Number)> members)
    {
        foreach (var (name, number) in members)
        {
            json.WriteNumber(name, Expr.Finite(number) + 0.0);
        }
    }
}
