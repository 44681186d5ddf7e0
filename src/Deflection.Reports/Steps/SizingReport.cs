namespace Deflection.Reports;

/// <summary>The check of a beam against its requirements, in the units that are shown.</summary>
internal sealed class SizingReport
{
    public SizingReport(Sizing original, DisplayUnits units)
    {
        ArgumentNullException.ThrowIfNull(original);
        Scale = new(new(original.Solved), units);
        Expr? Restated(Expr? limit) => limit is null ? null : new(Scale.Restate(limit.Formula, Dimension.OfStress));

        var requirements = original.Requirements;
        Sizing = Scale.Solution.Beam.Sizing(
            requirements with { Stress = Restated(requirements.Stress), ShearStress = Restated(requirements.ShearStress) });
        Check = Sizing.Check();
    }

    public UnitScale Scale { get; }

    public Sizing Sizing { get; }

    public SizingCheck Check { get; }

    /// <summary>A strut may pass every check in first order, and yet be far past its critical load.</summary>
    public string? Caveat => Sizing.Model is { HasAxialLoad: true, Theory: Theory.FirstOrder }
        ? "The theory is first order, so buckling under the axial loads is not checked."
        : null;

    public static Field FieldOf(RequirementCheck check) =>
        check.Kind switch
        {
            RequirementKind.Stress =>
            Field.TopStress,
            RequirementKind.ShearStress => Field.ShearStress,
            _ => Field.Deflection
        };

    public static string Percent(double utilization) => FormattableString.Invariant($"{100 * utilization:F1} %");

    public string Name(RequirementCheck check) => check.Kind switch
    {
        RequirementKind.Stress => "Stress",
        RequirementKind.ShearStress => "Shear stress",
        _ => $"Deflection from {Scale.Text(check.From, Dimension.OfLength)} to {Scale.Text(check.To, Dimension.OfLength)}",
    };

    public IEnumerable<string> Lines() => Check.Checks.Select(Line).Append(Caveat).OfType<string>();

    private string Line(RequirementCheck check) =>
        $"{Name(check)}: {Scale.Text(check.Largest.Value, FieldOf(check), 4)} at x = {Scale.Text(check.Largest.X, Dimension.OfLength, 4)}"
        + (check.Largest.Arrangement.ToString() is { Length: > 0 } words ? $" ({words})" : "")
        + $", allowed {Scale.Text(check.Allowed, FieldOf(check), 4)}, {Percent(check.Utilization)} used: "
        + $"{(check.Passes ? "passes" : "FAILS")}.";
}
