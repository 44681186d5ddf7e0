namespace Deflection.Problems;

/// <summary>Writes natural frequencies and plastic collapse as JSON.</summary>
internal static class AnalysisJson
{
    private const int Digits = 30;
    private const int PointsOfShape = 41;

    public static string Write(Vibration vibration, int modes) => Json.Write(json =>
    {
        json.WriteNumber("format", 1);
        json.WriteWarnings(vibration.Warnings);
        json.WriteFormulas(("equation", Attempt.IfDecided(() => vibration.Equation()).Value),
            ("frequencySymbol", vibration.FrequencySymbol));
        json.WriteObjects("modes", vibration.ModesUpTo(modes), mode =>
        {
            var angular = vibration.AngularFrequency(mode);
            json.WriteNumber("mode", mode);
            json.WriteFormulas(("angularFrequency", Text(angular)), ("frequency", Text(vibration.Frequency(mode))));
            json.WriteBoolean("isClosedForm", angular.IsClosedForm);
            json.WriteBoolean("isRigidBody", angular.Formula.IsZero);
            if (vibration.HasValues && vibration.Evaluate(mode) is var numbers)
            {
                json.WriteObject("numeric", () =>
                {
                    json.WriteNumbers(("angularFrequency", numbers.AngularFrequency), ("frequency", numbers.Frequency));
                    json.WriteObjects("shape", numbers.Shape.Sample(PointsOfShape),
                        point => json.WriteNumbers(("at", point.X), ("value", point.Value)));
                });
            }
        });
    });

    public static string Write(Collapse collapse) => Json.Write(json =>
    {
        var mechanism = collapse.Mechanism();
        var firstYield = Attempt.IfAnswerable(() => collapse.FirstYieldFactor()).Value;
        json.WriteNumber("format", 1);
        json.WriteWarnings(collapse.Warnings);
        json.WriteFormulas(("collapseFactor", Text(mechanism.Factor)), ("firstYieldFactor", Text(firstYield)));
        json.WriteStrings("conditions", mechanism.Conditions);
        json.WriteBoolean("isPartial", mechanism.IsPartial);
        json.WriteObjects("hinges", mechanism.Hinges,
            hinge => json.WriteFormulas(("at", Text(hinge.At)), ("sense", Sense(hinge.IsSagging))));
        json.WriteObjects("regions", mechanism.Regions,
            region => json.WriteFormulas(("from", region.From), ("to", region.To), ("moment", Text(region.Moment))));
        if (collapse.HasValues)
        {
            json.WriteObject("numeric", () =>
            {
                json.WriteNumbers(("collapseFactor", mechanism.Factor.ToDouble()));
                json.WriteObjects("sequence", Attempt.IfAnswerable(() => collapse.Sequence()).Value ?? [], hinge =>
                {
                    json.WriteNumbers(("factor", hinge.Factor), ("at", hinge.At));
                    json.WriteString("sense", Sense(hinge.IsSagging));
                });
            });
        }
    });

    private static string Sense(bool isSagging) => isSagging ? "sagging" : "hogging";

    private static string? Text(Expr? value) => value?.IsClosedForm == false ? value.ToString(Digits) : value?.ToString();
}
