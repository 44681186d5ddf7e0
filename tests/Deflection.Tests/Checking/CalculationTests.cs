namespace Deflection.Tests;

public class CalculationTests
{
    // R_A = 20/3, R_B = 10/3, C1 = -200/9 and C2 = 0.
    private static readonly Solution Simple = Beam.SimplySupported(6).WithPointLoad(10, 2).Solve();

    private static IEnumerable<bool> Follows(CheckedCalculation calculation) =>
        calculation.Claims.Select(claim => claim.Verdict.Causes.Contains(Cause.FollowsEarlierError));

    [Fact]
    public void A_wrong_reaction_is_followed_through_to_the_deflection()
    {
        // With R_A = 7: EIy = 7x³/6 - 10<x - 2>³/6 + C1 x, and y(6) = 0 gives C1 = -218/9.
        var calculation = Simple.Check(
            new SolutionClaim(Simple.C2, "0"),
            new SolutionClaim(Simple.Reactions[0].Force, "R_A = 7"),
            new SolutionClaim(Simple.Reactions[1].Force, 3),
            new SolutionClaim(Simple.Moment, "7x - 10<x-2>"),
            new SolutionClaim(Simple.C1, "-24.2"),
            new SolutionClaim(Simple.Deflection.At(3), "-257/6EI"),
            new SolutionClaim(Simple.Moment.Maximum().Value, "14"),
            new SolutionClaim(Simple.Slope.At(6), "5/EI"));
        calculation.FirstWrongIndex.Should().Be(1);
        Follows(calculation).Should().Equal(false, false, true, true, true, true, true, false);
    }

    [Fact]
    public void A_wrong_moment_is_followed_through_the_integration()
    {
        // M = -wx²/2 + wLx - wL²/3 for the true - wL²/2, integrated twice from the wall.
        var solution = Beam.Cantilever("L").WithDistributedLoad("w").Solve();
        var calculation = solution.Check(
            new SolutionClaim(solution.Moment, "-wx^2/2 + wLx - wL^2/3"),
            new SolutionClaim(solution.Slope, "EIy' = -wx^3/6 + wLx^2/2 - wL^2x/3"),
            new SolutionClaim(solution.Deflection.At("L"), "-wL^4/24EI"),
            new SolutionClaim(solution.Deflection.At("L"), "-wL^4/23EI"));
        Follows(calculation).Should().Equal(false, true, true, false);
    }

    [Fact]
    public void Two_slips_add_up()
    {
        // R_A = 7, and then C1 = -20: EI y(3) = 63/2 - 5/3 - 60.
        var calculation = Simple.Check(
            new SolutionClaim(Simple.Reactions[0].Force, "7"), new SolutionClaim(Simple.C1, "-20"), new SolutionClaim(Simple.Deflection.At(3), "-181/6EI"));
        Follows(calculation).Should().Equal(false, false, true);
    }

    [Fact]
    public void A_wrong_redundant_is_followed_by_equilibrium()
    {
        var solution = Beam.ProppedCantilever("L").WithDistributedLoad("w").WithValues(("L", 4), ("w", 3)).Solve();
        var calculation = solution.Check(
            new SolutionClaim(solution.Reactions[1].Force, "wL/3"),
            new SolutionClaim(solution.Reactions[0].Force, 8),
            new SolutionClaim(solution.Reactions[0].Moment, "wL^2/6"));
        Follows(calculation).Should().Equal(false, true, true);
    }

    [Fact]
    public void A_value_at_a_wrong_place_follows_from_that_place()
    {
        // The largest deflection is at x = 2.734; under the load EI y = -320/9.
        var largest = Simple.Deflection.Maximum();
        Follows(Simple.Check(new SolutionClaim(largest.At, "2"), new SolutionClaim(largest.Value, "-320/9EI"))).Should().Equal(false, true);
    }

    [Fact]
    public void One_unreadable_claim_hides_no_other()
    {
        var calculation = Simple.Check(new SolutionClaim(Simple.C1, "((("), new SolutionClaim(Simple.C2, "0"));
        calculation.Claims.Select(claim => (claim.Outcome, claim.Verdict is null)).Should()
            .Equal((Outcome.Unreadable, true), (Outcome.Correct, false));
        calculation.Claims[0].Number.Should().BeApproximately(-200 / 9.0, 1e-12);
        calculation.Passes.Should().BeFalse();
        calculation.Invoking(all => all.AssertClose()).Should().Throw<FormulaException>();
    }

    [Fact]
    public void A_failed_assertion_names_the_first_slip() => Simple.Check(new SolutionClaim(Simple.C1, "-22.2"), new SolutionClaim(Simple.C2, "1"))
        .Invoking(all => all.AssertCorrect()).Should().Throw<CheckFailedException>()
        .WithMessage("1. Close*2. Wrong*first slip is in claim 2.");

    [Fact]
    public void The_tool_judges_every_claim_that_it_can()
    {
        var run = ToolRun.Of("check", """
            {"length": "L", "supports": [{"type": "pin", "at": 0}, {"type": "roller", "at": "L"}],
             "loads": [{"type": "point", "at": "a", "force": "P"}], "values": {"P": 2},
             "claims": [{"quantity": "maxDeflection", "value": "0"}, {"quantity": "C2", "value": "0 +"}, {"quantity": "moment", "at": "2*L", "value": 0},
                        {"quantity": "reaction", "at": "L", "value": "P"}, {"quantity": "C2", "value": "0"}]}
            """, "--format", "json");
        run.Json()["claims"].AsArray().Select(claim => (string)claim["verdict"]).Should()
            .Equal("undecided", "unreadable", "unreadable", "wrong", "correct");
        (run.ExitCode, (int)run.Json()["firstWrong"], (double)run.Json()["claims"][4]["number"]).Should().Be((2, 3, 0));
        run.Errors.Should().StartWith("error: claims[0]: ");
    }

    [Fact]
    public void What_is_printed_reads_back_as_correct()
    {
        Beam[] beams =
        [
            Beam.ProppedCantilever("L").WithDistributedLoad("w"),
            Beam.SimplySupported("L").WithDistributedLoad("w*x^3/L^3"),
            Beam.Continuous(4, 5).WithPointLoad(3, 1).WithDistributedLoad(2),
            Beam.Cantilever("L").WithRigidity("E*I*(1 + x/L)").WithThermalCurvature("alpha*DeltaT/h"),
            Beam.Cantilever(2).WithDistributedLoad("exp(-x^2)"),
        ];
        foreach (var curve in beams.SelectMany(beam => beam.Solve().Curves()))
        {
            var largest = curve.Maximum();
            string[] forms = [curve.ToString(), curve.ToLatex(), curve.ToLatexCases(), string.Join('\n', curve.Regions)];
            Array.ForEach(forms, form => curve.Check(form).AssertCorrect());
            largest.Value.Check(largest.ToString()).AssertCorrect();
            largest.At.Check(largest.ToString()).AssertCorrect();
            largest.Value.Check(largest.Value.ToLatex()).AssertCorrect();
        }
    }

    [Fact]
    public void Brackets_need_no_order_of_the_loads()
    {
        var moment = Beam.Cantilever("L", Side.Right).WithPointLoad("P", "a").WithPointLoad("Q", "b").Solve().Moment;
        moment.Check("-P<x-a> - Q<x-b>").AssertCorrect();
        moment.Check("-P<x-a> + Q<x-b>").Outcome.Should().Be(Outcome.Wrong);
    }
}
