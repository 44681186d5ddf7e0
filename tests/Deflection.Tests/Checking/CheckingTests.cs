using Deflection.Units;

namespace Deflection.Tests;

public class CheckingTests
{
    private static readonly Solution Uniform = Beam.SimplySupported("L").WithDistributedLoad("w_0").Solve();

    [Theory]
    [InlineData("-5w0L^4/384EI")]
    [InlineData("−5w₀L⁴/(384 E I)")]
    [InlineData("-5/384 w_0L^4/EI")]
    [InlineData(@"-\frac{5 w_{0} L^{4}}{384\,EI}")]
    [InlineData("-(L/2)^4*5*w_0/24/E/I")]
    public void Any_equal_form_is_correct(string claim) => Uniform.Deflection.At("L/2").Check(claim).Outcome.Should().Be(Outcome.Correct);

    [Theory]
    [InlineData("5w0L^4/384EI", Cause.OppositeSign)]
    [InlineData("-5w0L^4/348EI", Cause.ConstantFactor)]
    [InlineData("-5w0L^3/384EI", Cause.Dimension)]
    [InlineData("-5w0L^4/384E", Cause.Dimension)]
    [InlineData("-5w0(L^4 + L)/384EI", Cause.Dimension)]
    [InlineData("-5w0L^4/384", Cause.RigidityOmitted)]
    [InlineData("5w0L^4/384", Cause.RigidityOmitted, Cause.OppositeSign)]
    [InlineData("-5Q L^4/384EI", Cause.UnknownSymbol)]
    [InlineData("0")]
    public void A_wrong_claim_gets_only_causes_that_reproduce_it(string claim, params Cause[] causes)
    {
        var verdict = Uniform.Deflection.At("L/2").Check(claim);
        verdict.Outcome.Should().Be(Outcome.Wrong);
        verdict.Causes.Should().Equal(causes);
        verdict.Message.Should().Contain("-5*w_0*L^4/(384*E*I)");
    }

    [Fact]
    public void A_rounded_claim_is_close_by_an_adjustable_tolerance()
    {
        var verdict = Uniform.Deflection.At("L/2").Check("-0.013 w0 L^4/EI");
        (verdict.Outcome, Math.Round(verdict.ErrorPercent.Value, 6)).Should().Be((Outcome.Close, 0.16));
        Uniform.Deflection.At("L/2").Check("-0.013 w0 L^4/EI", tolerancePercent: 0.1).Outcome.Should().Be(Outcome.Wrong);
    }

    [Fact]
    public void A_small_load_cannot_be_forgotten_unnoticed() =>
        Beam.Cantilever("L").WithDistributedLoad("w").WithPointLoad("P", "L/1000").Solve().Deflection.At("L").Check("-wL^4/8EI")
            .Causes[0].Should().Be(Cause.LoadOmitted);

    [Fact]
    public void A_claim_is_close_only_if_it_is_so_at_every_scale()
    {
        Beam.Cantilever(40).WithSpring(40, "k").WithDistributedLoad("q").Solve().Reactions[1].Force.Check("15q")
            .Outcome.Should().Be(Outcome.Wrong);
        Beam.Cantilever("3000 + a").WithPointLoad("P", "3000 + a").Solve().Reactions[0].Moment.Check("3000P")
            .Outcome.Should().Be(Outcome.Wrong);
        Beam.Overhanging("L", "a").WithDistributedLoad("w").Solve().Slope.At(0).Check("-0.0417wL^3/EI + 0.0833wLa^2/EI")
            .Outcome.Should().Be(Outcome.Close);
    }

    [Fact]
    public void A_place_that_the_values_put_on_a_jump_takes_the_right_side() =>
        Beam.SimplySupported("L").WithCouple(8, "a").WithValues(("L", 4), ("a", 2)).Solve().Moment.At("L/2").Check(-4).Outcome.Should()
            .Be(Outcome.Correct);

    [Fact]
    public void An_unclosed_bracket_is_found_with_the_constants_that_follow_from_it()
    {
        // M = 3x/4 - x²/2 throughout, with y(0) = y(2) = 0, gives C1 = -1/6 and EI y(1) = -1/12.
        var solution = Beam.SimplySupported(2).WithDistributedLoad(1, 0, 1).Solve();
        solution.Deflection.At(1).Check("-1/(12 EI)").Causes[0].Should().Be(Cause.LoadNotEnded);
        solution.Moment.Check("3x/4 - x^2/2").Causes.Should().Equal(Cause.LoadNotEnded);
        solution.Moment.Check(@"\frac{3}{4} x - \frac12 x^2 + \frac12 \langle x - 1 \rangle^{2}").AssertCorrect();
    }

    [Theory]
    [InlineData("w0L/2 x - w0/2 x^2")]
    [InlineData("M(x) = 1/2w0Lx - 1/2w0x^2")]
    public void A_coefficient_may_stand_before_its_factors(string claim) =>
        Uniform.Moment.Check(claim).Outcome.Should().Be(Outcome.Correct);

    [Theory]
    [InlineData("Px/2 - P[x - L/2]")]
    [InlineData("Px/2 - P{x - L/2}^1")]
    [InlineData("Px/2 - P(x - L/2)<x - L/2>**(0)")]
    public void Macaulay_brackets_may_be_square_or_curly(string claim) =>
        Beam.SimplySupported("L").WithPointLoad("P", "L/2").Solve().Moment.Check(claim).Outcome.Should().Be(Outcome.Correct);

