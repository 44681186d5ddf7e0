using CsCheck;
using MathNet.Numerics;

namespace Deflection.Tests;

public class LargeDeflectionTests
{
    private static readonly Beam Post = Beam.Cantilever(1).WithRigidity(1).WithTheory(Theory.Large);

    [Fact]
    public void An_end_couple_bends_a_cantilever_into_a_circle()
    {
        var circle = Beam.Cantilever("L", Side.Right).WithCouple("-C", 0).WithTheory(Theory.Large).Solve();
        circle.Deflection.At(0).Is("E*I/C*(1 - cos(C*L/(E*I)))");
        circle.AxialDisplacement.At(0).Is("L - E*I/C*sin(C*L/(E*I))");
    }

    [Fact]
    public void Without_a_formula_values_are_asked_for_and_then_used()
    {
        var beam = Beam.Cantilever("L").WithPointLoad("P", "L").WithTheory(Theory.Large);
        beam.Solve().Invoking(solution => solution.Deflection.At("L")).Should().Throw<UndecidedException>().WithMessage("*Give values*");
        var tip = beam.WithValues(("L", 1), ("E", 1), ("I", 1), ("P", 1)).Solve().Deflection.At("L");
        tip.ToDouble().Should().BeApproximately(-0.3017207737998, 1e-10);
        tip.Evaluate(("P", 10)).Should().BeApproximately(-0.8106090248803, 1e-10);
        tip.Check("-PL^3/3EI").Outcome.Should().Be(Outcome.Wrong);
    }

    [Fact]
    public void Random_cantilevers_match_Runge_Kutta() =>
        Gen.Select(Gen.Int[-30, 30], Gen.Int[-15, 20], Gen.Int[-40, 40], Gen.Int[0, 2]).ForAll(15, sample =>
        {
            var (force, pull, load, stretch) = (sample.Item1 / 10.0, sample.Item2 / 10.0, sample.Item3 / 10.0, sample.Item4 / 50.0);
            var beam = Post.WithRigidity("2 - x").WithPointLoad(force, 1).WithAxialLoad(pull, 1).WithDistributedLoad(load);
            var numbers = (stretch == 0 ? beam : beam.WithAxialRigidity(1 / stretch)).Solve().Evaluate();

            // The moment, the angle, and the place of the axis.
            double[] Rates(double s, double[] state)
            {
                var vertical = force + (load * (1 - s));
                var length = 1 + (stretch * ((pull * Math.Cos(state[1])) - (vertical * Math.Sin(state[1]))));
                var (run, rise) = (length * Math.Cos(state[1]), length * Math.Sin(state[1]));
                return [(vertical * run) + (pull * rise), state[0] / (2 - s), run, rise];
            }

            var end = RungeKutta(Rates, [numbers.Moment.At(0), 0, 0, 0]);
            end[0].Should().BeApproximately(0, 1e-9);
            numbers.Slope.At(1).Should().BeApproximately(end[1], 1e-9);
            numbers.AxialDisplacement.At(1).Should().BeApproximately(end[2] - 1, 1e-9);
            numbers.Deflection.At(1).Should().BeApproximately(end[3], 1e-9);
        });

    [Theory]
    [InlineData(40)]
    [InlineData(160)]
    public void A_nudged_column_follows_the_elastica_of_Euler(double degrees)
    {
        var modulus = Math.Sin(degrees * Math.PI / 360);
        var root = Integrate.GaussLegendre(t => 1 / Math.Sqrt(1 - Math.Pow(modulus * Math.Sin(t), 2)), 0, Math.PI / 2, 128);
        var numbers = Post.WithAxialLoad(-root * root, 1).WithPointLoad(-1e-9, 1).Solve().Evaluate();
        numbers.Slope.At(1).Should().BeApproximately(degrees * Math.PI / 180, 1e-7);
        numbers.Deflection.At(1).Should().BeApproximately(2 * modulus / root, 1e-7);
    }

