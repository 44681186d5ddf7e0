namespace Deflection.Problems;

/// <summary>The verdicts on the claims of a problem, and the check of its deflection limit.</summary>
public sealed class CheckedProblem
{
    private readonly LimitReport? limit;
    private readonly Sizing? sizing;
    private readonly Solution solution;
    private readonly IEnumerable<BeamWarning> warningsOfClaimed;

    internal CheckedProblem(ProblemContents contents, MarkingPolicy policy)
    {
        // Places that were asked about would be ordered to one side of a jump, and claims may name either.
        var model = contents.Model.Marks.IsEmpty ? contents.Model : contents.Model.KeepingSymbols() with { Marks = [] };
        model = new Beam(model).Determined;
        var spanRatio = contents.NeedsSizing ? null : contents.Requirements.SpanRatio ?? contents.Requirements.OverhangRatio;
        RequireClaims(contents);

        // A limit may be left open for the stiffness to be designed, or in a problem of symbols only; never by an oversight.
        if (spanRatio is not null && (model.Units != UnitSystem.None || !model.Values.IsEmpty))
        {
            ValueRules.RequireAll(model.SymbolsBeyondRigidity(), model.Values);
        }

        // Critical factors and envelopes can be asked of a beam that would buckle under all its loads at once.
        bool IsOfEnvelope(ProblemClaim claim) => model.HasArrangements && claim.Kind?.IsOfEnvelope == true;
        Solution Solve(BeamModel loaded, IEnumerable<ProblemClaim> claims, bool hasLimit) =>
            hasLimit || claims.Any(claim => claim.Kind?.Quantity.Site != Site.Mode && !IsOfEnvelope(claim))
                ? new Beam(loaded).Solve()
                : new(BeamSolver.Solve(loaded.WithCheckedCases() with
                {
                    MayMove = claims.Any()
                    && claims.All(claim => claim.Kind?.Quantity.Dimension == Dimension.OfFrequency)
                }));
        string? CombinationOf(ProblemClaim claim) => claim.Kind?.IsOfEnvelope == true ? null : claim.Combination;

        var claimsUnder = contents.Claims.ToLookup(CombinationOf);
        solution = Solve(model, claimsUnder[null], hasLimit: spanRatio is not null);
        var factored = claimsUnder.Where(claims => claims.Key is not null)
            .ToDictionary(claims => claims.Key!, claims => Solve(model.OfCombination(claims.Key!), claims, hasLimit: false));
        Solution SolutionOf(ProblemClaim claim) => CombinationOf(claim) is { } name ? factored[name] : solution;

        Calculation = new(solution.Solved, contents.Claims.Select(claim => claim.On(SolutionOf(claim).Solved)), policy);
        limit = spanRatio is { } ratio ? new(solution, ratio, contents.Requirements.OverhangRatio) : null;
        sizing = contents.NeedsSizing || (limit?.Check is not null && model.HasAxialLoad)
            ? new Beam(model).Sizing(contents.Requirements)
            : null;
        Sizing = sizing?.Check();
        warningsOfClaimed = contents.Claims.Where(claim => !IsOfEnvelope(claim)).Select(SolutionOf).Distinct()
            .SelectMany(each => each.Warnings);
    }

    internal CheckedProblem(Frame frame, ProblemContents contents, MarkingPolicy policy)
    {
        RequireClaims(contents.HasLimits ? throw new ProblemException("limit", "a frame has no check of limits.") : contents);
        var solved = contents.Claims.Select(claim => claim.Combination).Distinct()
            .ToLookup(name => name, name => (name is null ? frame : frame.ForCombination(name)).Solve());
        solution = new(solved.First().Single().StandIn);
        ClaimToCheck Placed(ProblemClaim claim, string place) =>
            claim.Validated(place, isOnFrame: true).On(solved[claim.Combination].Single(), place);
        Calculation = new(solution.Solved, contents.Claims.Select((claim, i) => Placed(claim, new Place("claims", i))), policy);
        warningsOfClaimed = solved.SelectMany(each => each.Single().Warnings);
    }

    internal CheckedProblem(Solution solution, string working, MarkingPolicy policy, IReadOnlyList<string> labels)
        : this(solution, _ => solution.Solved, labels, () => solution.Mark(working, policy)) => warningsOfClaimed = solution.Warnings;

