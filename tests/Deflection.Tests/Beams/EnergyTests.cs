using CsCheck;

namespace Deflection.Tests;

/// <summary>Strain energy by the work of the loads, and the textbook results for impact, layers, rigid parts and columns.</summary>
public class EnergyTests
{
    private static readonly Section Plated = Section.Layers((0.1, 0.2, 10e9), (0.1, 0.01, 200e9));

    [Fact]
    public void The_energy_is_half_the_work_of_the_loads() => RandomBeam.Stable.ForAll(80, drawn =>
    {
        var random = drawn with
        {
            IsSymbolic = false,
            Supports = [.. drawn.Supports.Select(support => support with { Settlement = 0, Rotation = 0 })],
            Loads = [.. drawn.Loads.Where(load => load.Type is "point" or "couple")],
        };
        var solver = new StiffnessSolver(random);
        double[] Beside(RandomLoad load) => load.From == RandomBeam.Cells || (load.Side == Side.Left && load.From > 0)
            ? solver.AtEnd(load.From - 1, Side.Right)
            : solver.AtEnd(load.From, Side.Left);
        var work = random.Loads.Sum(load => load.Start * (load.Type == "point" ? -Beside(load)[3] : Beside(load)[2])) / 2;
        random.Build().Solve().StrainEnergy().ToDouble().Should().BeApproximately(work, 1e-7 * (1 + work));
    });

    [Fact]
    public void Each_kind_of_energy_is_given_on_its_own()
    {
        var solution = Beam.Cantilever("L").WithShearRigidity("S").WithPointLoad("P", "L").WithAxialLoad("F", "L").Solve();
        solution.StrainEnergy(EnergyKind.Bending).Is("P^2*L^3/(6*E*I)");
        solution.StrainEnergy(EnergyKind.Shear).Is("P^2*L/(2*S)");
        solution.StrainEnergy(EnergyKind.Axial).Is("F^2*L/(2*E*A)");
        solution.StrainEnergyBetween("L/2", "L", EnergyKind.Bending).Is("P^2*L^3/(48*E*I)");
        Expr.Parse("integral(P^2*x^2, x, 0, L)").Is("P^2*L^3/3");
    }

    // Under a long beam, the deflection below the load is P β/2k, and the ground takes three quarters of the energy.
    [Fact]
    public void A_foundation_stores_energy_too() => Beam.OfLength(80).WithRigidity(1).WithFoundation(4).WithPointLoad(8, 40).Solve()
        .StrainEnergy(EnergyKind.Springs).ToDouble().Should().BeApproximately(0.75 * 8 * 1 / 2, 1e-9);

    [Fact]
    public void A_weight_that_is_let_go_on_the_beam_doubles_its_effect_and_leaves_other_loads_alone() =>
        Beam.Cantilever("L").WithImpact("W", "L", 0).WithDistributedLoad("w").Solve().Reactions[0].Force.Is("2*W + w*L");

    [Fact]
    public void The_work_of_the_fall_is_stored()
    {
        var solution = Beam.ProppedCantilever(4).WithRigidity(50).WithImpact(3, 1, 0.2).Solve();
        solution.StrainEnergy().ToDouble().Should().BeApproximately(3 * (0.2 - solution.Deflection.At(1).ToDouble()), 1e-12);
    }

    [Fact]
    public void Layers_share_the_moment_by_their_moduli()
    {
        // As timber, the plate is 2 wide: the areas are equal, with their centres 0.1 and 0.205 below the top.
        const double Second = (0.1 * 0.008 / 12) + (2 * 1e-6 / 12) + (0.04 * 0.0525 * 0.0525);
        Plated.NeutralAxis.Is("0.1525");
        var solution = Beam.Cantilever(1).WithSection(Plated).WithPointLoad(1000, 1).Solve();
        solution.InLayer(1).LargestStress().ToDouble().Should().BeApproximately(1000 * 0.1525 / Second, 1e-3);
        solution.Ask("σ_2").ToDouble().Should().BeApproximately(20 * 1000 * 0.0575 / Second, 1e-3);
        solution.LargestShearStress().ToDouble().Should().BeApproximately(1000 * 0.1525 * 0.1525 / 2 / Second, 1e-3);
    }

