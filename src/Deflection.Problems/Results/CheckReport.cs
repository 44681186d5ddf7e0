using System.Text.Json;

namespace Deflection.Problems;

/// <summary>Writes the verdicts of <c>check</c>, and the design for a deflection limit.</summary>
internal sealed class CheckReport(Problem problem, Solution solution, CheckedCalculation calculation, (double Span, double? Overhang)? ratios)
{
    private readonly LimitCheck? check = ratios is var (span, overhang) && problem.HasAllValues
        ? solution.Limit(span, overhang).Check()
        : null;

    public bool Passed => calculation.Passes && check?.Passes != false;

    public string Text()
    {
        var scale = new UnitScale(solution, problem.Units);
        var lines = problem.Claims.Zip(calculation.Claims, (claim, result) => $"{claim.Place}: {result.Message}").ToList();
        if (calculation is { FirstWrongIndex: { } first, Claims.Count: > 1 })
        {
            lines.Add($"The first slip is in {problem.Claims[first].Place}.");
        }

        if (ratios is var (span, overhang))
        {
            var limit = scale.Solution.Limit(span, overhang);
            lines.AddRange(
                check is null
                    ? [
                        $"The limit is not checked, for want of values for "
                        + $"{string.Join(", ", problem.Symbols.Except(problem.Beam.Model.Values.Keys))}."]
                    : limit.Check().Spans.Select(part =>
                $"{(part.IsOverhang ? "Overhang" : "Span")} from {scale.Text(part.From, Dimension.OfLength)} to "
                + $"{scale.Text(part.To, Dimension.OfLength)}: "
                + $"deflection {scale.Text(part.Largest.Value, Field.Deflection, 4)}, "
                + $"allowed {scale.Text(part.Allowed, Field.Deflection, 4)} "
                + FormattableString.Invariant(
                    $"(length/{part.Ratio}), {100 * part.Utilization:F1} % used: {(part.Passes ? "passes" : "FAILS")}.")));
            lines.AddRange(
                Designs(scale.Solution)
                    .Select(design => $"{design.Label}: {(design.Value is null ? design.Reason : Describe(design.Value, design.Dimension, scale))}"));
            lines.AddRange(check is null ? [] : [solution.Evaluate().CheckSlope().ToString()]);
        }

        return string.Join('\n', lines);
    }

    public string Json() => Problems.Json.Write(json =>
    {
        json.WriteObjects("claims", calculation.Claims, claim =>
        {
            var causes = claim.Verdict?.Causes ?? [];
            json.WriteString("verdict", claim.Outcome.ToString().ToLowerInvariant());
            json.WriteStrings("causes", causes.Select(cause => JsonNamingPolicy.KebabCaseLower.ConvertName(cause.ToString())));
            json.WriteString(
                "expected", claim.Expected?.Formula.Contains<IsolatedRootAtom>() == true ? claim.Expected.ToString(15) : claim.Expected?.ToString());
            json.WriteFormulas(("readAs", claim.Verdict?.Claim), ("message", claim.Message));
            json.WriteNumbers(claim.Verdict?.ErrorPercent is { } error && double.IsFinite(error) ? [("errorPercent", error)] : []);
            json.WriteNumbers(claim.Number is { } number ? [("number", number)] : []);
        });
        json.WriteNumbers(calculation.FirstWrongIndex is { } first ? [("firstWrong", first)] : []);
        if (ratios is not null)
        {
            json.WriteObject("limit", () => WriteLimit(json));
        }
    });

    private static Expr? Number(Expr value, Solution solved) =>
        new Substitution(solved.Solved.Model.Values).Apply(value.Formula) is { IsConstant: true } number ? new Expr(number) : null;

    private static string Describe(Expr value, Dimension dimension, UnitScale scale)
    {
        var (unit, factor) = dimension == new Dimension(0, 4) && scale.HasUnits
            ? (scale.Of(Field.Deflection).Unit + "⁴", Math.Pow(scale.Of(Field.Deflection).Factor, 4))
            : (scale.Name(dimension), 1);
        var number = Number(value, scale.Solution) is { } known ? $"{(known * factor).ToString(6)} {unit}".TrimEnd() : null;
        var partly = new Expr(new Substitution(scale.Solution.Solved.Model.Values).Apply(value.Formula));
        return number is null
            ? $"{(scale.HasUnits ? partly.ToString(6) : partly)}{(scale.HasUnits ? $", in {scale.ForceUnit} and {scale.LengthUnit}" : "")}"
            : value.Symbols.Count == 0 || scale.HasUnits ? number
            : $"{value} = {number}";
    }

    private IEnumerable<(string Key, string Label, Dimension Dimension, Expr? Value, string Reason)> Designs(Solution solved)
    {
        var limit = solved.Limit(ratios!.Value.Span, ratios.Value.Overhang);
        if (solved.Solved.Model.UniformRigidity is not null)
        {
            yield return ("leastRigidity", "Least EI", Dimension.OfRigidity, Attempt.Of(limit.LeastRigidity, out var why), why);
        }

        if (solved.Beam.Symbols.Contains("I"))
        {
            yield return ("leastI", "Least I", new(0, 4), Attempt.Of(() => limit.Least("I"), out var why), why);
        }

        yield return ("largestLoadFactor", "Largest load factor", default, Attempt.Of(limit.LargestLoadFactor, out var reason), reason);
    }

    private void WriteLimit(Utf8JsonWriter json)
    {
        if (check is null)
        {
            json.WriteNull("passes");
        }
        else
        {
            json.WriteBoolean("passes", check.Passes);
            json.WriteObjects("spans", check.Spans, span =>
            {
                json.WriteNumbers(
                    ("from", span.From),
                    ("to", span.To),
                    ("ratio", span.Ratio),
                    ("allowed", span.Allowed),
                    ("deflection", span.Largest.Value),
                    ("at", span.Largest.X),
                    ("utilization", span.Utilization));
                json.WriteBoolean("overhang", span.IsOverhang);
                json.WriteBoolean("passes", span.Passes);
            });
            json.WriteSlope(solution.Evaluate().CheckSlope());
        }

        foreach (var (key, _, _, value, reason) in Designs(solution))
        {
            json.WriteObject(key, () =>
            {
                json.WriteFormulas(
                    value is null
                        ? [("formula", null), ("reason", reason)]
                        : [("formula", value.Formula.Contains<IsolatedRootAtom>() ? value.ToString(15) : value)]);
                json.WriteNumbers(value is not null && Number(value, solution) is { } number ? [("value", number.ToDouble())] : []);
            });
        }
    }
}