    internal CheckedProblem(FrameSolution frame, string working, MarkingPolicy policy, IReadOnlyList<string> labels)
        : this(new(frame.StandIn), frame.BeamFor, labels, () => frame.Mark(working, policy)) => warningsOfClaimed = frame.Warnings;

    private CheckedProblem(Solution solution, Func<string, SolvedBeam> beamFor, IReadOnlyList<string> labels, Func<CheckedCalculation> mark)
    {
        var asked = AskedResult.Read(labels, beamFor);
        this.solution = solution;
        warningsOfClaimed = [];
        Calculation = mark();
        List<Query> GivenOn(SolvedBeam beam) =>
            [.. Calculation.Claims.Where(claim => claim.Beam == beam).SelectMany(claim => claim.Verdict?.Subjects ?? [])];
        Unanswered =
        [
            .. from result in asked
               let beam = beamFor(result.Label)
               where !result.IsAnsweredBy(GivenOn(beam), beam)
               select result.Label,
        ];
    }

    /// <summary>The labels that the problem asks for and a marked working does not give.</summary>
    public IReadOnlyList<string> Unanswered { get; } = [];

    /// <summary>One verdict for each claim, and the first slip.</summary>
    public CheckedCalculation Calculation { get; }

    /// <summary>The check of the deflection limit; null where there is none, or a symbol has no value.</summary>
    public LimitCheck? Limit => limit?.Check;

    /// <summary>
    /// The check of all limits, in the place of <see cref="Limit"/> where there are several or the loads have arrangements, and beside
    /// it where there is an axial load.
    /// </summary>
    public SizingCheck? Sizing { get; }

    /// <summary>The reasons to take care with the results that were checked; usually none.</summary>
    public IReadOnlyList<BeamWarning> Warnings => field ??=
    [
        .. warningsOfClaimed.Concat(Sizing?.Warnings ?? Limit?.Warnings ?? DescriptionWarnings.Of(solution.Solved.Ordered.Given))
            .DistinctBy(warning => warning.Kind == WarningKind.LargeSlope ? "" : warning.Message),
    ];

    /// <summary>Whether every claim is correct or close, nothing that was asked is missing, and no limit is exceeded.</summary>
    public bool Passes => Calculation.Passes && Unanswered.Count == 0 && Limit?.Passes != false && Sizing?.Passes != false;

    /// <summary>The verdicts and the design for the limit, in the problem's own units.</summary>
    public override string ToString() => ToString(DisplayUnits.Automatic);

    /// <summary>The verdicts and the design for the limit, in units of your choice.</summary>
    public string ToString(DisplayUnits units)
    {
        string PlaceOf(int index) =>
            Calculation.Claims[index].Line is { } line ? FormattableString.Invariant($"line {line}") : new Place("claims", index);

        var lines = Calculation.Claims.Select((claim, i) => $"{PlaceOf(i)}: {claim.Message}").ToList();
        if (Calculation is { FirstWrongIndex: { } first, Claims.Count: > 1 })
        {
            lines.Add($"The first slip is in {PlaceOf(first)}.");
        }

        lines.AddRange(Unanswered.Count > 0 ? [$"Not answered: {string.Join(", ", Unanswered)}."] : []);
        lines.AddRange(limit?.Lines(new(solution, units)) ?? []);
        if (sizing is not null)
        {
            var report = new SizingReport(sizing, units);
            var beyondDeflection = report.Check.Checks.Where(check => check.Kind != RequirementKind.Deflection);
            lines.AddRange(limit is null ? report.Lines() : beyondDeflection.Select(report.Line));
        }

        return string.Join('\n', lines.Concat<object>(Warnings));
    }

    /// <summary>What <c>deflection check --format json</c> prints.</summary>
    public string ToJson() => CheckJson.Write(this, limit);

    private static void RequireClaims(ProblemContents contents)
    {
        if (contents.FaultOfClaims is { } fault)
        {
            throw new ProblemException(fault.Place, fault.Reason, fault.InnerException);
        }

        if (contents.Claims.IsEmpty && !contents.HasLimits)
        {
            throw new ProblemException("claims", "there is nothing to check. Add claims or a deflection limit.");
        }
    }
}
