using System.CommandLine;

namespace Deflection.Cli;

internal sealed class CheckVerb : Verb
{
    private readonly Option<string> format;
    private readonly Option<string> tolerance;
    private readonly Option<string> limit;
    private readonly Option<string> overhangLimit;

    public CheckVerb()
        : base("check", "Gives a verdict on each claim, and checks the deflection limit if there is one.")
    {
        format = Choice("--format", "The default is text.", "text", "json");
        tolerance = With(new Option<string>("--tolerance") { Description = "The error up to which a claim is close. The default is 0.5.", HelpName = "PERCENT" });
        limit = With(new Option<string>("--limit") { Description = "A deflection limit such as span/300, in place of the file's.", HelpName = "LIMIT" });
        overhangLimit = With(new Option<string>("--overhang-limit") { Description = "The limit for overhangs; by default that for spans.", HelpName = "LIMIT" });
        TakeUnits();
    }

    protected override bool ReadsClaims => true;

    protected override VerbResult Execute(Problem problem, ParseResult arguments)
    {
        double? Ratio(Option<string> option) => arguments.GetValue(option) is { } text ? ProblemReader.Ratio(text, option.Name) : null;

        var overhangs = Ratio(overhangLimit) ?? problem.OverhangRatio;
        var spans = Ratio(limit) ?? problem.SpanRatio ?? overhangs;
        if (problem.Claims.Count == 0 && spans is null)
        {
            throw new InvalidBeamException("claims", "there is nothing to check. Add claims to the file, or give --limit.");
        }

        var solution = problem.Beam.Solve();
        var checker = Entry.At("--tolerance", () => new ClaimChecker(
            solution.Solved, arguments.GetValue(tolerance) is { } text ? Expr.Parse(text.TrimEnd('%')).ToDouble() : ClaimChecker.DefaultTolerancePercent));
        var verdicts = problem.Claims.Select(claim => Judge(claim, problem, solution.Solved, checker)).ToList();
        var report = new CheckReport(problem, solution, verdicts, spans is { } ratio ? (ratio, overhangs) : null);
        return new(arguments.GetValue(format) == "json" ? report.Json() : report.Text(), report.Passed);
    }

    private static (Question Question, Verdict Verdict) Judge(Claim claim, Problem problem, SolvedBeam beam, ClaimChecker checker)
    {
        try
        {
            var question = QuestionOf(claim, beam);
            if ((problem.Units == DisplayUnits.None ? null : Measure.TryParse(claim.Value)) is not { } measure)
            {
                return (question, checker.Check(question, claim.Value));
            }

            var verdict = checker.Check(question is CurveQuestion ? throw new DeflectionException("a quantity is a value at one place, so the claim needs \"at\".") : question, measure.Amount);
            return (question, measure.Dimension == question.Dimension ? verdict : new(
                Outcome.Wrong, [Cause.Dimension], verdict.Expected, verdict.Claim, null, $"Wrong: {question.Subject} is {question.Dimension}, but {measure.Text} is {measure.Dimension}."));
        }
        catch (DeflectionException error)
        {
            throw new InvalidBeamException(claim.Place + (error is FormulaException ? ".value" : ""), error.Message, error);
        }
    }

    private static Question QuestionOf(Claim claim, SolvedBeam beam)
    {
        var (from, to) = (claim.From ?? 0, claim.To ?? beam.Model.Length);
        if (Array.IndexOf(ProblemReader.Curves, claim.Quantity) is >= 0 and var curve)
        {
            return claim.At is null ? new CurveQuestion((Field)curve, from, to) : new ValueQuestion((Field)curve, claim.At, claim.Side);
        }

        if (Array.IndexOf(ProblemReader.Reactions, claim.Quantity) is >= 0 and var reaction)
        {
            return new ReactionQuestion(reaction == 2 ? Field.AxialForce : (Field)reaction, beam.Model.Supports.IndexOf(beam.SupportAt(claim.At!)), claim.At!);
        }

        var asksPlace = claim.Quantity.EndsWith("At", StringComparison.Ordinal);
        return claim.Quantity[0] == 'C'
            ? new ConstantQuestion(claim.Quantity == "C1" ? Field.Slope : Field.Deflection)
            : new MaximumQuestion(Enum.Parse<Field>(claim.Quantity[3..^(asksPlace ? 2 : 0)]), from, to, asksPlace);
    }
}
