using CsCheck;
using Deflection.Reports;

namespace Deflection.Tests;

public class VibrationTests
{
    private const string Floor = """
        { "length": "6 m", "supports": [{ "type": "pin", "at": 0 }, { "type": "roller", "at": "6 m" }],
          "section": { "shape": "rectangle", "width": "b", "height": "h" }, "values": { "E": "10 GPa", "b": "100 mm", "h": "300 mm" },
        """;

    [Fact]
    public void Frequencies_agree_with_a_fine_mesh() =>
        Gen.Select(RandomBeam.General, Gen.Int[0, RandomBeam.Cells], Gen.Bool).ForAll(60, sample =>
    {
        var (drawn, at, isBedded) = sample;
        var spec = drawn with { ShearRigidity = 0, Loads = [] };
        var mass = spec.Joints.Any(joint => joint.At == at) ? 0 : 3;
        var beam = spec.Build().WithMass(2).WithMass(1, from: 0, to: spec.IsSymbolic ? "L/4" : 3);
        beam = mass == 0 ? beam : beam.WithPointMass(mass, spec.IsSymbolic ? at * Expr.Symbol("L") / RandomBeam.Cells : at);
        beam = isBedded ? beam.WithFoundation(0.5) : beam;
        var expected = VibratingElements.Squares(spec, x => x < 3 ? 1 : 2, (at, mass), isBedded ? 0.5 : 0, 0);
        foreach (var mode in Enumerable.Range(1, 4).Select(number => beam.Vibration.Evaluate(number)))
        {
            Math.Pow(mode.AngularFrequency, 2).Should()
                .BeApproximately(expected[mode.Number - 1], 1e-7 + (5e-5 * expected[mode.Number - 1]));
            Math.Abs(mode.Shape.Maximum().Value).Should().BeApproximately(1, 1e-5);
        }
    });

    [Fact]
    public void The_equation_vanishes_at_each_frequency() => RandomBeam.Basic.Where(spec => spec.Supports.Length <= 3).ForAll(20, spec =>
    {
        var vibration = (spec with { IsSymbolic = false, Loads = [] }).Build().WithMass(2).Vibration;
        var mode = Enumerable.Range(1, 9).Select(number => vibration.Evaluate(number)).First(each => !each.IsRigidBody);
        double At(double share) => Math.Abs(vibration.Equation().Substitute(("omega", share * mode.AngularFrequency)).ToDouble());
        At(1).Should().BeLessThan(1e-7 * At(1.01));
    });

    [Fact]
    public void A_thrust_lowers_the_frequencies_as_in_the_mesh()
    {
        var spec = new RandomBeam([new("fixed", 0, 0, 0, 0, 0), new("roller", 12, 0, 0, 0, 0)], [], [], 6, 2, false);
        var strut = spec.Build().WithMass(2).WithAxialLoad(-3, 12).WithTheory(Theory.SecondOrder);
        var expected = Math.Sqrt(VibratingElements.Squares(spec, _ => 2, (0, 0), 0, 3)[0]);
        strut.Vibration.AngularFrequency().ToDouble().Should().BeApproximately(expected, 1e-6 * expected);
        strut.Vibration.AngularFrequency().Formula.Contains<Symbolic.IsolatedRootAtom>().Should().BeTrue();
        strut.WithAxialLoad(-30, 12).Invoking(beam => beam.Vibration.Evaluate()).Should().Throw<InvalidBeamException>()
            .WithMessage("*critical load*");
    }

    [Fact]
    public void Textbook_formulas_come_out()
    {
        static Expr Square(Expr root) => root * root;
        var simple = Beam.SimplySupported("L").WithMass("m");
        Square(simple.WithFoundation("k").Vibration.AngularFrequency(2)).Is("16*pi^4*E*I/(m*L^4) + k/m");
        Square(simple.WithAxialLoad("T", "L").WithTheory(Theory.SecondOrder).Vibration.AngularFrequency())
            .Is("pi^4*E*I/(m*L^4) + pi^2*T/(m*L^2)");
        Square(Beam.SimplySupported("L").WithPointMass("M", "a").Vibration.AngularFrequency()).Is("3*E*I*L/(M*a^2*(L - a)^2)");
        Square(Beam.SimplySupported("3*L").WithPointMass("M", "L").WithPointMass("M", "2*L").Vibration.AngularFrequency(2))
            .Is("18*E*I/(M*L^3)");
        Square(simple.Vibration.RayleighEstimate()).Is("3024*E*I/(31*m*L^4)");
    }

    [Fact]
    public void A_cantilever_has_the_roots_of_the_tables()
    {
        var vibration = Beam.Cantilever("L").WithMass("m").Vibration;
        vibration.AngularFrequency().Evaluate(("L", 1), ("m", 1), ("E", 1), ("I", 1)).Should()
            .BeApproximately(Math.Pow(1.875104068711961, 2), 1e-13);
        vibration.Summarize().Should().ContainAll("3.516", "cos(L*beta)*cosh(L*beta) + 1 = 0");
    }

