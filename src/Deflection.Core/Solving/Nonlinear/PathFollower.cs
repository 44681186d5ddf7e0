namespace Deflection.Core.Solving;

/// <summary>
/// Follows the equilibrium of a nonlinear beam as all its loads grow from zero. A step counts only if Newton's method contracts
/// quickly from the tangent and ends at a stable state, so the path is never left for another.
/// </summary>
internal sealed class PathFollower
{
    private const int MostElements = 50_000;
    private const int MostSteps = 3_000;
    private const int MostCorrections = 8;
    private const double ShortestStep = 1e-9;

    // In radians: the most that a step may turn the beam, and that an element may hold of a wave.
    private const double LargestTurn = 0.6;
    private const double LongestPhase = 1.5;

    private const double ErrorOnTheWay = 1e-4;
    private const double ErrorAtTheEnd = 2e-12;

    // At the start of the path, the shortest step is a part of this factor.
    private const double SmallestLoadFactor = 1e-20;

    // An element is integrated far more closely than the correction that is asked for.
    private const double ErrorOfElementsOnTheWay = 1e-9;
    private const double ShareOfElementError = 1e-5;

    // As parts of the size of a field: a correction that is only rounding, and the tail of a series that calls for halving.
    private const double NoiseOfShape = 1e-11;
    private const double RoughTail = 2e-11;

    // For the count of unstable modes: the part of the length that joins its neighbour, and the stretch of a rigid axis.
    private const double ShortestStretch = 1e-5;
    private const double TraceOfStretch = 1e-10;

    private readonly OrderedBeam ordered;
    private readonly ShootingSystem system;
    private double reached;

    private PathFollower(OrderedBeam ordered)
    {
        this.ordered = ordered;
        var staging = new StageBuilder(ordered);
        system = new(staging.Stages, staging.Reference, StageBuilder.ValueOf(ordered.Model.Length));
    }

    /// <exception cref="InvalidBeamException">The path branches or turns back before the loads are reached.</exception>
    public static RoundedBeam Solve(OrderedBeam ordered)
    {
        var path = new PathFollower(ordered);
        path.Follow();
        path.Refine();
        return NonlinearResults.Of(ordered, path.system);
    }

    private void Follow()
    {
        Shorten(0);
        Settle(ErrorOnTheWay);
        var step = 1.0;
        for (var steps = 0; reached < 1; steps++)
        {
            var turning = ordered.Model.Theory == Theory.Large ? LargestTurn / system.RateOfShape : 1;
            step = Math.Min(Math.Min(step, turning), 1 - reached);
            if (steps > MostSteps)
            {
                throw FloatingSolver.Refusal();
            }

            if (Shorten(step))
            {
                Settle(ErrorOnTheWay);
            }

            var rounds = Take(step);
            if (rounds is null && step <= ShortestStep * Math.Max(reached, SmallestLoadFactor))
            {
                throw EndOfPath();
            }

            step *= rounds switch { null => 0.3, <= 3 => 2.5, _ => 1.3 };
        }
    }

    /// <summary>The number of corrections that the step took; null where it failed.</summary>
    private int? Take(double step)
    {
        var target = step == 1 - reached ? 1 : reached + step;
        var allowed = 0.4 * step * system.RateOfShape;
        system.Predict(step);
        for (var round = 1; round <= MostCorrections && system.Correct(target, ErrorOfElementsOnTheWay) is { } correction; round++)
        {
            // Close to a branch point the steps are short, and a loose point would not do to start the next from.
            if (correction.Relative <= Math.Max(Math.Min(ErrorOnTheWay, 0.01 * step / target), ErrorAtTheEnd))
            {
                if (!IsStable())
                {
                    break;
                }

                reached = target;
                system.Accept();
                return round;
            }

            if (correction.OfShape > allowed && correction.OfShape > NoiseOfShape * system.SizeOf((int)Field.Slope) / system.Reference)
            {
                break;
            }

            allowed *= 0.4;
        }

        system.Predict(0);
        return null;
    }

