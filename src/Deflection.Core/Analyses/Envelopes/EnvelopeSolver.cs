using System.Collections.Concurrent;
using System.Collections.Immutable;

namespace Deflection.Core.Analyses;

/// <summary>The least and the greatest value over the combinations, each with the index of the one that gives it.</summary>
internal readonly record struct CombinedRange((double Value, int Combination) Lowest, (double Value, int Combination) Highest);

/// <summary>The envelopes of a beam at some values, in doubles.</summary>
internal sealed class EnvelopeSolver
{
    /// <summary>Effects that differ by less than this part of the largest one tie.</summary>
    public const double Tie = 1e-13;

    private readonly ConcurrentDictionary<Field, FieldEnvelope> fields = new();
    private readonly List<Symbol> lacking;
    private readonly bool lacksRigidity;

    /// <exception cref="InvalidValueException">A value is missing, unknown or not allowed.</exception>
    public EnvelopeSolver(SolvedBeam solved, IReadOnlyDictionary<Symbol, Formula> given)
    {
        var model = solved.Ordered.Given;
        var needed = model.Symbols();
        ValueRules.RequireKnown(given.Keys, given.Count == 0 ? needed : model.KnownSymbols());
        var values = SamePlaces.Merge(model, model.Values.SetItems(given));
        List<Symbol> missing = [.. needed.Where(symbol => !values.ContainsKey(symbol))];
        var ofStretch = missing.Count == 0 ? [] : missing.Intersect(model.Expanded().SymbolsOfStretchAlone()).ToList();
        lacking = missing.Count == ofStretch.Count ? ofStretch : [.. solved.SpareUnderAnyLoads(missing).Union(ofStretch)];
        lacksRigidity = lacking.Exists(symbol => solved.Model.Bending.DependsOn(symbol) || solved.Model.Shear.DependsOn(symbol));
        values = values.AddRange(lacking.Select(symbol => KeyValuePair.Create(symbol, Formula.One)));
        ValueRules.RequireAll(needed, values);
        if (needed.Count > 0)
        {
            ValueChecks.Require(model.Expanded(), values);
        }

        Values = values;
        Beam = needed.Count == 0 ? solved : solved.Substitute(values);
        Length = PreciseEvaluator.ToDouble(Beam.Model.Length);
        Set = new(Beam);
    }

    /// <summary>The beam with its values put in.</summary>
    public SolvedBeam Beam { get; }

    public ImmutableDictionary<Symbol, Formula> Values { get; }

    public double Length { get; }

    public CaseSet Set { get; }

    /// <summary>The results that are worth showing.</summary>
    public static IEnumerable<Field> FieldsOf(BeamModel model) =>
    [
        .. Fields.Bending,
        .. model.HasAxialFields ? [Field.AxialForce] : Array.Empty<Field>(),
        .. model.Foundation.IsGiven ? [Field.GroundPressure] : Array.Empty<Field>(),
        .. Fields.Stresses.Where(stress => !model.Sections.IsEmpty && model.Sections.TrueForAll(section =>
            section.Shape != SectionShape.Given || section.Sizes.ContainsKey(stress == Field.ShearStress ? "shearArea" : "modulus"))),
    ];

    /// <summary>False for a displacement whose rigidity has no value.</summary>
    public bool Has(Field field) => lacking.Count == 0
        || !(field == Field.AxialDisplacement || (field.IsBendingDisplacement() && lacksRigidity));

    public FieldEnvelope this[Field field] =>
        Has(field)
            ? fields.GetOrAdd(field, _ => new(this, field))
            : throw InvalidValueException.Missing(lacking.ConvertAll(symbol => symbol.Name));

    /// <summary>The answer to a query whose places are numbers.</summary>
    public NumericGoverning Find(EnvelopeQuery query)
    {
        if (query.Sense == 0)
        {
            var sizes = query.Signed.Select(SizeOf).ToList();
            var largest = sizes.Max(size => size.Value);
            return sizes.Find(size => size.Value >= largest * (1 - Tie))!;
        }

        var from = PreciseEvaluator.ToDouble(query.From);
        if (query.IsReaction)
        {
            return Reaction(
                Beam.Model.Supports.IndexOf(Beam.SupportAt(Beam.PlaceMeantBy(query.From))), query.Field, query.Sense, query.Combination);
        }

        return query.IsAtOnePlace
            ? this[query.Field].At(from, query.Side, query.Sense, query.Combination)
            : this[query.Field].Over(from, PreciseEvaluator.ToDouble(query.To), query.Sense, query.Combination);
    }