    [Fact]
    public void A_wedge_comes_in_numbers() =>
        Beam.Cantilever(1).WithRigidity("(1 - x/2)^3").WithMass("1 - x/2").Vibration.Evaluate().AngularFrequency
        .Should().BeApproximately(3.8238, 1e-4, "that is the tabulated value for a depth that halves");

    [Fact]
    public void Shear_lowers_a_frequency_as_for_springs_in_series() =>
        Beam.Continuous(1, 1).WithRigidity(1).WithShearRigidity(50).WithMass(1).Vibration
        .Evaluate().AngularFrequency.Should().BeApproximately(Math.PI * Math.PI / Math.Sqrt(1 + (Math.PI * Math.PI / 50)), 1e-11);

    [Fact]
    public void A_free_beam_has_two_rigid_modes_and_a_double_root_counts_twice()
    {
        var free = Beam.OfLength(1).WithRigidity(1).WithMass(1).Vibration;
        free.Evaluate(2).IsRigidBody.Should().BeTrue();
        free.AngularFrequency(3).ToDouble().Should().BeApproximately(Math.Pow(4.730040744862704, 2), 1e-11);
        free.Explain().ToHtml().Should().Contain("rigid body").And.Contain("<svg");
        var twins = Beam.OfLength(2).WithFixedSupport(1).WithRigidity(1).WithMass(1).Vibration;
        twins.Evaluate(2).AngularFrequency.Should().BeApproximately(twins.Evaluate(1).AngularFrequency, 1e-12);
    }

    [Theory]
    [InlineData("\"mass\": \"15 kg/m\"")]
    [InlineData("\"mass\": \"0.015 t/m\"")]
    [InlineData("\"density\": \"500 kg/m^3\"")]
    [InlineData("\"massCases\": {\"dead\": 0.5}, \"gravity\": \"10 m/s^2\", \"loads\": [{\"type\": \"distributed\", \"intensity\": \"0.3 "
        + "kN/m\", \"case\": \"dead\"}]")]
    public void A_mass_may_be_given_in_several_ways(string mass)
    {
        // π/(2 L²) √(EI/m), with EI = 2.25e6 and m = 15.
        var problem = Problem.Parse($"{Floor} {mass} }}").WithClaims([new("f_1 = 16.899 Hz"), new("ω_2 = 424.72 rad/s")]);
        problem.Check().Calculation.AssertClose();
        Problem.Parse(problem.ToJson()).Beam.Vibration.Evaluate().Frequency.Should()
            .BeApproximately(Math.PI / 72 * Math.Sqrt(150_000), 1e-10);
        problem.Beam.Vibration.Summarize().Should().Contain("16.899 Hz");
        problem.Beam.Solve().Explain().ToString().Should().Contain("Rayleigh");
    }

    [Fact]
    public void A_section_is_sized_for_its_frequency()
    {
        var problem = Problem.Parse($$"""{{Floor}} "mass": "120 kg/m", "leastFrequency": "8 Hz" }""");
        problem.Check().Passes.Should().BeFalse();
        problem.Beam.Sizing(problem.Requirements).Least("h").ToDouble().Should()
            .BeApproximately(Math.Cbrt(12 * 120 * Math.Pow(8 * 72 / Math.PI, 2) / 1e9), 1e-9);
        problem.Beam.Sizing(problem.Requirements).Explain().ToString().Should().Contain("Hz");
    }

    [Fact]
    public void A_combination_leaves_the_masses_alone()
    {
        var beam = Beam.SimplySupported(1).WithRigidity(1).WithDistributedLoad(20).AsCase("live").WithMassOfCase("live", 0.5, gravity: 10)
            .WithCombination("rare", ("live", 3));
        beam.ForCombination("rare").Vibration.AngularFrequency().Is("pi^2");
    }

    [Fact]
    public void A_rigid_bar_on_a_spring_and_a_falling_mass_have_their_frequencies()
    {
        Beam.OfLength(2).WithRigidity("rigid").WithPin(0).WithSpring(2, 500).WithMass(5).Vibration.Evaluate().AngularFrequency.Should()
            .BeApproximately(Math.Sqrt(150), 1e-9);
        Beam.Cantilever(1).WithRigidity("(1 - x/2)^3").WithMass("1 - x/2").Vibration.AngularFrequency().ToDouble().Should()
            .BeApproximately(3.8238, 1e-4);
    }

    [Fact]
    public void What_has_no_frequency_says_why()
    {
        Beam.Cantilever(1).Invoking(beam => beam.Vibration.Evaluate()).Should().Throw<InvalidBeamException>()
            .WithMessage("*no mass*\"masses\"*");
        Beam.Cantilever("L").WithPointMass("M", "L").Invoking(beam => beam.Vibration.Frequency(2)).Should().Throw<InvalidValueException>()
            .WithMessage("*no mode 2*");
        ToolRun.Of("modes", Repository.Read("examples/portal.json")).Errors.Should().Contain("frequencies and collapse are for beams");
    }
}
