using System.Text;

namespace Deflection.Tests;

/// <summary>Asking by label, marking a working, and the author's policy. The values are those of the standard tables, or statics.</summary>
public class QuestionTests
{
    [Fact]
    public void A_label_that_is_left_blank_does_not_swallow_the_next_line() => Beam.SimplySupported("L").WithDistributedLoad("w").Solve()
        .Mark("R_A =\nM(L/2) = wL^2/8\nR_B =\nwL/2 = 0.5wL").Claims.Select(claim => claim.Outcome)
        .Should().Equal(Outcome.Unreadable, Outcome.Correct, Outcome.Correct);

    private const string Joist = """
        {"question": "A joist of span {L} carries {P} at {a}. <b>{not a symbol}</b>", "length": "L", "points": {"A": 0, "B": "L", "C": "a"},
         "supports": [{"type": "pin", "at": "A"}, {"type": "roller", "at": "B"}], "loads": [{"type": "point", "at": "C", "force": "P"}],
         "values": {"L": "6 m", "a": "2 m", "P": "30 kN", "E": "200 GPa", "I": "80e6 mm^4"}, "ask": ["R_A", "M_C", "V_C"]}
        """;

    private static readonly Solution Propped = Beam.ProppedCantilever("L").WithDistributedLoad("w").WithPoint("C", "L/2")
        .WithPoint("A", 0).WithPoint("B", "L").Solve();

    [Theory]
    [InlineData("R_B", "3*w*L/8")]
    [InlineData("M_A", "-w*L^2/8")]
    [InlineData("δ_C", "-w*L^4/(192*E*I)")]
    [InlineData("θ(L)", "w*L^3/(48*E*I)")]
    [InlineData("V(0+)", "5*w*L/8")]
    [InlineData("M_max", "-w*L^2/8")]
    [InlineData("V(x)", "5*w*L/8 - w*x")]
    public void A_label_names_its_result(string label, string answer) => Propped.Ask(label).Is(answer);

    [Theory]
    [InlineData("δ_Z")]
    [InlineData("R_C")]
    [InlineData("R_B = 3")]
    [InlineData("")]
    public void What_is_no_label_of_the_beam_is_refused(string label) =>
        Propped.Invoking(solution => solution.Ask(label)).Should().Throw<FormulaException>();

    [Fact]
    public void A_working_is_marked_by_its_lines()
    {
        var marked = Propped.Mark("R_B = wL/2\r\n\r\nR_A = wL - R_B\n  = 5wL/8\nnonsense");
        marked.Claims.Select(claim => (claim.Line, claim.Outcome)).Should()
            .Equal((1, Outcome.Wrong), (3, Outcome.Correct), (5, Outcome.Unreadable));
        marked.ToString().Should().EndWith("The first slip is in line 1.");
    }

    [Fact]
    public void A_reading_is_given_without_a_verdict()
    {
        var reading = Propped.Read("δ_C = wL^4/192EI ↓");
        reading.Text.Should().Be("delta_C = w*L^4/(192*E*I) down");
        reading.ToLatex().Should().Contain(@"\frac{w L^{4}}{192 E I}");
        reading.ToMathMl().Should().StartWith("<math");
    }

    [Fact]
    public void A_verdict_names_the_regions_that_were_left_out() =>
        Problem.Parse(Joist).Beam.Solve().Moment.Check("P(L - a)x/L for 0 < x < a").NotChecked.Should().ContainSingle();

    [Theory]
    [InlineData("R_A = 20", """{"units": ["kN"]}""", Outcome.Correct)]
    [InlineData("R_A = 20", "{}", Outcome.Wrong)]
    [InlineData("R_A = 20.3 kN", """{"tolerance": 2}""", Outcome.Close)]
    [InlineData("R_A = 20.000 N", """{"decimalMark": "comma"}""", Outcome.Correct)]
    [InlineData("R_A = 20,001 N", """{"decimalMark": "point"}""", Outcome.Close)]
    [InlineData("R_A = 20,001 N", "{}", Outcome.Unreadable)]
    [InlineData("y_max = 7.26 mm", """{"largestNeedsSign": false}""", Outcome.Close)]
    [InlineData("y_max = 7.26 mm", "{}", Outcome.Wrong)]
    public void The_author_sets_the_policy(string line, string policy, Outcome outcome)
    {
        var problem = Problem.Parse(Problem.Parse(Joist.Replace("\"ask\"", $"\"marking\": {policy}, \"ask\"")).ToJson());
        problem.Mark(line).Calculation.Claims[0].Outcome.Should().Be(outcome);
    }

