using MathNet.Numerics;

namespace Deflection.Tests;

/// <summary>Expected values are by the unit-load method, worked by hand or by quadrature of M m / EI.</summary>
public class GeneralBeamTests
{
    [Theory]
    [InlineData("E*I*x/L", "-P*L^3/(2*E*I)")]
    [InlineData("E*I*(x/L)^(3/2)", "-2*P*L^3/(3*E*I)")]
    public void A_rigidity_may_vanish_at_either_free_tip(string rigidity, string deflection)
    {
        var mirrored = Expr.Parse(rigidity).Substitute(("x", "L - x"));
        var (left, right) = (
            Beam.Cantilever("L", Side.Right).WithRigidity(rigidity).WithPointLoad("P", 0).Solve(),
            Beam.Cantilever("L").WithRigidity(mirrored).WithPointLoad("P", "L").Solve());
        left.Deflection.At(0).Is(deflection);
        right.Deflection.At("L").Is(deflection);
        var (l, r) = (left.Evaluate(("L", 1), ("P", 1), ("E", 1), ("I", 1)), right.Evaluate(("L", 1), ("P", 1), ("E", 1), ("I", 1)));
        l.Deflection.At(0.001).Should().BeApproximately(r.Deflection.At(0.999), 1e-12);
        right.Deflection.Maximum().At.Is("L");
    }

    [Fact]
    public void A_rigidity_may_vanish_at_simple_supports()
    {
        var diamond = Beam.SimplySupported("L").WithRigidity("2*E*I*x/L", 0, "L/2").WithRigidity("2*E*I*(1 - x/L)", "L/2", "L");
        diamond.WithPointLoad("P", "L/2").Solve().Deflection.At("L/2").Is("-P*L^3/(32*E*I)");
    }

    [Fact]
    public void A_rigidity_that_vanishes_slowly_still_takes_a_moment()
    {
        // Both ends fixed, with the right one turned by 1: the flexibilities ∫ t^k / √t over 0..1 are 2, 2/3 and 2/5.
        var beam = Beam.OfLength(1).WithRigidity("sqrt(1 - x)").WithFixedSupport(0).WithFixedSupport(1, rotation: 1);
        beam.Solve().Reactions[1].Moment.Is("(2/5)/(2*2/5 - 4/9)");
    }

    [Fact]
    public void A_divergence_is_found_among_unordered_loads_and_in_a_standing_integral()
    {
        Beam.Cantilever("L").WithRigidity("E*I*(1 - x/L)").WithCouple("M_0", "L").WithPointLoad("P", "a").WithPointLoad("P", "b")
            .Invoking(beam => beam.Solve()).Should().Throw<InvalidBeamException>().WithMessage("*not finite*");
        Beam.Cantilever("L").WithDistributedLoad("q/sin(pi*x/L)").Invoking(beam => beam.Solve()).Should().Throw<InvalidBeamException>()
            .WithMessage("*not finite*");
    }

    [Fact]
    public void Unordered_loads_beyond_a_haunch_give_the_ordered_result()
    {
        var beam = Beam.Cantilever("L").WithRigidity("E*I*(3 - 4*x/L)", 0, "L/2").WithRigidity("E*I", "L/2", "L")
            .WithPointLoad("P", "a").WithDistributedLoad("w", "b", "L").Assuming("a > L/2", "b > L/2");
        beam.Solve().Deflection.At("L").Is(beam.Assuming("a < b").Solve().Deflection.At("L"));
    }

    [Fact]
    public void Square_roots_do_not_swell_an_indeterminate_result()
    {
        // The tip flexibility is ∫ (1 - t)² (1 + t)^(-3/2) dt = 2 (23 - 16 √2)/3.
        var force = Beam.Cantilever(1).WithRigidity("(1 + x)^(3/2)").WithSpring(1, "k").WithPointLoad(1, 1).Solve().Reactions[1].Force;
        force.Is("k/(k + 3/(2*(23 - 16*sqrt(2))))");
        force.ToString().Length.Should().BeLessThan(60);
    }

