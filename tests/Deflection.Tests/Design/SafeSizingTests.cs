using Deflection.Reports;

namespace Deflection.Tests;

public class SafeSizingTests
{
    private const double Modulus = 1e7;

    private static readonly Requirements AnyStress = new() { Stress = 1e9 };

    private static Beam Strut(Section section, double thrust = 200) =>
        Beam.SimplySupported(6).WithSection(section).WithValues(("E", Modulus)).WithAxialLoad(-thrust, 6);

    private static double Euler(double secondMoment) => Math.PI * Math.PI * Modulus * secondMoment / 36;

    private static RequirementCheck Of(SizingCheck check, RequirementKind kind) => check.Checks.Single(each => each.Kind == kind);

    [Fact]
    public void A_leftover_value_of_I_gives_way_to_each_listed_section()
    {
        var problem = ToolRun.Load("examples/floor-beam.json");
        var list = SectionList.Load(Repository.PathOf("examples/sections.csv"));
        var sizing = problem.Beam.Sizing(problem.Requirements);
        sizing.Lightest(list).Name.Should().Be("I 280×140");

        // The deflection goes as 1/I, and the smallest section has (100·200³ - 94·180³)/12 mm⁴ where the file has 85e6.
        var ratio = 85e6 / (((100 * Math.Pow(200, 3)) - (94 * Math.Pow(180, 3))) / 12);
        sizing.WithSection(list[0]).Check().Utilization.Should().BeApproximately(ratio * sizing.Check().Utilization, 1e-9);
    }

    [Fact]
    public void A_value_replaces_the_size_of_a_section_and_not_what_the_section_stands_for() =>
        Beam.Cantilever(1).WithPointLoad(3, 1).WithSection(Section.Given(1, "2*I")).WithValues(("E", 1), ("I", 5)).Envelope().Evaluate()
            .Deflection.Lowest().Value.Should().BeApproximately(-0.1, 1e-12);

    [Fact]
    public void A_self_weight_takes_a_value_for_the_area() =>
        Beam.Cantilever(2).WithRigidity(1).WithSelfWeight(5).WithValues(("A", 3)).Envelope().Evaluate()
            .Moment.Lowest().Value.Should().BeApproximately(-30, 1e-10);

    [Fact]
    public void A_list_is_refused_for_a_rigidity_that_it_would_not_change() =>
        Beam.SimplySupported(6).WithRigidity(5000).WithDistributedLoad(1).Sizing(new() { SpanRatio = 300 })
            .Invoking(sizing => sizing.Lightest([Section.Rectangle(1, 1)])).Should().Throw<InvalidBeamException>().WithMessage("*E*I*");

    [Theory]
    [InlineData(Theory.FirstOrder)]
    [InlineData(Theory.SecondOrder)]
    public void A_strut_past_its_critical_load_fails(Theory theory)
    {
        var sizing = Strut(Section.Rectangle(0.1, 0.11)).WithTheory(theory).Sizing(AnyStress);
        var check = sizing.Check();
        check.Passes.Should().BeFalse();
        Of(check, RequirementKind.Buckling).Allowed.Should().BeApproximately(Euler(0.1 * Math.Pow(0.11, 3) / 12), 1e-8);
        Of(check, RequirementKind.WeakAxisBuckling).Allowed.Should().BeApproximately(Euler(0.11 * Math.Pow(0.1, 3) / 12), 1e-8);
        sizing.Explain().ToString().Should().Contain("The beam FAILS");
    }

    [Fact]
    public void A_braced_strut_is_checked_in_its_plane_with_its_safety_factor()
    {
        var check = Strut(Section.Rectangle(0.1, 0.3)).Sizing(AnyStress with { IsBraced = true, BucklingSafetyFactor = 2.5 }).Check();
        check.Checks.Select(each => each.Kind).Should().Equal(RequirementKind.Stress, RequirementKind.Buckling);
        Of(check, RequirementKind.Buckling).Allowed.Should().BeApproximately(Euler(0.1 * 0.027 / 12) / 2.5, 1e-8);
        check.NotChecked.Should().Contain("buckling about the weak axis (the beam is braced)");
    }

    [Fact]
    public void A_weak_axis_that_cannot_be_checked_is_a_warning() =>
        Strut(Section.Given(1, 1, 1)).Sizing(AnyStress).Check().Warnings.Single().Kind.Should().Be(WarningKind.WeakAxis);

    [Fact]
    public void A_tie_needs_no_modulus_and_a_strut_does()
    {
        var bar = Beam.SimplySupported(6).WithSection(Section.Circle(0.1));
        bar.WithAxialLoad(5, 6).Sizing(AnyStress).Check().Checks.Should().ContainSingle();
        bar.WithAxialLoad(-5, 6).Sizing(AnyStress).Invoking(sizing => sizing.Check())
            .Should().Throw<InvalidValueException>().WithMessage("*buckling must be checked*E*");
    }

    [Theory]
    [InlineData(Theory.FirstOrder)]
    [InlineData(Theory.SecondOrder)]
    public void A_strut_needs_no_area_for_its_deflection_and_its_critical_load(Theory theory)
    {
        var strut = Beam.Clamped(6).WithAxisHeldAt(0).WithRigidity(900).WithAxialLoad(-100, 6).WithPointLoad(1, 3).WithTheory(theory);
        Of(strut.Sizing(new() { SpanRatio = 300 }).Check(), RequirementKind.Buckling).Allowed
            .Should().BeApproximately(100 * Math.PI * Math.PI, 1e-8);
    }

