namespace Deflection.Tests;

public class BucklingTests
{
    private static readonly Beam Propped = Beam.ProppedCantilever("L").WithAxialLoad("-P", "L").Assuming("P > 0");

    [Fact]
    public void A_root_without_a_formula_has_any_number_of_digits()
    {
        // The square of the first root of tan(u) = u, which is 4.49340945790906417530788092728.
        Propped.Buckling.Load().ToString(25).Should().Be("20.19072855642662997452307*E*I/L^2");
        Propped.Buckling.EffectiveLength().ToString().Should().Be("0.6992*L");
    }

    [Fact]
    public void The_characteristic_equation_is_that_of_the_book()
    {
        var book = Expr.Parse("sin(k*L) - k*L*cos(k*L), where k = sqrt(lambda*P/(E*I))");
        (Propped.Buckling.Equation() / book).Pow(2).Is(1);
    }

    [Fact]
    public void A_mast_under_its_own_weight_scales_with_its_symbols() =>
        Beam.Cantilever("L").WithDistributedAxialLoad("-q").Assuming("q > 0").Buckling.Load().ToString(8).Should().Be("7.8373474*E*I/L^2");

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(9)]
    public void The_modes_of_a_pinned_column_are_sines(int number)
    {
        var shape = Beam.SimplySupported(3).WithRigidity(2).WithAxialLoad(-1, 3).Buckling.Evaluate(number).Shape;
        shape.Sample(31).Should().AllSatisfy(point => point.Value.Should().BeApproximately(Math.Sin(number * Math.PI * point.X / 3), 1e-6));
    }

    [Fact]
    public void A_double_root_has_two_shapes()
    {
        // A clamp in the middle makes two columns that do not feel each other.
        var twins = Beam.SimplySupported(2).WithFixedSupport(1).WithAxisHeldAt(0).WithRigidity(1).WithAxialLoad(-1, 2).Buckling;
        var (first, second) = (twins.Evaluate(1), twins.Evaluate(2));
        second.Factor.Should().BeApproximately(20.19072855642663, 1e-10);
        first.Factor.Should().BeApproximately(second.Factor, 1e-10);
        Math.Abs((first.Shape.At(0.4) * second.Shape.At(1.6)) - (first.Shape.At(1.6) * second.Shape.At(0.4))).Should().BeGreaterThan(0.5);
    }

    [Fact]
    public void Proportions_that_are_open_need_values()
    {
        var braced = Beam.SimplySupported("L").WithRoller("a").WithAxialLoad("-P", "L").Assuming("P > 0");
        braced.Buckling.Invoking(buckling => buckling.Factor()).Should().Throw<UndecidedException>().WithMessage("*values*");
        braced.WithValues(("L", 2), ("a", 1), ("E", 1), ("I", 1), ("P", 1)).Buckling.Factor().Is("pi^2");
    }

    [Fact]
    public void A_tie_has_no_critical_load() =>
        Beam.SimplySupported(1).WithRigidity(1).WithAxialLoad(1, 1).Buckling.Invoking(buckling => buckling.Factor())
            .Should().Throw<InvalidBeamException>().WithMessage("*compression*");
}
