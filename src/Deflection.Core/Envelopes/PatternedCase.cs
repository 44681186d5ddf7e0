namespace Deflection.Core;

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

        // If doubles alone solve the whole load well, they solve its shares well.
        var rough = system.UnderLoadsOf(0, system.Cells - 1, refines: false);
        var refines =
            Powers.Extent(Powers.Plus(rough, -1, system.UnderLoadsOf(0, system.Cells - 1, refines: true))) > 1e-14 * Powers.Extent(rough);
        shares = [.. Enumerable.Range(0, ends.Length - 1)
            .Select(span => system.UnderLoadsOf(Array.IndexOf(spanOfCell, span), Array.LastIndexOf(spanOfCell, span), refines))];
    }

    public override Piecewise Bound(Field field, int sense)
    {
        List<double> cuts = [0];
        var pieces = new List<double[]>();
        for (var cell = 0; cell < system.Cells; cell++)
        {
            var effects = Effects(cell, field).ConvertAll(effect => Powers.Plus(Powers.Zero, sense, effect));
            var changes =
                Piecewise.Merge(effects.SelectMany(Powers.Positive).SelectMany(part => new[] { part.Low, part.High }).Concat([-1, 1]));
            foreach (var (low, high) in changes.Zip(changes.Skip(1)))
            {
                var harmful = effects.Where(effect => Powers.At(effect, (low + high) / 2) > 0);
                pieces.Add(Powers.On(harmful.Aggregate(Powers.Zero, (sum, effect) => Powers.Plus(sum, sense, effect)), low, high));
                cuts.Add(Piecewise.Place(system.Cuts, cell, high));
            }
        }

        return new([.. cuts], [.. pieces]);
    }

    public override double Reaction(int support, Field field, int sense) =>
        Reactions(support, field).Where(share => sense * share > 0).Sum();

    /// <summary>What each span's share adds to a reaction.</summary>
    public double[] Reactions(int support, Field field) => beam.UnknownOf(
        beam.Model.Supports[support], field) is { Field: < Field.AxialForce } unknown
        ? Array.ConvertAll(shares, share => share[system.ColumnOf(unknown)])
        : new double[shares.Length];

    /// <summary>What each span's share adds to a field at a place.</summary>
    public double[] Values(Field field, double x, Side side)
    {
        var cell = Piecewise.Locate(system.Cuts, x, side);
        return
        [
            .. Enumerable.Range(0, shares.Length).Select(span =>
                Powers.At(Effect(cell, field, span), Piecewise.Local(system.Cuts, cell, x))),
        ];
    }

    private double[] Effect(int cell, Field field, int span)
    {
        Span<double> state = stackalloc double[States];
        system.StartOf(cell, shares[span], state);
        var free = system.Free(cell, field, state);
        return span == spanOfCell[cell] ? Powers.Plus(free, system.Units[(int)field], system.Responses[cell][States][(int)field]) : free;
    }

    /// <summary>
    /// The effects of the shares on a cell. All that arrives through one rigid support has one shape, so neighbouring shares whose
    /// states are in the same proportions are added up, those of each sign apart. That keeps a long beam cheap.
    /// </summary>
    private List<double[]> Effects(int cell, Field field)
    {
        var own = spanOfCell[cell];
        List<double[]> effects = [Effect(cell, field, own)];
        var weights = system.Responses[cell].Take(States).Select(ofCause => Powers.Extent(ofCause[(int)field])).ToArray();
        Span<double> state = stackalloc double[States];
        foreach (var direction in (ReadOnlySpan<int>)[-1, 1])
        {
            var group = new Proportional(weights);
            for (var span = own + direction; span >= 0 && span < shares.Length; span += direction)
            {
                system.StartOf(cell, shares[span], state);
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
            var tolerance = 1e-14 * Math.Abs(first[leading]) * weights[leading] * Math.Max(1, Math.Abs(ratio));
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
