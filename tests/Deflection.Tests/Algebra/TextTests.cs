namespace Deflection.Tests;

public class TextTests
{
    [Theory]
    [InlineData("-(a^4 - 2*a^3*L + a^2*L^2)*P/3/L/I/E", "-P*a^2*(L - a)^2/(3*E*I*L)", @"-\frac{P a^{2} (L - a)^{2}}{3 E I L}")]
    [InlineData("-a + L", "L - a", "L - a")]
    [InlineData("L^4*w_0*5/(384*I*E)", "5*w_0*L^4/(384*E*I)", @"\frac{5 w_{0} L^{4}}{384 E I}")]
    [InlineData("delta*I*E*12/L^3", "12*E*I*delta/L^3", @"\frac{12 E I \delta}{L^{3}}")]
    [InlineData("15*L/16 - L*sqrt(33)/16", "(15 - sqrt(33))*L/16", @"\frac{(15 - \sqrt{33}) L}{16}")]
    [InlineData("sin(x*pi/L)*q", "q*sin(pi*x/L)", @"q \sin\left(\frac{\pi x}{L}\right)")]
    [InlineData("P*L*(G*A*L^2 + 3*E*I)/(3*E*I*G*A)", "P*L^3/(3*E*I) + P*L/(G*A)", @"\frac{P L^{3}}{3 E I} + \frac{P L}{G A}")]
    public void Formulas_print_as_a_textbook_would(string given, string text, string latex)
    {
        Expr.Parse(given).ToString().Should().Be(text);
        Expr.Parse(given).ToLatex().Should().Be(latex);
    }

    [Theory]
    [InlineData("−P·L³", "-P*L^3")]
    [InlineData("w₀ L**2", "w_0*L^2")]
    [InlineData("α·ΔT/h", "alpha*DeltaT/h")]
    [InlineData(@"\frac{αP w_β}{2}", "alpha*P*w_beta/2")]
    [InlineData("2πx/L", "2*pi*x/L")]
    [InlineData(@"\frac{PL^{3}}{3EI}", "P*L^3/(3*E*I)")]
    [InlineData(@"$\tfrac12 w_0L^2 \cdot \sqrt[3]{8}$", "w_0*L^2")]
    [InlineData("½ w L⁻¹", "w/(2*L)")]
    [InlineData("-a^2^2", "-(a^4)")]
    [InlineData("2e3*e", "2000*e")]
    [InlineData(@"\tan\left(\frac{\pi}{3}\right) + \arcsin(1)", "sqrt(3) + pi/2")]
    [InlineData("tan*tanh + tanh (0)", "tanh*tan")]
    public void Formulas_are_read_as_people_write_them(string written, string plain) => Expr.Parse(written).Is(plain);

    [Theory]
    [InlineData("L/2a", "a/(b*c)")]
    [InlineData("1,5", "with a point")]
    [InlineData("2E1*I1", "power of ten or a symbol")]
    [InlineData("1 000", "operator is missing")]
    [InlineData("log(x)", "not a known function")]
    [InlineData("q(x)", "not a known function")]
    [InlineData("6 m", "looks like a unit")]
    [InlineData("2½", "mixed number")]
    [InlineData("(a + b", "')' is missing")]
    [InlineData("P*", "ends where")]
    [InlineData("1/(a - a)", "divides by zero")]
    [InlineData("sqrt(-1)", "negative")]
    [InlineData(@"\input{f}", "not known")]
    public void Doubtful_text_is_refused_with_advice(string text, string advice) =>
        FluentActions.Invoking(() => Expr.Parse(text)).Should().Throw<FormulaException>().Which.Message.Should().Contain(advice);

    [Fact]
    public void AngouriMath_text_renames_what_it_would_misread()
    {
        var text = Expr.Parse("q0*e*exp(x)/(2*q_0*i)").ToAngouriMath(out var renamed);
        renamed.Should().BeEquivalentTo(new Dictionary<string, string> { ["q0"] = "q_0s", ["e"] = "e_s", ["i"] = "i_s" });
        text.Should().Be("q_0s*e_s*e^(x)/(2*q_0*i_s)");
    }

    [Fact]
    public void A_curve_prints_in_every_form()
    {
        var moment = Beam.SimplySupported("L").WithPointLoad("P", at: "a").Solve().Moment;
        moment.ToString().Should().Be("P*(L - a)/L*x - P*<x - a>^1");
        moment.ToLatex().Should().Be(@"\frac{P (L - a)}{L} x - P \langle x - a \rangle^{1}");
        moment.ToAngouriMath().Should().Be("piecewise(P*x*(L - a)/L provided x < a, P*a*(L - x)/L)");
        moment.ToLatexCases().Should().StartWith(@"\begin{cases}").And.Contain(@"\frac{P a (L - x)}{L} & a \le x \le L");
    }

    [Fact]
    public void Huge_terms_cancel_down_to_their_true_difference() =>
        Expr.Parse("cosh(800)^2 - sinh(800)^2").ToDouble().Should().BeApproximately(1, 1e-15);
}
