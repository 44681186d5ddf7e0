using Deflection.Symbolic;

namespace Deflection.Tests;

public class EqualityTests
{
    // Each row is one function; no two rows are the same one.
    private static readonly string[][] Classes =
    [
        ["1", "sin(x)^2 + cos(x)^2", "exp(a)*exp(-a)", "cosh(x)^2 - sinh(x)^2"],
        ["0", "cos(pi/3) + sin(7*pi/6)", "arctan(1/2) + arctan(1/3) - pi/4"],
        ["sqrt(6)", "sqrt(2)*sqrt(3)"],
        ["1 + sqrt(2)", "sqrt(3 + 2*sqrt(2))", "1/(sqrt(2) - 1)"],
        ["ln(2)", "ln(3/2) + ln(4/3)"],
        ["pi"],
        ["3.14159265358979323846264338327950288419716939937510"],
        ["tan(x)", "sin(2*x)/(1 + cos(2*x))"],
        ["4 - L", "((4 - L)^3)^(1/3)"],
        ["L - 4"],
        ["sqrt((L - 4)^2)", "((L - 4)^4)^(1/4)"],
        ["sqrt((L - 1e9)^2)"],
        ["1e9 - L"],
        ["ln((L - 1)^2)", "2*ln(sqrt((1 - L)^2))"],
        ["2*ln(1 - L)", "ln((1 - L)^6)/3 + ln(1 - L) - ln((1 - L)^3)/3"],
        ["2*ln(L - 1)"],
        ["sqrt(a*b)"],
        ["sqrt(a)*sqrt(b)"],
        ["arctan(x) + arctan(1/x)", "pi*x/(2*sqrt(x^2))"],
        ["pi/2"],
        ["arcsin(sin(x))"],
        ["x"],
        ["tanh(1000*x)"],
        ["sqrt(sin(x)^2)", "sqrt(sin(x)^2)*(sin(y)^2 + cos(y)^2)"],
        ["sin(x)"],
        ["(x - 50)^2 + (y - 70)^2 - 1e-6"],
        ["sqrt(((x - 50)^2 + (y - 70)^2 - 1e-6)^2)"],
        ["sqrt((sqrt(x^2 + 1) - 900)^2)"],
        ["900 - sqrt(x^2 + 1)"],
        ["integral(sqrt((t - a)^2), t, 50, 51)"],
        ["101/2 - a"],
    ];

    [Fact]
    public void Equality_is_an_equivalence_that_agrees_with_the_hash()
    {
        var all = Classes.SelectMany((row, index) => row.Select(text => (Text: text, Value: Expr.Parse(text), Class: index))).ToList();
        foreach (var (a, b) in all.SelectMany(a => all.Select(b => (a, b))))
        {
            (a.Value == b.Value).Should().Be(a.Class == b.Class, $"that is how {a.Text} and {b.Text} compare");
        }

        all.Select(member => member.Value).ToHashSet().Should().HaveCount(Classes.Length);
    }

    [Theory]
    [InlineData("sqrt((L - a)^2)", "L - a", "a < L", true)]
    [InlineData("sqrt((L - 2*a)^2)", "L - 2*a", "a < L", false)]
    [InlineData("sqrt((L - 1.0001*a)^2)", "L - 1.0001*a", "a < L", false)]
    [InlineData("sqrt(L^2 - a^2)", "sqrt(L - a)*sqrt(L + a)", "a < L", true)]
    [InlineData("sqrt(L - 2*a)*sqrt(L + 2*a)", "sqrt(L^2 - 4*a^2)", "a < L", true)]
    public void The_assumptions_choose_the_branches(string claim, string expected, string fact, bool holds)
    {
        var known = Assumptions.None.WithPositive([new("L"), new("a")]).With(InequalityParser.Parse(fact, FormulaParser.Parse)[0]);
        Equality.Holds(Expr.Parse(claim).Formula, Expr.Parse(expected).Formula, known).Should().Be(holds);
    }

    [Fact]
    public void A_load_that_vanishes_on_one_branch_still_has_its_maximum() =>
        Beam.SimplySupported(2).WithPointLoad("(P - 5 + sqrt((P - 5)^2))/2", 1).Solve().Moment.Maximum().Value.Evaluate(("P", 9))
            .Should().Be(2);
}
