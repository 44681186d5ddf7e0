using System.Text.Json.Nodes;
using Deflection.Reports;

namespace Deflection.Tests;

public class FrameTests
{
    private static readonly Frame Portal = Frame.Portal("L", "h").WithPointLoadOn("BC", "P", "a");

    public static TheoryData<string> Formulas => Repository.Cases("frames");

    public static TheoryData<string> All => Repository.Cases("frames", "frames-numbers");

    [Theory]
    [MemberData(nameof(Formulas))]
    public void Every_handbook_formula_comes_out_without_values(string file)
    {
        var json = JsonNode.Parse(Repository.Read(file)).AsObject();
        json.Remove("values");
        var problem = Problem.Parse(json.ToJsonString());
        var answers = problem.WithClaims(problem.Claims.Select(claim => claim with { Value = "0" })).Check().Calculation.Claims;
        problem.Claims.PairedWith(answers).ToList().ForEach(pair => pair.Second.Expected.Is(pair.First.Value));
    }

    [Theory]
    [MemberData(nameof(All))]
    public void Every_reference_number_comes_out(string file)
    {
        var problem = ToolRun.Load(file);
        double Claimed(ProblemClaim claim) =>
            Expr.Parse(claim.Value).Substitute([.. problem.Frame.Values.Select(value => (value.Key, value.Value))]).ToDouble();
        foreach (var (claim, result) in problem.Claims.PairedWith(problem.Check().Calculation.Claims))
        {
            result.Number.Should().BeApproximately(Claimed(claim), 1e-12 * (Math.Abs(Claimed(claim)) + 1e-3), claim.ToString());
        }
    }

    [Theory]
    [MemberData(nameof(Formulas))]
    public void Every_printed_equation_holds(string file) =>
        new EquationChecker(ToolRun.Load(file).Frame.Solve().Explain()).Check().Should().BePositive();

    [Theory]
    [InlineData("solve", "--format", "text")]
    [InlineData("solve", "--format", "latex")]
    [InlineData("solve", "--format", "json")]
    [InlineData("table")]
    [InlineData("plot", "--format", "tikz")]
    [InlineData("explain", "--format", "html")]
    [InlineData("sheet", "--content", "answers")]
    public void Each_verb_takes_a_frame(string verb, params string[] options) =>
        ToolRun.Of(verb, Repository.Read("examples/portal.json"), options).Succeeded().Output.Should().Contain("B");

    [Fact]
    public void The_thrust_of_a_portal_is_as_tidy_as_a_handbook_s() =>
        Portal.Solve().Ask("H_A").ToString().Should().Be("3*P*a*(L - a)/(2*h*(3*L + 2*h))");

    [Fact]
    public void A_straight_frame_is_the_beam()
    {
        var beam = Beam.Continuous("a", "b").WithDistributedLoad("w", 0, "a").WithCouple("M_0", "a + b").Solve();
        var frame = Frame.Empty.WithPoint("A", 0, 0).WithPoint("B", "a", 0).WithPoint("C", "a + b", 0).WithMembers("A", "B", "C")
            .WithPin("A").WithRoller("B").WithRoller("C").WithDistributedLoadOn("AB", "w").WithCouple("M_0", "C").Solve();
        frame.Reactions.PairedWith(beam.Reactions).ToList().ForEach(pair => pair.First.Vertical.Is(pair.Second.Force));
        frame.Member("AB").Deflection.Regions[0].Value.Is(beam.Deflection.Regions[0].Value);
        frame.StrainEnergy().Is(beam.StrainEnergy());
    }

    [Fact]
    public void The_energy_of_a_bracket_is_half_the_work_of_its_load() =>
        Frame.Bracket("h", "b").WithPointLoad("P", "C").Solve().StrainEnergy().Is("P^2*b^2*(b + 3*h)/(6*E*I)");

    [Fact]
    public void A_force_is_found_that_keeps_a_tip_from_swaying() => Frame.Bracket("h", "b").WithPointLoad("P", "C")
        .WithPointLoad("Q", "C", LoadDirection.Left).WithUnknowns("Q").Given("u_C = 0").Solve().Unknowns["Q"].Is("3*P*b/(2*h)");

