namespace Deflection;

public sealed partial class Answer
{
    /// <summary>Compares a claim with this result, and says what went wrong if it is not right. Within 0.5 % it is close.</summary>
    /// <param name="claim">A formula as people write them, such as <c>-PL^3/3EI</c>, or in LaTeX.</param>
    /// <exception cref="FormulaException">The claim cannot be read.</exception>
    public Verdict Check(string claim) => Check(claim, MarkingPolicy.DefaultTolerancePercent);

    /// <summary>Compares an expression or a number with this result. A number is judged at the beam's values.</summary>
    public Verdict Check(Expr claim) => Check(claim, MarkingPolicy.DefaultTolerancePercent);

    /// <summary>Compares a claim with this result, to a tolerance of your own.</summary>
    /// <param name="claim">A formula as people write them, such as <c>-PL^3/3EI</c>, or in LaTeX.</param>
    /// <param name="tolerancePercent">The error up to which a claim is close.</param>
    /// <exception cref="FormulaException">The claim cannot be read.</exception>
    public Verdict Check(string claim, double tolerancePercent) =>
        new SolutionClaim(this, claim ?? throw new ArgumentNullException(nameof(claim))).Check(tolerancePercent);

    /// <summary>Compares an expression or a number with this result, to a tolerance of your own.</summary>
    /// <param name="claim">The claim.</param>
    /// <param name="tolerancePercent">The error up to which a claim is close.</param>
    public Verdict Check(Expr claim, double tolerancePercent) => new SolutionClaim(this, new Expr(Of(claim))).Check(tolerancePercent);

    /// <summary>Compares a claim with this result, and stops when a token is cancelled.</summary>
    public Verdict Check(string claim, double tolerancePercent, CancellationToken cancellationToken) =>
        Cancellation.Run(() => Check(claim, tolerancePercent), cancellationToken);

    /// <inheritdoc cref="Check(Expr, double)"/>
    public Verdict Check(Expr claim, double tolerancePercent, CancellationToken cancellationToken) =>
        Cancellation.Run(() => Check(claim, tolerancePercent), cancellationToken);

    /// <summary>Compares a claim with this result, by an author's policy.</summary>
    /// <exception cref="FormulaException">The claim cannot be read.</exception>
    public Verdict Check(string claim, MarkingPolicy policy, CancellationToken cancellationToken = default) =>
        new SolutionClaim(this, claim).Check(policy, cancellationToken);
}