    [Fact]
    public void Buckling_is_checked_under_the_combination_with_the_largest_thrust()
    {
        var strut = Strut(Section.Circle(0.2)).AsCase("G").WithCombination("service", ("G", 1)).WithCombination("strength", ("G", 1.5))
            .WithCombination("uplift", ("G", -3));
        var buckling = Of(strut.Sizing(AnyStress).Check(), RequirementKind.Buckling);
        buckling.Largest.Arrangement.Combination.Should().Be("strength");
        buckling.Utilization.Should().BeApproximately(300 / Euler(Math.PI * Math.Pow(0.2, 4) / 64), 1e-10);
    }

    [Theory]
    [InlineData(Theory.FirstOrder)]
    [InlineData(Theory.SecondOrder)]
    public void The_least_size_of_a_strut_has_its_margin_against_buckling(Theory theory) =>
        Strut(Section.Circle("d")).WithTheory(theory).Sizing(AnyStress with { BucklingSafetyFactor = 2 }).Least("d").ToDouble()
            .Should().BeApproximately(Math.Pow(400 * 64 / (Math.PI * Euler(1)), 0.25), 1e-9);

    [Theory]
    [InlineData("I", 2 * 2 * 1000 / 12.0 + (16 / 12.0))]
    [InlineData("T", (2 * 1000 / 12.0) + (18 / 12.0))]
    [InlineData("Box", ((20 * 1000) - (16 * 512)) / 12.0)]

    // Two flanges of 20 at 5 and a web of 16 at 0.5, about their centroid at 208/56.
    [InlineData("Channel", (4000 / 12.0) + (40 * 25) + (16 / 12.0) + (16 * 0.25) - (208.0 * 208 / 56))]
    public void A_shape_has_its_second_moment_about_the_upright_axis(string shape, double expected) =>
        ((Section)typeof(Section).GetMethod(shape).Invoke(null, [(Expr)10, (Expr)20, (Expr)2, (Expr)1]))
            .LateralSecondMoment.ToDouble().Should().BeApproximately(expected, 1e-10);

    [Fact]
    public void Several_deflection_limits_each_take_their_own_loads()
    {
        const string File = """
            {"length": "6 m", "rigidity": "20000 kN*m^2", "supports": [{"type": "pin", "at": 0}, {"type": "roller", "at": "6 m"}],
             "loads": [{"type": "distributed", "intensity": "8 kN/m", "case": "dead"},
                 {"type": "distributed", "intensity": "4 kN/m", "case": "live"}],
             "limit": [{"value": "L/360", "case": "live"}, "L/250", "10 mm"]}
            """;
        const double PerLoad = 5 * 1296 / (384 * 20000.0);
        foreach (var problem in new[] { Problem.Parse(File), Problem.Parse(Problem.Parse(File).ToJson()) })
        {
            problem.Check().Sizing.Checks.Select(check => check.Utilization).Should().Equal(
                [4 * PerLoad * 60, 12 * PerLoad * 250 / 6, 12 * PerLoad / 0.01], (found, wanted) => Math.Abs(found - wanted) < 1e-10);
        }

        ToolRun.Of("check", File).ExitCode.Should().Be(1);
        ToolRun.Of("check", File, "--limit", "11 mm").ExitCode.Should().Be(0);
    }

    [Fact]
    public void The_sheet_gives_the_reactions_and_what_it_did_not_check() =>
        Beam.SimplySupported(6).WithRigidity(1e4).WithPointLoad(9, 2).Sizing(new() { SpanRatio = 300 }).Explain().ToString()
            .Should().ContainAll("0 | force | 6 | 6", "6 | force | 3 | 3", "Not checked: stress, shear stress");

    [Fact]
    public void A_missing_section_is_named() => ToolRun.WithArguments(["size", Repository.PathOf("examples/sized-floor-beam.json")])
        .Errors.Should().Contain("has no section");

    [Theory]
    [InlineData("leftover-value", "timber", "100x200")]
    [InlineData("light-ones-buckle", "timber", "100x200")]
    [InlineData("weight-column", "american", "W8X24")]
    public void The_lightest_section_of_a_case_is_the_known_one(string name, string list, string wanted) =>
        ToolRun.Of("size", Repository.Read($"tests/sizing/{name}.json"), "--sections", Repository.PathOf($"tests/sizing/{list}.csv"))
            .Succeeded().Output.Should().StartWith($"Lightest section: {wanted}\n");

    [Fact]
    public void A_least_size_with_an_isolated_root_in_it_is_printed_so_that_it_passes()
    {
        var file = Repository.Read("tests/sizing/unequal-spans.json");
        var size = ToolRun.Of("size", file, "--least", "h").Succeeded().Output["Least h: ".Length..].Split(',')[0];
        Expr.Parse(size).ToDouble().Should().BeApproximately(0.366769, 2e-6);
        ToolRun.Of("size", file, "--set", $"h={size}").ExitCode.Should().Be(0);
    }
}
