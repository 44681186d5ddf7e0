using System.CommandLine;

namespace Deflection.Cli;

internal sealed class CheckVerb : Verb
{
    private readonly Option<string> tolerance;
    private readonly Option<string> limit;
    private readonly Option<string> overhangLimit;

    public CheckVerb()
        : base("check", "Gives a verdict on each claim, and checks any limits on deflection and stress.")
    {
        TakeFormats("text", "json");
        tolerance = With(
            new Option<string>("--tolerance")
            {
                Description = "The error up to which a claim is close. The default is the file's, or 0.5.",
                HelpName = "PERCENT",
            });
        limit = With(
            new Option<string>("--limit")
            {
                Description = "A deflection limit such as span/300 or \"10 mm\", in place of the file's.",
                HelpName = "LIMIT",
            });
        overhangLimit = With(
            new Option<string>("--overhang-limit")
            {
                Description = "The limit for overhangs; by default that for spans.",
                HelpName = "LIMIT",
            });
        TakeUnits();
    }

    protected override ProblemOverrides OverridesOf(ParseResult arguments) =>
        base.OverridesOf(arguments) with { Limit = arguments.GetValue(limit), OverhangLimit = arguments.GetValue(overhangLimit) };

    protected override VerbResult Execute(Problem problem, ParseResult arguments)
    {
        if (problem is { Claims.Count: 0, Requirements.IsEmpty: true })
        {
            throw new UsageException("claims", "there is nothing to check. Add claims to the file, or give --limit.");
        }

        problem = WithClaimsOnChosenLoads(problem, arguments);
        var isJson = FormatOf(arguments) == "json";
        var result = arguments.GetValue(tolerance) is { } text ? problem.Check(Percent(text)) : problem.Check();
        var faults = result.Calculation.Claims.Select((claim, i) =>
            claim.Error is { } error ? $"claims[{i}]{(error is FormulaException ? ".value" : "")}: {error.Message}" : null);
        return new(
            isJson ? result.ToJson() : result.ToString(UnitsOf(problem, arguments)),
            result.Passes,
            faults.OfType<string>().FirstOrDefault());
    }

    private Problem WithClaimsOnChosenLoads(Problem problem, ParseResult arguments)
    {
        if (ChosenLoads(arguments) is not var (option, name) || problem.Claims.All(claim => claim.Combination is null))
        {
            return problem;
        }

        bool IsOnThem(ProblemClaim claim) => claim.Combination is null || (option == "--combination" && claim.Combination == name);
        return problem.WithClaims(problem.Claims.Select((claim, i) => IsOnThem(claim)
            ? claim with { Combination = null }
            : throw new UsageException(option, $"claims[{i}] is about the combination \"{claim.Combination}\". Leave this option out.")));
    }

    public static double Percent(string text)
    {
        try
        {
            return Expr.Parse(text.TrimEnd('%')).ToDouble();
        }
        catch (DeflectionException)
        {
            throw new UsageException("--tolerance", $"\"{text}\" is not a number of percent, such as 0.5.");
        }
    }
}
