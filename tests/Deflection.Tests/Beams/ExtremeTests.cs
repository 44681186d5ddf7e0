namespace Deflection.Tests;

public class ExtremeTests
{
    private static readonly Beam PointLoad = Beam.SimplySupported("L").WithPointLoad("P", "a");

    [Fact]
    public void A_root_without_square_roots_is_isolated_to_any_number_of_digits()
    {
        // The end span of three equal ones has its slope zero where 20 t³ - 24 t² + 3 = 0.
        var at = Beam.Continuous("L", "L", "L").WithDistributedLoad("w").Solve().Deflection.Maximum().At;
        at.IsClosedForm.Should().BeFalse();
        at.ToLatex().Should().Be("0.446 L");
        var t = Expr.Parse(at.ToString(60)) / Expr.Symbol("L");
        Math.Abs(((20 * t.Pow(3)) - (24 * t.Pow(2)) + 3).ToDouble()).Should().BeLessThan(1e-58);
    }

    [Fact]
    public void One_free_ratio_still_gives_a_formula()
    {
        var extreme = Beam.Clamped("a + b").WithPointLoad("P", "a").Assuming("a > b").Solve().Deflection.Maximum();
        extreme.At.Is("2*a*(a + b)/(3*a + b)");
        extreme.Value.Is("-2*P*a^3*b^2/(3*E*I*(3*a + b)^2)");
    }

    [Fact]
    public void A_turning_point_that_has_no_formula_or_may_not_exist_can_still_be_beaten()
    {
        Beam.Overhanging("L", "a").WithDistributedLoad("w").Assuming("a > L").Solve().Deflection.Maximum().At.Is("L + a");
        Beam.SimplySupported("L").WithCouple("M_0", "a").Assuming("a > L/2").Solve().Deflection.Maximum()
            .At.Is("sqrt(2*a*L - a^2 - 2*L^2/3)");
    }

    [Fact]
    public void An_undecided_maximum_says_what_would_decide_it()
    {
        var suggestions = PointLoad.Solve().Invoking(s => s.Deflection.Maximum()).Should().Throw<UndecidedException>().Which.Suggestions;
        suggestions.Should().BeEquivalentTo("a < L/2", "a > L/2");
        PointLoad.Assuming("a > L/2").Solve().Deflection.Maximum().At.Is("sqrt(a*(2*L - a)/3)");
    }

    [Fact]
    public void Two_loads_need_their_signs()
    {
        var beam = Beam.SimplySupported("L").WithDistributedLoad("w").WithPointLoad("P", "L/2");
        beam.Solve().Invoking(s => s.Deflection.Maximum()).Should().Throw<UndecidedException>().Which.Suggestions.Should()
            .Equal("P > 0", "w > 0");
        beam.Assuming("P > 0", "w > 0").Solve().Deflection.Maximum().Value.Is("-5*w*L^4/(384*E*I) - P*L^3/(48*E*I)");
    }

    [Fact]
    public void Ties_jumps_and_level_stretches_give_the_leftmost_place()
    {
        var solution = Beam.SimplySupported("3*a").WithPointLoad("P", "a").WithPointLoad("P", "2*a").Solve();
        solution.Moment.Maximum().ToString().Should().Be("P*a at x = a");
        solution.Shear.Maximum().ToString().Should().Be("P at x = 0");
        solution.Shear.Maximum("a", "2*a").ToString().Should().Be("0 at x = a");
        Beam.SimplySupported("L").WithCouple("M_0", "L/2").Solve().Moment.Maximum().ToString().Should().Be("M_0/2 at x = L/2");
    }

    [Fact]
    public void An_interval_has_its_own_maximum() =>
        Beam.ProppedCantilever("L").WithDistributedLoad("w").Solve().Moment.Maximum("L/4", "L").ToString().Should()
            .Be("9*w*L^2/128 at x = 5*L/8");

    [Fact]
    public void Contraflexure_is_exact()
    {
        Beam.Clamped("L").WithDistributedLoad("w").Solve().PointsOfContraflexure().Should().Equal("L*(3 - sqrt(3))/6", "L*(3 + sqrt(3))/6");
        Beam.Clamped("a + b").WithPointLoad("P", "a").Solve().PointsOfContraflexure().Should()
            .Equal("a*(a + b)/(3*a + b)", "a + b - b*(a + b)/(a + 3*b)");
        Beam.SimplySupported("L").WithCouple("M_0", "L/3").Solve().PointsOfContraflexure().Should().Equal("L/3");
        Beam.Cantilever("L").WithDistributedLoad("w", 0, "a").Solve().PointsOfContraflexure().Should().BeEmpty();
    }

    [Fact]
    public void A_transcendental_turning_point_is_found()
    {
        // M = q (L/2π)² sin(2πx/L) on a simple beam, and under q e^(x/L) the shear is zero where e^(x/L) = e - 1.
        Beam.SimplySupported("L").WithDistributedLoad("q*sin(2*pi*x/L)").Solve().Moment.Maximum().At.Is("L/4");
        Beam.SimplySupported(1).WithDistributedLoad("exp(x)").Solve().Moment.Maximum().At.ToString(30).Should()
            .Be(Expr.Parse("ln(exp(1) - 1)").ToString(30));
    }

    [Theory]
    [InlineData("x^4 - 10*x^2 + 1", "sqrt(2) + sqrt(3)")]
    [InlineData("(x^2 - 2)*(x^3 - 3*x - 5)*(x^2 - 4*x - 1)", "2 + sqrt(5)")]
    [InlineData("(x^2 - 3)^2 - 2*(x + 1)^2", "(sqrt(2) + sqrt(14 + 4*sqrt(2)))/2")]
    public void Square_roots_are_used_wherever_they_serve(string polynomial, string largestRoot)
    {
        var root = new Expr(Symbolic.RootsInRadicals.Between(Expr.Parse(polynomial).Formula.Numerator, null, null).Last());
        root.IsClosedForm.Should().BeTrue();
        root.Is(largestRoot);
    }
}
