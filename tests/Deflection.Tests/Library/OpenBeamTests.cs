using Deflection.Reports;
using Deflection.Units;
using UnitsNet;

namespace Deflection.Tests;

public class OpenBeamTests
{
    private static readonly Beam Sized = Beam.SimplySupported("L").WithDistributedLoad("w").WithValues(("L", 6), ("w", 10), ("E", 200));

    [Fact]
    public void A_beam_built_from_anothers_parts_is_the_same_beam() => RandomBeam.Stable.ForAll(40, spec =>
    {
        var beam = spec.Build();
        BeamPart[] parts = [.. beam.Rigidities, .. beam.Supports, .. beam.Joints, .. beam.Loads];
        var copy = parts.Aggregate(Beam.OfLength(beam.Length), (built, part) => built.With(part))
            .WithValues([.. beam.Values.Select(value => (value.Key, value.Value))]);
        copy.ToString().Should().Be(beam.ToString());
        copy.Solve().Deflection.ToString().Should().Be(beam.Solve().Deflection.ToString());
    });

    [Fact]
    public void Parts_are_dropped_and_replaced()
    {
        var propped = Beam.ProppedCantilever("L").WithDistributedLoad("w").WithPointLoad("P", "a").Assuming("a < L/2");
        var uniform = propped.Without(propped.Loads[1]).WithoutAssumptions("2*a < L");
        uniform.Solve().Reactions[1].Force.Is("3*w*L/8");
        uniform.Assumptions.Should().BeEmpty();
        uniform.Without(uniform.Supports[1]).Solve().Deflection.At("L").Is("-w*L^4/(8*E*I)");
        uniform.Replace(uniform.Supports[0], uniform.Supports[0] with { Kind = SupportKind.Pin }).Solve().Reactions[1].Force.Is("w*L/2");
        uniform.Invoking(beam => beam.Without(propped.Loads[1])).Should().Throw<InvalidBeamException>().WithMessage("*no force P at a*");
        propped.ToString().Should().Be(
            "Beam of length L\n  rigidity E*I\n  fixed support at 0\n  roller at L\n  distributed load w from 0 to L\n  force P at a\n  assuming a < L/2");
    }

    [Fact]
    public void What_is_worked_out_from_a_result_keeps_its_values()
    {
        var solution = Sized.WithValues(("I", 3)).Solve();
        const double Sag = 5.0 * 10 * 1296 / (384 * 600);
        (-1000 * solution.Deflection.At("L/2") / "L").ToDouble().Should().BeApproximately(1000 * Sag / 6, 1e-12);
        Sized.Solve().Limit(360).Least("I").ToDouble().Should().BeApproximately(3 * Sag * 60, 1e-12);
        Sized.WithValues(("I", Sized.Solve().Limit(360).Least("I"))).Solve().Limit(360).Check().Utilization.Should()
            .BeApproximately(1, 1e-12);
        solution.Limit(360).LargestLoadFactor().ToDouble().Should().BeApproximately(1 / (Sag * 60), 1e-12);
    }

    [Fact]
    public void Results_of_two_beams_each_keep_their_own_values() =>
        (Sized.WithValues(("L", 12)).Solve().Moment.At("L/2") / Sized.Solve().Moment.At("L/2")).ToDouble().Should().Be(4);

    [Fact]
    public void Forces_need_no_rigidity()
    {
        var numbers = Beam.SimplySupported(4).WithPointLoad(10, 1).Solve().Evaluate();
        numbers.Reactions.Select(reaction => reaction.Force).Should().Equal(7.5, 2.5);
        numbers.Moment.At(1).Should().Be(7.5);
        numbers.Invoking(n => n.Deflection).Should().Throw<InvalidValueException>().Which.Symbols.Should().Equal("E", "I");
    }

    [Fact]
    public void Typed_quantities_convert_exactly()
    {
        Beam.SimplySupported("L").WithDistributedLoad("w")
            .WithQuantities(("L", Length.FromFeet(20)), ("w", ForcePerLength.FromKilopoundsForcePerFoot(2))).Solve().Moment.At("L/2")
            .CheckQuantity(Torque.FromKilopoundForceFeet(100)).AssertCorrect();
        PhysicalValue.InSi(Pressure.FromKilopoundsForcePerSquareInch(29_000)).Is("29000*4448.2216152605/0.0254^2");
        PhysicalValue.InSi(AreaMomentOfInertia.FromInchesToTheFourth(7)).Is("7*0.0254^4");
        PhysicalValue.InSi(Angle.FromDegrees(30)).Is("pi/6");
        PhysicalValue.InSi(TemperatureDelta.FromDegreesFahrenheit(9)).Is(5);
        PhysicalValue.InSi(Force.FromTonnesForce(2)).Is(19613.3);
        PhysicalValue.InSi(Length.FromUsSurveyFeet(3937)).Is(1200);
    }

    [Fact]
    public void AngouriMaths_reserved_words_are_renamed() => Expr.Parse("RR*unite").ToAngouriMath().Should().Be("RR_s*unite_s");

    [Fact]
    public void Results_are_shown_as_well_formed_html()
    {
        var solution = Beam.SimplySupported("L").WithPointLoad("P", "a").Solve();
        string[] fragments = [solution.ToHtml(), solution.Moment.ToHtml(), solution.Reactions[1].Force.ToHtml(), solution.Plot().ToHtml()];
        fragments.Select(html => System.Xml.Linq.XElement.Parse(html).Name.LocalName).Should().Equal("table", "math", "math", "figure");
        System.Xml.Linq.XElement.Parse(fragments[2]).Value.Should().Be("PaL");
    }

    [Fact]
    public void All_slow_work_takes_a_token()
    {
        var token = new CancellationToken(canceled: true);
        var solution = Sized.WithValues(("I", 3)).Solve();
        Action[] calls =
        [
            () => solution.Evaluate(token),
            () => solution.Substitute(token, ("L", 2)),
            () => solution.PointsOfContraflexure(token),
            () => solution.Moment.Maximum(token),
            () => solution.Moment.Check("0", null, null, 1, token),
            () => solution.Limit(300).Least("I", token),
            () => solution.Explain(null, token),
            () => solution.Plot(null, token),
            () => solution.Summarize(null, token),
        ];
        calls.Should().AllSatisfy(call => call.Should().Throw<OperationCanceledException>());
    }

    [Fact]
    public void Work_that_has_begun_stops_when_it_is_cancelled()
    {
        using var source = new CancellationTokenSource();
        var solution = Beam.Continuous("a", "b", "c").WithDistributedLoad("w").Solve();
        string CancelThenPrint()
        {
            source.Cancel();
            return solution.Deflection.ToLatexCases();
        }

        FluentActions.Invoking(() => Cancellation.Run(CancelThenPrint, source.Token)).Should().Throw<OperationCanceledException>();
        solution.Deflection.At("a").Is(0);
    }

    [Fact]
    public void Scaling_a_load_scales_every_size_of_it()
    {
        var beam = Beam.Cantilever(2).WithLinearLoad(1, 2).WithMovingLoad(new Train([new Axle(1, 4)]), lane: 5);
        beam.Loads.Select(load => load.Scaled(3)).Should()
            .Equal(Beam.Cantilever(2).WithLinearLoad(3, 6).WithMovingLoad(new Train([new Axle(1, 12)]), lane: 15).Loads);
    }
}
