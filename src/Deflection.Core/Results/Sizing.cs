namespace Deflection;

/// <summary>A beam with its requirements: to check it, to find the least size that passes, or to pick a section from a list.</summary>
[System.Text.Json.Serialization.JsonConverter(typeof(RefusingJsonConverter<Sizing>))]
public sealed class Sizing
{
    internal Sizing(BeamModel model, Requirements requirements)
    {
        if (requirements is { Stress: null, ShearStress: null, SpanRatio: null, OverhangRatio: null })
        {
            throw new InvalidValueException("There is nothing to check: set a limit on a stress or on the deflection.");
        }

        DeflectionLimit.RequireRatios(requirements.SpanRatio, requirements.OverhangRatio);
        Array.ForEach([requirements.StressCombination, requirements.DeflectionCombination], name =>
            _ = name is null ? null : model.OfCombination(name));
        var ofLimits = new[] { requirements.Stress, requirements.ShearStress }.OfType<Expr>().SelectMany(limit => limit.Formula.Symbols);
        Model = model.WithCheckedCases() with { InheritedSymbols = model.InheritedSymbols.Union(ofLimits) };
        Requirements = requirements;
    }

    /// <summary>The beam.</summary>
    public Beam Beam => new(Model);

    /// <summary>The limits.</summary>
    public Requirements Requirements { get; }

    internal BeamModel Model { get; }

    internal SolvedBeam Solved => field ??= BeamSolver.Solve(Model);

    /// <summary>Checks each requirement.</summary>
    /// <param name="values">Values for the symbols, beyond those that the beam has.</param>
    /// <exception cref="InvalidValueException">A value is missing or not allowed.</exception>
    /// <exception cref="InvalidBeamException">A stress is limited, and the beam has no section.</exception>
    public SizingCheck Check(params (string Symbol, double Value)[] values) => Check(GivenValues.Of(values));

    /// <summary>The least value of a size or a stiffness, such as <c>h</c>, at which every requirement is met.</summary>
    /// <returns>A formula where each effect is inversely proportional to a power of it; otherwise a number, which needs values.</returns>
    /// <exception cref="UndecidedException">The symbols leave it undecided.</exception>
    /// <exception cref="DeflectionException">There is no least value.</exception>
    public Expr Least(string symbol, CancellationToken cancellationToken = default) =>
        Cancellation.Run(() => Model.Valued(Least(Expr.SymbolOf(symbol))), cancellationToken);

    /// <summary>This beam and its requirements, with another section on the whole beam.</summary>
    public Sizing WithSection(Section section) => new(new Beam(Model.KeepingSymbols()).WithSection(section).Model, Requirements);

    /// <summary>Of some sections, the one of least area that meets every requirement; null where none does. Of a tie, the first.</summary>
    /// <exception cref="InvalidValueException">A value is missing, or a section has symbols or varies with x.</exception>
    public Section? Lightest(IEnumerable<Section> sections, CancellationToken cancellationToken = default)
    {
        double Area(Section section) => section.HasUnits is { } hasUnits && hasUnits != (Model.Units != UnitSystem.None)
            ? throw new InvalidValueException(
                hasUnits
                    ? "The sections have units, and the beam has bare numbers. Give both units, or neither."
                    : "The beam has units, so the sections need theirs.")
            : Model.Valued(section.Area.Formula).ToDouble();

        return Cancellation.Run(
            () => sections.OrderBy(Area).FirstOrDefault(section => WithSection(section).Check().Passes), cancellationToken);
    }

    internal IEnumerable<(RequirementKind Kind, EnvelopeQuery Query, Formula Allowed)> Limits(OrderedBeam ordered)
    {
        EnvelopeQuery Stress(Field field) => new(field, 0, 0, ordered.Model.Length) { Combination = Requirements.StressCombination };

        if (Requirements.Stress is { } stress)
        {
            yield return (RequirementKind.Stress, Stress(Field.TopStress), stress.Formula);
        }

        if (Requirements.ShearStress is { } shear)
        {
            yield return (RequirementKind.ShearStress, Stress(Field.ShearStress), shear.Formula);
        }

        foreach (var (from, to, isOverhang) in (Requirements.SpanRatio ?? Requirements.OverhangRatio) is null ? [] : ordered.Spans)
        {
            var ratio =
                (isOverhang ? Requirements.OverhangRatio : Requirements.SpanRatio) ?? Requirements.SpanRatio ?? Requirements.OverhangRatio;
            var query = new EnvelopeQuery(Field.Deflection, 0, from, to) { Combination = Requirements.DeflectionCombination };
            yield return (RequirementKind.Deflection, query, (to - from) / Rational.FromDouble(ratio!.Value));
        }
    }

