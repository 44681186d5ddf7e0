namespace Deflection;

public sealed partial class Solution
{
    /// <summary>Checks a hand calculation: names its first wrong claim, and marks later ones that follow rightly from an error.</summary>
    /// <param name="claims">Claims on results of this solution, in the order in which they were worked out.</param>
    public CheckedCalculation Check(params SolutionClaim[] claims) => Check(claims, ClaimChecker.DefaultTolerancePercent);

    /// <summary>Checks a hand calculation, to a tolerance of your own.</summary>
    /// <param name="claims">Claims on results of this solution, in the order in which they were worked out.</param>
    /// <param name="tolerancePercent">The error up to which a claim is close.</param>
    public CheckedCalculation Check(IEnumerable<SolutionClaim> claims, double tolerancePercent) =>
        SolutionClaim.CheckAll(Solved, claims, tolerancePercent);

    /// <summary>Checks a hand calculation, and stops when a token is cancelled.</summary>
    public CheckedCalculation Check(IEnumerable<SolutionClaim> claims, double tolerancePercent, CancellationToken cancellationToken) =>
        Cancellation.Run(() => Check(claims, tolerancePercent), cancellationToken);
}
