using System.Runtime.CompilerServices;

namespace Deflection;

/// <summary>A limit such as span/300, applied to each span and overhang of a solved beam by its own length.</summary>
[System.Text.Json.Serialization.JsonConverter(typeof(RefusingJsonConverter<DeflectionLimit>))]
public sealed class DeflectionLimit
{
    private static readonly Symbol Sought = Symbol.Hidden(-2);

    private readonly SolvedBeam beam;
    private readonly double spanRatio;
    private readonly double overhangRatio;

    internal DeflectionLimit(SolvedBeam beam, double spanRatio, double overhangRatio)
    {
        RequireRatios(spanRatio, overhangRatio);
        this.beam = beam;
        this.spanRatio = spanRatio;
        this.overhangRatio = overhangRatio;
    }

    private BeamModel Described => beam.Ordered.Posed.Model;

    /// <summary>Checks each span and overhang.</summary>
    /// <param name="values">Values for the symbols, beyond those that the beam has.</param>
    /// <exception cref="InvalidValueException">A value is missing or not allowed.</exception>
    public LimitCheck Check(params (string Symbol, double Value)[] values) => Check(beam, GivenValues.Of(values));

    /// <inheritdoc cref="Check(ValueTuple{string, double}[])"/>
    [OverloadResolutionPriority(-1)]
    public LimitCheck Check(CancellationToken cancellationToken, params (string Symbol, double Value)[] values) =>
        Cancellation.Run(() => Check(values), cancellationToken);

    /// <summary>The least EI of a uniform beam that meets the limit.</summary>
    /// <returns>A formula where the deflection is inversely proportional to EI; otherwise a number, for which the beam needs
    /// values.</returns>
    /// <exception cref="UndecidedException">The symbols leave it undecided.</exception>
    /// <exception cref="DeflectionException">The beam is not uniform, or there is no least value.</exception>
    public Expr LeastRigidity()
    {
        if (beam.Model.UniformRigidity is null)
        {
            throw new DeflectionException(
                "The rigidity varies along the beam, so it has no one least value. Ask for the least value of a symbol in it, such as I.");
        }

        var variant = Variant(Described with { Bending = RigidityModel.OfBending with { Whole = Formula.Of(Sought) } });
        return beam.Model.Valued(Least(variant, Sought, "rigidity"));
    }

    /// <inheritdoc cref="LeastRigidity()"/>
    public Expr LeastRigidity(CancellationToken cancellationToken) =>
        Cancellation.Run(() => LeastRigidity(), cancellationToken);

    /// <summary>The least value of a stiffness symbol, such as <c>I</c>, that meets the limit.</summary>
    /// <returns>A formula where the deflection is inversely proportional to a power of it; otherwise a number, for which the beam
    /// needs values.</returns>
    /// <exception cref="UndecidedException">The symbols leave it undecided.</exception>
    /// <exception cref="DeflectionException">There is no least value.</exception>
    public Expr Least(string symbol)
    {
        var stiffness = Expr.SymbolOf(symbol);
        ValueRules.RequireKnown([stiffness], beam.Model.Symbols());
        if (beam.Model.Slots()
            .Find(entry => entry.Slot is { Kind: not SlotKind.Rigidity } && entry.Slot.Dimension == Dimension.OfLength
                && entry.Formula.DependsOn(stiffness)) is (var slot, not null))
        {
            throw new InvalidValueException($"{stiffness} is not a stiffness: it is part of a length, in {slot.Place}.", stiffness.Name);
        }

        return beam.Model.Valued(Least(beam, stiffness, stiffness.Name));
    }

    /// <inheritdoc cref="Least(string)"/>
    public Expr Least(string symbol, CancellationToken cancellationToken) =>
        Cancellation.Run(() => Least(symbol), cancellationToken);

    /// <summary>The largest factor on all loads that meets the limit. Settlements and imposed rotations stay as they are.</summary>
    /// <returns>A formula where nothing is imposed; otherwise a number, for which the beam needs values.</returns>
    /// <exception cref="UndecidedException">The symbols leave it undecided.</exception>
    /// <exception cref="DeflectionException">There is no largest factor.</exception>
    public Expr LargestLoadFactor()
    {
        if (Described.Superposes && beam.Model.Supports.TrueForAll(support =>
            support.Settlement?.IsZero != false && support.Rotation?.IsZero != false))
        {
            return Utilization(beam) is { IsZero: false } used
                ? beam.Model.Valued(1 / used)
                : throw new DeflectionException("The loads cause no deflection, so there is no largest factor.");
        }

        var scaled = Variant(Described with { Loads = Described.Loads.ConvertAll(load => load.Times(Formula.Of(Sought))) });
        return new(new ParameterSearch(Sought, "load factor", Trials(scaled)) { PassesAbove = false }.Find(1));
    }

    /// <inheritdoc cref="LargestLoadFactor()"/>
    public Expr LargestLoadFactor(CancellationToken cancellationToken) =>
        Cancellation.Run(() => LargestLoadFactor(), cancellationToken);

    /// <summary>The ratios.</summary>
    public override string ToString() => FormattableString.Invariant($"deflection limit span/{spanRatio}, overhang/{overhangRatio}");

    internal static bool IsRatio(double? ratio) => ratio is null or (>= 1 and <= double.MaxValue);