    [Fact]
    public void Lines_are_marked_by_their_labels() => Frame.Bracket("h", "b").WithPointLoad("P", "C").Solve()
        .Mark("R_A = P\nM_BC = -Pb\nM_BC(x) = -P(b - x)\nu_C = Pbh^2/(2EI)\nN_AB = P")
        .Claims.Select(claim => claim.Outcome).Should()
        .Equal(Outcome.Correct, Outcome.Correct, Outcome.Correct, Outcome.Correct, Outcome.Wrong);

    [Fact]
    public void Words_mean_what_is_seen_on_a_member_that_runs_to_the_left() => Frame.Empty.WithPoint("A", 4, 0).WithPoint("B", 0, 0)
        .WithMember("A", "B").WithFixedSupport("A").WithRigidity(64).WithPointLoad(3, "B").Solve()
        .Mark("M_AB = 12 hogging\ny_AB(4) = 1 down\nM_AB(2) = 6 sagging").Claims.Select(claim => claim.Outcome)
        .Should().Equal(Outcome.Correct, Outcome.Correct, Outcome.Wrong);

    [Fact]
    public void A_question_keeps_its_unknown() => new[]
    {
        Frame.Bracket("h", "b").WithPointLoad("P", "C").WithPointLoad("Q", "C", LoadDirection.Left).WithUnknowns("Q").Given("u_C = 0")
            .Solve().Explain(),
    }.ToSheet(SheetContent.Questions).ToString().Should().Contain("a force Q to the left").And.NotContain("3*P");

    [Fact]
    public void A_truss_is_marked_in_its_own_notation() =>
        Frame.Empty.WithPoint("A", 0, 0).WithPoint("B", "L*cos(t)", "L*sin(t)").WithPoint("C", "L*cos(t)", 0)
        .WithBar("A", "B").WithBar("C", "B").WithPin("A").WithPin("C").Assuming("sin(t) > 0", "cos(t) > 0")
        .WithPointLoad("P", "B", LoadDirection.Right).Solve()
        .Mark("N_AB = P/cos(t) (T)\nF_CB = P*tan(t) (C)").AssertCorrect();

    [Fact]
    public void A_combination_takes_its_factors() =>
        Frame.Bracket("h", "b").WithPointLoad("G", "C").AsCase("dead").WithPointLoad("Q", "C").AsCase("live")
        .WithCombination("ultimate", ("dead", "4/3"), ("live", 2)).ForCombination("ultimate").Solve().ReactionAt("A")
        .Vertical.Is("4*G/3 + 2*Q");

    [Fact]
    public void Bad_frames_are_refused_with_their_cause()
    {
        static void Refused(Frame frame, string words) =>
            frame.Invoking(each => each.Solve()).Should().Throw<DeflectionException>().WithMessage(words);
        Refused(Portal.WithHinge("B").WithHinge("C"), "*mechanism: B, C can move*");
        Refused(Portal.WithMember("C", "B"), "*doubles the member BC*");
        Refused(Portal.WithPoint("E", "L/2", "h").WithMember("A", "E"), "*passes through E*");
        Refused(Portal.WithMember("C", "Z"), "*no point Z*");
        Refused(Portal.WithPoint("E", "L", 0).WithMember("D", "E"), "*no length*");
        Refused(Portal.WithPoint("E", 0, 1).WithPoint("F", 0, 2).WithMember("E", "F"), "*not connected*");
        Refused(Frame.Portal(4, 3).WithPointLoadOn("BC", 1, 5), "*outside the member BC*");
    }

    [Theory]
    [InlineData("\"foundation\": 5", "foundation")]
    [InlineData("\"theory\": \"second-order\"", "first order")]
    [InlineData("\"shearRigidity\": 5", "shearRigidity")]
    public void A_key_that_a_frame_cannot_honour_is_refused_by_name(string key, string words) =>
        ToolRun.Of("solve", $"{{{key}, {Repository.Read("examples/portal.json")[1..]}").Errors.Should().Contain(words);
}
