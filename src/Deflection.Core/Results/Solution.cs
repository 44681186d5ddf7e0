using System.Collections.Immutable;
using System.Runtime.CompilerServices;

namespace Deflection;

/// <summary>A solved beam. It is immutable, and safe to share between threads.</summary>
public sealed partial class Solution
{
    private readonly Curve?[] curves;

    // Kept, since a second try would find part of the work done and might get further.
    private Attempt<object>? formulas;

    internal Solution(SolvedBeam solved)
    {
        Solved = solved;
        curves = new Curve?[Core.Model.Fields.CountOfResults];
    }

    /// <summary>The beam that was solved.</summary>
    public Beam Beam => new(Solved.Ordered.Given);

    /// <summary>One reaction for each support, in the order in which they were added.</summary>
    public IReadOnlyList<Reaction> Reactions =>
        field ??= [.. Solved.Model.Supports.Select(support => new Reaction(Solved, support))];

    /// <summary>The first constant of integration: EI times the slope at x = 0.</summary>
    public Answer C1 => field ??= new(Solved, new Query(Quantities.Named("C1")));

    /// <summary>The second constant of integration: EI times the deflection at x = 0.</summary>
    public Answer C2 => field ??= new(Solved, new Query(Quantities.Named("C2")));

    /// <summary>The shear force, V = dM/dx.</summary>
    public Curve Shear => this[Field.Shear];

    /// <summary>The bending moment, positive sagging.</summary>
    public Curve Moment => this[Field.Moment];

    /// <summary>The slope; with shear deformation, the rotation of the section.</summary>
    public Curve Slope => this[Field.Slope];

    /// <summary>The deflection, in the beam's convention.</summary>
    public Curve Deflection => this[Field.Deflection];

    /// <summary>The axial force, positive in tension. In first-order theory it does not affect the bending.</summary>
    public Curve AxialForce => this[Field.AxialForce];

    /// <summary>The axial displacement, positive to the right.</summary>
    public Curve AxialDisplacement => this[Field.AxialDisplacement];

    /// <summary>What the foundation exerts on the beam, per length and upward.</summary>
    public Curve GroundPressure => this[Field.GroundPressure];

    /// <summary>The normal stress in the top fibre, with that of any axial force; positive in tension. It needs a section.</summary>
    [System.Text.Json.Serialization.JsonIgnore]
    public Curve TopStress => this[Field.TopStress];

    /// <summary>The normal stress in the bottom fibre, with that of any axial force; positive in tension.</summary>
    [System.Text.Json.Serialization.JsonIgnore]
    public Curve BottomStress => this[Field.BottomStress];

    /// <summary>The largest shear stress over the depth, VQ/(I t), with the sign of the shear. It needs a section.</summary>
    [System.Text.Json.Serialization.JsonIgnore]
    public Curve ShearStress => this[Field.ShearStress];

    /// <summary>
    /// The value that was found for each of the beam's unknowns, by its name. They stand in their symbols' place in every result.
    /// </summary>
    public IReadOnlyDictionary<string, Answer> Unknowns => field ??= Solved.Model.Unknowns.Found.Select(found => found.Symbol.Name)
        .ToDictionary(name => name, name => new Answer(Solved, Query.Unknown(Solved.Model, name)));

    /// <summary>The inequalities under which the results hold, such as <c>0 &lt; a &lt; L</c>, beyond that sizes are positive.</summary>
    public IReadOnlyList<string> Assumptions =>
        field ??= [.. InequalityLayout.Texts(Solved.Assumptions), .. ValidityConditions.Texts(Solved)];

    /// <summary>The orders that did not follow from the assumptions, and that the beam's values decided.</summary>
    public IReadOnlyList<string> AssumedFromValues => field ??=
    [
        .. Solved.Ordered.OrderFromValues
            .Where(fact => !new Assumptions(Solved.Assumptions.Positive, Solved.Assumptions.Facts.Remove(fact)).Linear.Implies(fact))
            .Select(InequalityLayout.Text),
    ];

    /// <summary>The reasons to take care with these results; usually none. Those that rest on numbers need the beam's values.</summary>
    public IReadOnlyList<BeamWarning> Warnings =>
        field ??= NumbersAtOwnValues?.Warnings ?? DescriptionWarnings.OfStanding(Solved.Ordered.Given);

    internal SolvedBeam Solved { get; }

    /// <summary>How its unknowns were found; null where it had none.</summary>
    internal FoundUnknowns? Finding { get; init; }

