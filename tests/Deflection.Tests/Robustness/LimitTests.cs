using Deflection.Symbolic;

namespace Deflection.Tests;

public class LimitTests
{
    private static readonly Dictionary<string, Action> PastTheLimit = new()
    {
        ["length of a formula"] = () => Expr.Parse("1" + Repeat(" + 1", 50_000)),
        ["nesting of a formula"] = () => Expr.Parse(Repeat("(", 50_000) + "1"),
        ["exponent"] = () => Expr.Parse("a^101"),
        ["degree of a formula"] = () => Expr.Parse("(a^100)^3"),
        ["power of ten in a number"] = () => Expr.Parse("1e401"),
        ["size of a number in bits"] = () => Expr.Parse("((9^99)^99)^99"),
        ["number of terms in a formula"] = () => Expr.Parse(string.Join('*', Enumerable.Range(0, 15).Select(i => $"(a_{i} + b_{i})"))),
        ["number of steps"] = () => Expr.Parse("(a + b + c + d + f)^100"),
        ["number of symbols"] = () => Expr.Parse(string.Join('+', Enumerable.Range(0, 501).Select(i => $"a_{i}"))),
        ["number of digits"] = () => Expr.Pi.ToString(1_001),
        ["degree in x"] = () => Beam.Cantilever(1).WithDistributedLoad("x^100*x").Solve(),
        ["number of loads"] = () => new Beam(new(1) { Loads = [.. Enumerable.Repeat(new PointLoad(Field.Shear, 0, 1), 100_001)] }).Solve(),
        ["number of supports"] = () => Beam.Continuous([.. Enumerable.Repeat((Expr)1, 5_000)]).Solve(),
        ["number of points"] = () => Beam.Cantilever(1).WithRigidity(1).Solve().Evaluate().Shear.Sample(10_000_001),
        ["argument of exp"] = () => Expr.Parse("exp(1e9)").ToDouble(),
        ["number of terms in a product"] = () => Expr.Parse("(a + b + c + d)^35").Pow(2),
    };

    public static TheoryData<string> Subjects => [.. PastTheLimit.Keys];

    [Theory]
    [MemberData(nameof(Subjects))]
    public void Input_past_a_limit_is_refused(string subject) =>
        PastTheLimit[subject].Should().Throw<LimitExceededException>().WithMessage($"*{subject}*");

    [Theory]
    [InlineData("a^")]
    [InlineData(@"\sqrt")]
    [InlineData(@"\frac")]
    [InlineData("sin(")]
    public void No_kind_of_nesting_overflows_the_stack(string opener) =>
        FluentActions.Invoking(() => Expr.Parse(Repeat(opener, 30_000) + " 2")).Should().Throw<LimitExceededException>()
            .WithMessage("*nesting*");

    [Fact]
    public void Input_at_a_limit_is_taken()
    {
        Expr.Parse(Repeat("(", 99) + "a" + Repeat(")", 99)).Is("a");
        Beam.Cantilever(1).WithDistributedLoad("101*x^100").Solve().Reactions[0].Force.Is(1);
    }

    [Fact]
    public void A_file_may_be_neither_too_large_nor_too_deep()
    {
        ToolRun.Of("solve", new byte[16_000_001]).Errors.Should().Contain("limit of 16,000,000");
        ToolRun.Of("solve", Repeat("[", 10_000)).Errors.Should().Contain("limit of 16");
    }

    [Fact]
    public void Assumptions_that_breed_inequalities_are_refused()
    {
        var random = new Random(1);
        var facts = Enumerable.Range(0, 200)
            .Select(_ => Formula.Sum(Enumerable.Range(0, 12).Select(i => random.Next(-9, 10) * Formula.Of(new Symbol($"a_{i}")))))
            .Select(fact => $"{new Expr(fact)} > 0");
        Beam.Cantilever(1).Assuming([.. facts]).Invoking(beam => beam.Solve()).Should().Throw<LimitExceededException>()
            .WithMessage("*inequalities*");
    }

    [Fact]
    public void A_long_solve_can_be_cancelled()
    {
        var spans = Enumerable.Range(1, 30).Select(i => Expr.Symbol($"L_{i}")).ToArray();
        using var source = new CancellationTokenSource();

        // A timer would wait for a thread of the pool, which the other tests keep busy.
        new Thread(() =>
        {
            Thread.Sleep(20);
            source.Cancel();
        }).Start();
        Beam.Continuous(spans).WithDistributedLoad("w").Invoking(beam => beam.Solve(source.Token)).Should()
            .Throw<OperationCanceledException>();
    }

    [Fact]
    public void One_solution_serves_many_threads()
    {
        static Solution Solve() => Beam.ProppedCantilever("L").WithDistributedLoad("w").WithCouple("w*L^2", "L/3").Solve();
        static string Use(Solution solution) =>
            $"{solution.Deflection} {solution.Slope.ToLatexCases()} {solution.Deflection.Maximum()} {solution.Reactions[1]} "
            + $"{solution.C1.Check("0")} "
            + solution.Evaluate(("L", 2), ("w", 3), ("E", 5), ("I", 7)).Deflection.Maximum();

        var alone = Use(Solve());
        foreach (var shared in Enumerable.Range(0, 10).Select(_ => Solve()))
        {
            Enumerable.Range(0, 8).AsParallel().WithDegreeOfParallelism(8).Select(_ => Use(shared)).Should().AllBe(alone);
        }
    }

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    [Fact]
    public void Hundreds_of_load_symbols_have_reactions_but_no_regions()
    {
        var places = Enumerable.Range(1, 300).ToList();
        var solution = places.Aggregate(Beam.Cantilever(301), (beam, i) => beam.WithPointLoad($"P_{i}", i)).Solve();
        solution.Reactions[0].Force.Is(string.Join(" + ", places.Select(i => $"P_{i}")));
        solution.Moment.At(298).Is("-P_299 - 2*P_300");
        solution.Invoking(each => each.Moment.Regions).Should().Throw<LimitExceededException>().WithMessage("*region by region*");
    }
}
