using CsCheck;
using Deflection.Symbolic;
using static Deflection.Tests.RandomExpressions;

namespace Deflection.Tests;

public class AlgebraLawTests
{
    [Fact]
    public void Field_laws_hold_in_the_canonical_form() => RandomExpressions.Rational.Array[3].ForAll(100, terms =>
    {
        var (a, b, c) = (terms[0], terms[1], terms[2]);
        (a + b + c).Formula.Should().Be((c + a + b).Formula);
        (a * (b + c)).Formula.Should().Be(((b * a) + (c * a)).Formula);
        (a - b + b).Formula.Should().Be(a.Formula);
        (b == 0 ? a : a / b * b).Formula.Should().Be(a.Formula);
    });

    [Fact]
    public void A_planted_factor_is_found_by_the_gcd() => NonZeroPolynomial.Array[4].ForAll(300, parts =>
    {
        var planted = (parts[0] * parts[1]).Formula.Numerator;
        var (a, b) = (planted * parts[2].Formula.Numerator, planted * parts[3].Formula.Numerator);
        var gcd = Gcd.Of(a, b);
        gcd.TryDivide(planted).Should().NotBeNull();
        Gcd.Of(a.DivideExactly(gcd), b.DivideExactly(gcd)).IsOne.Should().BeTrue();
    });

    [Fact]
    public void Factors_multiply_back() => NonZeroPolynomial.Array[3].ForAll(200, parts =>
    {
        var product = (parts[0] * parts[0] * parts[1] * parts[2]).Formula.Numerator;
        Factorizer.Factor(product).Aggregate(Symbolic.Polynomial.One, (all, factor) => all * factor.Factor.Pow(factor.Count))
            .Should().Be(product);
    });

    [Fact]
    public void Planted_linear_factors_are_separated() => Gen.Int[-6, 6].Where(c => c != 0).Array[3].Array[3].ForAll(100, rows =>
    {
        var planes = rows.Select(row =>
            ((row[0] * Expr.Symbol("L")) + (row[1] * Expr.Symbol("a")) + (row[2] * Expr.X)).Formula.Numerator).ToList();
        Factorizer.Factor(planes.Aggregate((a, b) => a * b)).SelectMany(factor => Enumerable.Repeat(factor.Factor, factor.Count))
            .Select(factor => factor.ToString()).Should().BeEquivalentTo(planes.Select(plane => plane.ToString()));
    });

    [Fact]
    public void Small_and_large_integers_agree_with_big_integers() => Gen.OneOf(
        Gen.Long, Gen.OneOf(long.MinValue, long.MaxValue, -1L, 1L << 32)).Array[2].ForAll(500, pair =>
    {
        var (a, b, p, q) = ((Integer)pair[0], (Integer)pair[1], (System.Numerics.BigInteger)pair[0], (System.Numerics.BigInteger)pair[1]);
        ((a + b).Big, (a - b).Big, (a * b).Big, Integer.Gcd(a, b).Big).Should()
            .Be((p + q, p - q, p * q, System.Numerics.BigInteger.GreatestCommonDivisor(p, q)));
        (a + b - b).Should().Be(a);
    });

    [Fact]
    public void Text_and_latex_parse_back() => Any.ForAll(300, expression =>
    {
        Expr.Parse(expression.ToString()).Is(expression);
        Expr.Parse(expression.ToLatex()).Is(expression);
    });

    [Fact]
    public void Differentiation_obeys_the_product_rule() => Gen.Select(
        RandomExpressions.Atom, RandomExpressions.Polynomial, RandomExpressions.Atom).ForAll(60, (parts) =>
    {
        var (f, g) = (parts.Item1, parts.Item2 + parts.Item3);
        (f * g).Differentiate().Is((f.Differentiate() * g) + (f * g.Differentiate()));
    });

    [Theory]
    [InlineData("x^3 - a*x", true)]
    [InlineData("x^2/(1 + x/L)^3", true)]
    [InlineData("x*(2 + 3*x/L)^(-3/2)", true)]
    [InlineData("x*ln(1 + x/L)", true)]
    [InlineData("x^2*exp(-x/L)*sin(3*x/L)", true)]
    [InlineData("sin(pi*x/L)^2*cos(pi*x/L)^2", true)]
    [InlineData("x*sinh(x/L)*cosh(2*x/L)*sin(x)", true)]
    [InlineData("exp(-x^2)", false)]
    [InlineData("x/((1 + x)*(2 + x^2))", true)]
    [InlineData("ln(1 + x)/(2 + x)", false)]
    public void Integration_twice_is_undone_by_differentiation(string text, bool isClosed)
    {
        var (integrand, start) = (Expr.Parse(text), Expr.Symbol("c"));
        var twice = new Expr(Integrator.From(start.Formula, Integrator.From(start.Formula, integrand.Formula)));
        twice.IsClosedForm.Should().Be(isClosed);
        var positive = Assumptions.None.WithPositive(twice.Formula.Symbols);
        Equality.Holds(twice.Differentiate().Differentiate().Formula, integrand.Formula, positive).Should().BeTrue();
        twice.Substitute(("x", start)).Is(0);
    }

    [Theory]
    [InlineData("pi", "3.141592653589793238462643383279502884197")]
    [InlineData("exp(1)", "2.718281828459045235360287471352662497757")]
    [InlineData("ln(2)", "0.6931471805599453094172321214581765680755")]
    [InlineData("sqrt(2)", "1.41421356237309504880168872420969807857")]
    [InlineData("sin(1)", "0.8414709848078965066525023216302989996226")]
    [InlineData("cos(1)", "0.5403023058681397174009366074429766037323")]
    [InlineData("tan(1)", "1.557407724654902230506974807458360173087")]
    [InlineData("sinh(1)", "1.175201193643801456882381850595600815156")]
    [InlineData("cosh(1)", "1.543080634815243778477905620757061682602")]
    [InlineData("tanh(1)", "0.7615941559557648881194582826047935904128")]
    [InlineData("4*(arctan(1/2) + arctan(1/3))", "3.141592653589793238462643383279502884197")]
    [InlineData("2*(arcsin(3/5) + arcsin(4/5))", "3.141592653589793238462643383279502884197")]
    public void Constants_have_their_known_digits(string constant, string digits) => Expr.Parse(constant).ToString(40).Should().Be(digits);

    [Fact]
    public void Cancellation_costs_no_accuracy() => Expr.Parse("(exp(1e-40) - 1)*1e40").ToDouble().Should().BeApproximately(1, 1e-15);

    [Fact]
    public void Linear_equations_are_solved_exactly()
    {
        var reactions = Expr.SolveLinear(["R_1 + R_2 - P", "R_2*L - P*a"], "R_1", "R_2");
        reactions[0].Is("P*(L - a)/L");
        reactions[1].Is("P*a/L");
        FluentActions.Invoking(() => Expr.SolveLinear(["u + v - 1"], "u", "v")).Should().Throw<DeflectionException>()
            .WithMessage("*do not fix*");
        FluentActions.Invoking(() => Expr.SolveLinear(["u - 1", "u - 2"], "u")).Should().Throw<DeflectionException>()
            .WithMessage("*contradict*");
        FluentActions.Invoking(() => Expr.SolveLinear(["u^2 - 1"], "u")).Should().Throw<DeflectionException>().WithMessage("*not linear*");
    }

    [Fact]
    public void Substitution_is_simultaneous() => Expr.Parse("a - 2*b").Substitute(("a", "b"), ("b", "a")).Is("b - 2*a");

    [Fact]
    public void A_double_is_read_to_fifteen_digits() => ((Expr)(3 * 1.1)).Is("3.3");
}
