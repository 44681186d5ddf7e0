using CsCheck;
using Deflection.Symbolic;

namespace Deflection.Tests;

public class BallTests
{
    [Theory]
    [InlineData("exp(x)")]
    [InlineData("ln(x^2)")]
    [InlineData("sin(100*x) + cos(x)")]
    [InlineData("tan(x)*tanh(x)")]
    [InlineData("sinh(x)/cosh(x/2)")]
    [InlineData("arctan(x) - arcsin(x/51)")]
    [InlineData("x^(1/3) + sqrt(x^2 + 1) + (x^2)^pi")]
    [InlineData("(x - 1/3)^5/(x^2 + 7)")]
    public void A_ball_holds_the_value_that_long_arithmetic_gives(string text) => Gen.Select(
        Gen.Double[-50, 50], Gen.Double[-1, 1], Gen.Int[0, 20]).ForAll(60, sample =>
    {
        var (formula, radius) = (Expr.Parse(text).Formula, Math.Pow(10, -sample.Item3));
        var middle = sample.Item1 == 0 ? 1 : sample.Item1;
        var (function, inside) = (ComputationBuilder.FunctionOf(formula), (Ball)middle + (radius * sample.Item2));
        double Distance(Ball ball, Ball x) =>
            Math.Abs(new PreciseEvaluator().EvaluateAt(formula, x.ToBigFloat().ToRational(), 200).Add(-ball.ToBigFloat(), 200).ToDouble());

        var point = function(middle, Reach.Interval);
        Distance(point, middle).Should().BeLessThanOrEqualTo(point.Radius + 1e-55);
        point.Radius.Should().BeLessThan(1e-22 * (1 + point.Size));
        foreach (var ball in new[] { Reach.Interval, Reach.Disc }.Select(reach => function(new(middle, 0, radius), reach))
            .Where(ball => ball.IsBounded))
        {
            Distance(ball, inside).Should().BeLessThanOrEqualTo(ball.Radius * (1 + 1e-9));
        }
    });

    [Fact]
    public void A_double_is_read_to_fifteen_digits_as_its_text_is() => Gen.Select(Gen.Double[-10, 10], Gen.Int[-30, 30], Gen.Bool)
        .ForAll(3_000, sample =>
    {
        var value = (sample.Item3 ? Math.Round(sample.Item1) : sample.Item1) * Math.Pow(10, sample.Item2);
        var exact = Rational.Parse(value.ToString("G15", System.Globalization.CultureInfo.InvariantCulture));
        Rational.FromDouble(value).Should().Be(exact);
        FifteenDigits.Round(value).Should().Be(Ball.Of(exact).High);
        (FifteenDigits.ToBall(value) - Ball.Of(exact)).Size.Should().BeLessThanOrEqualTo(1e-28 * Math.Abs(value));
    });
}
