namespace Deflection.Tests;

public class DesignTests
{
    private static readonly Beam Uniform = Beam.SimplySupported("L").WithDistributedLoad("w");

    [Fact]
    public void The_least_rigidity_and_largest_load_are_formulas()
    {
        var limit = Uniform.Solve().Limit(300);
        limit.LeastRigidity().Is("300*5*w*L^3/384");
        limit.Least("I").Is("300*5*w*L^3/(384*E)");
        limit.LargestLoadFactor().Is("384*E*I/(300*5*w*L^3)");
        Uniform.WithRigidity("E*h^3").Solve().Limit(300).Least("h").Pow(3).Is("300*5*w*L^3/(384*E)");
    }

    [Fact]
    public void An_upward_load_needs_a_positive_rigidity_too() =>
        Uniform.WithValues(("w", -1)).Solve().Limit(384).LeastRigidity().Is("-5*w*L^3");

    [Fact]
    public void Each_span_and_overhang_is_checked_by_its_own_length()
    {
        // The tip goes down by P a² (L + a)/3EI, and the span up by P a L²/(9√3 EI).
        var check = Beam.Overhanging(6, 2).WithRigidity(1000).WithPointLoad(1, 8).Solve().Limit(300, overhangRatio: 200).Check();
        check.Spans.Select(span => (span.IsOverhang, span.Ratio, span.Passes)).Should().Equal((false, 300, true), (true, 200, false));
        check.Spans[0].Utilization.Should().BeApproximately(72 / (9 * Math.Sqrt(3) * 1000) / 0.02, 1e-12);
        check.Utilization.Should().BeApproximately(32.0 / 3000 / 0.01, 1e-12);
        check.Passes.Should().BeFalse();
    }

    [Fact]
    public void With_a_spring_the_least_rigidity_is_searched_for()
    {
        // A tip force 1 on a cantilever of length 3 with a spring 50: 1/(50 + EI/9) = 3/300.
        var beam = Beam.Cantilever(3).WithSpring(3, 50).WithPointLoad(1, 3);
        beam.Solve().Limit(300).LeastRigidity().ToDouble().Should().BeApproximately(450, 1e-6);
        beam.Solve().Limit(100).Invoking(limit => limit.LeastRigidity()).Should().Throw<DeflectionException>()
            .WithMessage("*met whatever*");
    }

    [Fact]
    public void A_settlement_is_not_scaled_with_the_loads()
    {
        var beam = Beam.OfLength(3).WithRigidity(9000).WithFixedSupport(0, settlement: 0.004).WithPointLoad(1, 3);
        beam.Solve().Limit(300).LargestLoadFactor().ToDouble().Should().BeApproximately(6, 1e-8);
        beam.Solve().Limit(1000).Invoking(limit => limit.LargestLoadFactor()).Should().Throw<DeflectionException>()
            .WithMessage("No load factor*");
    }

    [Fact]
    public void With_a_settlement_and_no_load_there_is_no_largest_factor()
    {
        var settled = Beam.OfLength(3).WithRigidity(9000).WithFixedSupport(0, settlement: 0.004).Solve();
        settled.Limit(300).Invoking(limit => limit.LargestLoadFactor()).Should().Throw<DeflectionException>().WithMessage("*met whatever*");
        settled.Limit(1000).Invoking(limit =>
            limit.LargestLoadFactor()).Should().Throw<DeflectionException>().WithMessage("No load factor*");
    }

    [Theory]
    [InlineData(0.01, true)]
    [InlineData(0.75, false)]
    public void The_curvature_error_follows_from_the_largest_slope(double slope, bool isSmall)
    {
        var check = Beam.Cantilever(1).WithRigidity(1).WithCouple(slope, 1).Solve().Evaluate().CheckSlope();
        check.CurvatureError.Should().BeApproximately(Math.Pow(1 + (slope * slope), 1.5) - 1, 1e-15);
        (check.IsSmall, check.ToString().Contains("Warning", StringComparison.Ordinal)).Should().Be((isSmall, !isSmall));
    }
}
