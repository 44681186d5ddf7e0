namespace Deflection;

/// <summary>A place at which the moment is the plastic moment at collapse.</summary>
/// <param name="At">Where it is.</param>
/// <param name="IsSagging">Whether its moment is positive.</param>
public sealed record PlasticHinge(Expr At, bool IsSagging);

/// <summary>The moment at collapse between two places.</summary>
/// <param name="From">The left end.</param>
/// <param name="To">The right end.</param>
/// <param name="Moment">A formula in x.</param>
public sealed record CollapseRegion(Expr From, Expr To, Expr Moment);

/// <summary>One way in which a beam collapses.</summary>
public sealed class CollapseMechanism
{
    internal CollapseMechanism(PlasticBeam beam, CollapseState state) => (Beam, State) = (beam, state);

    /// <summary>What all loads are multiplied by.</summary>
    public Expr Factor => Valued(State.Factor);

    /// <summary>From left to right, with those of any other mechanism that has the same factor.</summary>
    public IReadOnlyList<PlasticHinge> Hinges => [.. State.Hinges.Select(hinge => new PlasticHinge(Valued(hinge.At), hinge.Sign > 0))];

    /// <summary>The moment at collapse, which nowhere passes the plastic moment.</summary>
    public IReadOnlyList<CollapseRegion> Regions =>
        [.. State.Regions.Select(region => new CollapseRegion(Valued(region.From), Valued(region.To), Valued(region.Moment)))];

    /// <summary>Whether a part of the beam stays indeterminate. Its moments are then one choice among those that are safe.</summary>
    public bool IsPartial => State.IsPartial;

    /// <summary>The inequalities under which it is proved to govern, beyond the beam's assumptions.</summary>
    public IReadOnlyList<string> Conditions => Beam.TextsOf(State);

    internal PlasticBeam Beam { get; }

    internal CollapseState State { get; }

    /// <summary>The factor, the hinges and any conditions.</summary>
    public override string ToString() => $"factor {Factor}, with hinges at {string.Join(", ", Hinges.Select(hinge => hinge.At))}"
        + (Conditions.Count == 0 ? "" : $", if {string.Join(" and ", Conditions)}");

    private Expr Valued(Formula formula) => Beam.Beam.Model.Valued(formula);
}

/// <summary>
/// The plastic collapse of a beam under its standing loads, all raised by one factor. Hinges form in bending alone, and springs do not
/// yield. Where the symbols leave a result open, it is taken at the beam's values.
/// </summary>
[System.Text.Json.Serialization.JsonConverter(typeof(RefusingJsonConverter<Collapse>))]
public sealed class Collapse
{
    private readonly BeamModel model;

    internal Collapse(BeamModel model) => this.model = model;

    /// <summary>The reasons to take care with these results; usually none.</summary>
    public IReadOnlyList<BeamWarning> Warnings => field ??= [.. DescriptionWarnings.OfStanding(model)];

    internal SolvedBeam Solved => field ??= BeamSolver.Solve(model.WithCheckedCases());

    internal bool HasValues => PlasticBeam.Of(Solved).Symbols.TrueForAll(model.Values.ContainsKey);

    private SolvedBeam AtValues => field ??= model.Values.IsEmpty ? Solved : Solved.Substitute(model.Values);

    /// <summary>What all loads must be multiplied by for a mechanism to form.</summary>
    /// <exception cref="InvalidBeamException">The beam has no plastic moment, or its loads bend nothing.</exception>
    /// <exception cref="UndecidedException">The mechanism depends on the symbols, and values are missing.</exception>
    public Answer Factor(CancellationToken cancellationToken = default) => Ask("collapseFactor", cancellationToken);

    /// <summary>The factor at which the elastic stress reaches the yield stress; or, without one, at which the first hinge forms.</summary>
    public Answer FirstYieldFactor(CancellationToken cancellationToken = default) => Ask("firstYieldFactor", cancellationToken);

    /// <summary>The mechanism that governs: for all values, or else for the beam's own.</summary>
    /// <inheritdoc cref="Factor" path="/exception"/>
    public CollapseMechanism Mechanism(CancellationToken cancellationToken = default) => Cancellation.Run(
        () =>
        {
            var beam = PlasticBeam.Of(Solved);
            Factor(cancellationToken);
            beam = !model.Values.IsEmpty && Attempt.IfDecided(() => beam.State).Value is null ? PlasticBeam.Of(AtValues) : beam;
            return new CollapseMechanism(beam, beam.State);
        },
        cancellationToken);

    /// <summary>
    /// The mechanisms that govern for different values, each with its conditions. One that does so only narrowly may be missed.
    /// </summary>
    public IReadOnlyList<CollapseMechanism> Cases(CancellationToken cancellationToken = default) => Cancellation.Run(
        () => PlasticBeam.Of(Solved).Cases().ConvertAll(state => new CollapseMechanism(PlasticBeam.Of(Solved), state)), cancellationToken);

    /// <summary>
    /// The hinges in the order in which they form, at the beam's values. One under a spread load is held where it forms, so the factors
    /// between it and the collapse are approximate.
    /// </summary>
    /// <exception cref="InvalidValueException">A value is missing.</exception>
    public IReadOnlyList<HingeEvent> Sequence(CancellationToken cancellationToken = default) => Cancellation.Run(
        () =>
        {
            // A uniform rigidity changes no moment.
            var spare = Solved.Spare([.. Solved.Ordered.Symbols.Except(model.Values.Keys).Except(PlasticBeam.Of(Solved).Symbols)],
                Field.Moment).Symbols;
            var values = model.Values.SetItems(spare.Select(symbol => KeyValuePair.Create(symbol, Formula.One)));
            ValueRules.RequireAll(PlasticBeam.Of(Solved).Symbols.Union(Solved.Ordered.Symbols), values);
            return PlasticBeam.Of(values.IsEmpty ? Solved : Solved.Substitute(values)).Sequence();
        },
        cancellationToken);

    /// <summary>The mechanism, or the reason why there is none.</summary>
    public override string ToString() => Attempt.IfAnswerable(() => Mechanism()) is var found && found.Value is { } mechanism
        ? string.Join('\n', [mechanism, .. Warnings])
        : found.Reason;

    private Answer Ask(string quantity, CancellationToken cancellationToken) =>
        Cancellation.Run(() => new Answer(Solved, new(Quantities.Named(quantity))), cancellationToken);
}
