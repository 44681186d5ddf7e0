using CsCheck;

namespace Deflection.Tests;

/// <summary>
/// Solving for unknowns. The values follow from statics and the standard tables, or are put back into the stiffness solver.
/// </summary>
public class UnknownTests
{
    private static readonly Beam Loaded = Beam.SimplySupported("L").WithPointLoad("P", at: "a").WithUnknowns("a");

    [Fact]
    public void A_force_that_is_put_back_gives_the_deflection_that_was_asked() =>
        Gen.Select(RandomBeam.Stable, Gen.Int[1, RandomBeam.Cells - 1], Gen.Int[-9, 9]).ForAll(60, draw =>
        {
            var (random, at, wanted) = (draw.Item1 with { IsSymbolic = false }, draw.Item2, draw.Item3);
            double Under(int force) =>
                new StiffnessSolver(random with { Loads = [.. random.Loads, new("point", at, at, force, 0, Side.Right)] })
                .AtEnd(at, Side.Left)[3];
            var beam = random.Build().WithPointLoad("F", at, Side.Right).WithUnknowns("F").Given($"y({at}+) = {wanted}");
            if (Math.Abs(Under(1) - Under(0)) < 1e-9)
            {
                beam.Invoking(held => held.Solve()).Should().Throw<InvalidBeamException>().Which.Place.Should().Be("given");
                return;
            }

            (Under(0) + (beam.Solve().Unknowns["F"].ToDouble() * (Under(1) - Under(0)))).Should().BeApproximately(wanted, 1e-5);
        });

    [Fact]
    public void Every_root_is_given_and_several_are_not_chosen_among()
    {
        var beam = Loaded.Given("M(L/2) = P*L/8");
        beam.Roots().Select(root => root.Values["a"].ToString()).Should().BeEquivalentTo("L/4", "3*L/4");
        beam.Invoking(open => open.Solve()).Should().Throw<UndecidedException>().WithMessage("*2 roots*");
        beam.Assuming("a < L/2").Solve().Reactions[0].Force.Is("3*P/4");
    }

    [Theory]
    [InlineData("R_A = 2P", "*a = -L is dropped*a > 0*")]
    [InlineData("R_A + R_B = P", "*does not fix*")]
    [InlineData("M(x) = 0", "*one place*")]
    [InlineData("R_A = 3 kN", "*unit*")]
    [InlineData("R_A = R_B = P/2", "*as many equations*")]
    public void A_condition_that_fixes_nothing_is_refused_with_the_reason(string given, string message) =>
        Loaded.Given(given).Invoking(beam => beam.Solve()).Should().Throw<InvalidBeamException>().WithMessage(message);

    [Fact]
    public void The_highest_and_the_lowest_moment_can_be_balanced() => Beam.OfLength("L").WithPin(0).WithRoller("L - a")
        .WithDistributedLoad("w").WithUnknowns("a").Given("M_max = -M_min").Solve().Unknowns["a"].Is("(1 - sqrt(2)/2)*L");

    [Fact]
    public void Two_unknowns_clamp_a_cantilever_and_can_be_marked()
    {
        var solution = Beam.Cantilever("L").WithDistributedLoad("w").WithPointLoad("-F", "L").WithCouple("C", "L")
            .WithUnknowns("F", "C").Given("y(L) = 0", "θ(L) = 0").Solve();
        solution.Mark("F = wL/2\nC = wL^2/12\nR_A = wL - F").Claims.Select(claim => claim.Outcome).Should()
            .Equal(Outcome.Correct, Outcome.Wrong, Outcome.Correct);
    }

    [Fact]
    public void A_root_that_was_searched_for_holds_at_the_values_alone()
    {
        // The midspan moment of a strut under a central load is Q tan(kL/2)/2k.
        var solution = Beam.SimplySupported(2).WithRigidity(1).WithPointLoad("Q", 1).WithAxialLoad("-P", 2).WithTheory(Theory.SecondOrder)
            .Assuming("P > 0").WithValues(("Q", 2)).WithUnknowns("P").Given("M(1) = tan(1)").Solve();
        solution.Unknowns["P"].ToDouble().Should().BeApproximately(1, 1e-10);
        solution.Invoking(found => found.Evaluate(("Q", 3))).Should().Throw<InvalidValueException>();
    }

    [Fact]
    public void The_largest_load_and_span_meet_the_limit()
    {
        var beam = Beam.SimplySupported("L").WithDistributedLoad("w");
        beam.Sizing(new() { SpanRatio = 360 }).Largest("w").Is("16*E*I/(75*L^3)");
        var sizing = beam.WithPointLoad(3, "L/2").WithValues(("w", 2), ("E", 1), ("I", 900)).Sizing(new() { SpanRatio = 360 });
        var span = sizing.Largest("L").ToDouble();
        (((5 * 2 * Math.Pow(span, 3) / 384) + (3 * span * span / 48)) / 900).Should().BeApproximately(1 / 360.0, 1e-10);
    }

    [Theory]
    [InlineData("M_max = M_0", "8*M_0/L^2")]
    [InlineData("θ(0) = -θ_0", "24*E*I*theta_0/L^3")]
    [InlineData("δ_max = δ", "384*E*I*delta/(5*L^4)")]
    [InlineData("R_A = R_allow", "2*R_allow/L")]
    public void A_word_that_names_no_place_is_a_symbol(string given, string load) =>
        Beam.SimplySupported("L").WithDistributedLoad("w").WithUnknowns("w").Given(given).Solve().Unknowns["w"].Is(load);

    [Theory]
    [InlineData("latex")]
    [InlineData("html")]
    public void The_working_shows_a_condition_with_units_and_bars(string format) => ToolRun.Of("explain", """
        {"length": "4 m", "rigidity": "900 kN*m^2", "supports": [{"type": "fixed", "at": 0}], "find": "P", "given": "|M_max| = 8 kN*m",
         "loads": [{"type": "point", "at": "4 m", "force": "P"}]}
        """, "--format", format).Succeeded().Output.Should().Contain("such that");
}
