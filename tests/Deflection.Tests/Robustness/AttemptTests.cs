using Deflection.Symbolic;

namespace Deflection.Tests;

public class AttemptTests
{
    [Fact]
    public void An_expected_failure_is_kept_with_its_reason_and_any_other_is_thrown()
    {
        Attempt.IfDefined(() => (Expr)1 / 0).Reason.Should().Contain("divides by zero");
        FluentActions.Invoking(() => Attempt.IfDefined(() => Expr.Parse("1 +"))).Should().Throw<FormulaException>();
    }

    [Fact]
    public void An_exceeded_limit_and_a_cancellation_are_never_taken_for_a_missing_answer()
    {
        FluentActions.Invoking(() => Attempt.IfAnswerable(() => Expr.Parse("1e999"))).Should().Throw<LimitExceededException>();
        FluentActions.Invoking(() =>
            StepBudget.Within(StepBudget.Unlimited, () => Expr.Parse("1e999"))).Should().Throw<LimitExceededException>();
        FluentActions.Invoking(() => Attempt.IfAnswerable(() => Beam.Cantilever("L").Solve(new CancellationToken(canceled: true))))
            .Should().Throw<OperationCanceledException>();
    }

    [Fact]
    public void A_budget_that_runs_out_stops_the_optional_work_inside_it()
    {
        Expr sum = "a + b + c";
        var wentOn = false;
        var result = StepBudget.Within(10, () =>
        {
            var inner = Attempt.IfAnswerable(() => StepBudget.Within(1_000_000, () => sum.Pow(9)));
            wentOn = true;
            return inner;
        });
        (result, wentOn).Should().Be((null, false));
    }
}
