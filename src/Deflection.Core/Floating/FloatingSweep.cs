namespace Deflection.Core;

/// <summary>
/// Turns the steps of a beam into a banded system, for the bending fields or for the axial ones. The fields at the end of each
/// stretch are variables too, so that nothing is carried far and no error grows along the beam.
/// </summary>
internal sealed class FloatingSweep : IDisposable
{
    private readonly OrderedBeam ordered;
    private readonly BallFormulas formulas;
    private readonly Ball[] values;
    private readonly Field[] fields;
    private readonly BandedSystem system;
    private readonly SeriesStore store;
    private readonly StretchCutter cutter;
    private readonly PooledList<FloatingStretch> stretches;
    private readonly PooledList<Entry> entries;
    private readonly PooledList<(int Field, int Column, int Sign)> unknowns;
    private readonly int[] columns;
    private readonly Ball[] jumps;
    private readonly double[] rowScales;

    // What the fields are at the place in hand: the variables from Previous on, the unknowns from FirstUnknown on, and the jumps.
    private Entry current = new(-1, 0, 0, default, 0);
    private bool hasJumps;

    public FloatingSweep(OrderedBeam ordered, BallFormulas formulas, Ball[] values, Field[] fields, FloatingEffort effort)
    {
        this.ordered = ordered;
        this.formulas = formulas;
        this.values = values;
        this.fields = fields;
        var expected = ordered.Stations.Count + 8;
        system = new(6 * expected);
        store = new((4 * expected) + 64);
        cutter = new(formulas, values, store, isAxial: fields.Length == 2, effort);
        stretches = new(expected);
        entries = new(expected);
        unknowns = new(2 * expected);
        columns = new int[ordered.Unknowns.Count];
        jumps = new Ball[fields.Length];

        // Each field is the integral of the one before, so a typical length makes their equations comparable.
        var typical = formulas.Evaluate(ordered.Model.Length, values).High / (ordered.Stations.Count - 1);
        rowScales = fields.Length == 2 ? [1, 1] : [typical * typical * typical, typical * typical, typical, 1];
    }

    /// <summary>Whether a tighter tolerance could give another result.</summary>
    public bool HasFits => cutter.Fitted > 0;

    public int StretchCount => stretches.Count;

    /// <summary>False where places are too close to tell apart, a function cannot be bounded, or doubles cannot solve the system.</summary>
    public bool Solve()
    {
        foreach (var step in ordered.Steps)
        {
            switch (step)
            {
                case Segment segment when !Cross(segment):
                    return false;
                case StationLoad { Load: var load }:
                    Jump(load);
                    break;
                case Unknown unknown when IndexOf(unknown.Field) is >= 0 and var field:
                    columns[unknown.Index] = system.AddVariables(1);
                    unknowns.Add((field, columns[unknown.Index], unknown.Unit.IsOne ? 1 : -1));
                    break;
                case Condition condition when IndexOf(condition.Field) is >= 0 and var field:
                    Require(condition, field);
                    break;
            }
        }

        return system.Solve();
    }

    public Ball ValueOf(Unknown unknown) => Cleaned(system[columns[unknown.Index]]);

    /// <summary>A stretch of the solved beam, with its fields at both ends and along it. The last are valid until the next call.</summary>
    public FloatingStretch Read(int index, Span<Ball> start, Span<Ball> end, Span<Series> along)
    {
        var entry = entries[index];
        for (var field = 0; field < fields.Length; field++)
        {
            start[field] = entry.Previous < 0 ? 0 : Cleaned(system[entry.Previous + field]);
            start[field] = entry.Jumps.IsZero ? start[field] : Cleaned(start[field] + store[entry.Jumps][field]);
            end[field] = Cleaned(system[entry.End + field]);
        }

        foreach (var (field, column, sign) in unknowns.Slice(entry.FirstUnknown, entry.UnknownCount))
        {
            start[field] = Cleaned(start[field] + Cleaned(system[column]).Scaled(sign));
        }

        var mark = store.Mark;
        FloatingResponse.Find(store, stretches[index], start, isLoaded: true, along);
        store.Mark = mark;
        return stretches[index];
    }

    public ReadOnlySpan<Ball> CoefficientsOf(Series series) => store[series];

    public void Dispose()
    {
        system.Dispose();
        store.Dispose();
        stretches.Dispose();
        entries.Dispose();
        unknowns.Dispose();
    }

    /// <summary>What cannot be told from zero is given as zero.</summary>
    private static Ball Cleaned(Ball value) => value.Size <= value.Radius ? new(0, 0, value.Radius + value.Size) : value;

    private int IndexOf(Field field) => field - fields[0] is var index && index < fields.Length ? index : -1;

