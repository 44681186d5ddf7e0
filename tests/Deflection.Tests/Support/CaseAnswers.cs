namespace Deflection.Tests;

/// <summary>
/// Compares the answers to a case with its claims by plain arithmetic. The checker is no oracle for that: it passes close values,
/// other signs and other readings.
/// </summary>
internal static class CaseAnswers
{
    public static readonly string[] CurveKeys =
        ["shear", "moment", "slope", "deflection", "axialForce", "axialDisplacement", "groundPressure"];

    /// <summary>Each answer at the case's values is its claim, to a fraction of the largest claim on that quantity.</summary>
    public static void AgreeInNumbers(string file, double tolerance)
    {
        var problem = ToolRun.Load(file);
        double Claimed(ProblemClaim claim) => Expr.Parse(claim.Value).AtValuesOf(problem.Beam).ToDouble();
        foreach (var (claim, answer) in Asked(problem, problem.Claims))
        {
            var scale = problem.Claims.Where(other => other.Quantity == claim.Quantity).Max(other => Math.Abs(Claimed(other)));
            answer.Number.Should().BeApproximately(Claimed(claim), tolerance * (scale > 0 ? scale : 1), claim.ToString());
        }
    }

    /// <summary>Each formula, found without the case's values, is its claim to 25 digits at them.</summary>
    public static void AgreeAsFormulas(string file)
    {
        var problem = ToolRun.Load(file);
        var general = problem.WithBeam(problem.Beam.WithoutValues([.. problem.Beam.Values.Keys]));
        double Number(Expr formula) => formula.AtValuesOf(problem.Beam).ToDouble();
        void Agree(Expr formula, Expr claimed, ProblemClaim claim) => Math.Abs(Number(formula - claimed)).Should()
            .BeLessThanOrEqualTo((1e-25 * Math.Abs(Number(claimed))) + 1e-40, $"{formula} should answer {claim}");

        var isWholeCurve = problem.Claims.ToLookup(claim => claim.At is null && CaseAnswers.CurveKeys.Contains(claim.Quantity));
        foreach (var (claim, answer) in isWholeCurve[false].Any() ? Asked(general, isWholeCurve[false]) : [])
        {
            Agree(answer.Expected, claim.Value, claim);
        }

        foreach (var claim in isWholeCurve[true])
        {
            var regions = general.Beam.Solve()[(Field)Array.IndexOf(CaseAnswers.CurveKeys, claim.Quantity)].Regions;
            var (from, to) = (claim.From ?? 0, claim.To ?? problem.Beam.Length);
            foreach (var x in new[] { 7, 43, 97 }.Select(share => from + ((to - from) * share / 101)))
            {
                var formula = regions.First(region => Number(region.To - x) > 0).Value;
                Agree(formula.Substitute(("x", x)), Expr.Parse(claim.Value).Substitute(("x", x)), claim);
            }
        }
    }

    // The claims are blanked, so that no answer can echo one.
    private static IEnumerable<(ProblemClaim, CheckedClaim)> Asked(Problem problem, IEnumerable<ProblemClaim> claims) =>
        claims.PairedWith(problem.WithClaims(claims.Select(claim => claim with { Value = "0" })).Check().Calculation.Claims);
}
