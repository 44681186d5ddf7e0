namespace Deflection.Core.Checking;

/// <summary>A mistake, and the answers that it leads to.</summary>
/// <param name="Cause">Its kind.</param>
/// <param name="Advice">What to tell the writer.</param>
/// <param name="Ask">Answers a question as the mistake would; null where it has no answer.</param>
internal sealed record Slip(Cause Cause, string Advice, Func<Query, Formula?> Ask)
{
    private const long Steps = 5_000_000;

    /// <summary>Whether it is among the few that account for most wrong answers.</summary>
    public bool IsCommon => Cause is Cause.OtherSideOfJump or Cause.OtherPlace or Cause.LoadOmitted or Cause.FollowsEarlierError;

    /// <summary>A mistake that amounts to solving another beam, which is solved when it is first asked.</summary>
    public static Slip Solving(Cause cause, string advice, Func<SolvedBeam?> solve, Func<Query, SolvedBeam, Formula?>? ask = null)
    {
        var beam = new Lazy<SolvedBeam?>(() => Try(solve));
        return new(cause, advice, question => beam.Value is { } solved ? (ask ?? ((q, b) => q.Ask(b)))(question, solved) : null);
    }

    /// <summary>A mistaken problem that cannot be solved explains nothing.</summary>
    public static T? Try<T>(Func<T?> solve)
        where T : class => Attempt.IfAnswerable(() => StepBudget.Within(Steps, solve)).Value;

    public Formula? Answer(Query question) => Try(() => Ask(question));

    /// <summary>This mistake, with the sign of its answer turned too.</summary>
    public Slip Negated() => this with { Ask = question => Ask(question) is { } answer ? -answer : null };
}
