namespace Deflection;

/// <summary>
/// The elastic stability of a beam under its axial loads, whatever its theory. Modes count from 1, the lowest, to 1,000, and
/// a double root counts twice. Where the symbols leave a result open, it is taken at the beam's values.
/// </summary>
[System.Text.Json.Serialization.JsonConverter(typeof(RefusingJsonConverter<Buckling>))]
public sealed class Buckling
{
    private static readonly string[] FactorNames = ["lambda", "Lambda", "lambda_cr"];

    private readonly BeamModel described;
    private readonly Requirements requirements;

    internal Buckling(BeamModel model, Requirements? requirements = null)
    {
        Column = Column.Of(model);
        described = model;
        this.requirements = requirements ?? new();
    }

    /// <summary>The reasons to take care with these results, such as a weaker axis; usually none.</summary>
    public IReadOnlyList<BeamWarning> Warnings => field ??= new BucklingWarnings(this, described, requirements).List();

    /// <summary>The name that stands for the factor in <see cref="Equation"/>: <c>lambda</c>, unless the beam has such a symbol.</summary>
    public string FactorSymbol =>
        FactorNames.Except(Column.Model.KnownSymbols().Select(symbol => symbol.Name)).FirstOrDefault("lambda_critical");

    internal Column Column { get; }

    /// <summary>The column, unless its supports take all its loads.</summary>
    private SolvedBeam Loaded =>
        DescriptionWarnings.LoadsIntoSupports(Column.Model with { Values = Column.Model.Values.Clear() }).ToList() is [var first, ..] lost
        && lost.Count == Column.Model.Loads.Count
            ? throw CriticalLoads.NeverBuckles(first.Message)
            : Column.Beam;

    /// <summary>These results, with <see cref="Warnings"/> that take account of a limit on the stress and of bracing.</summary>
    public Buckling WithRequirements(Requirements requirements) =>
        new(described, requirements ?? throw new ArgumentNullException(nameof(requirements)));

    /// <summary>What all axial loads must be multiplied by: a formula, or an isolated root times symbols.</summary>
    /// <exception cref="InvalidBeamException">No part of the beam is in compression.</exception>
    /// <exception cref="UndecidedException">It has no one formula, and values are missing.</exception>
    public Answer Factor(int mode = 1, CancellationToken cancellationToken = default) => Ask("criticalFactor", mode, cancellationToken);

    /// <summary>The largest thrust in the beam when it buckles, such as <c>pi^2*E*I/L^2</c>.</summary>
    /// <inheritdoc cref="Factor" path="/exception"/>
    public Answer Load(int mode = 1, CancellationToken cancellationToken = default) =>
        Ask("criticalLoad", mode, cancellationToken);

    /// <summary>The length of a pinned column with the same critical load.</summary>
    /// <exception cref="DeflectionException">The rigidity or the thrust varies along the beam.</exception>
    public Answer EffectiveLength(int mode = 1, CancellationToken cancellationToken = default) =>
        Ask("effectiveLength", mode, cancellationToken);

    /// <summary>The effective length over the radius of gyration. Without a section, it is in the symbols A and I.</summary>
    public Answer Slenderness(int mode = 1, CancellationToken cancellationToken = default) => Ask("slenderness", mode, cancellationToken);

    /// <summary>The critical load over the area.</summary>
    public Answer Stress(int mode = 1, CancellationToken cancellationToken = default) => Ask("criticalStress", mode, cancellationToken);

    /// <summary>The characteristic equation: a formula in <see cref="FactorSymbol"/> that is zero at each critical factor.</summary>
    /// <exception cref="UndecidedException">There is none in closed form, or the symbols leave its form open.</exception>
    public Expr Equation(CancellationToken cancellationToken = default) => Cancellation.Run(FindEquation, cancellationToken);

    /// <summary>A mode in doubles, with its shape.</summary>
    /// <param name="mode">Its number.</param>
    /// <param name="values">Values for the symbols, beyond those that the beam has.</param>
    /// <exception cref="InvalidValueException">A value is missing, unknown or not finite, or breaks an assumption.</exception>
    public BucklingMode Evaluate(int mode = 1, params (string Symbol, double Value)[] values) => Evaluate(mode, GivenValues.Of(values));

    /// <inheritdoc cref="Evaluate(int, ValueTuple{string, double}[])"/>
    [System.Runtime.CompilerServices.OverloadResolutionPriority(-1)]
    public BucklingMode Evaluate(CancellationToken cancellationToken, int mode = 1, params (string Symbol, double Value)[] values) =>
        Cancellation.Run(() => Evaluate(mode, values), cancellationToken);

    /// <summary>The first critical load, or the reason why it has no value.</summary>
    public override string ToString() => Attempt.IfAnswerable(() => Load()) is var first && first.Value is { } load
        ? string.Join('\n', [$"critical load {load}", .. Warnings])
        : first.Reason!;

    /// <summary>The numbers of the lowest modes, as far as a column with rigid parts has them.</summary>
    internal IEnumerable<int> ModesUpTo(int count) => Enumerable.Range(1, count).TakeWhile(mode => mode == 1
        || !Column.Model.Bending.HasRigidPart || Attempt.Of(() => Factor(mode), error => error is InvalidValueException).Value is not null);

    internal BucklingMode Evaluate(int mode, IReadOnlyDictionary<Symbol, Formula> given)
    {
        var beam = Loaded;
        var idle = beam.Model.IdleSymbols().Select(symbol => KeyValuePair.Create(symbol, Formula.One));
        var values = SamePlaces.Merge(beam.Model, beam.Model.Values.SetItems(idle).SetItems(given));
        ValueRules.RequireKnown(given.Keys, beam.Model.KnownSymbols());
        ValueRules.RequireAll(beam.Ordered.Symbols, values);
        ValueChecks.Require(beam.Model, values);
        return new(beam.Substitute(values), mode);
    }

    private Answer Ask(string quantity, int mode, CancellationToken cancellationToken) =>
        Cancellation.Run(() => new Answer(Loaded, new(Quantities.Named(quantity)) { Mode = mode }), cancellationToken);

    private Expr FindEquation()
    {
        var model = Column.Model;
        var near = model.Foundation.IsGiven ? Rational.FromDouble(Evaluate().Factor) : (Formula?)null;
        var equation = new CharacteristicEquation(Column.Beam.Ordered, Expr.SymbolOf(FactorSymbol), near);
        var product = equation.Written.Aggregate(Formula.One, (all, factor) => all * factor);
        return product.IsOne ? throw CriticalLoads.NeverBuckles() : model.Valued(Formula.Of(PlainFactorsRemoved(product.Numerator)));
    }

    private static Polynomial PlainFactorsRemoved(Polynomial p) =>
        p.DivideExactly(p.MonomialContent().Collect(variable => variable is not FunctionAtom)[0].Monomial);
}