    [Theory]
    [InlineData("E*I*(1 - x/L)^3", "not finite")]
    [InlineData("E*I*(1 - 2*x/L)^2", "vanishes at x = L/2")]
    [InlineData("E*I*(x/L - 2)", "must be positive")]
    [InlineData("E*I*cos(pi*x/L)", "vanishes at x = L/2")]
    public void A_rigidity_that_gives_no_finite_answer_is_refused(string rigidity, string words) =>
        Beam.Cantilever("L").WithRigidity(rigidity).WithPointLoad("P", "L").Invoking(beam => beam.Solve()).Should()
            .Throw<InvalidBeamException>().WithMessage($"rigidity*{words}*");

    [Theory]
    [InlineData("w/(x - L/2)^2", "divides by zero")]
    [InlineData("w*sqrt(1 - 2*x/L)", "negative")]
    [InlineData("w/x^2", "not finite")]
    public void A_load_without_a_finite_resultant_is_refused(string intensity, string words) =>
        Beam.SimplySupported("L").WithDistributedLoad(intensity).Invoking(beam => beam.Solve()).Should().Throw<InvalidBeamException>()
            .WithMessage($"loads*{words}*");

    [Fact]
    public void A_pole_that_only_the_values_reveal_is_refused() => Beam.Cantilever(2).WithRigidity(1)
        .WithDistributedLoad("1/(x^2 - c)^2").Solve()
        .Invoking(solution => solution.Evaluate(("c", 1))).Should().Throw<DeflectionException>().WithMessage("*divides by zero at x = 1*");

    [Theory]
    [InlineData("exp(-x/2)*cos(3*x)", "1", true)]
    [InlineData("x*sin(x/1000)", "1", true)]
    [InlineData("(1 - x/3)^30", "1", true)]
    [InlineData("1", "(1 + x/100000)^3", true)]
    [InlineData("ln(1 + x)", "2 + x", false)]
    [InlineData("sin(pi*x/3)", "(1 + x)^3", false)]
    [InlineData("exp(-20*(x - 1)^2)", "1", false)]
    [InlineData("sqrt(9 - x^2)", "1", true)]
    [InlineData("1/(1 + x^2)", "1 + x^2", false)]
    [InlineData("(x/3)^(1/3)", "exp(x)", false)]
    public void Any_load_and_rigidity_match_the_force_method(string intensity, string rigidity, bool isClosed)
    {
        Func<double, double> Function(string text)
        {
            var computation = Symbolic.ComputationBuilder.ForArguments([Symbolic.Symbol.X]).Build(Expr.Parse(text).Formula);
            return x => computation.Evaluate([Math.Min(x, 3)]).High;
        }

        static double Integral(Func<double, double> f, double from, double to) =>
            Integrate.GaussLegendre(
                s => (to - from) * 30 * s * s * (1 - s) * (1 - s) * f(from + ((to - from) * s * s * s * (10 - (15 * s) + (6 * s * s)))),
                0,
                1,
                256);

        var (q, ei) = (Function(intensity), Function(rigidity));
        double Released(double x) => -Integral(t => q(t) * (t - x), x, 3);
        var prop = -Integral(x => Released(x) * (3 - x) / ei(x), 0, 3) / Integral(x => (3 - x) * (3 - x) / ei(x), 0, 3);
        var deflection = Integral(x => (Released(x) + (prop * (3 - x))) * (1.7 - x) / ei(x), 0, 1.7);

        var solution = Beam.ProppedCantilever(3).WithRigidity(rigidity).WithDistributedLoad(intensity).Solve();
        solution.Deflection.At(1.7).IsClosedForm.Should().Be(isClosed);
        solution.Evaluate().Reactions[1].Force.Should().BeApproximately(prop, 1e-11 * Math.Abs(prop));
        solution.Evaluate().Deflection.At(1.7).Should().BeApproximately(deflection, 1e-11 * Math.Abs(deflection));
    }

