using CsCheck;

namespace Deflection.Tests;

/// <summary>Second order, buckling and foundations, against textbook formulas and finite elements.</summary>
public class BeamColumnTests
{
    private static readonly Gen<Bay[]> Bays = Gen.Select(
        Gen.Int[20, 90],
        OneOf(0, 0, 40, 900),
        Gen.Int[-9, 9],
        Gen.Int[1, 9],
        Gen.Int[-12, 6],
        OneOf(0, 0, 70),
        OneOf(false, false, true),
        (rigidity, ground, load, force, tension, spring, roller) =>
            new Bay(rigidity, ground, load, force, tension, roller ? 0 : spring, roller)).Array[2, 4];

    private static readonly Beam Strut = Beam.SimplySupported(1).WithRigidity(1).WithTheory(Theory.SecondOrder);

    public static TheoryData<string> Cases => Repository.Cases("*-foundation", "foundation-*", "second-order-*", "buckling-*", "large-*");

    [Theory]
    [MemberData(nameof(Cases))]
    public void Reference_values_hold_to_ten_digits(string file)
    {
        CaseAnswers.AgreeInNumbers(file, 1e-10);
        ToolRun.Of("check", Repository.Read(file), "--tolerance", "1e-8").ExitCode.Should().Be(0);
    }

    [Fact]
    public void Random_beams_match_finite_elements() => Bays.ForAll(40, bays =>
    {
        var beam = Build(bays);
        var elements = new BeamColumnElements(bays);
        var factors = elements.CriticalFactors();
        foreach (var (index, factor) in factors.Take(2).Index())
        {
            beam.Buckling.Evaluate(index + 1).Factor.Should().BeApproximately(factor, 2e-3 * factor);
        }

        if (factors is [< 0.99, ..])
        {
            beam.Invoking(past => past.Solve()).Should().Throw<InvalidBeamException>().WithMessage("*critical load*");
        }
        else if (factors is not [< 1.1, ..])
        {
            var numbers = beam.Solve().Evaluate();
            foreach (var (index, (deflection, slope)) in elements.Displacements().Index())
            {
                numbers.Deflection.At(index + 1).Should().BeApproximately(deflection, 1e-5 * Math.Abs(numbers.Deflection.Maximum().Value));
                numbers.Slope.At(index + 1).Should().BeApproximately(slope, 1e-5 * Math.Abs(numbers.Slope.Maximum().Value));
            }
        }
    });

    [Theory]
    [InlineData(-9.8)]
    [InlineData(-1e-14)]
    [InlineData(1e-14)]
    [InlineData(30)]
    [InlineData(1e6)]
    public void A_central_force_gives_the_moment_of_the_tables(double tension)
    {
        var k = Math.Sqrt(Math.Abs(tension));
        var expected = (tension < 0 ? Math.Tan(k / 2) : Math.Tanh(k / 2)) / (2 * k);
        Strut.WithPointLoad(1, 0.5).WithAxialLoad(tension, 1).Solve().Evaluate().Moment.At(0.5)
            .Should().BeApproximately(expected, 1e-11 * expected);
    }

    [Fact]
    public void A_faint_foundation_leaves_the_first_order_result() =>
        Strut.WithFoundation(1e-12).WithDistributedLoad(384).Solve().Evaluate().Deflection.At(0.5).Should().BeApproximately(-5, 1e-12);

    [Fact]
    public void A_free_beam_under_a_uniform_load_sinks_without_bending()
    {
        var numbers = Beam.OfLength(3).WithRigidity(2).WithFoundation(8).WithDistributedLoad(4).Solve().Evaluate();
        numbers.Deflection.At(1).Should().BeApproximately(-0.5, 1e-14);
        numbers.Moment.Maximum().Value.Should().Be(0);
        numbers.LiftsOffFoundation.Should().BeFalse();
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(7)]
    public void Shear_deformation_lowers_the_Euler_loads_as_Engesser_has_it(int mode)
    {
        var euler = Math.Pow(mode * Math.PI, 2);
        Strut.WithShearRigidity(50).WithAxialLoad(-1, 1).Buckling.Factor(mode).ToDouble()
            .Should().BeApproximately(euler / (1 + (euler / 50)), 1e-9);
    }