    [Fact]
    public void The_other_side_of_a_jump_is_pointed_out_without_a_word_on_conventions()
    {
        var solution = Beam.Clamped("L").WithPointLoad("P", "L/2").Solve();
        solution.Shear.At("L/2").Check("P/2").Message.Should().Contain("other side of the jump");
        solution.Shear.At("L/2").Check("P/2").Causes.Should().Equal(Cause.OtherSideOfJump);
    }

    [Fact]
    public void A_number_is_judged_at_the_values()
    {
        var reaction =
            Beam.SimplySupported("L").WithPointLoad("P", "a").WithValues(("L", 3), ("a", 1), ("P", 10)).Solve().Reactions[0].Force;
        reaction.Check(6.67).Outcome.Should().Be(Outcome.Close);
        reaction.Check("20/3").Message.Should().StartWith("Correct").And.Contain("at the given values");
        reaction.Check(-6.67).Causes.Should().Equal(Cause.OppositeSign);
    }

    [Fact]
    public void E_and_I_stand_for_the_rigidity_however_it_was_given()
    {
        Beam.Cantilever("L").WithRigidity("EI").WithPointLoad("P", "L").Solve().Deflection.At("L").Check("-P*L^3/(3*E*I)").AssertCorrect();
        Beam.Cantilever("L").WithRigidity("2*EI").WithPointLoad("P", "L").Solve().Deflection.At("L")
            .Check("-P*L^3/(6*E*I)").AssertCorrect();
        Beam.Cantilever(3).WithRigidity(900).WithPointLoad(1, 3).Solve().Deflection.At(3).Check("-9/EI").AssertCorrect();
    }

    [Fact]
    public void A_name_with_two_readings_is_not_guessed() => Beam.OfLength("a + ab").WithFixedSupport(0).WithPointLoad("bc*c", "a")
        .Solve().Reactions[0].Force
        .Invoking(force => force.Check("abc")).Should().Throw<FormulaException>().WithMessage("*a*bc or ab*c*");

    [Fact]
    public void A_failed_assertion_carries_the_diagnosis()
    {
        var verdict = Uniform.Reactions[0].Force.Check("w0 L/3");
        verdict.Invoking(v => v.AssertClose()).Should().Throw<CheckFailedException>()
            .WithMessage("Wrong: the reaction at x = 0 is w_0*L/2*2/3 times*");
    }

    [Fact]
    public void A_run_together_name_in_a_definition_is_refused() => Beam.SimplySupported("L").WithDistributedLoad("w")
        .WithPointLoad("wL", "L/2")
        .Invoking(beam => beam.Solve()).Should().Throw<InvalidBeamException>().WithMessage("loads[1].force*Write w*L*");

    [Fact]
    public void An_influence_line_is_named_after_its_quantity()
    {
        var lines = Beam.SimplySupported("L").InfluenceLines;
        lines.Reaction(0).Check("R_A = 1 - x/L").AssertCorrect();
        lines.Reaction(0).Check("IL = 1 - x/L").AssertCorrect();
        lines.Moment("L/2").Check("M(x) = x/2", 0, "L/2").AssertCorrect();
        lines.Moment("L/2").Maximum().Value.Check("M_max = L/4").AssertCorrect();
        lines.Moment("L/2").Check("M(L/2) = x/2", 0, "L/2").AssertCorrect();
        lines.Moment("L/2").Check("0 < x < L/2: M = x/2\nL/2 < x < L: M = (L - x)/2").AssertCorrect();
        lines.Reaction(0).Check("2R_A = 1 - x/L").Message.Should().StartWith("Wrong: the ordinate");
    }

    [Fact]
    public void A_bracket_after_the_name_of_an_influence_line_is_judged_unless_it_is_the_section()
    {
        var lines = Beam.SimplySupported("L").InfluenceLines;
        lines.Reaction(0).Check("R_A(x) = 1 - x/L").AssertCorrect();
        lines.Reaction(0).Check("R_A(x) = 1 - x/L, R_A(L/2) = 1/2").AssertCorrect();
        lines.Reaction(0).Check("R_A(x) = 1 - x/L, R_A(0) = 0").Outcome.Should().Be(Outcome.Wrong);
        lines.Reaction(0).Check("R(0) = 1 - x/L").AssertCorrect();
        lines.Reaction(0).At("L/4").Check("R_A(L/4) = 3/4").AssertCorrect();
        lines.Reaction(0).At("L/4").Check("R_A(L/2) = 3/4").Outcome.Should().Be(Outcome.Wrong);
        lines.Reaction(0).At("L/4").Check("η(L/2) = 3/4").Outcome.Should().Be(Outcome.Wrong);
        lines.Moment("L/2").Check("M(0 < x < L/2) = x/2").AssertCorrect();
        lines.Moment("L/2").Check("M(L/2 < x < L) = x/2", 0, "L/2").Outcome.Should().Be(Outcome.Wrong);
    }

    [Theory]
    [InlineData("R_A = 1 - x/6 - 5R_B")]
    [InlineData("R_A = R_B = 1 - x/6")]
    [InlineData("R_A(L) = 1 - x/L")]
    [InlineData("1 - x/6 up")]
    [InlineData("1 - x/6 m")]
    public void What_an_influence_line_cannot_judge_is_refused(string claim) =>
        Beam.SimplySupported("L").WithQuantities(("L", "6 m")).InfluenceLines.Reaction(0).Invoking(line => line.Check(claim))
            .Should().Throw<FormulaException>().Which.Message.Should().NotContain("deflection");

    [Fact]
    public void Values_may_be_written_as_target_typed_tuples() =>
        Beam.Cantilever("L").WithPointLoad("P", "L").Solve().Reactions[0].Moment.Evaluate(new("L", 4), new("P", 3)).Should().Be(12);
}
