using Deflection.Reports;

namespace Deflection.Tests;

public class SectionTests
{
    private static readonly Beam Joist = Beam.SimplySupported("L").WithDistributedLoad("w").Assuming("w > 0");

    [Fact]
    public void Properties_are_those_of_the_tables()
    {
        Section.Circle("d").SecondMoment.Is("pi*d^4/64");
        Section.Tube("d", "t").Area.Is("pi*(d^2 - (d - 2*t)^2)/4");
        Section.Rectangle("b", "h").TopModulus.Is("b*h^2/6");
        Section.Box("b", "h", "t", "s").SecondMoment.Is("(b*h^3 - (b - 2*s)*(h - 2*t)^3)/12");
        Section.I("b", "h", "t", "s").SecondMoment.Is("(b*h^3 - (b - s)*(h - 2*t)^3)/12");
        Section.Channel("b", "h", "t", "s").Area.Is("2*b*t + s*(h - 2*t)");

        // A flange 6 × 2 on a web 2 × 6 has its centroid 3 below the top, and I = 4 + 12·2² + 36 + 12·2².
        var tee = Section.T(6, 8, 2, 2);
        tee.SecondMoment.Is(136);
        tee.TopModulus.Is("136/3");
        tee.BottomModulus.Is("136/5");
    }

    [Fact]
    public void Stress_adds_the_axial_force_to_the_bending()
    {
        var solution = Joist.WithSection(Section.Rectangle("b", "h")).WithAxialLoad("N", "L").Solve();
        solution.TopStress.At("L/2").Is("N/(b*h) - 3*w*L^2/(4*b*h^2)");
        solution.BottomStress.At("L/2").Is("N/(b*h) + 3*w*L^2/(4*b*h^2)");
        Joist.WithSection(Section.Circle("d")).Solve().LargestShearStress().Is("4/3*(w*L/2)/(pi*d^2/4)");
    }

    [Fact]
    public void A_tapered_cantilever_is_not_stressed_most_at_its_root()
    {
        // With twice the depth at the root, 6Px/(bh²) is largest there; with three times, at midlength.
        var beam = Beam.OfLength(2).WithFixedSupport(2).WithPointLoad(1, 0).WithSection(Section.Rectangle(1, "1 + x")).WithValues(("E", 1));
        var highest = beam.Solve().Evaluate().TopStress.Highest(0, 2);
        highest.X.Should().BeApproximately(1, 1e-6);
        highest.Value.Should().BeApproximately(1.5, 1e-12);
    }

    [Fact]
    public void Self_weight_follows_the_section() => Beam.Cantilever("L").WithSection(Section.Rectangle("b", "h"))
        .WithSelfWeight("rho", "g")
        .Solve().Deflection.At("L").Is("-3*rho*g*L^4/(2*E*h^2)");

    [Fact]
    public void The_least_height_meets_the_limit_that_governs()
    {
        var beam = Joist.WithSection(Section.Rectangle("b", "h")).WithValues(("L", 4), ("w", 2e3), ("b", 0.1), ("E", 1e10));
        var byStress = Math.Sqrt(3 * 2e3 * 16 / (4 * 0.1 * 1e7));
        var byDeflection = Math.Cbrt(5 * 2e3 * 64 * 300 / (32 * 1e10 * 0.1));
        beam.Sizing(new() { Stress = 1e7, SpanRatio = 300 }).Least("h").ToDouble().Should()
            .BeApproximately(Math.Max(byStress, byDeflection), 1e-10);

        // With self-weight γbh, the stress gives a quadratic in h.
        var (linear, constant) = (3 * 5e3 * 16 / (4 * 1e7), 3 * 2e3 * 16 / (4 * 0.1 * 1e7));
        beam.WithSelfWeight(5e3).Sizing(new() { Stress = 1e7 }).Least("h").ToDouble().Should()
            .BeApproximately((linear + Math.Sqrt((linear * linear) + (4 * constant))) / 2, 1e-9);
    }

    [Fact]
    public void The_least_wall_is_found_though_a_thick_one_is_impossible()
    {
        var tube = Beam.SimplySupported(6).WithDistributedLoad(10).WithSection(Section.Tube(0.2, "t")).WithValues(("E", 1));
        var bore = Math.Pow(0.0016 - (45 / 2e5 * 32 * 0.2 / Math.PI), 0.25);
        tube.Sizing(new() { Stress = 2e5 }).Least("t").ToDouble().Should().BeApproximately((0.2 - bore) / 2, 1e-10);
    }

    [Fact]
    public void The_lightest_section_that_passes_is_picked()
    {
        // M = 8 needs a modulus of 4.
        var sizing = Beam.SimplySupported(8).WithDistributedLoad(1).WithValues(("E", 1)).Sizing(new() { Stress = 2 });
        Section[] list =
            [Section.Given(9, 1, 9).Named("heavy"), Section.Given(1, 1, 3.9).Named("weak"), Section.Given(2, 1, 4).Named("<just>")];
        sizing.Lightest(list).Name.Should().Be("<just>");
        sizing.WithSection(list[2]).Check().Utilization.Should().BeApproximately(1, 1e-12);
        sizing.WithSection(list[2]).Explain().ToHtml().Should().Contain("&lt;just&gt;").And.NotContain("<just>");
    }

    [Fact]
    public void An_impossible_section_is_refused() => Joist.Invoking(beam => beam.WithSection(Section.I(10, 20, 11, 1)).Solve())
        .Should().Throw<InvalidBeamException>().WithMessage("*flange*");
}