    [Fact]
    public void A_claim_that_matches_the_envelope_is_told_so()
    {
        var beam = Beam.SimplySupported(4).WithDistributedLoad(2).AsCase("G").WithCombination("ULS", ("G", 1.5));
        beam.Solve().Moment.At(2).Check("6").Message.Should().Contain("envelope");
    }

    [Fact]
    public void The_tool_marks_a_file_and_names_what_is_missing()
    {
        var path = Path.GetTempFileName();
        File.WriteAllText(path, Joist);
        var run = ToolRun.WithArguments(["mark", path, "-"], Encoding.Unicode.GetBytes("\uFEFFR_A = 20 kN\r\nM_C = 40 kNm\r\n"));
        var replacing = ToolRun.WithArguments(["mark", "-", path, "--output", path], Encoding.UTF8.GetBytes(Joist));
        var kept = File.ReadAllText(path);
        File.Delete(path);

        run.ExitCode.Should().Be(1);
        run.Output.Should().ContainAll("line 2: Correct", "Not answered: V_C.");
        (replacing.ExitCode, kept).Should().Be((2, Joist));
    }

    [Fact]
    public void Solve_answers_just_the_question()
    {
        var text = ToolRun.Of("solve", Joist).Succeeded().Output;
        text.Should().ContainAll("A joist of span 6 m carries 30 kN at 2 m.", "Take E = 200 GPa", "≈ 40 kN·m").And.NotContain("R_B");
        ToolRun.Of("solve", Joist, "--format", "json").Json()["answers"].AsArray().Select(answer => (double)answer["number"]).Should()
            .Equal(20_000, 40_000, 20_000, -10_000);
    }

    [Fact]
    public void Working_stops_where_the_question_is_answered()
    {
        var html = ToolRun.Of("explain", Joist, "--format", "html").Succeeded().Output;
        html.Should().Contain("&lt;b&gt;{not a symbol}").And.NotContain("Integration");
    }

    [Theory]
    [InlineData("explain", "docx")]
    [InlineData("explain", "markdown")]
    [InlineData("sheet", "html")]
    [InlineData("solve", "latex")]
    public void Every_kind_of_label_is_written_in_every_format(string verb, string format)
    {
        var problem = Problem.Parse(Joist).WithAsk("V(a+)", "δ(3 m)", "M(x)", "y_max", "C_1", "deflection at midspan", "M_max^+");
        var path = Path.GetTempFileName();
        var run = ToolRun.Of(verb, problem.ToJson(), "--format", format, "--output", path);
        var length = new FileInfo(path).Length;
        File.Delete(path);

        run.Succeeded();
        length.Should().BePositive();
    }

    [Theory]
    [InlineData("R_A + R_B = 30 kN", "R_A")]
    [InlineData("V = 0 at C", "V_C")]
    [InlineData("V_C^+ = -10 kN", "V_C")]
    [InlineData("M = 20x kNm for 0 < x < 2", "M(x)")]
    public void A_true_line_that_is_only_part_of_an_answer_leaves_it_unanswered(string line, string asked)
    {
        var marked = Problem.Parse(Joist).WithAsk(asked).Mark(line);
        marked.Calculation.Passes.Should().BeTrue();
        marked.Unanswered.Should().Equal(asked);
    }

    [Theory]
    [InlineData("M(5) = 45", Outcome.Correct)]
    [InlineData("M(1.524) = 45", Outcome.Wrong)]
    [InlineData("R_A + R_B = 24", Outcome.Correct)]
    [InlineData("V_B^+ = -12", Outcome.Unreadable)]
    public void The_units_of_a_policy_also_serve_places_and_sums(string line, Outcome outcome) => Problem.Parse("""
        {"length": "20 ft", "supports": [{"type": "pin", "at": 0}, {"type": "roller", "at": "20 ft"}],
         "loads": [{"type": "distributed", "intensity": "1.2 kip/ft"}], "marking": {"units": ["kip", "kip*ft", "in"]}}
        """).Mark(line).Calculation.Claims[0].Outcome.Should().Be(outcome);

    [Fact]
    public void The_middle_of_two_spans_is_no_one_place() => Beam.Continuous("L", "L").WithDistributedLoad("w").Solve()
        .Invoking(solution => solution.Ask("M_mid")).Should().Throw<FormulaException>().WithMessage("*several*");

    [Fact]
    public void A_formula_may_hold_the_labels_of_a_column() => Beam.Cantilever("L").WithAxialLoad("-P", "L").Assuming("P > 0").Solve()
        .Mark("P_cr = π²EI/L_e²").Passes.Should().BeTrue();
}