    public NumericGoverning Reaction(int support, Field field, int sense, string? only)
    {
        (double, double) Moving(Traffic traffic) => traffic.OfTrain(support, field) is var (lowest, highest)
            ? (lowest.Value + traffic.OfLane(support, field, -1).Value, highest.Value + traffic.OfLane(support, field, 1).Value)
            : default;
        TrainStand Stand(Traffic traffic, int wanted) =>
            traffic.OfTrain(support, field) is var (lowest, highest) && wanted > 0 ? highest : lowest;

        var ofCases = Set.Cases.Select(each => (each.Loads.Reaction(support, field, -1), each.Loads.Reaction(support, field, 1)));
        var range = Combine([.. ofCases], [.. Set.Traffic.Select(Moving)], only);
        var (value, index) = sense > 0 ? range.Highest : range.Lowest;
        return new(value, PreciseEvaluator.ToDouble(Beam.Model.Supports[support].At), Side.Right, () => Describe(
            Set.Combinations[index],
            sense,
            loads => loads.Reactions(support, field),
            (traffic, wanted) => (Stand(traffic, wanted), traffic.OfLane(support, field, wanted).Stretches)));
    }

    /// <summary>The range over the combinations, from the range of each case and of each moving load.</summary>
    public CombinedRange Combine((double Low, double High)[] ofCases, (double Low, double High)[] ofTraffic, string? only)
    {
        (double Value, int Combination) lowest = (double.PositiveInfinity, 0), highest = (double.NegativeInfinity, 0);
        var size = 0.0;
        for (var i = 0; i < Set.Combinations.Count; i++)
        {
            var combination = Set.Combinations[i];
            if (only is not null && combination.Name != only)
            {
                continue;
            }

            double low = 0, high = 0;
            void Add(double factor, (double Low, double High) range)
            {
                low += factor * (factor > 0 ? range.Low : range.High);
                high += factor * (factor > 0 ? range.High : range.Low);
                size = Math.Max(size, Math.Abs(factor) * Math.Max(range.High, -range.Low));
            }

            foreach (var (index, factor) in combination.Cases)
            {
                Add(factor, ofCases[index]);
            }

            foreach (var (load, factor) in combination.Moving)
            {
                Add(factor, ofTraffic[load]);
            }

            lowest = low < lowest.Value ? (low, i) : lowest;
            highest = high > highest.Value ? (high, i) : highest;
        }

        double Cleaned(double value) => Math.Abs(value) > PowerBasis.NoiseOfSum * size ? value : 0;

        return new((Cleaned(lowest.Value), lowest.Combination), (Cleaned(highest.Value), highest.Combination));
    }

    /// <param name="combination">The one that governs.</param>
    /// <param name="sense">The sign that is wanted of the effects.</param>
    /// <param name="ofSpans">The effect of each span's share of a case.</param>
    /// <param name="ofTraffic">Where a moving load does most with a sign.</param>
    public LoadArrangement Describe(
        NumericCombination combination,
        int sense,
        Func<PatternedCase, double[]> ofSpans,
        Func<Traffic, int, (TrainStand Stand, List<(double From, double To)> Lane)> ofTraffic)
    {
        static Formula Place(double x) => ((Expr)x).Formula;
        int[] Loaded(PatternedCase loads, double factor)
        {
            var effects = ofSpans(loads);
            var noise = Tie * effects.Select(Math.Abs).DefaultIfEmpty().Max();
            return [.. Enumerable.Range(0, effects.Length).Where(span => sense * Math.Sign(factor) * effects[span] > noise)];
        }

        TrafficState State(Traffic traffic, double factor)
        {
            var index = traffic.Load;
            var (stand, lane) = ofTraffic(traffic, sense * Math.Sign(factor));
            var axles = ((MovingLoad)Beam.Ordered.Given.Loads[index]).Axles;
            var isReversed = stand.TrainCrossing?.IsReversed == true;
            bool IsOn(int axle) =>
                stand.TrainCrossing?.Carries(stand.Piece, (isReversed ? -1 : 1) * PreciseEvaluator.ToDouble(axles[axle].Offset)) == true;

            int[] carried = [.. Enumerable.Range(0, axles.Count).Where(IsOn)];
            var position = Math.Abs(stand.Position) > Piecewise.SamePlace * Length ? stand.Position : 0;
            return new(
                index,
                carried.Length == 0 ? null : Place(position),
                isReversed,
                carried,
                lane.ConvertAll(part => (Place(part.From), Place(part.To))))
            {
                Side = stand.Side,
            };
        }

        var patterned = combination.Cases.Where(part => Set.Cases[part.Case].Loads is PatternedCase);
        return new(
            combination.Name,
            patterned.ToDictionary(
                part => Set.Cases[part.Case].Name!, part => Loaded((PatternedCase)Set.Cases[part.Case].Loads, part.Factor)),
            combination.Moving.ConvertAll(part => State(Set.Traffic[part.Load], part.Factor)));
    }

    private NumericGoverning SizeOf(EnvelopeQuery signed)
    {
        var found = Find(signed);
        return found with { Value = signed.Sense * found.Value };
    }
}