    [Theory]
    [InlineData(Theory.Large)]
    [InlineData(Theory.ModeratelyLarge)]
    public void A_straight_column_is_refused_where_its_path_branches(Theory theory) =>
        Post.WithTheory(theory).WithAxialLoad(-25 * Math.PI * Math.PI, 1).Invoking(beam => beam.Solve())
            .Should().Throw<InvalidBeamException>().WithMessage("*branches*0.01 times*");

    [Fact]
    public void A_bar_on_a_spring_is_refused_where_its_path_turns_back()
    {
        // A rigid bar on a vertical spring carries the thrust k L (sin(t) - e) cos(t)/sin(t), whose peak is (1 - e^(2/3))^(3/2).
        var bar = Beam.OfLength(1).WithRigidity(1e7).WithPin(0).WithSpring(1, 1).WithTheory(Theory.Large).WithAxialLoad(-2, 1);
        var refusal = bar.WithPointLoad(0.002, 1).Invoking(beam => beam.Solve()).Should().Throw<InvalidBeamException>().Which;
        var factor = double.Parse(refusal.Message.Split(" at ")[1].Split(' ')[0], System.Globalization.CultureInfo.InvariantCulture);
        (2 * factor).Should().BeApproximately(Math.Pow(1 - Math.Pow(0.002 * factor, 2.0 / 3), 1.5), 1e-4);
    }

    [Theory]
    [InlineData(Theory.Large)]
    [InlineData(Theory.ModeratelyLarge)]
    public void Small_loads_give_the_first_order_result(Theory theory) => RandomBeam.Stable.ForAll(20, random =>
    {
        var beam = (random with { IsSymbolic = false }).Build().WithAxialRigidity(500);
        beam = beam.WithAxisHeldAt([.. beam.Supports.Select(support => support.At)]);
        var faint = new Beam(beam.Model.Map((slot, formula) => slot.IsSizeOfLoad ? formula / 1_000_000_000 / 1_000 : formula));
        foreach (var (linear, nonlinear) in faint.Solve().Evaluate().Curves().Zip(faint.WithTheory(theory).Solve().Evaluate().Curves()))
        {
            nonlinear.At(4.3).Should().BeApproximately(linear.At(4.3), (1e-9 * Math.Abs(linear.Maximum().Value)) + 1e-22);
        }
    });

    [Fact]
    public void A_held_beam_under_a_sine_load_obeys_the_cubic_of_the_textbook()
    {
        // The amplitude meets a + a³ A/(4 I) = q L⁴/(pi⁴ E I), here with a = 0.1.
        var beam = Beam.OfLength(1).WithPin(0).WithPin(1).WithRigidity(1).WithAxialRigidity(40_000).WithTheory(Theory.ModeratelyLarge);
        var numbers = beam.WithDistributedLoad("10.1*pi^4*sin(pi*x)").Solve().Evaluate();
        numbers.Deflection.At(0.5).Should().BeApproximately(-0.1, 1e-10);
        numbers.AxialForce.At(0.3).Should().BeApproximately(100 * Math.PI * Math.PI, 1e-6);
    }

    [Fact]
    public void An_axis_that_is_held_twice_must_stretch() =>
        Post.WithPin(1).WithDistributedLoad(1).Invoking(beam => beam.Solve()).Should().Throw<InvalidBeamException>()
            .WithMessage("*axialRigidity*");

    private static double[] RungeKutta(Func<double, double[], double[]> rates, double[] state)
    {
        const double Step = 1.0 / 2000;
        double[] Ahead(double[] slope, double share) => [.. state.Zip(slope, (value, rate) => value + (share * Step * rate))];

        for (var i = 0; i < 2000; i++)
        {
            var first = rates(i * Step, state);
            var second = rates((i + 0.5) * Step, Ahead(first, 0.5));
            var third = rates((i + 0.5) * Step, Ahead(second, 0.5));
            var fourth = rates((i + 1) * Step, Ahead(third, 1));
            state = Ahead([.. first.Select((rate, k) => rate + (2 * (second[k] + third[k])) + fourth[k])], 1.0 / 6);
        }

        return state;
    }
}
