using CsCheck;
using Deflection.Reports;

namespace Deflection.Tests;

public class CollapseTests
{
    [Fact]
    public void The_factor_is_that_of_the_static_theorem() => RandomBeam.Stable.ForAll(150, drawn =>
    {
        var spec = drawn with
        {
            Supports = [.. drawn.Supports.Select(support => support with { Settlement = 0, Rotation = 0 })],
            Loads = [.. drawn.Loads.Where(load => load.Type != "thermal")],
        };
        double Capacity(int cell) => cell < 5 ? 10 : 15;
        var expected = StaticTheorem.Factor(spec, Capacity);
        var beam = spec.Build().WithPlasticMoment(15).WithPlasticMoment(10, to: spec.IsSymbolic ? "5*L/12" : 5);
        if (expected > 1e7)
        {
            beam.Invoking(each => each.Collapse.Mechanism()).Should().Throw<InvalidBeamException>();
            return;
        }

        // The places of the theorem miss the peaks by a little.
        var factor = beam.Collapse.Factor().ToDouble();
        factor.Should().BeInRange(expected * (1 - 2e-3), expected * (1 + 1e-8));
        foreach (var region in beam.Collapse.Mechanism().Regions)
        {
            var (from, to) = (region.From.ToDouble(), region.To.ToDouble());
            var moments = Enumerable.Range(0, 9)
                .Select(i => region.Moment.Substitute(("x", from + ((to - from) * i / 8))).AtValuesOf(beam).ToDouble());
            moments.Max(Math.Abs).Should().BeLessThan(Capacity((int)from) * (1 + 1e-8));
        }

        var factors = beam.Collapse.Sequence().Select(hinge => hinge.Factor).ToList();
        factors.Should().BeInAscendingOrder();
        factors[0].Should().BeApproximately(beam.Collapse.FirstYieldFactor().ToDouble(), 1e-7 * factor);
        factors[^1].Should().BeApproximately(factor, 1e-7 * factor);
    });

    [Fact]
    public void The_work_equation_holds() => RandomBeam.Stable.Where(spec => spec.Loads.Length > 0).ForAll(25, spec =>
    {
        var beam = spec.Build().WithPlasticMoment(10);
        if (StaticTheorem.Factor(spec, _ => 10) < 1e7)
        {
            var worked = beam.Collapse.Explain(new() { Exact = true });
            new EquationChecker(worked, tolerance: beam.Collapse.Factor().IsClosedForm ? 1e-9 : 1e-3).Check().Should().BePositive();
            worked.Steps.Single(step => step.Title == "The mechanism").Items.OfType<Illustration>().Should().ContainSingle();
        }
    });

    [Fact]
    public void A_propped_cantilever_has_its_hinge_where_the_books_say()
    {
        var mechanism = Beam.ProppedCantilever("L").WithDistributedLoad("w").WithPlasticMoment("M_p").Assuming("w > 0")
            .Collapse.Mechanism();
        mechanism.Hinges[1].At.Is("(2 - sqrt(2))*L");
        mechanism.Hinges.Select(hinge => hinge.IsSagging).Should().Equal(false, true);
    }

    [Theory]
    [InlineData(2, 3)]
    [InlineData(3, 4)]
    [InlineData(6, 4)]
    public void Both_end_spans_of_a_continuous_beam_collapse_at_once(int spans, int hinges)
    {
        var collapse = Beam.Continuous([.. Enumerable.Repeat((Expr)"L", spans)]).WithDistributedLoad("w").WithPlasticMoment("M_p")
            .Assuming("w > 0").Collapse;
        collapse.Factor().Is("(6 + 4*sqrt(2))*M_p/(w*L^2)");
        collapse.Mechanism().Hinges.Should().HaveCount(hinges);
    }

    [Fact]
    public void An_overhang_gives_its_cases()
    {
        var beam = Beam.OfLength("L + a").WithPin(0).WithRoller("L").WithPointLoad("P", "L/2").WithPointLoad("P", "L + a")
            .WithPlasticMoment("M_p").Assuming("P > 0");
        beam.Invoking(each => each.Collapse.Factor()).Should().Throw<UndecidedException>().WithMessage("*M_p/(P*a)*");
        beam.Collapse.Cases().Should().HaveCount(2);
        beam.Assuming("a > L/6").Collapse.Factor().Is("M_p/(P*a)");
        beam.Assuming("a < L/6").Collapse.Factor().Is("4*M_p/(P*(L - 2*a))");
    }

    [Fact]
    public void A_clamped_beam_forms_its_hinges_at_twelve_and_sixteen() =>
        Beam.Clamped(1).WithDistributedLoad(1).WithPlasticMoment(1).Collapse.Sequence()
        .Select(hinge => Math.Round(hinge.Factor, 9)).Should().Equal(12, 12, 16);

    [Fact]
    public void A_section_gives_its_plastic_moment_and_its_first_yield()
    {
        var beam = Beam.Cantilever("L").WithPointLoad("P", "L").WithYieldStress("f_y").Assuming("P > 0");
        var collapse = beam.WithSection(Section.Rectangle("b", "h")).Collapse;
        collapse.Factor().Is("f_y*b*h^2/(4*P*L)");
        collapse.FirstYieldFactor().Is("f_y*b*h^2/(6*P*L)");

        // Flange and web have equal areas, at 1 and 5 from the line between them.
        beam.WithSection(Section.T(10, 12, 2, 2)).Collapse.Factor().Is("120*f_y/(P*L)");
    }

    [Theory]
    [InlineData("text")]
    [InlineData("latex")]
    [InlineData("json")]
    [InlineData("svg")]
    [InlineData("html")]
    public void Both_verbs_write_each_format(string format)
    {
        ToolRun.Of("collapse", Repository.Read("tests/cases/collapse/propped-uniform.json"), "--format", format).Succeeded().Output.Should()
            .Contain("M");
        ToolRun.Of("modes", Repository.Read("tests/cases/vibration/simple.json"), "--format", format).Succeeded().Output.Should()
            .Contain("m");
    }
}