    [Fact]
    public void A_load_that_is_undefined_past_its_end_is_never_followed_there() =>
        Beam.SimplySupported(4).WithRigidity(1).WithDistributedLoad("sqrt(1 - x^2)", 0, 1).Solve().Evaluate().Reactions[1].Force.Should()
            .BeApproximately(1.0 / 12, 1e-13);

    [Fact]
    public void A_taper_with_equal_ends_is_the_uniform_beam() => Beam.Cantilever(1).WithRigidity("B_1 + (B_2 - B_1)*x")
        .WithPointLoad(3, 1).Solve()
        .Evaluate(("B_1", 2), ("B_2", 2)).Deflection.At(1).Should().BeApproximately(-0.5, 1e-14);

    [Fact]
    public void Shear_deformation_changes_the_reactions_of_an_indeterminate_beam() =>
        Beam.ProppedCantilever("L").WithShearRigidity("S").WithDistributedLoad("w").Solve().Reactions[1].Force.Is(
            "(w*L^4/(8*E*I) + w*L^2/(2*S))/(L^3/(3*E*I) + L/S)");

    [Fact]
    public void A_couple_causes_no_jump_in_the_shear_deflection() =>
        Beam.Cantilever("L").WithShearRigidity("S").WithCouple("M_0", "a").Solve().Deflection.At("L").Is("M_0*a*(2*L - a)/(2*E*I)");

    [Fact]
    public void An_imposed_rotation_gives_the_stiffness_coefficients()
    {
        var reactions = Beam.OfLength("L").WithFixedSupport(0, rotation: "phi").WithFixedSupport("L").Solve().Reactions;
        reactions[0].Moment.Is("4*E*I*phi/L");
        reactions[1].Moment.Is("2*E*I*phi/L");
    }

    [Fact]
    public void A_bar_held_at_both_ends_shares_a_distributed_axial_load()
    {
        var solution = Beam.Clamped("L").WithHinge("L/3").WithDistributedAxialLoad("p").Solve();
        solution.Reactions[0].AxialForce.Is("-p*L/2");
        solution.AxialDisplacement.Maximum().Value.Is("p*L^2/(8*E*A)");
    }

    [Fact]
    public void A_support_on_a_joint_needs_a_side_only_where_that_matters()
    {
        var beam = Beam.Clamped("2*L").WithSlidingJoint("L").WithDistributedLoad("w");
        beam.WithRoller("L").Invoking(b => b.Solve()).Should().Throw<InvalidBeamException>().WithMessage("supports[2]*side*");
        beam.WithRoller("L", side: Side.Left).Solve().Deflection.At("L", Side.Left).Is(0);
        beam.WithGuidedSupport("L").Solve().Deflection.At("L").Is("-w*L^4/(24*E*I)");
    }

    [Fact]
    public void The_influence_line_on_three_spans_has_its_tabled_ordinates()
    {
        var line = Beam.Continuous(10, 10, 10).InfluenceLines.Moment(15);
        line.At(15).Is("7/4");
        line.At(5).Is("-3/8");
        line.Evaluate().Maximum().Should().Be(new CurvePoint(15, 1.75));
    }

    [Fact]
    public void An_influence_line_takes_a_symbolic_place() =>
        Beam.SimplySupported("L").InfluenceLines.Shear("c").Regions[0].Value.Is("-x/L");

    [Fact]
    public void The_convention_changes_only_slope_deflection_and_constants()
    {
        var beam = Beam.Overhanging("L", "a").WithPointLoad("P", "L + a");
        var (up, down) = (beam.Solve(), beam.WithConvention(SignConvention.Down).Solve());
        down.C1.Is(-up.C1);
        up.Curves().Zip(down.Curves(), (a, b) => (a.At("L/2") / b.At("L/2")).ToDouble()).Should().Equal(1, 1, -1, -1);
    }
}
