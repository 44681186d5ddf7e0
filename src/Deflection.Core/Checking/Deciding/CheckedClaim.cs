namespace Deflection;

/// <summary>What became of one claim of a hand calculation.</summary>
public sealed class CheckedClaim
{
    private readonly Lazy<(Formula? Formula, double? Number)> answer;

    internal CheckedClaim(ClaimChecker checker, ClaimToCheck claim)
    {
        (Text, Line) = (claim.Text, claim.Line);
        try
        {
            Verdict = checker.Check(claim);
        }
        catch (DeflectionException error)
        {
            Error = error;
        }

        answer = new(() =>
        {
            // The checker remembers what it has worked out, and is shared with the other claims.
            lock (checker)
            {
                return checker.Answer(claim, Verdict);
            }
        });
    }

    /// <summary>The claim as it was written.</summary>
    public string Text { get; }

    /// <summary>The line of a marked text that it starts in, counted from 1; null for a claim that was given on its own.</summary>
    public int? Line { get; }

    /// <summary>Correct, close or wrong; or else unreadable or undecided.</summary>
    public Outcome Outcome =>
        Verdict?.Outcome ?? (Error is UndecidedException or LimitExceededException ? Outcome.Undecided : Outcome.Unreadable);

    /// <summary>The verdict; null where the claim is unreadable or undecided.</summary>
    public Verdict? Verdict { get; }

    /// <summary>The right answer; null where it is undecided.</summary>
    public Expr? Expected => answer.Value.Formula is { } formula ? new(formula) : null;

    /// <summary>The right answer as a number, where the beam's values give one. With units, it is in SI.</summary>
    public double? Number => answer.Value.Number;

    /// <summary>The verdict in sentences, or the reason why there is none.</summary>
    public string Message => Verdict?.Message ?? $"{Outcome}: {Error!.Message}";

    /// <summary>Why the claim is unreadable or undecided; null where it has a verdict.</summary>
    [System.Text.Json.Serialization.JsonIgnore]
    public DeflectionException? Error { get; }

    /// <summary>The beam that it was judged on, which in a frame may be a member.</summary>
    internal SolvedBeam? Beam { get; init; }

    /// <summary>The <see cref="Message"/>.</summary>
    public override string ToString() => Message;
}
