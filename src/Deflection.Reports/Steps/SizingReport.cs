namespace Deflection.Reports;

/// <summary>The check of a beam against its requirements, in the units that are shown.</summary>
internal sealed class SizingReport
{
    private const int Digits = 4;

    public SizingReport(Sizing original, DisplayUnits units)
    {
        ArgumentNullException.ThrowIfNull(original);
        Scale = new(new(original.Solved), units);
        Expr? Restated(Expr? limit, Dimension dimension) => limit is null ? null : new(Scale.Restate(limit.Formula, dimension));
        var requirements = original.Requirements;
        Sizing = Scale.Solution.Beam.Sizing(requirements with
        {
            Stress = Restated(requirements.Stress, Dimension.OfStress),
            ShearStress = Restated(requirements.ShearStress, Dimension.OfStress),
            Deflections =
                [.. requirements.Deflections.Select(limit => limit with { Largest = Restated(limit.Largest, Dimension.OfLength) })],
        });
        Check = Sizing.Check();
    }

    public UnitScale Scale { get; }

    public Sizing Sizing { get; }

    public SizingCheck Check { get; }

    public string NotChecked => $"Not checked: {string.Join(", ", Check.NotChecked)}.";

    public static Field FieldOf(RequirementCheck check) => check.Kind switch
    {
        RequirementKind.Stress => Field.TopStress,
        RequirementKind.ShearStress => Field.ShearStress,
        RequirementKind.Deflection => Field.Deflection,
        _ => Field.AxialForce,
    };

    public static string Percent(double utilization) => FormattableString.Invariant($"{100 * utilization:F1} %");

    public string Name(RequirementCheck check) => check.Kind switch
    {
        RequirementKind.Stress => "Stress",
        RequirementKind.ShearStress => "Shear stress",
        RequirementKind.Buckling => "Buckling",
        RequirementKind.Frequency => "Lowest frequency",
        RequirementKind.WeakAxisBuckling => "Buckling about the weak axis",
        _ => $"Deflection from {Scale.Text(check.From, Dimension.OfLength)} to {Scale.Text(check.To, Dimension.OfLength)}"
            + (check.Case is null ? "" : $" under {check.Case} alone")
            + (Sizing.Requirements.Deflections.Count > 0 && check.Divisor is { } ratio
                ? FormattableString.Invariant($", length/{ratio}")
                : ""),
    };

    public string Text(double value, RequirementCheck check) =>
        check.Kind == RequirementKind.Frequency ? $"{((Expr)value).ToString(Digits)} Hz" : Scale.Text(value, FieldOf(check), Digits);

    public string Text() => string.Join('\n', Lines().Concat<object>(Check.Warnings));

    /// <summary>The checks and what they leave out, without the warnings.</summary>
    public IEnumerable<string> Lines() => Check.Checks.Select(Line).Append(NotChecked);

    public string Line(RequirementCheck check)
    {
        string Amount(double value) => Text(value, check);
        var verdict = $"{Percent(check.Utilization)} used: {(check.Passes ? "passes" : "FAILS")}.";
        if (check.Kind == RequirementKind.Frequency)
        {
            return $"{Name(check)}: {Amount(check.Allowed)}, and at least {Amount(check.Largest.Value)} is needed, {verdict}";
        }

        var isBuckling = FieldOf(check) == Field.AxialForce;
        var largest = isBuckling
            ? $"thrust {Amount(check.Largest.Value)}"
            : $"{Amount(check.Largest.Value)} at x = {Scale.Text(check.Largest.X, Dimension.OfLength, Digits)}";
        var cause = check.Largest.Arrangement.ToString() is { Length: > 0 } words ? $" ({words})" : "";
        var basis = !isBuckling ? ""
            : check.Divisor == 1 ? " (the critical load, with no safety factor)"
            : FormattableString.Invariant($" (the critical load over {check.Divisor})");
        return $"{Name(check)}: {largest}{cause}, allowed {Amount(check.Allowed)}{basis}, {verdict}";
    }
}
