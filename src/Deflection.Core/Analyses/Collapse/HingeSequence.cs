using MathNet.Numerics.LinearAlgebra;

namespace Deflection.Core.Analyses;

/// <summary>
/// Raises the loads on an elastic-plastic beam from one hinge to the next. Each hinge is a kink, whose moments come from an elastic solve.
/// One under a spread load is held where it forms, though it would move a little.
/// </summary>
internal sealed class HingeSequence
{
    // As parts of the collapse factor, of a plastic moment and of a region.
    private const double SameFactor = 1e-9;
    private const double Noise = 1e-9;
    private const double SamePlace = 1e-6;
    private const double Mechanism = 1e10;

    private readonly SolvedBeam elastic;
    private readonly CollapseState collapse;
    private readonly List<(int Region, Piecewise Capacity)> regions;
    private readonly List<(LimitPlace Place, Piecewise OfKink)> open = [];

    public HingeSequence(SolvedBeam elastic, CollapseState collapse)
    {
        (this.elastic, this.collapse) = (elastic, collapse);
        regions = [.. collapse.Regions.Select((region, i) =>
            (i, StaticProgram.Along(region.Capacity, PreciseEvaluator.ToDouble(region.From), PreciseEvaluator.ToDouble(region.To))))];
    }

    public List<HingeEvent> Run()
    {
        var (events, last, factor) = (new List<HingeEvent>(), PreciseEvaluator.ToDouble(collapse.Factor), 0.0);
        var ofLoads = Piecewise.Of(NumericEvaluation.Of(elastic).Moment);
        var moment = Piecewise.Constant(ofLoads.Cuts[^1], 0);
        while (Rate(ofLoads) is { } rate && Next(moment, rate, last * (1 - SameFactor) - factor) is var (place, step))
        {
            Limits.Check(events.Count, 10 * regions.Count, "number of hinges");
            (moment, factor) = (moment.Plus(step, rate), factor + step);
            events.Add(new(factor, place.X, place.Sign > 0));
            open.Add((place, OfKink(place)));
        }

        // A hinge between two regions may have been found from the other one.
        bool HasFormed(LimitPlace place) =>
            IsOpen(place) || (open.Exists(hinge => Math.Abs(hinge.Place.X - place.X) < SamePlace * LengthOf(place.Region))
            && place.Sign * moment.At(place.X, SideOf(place)) > (1 - SamePlace) * regions[place.Region]
            .Capacity.At(place.X, SideOf(place)));
        var late = collapse.Hinges.Select(hinge => new LimitPlace(hinge.Region, PreciseEvaluator.ToDouble(hinge.At), hinge.Sign, 0))
            .Where(place => !HasFormed(place));
        List<HingeEvent> all = [.. events, .. late.Select(place => new HingeEvent(last, place.X, place.Sign > 0))];

        // A hinge that was held may leave the last one a little early.
        return [.. all.SkipLast(1), all[^1] with { Factor = last }];
    }

    private double LengthOf(int region) => regions[region].Capacity.Cuts[^1] - regions[region].Capacity.Cuts[0];

    private Side SideOf(LimitPlace place) =>
        regions[place.Region].Capacity.Cuts[^1] - place.X < SamePlace * LengthOf(place.Region) ? Side.Left : Side.Right;

    private bool IsInside(LimitPlace place) =>
        SideOf(place) == Side.Right && place.X - regions[place.Region].Capacity.Cuts[0] > SamePlace * LengthOf(place.Region);

    private bool IsOpen(LimitPlace place) => open.Exists(hinge => hinge.Place.Sign == place.Sign && hinge.Place.Region == place.Region
        && (Math.Abs(hinge.Place.X - place.X) < SamePlace * LengthOf(place.Region) || (IsInside(hinge.Place) && IsInside(place))));

    private Piecewise OfKink(LimitPlace place)
    {
        var region = collapse.Regions[place.Region];
        var at = IsInside(place) ? Rational.FromDouble(place.X) : SideOf(place) == Side.Left ? region.To : region.From;
        var kinked = elastic.Model with { Loads = [new PointLoad(Field.Slope, at, -1, SideOf(place))] };
        return Piecewise.Of(NumericEvaluation.Of(BeamSolver.Solve(kinked)).Moment);
    }

    /// <summary>How the moment grows while that at each hinge stays. A hinge that would turn back closes. Null for a mechanism.</summary>
    private Piecewise? Rate(Piecewise ofLoads)
    {
        while (open.Count > 0)
        {
            double At(Piecewise curve, int hinge) => curve.At(open[hinge].Place.X, SideOf(open[hinge].Place));
            var stiffness = Matrix<double>.Build.Dense(open.Count, open.Count, (i, j) => At(open[j].OfKink, i));
            if (!(stiffness.ConditionNumber() < Mechanism))
            {
                return null;
            }

            var turns = stiffness.Solve(Vector<double>.Build.Dense(open.Count, i => -At(ofLoads, i)));
            var backward = Enumerable.Range(0, open.Count).MinBy(i => turns[i] * open[i].Place.Sign);
            if (turns[backward] * open[backward].Place.Sign >= -Noise * turns.AbsoluteMaximum())
            {
                return open.Zip(turns).Aggregate(ofLoads, (sum, hinge) => sum.Plus(hinge.Second, hinge.First.OfKink));
            }

            open.RemoveAt(backward);
        }

        return ofLoads;
    }

    /// <summary>The place that reaches its limit first, within a step of the factor. Each overloaded place shortens the step.</summary>
    private (LimitPlace Place, double Step)? Next(Piecewise moment, Piecewise rate, double step)
    {
        (LimitPlace, double)? next = null;
        while (Overloads(moment.Plus(step, rate)).Where(each => !IsOpen(each.Place)).OrderBy(each => -each.Excess)
            .FirstOrDefault() is ({ } place, var excess) && step > 0)
        {
            step = Math.Max(0, step - (excess / Math.Abs(rate.At(place.X, SideOf(place)))));
            next = (place, step);
        }

        return next;
    }

    private IEnumerable<(LimitPlace Place, double Excess)> Overloads(Piecewise moment) =>
        from region in regions
        let cuts = Piecewise.Merge(
            moment.Cuts.Where(cut => cut > region.Capacity.Cuts[0] && cut < region.Capacity.Cuts[^1]).Concat(region.Capacity.Cuts))
        from sign in new[] { 1, -1 }
        let spare = region.Capacity.On(cuts).Plus(-sign, moment.On(cuts))
        from piece in spare.Pieces.Select((terms, i) => PolynomialPiece.Centred(cuts[i], cuts[i + 1], [.. terms, 0]))
        from x in piece.TurningPoints().Append(piece.From).Append(piece.To)
        where piece.At(x) < -1e-3 * Noise * region.Capacity.Extent
        select (new LimitPlace(region.Region, x, sign, 0), -piece.At(x));
}
