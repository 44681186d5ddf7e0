using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace Deflection.Core.Analyses;

/// <summary>
/// The extremes of an envelope as formulas. Where the symbols only set the scale, floating point finds what governs, and that
/// one arrangement is worked out exactly. Otherwise the extreme must be proved for all values.
/// </summary>
internal sealed class ExactEnvelope(SolvedBeam beam)
{
    private const long SharpeningSteps = 1_500_000;

    private static readonly ConditionalWeakTable<SolvedBeam, ExactEnvelope> Kept = new();

    private readonly ConcurrentDictionary<EnvelopeQuery, ExactGoverning> found = new();
    private ScaledBeam? scaled;

    private BeamModel Model => beam.Ordered.Given;

    /// <summary>Whether its extremes can be proved. The proof adds up the effects of the load cases.</summary>
    private bool IsExact => beam.HasExactExtremes && (Model.Superposes || !Model.HasArrangements);

    private EnvelopeSolver? Numbers => field ??= Model.Symbols().All(IsIdle) ? new(beam, new Dictionary<Symbol, Formula>()) : null;

    public static ExactEnvelope Of(SolvedBeam beam) => Kept.GetValue(beam, _ => new(beam));

    /// <exception cref="UndecidedException">The symbols leave it undecided.</exception>
    public ExactGoverning Find(EnvelopeQuery query) => found.GetOrAdd(query, Work);

    private static ExactEnvelope For(BeamModel model) => new(BeamSolver.Solve(model));

    private bool IsIdle(Symbol symbol) => beam.Model.IdleSymbols().Contains(symbol);

    private ExactGoverning Work(EnvelopeQuery query)
    {
        if (query.IsOfStanding)
        {
            return (Model.HasArrangements ? For(Model.Standing()) : this).Find(query with { IsOfStanding = false });
        }

        CaseSet.Require(Model);
        _ = query.Combination is null ? null : Model.OfCombination(query.Combination);
        var known = query.Known(beam);
        query = query.IsReaction ? query.Map(place => beam.SupportAt(place).At) : query;
        if (query.Sense == 0)
        {
            return Largest(query, known);
        }

        if (query.From.IsConstant && query.To.IsConstant && Numbers is { } numbers)
        {
            return Sharpened(numbers, query, known);
        }

        return ThroughSection(query, known) ?? ByScale(query, known) ?? AtOnePlace(query, known) ?? Proved(query, known);
    }

    private ExactGoverning Sharpened(EnvelopeSolver numbers, EnvelopeQuery query, Assumptions known)
    {
        var number = numbers.Find(query);
        ExactGoverning? Sharpen() => Attempt.IfAnswerable(() => new EnvelopeSearch(beam.Ordered, query, known).Sharpen(number)).Value;

        var exact = IsExact ? StepBudget.Within(SharpeningSteps, Sharpen) : null;
        double Reach(int sense) => Math.Abs(numbers.Find(query with { Sense = sense, From = 0, To = Model.Length }).Value);

        // The rounding of a zero is in proportion to the values elsewhere.
        var isNoise = exact is { Value.IsZero: true } && number.Value != 0 && !query.IsReaction;
        var size = isNoise ? Math.Max(Reach(1), Reach(-1)) : Math.Abs(number.Value);
        var agrees = exact is { Value.IsConstant: true }
            && Math.Abs(PreciseEvaluator.ToDouble(exact.Value) - number.Value) <= ApproximateAtom.RelativeError * size;
        if (agrees)
        {
            return exact!;
        }

        // A rounded place must not print as an exact fraction.
        var marks = beam.Ordered.Boundaries.Append(query.From).Select(at => (At: at, X: PreciseEvaluator.ToDouble(at))).ToList();
        Formula Place(double x) =>
            marks.Find(mark => Math.Abs(mark.X - x) <= Piecewise.SamePlace * Math.Abs(x)).At ?? ApproximateAtom.Of(x);

        var situation = number.Situation().Map(place => Place(PreciseEvaluator.ToDouble(place)));
        return new(ApproximateAtom.Of(number.Value), Place(number.X), number.Side, situation);
    }

    private static ExactGoverning Times(ExactGoverning extreme, Formula factor) => extreme with { Value = extreme.Value * factor };

    private ExactGoverning Largest(EnvelopeQuery query, Assumptions known)
    {
        var sizes = query.Signed.Select(signed => Times(Find(signed), signed.Sense)).ToList();
        int? Compare(ExactGoverning a, ExactGoverning b, Assumptions assumptions) =>
            ExtremeFinder.CompareValues(a.Value, b.Value, assumptions);

        return Decided(query, known, assumptions => sizes.Find(size => sizes.TrueForAll(other => Compare(size, other, assumptions) >= 0)));
    }

