namespace Deflection.Core.Solving;

/// <summary>
/// Turns the steps of a beam into a banded system, for the bending fields or for the axial ones. The fields at the end of each
/// stretch are variables too, so that nothing is carried far and no error grows along the beam.
/// </summary>
internal sealed class FloatingSweep : FloatingWalk
{
    private readonly Field[] fields;
    private readonly BandedSystem system;
    private readonly PooledList<Entry> entries;
    private readonly PooledList<(int Field, int Column, int Sign)> unknowns;
    private readonly int[] columns;
    private readonly Ball[] jumps;
    private readonly double[] rowScales;
    private readonly double span;

    // What the fields are at the place in hand: the variables from Previous on, the unknowns from FirstUnknown on, and the jumps.
    private Entry current = new(-1, 0, 0, default, 0);
    private bool hasJumps;

    public FloatingSweep(FloatingProblem problem, Field[] fields, FloatingEffort effort)
        : base(problem, isAxial: fields.Length == 2, effort)
    {
        this.fields = fields;
        system = new(6 * Expected);
        entries = new(Expected);
        unknowns = new(2 * Expected);
        columns = new int[Ordered.Unknowns.Count];
        jumps = new Ball[fields.Length];
        rowScales = new double[fields.Length];
        span = fields.Length == 2 ? 1 : ValueOf(Ordered.Model.Length).High / (Ordered.Stations.Count - 1);
        ScaleRowsTo(span);
    }

    /// <summary>Where set, is told the row of each condition.</summary>
    public Action<Condition, int>? OnCondition { get; init; }

    public int StretchCount => Stretches.Count;

    /// <summary>False where places are too close to tell apart, a function cannot be bounded, or doubles cannot solve the system.</summary>
    public bool Solve()
    {
        foreach (var step in Ordered.Steps)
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
            start[field] = entry.Jumps.IsZero ? start[field] : Cleaned(start[field] + Store[entry.Jumps][field]);
            end[field] = Cleaned(system[entry.End + field]);
        }

        foreach (var (field, column, sign) in unknowns.Slice(entry.FirstUnknown, entry.UnknownCount))
        {
            start[field] = Cleaned(start[field] + Cleaned(system[column]).Scaled(sign));
        }

        var mark = Store.Mark;
        var shear = FloatingResponse.Find(Store, Stretches[index], start, isLoaded: true, along);
        along[0] = shear;
        if (!Stretches[index].Tension.IsZero)
        {
            // The variables hold the vertical force, and the result is the force across the axis.
            start[0] = Store.AtMinusOne(shear);
            end[0] = Store.AtEnd(shear);
        }

        Store.Mark = mark;
        return Stretches[index];
    }

    /// <summary>The equations of the bending fields, with what it takes to read a solution of them.</summary>
    public SweepEquations Equations()
    {
        var (rows, terms) = system.Copy();
        return new(rows, terms, [.. columns], [.. Enumerable.Range(0, StretchCount).Select(Describe)]);
    }

    public ReadOnlySpan<Ball> CoefficientsOf(Series series) => Store[series];

    public override void Dispose()
    {
        base.Dispose();
        system.Dispose();
        entries.Dispose();
        unknowns.Dispose();
    }

    /// <summary>What cannot be told from zero is given as zero.</summary>
    private static Ball Cleaned(Ball value) => value.Size <= value.Radius ? new(0, 0, value.Radius + value.Size) : value;

    /// <summary>Each field is the integral of the one before, so a typical length makes their equations comparable.</summary>
    private void ScaleRowsTo(double length)
    {
        rowScales[^1] = 1;
        for (var field = rowScales.Length - 2; field >= 0; field--)
        {
            rowScales[field] = length * rowScales[field + 1];
        }
    }

    private SweptStretch Describe(int index)
    {
        var entry = entries[index];
        var stretch = Stretches[index];
        var along = new Series[fields.Length];
        PolynomialPiece Rounded(Series series) => new(
            stretch.From, stretch.To, stretch.Origin, 1 / stretch.Step.High, series.IsZero
                ? [0]
                : [.. Store[series].ToArray().Select(term => term.High)]);
        PolynomialPiece[] Response(int cause)
        {
            var isLoaded = cause == fields.Length;
            var ofJumps = entry.Jumps.IsZero || !isLoaded ? new Ball[fields.Length] : Store[entry.Jumps].ToArray();
            var mark = Store.Mark;
            FloatingResponse.Find(Store, stretch, [.. ofJumps.Select((jump, field) => field == cause ? 1 : jump)], isLoaded, along);
            var polynomials = Array.ConvertAll(along, Rounded);
            Store.Mark = mark;
            return polynomials;
        }

        var opened = unknowns.Slice(entry.FirstUnknown, entry.UnknownCount).ToArray();
        return new(entry.Previous, opened, entry.FirstRow, [.. Enumerable.Range(0, fields.Length + 1).Select(Response)]);
    }

    private int IndexOf(Field field) => field - fields[0] is var index && index < fields.Length ? index : -1;

    protected override void Jump(PointLoad load)
    {
        if (IndexOf(load.Field) is >= 0 and var field)
        {
            var size = ValueOf(load.Size);
            jumps[field] -= load.Field.IsBendingDisplacement() ? size * ValueOf(Ordered.Reference) : size;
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
        OnCondition?.Invoke(condition, system.RowCount);
        var known = AddField(field, 1);
        if (condition.Spring is { } spring)
        {
            system.Add(columns[spring.Index], ValueOf(condition.Compliance!));
        }

        system.EndRow(condition.Target.IsZero ? -known : ValueOf(condition.Target) - known, rowScales[field]);
    }

    /// <summary>Equates new variables with the fields that a stretch carries to its right end.</summary>
    protected override void Carry(in FloatingStretch stretch)
    {
        var count = fields.Length;
        var entry = current with
        {
            UnknownCount = unknowns.Count - current.FirstUnknown,
            Jumps = hasJumps ? Store.Of(jumps) : default,
            End = system.AddVariables(count),
            FirstRow = system.RowCount,
        };
        Span<Ball> transfer = stackalloc Ball[(count + 1) * count];
        FindTransfer(stretch, count, transfer);
        if (!(stretch.Tension.IsZero && stretch.Ground.IsZero))
        {
            var bending = Store.Extent(stretch.Flexibility);
            var waveNumber = Math.Sqrt((bending * Store.Extent(stretch.Tension)) + Math.Sqrt(bending * Store.Extent(stretch.Ground)));
            ScaleRowsTo(Math.Min(span, 1 / waveNumber));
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
    private readonly record struct Entry(int Previous, int FirstUnknown, int UnknownCount, Series Jumps, int End, int FirstRow = 0);
}
