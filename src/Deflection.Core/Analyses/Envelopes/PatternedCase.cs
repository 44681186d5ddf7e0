namespace Deflection.Core.Analyses;

/// <summary>
/// Loads that each span carries or does not. At any place, the worst choice takes the spans whose own effect has the wanted sign.
/// </summary>
internal sealed class PatternedCase : LoadCase
{
    public const int MostSpans = 1_000;

    private const int States = Superposition.States;

    private readonly SolvedBeam beam;
    private readonly Superposition system;
    private readonly int[] spanOfCell;
    private readonly int spans;

    // The size of each field whose bounds were asked for, which is before any of its values is.
    private readonly double[] extents = new double[States];

    // By column of the equations, its value under the share of each span.
    private readonly double[][] shares;

    /// <param name="beam">The beam with these loads on every span.</param>
    public PatternedCase(SolvedBeam beam)
    {
        this.beam = beam;
        var ends = beam.Ordered.Spans.Select(span => PreciseEvaluator.ToDouble(span.To)).Prepend(0).ToArray();
        Limits.Check(ends.Length - 1, MostSpans, "number of spans under a patterned case");

        // The factors are needed only here; the responses outlive them.
        using var factored = new Superposition(beam);
        system = factored;
        Limits.Check((long)system.Cells * ends.Length, 20_000_000, "number of spans times that of stretches under a patterned case");
        spanOfCell =
        [
            .. Enumerable.Range(0, system.Cells).Select(cell => Piecewise.Locate(ends, Piecewise.Place(system.Cuts, cell, 0), Side.Right)),
        ];
        spans = spanOfCell[^1] + 1;
        shares = system.UnderShares(spanOfCell);
    }

    public override (Piecewise Low, Piecewise High) Bounds(Field field)
    {
        List<double> cuts = [0];
        var lows = new List<double[]>();
        var highs = new List<double[]>();
        var states = NewStates();
        for (var cell = 0; cell < system.Cells; cell++)
        {
            system.StartOf(cell, shares, states);
            var effects = Effects(cell, field, states);
            var changes = Piecewise.Merge(effects.SelectMany(PowerBasis.Crossings).Concat([-1, 1]));
            var length = effects.Max(effect => effect.Length);
            for (var i = 1; i < changes.Length; i++)
            {
                var low = new double[length];
                var high = new double[length];
                foreach (var effect in effects)
                {
                    var isPositive = PowerBasis.At(effect, (changes[i - 1] + changes[i]) / 2) > 0;
                    PowerBasis.Add(isPositive ? high : low, 1, effect);
                }

                lows.Add(PowerBasis.On(low, changes[i - 1], changes[i]));
                highs.Add(PowerBasis.On(high, changes[i - 1], changes[i]));
                cuts.Add(Piecewise.Place(system.Cuts, cell, changes[i]));
            }
        }

        extents[(int)field] = lows.Concat(highs).Max(piece => PowerBasis.Extent(piece));
        return (new([.. cuts], [.. lows]), new([.. cuts], [.. highs]));
    }

    public override double Reaction(int support, Field field, int sense) =>
        Reactions(support, field).Where(share => sense * share > 0).Sum();

    /// <summary>What each span's share adds to a reaction.</summary>
    public double[] Reactions(int support, Field field) =>
        beam.UnknownOf(beam.Model.Supports[support], field) is { Field: < Field.AxialForce } unknown
            ? shares[system.ColumnOf(unknown)]
            : new double[spans];

    /// <summary>What each span's share adds to a field at a place.</summary>
    public double[] Values(Field field, double x, Side side)
    {
        var cell = Piecewise.Locate(system.Cuts, x, side);
        var t = Piecewise.Local(system.Cuts, cell, x);
        var states = NewStates();
        system.StartOf(cell, shares, states);
        var noise = Piecewise.Rounding * extents[(int)field];
        var values = Enumerable.Range(0, spans).Select(span => PowerBasis.At(Effect(cell, field, states, span), t));
        return [.. values.Select(value => Math.Abs(value) > noise ? value : 0)];
    }

    private double[][] NewStates() => Array.ConvertAll(Fields.Bending, _ => new double[spans]);

    private double[] Effect(int cell, Field field, double[][] states, int span)
    {
        var free = system.Free(cell, field, Array.ConvertAll(states, ofField => ofField[span]));
        return span == spanOfCell[cell]
            ? PowerBasis.Plus(free, system.Units[(int)field], system.Responses[cell][States][(int)field])
            : free;
    }

    /// <summary>
    /// The effects of the shares on a cell. All that arrives through one rigid support has one shape, so neighbouring shares whose
    /// states are in the same proportions are added up, those of each sign apart. That keeps a long beam cheap.
    /// </summary>
    private List<double[]> Effects(int cell, Field field, double[][] states)
    {
        var own = spanOfCell[cell];
        List<double[]> effects = [Effect(cell, field, states, own)];
        var weights = system.Responses[cell].Take(States).Select(ofCause => PowerBasis.Extent(ofCause[(int)field])).ToArray();
        Span<double> state = stackalloc double[States];
        foreach (var direction in (ReadOnlySpan<int>)[-1, 1])
        {
            var group = new Proportional(weights);
            for (var span = own + direction; span >= 0 && span < spans; span += direction)
            {
                for (var cause = 0; cause < States; cause++)
                {
                    state[cause] = states[cause][span];
                }

                if (!group.TryAdd(state))
                {
                    effects.AddRange(group.Sums.Select(sum => system.Free(cell, field, sum)));
                    group = new(weights);
                    group.TryAdd(state);
                }
            }

            effects.AddRange(group.Sums.Select(sum => system.Free(cell, field, sum)));
        }

        return effects;
    }

    /// <summary>States that are multiples of the first of them, to within rounding of it.</summary>
    private sealed class Proportional(double[] weights)
    {
        private readonly double[] along = new double[States];
        private readonly double[] against = new double[States];
        private double[]? first;
        private int leading;

        public IEnumerable<double[]> Sums => first is null ? [] : [along, against];

        public bool TryAdd(ReadOnlySpan<double> state)
        {
            if (first is null)
            {
                var candidate = state.ToArray();
                leading = Enumerable.Range(0, States).MaxBy(cause => Math.Abs(candidate[cause]) * weights[cause]);
                first = candidate[leading] * weights[leading] == 0 ? null : candidate;
                candidate.CopyTo(along, 0);
                return true;
            }

            var ratio = state[leading] / first[leading];
            var tolerance = PowerBasis.NoiseOfSum * Math.Abs(first[leading]) * weights[leading] * Math.Max(1, Math.Abs(ratio));
            for (var cause = 0; cause < States; cause++)
            {
                if (Math.Abs(state[cause] - (ratio * first[cause])) * weights[cause] > tolerance)
                {
                    return false;
                }
            }

            var sum = ratio > 0 ? along : against;
            for (var cause = 0; cause < States; cause++)
            {
                sum[cause] += state[cause];
            }

            return true;
        }
    }
}