    internal static void RequireRatios(double? ofSpan, double? ofOverhang)
    {
        if (!IsRatio(ofSpan) || !IsRatio(ofOverhang))
        {
            throw new InvalidValueException(
                "A deflection limit is the number that the length is divided by, at least 1: 300 for span/300.");
        }
    }

    private LimitCheck Check(SolvedBeam solved, IReadOnlyDictionary<Symbol, Formula> given)
    {
        var evaluated = NumericEvaluation.Of(solved, given, Field.Deflection);
        var numbers = new Substitution(SamePlaces.Merge(solved.Model, solved.Model.Values.SetItems(given)));
        return new(
        [
            .. from span in beam.Ordered.Spans
               let start = PreciseEvaluator.ToDouble(numbers.Apply(span.From))
               let end = PreciseEvaluator.ToDouble(numbers.Apply(span.To))
               where end > start
               select new SpanCheck(
                   start, end, span.IsOverhang, span.IsOverhang ? overhangRatio : spanRatio, evaluated.Deflection.Maximum(start, end)),
        ],
        evaluated);
    }

    /// <summary>
    /// The beam changed so that it holds the sought symbol. It may be given a value even where the change has left it out.
    /// </summary>
    private SolvedBeam Variant(BeamModel model) =>
        BeamSolver.Solve(model with
        {
            InheritedSymbols = [Sought, .. beam.Model.KnownSymbols()],
            Values = model.HasContact ? model.Values.Add(Sought, model.Bending.DependsOn(Sought) ? Rational.FromDouble(Present(Sought)) : 1)
                : model.Values,
        });

    private Func<Dictionary<Symbol, Formula>, double?> Trials(SolvedBeam solved) =>
        values => StepBudget.Within(solved.StepsOfTrial, () => Check(solved, values))?.Utilization;

    /// <summary>The value that a symbol has, or else the beam's rigidity, or one.</summary>
    private double Present(Symbol symbol)
    {
        var value = beam.Model.Values.GetValueOrDefault(symbol) ?? new Substitution(beam.Model.Values).Apply(beam.Ordered.Reference);
        return value.IsConstant && PreciseEvaluator.ToDouble(value) is > 0 and var number ? number : 1;
    }

    /// <summary>
    /// The largest ratio of deflection to allowed deflection, exactly; with the beam's values, but for one symbol, where the
    /// symbols do not decide it.
    /// </summary>
    private Formula Utilization(SolvedBeam solved, Symbol? keep = null)
    {
        try
        {
            var ratios = solved.Ordered.Spans.Select(span =>
                ExtremeFinder.Find(solved, Field.Deflection, span.From, span.To).Value * Rational.FromDouble(
                    span.IsOverhang ? overhangRatio : spanRatio) / (span.To - span.From)).ToList();
            var largest = SymbolicSearch.Make(
                "The span that governs", solved.Assumptions, [.. ratios.SelectMany(ratio => ratio.Symbols).Distinct().Order()], known =>
                ratios.Aggregate((best, next) => ExtremeFinder.CompareSizes(next, best, known) > 0 ? next : best) is var best
                && ratios.TrueForAll(other => ExtremeFinder.CompareSizes(best, other, known) >= 0) ? best : null);
            return Magnitude(largest, solved);
        }
        catch (UndecidedException) when (solved.Model.Values.Keys.Any(symbol => !symbol.Equals(keep)))
        {
            return Utilization(solved.Substitute(keep is null ? solved.Model.Values : solved.Model.Values.Remove(keep)), keep);
        }
    }

    // A load symbol stands for its size unless it is assumed, or given, to be negative.
    private static Formula Magnitude(Formula value, SolvedBeam solved)
    {
        var known = solved.Assumptions;
        foreach (var load in value.Symbols.Where(symbol => known.Sign(Polynomial.Of(symbol)) is null).ToList())
        {
            known = known.With(
                solved.Model.Values.TryGetValue(load, out var given) && PreciseEvaluator.Sign(given) < 0
                    ? -Formula.Of(load)
                    : Formula.Of(load));
        }

        return value * (known.Sign(value)
            ?? throw new UndecidedException(
                $"The direction of the deflection is not known. Values for {string.Join(", ", value.Symbols)} would decide it.", []));
    }

    private Formula Least(SolvedBeam solved, Symbol stiffness, string name)
    {
        var others = solved.Model.Symbols().Except(solved.Model.IdleSymbols()).Where(symbol => !symbol.Equals(stiffness)).ToList();
        var (formula, undecided) = Attempt.IfDecided(() =>
            solved.HasExactExtremes && !Described.HasContact ? ParameterSearch.ByInversePower(Utilization(solved, stiffness), stiffness)
                : null);
        if (formula is null && !others.TrueForAll(solved.Model.Values.ContainsKey))
        {
            // Advice about a hidden symbol could not be followed.
            var cause =
                undecided is null ? $"The deflection is not inversely proportional to the {name}" : $"The {name} decides what governs";
            throw undecided?.Message.Contains(Sought.Name, StringComparison.Ordinal) == false
                ? undecided
                : new UndecidedException($"{cause}, so its least value needs values for {string.Join(", ", others)}.", []);
        }

        return formula ?? new ParameterSearch(stiffness, name, Trials(solved)).Find(Present(stiffness));
    }
}
