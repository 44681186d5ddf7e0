using System.Text.Json;

namespace Deflection.Problems;

/// <summary>Writes envelopes, and checks against requirements, as JSON.</summary>
internal static class EnvelopeJson
{
    public static string Write(EnvelopeReport report) => Json.Write(json =>
    {
        json.WriteNumber("format", 1);
        json.WriteStrings("assumptions", report.Assumptions);
        json.WriteWarnings(report.Warnings);
        json.WriteObjects("extremes", report.Rows, row =>
        {
            json.WriteString("quantity", row.Key);
            json.WriteFormulas(("from", new Expr(row.Query.From)), ("to", new Expr(row.Query.To)));
            json.WriteFormulas(row.Query.Side == Side.Left ? [("side", "left")] : []);
            if (row.Exact is { } exact)
            {
                json.WriteFormulas(("value", Text(exact.Value)), ("at", Text(exact.At)));
                WriteArrangement(json, exact.Arrangement, (key, places) => json.WriteStrings(key, places.Select(Text)));
            }

            json.WriteFormulas(row.Reason is null ? [] : [("value", null), ("reason", row.Reason)]);
            if (row.Number is { } number)
            {
                json.WriteObject("numeric", () => WritePoint(json, number));
            }
        });
    });

    public static void WriteSizing(Utf8JsonWriter json, SizingCheck sizing)
    {
        json.WriteBoolean("passes", sizing.Passes);
        json.WriteNumbers(("utilization", sizing.Utilization));
        json.WriteStrings("notChecked", sizing.NotChecked);
        json.WriteObjects("checks", sizing.Checks, check =>
        {
            json.WriteString("kind", BeamReader.WordFor(check.Kind));
            json.WriteNumbers(("from", check.From), ("to", check.To), ("allowed", check.Allowed), ("utilization", check.Utilization));
            json.WriteBoolean("passes", check.Passes);
            json.WriteFormulas(check.Case is null ? [] : [("case", check.Case)]);
            WritePoint(json, check.Largest);
        });
    }

    private static string Text(Expr value) => value.IsClosedForm ? value.ToString() : value.ToString(15);

    private static void WritePoint(Utf8JsonWriter json, EnvelopePoint point)
    {
        json.WriteNumbers(("value", point.Value), ("at", point.X));
        WriteArrangement(json, point.Arrangement, (key, places) => json.WriteList(key, places.Select(place => place.ToDouble())));
    }

    private static void WriteArrangement(Utf8JsonWriter json, Arrangement arrangement, Action<string, IEnumerable<Expr>> writePlaces)
    {
        json.WriteString("combination", arrangement.Combination);
        json.WriteObject("loadedSpans", () =>
            arrangement.LoadedSpans.ToList().ForEach(entry => json.WriteList(entry.Key, entry.Value.Select(span => (double)span))));
        json.WriteObjects("trains", arrangement.Trains, train =>
        {
            json.WriteString("case", train.Case);
            json.WriteBoolean("reversed", train.IsReversed);
            writePlaces("axles", train.Axles);
            writePlaces("lane", train.Lane.SelectMany(stretch => new[] { stretch.From, stretch.To }));
        });
    }
}
