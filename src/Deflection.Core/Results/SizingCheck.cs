namespace Deflection;

/// <summary>A beam checked against its requirements.</summary>
public sealed class SizingCheck
{
    private readonly Sizing sizing;

    internal SizingCheck(Sizing sizing, IReadOnlyList<RequirementCheck> checks, NumericEnvelope? envelope)
    {
        this.sizing = sizing;
        Checks = checks;
        Envelope = envelope;
    }

    /// <summary>The stresses, the deflection of each span and overhang from left to right, and buckling where there is a thrust.</summary>
    public IReadOnlyList<RequirementCheck> Checks { get; }

    /// <summary>The largest utilization of any of them.</summary>
    public double Utilization => Checks.Select(check => check.Utilization).DefaultIfEmpty().Max();

    /// <summary>Whether they all pass.</summary>
    public bool Passes => Checks.All(check => check.Passes);

    /// <summary>The ways of failing that <see cref="Passes"/> says nothing about, in words.</summary>
    public IReadOnlyList<string> NotChecked => field ??= [.. ListNotChecked().OfType<string>()];

    /// <summary>The reasons to take care with this check; usually none.</summary>
    public IReadOnlyList<BeamWarning> Warnings =>
        field ??= [.. DescriptionWarnings.Of(sizing.Model), .. UnknownWeakAxis(), .. Envelope?.WarningsOnNumbers() ?? []];

    /// <summary>Null where the beam has buckled, so that its theory gives no results.</summary>
    internal NumericEnvelope? Envelope { get; }

    /// <summary>One line for each check, one for what is not checked, and one for each warning.</summary>
    public override string ToString() => string.Join('\n', [.. Checks, $"Not checked: {string.Join(", ", NotChecked)}.", .. Warnings]);

    private bool Has(RequirementKind kind) => Checks.Any(check => check.Kind == kind);

    private IEnumerable<BeamWarning> UnknownWeakAxis()
    {
        if (Has(RequirementKind.Buckling) && !sizing.Requirements.IsBraced && !sizing.Model.Sections.IsEmpty
            && !BucklingCase.CanTurn(sizing.Model))
        {
            yield return new(
                WarningKind.WeakAxis,
                "The section may buckle sooner about its weak axis, which could not be checked. Give its second moment about that axis "
                + "and the rigidity as E*I, or say \"braced\": true if the beam is held sideways.");
        }
    }

    private IEnumerable<string?> ListNotChecked()
    {
        var whyNotSideways = sizing.Requirements.IsBraced ? "the beam is braced"
            : BucklingCase.CanTurn(sizing.Model) ? null
            : "its rigidity about that axis is not known";
        return
        [
            Has(RequirementKind.Stress) ? null : "stress",
            Has(RequirementKind.ShearStress) ? null : "shear stress",
            Has(RequirementKind.Deflection) ? null : "deflection",
            Has(RequirementKind.Buckling) && whyNotSideways is not null ? $"buckling about the weak axis ({whyNotSideways})" : null,
            Has(RequirementKind.Buckling) && sizing.Model.Theory == Theory.FirstOrder ? "the bending that the thrust adds" : null,
            Has(RequirementKind.Buckling) && Has(RequirementKind.Frequency) && !sizing.Model.IsBeamColumn
                ? "how far the thrust lowers the frequency"
                : null,
            "lateral-torsional and local buckling",
            "bearing",
            sizing.Model.Material.HasMass && !Has(RequirementKind.Frequency) ? "vibration" : null,
            "combined stresses",
        ];
    }
}
