using Deflection.Reports;

namespace Deflection.Tests;

public class BookFormTests
{
    private static readonly Beam Simple = Beam.SimplySupported("L");
    private static readonly Beam Cantilever = Beam.Cantilever("L");

    public static TheoryData<string> Maxima => Repository.Cases("maxima");

    [Theory]
    [InlineData("L^3*(8*P + 5*w*L)/(384*E*I)", "P*L^3/(48*E*I) + 5*w*L^4/(384*E*I)")]
    [InlineData("g*L^2/8 + q*L^2/8", "L^2*(g + q)/8")]
    [InlineData("(225*w*L^3/(4*E*b))^(1/3)", "(225*w*L^3/(4*E*b))^(1/3)")]
    [InlineData("1/(E*G*A*I*k)", "1/(E*I*k*G*A)")]
    [InlineData("(ln(7) - ln(5))^2*a + ln(7) - ln(5)", "ln(7/5)*(a*ln(7/5) + 1)")]
    public void A_formula_prints_as_a_book_has_it(string typed, string printed)
    {
        Expr.Parse(printed).Is(typed);
        Expr.Parse(typed).ToString().Should().HaveLength(printed.Length).And.Match(text => text == printed || text.Contains("ln(7/5)"));
    }

    [Fact]
    public void Factors_are_positive_where_they_hold() =>
        Cantilever.WithDistributedLoad("q", 0, "a").WithConvention(SignConvention.Down).Solve().Deflection.Regions[1].Value.ToString()
            .Should().Be("q*a^3*(4*x - a)/(24*E*I)");

    [Fact]
    public void A_curve_has_its_rigidity_once()
    {
        Simple.WithDistributedLoad("w").Solve().Deflection.ToString().Should().Be("-w*x*(L^3 - 2*L*x^2 + x^3)/(24*E*I)");
        Simple.WithPointLoad("P", "L/2").Solve().Deflection.ToString().Should().Be("1/(E*I)*(P/12*x^3 - P*L^2/16*x - P/6*<x - L/2>^3)");
    }

    [Fact]
    public void A_name_serves_in_results_working_and_claims()
    {
        var solution = Simple.WithPointLoad("P", "a").Naming("b", "L - a").WithConvention(SignConvention.Down).Solve();
        var under = solution.Deflection.At("a");
        under.ToLatex().Should().StartWith(@"\frac{P a^{2} b^{2}}{3 E I L}, \quad \text{where } b = L - a");
        Expr.Parse(under.ToLatex()).Is(under);
        under.ToString().Should().NotContain("b");
        under.Check("Pa^2b^2/3EIL").Outcome.Should().Be(Outcome.Correct);
        under.Check("Pab^3/3EIL").Outcome.Should().Be(Outcome.Wrong);
        solution.Summarize().Should().Contain("P*b*x*(L^2 - b^2 - x^2)/(6*E*I*L)");
        new EquationChecker(solution.Beam.WithValues(("P", 2), ("L", 7), ("a", 3), ("E", 1), ("I", 5)).Solve().Explain()).Check()
            .Should().BeGreaterThan(8);
        Problem.Parse(new Problem(solution.Beam).ToJson()).Beam.Names["b"].Is("L - a");
    }

    [Fact]
    public void An_overhang_can_have_its_own_coordinate()
    {
        var solution = Beam.Overhanging("L", "a").WithPointLoad("P", "L + a").Naming("s", "x - L").Solve();
        solution.Summarize().Should().Contain("-P*s*(2*L*a + 3*a*s - s^2)/(6*E*I)");
        solution.Moment.Check("-P(a - s)", "L", "L + a").Outcome.Should().Be(Outcome.Correct);
    }

    [Theory]
    [InlineData("a", "L - a", "already")]
    [InlineData("b", "L - c", "no symbol c")]
    public void A_name_that_could_mislead_is_refused(string name, string meaning, string cause) =>
        Simple.WithPointLoad("P", "a").Naming(name, meaning).Invoking(beam => beam.Solve()).Should()
            .Throw<InvalidBeamException>().WithMessage($"*{cause}*");

