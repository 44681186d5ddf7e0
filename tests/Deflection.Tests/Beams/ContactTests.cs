using CsCheck;

namespace Deflection.Tests;

/// <summary>
/// Supports and foundations that cannot pull, against trying every set of supports with the stiffness solver, and statics.
/// </summary>
public class ContactTests
{
    private static readonly Beam Gapped = Beam.Cantilever("L").WithDistributedLoad("w").WithOneWaySupport("L", gap: "g");

    [Fact]
    public void The_beam_rests_as_the_one_set_of_supports_that_fits_says() =>
        Gen.Select(RandomBeam.Stable, Gen.Int[1, 63]).ForAll(150, pair =>
    {
        var (random, mask) = (pair.Item1 with { IsSymbolic = false }, pair.Item2);
        var oneWay = random.Supports.Where((support, i) => (mask >> i & 1) == 1 && support.RotationalStiffness == 0
            && (support.Type is "pin" or "roller" || (support.Type == "spring" && support.Stiffness > 0))).ToList();
        var beam = random.Build();
        beam = oneWay.Select(support => beam.Supports[Array.IndexOf(random.Supports, support)]).ToList()
            .Aggregate(beam, (built, support) => built.Replace(support, support with { IsOneWay = true }));

        var fitting = Enumerable.Range(0, 1 << oneWay.Count)
            .Select(set => oneWay.Where((_, i) => (set >> i & 1) == 1).ToList())
            .Select(clear => (Clear: clear, Solver: new StiffnessSolver(random with { Supports = [.. random.Supports.Except(clear)] })))
            .Where(tried => tried.Solver.IsStable && oneWay.TrueForAll(support => tried.Clear.Contains(support)
                ? DeflectionAt(tried.Solver, support.At) + (support.Settlement / 10.0) > -1e-7
                : tried.Solver.Reaction(support.At).Force > -1e-7)).ToList();
        if (fitting.Count == 0)
        {
            beam.Invoking(tipping => tipping.Solve()).Should().Throw<UnstableBeamException>().WithMessage("*tips over*");
            return;
        }

        var numbers = beam.Solve().Evaluate();
        foreach (var support in random.Supports)
        {
            numbers.ReactionAt(support.At).Force.Should().BeApproximately(fitting[0].Solver.Reaction(support.At).Force, 1e-5);
        }
    });

    [Fact]
    public void In_symbols_the_contact_is_proved_or_its_assumption_is_suggested()
    {
        var suggestion = Gapped.Invoking(beam => beam.Solve()).Should().Throw<UndecidedException>().Which.Suggestions;
        Gapped.Assuming([.. suggestion]).Invoking(beam => beam.Solve()).Should().NotThrow();
        var open = Gapped.Assuming("0 < w*L^4/(8*E*I) < g").Solve().Reactions[1];
        open.Touches.Should().BeFalse();
        open.Force.Is("0");
        open.ClosingFactor().Is("8*E*I*g/(w*L^4)");
    }

    [Fact]
    public void Other_values_settle_the_contact_afresh()
    {
        // The tip of the free cantilever sinks by w/8, so the gap of 1 closes at w = 8.
        var solution = Gapped.WithValues(("L", 1), ("E", 1), ("I", 1), ("g", 1), ("w", 16)).Solve();
        solution.Assumptions.Should().Contain("8*g*E*I < w*L^4");
        solution.Evaluate().Reactions[1].Force.Should().BeApproximately(3, 1e-12);
        solution.Evaluate(("w", 4)).Reactions[1].Force.Should().Be(0);
        solution.Reactions[1].Force.Evaluate(("w", 4)).Should().Be(0);
        solution.Reactions[1].Force.Compile("w").Invoke(4).Should().Be(0);
        solution.Substitute(("w", 4)).Reactions[1].Touches.Should().BeFalse();
        solution.Limit(2).LargestLoadFactor().ToDouble().Should().BeApproximately(0.25, 1e-8);
    }

    [Fact]
    public void Each_combination_is_solved_on_its_own()
    {
        var beam = Beam.Cantilever(1).WithRigidity(1).WithOneWaySupport(1, gap: 1).WithDistributedLoad(6).AsCase("D")
            .WithDistributedLoad(6).AsCase("L").WithCombination("both", ("D", 1), ("L", 1));
        beam.Envelope().HighestReaction(1).Value.ToDouble().Should().BeApproximately((3 * 12 / 8.0) - 3, 1e-10);
        beam.WithPatterned("L").Invoking(patterned => patterned.Envelope()).Should().Throw<InvalidBeamException>()
            .WithMessage("*superposition*");
    }

    [Fact]
    public void Two_hundred_supports_are_in_equilibrium_and_none_pulls()
    {
        var beam = Enumerable.Range(0, 200).Aggregate(Beam.OfLength(199).WithRigidity(1000), (built, at) => built.WithOneWaySupport(at));
        var numbers = beam.WithDistributedLoad(0.001).WithPointLoad(50, 60.5).WithPointLoad(80, 150.25).Solve().Evaluate();
        numbers.Reactions.Sum(reaction => reaction.Force).Should().BeApproximately(130.199, 1e-9);
        numbers.Reactions.Should()
            .OnlyContain(reaction => reaction.Force > -1e-9 && numbers.Deflection.At(reaction.At, Side.Right) > -1e-12);
    }

    [Fact]
    public void A_stiff_footing_presses_on_three_times_the_distance_of_its_load_from_the_edge()
    {
        var footing = Beam.OfLength(6).WithRigidity(1e12).WithFoundation(250).WithTensionlessFoundation().WithPointLoad(30, 1);
        var numbers = footing.Solve().Evaluate();
        numbers.GroundPressure.At(0).Should().BeApproximately(2 * 30 / 3.0, 1e-6);
        numbers.GroundPressure.At(3.01).Should().Be(0);
        numbers.Warnings.Should().BeEmpty();
        footing.WithCouple(50, 2).Invoking(beam => beam.Solve()).Should().Throw<UnstableBeamException>().WithMessage("*tips over*");
    }

    private static double DeflectionAt(StiffnessSolver solver, int node) =>
        node < RandomBeam.Cells ? solver.AtEnd(node, Side.Left)[3] : solver.AtEnd(node - 1, Side.Right)[3];
}
