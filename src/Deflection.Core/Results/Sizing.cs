using System.Collections.Concurrent;

namespace Deflection;

/// <summary>A beam with its requirements: to check it, to find the least size that passes, or to pick a section from a list.</summary>
[System.Text.Json.Serialization.JsonConverter(typeof(RefusingJsonConverter<Sizing>))]
public sealed class Sizing
{
    private readonly ConcurrentDictionary<string, SolvedBeam> solvedCases = new();

    internal Sizing(BeamModel model, Requirements requirements)
    {
        if (requirements.IsEmpty)
        {
            throw new InvalidValueException("There is nothing to check: set a limit on a stress or on the deflection.");
        }

        DeflectionLimit.RequireRatios(requirements.SpanRatio, requirements.OverhangRatio);
        if (requirements.Deflections.Select(limit => limit.Fault).FirstOrDefault(fault => fault is not null) is { } fault)
        {
            throw new InvalidBeamException("limit", fault);
        }

        if (requirements.LeastFrequency is not (null or (> 0 and <= double.MaxValue)))
        {
            throw new InvalidValueException("The least frequency must be positive.");
        }

        if (requirements.BucklingSafetyFactor is not (null or (>= 1 and <= double.MaxValue)))
        {
            throw new InvalidValueException("The safety factor on buckling must be at least 1.");
        }

        string?[] named = [requirements.StressCombination, requirements.DeflectionCombination];
        foreach (var name in named.Concat(requirements.Deflections.Select(limit => limit.Combination)).OfType<string>())
        {
            model.OfCombination(name);
        }

        var ofLimits = requirements.Formulas.SelectMany(limit => limit.Symbols);
        Model = model.WithCheckedCases() with { InheritedSymbols = model.InheritedSymbols.Union(ofLimits) };
        Requirements = requirements;
    }

    /// <summary>The beam.</summary>
    public Beam Beam => new(Model);

    /// <summary>The limits.</summary>
    public Requirements Requirements { get; }

    internal BeamModel Model { get; }

    internal SolvedBeam Solved => field ??= BeamSolver.Solve(Model);

    /// <summary>The beam in the theory that gives its axial forces even past a critical load.</summary>
    internal SolvedBeam FirstOrder =>
        field ??= Model.Theory == Theory.FirstOrder ? Solved
            : BeamSolver.Solve(Model.KeepingSymbols() with { Theory = Theory.FirstOrder, Imperfection = null });

    internal List<BucklingCase> BucklingCases => field ??= Model.HasAxialLoad ? BucklingCase.Of(Model, Requirements.IsBraced) : [];

    /// <summary>Checks each requirement, and buckling wherever there is a thrust.</summary>
    /// <param name="values">Values for the symbols, beyond those that the beam has.</param>
    /// <exception cref="InvalidValueException">A value is missing or not allowed.</exception>
    /// <exception cref="InvalidBeamException">A stress is limited, and the beam has no section.</exception>
    public SizingCheck Check(params (string Symbol, double Value)[] values) => Check(GivenValues.Of(values));

    /// <inheritdoc cref="Check(ValueTuple{string, double}[])"/>
    [System.Runtime.CompilerServices.OverloadResolutionPriority(-1)]
    public SizingCheck Check(CancellationToken cancellationToken, params (string Symbol, double Value)[] values) =>
        Cancellation.Run(() => Check(values), cancellationToken);

    /// <summary>The least value of a size or a stiffness, such as <c>h</c>, at which every requirement is met.</summary>
    /// <returns>A formula where each effect is inversely proportional to a power of it; otherwise a number, which needs values.</returns>
    /// <exception cref="UndecidedException">The symbols leave it undecided.</exception>
    /// <exception cref="DeflectionException">There is no least value.</exception>
    public Expr Least(string symbol, CancellationToken cancellationToken = default) =>
        Cancellation.Run(() => Model.Valued(Least(Expr.SymbolOf(symbol))), cancellationToken);

    /// <summary>The largest value of a load or a span, such as <c>P</c> or <c>L</c>, at which every requirement is met.</summary>
    /// <returns>A formula where each effect is a power of the symbol; otherwise a number, rounded down, for the beam's values.</returns>
    public Expr Largest(string symbol, CancellationToken cancellationToken = default) =>
        Cancellation.Run(() => Model.Valued(Largest(Expr.SymbolOf(symbol))), cancellationToken);

