namespace Deflection;

public sealed partial class Envelope
{
    /// <summary>Checks a hand calculation of extremes.</summary>
    /// <param name="claims">Claims on values of this envelope.</param>
    public CheckedCalculation Check(params SolutionClaim[] claims) => Check(claims, MarkingPolicy.DefaultTolerancePercent);

    /// <summary>Checks a hand calculation of extremes to a tolerance of your own, in percent.</summary>
    public CheckedCalculation Check(
        IEnumerable<SolutionClaim> claims, double tolerancePercent, CancellationToken cancellationToken = default) =>
        Cancellation.Run(() => SolutionClaim.CheckAll(Solved, claims, new() { TolerancePercent = tolerancePercent }), cancellationToken);
}
