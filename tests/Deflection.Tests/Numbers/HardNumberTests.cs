using CsCheck;

namespace Deflection.Tests;

public class HardNumberTests
{
    private static readonly Solution Taper =
        Beam.Cantilever(3).WithRigidity("2e11*0.1*(h_1 + (h_2 - h_1)*x/3)^3/12").WithPointLoad(10_000, 3).Solve();

    public static TheoryData<string> Cases => Repository.Cases("hard-numbers", "awkward");

    [Theory]
    [MemberData(nameof(Cases))]
    public void The_exact_and_the_numeric_routes_give_the_reference_value(string file)
    {
        var problem = ToolRun.Load(file);
        var numbers = problem.Beam.Solve().Evaluate();
        foreach (var (claim, result) in problem.Claims.PairedWith(problem.Check().Calculation.Claims))
        {
            var expected = Expr.Parse(claim.Value).ToDouble();
            result.Number.Should().BeApproximately(expected, 1e-10 * Math.Abs(expected));
            if (claim.At is not null && Array.IndexOf(CaseAnswers.CurveKeys, claim.Quantity) is >= 0 and var field)
            {
                numbers.Curves()[field].At(claim.At.AtValuesOf(problem.Beam).ToDouble()).Should()
                    .BeApproximately(expected, 1e-10 * Math.Abs(expected));
            }
        }
    }

    [Fact]
    public void Sums_of_measured_spans_are_the_supports() => Gen.Int[1_000, 9_000].Array[3].ForAll(200, millimetres =>
    {
        var (a, b, c) = (millimetres[0] / 304.8, millimetres[1] / 304.8, millimetres[2] / 304.8);
        var solution = Beam.Continuous(a, b, c).WithRigidity(1).WithDistributedLoad(1, 0, a + b + c).WithPointLoad(7, a + b).Solve();
        var (numbers, reaction) = (solution.Evaluate(), solution.ReactionAt(a + b).Force);
        solution.Shear.Regions.Should().HaveCount(3);
        (solution.Shear.At(a + b) - solution.Shear.At(a + b, Side.Left)).Is(reaction - 7);
        (numbers.Shear.At(a + b) - numbers.Shear.At(a + b, Side.Left)).Should().BeApproximately(reaction.ToDouble() - 7, 1e-11);
        Problem.Parse(new Problem(Beam.Continuous(a, b, c).WithPointLoad(1, a + b + c)).ToJson()).Beam.Solve().Reactions[3].Force.Is(1);
    });

    [Fact]
    public void Values_from_doubles_meet_too()
    {
        const double Span = 10.0 / 3;
        Beam.Continuous(Span, Span, Span).WithDistributedLoad(1).Solve().Shear.At(2 * Span, Side.Left).ToDouble().Should()
            .BeApproximately(-5.0 / 3, 1e-13);
        var overhang = Beam.Overhanging("b", "c").WithPointLoad(1, "a").Assuming("a > b").Solve();
        overhang.Evaluate(("b", Span), ("c", Span), ("a", 2 * Span)).Reactions[1].Force.Should().Be(2);
        overhang.Shear.Compile("x", "a", "b", "c").Invoke(2 * Span, 2 * Span, Span, Span).Should().Be(1);
    }

    [Theory]
    [InlineData(1 / 3.0)]
    [InlineData(2 / 3.0)]
    public void A_value_meets_the_point_of_a_taper(double a) => Beam.Cantilever("2*a").WithRigidity("sqrt(1 - x/c)").WithCouple(1, "2*a")
        .Solve().Evaluate(("a", a), ("c", 2 * a)).Slope.At(2 * a).Should().BeApproximately(4 * a, 1e-13);

    [Fact]
    public void A_tiny_span_keeps_its_value() => Beam.Continuous("a", "b").WithDistributedLoad(1).Solve().Reactions[2].Force
        .Evaluate(("a", 1), ("b", 1e-14)).Should().BeApproximately(-1 / 8e-14, 1);

    [Fact]
    public void Contraflexure_is_found_where_the_moment_has_died_away() =>
        Beam.Continuous([.. Enumerable.Repeat((Expr)1, 60)]).WithPointLoad(1, 0.5).Solve().Evaluate().PointsOfContraflexure()
            .Should().HaveCount(59);

    [Fact]
    public void Exact_input_is_never_moved()
    {
        var solution = Beam.Cantilever(2.0).WithPointLoad(1, 1.0).Solve();
        solution.Shear.At("0.999999999999999999").Is(1);
        Beam.Cantilever(1).WithPointLoad(1, "0.999999999999999999").Solve().Shear.At(1).Is(0);
    }

    [Theory]
    [InlineData(0.3)]
    [InlineData(0.1 + 0.2)]
    [InlineData(0.300001)]
    [InlineData(0.31)]
    public void A_taper_is_right_as_it_passes_through_level(double tip)
    {
        // The unit-load integral, which is smooth in the depths.
        var expected = -MathNet.Numerics.Integrate.GaussLegendre(
            x => 10_000 * (3 - x) * (3 - x) * 12 / (2e10 * Math.Pow(0.3 + ((tip - 0.3) * x / 3), 3)), 0, 3, 32);
        var answer = Taper.Deflection.At(3);
        double[] found =
        [
            answer.Compile("h_1", "h_2").Invoke(0.3, tip),
            answer.Evaluate(("h_1", 0.3), ("h_2", tip)),
            Taper.Deflection.Compile("x", "h_1", "h_2").Invoke(3, 0.3, tip),
            Taper.Evaluate(("h_1", 0.3), ("h_2", tip)).Deflection.At(3),
            Taper.Beam.WithValues(("h_1", 0.3), ("h_2", tip)).Solve().Deflection.At(3).ToDouble(),
            Taper.Beam.WithValues(("h_1", 0.3), ("h_2", tip)).Solve().Deflection.Compile("x").Invoke(3),
        ];
        found.Should().AllSatisfy(value => value.Should().BeApproximately(expected, 1e-15));
    }