    /// <summary>
    /// This beam and its requirements, with another section on the whole beam. Any values for I, A and A_s give way to it.
    /// </summary>
    /// <exception cref="InvalidBeamException">The rigidity matters, and does not hold I.</exception>
    public Sizing WithSection(Section section)
    {
        var model = new Beam(Model.KeepingSymbols()).WithSection(section).Model;
        if (!model.Bending.DependsOn(SectionExpansion.SecondMoment)
            && (Requirements.AllDeflections.Any() || model.HasAxialLoad || Requirements.LeastFrequency is not null))
        {
            throw new InvalidBeamException(
                "rigidity", "it does not hold I, so it would be the same for every section. Write it as E*I, and give a value for E.");
        }

        var replaced = model.Values.Keys.Where(SectionExpansion.IsPlaceholder).Except(SpareSymbols.OfSections(model)).ToList();
        model = model with { Values = model.Values.RemoveRange(replaced), ValueUnits = model.ValueUnits.RemoveRange(replaced) };
        return new(model, Requirements);
    }

    /// <summary>Of some sections, the one of least area that passes every check; null where none does. Of a tie, the first.</summary>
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

    /// <summary>The checks at the beam's values, or the reason why there are none.</summary>
    public override string ToString() =>
        Attempt.IfAnswerable(() => Check().ToString()) is var check && check.Value is { } text ? text : check.Reason!;

    /// <summary>The beam under one load case alone, or under all its loads.</summary>
    internal SolvedBeam SolvedUnder(string? loadCase) =>
        loadCase is null ? Solved : solvedCases.GetOrAdd(loadCase, name => BeamSolver.Solve(Model.OfCase(name)));

    internal IEnumerable<EnvelopeLimit> Limits(OrderedBeam ordered)
    {
        EnvelopeQuery Stress(Field field) => new(field, 0, 0, ordered.Model.Length) { Combination = Requirements.StressCombination };

        if (Requirements.Stress is { } stress)
        {
            yield return new(RequirementKind.Stress, Stress(Field.TopStress), stress.Formula);
        }

        if (Requirements.ShearStress is { } shear)
        {
            yield return new(RequirementKind.ShearStress, Stress(Field.ShearStress), shear.Formula);
        }

        foreach (var limit in Requirements.AllDeflections)
        {
            foreach (var (from, to, isOverhang) in ordered.Spans)
            {
                var ratio = limit.RatioOf(isOverhang);
                var allowed = limit.Largest?.Formula ?? (to - from) / Rational.FromDouble(ratio!.Value);
                var query = new EnvelopeQuery(Field.Deflection, 0, from, to) { Combination = limit.Combination };
                yield return new(RequirementKind.Deflection, query, allowed, limit.Case, ratio);
            }
        }
    }

    private SizingCheck Check(IReadOnlyDictionary<Symbol, Formula> given)
    {
        var lacksArea =
            Model.HasSelfWeight && !Model.Values.ContainsKey(SectionExpansion.Area) && !given.ContainsKey(SectionExpansion.Area);
        if (Model.Sections.IsEmpty && (lacksArea || (Requirements.Stress ?? Requirements.ShearStress) is not null))
        {
            var needer = lacksArea ? "its own weight" : "a stress";
            throw new InvalidBeamException("section", $"the beam has no section, which {needer} needs. Give one, or a list to pick from.");
        }

        return new RequirementChecker(this, given).Check();
    }

    private Formula Least(Symbol size)
    {
        ValueRules.RequireKnown([size], Model.Symbols());
        if (Model.Slots().Find(entry =>
            entry.Slot.Kind is SlotKind.Position or SlotKind.Positive && entry.Formula.DependsOn(size)) is (var slot, not null))
        {
            throw new InvalidValueException(
                $"{size} is not a size of the section or a stiffness: it is part of a place, in {slot.Place}. Ask for its largest value.",
                size.Name);
        }

        var ofLoads = Model.Slots().Where(entry => entry.Slot.IsSizeOfLoad).SelectMany(entry => entry.Formula.Symbols);
        var ofStiffness = (Model with { Loads = [] }).Symbols();
        if (ofLoads.Contains(size) && !ofStiffness.Contains(size))
        {
            throw new InvalidValueException(
                $"{size} is a load, not a size of the section or a stiffness. Ask for its largest value.", size.Name);
        }

        var others = Model.Values.Remove(size);
        var hasValues = Model.SymbolsBeyondRigidity().Union(SpareSymbols.OfSections(Model)).All(symbol =>
            symbol.Equals(size) || others.ContainsKey(symbol));
        var exact = Solved.HasExactExtremes && !Model.HasContact ? Attempt.IfAnswerable(() => ByPowers(size, new(others), 1)) : null;
        var formula = exact?.Value;
        if (formula is null && !hasValues)
        {
            var advice = exact?.Failure?.Message ?? "Give values for the other symbols.";
            throw new UndecidedException($"The least {size} has no one formula. {advice}", []);
        }

        return formula
            ?? new ParameterSearch(size, size.Name, values => Check(values).Utilization) { MayPassInWindow = true }.Find(Start(size));
    }

