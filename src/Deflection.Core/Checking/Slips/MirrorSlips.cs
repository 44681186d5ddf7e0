namespace Deflection.Core.Checking;

/// <summary>Mistakes of measuring x, or the position of a load, from the wrong end.</summary>
internal sealed class MirrorSlips(SolvedBeam beam)
{
    private const int MostLoadsAlone = 8;
    private const string OfX = "It is what you get with x measured from the right end, but x starts at the left.";
    private const string OfLoad = "It is what you get with a load's position measured from the other end.";

    private readonly BeamModel model = beam.Model.KeepingSymbols();

    public IEnumerable<Slip> For(Query question)
    {
        Slip[] ofX =
        [
            new(Cause.Mirrored, OfX, other => Reflected(Mirrored(other).Ask(beam), other)),
            new(Cause.Mirrored, OfX, other => other.IsCurve ? Reflected(other.Ask(beam), other) : null),
        ];
        var turnsSign = (question.IsValue || question.IsCurve) && question.Field is Field.Shear or Field.Slope;
        var ofLoads = model.Loads.Count is > 1 and <= MostLoadsAlone
            ? model.Loads.Select((load, i) => Solving(() => model with { Loads = model.Loads.SetItem(i, Mirrored(load)) }))
            : [];
        return
        [
            Solving(WithAllMirrored),
            .. ofX,
            .. turnsSign ? ofX.Select(slip => slip.Negated()) : [],

            // The value under a load moves with the load.
            Solving(WithAllMirrored, (other, mirrored) => other.IsValue ? Mirrored(other).Ask(mirrored) : null),
            .. ofLoads,
        ];
    }

    private static Slip Solving(Func<BeamModel> mistaken, Func<Query, SolvedBeam, Formula?>? ask = null) =>
        Slip.Solving(Cause.Mirrored, OfLoad, () => BeamSolver.Solve(mistaken()), ask);

    private BeamModel WithAllMirrored() => model with { Loads = model.Loads.ConvertAll(Mirrored) };

    private Formula Reflected(Formula answer, Query question) =>
        question is { AsksPlace: true } ? model.Length - answer : Substitution.At(answer, model.Length - Formula.X);

    private Query Mirrored(Query question) => question switch
    {
        { IsCurve: true } curve => curve with { Where = new(model.Length - curve.To, model.Length - curve.From) },
        { IsValue: true } value => value.MovedTo(model.Length - value.From, value.Side == Side.Left ? null : Side.Left),
        { IsReaction: true } reaction => reaction.MovedTo(model.Length - reaction.From),
        _ => question,
    };

    private LoadModel Mirrored(LoadModel load) => load switch
    {
        SpreadLoad spread => new SpreadLoad(
            spread.Field,
            model.Length - spread.To,
            model.Length - spread.From,
            Substitution.At(spread.Intensity, model.Length - Formula.X)),
        _ => (PointLoad)load with { At = model.Length - ((PointLoad)load).At },
    };
}
