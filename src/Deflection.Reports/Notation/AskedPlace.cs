namespace Deflection.Reports;

/// <summary>A place that a report gives formulas at. Where only the values put it on a jump, its sides are those of the jump.</summary>
internal sealed class AskedPlace(Solution solution, Formula at)
{
    private readonly OrderedBeam ordered = solution.Solved.Ordered;

    public Formula At => at;

    /// <summary>The place of the beam that a side's formula is taken from; null where every formula is the place's own.</summary>
    public Formula? Jump =>
        solution.Fields.SelectMany(kind => new[] { Source(kind, Side.Left).Place, Source(kind, Side.Right).Place })
            .FirstOrDefault(place => !place.Equals(at));

    /// <summary>Another boundary that the values put at this one. The formulas are still those of the two apart.</summary>
    public Formula? Apart => IsGeneral ? Met.Find(place => !place.Equals(at)) : null;

    /// <summary>The boundaries, from left to right, that are here at least at the values.</summary>
    private List<Formula> Met =>
        field ??= ordered.Model.Values.IsEmpty || ordered.Unordered is not null ? [] : [.. ordered.Boundaries.Where(Meets)];

    /// <summary>A boundary in symbols has sides of its own, whatever the values are.</summary>
    private bool IsGeneral => Met.Contains(at) && !NumberedPlaces.IsNumber(at);

    /// <summary>Places as a caller gave them, without names and rounding errors.</summary>
    public static List<Formula> Read(Solution solution, IEnumerable<Expr> places) =>
        [.. places.Select(place => solution.Solved.PlaceMeantBy(solution.Solved.Model.Names.Expand(Expr.Of(place))))];

    /// <summary>The solution with any order of the places that only its values decide among its assumptions.</summary>
    public static Solution Ordering(Solution solution, IEnumerable<Expr> places)
    {
        var beam = solution.Solved;
        var model = beam.Ordered.Given;
        bool IsOpen(Formula place) => beam.Ordered.Boundaries.Any(boundary => beam.Assumptions.Compare(place, boundary) is null);

        // Restating in other units must know that a new symbol is a length.
        bool HasNewSymbol(Formula place) => model.Units != UnitSystem.None && place.Symbols.Except(model.KnownSymbols()).Any();

        var open = Read(solution, places).Except(model.Marks)
            .Where(place => HasNewSymbol(place) || (!model.Values.IsEmpty && IsOpen(place))).ToList();
        return open.Count == 0 ? solution
            : new(BeamSolver.Solve(model with { Marks = model.Marks.AddRange(open) })) { Finding = solution.Finding };
    }

    /// <summary>Whether another place is this one, at least at the values.</summary>
    public bool Meets(Formula place) => AgreeAtValues(place, at);

    public Expr Value(Field field, Side side) => Ask(field, Source(field, side));

    private Answer Ask(Field field, (Formula Place, Side Side) source) => solution[field].At(new(source.Place), source.Side);

    private (Formula Place, Side Side) Source(Field field, Side side)
    {
        if (IsGeneral || Met.TrueForAll(at.Equals))
        {
            return (at, side);
        }

        // An end has one side only.
        var isLeft = !Met[0].IsZero && (side == Side.Left || Met[^1].Equals(ordered.Model.Length));
        var beside = isLeft ? (Met[0], Side.Left) : (Met[^1], Side.Right);
        var own = (at, Met.Contains(at) ? side : Side.Right);
        return Ask(field, own) is { IsAtValues: false } answer && AgreeAtValues(answer.Formula, Ask(field, beside).Formula) ? own : beside;
    }

    private bool AgreeAtValues(Formula a, Formula b) => a.Equals(b) || NumberedPlaces.Agree(solution.Solved, a, b);
}
