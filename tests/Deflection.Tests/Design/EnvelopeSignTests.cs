namespace Deflection.Tests;

/// <summary>Envelopes in which a sign, a direction or a second moving load decides the extreme.</summary>
public class EnvelopeSignTests
{
    private static readonly Beam Span = Beam.SimplySupported(8).WithRigidity(1);
    private static readonly Beam TwoSpans = Beam.Continuous(4, 4).WithRigidity(1);

    // A force of 10 gives from 0 to 20 at midspan.
    [Fact]
    public void A_negative_factor_swaps_the_bounds()
    {
        var range = Span.WithMovingLoad((0, 10)).AsCase("crane").WithCombination("lift", ("crane", -2)).Envelope().Evaluate().Moment.At(4);
        range.Lowest.Should().BeApproximately(-40, 1e-10);
        range.Highest.Should().Be(0);
    }

    // With the far span loaded, the end support is held down by wL/16.
    [Fact]
    public void A_lane_load_can_lift_a_support() => TwoSpans.WithMovingLoad(new Train([]), lane: 8).Envelope().Evaluate()
        .Reactions[0].LowestForce.Value.Should().BeApproximately(-2, 1e-10);

    // The section's modulus is 1, so the top stress is minus the moment.
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_top_stress_is_highest_where_the_moment_is_lowest(bool isMoving)
    {
        var beam = TwoSpans.WithSection(Section.Rectangle(6, 1));
        beam = isMoving ? beam.WithMovingLoad((0, 10)) : beam.WithDistributedLoad(3).AsCase("live").WithPatterned("live");
        var envelope = beam.Envelope().Evaluate();
        var (moment, stress) = (envelope.Moment.At(2), envelope.TopStress.At(2));
        moment.Lowest.Should().BeNegative();
        stress.Highest.Should().BeApproximately(-moment.Lowest, 1e-10);
        stress.Lowest.Should().BeApproximately(-moment.Highest, 1e-10);
    }

    // Right of the standing force, with both axles at x, the moment is (8 - x)(101 x + 20)/8.
    [Fact]
    public void A_second_train_moves_the_place_of_the_extreme()
    {
        const double Place = 788.0 / 202;
        Span.WithPointLoad(10, 2).WithMovingLoad((0, 1)).WithMovingLoad((0, 100)).Envelope().Evaluate().Moment.Highest().Value
            .Should().BeApproximately((8 - Place) * ((101 * Place) + 20) / 8, 1e-8);
    }

    [Fact]
    public void The_heavier_of_two_axles_reaches_either_support()
    {
        Span.WithMovingLoad((0, 10), (1, 30)).Envelope().Evaluate().Reactions.Select(reaction => reaction.HighestForce.Value)
            .Should().Equal([38.75, 38.75], (a, b) => Math.Abs(a - b) < 1e-10);
        var general = Beam.SimplySupported("L").WithMovingLoad((0, "P"), ("a", "3*P")).Assuming("P > 0", "a < L/2").Envelope();
        general.HighestReaction(0).Value.Is("3*P + P*(L - a)/L");
        general.HighestReaction("L").Value.Is("3*P + P*(L - a)/L");
    }

    // Under the axle the moment is x (L - x)(P/L - g/2), which is nowhere positive.
    [Fact]
    public void Loads_that_peak_in_one_place_need_not_do_so_together_when_one_is_reversed() =>
        Beam.SimplySupported("L").WithDistributedLoad("g").AsCase("wind").WithMovingLoad((0, "P")).AsCase("crane")
            .WithCombination("suction", ("wind", -1), ("crane", 1)).Assuming("P > 0", "g > 0", "g*L > 4*P")
            .Envelope().Moment.Highest().Value.Is(0);

    // The end slope P b (L² - b²)/(6 L EI) is largest at b = L/√3.
    [Fact]
    public void A_slope_under_a_moving_force_has_its_handbook_formula() => Beam.SimplySupported("L").WithMovingLoad((0, "P"))
        .Assuming("P > 0").Envelope().Slope.LowestAt(0).Value.Is("-P*L^2/(9*sqrt(3)*E*I)");
}
