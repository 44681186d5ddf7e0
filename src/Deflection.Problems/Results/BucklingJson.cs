namespace Deflection.Problems;

/// <summary>Writes critical loads as JSON.</summary>
internal static class BucklingJson
{
    private const int Digits = 30;
    private const int PointsOfShape = 41;

    public static string Write(BucklingReport report) => Json.Write(json =>
    {
        json.WriteNumber("format", 1);
        json.WriteWarnings(report.Warnings);
        json.WriteFormulas(("equation", report.Equation), ("factorSymbol", report.Buckling.FactorSymbol));
        json.WriteObjects("modes", report.Modes, mode =>
        {
            json.WriteNumber("mode", mode.Number);
            json.WriteFormulas(("factor", Text(mode.Factor)), ("load", Text(mode.Load)), ("effectiveLength", Text(mode.EffectiveLength)));
            json.WriteBoolean("isClosedForm", mode.Factor.IsClosedForm);
            if (mode.Numbers is { } numbers)
            {
                json.WriteObject("numeric", () =>
                {
                    json.WriteNumbers(("factor", numbers.Factor), ("load", numbers.Load));
                    json.WriteNumbers(mode.EffectiveLength is { } length ? [("effectiveLength", length.ToDouble())] : []);
                    json.WriteObjects(
                        "shape", numbers.Shape.Sample(PointsOfShape), point => json.WriteNumbers(("at", point.X), ("value", point.Value)));
                });
            }
        });
    });

    private static string? Text(Expr? value) => value?.IsClosedForm == false ? value.ToString(Digits) : value?.ToString();
}
