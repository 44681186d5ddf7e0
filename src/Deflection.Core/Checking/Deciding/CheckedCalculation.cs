namespace Deflection;

/// <summary>The verdicts on a whole hand calculation.</summary>
public sealed class CheckedCalculation
{
    internal CheckedCalculation(SolvedBeam beam, IEnumerable<ClaimToCheck> claims, MarkingPolicy policy)
    {
        var checkers = new Dictionary<SolvedBeam, ClaimChecker> { [beam] = new(beam, policy) };
        ClaimChecker CheckerOf(SolvedBeam about) =>
            checkers.TryGetValue(about, out var known) ? known : checkers[about] = new(about, policy);

        Claims = [.. claims.Select(claim => new CheckedClaim(CheckerOf(claim.Beam ?? beam), claim) { Beam = claim.Beam ?? beam })];
    }

    /// <summary>One entry for each claim, in order.</summary>
    public IReadOnlyList<CheckedClaim> Claims { get; }

    /// <summary>The index in <see cref="Claims"/> of the first one that is wrong; null if none is.</summary>
    public int? FirstWrongIndex =>
        Claims.TakeWhile(claim => claim.Outcome != Outcome.Wrong).Count() is var index && index < Claims.Count ? index : null;

    /// <summary>Whether every claim is correct or close.</summary>
    public bool Passes => Claims.All(claim => claim.Outcome <= Outcome.Close);

    /// <summary>Fails a unit test, in any framework, unless every claim is exactly right.</summary>
    /// <exception cref="CheckFailedException">One is wrong or only close. The message holds every verdict.</exception>
    /// <exception cref="DeflectionException">The others are right, but one cannot be read or decided.</exception>
    public void AssertCorrect() => Assert(Outcome.Correct);

    /// <summary>Fails a unit test, in any framework, unless every claim is right or within the tolerance.</summary>
    /// <exception cref="CheckFailedException">One is wrong. The message holds every verdict.</exception>
    /// <exception cref="DeflectionException">The others hold, but one cannot be read or decided.</exception>
    public void AssertClose() => Assert(Outcome.Close);

    /// <summary>One line for each claim, counted from 1, and one that names the first that is wrong.</summary>
    public override string ToString()
    {
        var lines = Claims.Select((claim, i) => FormattableString.Invariant($"{claim.Line ?? i + 1}. {claim.Message}"));
        return string.Join(
            '\n',
            FirstWrongIndex is { } first
                ? lines.Append(
                    FormattableString.Invariant(
                        $"The first slip is in {(Claims[first].Line is null ? "claim" : "line")} {Claims[first].Line ?? first + 1}."))
                : lines);
    }

    private void Assert(Outcome worstAllowed)
    {
        var failed =
            Claims.Select(claim => claim.Verdict).Where(verdict => verdict?.Outcome > worstAllowed).MaxBy(verdict => verdict!.Outcome);
        if (failed is not null)
        {
            throw new CheckFailedException(failed, ToString());
        }

        if (Claims.FirstOrDefault(claim => claim.Error is not null) is { Error: { } error })
        {
            System.Runtime.ExceptionServices.ExceptionDispatchInfo.Capture(error).Throw();
        }
    }
}