    private SizingCheck Check(IReadOnlyDictionary<Symbol, Formula> given)
    {
        var solver = new EnvelopeSolver(Solved, given);
        double Number(Formula formula) => new Expr(new Substitution(solver.Values).Apply(formula)).ToDouble();
        RequirementCheck Checked(RequirementKind kind, EnvelopeQuery query, double allowed) => allowed > 0
            ? new(kind, Number(query.From), Number(query.To), new(solver, solver.Find(query)), allowed)
            : throw new InvalidValueException("A limit on a stress must be positive.");

        return new([.. Limits(solver.Beam.Ordered).Select(limit => Checked(limit.Kind, limit.Query, Number(limit.Allowed)))]);
    }

    private Formula Least(Symbol size)
    {
        ValueRules.RequireKnown([size], Model.Symbols());
        if (Model.Slots().Find(entry =>
            entry.Slot.Kind is SlotKind.Position or SlotKind.Positive && entry.Formula.DependsOn(size)) is (var slot, not null))
        {
            throw new InvalidValueException(
                $"{size} is not a size of the section or a stiffness: it is part of a place, in {slot.Place}.", size.Name);
        }

        var ofLoads = Model.Slots().Where(entry => entry.Slot.IsSizeOfLoad).SelectMany(entry => entry.Formula.Symbols);
        var ofStiffness = (Model with { Loads = [] }).Symbols();
        if (ofLoads.Contains(size) && !ofStiffness.Contains(size))
        {
            throw new InvalidValueException($"{size} is a load, not a size of the section or a stiffness.", size.Name);
        }

        var others = Model.Values.Remove(size);
        var hasValues = Model.SymbolsBeyondRigidity().Union(SpareSymbols.OfSections(Model)).All(symbol =>
            symbol.Equals(size) || others.ContainsKey(symbol));
        var exact = Solved.HasExactExtremes ? Attempt.IfAnswerable(() => ByPowers(size, new(others))) : null;
        var formula = exact?.Value;
        if (formula is null && !hasValues)
        {
            var advice = exact?.Failure?.Message ?? "Give values for the other symbols.";
            throw new UndecidedException($"The least {size} has no one formula. {advice}", []);
        }

        return formula
            ?? new ParameterSearch(size, size.Name, values => Check(values).Utilization) { MayPassInWindow = true }.Find(Start(size));
    }

    /// <summary>Null unless each effect is inversely proportional to a power of the size, and it is known which limit governs.</summary>
    private Formula? ByPowers(Symbol size, Substitution numbers)
    {
        var least = new List<Formula>();
        var utilizations = Limits(Solved.Ordered).Select(limit => ExactEnvelope.Of(Solved).Find(limit.Query).Value / limit.Allowed);
        foreach (var used in utilizations.Where(used => !used.IsZero))
        {
            if (ParameterSearch.ByInversePower(used, size) is not { } value)
            {
                return null;
            }

            least.Add(value);
        }

        var known = Solved.Assumptions.WithPositive(Model.InheritedSymbols);
        var governing = least.Find(value => least.TrueForAll(other => known.Sign(numbers.Apply(value - other)) >= 0));

        // A size that the assumptions bound, as a height is by its flanges, may not be free to take that value.
        return known.Facts.Exists(fact => Formula.Of(fact).DependsOn(size) && fact.Count > 1) ? null : governing;
    }

    private double Start(Symbol size) => PreciseEvaluator.ToDouble(
        Model.Values.GetValueOrDefault(size)
            ?? (new Substitution(Model.Values).Apply(Model.Length) is { IsConstant: true } length ? length / 10 : 1));
}
