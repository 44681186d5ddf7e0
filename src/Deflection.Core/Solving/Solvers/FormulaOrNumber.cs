namespace Deflection.Core.Solving;

/// <summary>Single results: exact where the beam has formulas, and otherwise numbers that say they are approximate.</summary>
internal static class FormulaOrNumber
{
    public static Formula ValueAt(SolvedBeam beam, Field field, Formula at, Side? side, Assumptions known) => Either(
        beam,
        () => beam.ValueAt(field, at, side, known),
        at.IsConstant ? numbers => numbers[field].At(PreciseEvaluator.ToBall(at).High, side ?? Side.Right) : null);

    public static Formula Reaction(SolvedBeam beam, SupportModel support, Field field) =>
        Either(beam, () => beam.Reaction(support, field), numbers => numbers.Reactions[beam.Model.Supports.IndexOf(support)][field]);

    public static Formula Constant(SolvedBeam beam, Field field) =>
        Either(beam, () => beam.Constant(field), numbers => numbers[field].At(0) * PreciseEvaluator.ToDouble(beam.Ordered.RigidityAtStart));

    private static Formula Either(SolvedBeam beam, Func<Formula> exact, Func<NumericSolution, double>? number)
    {
        try
        {
            return exact();
        }
        catch (UndecidedException) when (number is not null && beam.IsInNumbers)
        {
            return ApproximateAtom.Of(number(NumericEvaluation.Of(beam)));
        }
    }
}