    [Fact]
    public void Every_evaluator_refuses_a_rigidity_that_goes_negative()
    {
        var solution = Beam.Cantilever(1).WithRigidity("1 - c*x^2").WithPointLoad(1, 1).Solve();
        Action[] routes =
        [
            () => solution.Evaluate(("c", 2)),
            () => solution.Deflection.At(1).Evaluate(("c", 2)),
            () => solution.Deflection.At("1/2").Compile("c").Invoke(2),
            () => solution.Slope.Compile("x", "c").Invoke(0.5, 2),
        ];
        routes.Should().AllSatisfy(route => route.Should().Throw<DeflectionException>().WithMessage("*rigidity*"));
    }

    [Fact]
    public void Two_logarithms_of_zero_leave_what_is_finite()
    {
        Expr.Parse("ln(2 - 2*c) - ln(1 - c^2)").Substitute(("c", 1)).Is(0);
        Expr.Parse("ln(3*c) - ln(c)").Substitute(("c", 0)).Is("ln(3)");
        Expr.Parse("ln(a) - ln(b)").Invoking(e => e.Substitute(("a", 0), ("b", 0))).Should().Throw<UndefinedValueException>();
    }

    [Theory]
    [InlineData("1/(1 + ((x - 3.7)/1e-7)^2)^2*2/(1e-7*pi)")]
    [InlineData("exp(-((x - 3.7)/1e-6)^2)/(1e-6*sqrt(pi))")]
    [InlineData("1e4/(2*cosh(1e4*(x - 3.7))^2)")]
    public void A_narrow_bell_acts_as_a_force_or_is_refused(string bell)
    {
        var solution = Beam.SimplySupported(10).WithRigidity(1).WithDistributedLoad(bell).Solve();
        double?[] found = [Try(() => solution.Reactions[1].Force.ToDouble()), Try(() => solution.Evaluate().Reactions[1].Force)];
        found.Should().AllSatisfy(force => (force ?? 0.37).Should().BeApproximately(0.37, 1e-11));
        found.Should().Match(forces => bell.Contains("cosh") || forces.All(force => force != null));
    }

    [Fact]
    public void The_exact_maximum_finds_a_boundary_layer() =>
        Beam.Cantilever(1).WithDistributedLoad("20000*(2*exp(-40000*x) - exp(-20000*x))").Solve().Shear.Maximum().Value.ToDouble().Should()
            .BeApproximately(-0.25, 1e-12);

    [Fact]
    public void A_quick_wave_evaluates_and_a_far_quicker_one_is_refused()
    {
        var numbers = Beam.Cantilever(10).WithRigidity(1).WithDistributedLoad("sin(1000*x)").Solve().Evaluate();
        numbers.Shear.At(1.2345).Should().BeApproximately((Math.Cos(1234.5) - Math.Cos(10_000)) / 1000, 2e-15);
        Beam.Cantilever(10).WithRigidity(1).WithDistributedLoad("sin(1000000*x)").Solve().Invoking(s => s.Evaluate()).Should()
            .Throw<UndefinedValueException>();
    }

    [Fact]
    public void Floating_point_agrees_with_exact_arithmetic_on_random_beams() => RandomBeam.Stable.ForAll(300, spec =>
    {
        var solved = spec.Build().Solve().Solved;
        var exact =
            new NumericSolution(solved.Ordered, RegionRounder.Round(solved, new(solved.Model.Values)), () => solved.Model.Values);
        var numbers = new Solution(solved).Evaluate();
        numbers.Reactions.Should().Equal(exact.Reactions, (a, b) => a.At == b.At && Same(a.Force, b.Force) && Same(a.Moment, b.Moment));
        foreach (var (curve, truth) in numbers.Curves().Zip(exact.Curves()))
        {
            curve.Sample(25).Should().Equal(
                truth.Sample(25), (a, b) => a.X == b.X && Math.Abs(a.Value - b.Value) <= 1e-13 * Math.Abs(truth.Maximum().Value));
        }
    });

    [Fact]
    public void A_long_beam_of_measured_spans_meets_the_three_moment_equation()
    {
        var random = new Random(1);
        double[] spans = [.. Enumerable.Range(0, 3_000).Select(_ => 4 + (2 * random.NextDouble()))];
        var numbers = Beam.Continuous([.. spans.Select(span => (Expr)span)]).WithDistributedLoad(12).Solve().Evaluate();
        var moments = numbers.Reactions.Select(reaction => numbers.Moment.At(reaction.At)).ToList();
        for (var i = 1; i < spans.Length; i++)
        {
            var (left, right) = (spans[i - 1], spans[i]);
            ((moments[i - 1] * left) + (2 * moments[i] * (left + right)) + (moments[i + 1] * right)).Should()
                .BeApproximately(-3 * (Math.Pow(left, 3) + Math.Pow(right, 3)), 1e-10);
        }
    }

    private static bool Same(double a, double b) => Math.Abs(a - b) <= 3e-16 * Math.Abs(b);

    private static double? Try(Func<double> route)
    {
        try
        {
            return route();
        }
        catch (UndefinedValueException)
        {
            return null;
        }
    }
}
