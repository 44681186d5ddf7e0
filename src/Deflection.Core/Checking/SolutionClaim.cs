namespace Deflection;

/// <summary>
/// One step of a hand calculation: a result, and what is claimed for it. See <see cref="Solution.Check(SolutionClaim[])"/>.
/// </summary>
public sealed class SolutionClaim
{
    /// <summary>A claim on a reaction, a constant, a value or a maximum.</summary>
    /// <param name="answer">The result.</param>
    /// <param name="text">The claim, as <see cref="Answer.Check(string)"/> takes it.</param>
    public SolutionClaim(Answer answer, string text)
    {
        ArgumentNullException.ThrowIfNull(answer);
        ArgumentNullException.ThrowIfNull(text);
        Beam = answer.Beam;
        ToCheck = new(() => answer.Query, text) { Answer = answer.General };
    }

    /// <summary>A claim that is an expression or a number.</summary>
    /// <param name="answer">The result.</param>
    /// <param name="value">The claim. A number is judged at the beam's values.</param>
    public SolutionClaim(Answer answer, Expr value)
        : this(answer, new Expr(Expr.Of(value)).ToString()) => ToCheck = ToCheck with { Value = value.Formula };

    /// <summary>A claim on a curve.</summary>
    /// <param name="curve">The curve.</param>
    /// <param name="text">A formula in x, as <see cref="Curve.Check(string, Expr, Expr, double)"/> takes it.</param>
    /// <param name="from">Where the claim starts to hold; by default the left end.</param>
    /// <param name="to">Where it stops; by default the right end.</param>
    public SolutionClaim(Curve curve, string text, Expr? from = null, Expr? to = null)
    {
        ArgumentNullException.ThrowIfNull(curve);
        ArgumentNullException.ThrowIfNull(text);
        Formula Place(Formula x) => curve.Beam.PlaceMeantBy(x);

        Beam = curve.Beam;
        ToCheck = new(() => Query.Curve(curve.Field, Place(from?.Formula ?? 0), Place(to?.Formula ?? curve.Beam.Model.Length)), text);
    }

    /// <summary>The claim as it was written.</summary>
    public string Text => ToCheck.Text;

    /// <summary>What it is about, such as <c>the reaction at x = 0</c>.</summary>
    public string Subject => ToCheck.Query()!.Subject;

    internal SolvedBeam Beam { get; }

    internal ClaimToCheck ToCheck { get; }

    /// <summary>The <see cref="Text"/>.</summary>
    public override string ToString() => Text;

    /// <summary>Judges this claim alone, by an author's policy.</summary>
    /// <exception cref="FormulaException">The claim cannot be read.</exception>
    public Verdict Check(MarkingPolicy policy, CancellationToken cancellationToken = default) =>
        Cancellation.Run(() => new ClaimChecker(Beam, policy).Check(ToCheck), cancellationToken);

    /// <summary>How the claim is plainly read, for a preview. It gives nothing of the answer away.</summary>
    /// <exception cref="FormulaException">The claim cannot be read.</exception>
    public ClaimReading Read(MarkingPolicy? policy = null) => new ClaimChecker(Beam, policy ?? MarkingPolicy.Default).Read(ToCheck);

    internal static CheckedCalculation CheckAll(SolvedBeam beam, IEnumerable<SolutionClaim> claims, MarkingPolicy policy)
    {
        ArgumentNullException.ThrowIfNull(claims);
        ClaimToCheck Own(SolutionClaim claim) => claim?.Beam == beam
            ? claim.ToCheck
            : throw new ArgumentException("Each claim must be on a result of the solution or envelope that checks it.", nameof(claims));

        return new(beam, [.. claims.Select(Own)], policy);
    }

    internal Verdict Check(double tolerancePercent) => Check(new MarkingPolicy { TolerancePercent = tolerancePercent });
}