    /// <summary>Halves the elements until each is a polynomial to the accuracy that is promised.</summary>
    private void Refine()
    {
        bool IsRough(Element element) =>
            Enumerable.Range(0, Fields.Count).Any(field => GaussGrid.Tail(element[field]) > RoughTail * system.SizeOf(field));

        do
        {
            Settle(ErrorAtTheEnd);
        }
        while (Split(IsRough));

        if (!IsStable())
        {
            throw EndOfPath();
        }
    }

    /// <summary>Solves again at the point that has been reached.</summary>
    private void Settle(double tolerance)
    {
        for (var round = 0; round < MostCorrections && system.Correct(reached, tolerance * ShareOfElementError) is { } correction; round++)
        {
            // What rounding leaves after many rounds is still well within the promise.
            if (correction.Relative <= (round < MostCorrections / 2 ? tolerance : 50 * tolerance))
            {
                system.Accept();
                return;
            }
        }

        throw FloatingSolver.Refusal();
    }

    /// <summary>Halves the elements that a step would make too long. Returns whether there were any.</summary>
    private bool Shorten(double step)
    {
        bool IsLong(Element element) =>
            element.Phase([.. element.End.Accepted.Zip(element.End.Rates, (value, rate) => value + (step * rate))]) > LongestPhase;

        if (!system.Stages.OfType<Element>().Any(IsLong))
        {
            return false;
        }

        // A failed step has left its own fields in the elements.
        if (step > 0)
        {
            Settle(ErrorOnTheWay);
        }

        while (Split(IsLong) && step == 0)
        {
            // A foundation may call for many halvings before the first solve.
        }

        return true;
    }

    private bool Split(Func<Element, bool> isChosen)
    {
        var count = system.Stages.Count;
        List<Stage> finer =
            [.. system.Stages.SelectMany(stage => stage is Element element && isChosen(element) ? element.Halves() : new[] { stage })];
        system.Stages.Clear();
        system.Stages.AddRange(finer.Count <= MostElements + ordered.Steps.Count ? finer : throw FloatingSolver.Refusal());
        return finer.Count > count;
    }

    private bool IsStable()
    {
        // Where the axis is held at one place, statics gives the horizontal force, which then cannot vary.
        var isHeldOnce = ordered.Unknowns.Count(unknown => unknown.Field == Field.AxialForce) == 1;
        var pivots = new PivotCounter(isHeldOnce ? 2 : 3, ShortestStretch * system.Length);
        foreach (var stage in system.Stages)
        {
            switch (stage)
            {
                case Element element:
                    pivots.Cross(TransferOf(element, isHeldOnce ? Fields.Bending.Length : Fields.Count), element.Length);
                    break;
                case ConditionStage { Condition: { Owner: SupportModel } condition } support:
                    var compliance = support.Compliance * (condition.Field == Field.AxialDisplacement ? system.Reference : 1);
                    pivots.Restrain(condition.Field, condition.Spring is null ? null : (Ball?)(1 / compliance));
                    break;
                case UnknownStage { Unknown.Owner: JointModel joint } opening:
                    pivots.Split(joint.Jumps, opening.JointStiffness);
                    break;
            }
        }

        return pivots.Finish().Count == 0;
    }

    private Ball[,] TransferOf(Element element, int count)
    {
        const int Shift = (int)Field.AxialDisplacement;
        var transfer = new Ball[count, count];
        for (var effect = 0; effect < count; effect++)
        {
            for (var cause = 0; cause < count; cause++)
            {
                transfer[effect, cause] = element.Transfer[effect, cause] * (effect == Shift && cause != Shift ? system.Reference : 1);
            }
        }

        // A straight element that does not stretch has no finite stiffness, so it is given a trace of flexibility.
        if (count > Shift)
        {
            transfer[Shift, (int)Field.AxialForce] += TraceOfStretch * element.MostBending * Math.Pow(element.Length, 3);
        }

        return transfer;
    }

    private InvalidBeamException EndOfPath() => new(
        "loads",
        $"the path of equilibrium branches or turns back at {((Expr)reached).ToString(5)} times the loads: the beam buckles or snaps "
        + "through at that critical load."
        + (system.RateOfShape == 0 ? " It is straight until then, and a small load across it would choose a branch." : ""));
}
