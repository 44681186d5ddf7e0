namespace Deflection.Core.Solving;

/// <summary>
/// Crosses the segments of a beam in floating point, and hands each stretch and each point load to the class that derives from it.
/// </summary>
internal abstract class FloatingWalk : IDisposable
{
    private readonly BallFormulas formulas;
    private readonly Ball[] values;
    private readonly AxialForces? axialForces;
    private readonly StretchCutter cutter;
    private Formula axialForce = Formula.Zero;

    // Waves cut a region into equal stretches, which all carry a state alike.
    private (FloatingStretch Stretch, Ball[] Transfer)? previous;

    /// <param name="problem">The beam and its values.</param>
    /// <param name="isAxial">Whether it is the axial fields that are followed.</param>
    /// <param name="effort">How closely.</param>
    protected FloatingWalk(FloatingProblem problem, bool isAxial, FloatingEffort effort)
    {
        Ordered = problem.Ordered;
        formulas = problem.Formulas;
        values = problem.Values;
        axialForces = isAxial ? null : problem.AxialForces;
        Store = new((4 * Expected) + 64);
        Stretches = new(Expected);
        cutter = new(formulas, values, Store, isAxial, effort);
    }

    /// <summary>Whether a tighter tolerance could give another result.</summary>
    public bool HasFits => cutter.Fitted > 0;

    protected OrderedBeam Ordered { get; }

    protected SeriesStore Store { get; }

    protected PooledList<FloatingStretch> Stretches { get; }

    /// <summary>About how many stretches there will be.</summary>
    protected int Expected => Ordered.Stations.Count + 8;

    protected virtual bool IsLoaded => true;

    public virtual void Dispose()
    {
        Store.Dispose();
        Stretches.Dispose();
    }

    protected Ball ValueOf(Formula formula) => formulas.Evaluate(formula, values);

    /// <summary>The axial force that bends the beam from a place on. The places must be asked for in order.</summary>
    protected Formula AxialForceFrom(Formula place) => axialForce = axialForces?.From(place) ?? axialForce;

    protected abstract void Jump(PointLoad load);

    protected abstract void Carry(in FloatingStretch stretch);

    /// <summary>False where places are too close to tell apart, or a function cannot be bounded.</summary>
    protected bool Cross(Segment segment)
    {
        StepBudget.Spend(1);
        cutter.Enter(segment);
        var events = segment.Unordered is null ? segment.Events : InOrder(segment.Events);
        var place = segment.From;
        var x = ValueOf(place);
        for (var i = 0; i <= events.Count; i++)
        {
            var change = i < events.Count ? events[i] : null;
            var at = change?.At ?? segment.To;
            if (!ReferenceEquals(at, place) && !at.Equals(place))
            {
                var next = ValueOf(at);
                if (!CrossRegion(place, x, next, areExact: at.IsRational && place.IsRational))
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
            else if (IsLoaded && change?.Load is SpreadLoad spread && change is not { Edge: LoadEdge.Closes, IsCut: true })
            {
                cutter.Change(spread, change.Edge == LoadEdge.Opens, x);
            }
        }

        return true;
    }

    /// <summary>The fields at the right end of a stretch: for a unit of each at its left end in turn, and last for its loads.</summary>
    protected void FindTransfer(in FloatingStretch stretch, int count, Span<Ball> transfer)
    {
        Span<Ball> start = stackalloc Ball[count];
        Span<Series> along = stackalloc Series[count];
        var mark = Store.Mark;
        var isRepeat = previous is var (before, _) && AreAlike(before, stretch);
        if (isRepeat)
        {
            previous!.Value.Transfer.CopyTo(transfer);
        }

        for (var cause = isRepeat ? count : 0; cause <= count; cause++)
        {
            for (var field = 0; field < count; field++)
            {
                start[field] = field == cause ? 1 : 0;
            }

            FloatingResponse.Find(Store, stretch, start, isLoaded: cause == count, along);
            for (var field = 0; field < count; field++)
            {
                transfer[(cause * count) + field] = Store.AtEnd(along[field]);
            }

            Store.Mark = mark;
        }

        if (!isRepeat && !(stretch.Tension.IsZero && stretch.Ground.IsZero))
        {
            previous = (stretch, transfer.ToArray());
        }
    }

    private bool AreAlike(in FloatingStretch a, in FloatingStretch b)
    {
        static bool AreEqual(Ball p, Ball q) => p.High == q.High && p.Low == q.Low && p.Radius >= q.Radius;
        bool Same(Series p, Series q) => p.Count == q.Count && (p.IsZero || (p.Count == 1 && AreEqual(Store[p][0], Store[q][0])));

        return a.IsCentred == b.IsCentred && AreEqual(a.Step, b.Step) && Same(a.Flexibility, b.Flexibility)
            && Same(a.ShearFlexibility, b.ShearFlexibility) && Same(a.Tension, b.Tension) && Same(a.Ground, b.Ground);
    }

    private List<LoadEvent> InOrder(IReadOnlyList<LoadEvent> events) => [.. events.OrderBy(change => ValueOf(change.At).High)];

    private bool CrossRegion(Formula place, Ball from, Ball to, bool areExact)
    {
        if (!ReferenceEquals(AxialForceFrom(place), cutter.AxialForce))
        {
            cutter.AxialForce = axialForce;
        }

        // Values that bring two places within rounding of each other may mean them as one.
        var length = to - from;
        var done = Stretches.Count;
        if (!length.Widened(areExact ? 0 : 2 * FifteenDigits.SamePlace * to.Size).IsPositive || !cutter.Cut(from, to, length, Stretches))
        {
            return false;
        }

        for (; done < Stretches.Count; done++)
        {
            StepBudget.Spend(1);
            Carry(Stretches[done]);
        }

        return true;
    }
}

/// <summary>A beam, its formulas in balls, values that meet its assumptions, and the axial force where that bends it.</summary>
internal sealed record FloatingProblem(OrderedBeam Ordered, BallFormulas Formulas, Ball[] Values, AxialForces? AxialForces = null)
{
    public const double UsualAccuracy = 1e-13;

    /// <summary>The error that a curve may have, as a fraction of its size.</summary>
    public double Accuracy { get; init; } = UsualAccuracy;

    /// <summary>The one curve that must have that accuracy, where the others are not wanted.</summary>
    public Field? Wanted { get; init; }
}