    /// <summary>Null where the beam lacks values.</summary>
    private NumericSolution? NumbersAtOwnValues => Solved.Model.HasValuesFor([]) ? Attempt.IfAnswerable(() => Evaluate()).Value : null;

    /// <summary>The fields worth showing: the axial ones and the ground pressure only where they play a part.</summary>
    internal Field[] Fields =>
        Solved.Model.Foundation.IsGiven ? [.. Solved.Ordered.ActiveFields, Field.GroundPressure] : Solved.Ordered.ActiveFields;

    /// <summary>Why not all of its results are formulas; null where they are.</summary>
    internal DeflectionException? Obstacle => (formulas ??= Attempt.IfDecided(WorkOutFormulas)).Failure;

    /// <summary>The short names in its printed formulas.</summary>
    internal Abbreviations Abbreviations => Solved.Abbreviations;

    /// <summary>Whether people are shown its formulas. Those of a coupled beam in numbers are long and say little.</summary>
    /// <exception cref="DeflectionException">It has neither formulas nor values.</exception>
    internal bool ShowsFormulas => Solved.HasGeneralFormulas || (!Solved.IsInNumbers && HasFormulas);

    /// <exception cref="DeflectionException">It has neither formulas nor values.</exception>
    internal bool HasFormulas => Obstacle is not { } obstacle || (Solved.Model.HasValuesFor([]) ? false : throw obstacle);

    internal Curve this[Field field] => curves[(int)field] ??= new(Solved, field);

    /// <summary>The reaction of the support at a place.</summary>
    /// <exception cref="InvalidBeamException">There is no support there.</exception>
    public Reaction ReactionAt(Expr x) => Reactions[Solved.Model.Supports.IndexOf(Solved.SupportAt(Solved.PlaceMeantBy(Expr.Of(x))))];

    /// <summary>The places inside the beam at which the moment changes sign, from left to right.</summary>
    /// <exception cref="UndecidedException">The symbols leave them undecided. The message says what would decide them.</exception>
    public IReadOnlyList<Expr> PointsOfContraflexure() => ContraflexureFinder.Find(Solved).ConvertAll(Solved.Model.Valued);

    /// <inheritdoc cref="PointsOfContraflexure()"/>
    public IReadOnlyList<Expr> PointsOfContraflexure(CancellationToken cancellationToken) =>
        Cancellation.Run(() => PointsOfContraflexure(), cancellationToken);

    /// <summary>The size of the largest normal stress in either fibre.</summary>
    /// <exception cref="InvalidBeamException">The beam has no section.</exception>
    /// <exception cref="UndecidedException">The symbols leave it undecided.</exception>
    public Answer LargestStress(CancellationToken cancellationToken = default) => Largest(Field.TopStress, cancellationToken);

    /// <summary>The size of the largest shear stress.</summary>
    /// <inheritdoc cref="LargestStress" path="/exception"/>
    public Answer LargestShearStress(CancellationToken cancellationToken = default) => Largest(Field.ShearStress, cancellationToken);

    /// <summary>The strain energy of the whole structure, or one kind of it.</summary>
    /// <exception cref="UndecidedException">The loads have no known order, or there is no formula and the beam has no values.</exception>
    public Answer StrainEnergy(EnergyKind kind = EnergyKind.Total, CancellationToken cancellationToken = default) =>
        AnswerTo(new(QuantityOf(kind)), cancellationToken);

    /// <summary>The strain energy of the beam alone between two places, or one kind of it.</summary>
    public Answer StrainEnergyBetween(
        Expr from, Expr to, EnergyKind kind = EnergyKind.Total, CancellationToken cancellationToken = default) =>
        kind == EnergyKind.Springs
            ? throw new InvalidValueException("The energy of the springs is that of the whole structure, and has no stretch.")
            : AnswerTo(new(QuantityOf(kind), new(Solved.PlaceMeantBy(Expr.Of(from)), Solved.PlaceMeantBy(Expr.Of(to)))), cancellationToken);

    /// <summary>The force of a dropped weight at the peak, over its weight: 1 + sqrt(1 + 2h/δ).</summary>
    /// <exception cref="InvalidBeamException">No weight is dropped.</exception>
    public Answer ImpactFactor() => AnswerTo(new(Quantities.Named("impactFactor")), default);

    /// <summary>This solution with the stresses of one layer of its section, counted from 1 at the top.</summary>
    /// <exception cref="InvalidBeamException">There is no such layer.</exception>
    public Solution InLayer(int layer) => new(BeamSolver.Solve(Solved.Ordered.Given.InLayer(layer)));

