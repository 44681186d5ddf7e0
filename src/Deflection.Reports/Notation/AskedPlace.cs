namespace Deflection.Reports;

/// <summary>A place that a report gives formulas at. Where only the values put it on a jump, its sides are those of the jump.</summary>
internal sealed class AskedPlace(Solution solution, Formula at)
{
    private readonly OrderedBeam ordered = solution.Solved.Ordered;
    private readonly Substitution values = new(solution.Solved.Model.Values);

    public Formula At => at;

    /// <summary>The place of the beam that a side's formula is taken from; null where every formula is the place's own.</summary>
    public Formula? Jump =>
        solution.Fields.SelectMany(kind => new[] { Source(kind, Side.Left).Place, Source(kind, Side.Right).Place })
            .FirstOrDefault(place => !place.Equals(at));

    /// <summary>The boundaries, from left to right, that only the values put here.</summary>
    private List<Formula> Met => field ??= ordered.Model.Values.IsEmpty || ordered.Unordered is not null || ordered.Boundaries.Contains(at)
        ? []
        : [.. ordered.Boundaries.Where(Meets)];

    /// <summary>Places as a caller gave them, without names and rounding errors.</summary>
    public static List<Formula> Read(Solution solution, IEnumerable<Expr> places) =>
        [.. places.Select(place => solution.Solved.Places.Nearest(solution.Solved.Model.Names.Expand(Expr.Of(place))))];

    /// <summary>The solution with any order of the places that only its values decide among its assumptions.</summary>
    public static Solution Ordering(Solution solution, IEnumerable<Expr> places)
    {
        var beam = solution.Solved;
        var model = beam.Ordered.Given;
        bool IsOpen(Formula place) => beam.Ordered.Boundaries.Any(boundary => beam.Assumptions.Compare(place, boundary) is null);

        var open = model.Values.IsEmpty ? [] : Read(solution, places).Except(model.Marks).Where(IsOpen).ToList();
        return open.Count == 0 ? solution : new(BeamSolver.Solve(model with { Marks = model.Marks.AddRange(open) }));
    }

    /// <summary>Whether another place is this one, at least at the values.</summary>
    public bool Meets(Formula place) => AgreeAtValues(place, at);

    public Expr Value(Field field, Side side) => Ask(field, Source(field, side));

    private Answer Ask(Field field, (Formula Place, Side Side) source) => solution[field].At(new(source.Place), source.Side);

    private (Formula Place, Side Side) Source(Field field, Side side)
    {
        if (Met.Count == 0)
        {
            return (at, side);
        }

        // An end has one side only.
        var isLeft = !Met[0].IsZero && (side == Side.Left || Met[^1].Equals(ordered.Model.Length));
        var beside = isLeft ? (Met[0], Side.Left) : (Met[^1], Side.Right);
        var own = (at, Side.Right);
        return AgreeAtValues(Ask(field, own).Formula, Ask(field, beside).Formula) ? own : beside;
    }

    private bool AgreeAtValues(Formula a, Formula b) =>
        Attempt.Of(() => values.Apply(a - b), out _) is { } difference && Equality.IsZero(difference, Assumptions.None);
}
