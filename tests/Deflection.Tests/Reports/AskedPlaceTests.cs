using System.Text.Json.Nodes;
using Deflection.Problems;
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
}
