namespace Deflection.Cli;

/// <summary>Judges the claims of a problem file, each in the units that it is written in.</summary>
internal sealed class ClaimJudge(Problem problem, Solution solution, double tolerancePercent)
{
    private readonly Dictionary<DisplayUnits, UnitScale> scales = [];

    /// <param name="claim">The claim.</param>
    /// <param name="inSi">Whether a quantity is reported in SI rather than in engineers' units.</param>
    public Verdict Judge(Claim claim, bool inSi)
    {
        try
        {
            if (problem.Units == DisplayUnits.None)
            {
                return claim.Units is null
                    ? Judge(claim, DisplayUnits.None, null)
                    : throw new DeflectionException("\"units\" needs a problem that has units.");
            }

            var measure = Measure.TryParse(claim.Value);
            var units = measure is null ? claim.Units ?? DisplayUnits.None : inSi ? DisplayUnits.None : problem.Units;
            var (verdict, scale) = (Judge(claim, units, measure), Scale(units));
            var isMisread = measure is null && claim.Units is null && verdict.Outcome == Outcome.Wrong
                && Judge(claim, problem.Units, null).Outcome != Outcome.Wrong;
            var (shown, key) = (Scale(problem.Units), problem.Units == DisplayUnits.Metric ? "metric" : "us");
            var note = $" Numbers are in {(scale.HasUnits ? $"{scale.ForceUnit} and {scale.LengthUnit}" : "N and m")}."
                + (isMisread
                    ? $" It would hold in {shown.ForceUnit} and {shown.LengthUnit}: give it a unit, or add \"units\": \"{key}\"."
                    : "");
            return new(verdict.Outcome, verdict.Causes, verdict.Expected, verdict.Claim, verdict.ErrorPercent, verdict.Message + note);
        }
        catch (DeflectionException error)
        {
            throw new InvalidBeamException(claim.Place + (error is FormulaException ? ".value" : ""), error.Message, error);
        }
    }

    private static Question QuestionOf(Claim claim, UnitScale scale)
    {
        var beam = scale.Solution.Solved;
        var (at, from, to) = (
            claim.At is null ? null : scale.Position(claim.At),
            scale.Position(claim.From ?? 0),
            claim.To is null ? beam.Model.Length : scale.Position(claim.To));
        if (Array.IndexOf(ProblemReader.Curves, claim.Quantity) is >= 0 and var curve)
        {
            return at is null ? new CurveQuestion((Field)curve, from, to) : new ValueQuestion((Field)curve, at, claim.Side);
        }

        if (Array.IndexOf(ProblemReader.Reactions, claim.Quantity) is >= 0 and var reaction)
        {
            return new ReactionQuestion(
                reaction == 2 ? Field.AxialForce : (Field)reaction, beam.Model.Supports.IndexOf(beam.SupportAt(at!)), at!);
        }

        var asksPlace = claim.Quantity.EndsWith("At", StringComparison.Ordinal);
        return claim.Quantity[0] == 'C'
            ? new ConstantQuestion(claim.Quantity == "C1" ? Field.Slope : Field.Deflection)
            : new MaximumQuestion(Enum.Parse<Field>(claim.Quantity[3..^(asksPlace ? 2 : 0)]), from, to, asksPlace);
    }

    private UnitScale Scale(DisplayUnits units) => scales.TryGetValue(units, out var scale) ? scale : scales[units] = new(solution, units);

    private Verdict Judge(Claim claim, DisplayUnits units, Measure? measure)
    {
        var scale = Scale(units);
        var (question, checker) = (QuestionOf(claim, scale), new ClaimChecker(scale.Solution.Solved, tolerancePercent));
        return measure is null ? checker.Check(question, claim.Value)
            : question is CurveQuestion ? throw new DeflectionException("a quantity is a value at one place, so the claim needs \"at\".")
            : measure.Judge(question, checker.Check(question, scale.Restate(measure.Amount, measure.Dimension)));
    }
}
