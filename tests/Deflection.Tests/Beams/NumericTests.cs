namespace Deflection.Tests;

public class NumericTests
{
    private static readonly Solution Simple = Beam.SimplySupported("L").WithPointLoad("P", "a").Solve();
    private static readonly (string, double)[] Values = [("E", 200e9), ("I", 8e-6), ("L", 4), ("P", 10e3)];

    [Theory]
    [InlineData(0, 10e3, 0)]
    [InlineData(4, 0, 10e3)]
    [InlineData(1, 7.5e3, 2.5e3)]
    public void A_load_may_reach_either_support(double a, double left, double right) =>
        Simple.Evaluate([.. Values, ("a", a)]).Reactions.Select(reaction => reaction.Force).Should().Equal(left, right);

    [Fact]
    public void A_long_tapered_beam_gives_numbers_without_its_exact_solve()
    {
        var beam = Beam.Continuous([.. Enumerable.Repeat<Expr>(5, 40)]).WithRigidity("700*(1 + x/40)").WithDistributedLoad(2);
        var numbers = beam.Solve().Evaluate();
        numbers.Reactions.Sum(reaction => reaction.Force).Should().BeApproximately(400, 1e-9);

        // Far from the ends, a slow taper leaves the moment over a support near that of a clamped span.
        numbers.Moment.At(100).Should().BeApproximately(-2 * 25 / 12.0, 0.01);
    }

    [Fact]
    public void A_linear_load_may_shrink_to_nothing() =>
        Beam.Cantilever(2).WithRigidity(1).WithLinearLoad(0, 1, "a", 2).WithPointLoad(3, 2).Solve().Evaluate(("a", 2))
            .Deflection.At(2).Should().Be(-8);

    [Theory]
    [InlineData("a", 5, "*a < L*L = 4, a = 5*")]
    [InlineData("a", -1, "*a > 0*")]
    [InlineData("a", double.NaN, "*a is NaN*")]
    [InlineData("a", double.PositiveInfinity, "*not a finite number*")]
    [InlineData("b", 1, "b is not a symbol*")]
    [InlineData("L", 4, "*two values*")]
    public void A_bad_value_is_named(string symbol, double value, string message) =>
        Simple.Invoking(s => s.Evaluate([.. Values, (symbol, value)])).Should().Throw<InvalidValueException>().WithMessage(message);

    [Fact]
    public void Missing_values_are_listed() =>
        Simple.Invoking(s => s.Evaluate(("L", 1), ("P", 1))).Should().Throw<InvalidValueException>().Which.Symbols.Should()
            .Equal("E", "I", "a");

    [Fact]
    public void A_moment_needs_the_rigidity_only_if_it_depends_on_it()
    {
        Simple.Moment.Evaluate(("L", 4), ("a", 1), ("P", 8)).At(1).Should().Be(6);
        Beam.Cantilever(1).WithSpring(1, 5).WithPointLoad(1, 1).Solve().Moment.Invoking(moment => moment.Evaluate()).Should()
            .Throw<InvalidValueException>();
    }

    [Fact]
    public void A_result_formats_as_a_number_at_the_beams_values() =>
        FormattableString.Invariant($"{Simple.Beam.WithValues(("L", 3), ("a", 1f), ("P", 10)).Solve().ReactionAt(0).Force:F2}")
            .Should().Be("6.67");

    [Fact]
    public void A_zero_rigidity_is_refused() =>
        Simple.Invoking(s => s.Evaluate(("E", 0), ("I", 1), ("L", 2), ("a", 1), ("P", 1))).Should().Throw<InvalidValueException>()
            .WithMessage("rigidity*E = 0*");

    [Fact]
    public void Samples_hold_both_sides_of_a_jump() => Simple.Evaluate([.. Values, ("a", 1)]).Shear.Sample(3).Should()
        .Equal(new(0, 7500), new(1, 7500), new(1, -2500), new(2, -2500), new(4, -2500));

    [Fact]
    public void A_computed_position_lands_on_the_beam() =>
        Beam.Cantilever(3.3).WithRigidity(1).WithPointLoad(3, 3 * 1.1).Solve().Evaluate().Deflection.At(3 * 1.1).Should()
            .BeApproximately(-3.3 * 3.3 * 3.3, 1e-13);

    [Theory]
    [InlineData(-0.1)]
    [InlineData(4.1)]
    [InlineData(double.NaN)]
    public void A_place_off_the_beam_is_refused(double x)
    {
        var curve = Simple.Evaluate([.. Values, ("a", 1)]).Moment;
        curve.Invoking(c => c.At(x)).Should().Throw<InvalidValueException>().WithMessage("*outside*");
        curve.Invoking(c => c.At([.. Enumerable.Repeat(2.0, 70), x, .. Enumerable.Repeat(2.0, 70)], new double[141])).Should()
            .Throw<InvalidValueException>();
    }

