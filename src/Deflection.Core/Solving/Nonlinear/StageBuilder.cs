namespace Deflection.Core.Solving;

/// <summary>Turns the steps of a beam in numbers into stages, with an element wherever its loads and rigidities are smooth.</summary>
internal sealed class StageBuilder
{
    // As parts of the size of a load or rigidity, and of the length of its stretch.
    private const double FitError = 1e-12;
    private const double NarrowestCellAtEnds = 1e-12;

    private static readonly Field[] LoadedFields = [Field.Shear, Field.Moment, Field.Slope, Field.AxialForce];

    private readonly OrderedBeam ordered;

    public StageBuilder(OrderedBeam ordered)
    {
        this.ordered = ordered;
        Reference = ValueOf(ordered.Reference);
        foreach (var step in ordered.Steps)
        {
            switch (step)
            {
                case Segment segment:
                    Add(segment);
                    break;
                case StationLoad { Load: var load }:
                    Add(load);
                    break;
                case Unknown unknown:
                    Stages.Add(new UnknownStage(unknown, ValueOf((unknown.Owner as JointModel)?.Stiffness ?? 0) / Reference));
                    break;
                case Condition condition:
                    Stages.Add(new ConditionStage(condition, ValueOf(condition.Target), ValueOf(condition.Compliance ?? 0)));
                    break;
            }
        }
    }

    public List<Stage> Stages { get; } = [];

    public double Reference { get; }

    public static double ValueOf(Formula constant) => Expr.Finite(PreciseEvaluator.ToBall(constant).High);

    private static Func<double, double> FunctionOf(Formula formula)
    {
        if (!formula.DependsOn(Symbol.X))
        {
            var value = ValueOf(formula);
            return _ => value;
        }

        var function = ComputationBuilder.FunctionOf(formula);
        return x => function(x, Reach.Interval) is { IsBounded: true } ball ? ball.High : throw FloatingSolver.Refusal();
    }

    /// <summary>The fractions of a region at which a function needs a new polynomial. Its bounds let no narrow feature hide.</summary>
    private static IEnumerable<double> Cuts(Formula formula, Formula from, Formula to)
    {
        if (PowersOfX.Of(formula) is { Length: <= 4 })
        {
            return [];
        }

        var subdivision = new Subdivision(
            ComputationBuilder.FunctionOf(formula), PreciseEvaluator.ToBall(from), PreciseEvaluator.ToBall(to - from), GaussGrid.Points - 1)
        {
            NarrowestAtEnds = NarrowestCellAtEnds,
        };
        var cells = subdivision.Cells(FitError);
        return cells?.TrueForAll(cell => double.IsFinite(cell.Error)) == true
            ? cells.Select(cell => cell.Low)
            : throw FloatingSolver.Refusal();
    }

    private void Add(PointLoad load) => Stages.Add(new LoadStage(load.Field, ValueOf(ordered.JumpOf(load))));

    private void Add(Segment segment)
    {
        var loads = Array.ConvertAll(LoadedFields, _ => Formula.Zero);
        var flexibility = segment.Flexibility;
        var place = segment.From;
        foreach (var change in segment.Events.Append(null))
        {
            var at = change?.At ?? segment.To;
            if (!at.Equals(place))
            {
                AddRegion(place, at, [.. loads, flexibility.Bending, flexibility.Shear, flexibility.Axial, flexibility.Foundation]);
                place = at;
            }

            if (change?.Load is PointLoad point)
            {
                Add(point);
            }
            else if (change?.Load is SpreadLoad spread)
            {
                loads[Array.IndexOf(LoadedFields, spread.Field)] += change.Edge == LoadEdge.Opens ? spread.Intensity : -spread.Intensity;
            }
        }
    }

    private void AddRegion(Formula from, Formula to, Formula[] formulas)
    {
        var terms = new RegionTerms(ordered.Model.Theory == Theory.Large, Reference, Array.ConvertAll(formulas, FunctionOf));
        List<double> cuts = [.. formulas.SelectMany(formula => Cuts(formula, from, to)).Concat([0, 1]).Distinct().Order()];
        var start = ValueOf(from);
        var length = ValueOf(to - from);
        double Place(double cut) => cut == 1 ? ValueOf(to) : start + (length * cut);

        Stages.AddRange(cuts.Zip(cuts.Skip(1), (low, high) => new Element(terms, Place(low), Place(high), length * (high - low))));
    }
}