    /// <summary>A stress that is one field times a constant has that field's extremes.</summary>
    private ExactGoverning? ThroughSection(EnvelopeQuery query, Assumptions known)
    {
        if (!query.Field.IsStress() || Model.Sections.Count > 1 || (Model.HasAxialFields && query.Field != Field.ShearStress))
        {
            return null;
        }

        var (field, factor) = Stresses.Of(query.Field, Model.Sections.FirstOrDefault(), known)[0];
        var sign = Model.Sections[0].StressedLayer is null ? (query.Field == Field.TopStress ? -1 : 1) : known.Sign(factor);
        if (sign is not { } direction)
        {
            return null;
        }

        return factor.DependsOn(Symbol.X) ? null
            : Times(Find(query with { Field = field, Sense = direction < 0 ? -query.Sense : query.Sense }), factor);
    }

    /// <summary>Null where the results depend on the symbols in more than their scale, or the sign of the loads is not known.</summary>
    private ExactGoverning? ByScale(EnvelopeQuery query, Assumptions known)
    {
        var places = query.Map(place => place / Model.Length);
        var model = Model.Expanded();
        if (query.Field > Field.AxialForce || !places.From.IsConstant || !places.To.IsConstant || !model.Superposes
            || ScaledBeam.ForcesOf(model).FirstOrDefault() is not { } force || known.Sign(force) is not { } sign)
        {
            return null;
        }

        scaled ??= new(model, beam.Ordered.Reference, sign * force);
        if (!scaled.IsInNumbers)
        {
            return null;
        }

        var extreme = Of(scaled.Beam).Find(places);
        var situation = extreme.Situation.Map(place => place * scaled.Length);
        return new(extreme.Value * scaled.UnitOf(query.Field.Dimension()), extreme.At * scaled.Length, extreme.Side, situation);
    }

    /// <summary>Where each load alone is at its worst in the same place, so are they all together.</summary>
    private ExactGoverning? AtOnePlace(EnvelopeQuery query, Assumptions known)
    {
        bool HasMovements() => Model.Supports.Exists(support => (support.Settlement ?? support.Rotation) is not null);
        bool MayReverse() =>
            Model.Combinations.Exists(combination => combination.Factors.Exists(part => known.Sign(part.Factor) is not >= 0));
        bool SharesPattern() =>
            Model.Loads.Where(load => Model.Patterned.Contains(load.Case!)).GroupBy(load => load.Case).Any(loads => loads.Count() > 1);

        var isWorthTrying = !query.IsAtOnePlace && Model.Loads.Count is >= 2 and <= 12 && Model.Loads.Exists(load => load is MovingLoad);
        if (!isWorthTrying || !IsExact || HasMovements() || MayReverse() || SharesPattern())
        {
            return null;
        }

        IEnumerable<LoadModel> Parts(LoadModel load) =>
            load is MovingLoad { Lane: not null, Axles.IsEmpty: false } both
                ? [both with { Lane = null }, both with { Axles = [] }]
                : [load];
        ExactGoverning? Alone(LoadModel load) => Attempt.IfDecided(() =>
            For(Model.KeepingSymbols() with
            {
                Loads = [load],
                Combinations = [],
                Patterned = Model.Patterned.FindAll(name => name == load.Case),
            })
                .Find(query with { Combination = null })).Value;

        var each = Model.Loads.SelectMany(Parts).Select(Alone).ToList();
        if (each[0] is not { } first || each.Contains(null))
        {
            return null;
        }

        // The deflection jumps only at a sliding joint, so without one its sides are alike.
        var hasSides = query.Field != Field.Deflection || Model.HasSlide;
        return each.TrueForAll(extreme => extreme!.At.Equals(first.At) && (!hasSides || extreme.Side == first.Side))
            ? Attempt.IfDecided(() => Find(query with { From = first.At, To = first.At, Side = first.Side })).Value
            : null;
    }

    private ExactGoverning Proved(EnvelopeQuery query, Assumptions known) =>
        Decided(query, known, assumptions => IsExact ? new EnvelopeSearch(beam.Ordered, query, assumptions).Prove() : null);

    private ExactGoverning Decided(EnvelopeQuery query, Assumptions known, Func<Assumptions, ExactGoverning?> search)
    {
        var symbols = Model.Symbols().Where(symbol => symbol.Role != SymbolRole.Modulus || query.Field.IsBendingDisplacement()).ToList();
        return SymbolicSearch.Make("T" + query.Subject[1..], known, symbols.Count > 0 ? symbols : [.. Model.Symbols()], search);
    }
}
