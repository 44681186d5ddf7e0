namespace Deflection.Tests;

public class OrderTests
{
    private static readonly Beam TwoLoads = Beam.SimplySupported("L").WithPointLoad("P", "a").WithPointLoad("Q", "b");

    [Fact]
    public void A_position_lies_on_the_beam() =>
        Beam.SimplySupported("L").WithPointLoad("P", "a").Solve().Assumptions.Should().Equal("0 < a < L");

    [Fact]
    public void Chains_are_deduced() =>
        TwoLoads.Assuming("a < L/3", "b > L/2").Solve().Moment.Regions.Select(region => region.To.ToString()).Should().Equal("a", "b", "L");

    [Theory]
    [InlineData("alpha*L", "0 < alpha < 1")]
    [InlineData("L/sqrt(2)", null)]
    [InlineData("L/pi", null)]
    public void Positions_need_not_be_linear(string at, string assumption)
    {
        var solution = Beam.SimplySupported("L").WithPointLoad("P", at).Solve();
        solution.Moment.At(at).Is($"P*({at})*(L - {at})/L");
        solution.Assumptions.Should().Equal(assumption is null ? [] : [assumption]);
    }

    [Fact]
    public void Loads_in_unknown_order_still_give_reactions_brackets_and_end_values()
    {
        var solution = TwoLoads.Solve();
        solution.Reactions[1].Force.Is("(P*a + Q*b)/L");
        solution.Moment.ToString().Should().EndWith("- P*<x - a>^1 - Q*<x - b>^1");
        solution.Slope.At("L").Is("(P*a*(L^2 - a^2) + Q*b*(L^2 - b^2))/(6*E*I*L)");
        var error = solution.Invoking(s => s.Moment.Regions).Should().Throw<UndecidedOrderException>().Which;
        (error.First.ToString(), error.Second.ToString()).Should().Be(("a", "b"));
        error.Suggestions.Should().Equal("a < b", "a > b");
    }

    [Theory]
    [InlineData(1, 3, 2.5)]
    [InlineData(3, 1, 2.5)]
    [InlineData(2, 2, 5)]
    public void Numbers_take_loads_in_either_order(double a, double b, double moment) =>
        TwoLoads.Solve().Evaluate(("L", 4), ("a", a), ("b", b), ("P", 2), ("Q", 3), ("E", 1), ("I", 1)).Moment.At(2).Should()
            .BeApproximately(moment, 1e-14);

    [Fact]
    public void Values_decide_an_order_and_the_result_says_so()
    {
        var solution = Beam.Continuous("L/2", "L/2").WithPointLoad("P", "a").WithValues(("a", 1), ("L", 6)).Solve();
        solution.AssumedFromValues.Should().Equal("a < L/2");
        solution.Assumptions.Should().Equal("0 < a < L/2");
        solution.Invoking(s => s.Evaluate(("a", 4), ("P", 1), ("E", 1), ("I", 1))).Should().Throw<InvalidValueException>()
            .WithMessage("*a < L/2*a = 4*");
    }

    [Fact]
    public void Values_place_a_point_and_the_answer_says_so()
    {
        var moment = Beam.SimplySupported("L").WithPointLoad("P", "a").WithValues(("L", 10), ("a", 7)).Solve().Moment.At("L/2");
        moment.Is("P*(L - a)/2");
        moment.Assumptions.Should().Equal("L/2 < a < L");
        moment.Evaluate(("P", 2)).Should().Be(3);
        moment.Invoking(m => m.Evaluate(("P", 2), ("a", 1))).Should().Throw<InvalidValueException>();
    }

    [Fact]
    public void Values_that_put_a_couple_on_a_hinge_decide_nothing() =>
        Beam.Clamped(4).WithHinge(2).WithCouple("M_0", "a").WithValues(("a", 2)).Invoking(beam => beam.Solve()).Should()
            .Throw<UndecidedOrderException>();

    [Fact]
    public void A_place_of_unknown_order_is_not_guessed() =>
        Beam.SimplySupported("L").WithPointLoad("P", "a").Solve().Invoking(s => s.Deflection.At("L/2")).Should()
            .Throw<UndecidedOrderException>().WithMessage("*L/2*a*");

    [Fact]
    public void Substituting_some_symbols_gives_an_exact_solution()
    {
        var solution = Beam.SimplySupported("L").WithPointLoad("P", "a").Assuming("a < 2*L/3").Solve();
        solution.Substitute(("a", "L/2")).Deflection.At("L/2").Is("-P*L^3/(48*E*I)");
        solution.Substitute(("a", 0)).Reactions[0].Force.Is("P");
        solution.Invoking(s => s.Substitute(("a", "3*L/4"))).Should().Throw<InvalidValueException>().WithMessage("*a < 2*L/3*");
    }

    [Fact]
    public void A_number_that_the_values_put_on_a_jump_keeps_its_side()
    {
        var solution = Beam.SimplySupported("L").WithPointLoad("P", "L/2").WithValues(("L", 4), ("P", 10)).Solve();
        solution.Shear.At(2, Side.Left).Is("P/2");
        solution.Shear.At(2).Is("-P/2");
        solution.Shear.At(2, Side.Left).Check("-P/2").Outcome.Should().Be(Outcome.Wrong);
        solution.Moment.Check("Px/2", 0, 2).AssertCorrect();
        solution.Moment.Check("5x", 0, 2).AssertCorrect();
        solution.Moment.Check("P(L - x)/2", 2, "L").AssertCorrect();
        solution.Moment.At(2).Check("PL/4").AssertCorrect();
    }

    [Fact]
    public void No_other_order_from_the_values_chooses_the_side_of_a_joint()
    {
        var slid = Beam.Clamped("L").WithSlidingJoint(3).WithPointLoad("P", "L/2").WithValues(("L", 6), ("P", 1));
        var run = ToolRun.Of("solve", new Problem(slid).ToJson(), "--at", "6");
        run.ExitCode.Should().Be(2);
        run.Errors.Should().Contain("loads[0] on the slide").And.Contain("give it a side");

        var hinged = Beam.Clamped("2*a").WithHinge("a").WithPointLoad("P", "a + b - c").WithCouple("M_0", "b");
        hinged.WithValues(("a", 3), ("b", 3), ("c", 1)).Invoking(beam => beam.Solve()).Should().Throw<UndecidedOrderException>();
    }

    // Two cantilevers of length l share a couple C through a force of 3C/(4l) at the hinge.
    [Theory]
    [InlineData(Side.Left, -5)]
    [InlineData(Side.Right, 0)]
    public void A_side_orders_a_load_that_the_values_put_on_a_joint(Side side, int momentOnTheLeft)
    {
        var beam = Beam.Clamped(4).WithHinge(2).WithCouple(-5, "a", side).WithValues(("a", 2), ("E", 1), ("I", 1));
        var solution = beam.Solve();
        solution.AssumedFromValues.Should().Equal(side == Side.Left ? "a < 2" : "a > 2");
        solution.Reactions[0].Force.Substitute(("a", 2)).Is("-15/8");
        solution.Evaluate().Moment.At(2, Side.Left).Should().BeApproximately(momentOnTheLeft, 1e-12);
    }
}
