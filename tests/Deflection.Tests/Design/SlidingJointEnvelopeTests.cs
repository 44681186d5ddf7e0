namespace Deflection.Tests;

// A sliding joint carries no shear, so each part's support takes the axles on that part.
public class SlidingJointEnvelopeTests
{
    [Theory]
    [InlineData(3, 1)]
    [InlineData(5, 1)]
    [InlineData(6, 1)]
    [InlineData(1.2, 0.4)]
    [InlineData(8.8, 7.7)]
    [InlineData(0.7, 0.3)]
    public void Axles_on_the_joint_and_on_the_end_give_one_shear_at_every_scale(double length, double joint)
    {
        var envelope = Beam.ProppedCantilever(length).WithRigidity(1).WithSlidingJoint(joint)
            .WithMovingLoad((0, 10), (length - joint, 10)).Envelope();
        var shear = envelope.Evaluate().Shear;
        shear.Lowest().Value.Should().BeApproximately(-10, 1e-9);
        shear.LowestAt(length).Value.Should().BeApproximately(-10, 1e-9);
        shear.LowestAt(joint).Value.Should().BeApproximately(0, 1e-9);
        envelope.Shear.Lowest().Value.ToDouble().Should().BeApproximately(-10, 1e-9);
        envelope.Shear.LowestAt(joint).Value.ToDouble().Should().BeApproximately(0, 1e-9);
    }

    [Theory]
    [InlineData(0, 4, 1)]
    [InlineData(4, 0, 3)]
    public void The_governing_beam_has_its_axle_on_the_side_that_governs(int roller, int wall, int joint)
    {
        var envelope = Beam.OfLength(4).WithRoller(roller).WithFixedSupport(wall).WithSlidingJoint(joint).WithRigidity(1)
            .WithMovingLoad((0, 5)).Envelope();
        foreach (var arrangement in new[] { envelope.Evaluate().Moment.Highest().Arrangement, envelope.Moment.Highest().Arrangement })
        {
            arrangement.ToBeam().Solve().Evaluate().Moment.At(joint).Should().BeApproximately(5, 1e-9);
        }
    }
}
