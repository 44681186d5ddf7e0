using System.Text.Json;

namespace Deflection.Core.Solving;

/// <summary>Writes a curve as its pieces, each a polynomial in t = (x - origin) × scale with the lowest power first.</summary>
internal sealed class NumericCurveJsonConverter : RefusingJsonConverter<NumericCurve>
{
    public override void Write(Utf8JsonWriter writer, NumericCurve value, JsonSerializerOptions options)
    {
        writer.WriteStartObject();
        writer.WriteStartArray("pieces");
        foreach (var polynomial in value.Polynomials)
        {
            writer.WriteStartObject();
            writer.WriteNumber("from", polynomial.From);
            writer.WriteNumber("to", polynomial.To);
            writer.WriteNumber("origin", polynomial.Origin);
            writer.WriteNumber("scale", polynomial.Scale);
            writer.WriteStartArray("coefficients");
            Array.ForEach(polynomial.Coefficients, writer.WriteNumberValue);
            writer.WriteEndArray();
            writer.WriteEndObject();
        }

        writer.WriteEndArray();
        writer.WriteEndObject();
    }
}
