using Deflection.Units;
using UnitsNet;

namespace Deflection.Tests;

public class UnitTests
{
    private const double Kip = 4448.2216152605;

    private static readonly Solution Cantilever = Beam.Cantilever("L").WithPointLoad("P", "L").Solve();

    [Theory]
    [InlineData("200 GPa", 200e9, "a pressure")]
    [InlineData("8.5e6 mm^4", 8.5e-6, "a second moment of area")]
    [InlineData("8.5e6 mm4", 8.5e-6, "a second moment of area")]
    [InlineData("510 in⁴", 510 * 0.0254 * 0.0254 * 0.0254 * 0.0254, "a second moment of area")]
    [InlineData("12kN/m", 12e3, "a force per length")]
    [InlineData("17000 kN*m^2", 17e6, "a flexural rigidity")]
    [InlineData("17000 kNm2", 17e6, "a flexural rigidity")]
    [InlineData("5 kNm", 5e3, "a moment")]
    [InlineData("5 kN-m", 5e3, "a moment")]
    [InlineData("5 kN·m/rad", 5e3, "a moment")]
    [InlineData("-3 kip-ft", -3 * Kip * 0.3048, "a moment")]
    [InlineData("2 kips", 2 * Kip, "a force")]
    [InlineData("500 lb", Kip / 2, "a force")]
    [InlineData("29000 ksi", 29000 * Kip / 0.0254 / 0.0254, "a pressure")]
    [InlineData("1/2 in", 0.0127, "a length")]
    [InlineData("1.2e-5 1/K", 1.2e-5, "a quantity in K^-1")]
    [InlineData("180 deg", Math.PI, "a pure number")]
    public void Engineers_spellings_are_read(string text, double si, string kind)
    {
        var measure = Measure.TryParse(text);
        new Expr(measure.Amount).ToDouble().Should().BeApproximately(si, 1e-15 * Math.Abs(si));
        measure.Dimension.ToString().Should().Be(kind);
    }

    [Fact]
    public void Ten_feet_are_exactly_120_inches() => Measure.TryParse("10 ft").Amount.Should().Be(Measure.TryParse("120 in").Amount);

    [Fact]
    public void Quantities_go_in_and_come_out()
    {
        var result = Cantilever.EvaluateWithUnits(
            ("L", Length.FromFeet(10)),
            ("P", Force.FromKilopoundsForce(2)),
            ("E", Pressure.FromKilopoundsForcePerSquareInch(29000)),
            ("I", "510 in^4"));
        result.Deflection.At(Length.FromInches(120)).Inches.Should().BeApproximately(-2.0 * 120 * 120 * 120 / (3 * 29000 * 510), 1e-9);
        result.Reactions[0].Moment.KilopoundForceFeet.Should().BeApproximately(20, 1e-9);
        result.Moment.Maximum().X.Meters.Should().Be(0);
    }

    [Theory]
    [InlineData("L", "3 kN", "*L must be a length, but 3 kN is a force*")]
    [InlineData("I", "8e6 mm^2", "*I must be a second moment of area*")]
    [InlineData("E", "200 kN", "*E must be a pressure*")]
    public void A_quantity_of_the_wrong_kind_is_named(string symbol, string value, string message)
    {
        var values = new Dictionary<string, string>
        {
            ["L"] = "3 m",
            ["P"] = "1 kN",
            ["E"] = "200 GPa",
            ["I"] = "8e6 mm^4",
            [symbol] = value
        };
        Cantilever.Invoking(s => s.EvaluateWithUnits([.. values.Select(v => (v.Key, (PhysicalValue)v.Value))])).Should()
            .Throw<InvalidValueException>().WithMessage(message);
    }

    [Fact]
    public void A_beam_with_quantities_checks_and_reports_in_them()
    {
        var solution = Cantilever.Beam.WithQuantities(
            ("L", Length.FromFeet(10)), ("P", "2 kips"), ("E", "29000 ksi"), ("I", "510 in4")).Solve();
        solution.Reactions[0].Moment.Check("M_A = 20 k-ft").AssertCorrect();
        new[] { "20 kip-ft", "27.1 kNm", "20 kips" }.Select(claim => solution.Reactions[0].Moment.CheckQuantity(claim).Outcome).Should()
            .Equal(Outcome.Correct, Outcome.Close, Outcome.Wrong);
        Reports.ReportExtensions.Explain(solution).Steps.SelectMany(step => step.Items).Select(item => item.ToString()).Should()
            .Contain("M_A ≈ 20 kip·ft");
    }

    [Fact]
    public void Bare_numbers_do_not_mix_with_quantities()
    {
        Cantilever.Invoking(s => s.EvaluateWithUnits(("L", 3), ("P", "1 kN"))).Should().Throw<InvalidValueException>()
            .WithMessage("*L is a bare number*");
        Beam.Cantilever(3).WithPointLoad("P", 3).Invoking(b => b.WithQuantities(("P", "1 kN"))).Should().Throw<InvalidBeamException>()
            .WithMessage("length*bare number*");
    }

    [Fact]
    public void A_pure_number_is_welcome_where_one_belongs() => Beam.Cantilever("L").WithPointLoad("P", "alpha*L").WithRigidity("EI")
        .Solve()
        .EvaluateWithUnits(("L", "2 m"), ("alpha", 0.25), ("P", "4 kN"), ("EI", "1 kNm2")).Reactions[0].Moment.KilonewtonMeters.Should()
        .Be(2);
}
