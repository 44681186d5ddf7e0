using System.Collections.Immutable;

namespace Deflection.Core.Model;

/// <summary>
/// The positions of a beam in order of size. One that came from a double, and is within rounding of another, is that other.
/// Exact input is never moved.
/// </summary>
internal sealed class SamePlaces
{
    // A difference of doubles is off by a few units in the last place of the length.
    private const double RoundingOfLength = 1e-15;

    // A short span next to long ones keeps its own value.
    private const double LargestChange = 1e-12;
    private const int LongestRoundDenominator = 30;

    private readonly List<Formula> written;
    private readonly List<Formula> valued;

    // Indices into those two lists, and the sizes that they are sorted by.
    private readonly int[] ranks;
    private readonly double[] sizes;
    private readonly double length;

    /// <summary>Takes the positions, of which the second is the length, as far as the values make numbers of them.</summary>
    public SamePlaces(List<Formula> all, IReadOnlyDictionary<Symbol, Formula> values)
    {
        var numbers = new Substitution(values);
        written = all;
        valued = values.Count == 0
            ? all
            : all.ConvertAll(place => place.IsRational ? place : Attempt.IfDefined(() => numbers.Apply(place)).Value ?? place);
        ranks = [.. Enumerable.Range(0, all.Count).Where(rank => valued[rank].IsRational)];
        sizes = Array.ConvertAll(ranks, rank => SizeOf(valued[rank]));
        Array.Sort(sizes, ranks);
        length = valued[1].IsRational ? SizeOf(valued[1]) : 0;
    }

    /// <summary>The beam with such positions, and the values of such symbols, moved.</summary>
    public static BeamModel Merge(BeamModel model)
    {
        var all = model.Places();
        var moves = all.Exists(place => place.IsRounded) ? new SamePlaces(all, ImmutableDictionary<Symbol, Formula>.Empty).Moves() : null;
        if (moves is { Count: > 0 })
        {
            Formula Moved(Formula place) => place.IsRounded ? moves.GetValueOrDefault(place, place) : place;

            model = model.Map((slot, formula) => slot.Kind is SlotKind.Position or SlotKind.Positive ? Moved(formula) : formula) with
            {
                Marks = model.Marks.ConvertAll(Moved),
            };
        }

        return model.Values.IsEmpty ? model : model with { Values = Merge(model, model.Values) };
    }

    /// <summary>The values, with those from doubles changed so that positions within rounding of each other meet.</summary>
    public static ImmutableDictionary<Symbol, Formula> Merge(BeamModel model, ImmutableDictionary<Symbol, Formula> values)
    {
        var all = values.Values.Any(value => value.IsRounded) ? model.Places().Concat(Zeros(model)).ToList() : [];
        for (var round = 0; round < all.Count && new SamePlaces(all, values).Corrected(values) is { } corrected; round++)
        {
            values = corrected;
        }

        return values;
    }

    /// <summary>
    /// The position that a place which is asked about stands for. An exact one finds only a position that was evidently rounded.
    /// </summary>
    public Formula Nearest(Formula x)
    {
        if (!x.IsRational)
        {
            return x;
        }

        var size = SizeOf(x);
        var after = Array.BinarySearch(sizes, size) is var found && found < 0 ? ~found : found;
        var first = after;
        while (first > 0 && AreClose(sizes[first - 1], size))
        {
            first--;
        }

        var near = ranks.Skip(first).TakeWhile((_, i) => AreClose(sizes[first + i], size)).Select(rank => valued[rank]);
        var meant = near.Where(value =>
            x.IsRounded || value.Equals(x) || (value.IsRounded && value.Factor.Denominator.BitLength > LongestRoundDenominator));
        return meant.MinBy(value => (value.Factor - x.Factor).Abs()) ?? x;
    }

