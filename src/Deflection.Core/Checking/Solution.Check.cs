namespace Deflection;

public sealed partial class Solution
{
    /// <summary>Checks a hand calculation: names its first wrong claim, and marks later ones that follow rightly from an error.</summary>
    /// <param name="claims">Claims on results of this solution, in the order in which they were worked out.</param>
    public CheckedCalculation Check(params SolutionClaim[] claims) => Check(claims, MarkingPolicy.DefaultTolerancePercent);

    /// <summary>Checks a hand calculation, to a tolerance of your own.</summary>
    /// <param name="claims">Claims on results of this solution, in the order in which they were worked out.</param>
    /// <param name="tolerancePercent">The error up to which a claim is close.</param>
    public CheckedCalculation Check(IEnumerable<SolutionClaim> claims, double tolerancePercent) =>
        SolutionClaim.CheckAll(Solved, claims, new() { TolerancePercent = tolerancePercent });

    /// <summary>Checks a hand calculation, and stops when a token is cancelled.</summary>
    public CheckedCalculation Check(IEnumerable<SolutionClaim> claims, double tolerancePercent, CancellationToken cancellationToken) =>
        Cancellation.Run(() => Check(claims, tolerancePercent), cancellationToken);

    /// <summary>Checks a hand calculation by an author's policy.</summary>
    public CheckedCalculation Check(IEnumerable<SolutionClaim> claims, MarkingPolicy policy,
        CancellationToken cancellationToken = default) =>
        Cancellation.Run(() => SolutionClaim.CheckAll(Solved, claims, policy), cancellationToken);

    /// <summary>The result that a label names, such as <c>R_B</c>, <c>δ_C</c>, <c>θ(L/2)</c>, <c>V(a+)</c> or <c>y_max</c>.</summary>
    /// <exception cref="FormulaException">It is no label, or names a point that the beam does not have.</exception>
    /// <exception cref="InvalidValueException">It names a curve that has several formulas.</exception>
    public Answer Ask(string label, CancellationToken cancellationToken = default) => Cancellation.Run(
        () =>
        {
            var query = ClaimChecker.ReadLabel(label, Solved).Query;
            return query.IsCurve && Solved.Between(query.From, query.To, Solved.WithInterval(query.From, query.To)).Count > 1
                ? throw new InvalidValueException(
                    $"{label} has a formula for each region. Give it the range of one, or take the solution's curve.")
                : Answer.ToLabel(Solved, query);
        },
        cancellationToken);

    /// <summary>Marks a student's working: one result in each line, whose label says what it is, as in <c>R_B = 3wL/8</c>.</summary>
    /// <param name="working">The lines, in the order in which they were worked out.</param>
    /// <param name="policy">The author's choices.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="InvalidValueException">The working is empty.</exception>
    public CheckedCalculation Mark(string working, MarkingPolicy? policy = null, CancellationToken cancellationToken = default) =>
        Cancellation.Run(() => new CheckedCalculation(Solved, Working.Claims(working), policy ?? MarkingPolicy.Default), cancellationToken);

    /// <summary>How a labelled line is plainly read, for a preview. It gives nothing of the answer away.</summary>
    /// <exception cref="FormulaException">The line cannot be read.</exception>
    public ClaimReading Read(string line, MarkingPolicy? policy = null) =>
        new ClaimChecker(Solved, policy ?? MarkingPolicy.Default)
            .Read(new(() => null, line ?? throw new ArgumentNullException(nameof(line))));
}
