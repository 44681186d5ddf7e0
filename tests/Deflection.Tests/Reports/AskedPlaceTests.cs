using System.Text.Json.Nodes;
using Deflection.Reports;

namespace Deflection.Tests;

public class AskedPlaceTests
{
    // The shear is P/2 up to the load and -P/2 after it, and L = 4 puts x = 2 under the load.
    private static readonly Beam Central = Beam.SimplySupported("L").WithPointLoad("P", "L/2").WithValues(("L", 4), ("P", 10));

    [Fact]
    public void A_summary_gives_two_sides_only_for_what_jumps()
    {
        var text = Central.Solve().Summarize(new() { Points = [2] });
        var section = text.Split("\n\n").Single(part => part.StartsWith("At x = 2, which the values put at L/2", StringComparison.Ordinal));
        section.Split('\n').Where(line => line.Contains("on the left")).Should().Equal("  V = P/2 on the left, -P/2 on the right");
        var latex = Central.Solve().SummarizeInLatex(new() { Points = [2] });
        latex.Split('\n').Where(line => line.Contains("^{-}")).Should().ContainSingle().Which.Should().StartWith(@"\[ V");
    }

    [Theory]
    [InlineData("2")]
    [InlineData("2", "4")]
    [InlineData("L - 2", "2")]
    [InlineData("2", "L - 2")]
    public void Other_places_do_not_change_the_sides(params string[] places)
    {
        var point = JsonNode.Parse(Central.Solve().ToJson(places.Select(Expr.Parse)))["points"][Array.IndexOf(places, "2")];
        ((string)point["jumpAt"]).Should().Be("L/2");
        Expr.Parse((string)point["left"]["shear"]).Is("P/2");
        Expr.Parse((string)point["right"]["shear"]).Is("-P/2");
        ((string)point["left"]["moment"]).Should().Be((string)point["right"]["moment"]);
    }

    [Fact]
    public void The_library_and_a_file_with_places_give_one_summary_and_one_verdict()
    {
        var file = new Problem(Central).WithClaims([new("shear", "-P/2") { At = 2, Side = Side.Left }]).ToJson();
        var problem = Problem.Parse(file, new() { Places = ["1", "2"] });
        problem.Beam.Solve().Summarize(new() { Points = problem.Places }).Should().Be(Central.Solve().Summarize(new() { Points = [1, 2] }));
        problem.Check().Calculation.Claims[0].Outcome.Should().Be(Outcome.Wrong);
    }

    [Fact]
    public void A_summary_states_the_order_that_the_values_gave_a_place() =>
        Central.Solve().Summarize(new() { Points = [1] }).Should().Contain("is taken from the values");

    [Theory]
    [InlineData(SolutionMethod.Macaulay)]
    [InlineData(SolutionMethod.MomentArea)]
    [InlineData(SolutionMethod.UnitLoad)]
    public void Working_gives_both_sides_of_a_hinge_in_formulas_and_in_numbers(SolutionMethod method)
    {
        var beam = Beam.ProppedCantilever("L").WithHinge("L/2").WithDistributedLoad("w")
            .WithValues(("L", 4), ("w", 3), ("E", 90), ("I", 10));
        var worked = beam.Solve().Explain(new() { Method = method, Points = [2] });
        new EquationChecker(worked).Check().Should().BePositive();
        var results = worked.Steps.SelectMany(step => step.Items).OfType<Equation>().Where(equation => equation.IsResult);
        results.Where(result => result.Side == Side.Left).Should().HaveCount(2);
        worked.ToMarkdown().Should().Contain("which the values put at");
    }

    [Fact]
    public void A_place_may_be_given_by_a_name()
    {
        var beam = Beam.SimplySupported("L").WithPointLoad("P", "a").Naming("b", "L - a").WithValues(("L", 4), ("a", 1), ("P", 8));
        var point = JsonNode.Parse(beam.Solve().ToJson(["b"]))["points"][0];
        Expr.Parse((string)point["right"]["moment"]).Is("P*a^2/L");
    }

    // With L = 4 the load stands on the roller, and the beam carries nothing.
    [Fact]
    public void A_numbered_boundary_that_meets_another_has_the_sides_of_both()
    {
        var beam = Beam.OfLength("L").WithPin(0).WithRoller("L/2").WithPointLoad("P", 2).WithValues(("L", 4), ("P", 10));
        var point = JsonNode.Parse(beam.Solve().ToJson([2]))["points"][0];
        Expr.Parse((string)point["left"]["shear"]).Substitute(("L", 4)).Is("0");
        Expr.Parse((string)point["right"]["shear"]).Substitute(("L", 4)).Is("0");
        beam.Solve().Shear.At(2, Side.Left).Substitute(("L", 4)).Is("0");
        beam.Solve().Summarize(new() { Points = ["L/2"] }).Should().Contain("At x = L/2, apart from 2, which the values put there too");
    }

    [Fact]
    public void An_envelope_shows_no_formula_that_its_number_contradicts()
    {
        var rows = ToolRun.Of("envelope", new Problem(Central).ToJson(), "--at", "2", "--at", "4", "--format", "json").Json()["extremes"];
        var shears = rows.AsArray().Where(row => (string)row["quantity"] == "highestShear" && (string)row["from"] == (string)row["to"]);
        shears.Select(row => (double)row["numeric"]["value"]).Should().Equal(-5, -5, 5);
        foreach (var row in shears.Where(row => row["value"] is not null))
        {
            Expr.Parse((string)row["value"]).Substitute(("P", 10)).ToDouble().Should().Be((double)row["numeric"]["value"]);
        }
    }

    [Fact]
    public void A_new_symbol_in_a_place_is_a_length_in_any_units()
    {
        const string File = """
            {"length":"20 ft","supports":[{"type":"pin","at":0},{"type":"roller","at":"20 ft"}],
             "loads":[{"type":"distributed","intensity":"2 kip/ft"}]}
            """;
        Problem.Parse(File).Beam.Solve().Summarize(new() { Points = ["s"] }).Should().Contain("At x = s\n  V = 2*(10 - s)");
    }

    [Fact]
    public void A_unit_load_names_the_side_of_the_joint_that_it_is_on()
    {
        var beam = Beam.OfLength("L").WithRoller(0).WithFixedSupport("L").WithSlidingJoint("L/2").WithPointLoad("P", 2, Side.Left)
            .WithValues(("L", 4), ("P", 3));
        beam.Solve().Explain(new() { Method = SolutionMethod.UnitLoad, Points = [2] }).ToMarkdown()
            .Should().Contain("unit force just to the left of");
    }

    [Fact]
    public void A_place_past_the_end_is_called_so() => ToolRun.Of("solve", new Problem(Central).ToJson(), "--at", "5").Errors
        .Should().Contain("x = 5 is outside the beam, which runs from 0 to 4");

    [Fact]
    public void A_support_past_the_end_is_told_in_the_units_of_the_file() =>
        ToolRun.Of("solve", """{ "length": "20 ft", "supports": [{ "type": "fixed", "at": "300 in" }] }""").Errors
            .Should().Contain("25 ft is outside the beam, which runs from 0 to 20 ft.");
}
