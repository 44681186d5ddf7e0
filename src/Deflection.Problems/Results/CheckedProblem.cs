namespace Deflection.Problems;

/// <summary>The verdicts on the claims of a problem, and the check of its deflection limit.</summary>
public sealed class CheckedProblem
{
    private readonly LimitReport? limit;
    private readonly Sizing? sizing;
    private readonly Solution solution;

    internal CheckedProblem(ProblemContents contents, double tolerancePercent)
    {
        // Places that were asked about would be ordered to one side of a jump, and claims may name either.
        var model = contents.Model.Marks.IsEmpty ? contents.Model : contents.Model.KeepingSymbols() with { Marks = [] };
        var spanRatio = contents.NeedsSizing ? null : contents.Requirements.SpanRatio ?? contents.Requirements.OverhangRatio;
        if (contents.FaultOfClaims is { } fault)
        {
            throw new ProblemException(fault.Place, fault.Reason, fault.InnerException);
        }

        if (contents.Claims.IsEmpty && !contents.HasLimits)
        {
            throw new ProblemException("claims", "there is nothing to check. Add claims or a deflection limit.");
        }

        // A limit may be left open for the stiffness to be designed, or in a problem of symbols only; never by an oversight.
        if (spanRatio is not null && (model.Units != UnitSystem.None || !model.Values.IsEmpty))
        {
            ValueRules.RequireAll(model.SymbolsBeyondRigidity(), model.Values);
        }

        // Critical factors and combinations can be asked of a beam that would buckle under all its loads at once.
        bool NeedsNoSolution(ProblemClaim claim) =>
            claim.Quantity == "criticalFactor" || (model.HasArrangements && ProblemClaim.IsOfEnvelope(claim.Quantity));

        solution = spanRatio is null && contents.Claims.TrueForAll(NeedsNoSolution)
            ? new(BeamSolver.Solve(model.WithCheckedCases()))
            : new Beam(model).Solve();
        Calculation = new(solution.Solved, contents.Claims.Select(claim => claim.On(solution.Solved)), tolerancePercent);
        limit = spanRatio is { } ratio ? new(solution, ratio, contents.Requirements.OverhangRatio) : null;
        sizing = contents.NeedsSizing ? new Beam(model).Sizing(contents.Requirements) : null;
        Sizing = sizing?.Check();
    }

    /// <summary>One verdict for each claim, and the first slip.</summary>
    public CheckedCalculation Calculation { get; }

    /// <summary>The check of the deflection limit; null where there is none, or a symbol has no value.</summary>
    public LimitCheck? Limit => limit?.Check;

    /// <summary>
    /// The check of all limits, in the place of <see cref="Limit"/> where there is one on a stress or the loads have arrangements.
    /// </summary>
    public SizingCheck? Sizing { get; }

    /// <summary>Whether every claim is correct or close, and no limit is exceeded.</summary>
    public bool Passes => Calculation.Passes && Limit?.Passes != false && Sizing?.Passes != false;

    /// <summary>The verdicts and the design for the limit, in the problem's own units.</summary>
    public override string ToString() => ToString(DisplayUnits.Automatic);

    /// <summary>The verdicts and the design for the limit, in units of your choice.</summary>
    public string ToString(DisplayUnits units)
    {
        var lines = Calculation.Claims.Select((claim, i) => $"{new Place("claims", i)}: {claim.Message}").ToList();
        if (Calculation is { FirstWrongIndex: { } first, Claims.Count: > 1 })
        {
            lines.Add($"The first slip is in {new Place("claims", first)}.");
        }

        return string.Join(
            '\n',
            lines.Concat(limit?.Lines(new(solution, units)) ?? []).Concat(sizing is null ? [] : new SizingReport(sizing, units).Lines()));
    }

    /// <summary>What <c>deflection check --format json</c> prints.</summary>
    public string ToJson() => CheckJson.Write(Calculation, limit, Sizing);
}