    private Formula Largest(Symbol sought)
    {
        ValueRules.RequireKnown([sought], Model.Symbols());
        var others = Model.Values.Remove(sought);
        var open = new Sizing(Model.Assuming(Formula.Of(sought)) with { Values = others }, Requirements);
        var exact = Attempt.IfAnswerable(
            () => !Model.HasContact && open.Solved.HasExactExtremes ? open.ByPowers(sought, new(others), -1) : null);
        if (exact.Value is { } formula)
        {
            return formula;
        }

        if (Model.SymbolsBeyondRigidity().Union(SpareSymbols.OfSections(Model)).Except([sought, .. others.Keys]).Any())
        {
            throw new UndecidedException(
                $"The largest {sought} has no one formula. {exact.Failure?.Message ?? "Give values for the other symbols."}", []);
        }

        // Each trial is a beam of its own, since a span may change the order of the places.
        double? Used(Dictionary<Symbol, Formula> values) =>
            new Sizing(Model with { Values = others.SetItems(values) }, Requirements).Check().Utilization;
        return new ParameterSearch(sought, sought.Name, Used) { PassesAbove = false, MayPassInWindow = true }.Find(Start(sought));
    }

    /// <summary>Null unless each effect is a power of a symbol, and it is known which limit governs.</summary>
    /// <param name="size">The symbol.</param>
    /// <param name="numbers">The values of the others.</param>
    /// <param name="safeSide">1 where larger values are safe, and -1 where smaller ones are.</param>
    private Formula? ByPowers(Symbol size, Substitution numbers, int safeSide)
    {
        var least = new List<Formula>();
        var utilizations = Limits(Solved.Ordered)
            .Select(limit => ExactEnvelope.Of(SolvedUnder(limit.Case)).Find(limit.Query).Value / limit.Allowed)
            .Concat(BucklingCases.Select(UtilizationIn))
            .Concat(Requirements.LeastFrequency is { } hertz
            ? [(Rational.FromDouble(hertz) / Quantities.Named("frequency").Find(Solved, new(Quantities.Named("frequency")))).Pow(2)]
            : []);
        foreach (var used in utilizations.Where(used => !used.IsZero))
        {
            if (ParameterSearch.ByInversePower(used.Pow(safeSide), size) is not { } value)
            {
                return null;
            }

            least.Add(value);
        }

        var known = Solved.Assumptions.WithPositive(Model.InheritedSymbols);
        var governing = least.Find(value => least.TrueForAll(other => safeSide * known.Sign(numbers.Apply(value - other)) >= 0));

        // A size that the assumptions bound, as a height is by its flanges, may not be free to take that value.
        return known.Facts.Exists(fact => Formula.Of(fact).DependsOn(size) && fact.Count > 1) ? null : governing;
    }

    private Formula UtilizationIn(BucklingCase way)
    {
        var lowest = ExactEnvelope.Of(Solved).Find(new(Field.AxialForce, -1, 0, Solved.Model.Length) { Combination = way.Combination });
        return Solved.Assumptions.Sign(lowest.Value) >= 0
            ? 0
            : Rational.FromDouble(Requirements.BucklingSafetyFactor ?? 1) / Column.Of(way.Model).Factor(1);
    }

    private double Start(Symbol size) => PreciseEvaluator.ToDouble(
        Model.Values.GetValueOrDefault(size)
            ?? (new Substitution(Model.Values).Apply(Model.Length) is { IsConstant: true } length ? length / 10 : 1));
}
