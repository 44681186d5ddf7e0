namespace Deflection.Core.Results;

/// <summary>A limit on one extreme of an envelope.</summary>
/// <param name="Kind">What it limits.</param>
/// <param name="Query">The extreme.</param>
/// <param name="Allowed">Its largest allowed size.</param>
/// <param name="Case">The one load case that it applies to, if any.</param>
/// <param name="Ratio">What a span was divided by to give the limit, if it was.</param>
internal sealed record EnvelopeLimit(RequirementKind Kind, EnvelopeQuery Query, Formula Allowed, string? Case = null, double? Ratio = null);

/// <summary>Holds a beam at some values against each of its requirements.</summary>
internal sealed class RequirementChecker(Sizing sizing, IReadOnlyDictionary<Symbol, Formula> given)
{
    // As a part of the largest tension; a smaller thrust is rounding.
    private const double NoiseOfThrust = 1e-12;

    private readonly Dictionary<SolvedBeam, EnvelopeSolver> solvers = [];

    private double SafetyFactor => sizing.Requirements.BucklingSafetyFactor ?? 1;

    public SizingCheck Check()
    {
        var buckling = BucklingChecks();
        var hasBuckled =
            buckling.Exists(check => check.Kind == RequirementKind.Buckling && check.Utilization > SafetyFactor && !check.Passes);
        if (hasBuckled && sizing.Model.Theory != Theory.FirstOrder)
        {
            return new(sizing, buckling, null);
        }

        var whole = SolverOf(sizing.Solved);
        return new(sizing, [.. sizing.Limits(whole.Beam.Ordered).Select(Check), .. buckling, .. FrequencyChecks(whole)], new(whole));
    }

    private EnvelopeSolver SolverOf(SolvedBeam beam) => solvers.TryGetValue(beam, out var known) ? known : solvers[beam] = new(beam, given);

    private RequirementCheck Check(EnvelopeLimit limit)
    {
        var solver = SolverOf(sizing.SolvedUnder(limit.Case));
        double Number(Formula formula) => new Expr(new Substitution(solver.Values).Apply(formula)).ToDouble();
        var allowed = Number(limit.Allowed);
        if (allowed <= 0)
        {
            throw new InvalidValueException("A limit on a stress or a deflection must be positive.");
        }

        var largest = new EnvelopePoint(solver, solver.Find(limit.Query));
        var (from, to) = (Number(limit.Query.From), Number(limit.Query.To));
        return new(limit.Kind, from, to, largest, allowed) { Case = limit.Case, Divisor = limit.Ratio };
    }

    private List<RequirementCheck> BucklingChecks()
    {
        var checks = sizing.BucklingCases.Select(Check).OfType<RequirementCheck>().ToList();
        RequirementCheck? Worst(RequirementKind kind) => checks.Where(check => check.Kind == kind).MaxBy(check => check.Utilization);
        var inPlane = Worst(RequirementKind.Buckling);
        var sideways = Worst(RequirementKind.WeakAxisBuckling);
        return [.. new[] { inPlane, sideways?.Utilization > inPlane?.Utilization ? sideways : null }.OfType<RequirementCheck>()];
    }

    /// <summary>Null where no part of the beam is in compression.</summary>
    private RequirementCheck? Check(BucklingCase way)
    {
        var solver = SolverOf(sizing.FirstOrder);
        NumericGoverning Extreme(int sense) =>
            solver.Find(new(Field.AxialForce, sense, 0, solver.Beam.Model.Length) { Combination = way.Combination });
        var lowest = Extreme(-1);
        var thrust = -lowest.Value;
        if (thrust <= NoiseOfThrust * Math.Abs(Extreme(1).Value))
        {
            return null;
        }

        var kind = way.IsSideways ? RequirementKind.WeakAxisBuckling : RequirementKind.Buckling;
        var allowed = thrust * CriticalFactor(way) / SafetyFactor;
        return new(kind, 0, solver.Length, new(solver, lowest with { Value = thrust }), allowed) { Divisor = SafetyFactor };
    }

    private RequirementCheck[] FrequencyChecks(EnvelopeSolver solver) => sizing.Requirements.LeastFrequency is not { } least ? [] :
    [
        new(
            RequirementKind.Frequency, 0, solver.Length,
            new(solver, solver.Find(new(Field.Shear, 0, 0, solver.Beam.Model.Length)) with { Value = least }),
            new VibrationMode(new Vibration(sizing.Model).At(given).Numbers, 1).Frequency),
    ];

    private double CriticalFactor(BucklingCase way)
    {
        try
        {
            return new Buckling(way.Model).Evaluate(1, given).Factor;
        }
        catch (InvalidValueException error) when (error.Symbols.Count > 0 && !error.Symbols.Any(HasValue))
        {
            throw new InvalidValueException($"There is a thrust, so buckling must be checked. {error.Message}", error.Symbols);
        }
    }

    private bool HasValue(string name) => given.ContainsKey(new(name)) || sizing.Model.Values.ContainsKey(new(name));
}
