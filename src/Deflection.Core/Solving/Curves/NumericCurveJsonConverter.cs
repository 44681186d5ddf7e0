using System.Text.Json;

namespace Deflection.Core.Solving;

/// <summary>Writes a curve as its pieces, each a polynomial in t = (x - origin) × scale with the lowest power first.</summary>
internal sealed class NumericCurveJsonConverter : RefusingJsonConverter<NumericCurve>
{
    public override void Write(Utf8JsonWriter writer, NumericCurve value, JsonSerializerOptions options)
    {
        writer.WriteStartObject();
        writer.WriteStartArray("pieces");
        foreach (var panel in value.Panels)
        {
            writer.WriteStartObject();
            writer.WriteNumber("from", panel.From);
            writer.WriteNumber("to", panel.To);
            writer.WriteNumber("origin", panel.Origin);
            writer.WriteNumber("scale", panel.Scale);
            writer.WriteStartArray("coefficients");
            Array.ForEach(panel.Coefficients, writer.WriteNumberValue);
            writer.WriteEndArray();
            writer.WriteEndObject();
        }

        writer.WriteEndArray();
        writer.WriteEndObject();
    }
}