    /// <summary>Puts in numbers, without solving again. Limits such as a = 0 and a = L are allowed.</summary>
    /// <param name="values">Values for the symbols, in any consistent units. They add to and override those that the beam has.</param>
    /// <exception cref="InvalidValueException">A value is missing, unknown or not finite, or breaks an assumption.</exception>
    public NumericSolution Evaluate(params (string Symbol, double Value)[] values) => NumericEvaluation.Of(Solved, values);

    /// <inheritdoc cref="Evaluate(ValueTuple{string, double}[])"/>
    [OverloadResolutionPriority(-1)]
    public NumericSolution Evaluate(CancellationToken cancellationToken, params (string Symbol, double Value)[] values) =>
        Cancellation.Run(() => Evaluate(values), cancellationToken);

    /// <summary>Replaces some symbols by numbers or formulas, which gives another exact solution.</summary>
    /// <exception cref="InvalidValueException">A symbol is unknown, or a value breaks an assumption.</exception>
    public Solution Substitute(params (string Symbol, Expr Value)[] values) =>
        new(Column.RequireStable(Solved.Substitute(SamePlaces.Merge(Solved.Model, Expr.ValuesOf(values).ToImmutableDictionary()))));

    /// <inheritdoc cref="Substitute(ValueTuple{string, Expr}[])"/>
    [OverloadResolutionPriority(-1)]
    public Solution Substitute(CancellationToken cancellationToken, params (string Symbol, Expr Value)[] values) =>
        Cancellation.Run(() => Substitute(values), cancellationToken);

    /// <summary>A deflection limit, to check against or to design for.</summary>
    /// <param name="spanRatio">What the length of a span is divided by: 300 for span/300.</param>
    /// <param name="overhangRatio">The same for an overhang or a cantilever; by default that of a span.</param>
    /// <exception cref="InvalidBeamException">
    /// The beam has patterns or moving loads, which only <see cref="Beam.Sizing"/> takes.
    /// </exception>
    public DeflectionLimit Limit(double spanRatio, double? overhangRatio = null) => Solved.Ordered.Given.HasPatternsOrMovingLoads
        ? throw new InvalidBeamException(
            "limit",
            "this solution leaves out patterns and moving loads, so it could pass a beam that fails. "
            + "Use beam.Sizing(new Requirements { SpanRatio = ... }), which takes their envelope.")
        : new(Solved, spanRatio, overhangRatio ?? spanRatio);

    /// <summary>The assumptions, the reactions and the curves as a table with MathML, for a web page, a notebook or LINQPad.</summary>
    public string ToHtml() => SolutionHtml.Write(this);

    /// <summary>The reactions, the moment and the deflection, and any warnings.</summary>
    public override string ToString() => string.Join('\n', [.. Describe(), .. Warnings]);

    private IEnumerable<object> Describe()
    {
        if ((Solved.Model.IsInDecimals || Obstacle is not null) && NumbersAtOwnValues is { } numbers)
        {
            return numbers.Lines();
        }

        return Obstacle is { } obstacle
            ? [obstacle.Message]
            : [.. Reactions.Select(each => $"reaction {each}"), $"moment {Moment}", $"deflection {Deflection}"];
    }

    internal static Quantity QuantityOf(EnergyKind kind) => Quantities.Named(kind switch
    {
        EnergyKind.Total => "strainEnergy",
        EnergyKind.Bending => "bendingEnergy",
        EnergyKind.Shear => "shearEnergy",
        EnergyKind.Axial => "axialEnergy",
        EnergyKind.Springs => "springEnergy",
        _ => throw new ArgumentOutOfRangeException(nameof(kind)),
    });

    private Answer AnswerTo(Query query, CancellationToken cancellationToken) =>
        Cancellation.Run(() => Answer.ToLabel(Solved, query), cancellationToken);

    private object WorkOutFormulas()
    {
        foreach (var field in Solved.HasGeneralFormulas ? [] : Fields)
        {
            Solved.Brackets(field);
            _ = Solved.Ordered.Unordered is null ? this[field].Regions : null;
        }

        return this;
    }

    private Answer Largest(Field field, CancellationToken cancellationToken) =>
        Cancellation.Run(() =>
            new Answer(Solved, Query.Of(new(field, 0, 0, Solved.Model.Length) { IsOfStanding = true })), cancellationToken);
}