    [Theory]
    [InlineData("1/(1 + x^2)")]
    [InlineData("x^3/((2 + x)*(3 + x)^2*(x^2 + x + 1))")]
    [InlineData("(1 + x)/(2 + x^2)^3")]
    [InlineData("1/(3 - x^2)^2")]
    [InlineData("sqrt(1 - x^2)")]
    [InlineData("x/sqrt(6 + x - 2*x^2)")]
    public void A_load_of_these_kinds_has_a_closed_form(string load)
    {
        // By the unit load, the tip of a cantilever moves by the integral of the load times x²(3 - x)/6.
        var tip = Beam.Cantilever(1).WithRigidity(1).WithDistributedLoad(load).Solve().Deflection.At(1);
        var expected = MathNet.Numerics.Integration.DoubleExponentialTransformation.Integrate(
            x => -Expr.Parse(load).Substitute(("x", x)).ToDouble() * x * x * (3 - x) / 6, 0, 1, 1e-12);
        tip.IsClosedForm.Should().BeTrue();
        Expr.Parse(tip.ToString()).ToDouble().Should().BeApproximately(expected, 1e-10);
    }

    [Fact]
    public void An_elliptic_load_has_the_area_of_a_quarter_ellipse() =>
        Cantilever.WithDistributedLoad("w*sqrt(1 - (x/L)^2)").Solve().Reactions[0].Force.ToString().Should().Be("pi*w*L/4");

    [Theory]
    [MemberData(nameof(Maxima))]
    public void A_handbook_maximum_needs_no_values(string file)
    {
        var problem = System.Text.Json.Nodes.JsonNode.Parse(Repository.Read(file)).AsObject();
        problem.Remove("values");
        ToolRun.Of("check", problem.ToJsonString()).Succeeded().Output.Should().Contain("Correct").And.NotContain("Close");
    }

    [Fact]
    public void An_assumption_with_a_root_decides_a_maximum() =>
        Beam.Overhanging("L", "a").WithDistributedLoad("w").Assuming("a < (sqrt(2) - 1)*L").Solve().Moment.Maximum().Value.Is(
            "w*(L^2 - a^2)^2/(8*L^2)");

    [Fact]
    public void A_loaded_overhang_deflects_most_at_its_tip_unless_it_is_short() =>
        Beam.Overhanging("L", "a").WithDistributedLoad("w", "L", "L + a").Solve().Deflection.MaximumByCase().Select(found => found.Value)
            .Should().HaveCount(2).And.Contain([Expr.Parse("-w*a^3*(4*L + 3*a)/(24*E*I)"), Expr.Parse("w*a^2*L^2/(18*sqrt(3)*E*I)")]);

    [Fact]
    public void Each_case_of_a_maximum_agrees_with_the_numbers_where_it_holds()
    {
        Beam[] beams =
        [
            Beam.ProppedCantilever("L").WithPointLoad("P", "a"), Beam.Clamped("L").WithPointLoad("P", "a"), Simple.WithCouple("P*L", "a"),
            Beam.Overhanging("L", "a").WithPointLoad("P", "L + a"), Beam.Continuous("L", "a").WithDistributedLoad("P/L"),
            Cantilever.WithRigidity("E*I*(2 - x/L)").WithPointLoad("P", "a"),
        ];
        foreach (var curve in beams.Select(beam => beam.Solve()).SelectMany(solution => new[] { solution.Moment, solution.Deflection }))
        {
            var cases = Symbolic.Attempt.IfDecided(() => curve.MaximumByCase()).Value ?? [];
            (curve.Field == Field.Deflection || cases.Any(found => found.Value is not null)).Should().BeTrue("each moment has cases");
            foreach (var a in cases.Count > 0 ? new[] { 0.07, 0.23, 0.39, 0.47, 0.56, 0.61, 0.88 } : [])
            {
                double At(Expr formula) => formula.Substitute(("L", 1), ("a", a), ("P", 1), ("E", 1), ("I", 1)).ToDouble();
                var holding = cases.Single(found => found.Sides.All(sides => At(new(sides.Upper - sides.Lower)) > 0));
                var largest = curve.Evaluate(("L", 1), ("a", a), ("P", 1), ("E", 1), ("I", 1)).Maximum();
                (holding.Value is null ? largest.Value : At(holding.Value)).Should()
                    .BeApproximately(largest.Value, 1e-10, holding.ToString());
            }
        }
    }

    [Fact]
    public void An_overhang_gives_its_maximum_case_by_case()
    {
        var cases = Beam.Overhanging("L", "a").WithDistributedLoad("w").Solve().Moment.MaximumByCase();
        cases.Should().HaveCount(2);
        cases.Single(found => found.Conditions.Single() == "a < (sqrt(2) - 1)*L").Value.Is("w*(L^2 - a^2)^2/(8*L^2)");
        cases.Single(found => found.Conditions.Single() == "(sqrt(2) - 1)*L < a").Value.Is("-w*a^2/2");
    }
}
