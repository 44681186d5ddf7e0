namespace Deflection;

/// <summary>
/// The free vibration of a beam across its axis. Modes count from 1, the lowest, to 1,000; those of a rigid body come first, and a
/// double root counts twice. Shear deformation counts where the beam has a shear rigidity, and a thrust in second order. Rotary
/// inertia and damping never do. Where the symbols leave a result open, it is taken at the beam's values.
/// </summary>
[System.Text.Json.Serialization.JsonConverter(typeof(RefusingJsonConverter<Vibration>))]
public sealed class Vibration
{
    private static readonly string[] FrequencyNames = ["omega", "Omega", "omega_n"];

    private readonly BeamModel model;

    internal Vibration(BeamModel model) => this.model = model with { MayMove = true };

    /// <summary>The reasons to take care with these results; usually none.</summary>
    public IReadOnlyList<BeamWarning> Warnings =>
        field ??= [.. model.IsBeamColumn ? DescriptionWarnings.OfStanding(model) : DescriptionWarnings.Of(model)];

    /// <summary>The name of the frequency in <see cref="Equation"/>: <c>omega</c>, unless the beam has such a symbol.</summary>
    public string FrequencySymbol =>
        FrequencyNames.Except(model.KnownSymbols().Select(symbol => symbol.Name)).FirstOrDefault("omega_natural");

    internal SolvedBeam Solved => field ??= BeamSolver.Solve(model);

    internal Oscillator Oscillator => Oscillator.Of(Solved);

    internal bool HasValues => Needed.All(model.Values.ContainsKey);

    private IEnumerable<Symbol> Needed => Oscillator.Beam.Symbols.Except([InertiaModel.Inertia, .. Oscillator.Beam.Model.IdleSymbols()]);

    private Oscillator AtOwnValues => field ??= At(new Dictionary<Symbol, Formula>());

    /// <summary>In radians per second: a formula, or an isolated root times symbols.</summary>
    /// <exception cref="InvalidBeamException">The beam has no mass.</exception>
    /// <exception cref="UndecidedException">It has no one formula, and values are missing.</exception>
    public Answer AngularFrequency(int mode = 1, CancellationToken cancellationToken = default) =>
        Ask("angularFrequency", mode, cancellationToken);

    /// <summary>In hertz.</summary>
    /// <inheritdoc cref="AngularFrequency" path="/exception"/>
    public Answer Frequency(int mode = 1, CancellationToken cancellationToken = default) => Ask("frequency", mode, cancellationToken);

    /// <summary>
    /// Rayleigh's estimate of the lowest angular frequency, from the static deflection under the weights. It is never too low.
    /// </summary>
    public Answer RayleighEstimate(CancellationToken cancellationToken = default) => Ask("rayleighEstimate", 1, cancellationToken);

    /// <summary>The frequency equation: a formula in <see cref="FrequencySymbol"/> that is zero at each angular frequency.</summary>
    /// <exception cref="UndecidedException">There is none in closed form.</exception>
    public Expr Equation(CancellationToken cancellationToken = default) => Cancellation.Run(
        () => model.Valued(Oscillator.Equation.InFrequency(
            Oscillator.Equation.Factors.Aggregate(Formula.One, (all, part) => all * part.Factor), Formula.Of(new Symbol(FrequencySymbol)))),
        cancellationToken);

    /// <summary>A mode in doubles, with its shape.</summary>
    /// <param name="mode">Its number.</param>
    /// <param name="values">Values for the symbols, beyond those that the beam has.</param>
    /// <exception cref="InvalidValueException">A value is missing, unknown or not finite, or breaks an assumption.</exception>
    public VibrationMode Evaluate(int mode = 1, params (string Symbol, double Value)[] values) =>
        new((values.Length == 0 ? AtOwnValues : At(GivenValues.Of(values))).Numbers, mode);

    /// <summary>The lowest frequency, or the reason why it has no value.</summary>
    public override string ToString() => Attempt.IfAnswerable(() => AngularFrequency()) is var first && first.Value is { } frequency
        ? string.Join('\n', [$"angular frequency {frequency}", .. Warnings])
        : first.Reason;

    internal Oscillator At(IReadOnlyDictionary<Symbol, Formula> given)
    {
        ValueRules.RequireKnown(given.Keys, given.Count == 0 ? [] : model.KnownSymbols());
        var values = model.Values.SetItems(given);
        ValueRules.RequireAll(Needed, values);
        return values.IsEmpty ? Oscillator : Oscillator.Of(Solved.Substitute(values));
    }

    /// <summary>The numbers of the lowest modes, as far as the beam has them.</summary>
    internal IEnumerable<int> ModesUpTo(int count) => HasValues ? Enumerable.Range(1, Math.Min(count, AtOwnValues.Numbers.Modes))
        : Enumerable.Range(1, count).TakeWhile(mode => mode == 1 || Attempt.Of(() => AngularFrequency(mode),
            error => error is InvalidValueException or UndecidedException).Failure is not InvalidValueException);

    private Answer Ask(string quantity, int mode, CancellationToken cancellationToken) =>
        Cancellation.Run(() => new Answer(Solved, new(Quantities.Named(quantity)) { Mode = mode }), cancellationToken);
}
