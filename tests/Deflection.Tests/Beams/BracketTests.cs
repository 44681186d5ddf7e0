using Deflection.Symbolic;

namespace Deflection.Tests;

/// <summary>The exact solver's brackets where loads and rigidities are no plain polynomials, or loads have no order.</summary>
public class BracketTests
{
    private static readonly Beam Propped = Beam.ProppedCantilever(4).WithRigidity(5);

    private static readonly Dictionary<string, Beam> Beams = new()
    {
        ["a taper after a step"] = Propped.WithRigidity("2*x", 2, 4).WithDistributedLoad(3),
        ["a load that has no value past its end"] = Propped.WithDistributedLoad("sqrt(2 - x)", 0, 2),
        ["a wave that ends"] = Propped.WithDistributedLoad("sin(x)", 1, 2),
    };

    public static TheoryData<string> Kinds => [.. Beams.Keys];

    // The floating-point solver shares only the list of conditions with the brackets.
    [Theory]
    [MemberData(nameof(Kinds))]
    public void Brackets_add_up_to_the_numbers(string kind)
    {
        var solution = Beams[kind].Solve();
        var numbers = solution.Evaluate();
        foreach (var (field, x) in Fields.Bending.SelectMany(field => new[] { 1.5, 3 }.Select(x => (field, x))))
        {
            var sum = solution.Solved.Brackets(field).At(Rational.FromDouble(x), start => new Expr(start).ToDouble() < x);
            new Expr(sum).ToDouble().Should().BeApproximately(numbers[field].At(x), 1e-9, $"the {field} at {x} should agree");
        }
    }

    [Fact]
    public void The_formula_for_shear_deformation_on_a_foundation_gives_the_numbers()
    {
        var solution = Beam.SimplySupported(4).WithRigidity(5).WithShearRigidity(7).WithFoundation("k").WithDistributedLoad(3)
            .WithValues(("k", 2)).Solve();
        var formula = solution.Solved.ValueAt(Field.Deflection, 2, null, solution.Solved.Assumptions);
        new Expr(formula).Substitute(("k", 2)).ToDouble().Should().BeApproximately(solution.Evaluate().Deflection.At(2), 1e-9);
    }

    // The moment is R c - w c²/2, where R = w a (L - a/2)/L + P (L - b)/L.
    [Fact]
    public void A_place_inside_a_load_needs_no_order_among_the_loads() =>
        Beam.SimplySupported("L").WithDistributedLoad("w", 0, "a").WithPointLoad("P", "b").Assuming("c < a", "c < b", "c > 0").Solve()
            .Moment.At("c").Is("(w*a*(L - a/2) + P*(L - b))*c/L - w*c^2/2");
}
