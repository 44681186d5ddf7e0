namespace Deflection.Core.Solving;

/// <summary>A beam-column, or a beam on a foundation. Its equations are linear, and their solutions are waves.</summary>
internal sealed class WaveBeam : CoupledBeam
{
    private const double PromisedAccuracy = 1e-10;

    public WaveBeam(OrderedBeam ordered)
        : base(ordered) => RequireHeld();

    public override WaveSegments? Waves => Obstacle is null ? Segments : null;

    private WaveSegments Segments => ((WaveSolution)Exact).Segments;

    public override Formula FieldAt(Field field, Formula x, bool fromLeft, Assumptions known)
    {
        if (Waves is not { } waves)
        {
            return base.FieldAt(field, x, fromLeft, known);
        }

        bool IsPassed(Formula at) => BeamPlaces.HasPassed(x, at, fromLeft, known);
        var withX = Ordered.Unordered is null
            ? Regions.Last(region => IsPassed(region.From)).Fields[field].At(x)
            : Form.Of(field).At(x, IsPassed) * Scale;
        return Unscaled(waves.Algebra.At(withX, x), field);
    }

    protected override ExactSolution SolveExactly()
    {
        var segments = new WaveSegments(Ordered, new AxialProblem(Ordered).BendingForceAfter);
        if (!segments.Algebra.Numbers.All(number => WaveSegments.IsModerate(number.Size * Model.Length)))
        {
            throw UndecidedException.NoFormula("its waves are too long or too short for one to be of use");
        }

        var (scaled, scale) = new Elimination(segments.Steps).Solve();
        return new WaveSolution(scaled, scale, segments);
    }

    protected override RoundedBeam SolveInNumbers(SolvedBeam valued)
    {
        var critical = valued.Model.IsBeamColumn ? new CriticalLoads(valued) : null;
        critical?.RequireStable(1, Formula.One, valued.Model.Wording);
        var problem = new FloatingProblem(valued.Ordered, valued.Balls, [], critical?.Forces) { Accuracy = PromisedAccuracy };
        return FloatingSolver.Solve(problem, isChecked: true, allowsZeroCurves: true) ?? throw FloatingSolver.Refusal();
    }

    protected override Formula Quotient(Formula top, Formula bottom) =>
        Bounded(() => new WaveSimplifier(Segments.Algebra).Real(top, bottom));

    protected override MacaulayForm WriteBrackets() => new(Segments.Steps, unknown => Scaled[unknown.Index] / Scale);

    protected override IReadOnlyList<RegionResponse> FindRegions()
    {
        var steps = Segments.Steps;
        return Bounded(() => Sweep(steps));
    }

    protected override BracketSum FindBrackets(Field field) => Bounded(() => Divided(BracketsOfLoads(field)));

    private sealed record WaveSolution(Formula[] Scaled, Formula Scale, WaveSegments Segments) : ExactSolution(Scaled, Scale);
}
