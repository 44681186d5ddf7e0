using System.Text.Json;

namespace Deflection.Problems;

/// <summary>Writes the verdicts on a problem, and the design for its deflection limit, as JSON.</summary>
internal static class CheckJson
{
    public static string Write(CheckedProblem problem, LimitReport? limit) => Json.Write(json =>
    {
        var (calculation, sizing) = (problem.Calculation, problem.Sizing);
        json.WriteObjects("claims", calculation.Claims, claim =>
        {
            var causes = claim.Verdict?.Causes ?? [];
            json.WriteString("verdict", claim.Outcome.ToString().ToLowerInvariant());
            json.WriteStrings("causes", causes.Select(cause => JsonNamingPolicy.KebabCaseLower.ConvertName(cause.ToString())));
            json.WriteFormulas(("expected", Text(claim.Expected)), ("readAs", claim.Verdict?.Claim), ("message", claim.Message));
            json.WriteNumbers(claim.Verdict?.ErrorPercent is { } error && double.IsFinite(error) ? [("errorPercent", error)] : []);
            json.WriteNumbers(claim.Number is { } number ? [("number", number)] : []);
            json.WriteNumbers(claim.Line is { } line ? [("line", line)] : []);
            if (claim.Verdict is { } verdict)
            {
                json.WriteFormulas(("subject", verdict.Subject), ("reading", verdict.Reading), ("readingLatex", verdict.Reading.ToLatex()));
                json.WriteStrings("notChecked", verdict.NotChecked);
            }
        });
        if (problem.Unanswered.Count > 0)
        {
            json.WriteStrings("unanswered", problem.Unanswered);
        }

        json.WriteNumbers(calculation.FirstWrongIndex is { } first ? [("firstWrong", first)] : []);
        json.WriteWarnings(problem.Warnings);
        if (sizing is not null)
        {
            json.WriteObject("sizing", () => EnvelopeJson.WriteSizing(json, sizing));
        }

        if (limit is not null)
        {
            json.WriteObject("limit", () => WriteLimit(json, limit));
        }
    });

    private static string? Text(Expr? value) =>
        value?.Formula.Contains<IsolatedRootAtom>() == true ? value.ToString(15) : value?.ToString();

    private static void WriteLimit(Utf8JsonWriter json, LimitReport limit)
    {
        if (limit.Check is { } check)
        {
            json.WriteBoolean("passes", check.Passes);
            json.WriteObjects("spans", check.Spans, span => WriteSpan(json, span));
            json.WriteSlope(limit.Solution.Evaluate().CheckSlope());
        }
        else
        {
            json.WriteNull("passes");
        }

        foreach (var (key, _, _, (value, failure)) in limit.Designs(limit.Solution))
        {
            json.WriteObject(key, () =>
            {
                json.WriteFormulas(value is null ? [("formula", null), ("reason", failure?.Message)] : [("formula", Text(value))]);
                json.WriteNumbers(
                    value is not null && LimitReport.Number(value, limit.Solution) is { } number ? [("value", number.ToDouble())] : []);
            });
        }
    }

    private static void WriteSpan(Utf8JsonWriter json, SpanCheck span)
    {
        json.WriteNumbers(("from", span.From), ("to", span.To), ("ratio", span.Ratio), ("allowed", span.Allowed));
        json.WriteNumbers(("deflection", span.Largest.Value), ("at", span.Largest.X), ("utilization", span.Utilization));
        json.WriteBoolean("overhang", span.IsOverhang);
        json.WriteBoolean("passes", span.Passes);
    }
}