    [Fact]
    public void A_part_that_hangs_off_the_foundation_by_a_hinge_is_a_mechanism() =>
        Beam.OfLength(3).WithRigidity(1).WithFoundation(5, 0, 2).WithHinge(2).Invoking(beam => beam.Solve())
            .Should().Throw<UnstableBeamException>();

    [Fact]
    public void Asking_for_a_formula_where_there_is_none_says_to_give_values() =>
        Beam.OfLength("L").WithFoundation("k*(1 + x/L)").WithPointLoad("P", "L/2").Solve().Invoking(solution => solution.Moment.At("L/2"))
            .Should().Throw<UndecidedException>().WithMessage("*value*");

    [Fact]
    public void The_axial_displacement_needs_an_axial_rigidity() =>
        Strut.WithAxialLoad(-1, 1).WithDistributedLoad(1).Solve().Evaluate().Invoking(numbers => numbers.AxialDisplacement.At(1))
            .Should().Throw<InvalidValueException>();

    [Fact]
    public void A_load_on_a_support_bends_nothing()
    {
        var numbers = Strut.WithPointLoad(3, 0).WithAxialLoad(-1, 1).Solve().Evaluate();
        numbers.Reactions[0].Force.Should().Be(3);
        numbers.Deflection.Maximum().Value.Should().Be(0);
    }

    [Fact]
    public void A_very_short_beam_on_a_foundation_bends_as_if_the_pressure_were_even() =>
        Beam.OfLength(0.001).WithRigidity(1).WithFoundation(4).WithPointLoad(1, 0.0005).Solve().Evaluate().Slope.At(0)
            .Should().BeApproximately(-1e-6 / 48, 1e-17);

    [Fact]
    public void A_load_with_a_fractional_power_is_followed_to_its_cusp() =>
        Beam.Cantilever(1).WithRigidity(1).WithDistributedLoad("sqrt(x)").WithAxialLoad(-1e-12, 1).WithTheory(Theory.SecondOrder)
            .Solve().Evaluate().Moment.At(0).Should().BeApproximately(-0.4, 1e-10);

    [Fact]
    public void The_largest_load_factor_is_the_first_at_which_the_limit_is_reached()
    {
        // The tip of the circle rises by (1 - cos(M))/M, and comes down again.
        var factor =
            Beam.Cantilever(1).WithRigidity(1).WithCouple(1, 1).WithTheory(Theory.Large).Solve().Limit(1.45).LargestLoadFactor().ToDouble();
        ((1 - Math.Cos(factor)) / factor).Should().BeApproximately(1 / 1.45, 1e-9);
        factor.Should().BeLessThan(2);
    }

    private static Gen<T> OneOf<T>(params T[] choices) => Gen.Int[0, choices.Length - 1].Select(index => choices[index]);

    private static Beam Build(Bay[] bays)
    {
        var beam = Beam.OfLength(bays.Length).WithFixedSupport(0).WithTheory(Theory.SecondOrder);
        foreach (var (from, bay) in bays.Index())
        {
            var to = from + 1;
            beam = beam.WithRigidity(bay.Rigidity, from, to).WithDistributedLoad(bay.Load, from, to)
                .WithPointLoad(bay.Force, to).WithAxialLoad(bay.Tension, to);
            beam = bay.Foundation == 0 ? beam : beam.WithFoundation(bay.Foundation, from, to);
            beam = bay.Spring == 0 ? beam : beam.WithSpring(to, bay.Spring);
            beam = bay.HasRoller ? beam.WithRoller(to) : beam;
        }

        return beam;
    }
}
