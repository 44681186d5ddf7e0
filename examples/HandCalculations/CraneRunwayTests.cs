using Deflection;
using Xunit;

namespace HandCalculations;

/// <summary>A calculation sheet for two equal wheel loads, placed symmetrically, checked line by line.</summary>
public class CraneRunwayTests
{
    private readonly Solution runway = Beam.SimplySupported("L")
        .WithPointLoad("P", at: "a")
        .WithPointLoad("P", at: "L - a")
        .Assuming("a < L/2")
        .WithValues(("L", 8), ("a", 2.5), ("P", 60e3), ("E", 210e9), ("I", 231e-6))
        .Solve();

    [Fact]
    public void EachSupportTakesOneWheel() => runway.ReactionAt(0).Force.Check("P").AssertCorrect();

    [Fact]
    public void TheMomentIsConstantBetweenTheWheels() => runway.Moment.Check("Pa", from: "a", to: "L - a").AssertCorrect();

    [Fact]
    public void TheDeflectionFormulaIsRight() => runway.Deflection.Maximum().Value.Check("-Pa(3L² - 4a²)/24EI").AssertCorrect();

    [Fact]
    public void TheRoundedDeflectionIsClose() => runway.Deflection.At("L/2").Check(-0.0215).AssertClose();
}
