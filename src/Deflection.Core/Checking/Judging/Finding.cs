namespace Deflection.Core.Checking;

/// <summary>How one claimed formula compares with one answer.</summary>
/// <param name="Beam">The beam that answered: the general one, or the one with its values put in.</param>
/// <param name="Query">What it was asked.</param>
/// <param name="Expected">The answer; of a tie, the one that the claim comes nearest to.</param>
/// <param name="Claim">The claim.</param>
/// <param name="Comparison">Compares formulas for that question.</param>
internal sealed record Finding(SolvedBeam Beam, Query Query, Formula Expected, Formula Claim, Comparison Comparison)
{
    public Outcome Outcome { get; init; } = Outcome.Wrong;

    /// <summary>The relative error of a claim that is close.</summary>
    public double Error { get; init; }

    public bool IsAtValues { get; init; }

    /// <summary>Whether the answer is a value or place of a tie other than the leftmost.</summary>
    public bool IsOtherOfTie { get; init; }

    /// <summary>The symbols of the claim that cannot stand in the answer.</summary>
    public IReadOnlyList<Symbol> UnknownSymbols { get; init; } = [];
}
