namespace Deflection.Problems;

/// <summary>A label of <c>ask</c> on the beam that answers it, which for a frame may be one of its members.</summary>
internal sealed record AskedNumber(AskedResult Asked, SolvedBeam Beam)
{
    private const double RoundingOfDoubles = 1e-9;

    public Query Query => Asked.Query;

    /// <summary>Solves a problem, and reads its labels.</summary>
    /// <exception cref="FormulaException">A label names no result, or a curve.</exception>
    public static List<AskedNumber> Of(BeamModel model, IReadOnlyCollection<string> labels)
    {
        var frame = model.IsStandIn ? new Frame(model).Solve() : null;
        var beam = frame is null ? new Beam(model).Solve().Solved : null;
        SolvedBeam BeamFor(string label) => beam ?? frame!.BeamFor(label);
        return AskedResult.Read(labels, BeamFor).ConvertAll(asked => asked.Query.IsCurve
            ? throw new FormulaException(asked.Label, 0, "it is a curve, and a variant's answer is a number. Ask for its value at a point.")
            : new AskedNumber(asked, BeamFor(asked.Label)));
    }

    /// <summary>The answer at the beam's own values.</summary>
    public double Evaluate()
    {
        var number = Answer.ToLabel(Beam, Query).ToDouble();
        var floor = Beam.Model.IsCoupled && Query.Quantity is { IsOfField: true, Site: not Site.Whole }
            ? NoiseFloor.Of(new Solution(Beam).Evaluate())
            : null;
        bool Differs(Side side) => Answer.ToLabel(Beam, Query.MovedTo(Query.From, side)).ToDouble() is var beside
            && Math.Abs(beside - number) > RoundingOfDoubles * Math.Abs(number) && floor?.Shown(beside - number, Query.Field) != 0;
        return Query is { IsValue: true, Side: null } && (Differs(Side.Left) || Differs(Side.Right))
            ? throw new InvalidValueException($"{Asked.Label} has two values, at a jump. Ask for {Asked.Label}^- or {Asked.Label}^+.")
            : floor?.Shown(number, Query.Field) ?? number;
    }

    /// <summary>The answer as a function of some symbols; null where it has no one formula.</summary>
    public CompiledFormula? Compile(string[] symbols) =>
        Beam is { HasGeneralFormulas: true, Model.IsCoupled: false, Ordered.Settled: null } && Asked.Parts(Beam).Count == 1
            ? new Answer(Beam, Query).Compile(symbols, emit: false)
            : null;

    /// <summary>The assumptions that its formula rests on.</summary>
    public Assumptions Known => Query.Known(Beam);
}