    [Fact]
    public void Far_from_the_origin_no_digits_are_lost() =>
        Beam.OfLength(1_000_001).WithRigidity(1).WithFixedSupport(1_000_000).WithDistributedLoad(24, from: 1_000_000).Solve().Evaluate()
            .Deflection.At(1_000_000.5)
            .Should().BeApproximately(-0.25 * (6 - 2 + 0.25), 1e-14);

    [Fact]
    public void A_span_of_places_gives_the_single_values_without_allocating()
    {
        var curve = Simple.Evaluate([.. Values, ("a", 1)]).Slope;
        double[] places = [.. Enumerable.Range(0, 1001).Select(i => i / 250.0), 3, 0.5, 4, 1];
        var values = new double[places.Length];
        curve.At(places, values);
        var before = GC.GetAllocatedBytesForCurrentThread();
        curve.At(places, values);
        (GC.GetAllocatedBytesForCurrentThread() - before).Should().Be(0);
        values.Should().Equal(places.Select(x => curve.At(x)), (a, b) => Math.Abs(a - b) < 1e-17);
    }

    [Fact]
    public void A_span_of_values_is_the_same_wherever_it_lies_in_memory()
    {
        var curve = Simple.Evaluate([.. Values, ("a", 1)]).Deflection;
        double[] places = [.. Enumerable.Range(0, 301).Select(i => i / 75.0)];
        var results = Enumerable.Range(0, 8).Select(offset =>
        {
            var buffer = new double[places.Length + offset];
            curve.At(places, buffer.AsSpan(offset));
            return buffer[offset..];
        }).ToList();
        results.Should().AllSatisfy(values => values.Should().Equal(results[0]));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_compiled_result_checks_its_assumptions_and_does_not_allocate(bool emit)
    {
        var formula = Simple.Deflection.At("a").Compile(["P", "a", "L", "E", "I"], emit);
        formula.Invoke(3, 1, 4, 5, 2).Should().BeApproximately(-3.0 * 9 / (3 * 5 * 2 * 4), 1e-15);
        var before = GC.GetAllocatedBytesForCurrentThread();
        var atLimit = formula.Invoke(3, 4, 4, 5, 2);
        (GC.GetAllocatedBytesForCurrentThread() - before, atLimit).Should().Be((0, 0));
        formula.Invoking(f => f.Invoke(3, 5, 4, 5, 2)).Should().Throw<InvalidValueException>().WithMessage("*a < L*");
        formula.Invoking(f => f.Invoke(3, 1, 4, -5, 2)).Should().Throw<InvalidValueException>().WithMessage("*E > 0*");
        formula.Invoking(f => f.Invoke(3, 1, 4, double.PositiveInfinity, 2)).Should().Throw<InvalidValueException>()
            .WithMessage("*not a finite*");
        formula.Invoking(f => f.Invoke(3, 1, 4, 0, 2)).Should().Throw<UndefinedValueException>();
        formula.Invoking(f => f.Invoke(3, 1)).Should().Throw<InvalidValueException>().WithMessage("*takes 5 values*");
    }

    [Fact]
    public void A_compiled_result_keeps_what_a_chain_of_assumptions_implies() =>
        Beam.SimplySupported("L").WithPointLoad("P", "a").Assuming("a < b < L/2").Solve().Reactions[1].Force.Compile("P", "a", "L")
            .Invoking(f => f.Invoke(1, 3, 4)).Should().Throw<InvalidValueException>();

    [Fact]
    public void A_compiled_curve_chooses_its_region()
    {
        var moment = Beam.SimplySupported("L").WithPointLoad("P", "a").WithValues(("L", 4), ("P", 8)).Solve().Moment.Compile("x", "a");
        (moment.Invoke(0.5, 1), moment.Invoke(3, 1)).Should().Be((3, 2));
        moment.Invoking(f => f.Invoke(5, 1)).Should().Throw<InvalidValueException>();
    }

    [Fact]
    public void Functions_and_integrals_compile()
    {
        Beam.Cantilever("L").WithRigidity(1).WithDistributedLoad("exp(-x^2)").Solve().Reactions[0].Force.Compile("L").Invoke(10).Should()
            .BeApproximately(Math.Sqrt(Math.PI) / 2, 1e-12);
        Beam.Cantilever("L").WithRigidity(1).WithDistributedLoad("sin(x) + x^(1/3)").Solve().Reactions[0].Force.Compile("L").Invoke(8)
            .Should().BeApproximately(13 - Math.Cos(8), 1e-13);
    }
}
