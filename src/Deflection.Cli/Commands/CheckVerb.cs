using System.CommandLine;

namespace Deflection.Cli;

internal sealed class CheckVerb : Verb
{
    private readonly Option<string> tolerance;
    private readonly Option<string> limit;
    private readonly Option<string> overhangLimit;

    public CheckVerb()
        : base("check", "Gives a verdict on each claim, and checks the deflection limit if there is one.")
    {
        TakeFormats("text", "json");
        tolerance = With(
            new Option<string>("--tolerance") { Description = "The error up to which a claim is close. The default is 0.5.", HelpName = "PERCENT" });
        limit = With(
            new Option<string>("--limit") { Description = "A deflection limit such as span/300, in place of the file's.", HelpName = "LIMIT" });
        overhangLimit = With(
            new Option<string>("--overhang-limit") { Description = "The limit for overhangs; by default that for spans.", HelpName = "LIMIT" });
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

        // A limit may be left open for the stiffness to be designed, or in a problem of symbols only; never by an oversight.
        var model = problem.Beam.Model;
        if (spans is not null && (problem.Units != DisplayUnits.None || !model.Values.IsEmpty))
        {
            ValueRules.RequireAll(model.SymbolsBeyondRigidity(), model.Values);
        }

        var solution = problem.Beam.Solve();
        var percent = Entry.At(
            "--tolerance",
            () => arguments.GetValue(tolerance) is { } text
                ? Expr.Parse(text.TrimEnd('%')).ToDouble()
                : ClaimChecker.DefaultTolerancePercent);
        var isJson = FormatOf(arguments) == "json";
        var calculation = new CheckedCalculation(solution.Solved, problem.Claims.Select(claim => claim.On(solution.Solved)), percent);
        var report = new CheckReport(problem, solution, calculation, spans is { } ratio ? (ratio, overhangs) : null);
        var faults =
            from pair in problem.Claims.Zip(calculation.Claims)
            let error = pair.Second.Error
            where error is not null
            select new InvalidBeamException(pair.First.Place + (error is FormulaException ? ".value" : ""), error.Message, error);
        return new(isJson ? report.Json() : report.Text(), report.Passed, faults.FirstOrDefault());
    }
}