    private void Jump(PointLoad load)
    {
        if (IndexOf(load.Field) is >= 0 and var field)
        {
            var size = formulas.Evaluate(load.Size, values);
            jumps[field] -= load.Field.IsBendingDisplacement() ? size * formulas.Evaluate(ordered.Reference, values) : size;
            hasJumps = true;
        }
    }

    /// <summary>Adds a multiple of a field at the place in hand to the equation in hand, and returns its known part.</summary>
    private Ball AddField(int field, Ball factor)
    {
        if (current.Previous >= 0)
        {
            system.Add(current.Previous + field, factor);
        }

        for (var i = current.FirstUnknown; i < unknowns.Count; i++)
        {
            if (unknowns[i].Field == field)
            {
                system.Add(unknowns[i].Column, factor.Scaled(unknowns[i].Sign));
            }
        }

        return jumps[field].IsZero ? 0 : factor * jumps[field];
    }

    private void Require(Condition condition, int field)
    {
        var known = AddField(field, 1);
        if (condition.Spring is { } spring)
        {
            system.Add(columns[spring.Index], formulas.Evaluate(condition.Compliance!, values));
        }

        system.EndRow(condition.Target.IsZero ? -known : formulas.Evaluate(condition.Target, values) - known, rowScales[field]);
    }

    private bool Cross(Segment segment)
    {
        StepBudget.Spend(1);
        cutter.Enter(segment);
        var events = segment.Unordered is null ? segment.Events : InOrder(segment.Events);
        var place = segment.From;
        var x = formulas.Evaluate(place, values);
        for (var i = 0; i <= events.Count; i++)
        {
            var change = i < events.Count ? events[i] : null;
            var at = change?.At ?? segment.To;
            if (!ReferenceEquals(at, place) && !at.Equals(place))
            {
                var next = formulas.Evaluate(at, values);
                if (!CrossRegion(x, next, areExact: at.IsRational && place.IsRational))
                {
                    return false;
                }

                place = at;
                x = next;
            }

            if (change?.Load is PointLoad point)
            {
                Jump(point);
            }
            else if (change?.Load is SpreadLoad spread && change is not { Edge: LoadEdge.Closes, IsCut: true })
            {
                cutter.Change(spread, change.Edge == LoadEdge.Opens, x);
            }
        }

        return true;
    }

    private List<LoadEvent> InOrder(IReadOnlyList<LoadEvent> events) =>
        [.. events.OrderBy(change => formulas.Evaluate(change.At, values).High)];

    private bool CrossRegion(Ball from, Ball to, bool areExact)
    {
        // Values that bring two places within rounding of each other may mean them as one.
        var length = to - from;
        if (!length.Widened(areExact ? 0 : 2 * FifteenDigits.SamePlace * to.Size).IsPositive || !cutter.Cut(from, to, length, stretches))
        {
            return false;
        }

        while (entries.Count < stretches.Count)
        {
            Carry(stretches[entries.Count]);
        }

        return true;
    }

    /// <summary>Equates new variables with the fields that a stretch carries to its right end.</summary>
    private void Carry(in FloatingStretch stretch)
    {
        var count = fields.Length;
        var entry = current with
        {
            UnknownCount = unknowns.Count - current.FirstUnknown,
            Jumps = hasJumps ? store.Of(jumps) : default,
            End = system.AddVariables(count),
        };
        Span<Ball> start = stackalloc Ball[count];
        Span<Series> along = stackalloc Series[count];
        Span<Ball> transfer = stackalloc Ball[(count + 1) * count];
        var mark = store.Mark;
        for (var cause = 0; cause <= count; cause++)
        {
            for (var field = 0; field < count; field++)
            {
                start[field] = field == cause ? 1 : 0;
            }

            FloatingResponse.Find(store, stretch, start, isLoaded: cause == count, along);
            for (var field = 0; field < count; field++)
            {
                transfer[(cause * count) + field] = store.AtEnd(along[field]);
            }

            store.Mark = mark;
        }

        for (var field = 0; field < count; field++)
        {
            var known = transfer[(count * count) + field];
            for (var cause = 0; cause < count; cause++)
            {
                var part = transfer[(cause * count) + field] is { IsZero: false } factor ? AddField(cause, factor) : 0;
                known = part.IsZero ? known : known + part;
            }

            system.Add(entry.End + field, -1);
            system.EndRow(-known, rowScales[field]);
        }

        entries.Add(entry);
        current = new(entry.End, unknowns.Count, 0, default, 0);
        jumps.AsSpan().Clear();
        hasJumps = false;
    }

    /// <summary>How the fields at the start of a stretch follow from the variables, and the first variable of its end.</summary>
    private readonly record struct Entry(int Previous, int FirstUnknown, int UnknownCount, Series Jumps, int End);
}