    [Fact]
    public void A_stiff_core_can_be_stressed_most()
    {
        var beam = Beam.Cantilever("L").WithSection(Section.Layers(("b", "h", "E"), ("b", "2*h", "10*E"), ("b", "h", "E")));
        var solution = beam.WithCouple("M", "L").Assuming("M > 0").Solve();
        solution.Slope.At("L").Is("3*M*L/(34*E*b*h^3)");
        solution.Substitute(("E", 7)).Slope.At("L").Is("3*M*L/(238*b*h^3)");
        solution.LargestStress().Is("15*M/(17*b*h^2)");
    }

    [Fact]
    public void A_rigid_part_does_not_bend()
    {
        Beam.Cantilever("L").WithRigidPart(0, "L/2").WithPointLoad("P", "L").Solve().Deflection.At("L").Is("-P*L^3/(24*E*I)");
        Beam.Continuous(1, 1).WithRigidity("rigid").Invoking(beam => beam.Solve()).Should().Throw<InvalidBeamException>()
            .WithMessage("*not determined*");
    }

    [Fact]
    public void Columns_on_symbolic_springs_have_formulas_where_they_only_sway()
    {
        var column = Beam.OfLength("L").WithSpring("L", "k").WithAxialLoad("-P", "L").Assuming("P > 0");
        column.WithPin(0, rotationalStiffness: "c").WithRigidity("rigid").Buckling.Load().Is("k*L + c/L");
        column.WithPin(0).Assuming("k*L^3 < pi^2*E*I").Buckling.Load().Is("k*L");
        column.WithPin(0).Assuming("k*L^3 > pi^2*E*I").Buckling.Load().Is("pi^2*E*I/L^2");
        column.WithPin(0).Buckling.Invoking(open => open.Load()).Should().Throw<UndecidedException>();
    }

    [Fact]
    public void A_heated_bar_buckles_when_its_strain_is_that_of_Euler()
    {
        var bar = Beam.OfLength("L").WithPin(0).WithPin("L").WithSection(Section.Circle("d")).WithThermalStrain("e").Assuming("e > 0");
        bar.Buckling.Factor().Is("pi^2*d^2/(16*L^2*e)");
        bar.Buckling.Slenderness().Is("4*L/d");
        bar.Buckling.Stress().Is("pi^2*E*d^2/(16*L^2)");
        Beam.Cantilever(2).WithAxialRigidity(5).WithThermalStrain("x/100").Solve().Evaluate().AxialDisplacement.At(2).Should()
            .BeApproximately(0.02, 1e-15);
    }

    [Theory]
    [InlineData(SignConvention.Up)]
    [InlineData(SignConvention.Down)]
    public void A_bow_in_the_shape_of_the_mode_grows_by_the_usual_factor(SignConvention convention)
    {
        var numbers = Beam.Cantilever(1).WithRigidity(1).WithAxialLoad(-1, 1).WithTheory(Theory.SecondOrder).WithConvention(convention)
            .WithImperfection("(1 - cos(pi*x/2))/100").Solve().Evaluate();
        numbers.Deflection.At(1).Should().BeApproximately(0.01 / ((Math.PI * Math.PI / 4) - 1), 1e-11);
        numbers.Reactions[0].Force.Should().BeApproximately(0, 1e-12);
    }

    [Fact]
    public void An_energy_may_be_claimed_in_joules() => ToolRun.Of("check", """
        {"length": "2 m", "rigidity": "200 kN*m^2", "supports": [{"type": "fixed", "at": 0}],
         "loads": [{"type": "point", "at": "2 m", "force": "3 kN"}], "claims": [{"value": "U = 60 J"}, {"value": "U_b = 0.06 kJ"}]}
        """).Succeeded();
}
