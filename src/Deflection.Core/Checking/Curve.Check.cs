namespace Deflection;

public sealed partial class Curve
{
    /// <summary>Compares a claimed formula in x with the curve, and says what went wrong if it is not right.</summary>
    /// <param name="claim">A formula as people write them, or in LaTeX. It may hold Macaulay brackets, as in <c>P&lt;x -
    /// a&gt;^1</c>.</param>
    /// <param name="from">Where the claim starts to hold; by default the left end.</param>
    /// <param name="to">Where it stops; by default the right end.</param>
    /// <param name="tolerancePercent">The error, relative to the largest value on each region, up to which a claim is close.</param>
    /// <exception cref="FormulaException">The claim cannot be read.</exception>
    public Verdict Check(
        string claim, Expr? from = null, Expr? to = null, double tolerancePercent = MarkingPolicy.DefaultTolerancePercent) =>
        new SolutionClaim(this, claim ?? throw new ArgumentNullException(nameof(claim)), from, to).Check(tolerancePercent);

    /// <summary>Compares a claimed formula in x with the curve, and stops when a token is cancelled.</summary>
    public Verdict Check(string claim, Expr? from, Expr? to, double tolerancePercent, CancellationToken cancellationToken) =>
        Cancellation.Run(() => Check(claim, from, to, tolerancePercent), cancellationToken);
}