    /// <summary>The places at which a taper comes to a point, or a root or logarithm in a load starts.</summary>
    private static IEnumerable<Formula> Zeros(BeamModel model)
    {
        static IEnumerable<Polynomial> Vanishing(Formula formula) => formula.Variables.OfType<Atom>().Select(atom => atom.Domain)
            .OfType<Formula>().SelectMany(Vanishing).Append(formula.Numerator).Append(formula.Denominator);

        var loads = model.Loads.OfType<SpreadLoad>().Select(load => load.Start).Where(intensity => PowersOfX.Of(intensity) is null);
        return
            from shape in model.Rigidities.SelectMany(rigidity => rigidity.Values).Concat(loads)
            from part in Vanishing(shape)
            where part.Contains(Symbol.X)
            from factor in Factorizer.Factor(part)
            let powers = PowersOfX.Of(Formula.Of(factor.Factor))
            where powers is { Length: 2 }
            select -powers[0] / powers[1];
    }

    private static double SizeOf(Formula rational) => Ball.Of(rational.Factor).High;

    /// <summary>
    /// Changes one symbol of a position so that the position is at a target; null where it has none that came from a double.
    /// </summary>
    private static ImmutableDictionary<Symbol, Formula>? Moving(
        (Formula Place, Formula Value) moved, (Formula Place, Formula Value) target, ImmutableDictionary<Symbol, Formula> values)
    {
        var levers =
            from symbol in moved.Place.Symbols
            let rate = new Substitution(values.Remove(symbol)).Apply(Derivative.Of(moved.Place - target.Place, symbol))
            where values.GetValueOrDefault(symbol)?.IsRounded == true && rate is { IsRational: true, IsZero: false }
            let change = (target.Value - moved.Value) / rate
            where moved.Place.AsVariable is not null || Math.Abs(SizeOf(change)) <= LargestChange * Math.Abs(SizeOf(values[symbol]))
            orderby target.Place.DependsOn(symbol), Math.Abs(SizeOf(values[symbol] * rate)) descending
            select values.SetItem(symbol, (values[symbol] + change).AsRounded());
        return levers.FirstOrDefault();
    }

    private bool AreClose(double a, double b) =>
        Math.Abs(a - b) <= (FifteenDigits.SamePlace * Math.Max(Math.Abs(a), Math.Abs(b))) + (RoundingOfLength * length);

    /// <summary>Each run of positions that are close together, and not all equal.</summary>
    private IEnumerable<List<(Formula Place, Formula Value)>> Clusters()
    {
        for (int start = 0, end; start < ranks.Length; start = end)
        {
            var isMixed = false;
            for (end = start + 1; end < ranks.Length && AreClose(sizes[start], sizes[end]); end++)
            {
                isMixed |= !valued[ranks[end]].Equals(valued[ranks[start]]);
            }

            if (isMixed)
            {
                yield return [.. ranks.Skip(start).Take(end - start).Order().Select(rank => (written[rank], valued[rank]))];
            }
        }
    }

    /// <summary>Where each position goes: to the nearest exact one, or else to the one with the fewest digits.</summary>
    private Dictionary<Formula, Formula> Moves()
    {
        var moves = new Dictionary<Formula, Formula>();
        foreach (var cluster in Clusters().Select(cluster => cluster.ConvertAll(place => place.Value)))
        {
            var exact = cluster.FindAll(place => !place.IsRounded);
            var shortest = cluster.MinBy(place => place.Factor.Denominator)!;
            foreach (var place in cluster.Where(place => place.IsRounded))
            {
                moves[place] = exact.MinBy(other => (other.Factor - place.Factor).Abs()) ?? shortest;
            }
        }

        return moves;
    }

    private ImmutableDictionary<Symbol, Formula>? Corrected(ImmutableDictionary<Symbol, Formula> values)
    {
        var corrections =
            from cluster in Clusters()
            from other in cluster
            where !other.Value.Equals(cluster[0].Value)
            select Moving(other, cluster[0], values) ?? Moving(cluster[0], other, values);
        return corrections.FirstOrDefault(correction => correction is not null);
    }
}
