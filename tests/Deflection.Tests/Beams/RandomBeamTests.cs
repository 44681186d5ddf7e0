using System.Text.RegularExpressions;
using CsCheck;

namespace Deflection.Tests;

public class RandomBeamTests
{
    [Fact]
    public void Plain_beams_agree_with_the_stiffness_method() => RandomBeam.Basic.ForAll(150, AgreesWithStiffnessMethod);

    [Fact]
    public void Beams_with_joints_springs_settlements_and_steps_agree_with_the_stiffness_method() =>
        RandomBeam.General.ForAll(400, AgreesWithStiffnessMethod);

    [Fact]
    public void Reactions_balance_the_loads() => RandomBeam.Stable.ForAll(100, spec =>
    {
        var beam = spec.Build();
        var reactions = beam.Solve().Reactions;
        Expr force = 0, moment = 0;
        foreach (var load in spec.Loads.Where(load => load.Type != "thermal"))
        {
            var (p, q, a, b) = ((Expr)load.Start, (Expr)(load.Type == "linear" ? load.End : load.Start), load.From, load.To);
            force += load.Type switch { "point" => p, "couple" or "couples" => 0, _ => (p + q) * (b - a) / 2 };
            moment += load.Type switch
            {
                "point" => p * a,
                "couple" => -p,
                "couples" => -p * (b - a),
                _ => (b - a) * ((p * ((2 * a) + b)) + (q * (a + (2 * b)))) / 6,
            };
        }

        reactions.Aggregate((Expr)0, (sum, reaction) => sum + reaction.Force).AtValuesOf(beam).Is(force);
        reactions.Aggregate((Expr)0, (sum, reaction) => sum + (reaction.Force * reaction.At) + reaction.Moment).AtValuesOf(beam).Is(moment);
    });

    [Fact]
    public void Loads_superpose() => RandomBeam.Stable.ForAll(60, spec =>
    {
        Expr Deflection(RandomLoad[] loads) =>
            (spec with { Loads = loads }).Build().Solve().Deflection.At(spec.IsSymbolic ? "13*L/24" : 6.5);

        Deflection(spec.Loads).Is(Deflection(spec.Loads[..1]) + Deflection(spec.Loads[1..]) - Deflection([]));
    });

    [Fact]
    public void A_mirrored_beam_has_the_mirrored_shape() =>
        RandomBeam.Stable.Where(spec =>
            spec.StepFactor == 1 && !spec.Joints.Any(joint => spec.Supports.Any(support => support.At == joint.At))).ForAll(60, spec =>
        {
            var (solution, mirror) = (spec.Build().Solve(), spec.Mirrored().Build().Solve());
            var (at, opposite) = (solution.Beam.Length * 5 / 12, solution.Beam.Length * 7 / 12);
            foreach (var (curve, image, sign) in solution.Curves().Zip(mirror.Curves(), [-1, 1, -1, 1]))
            {
                curve.At(at, Side.Left).Is(sign * image.At(opposite, Side.Right));
            }
        });

    [Fact]
    public void Deflections_are_reciprocal() => RandomBeam.Stable.ForAll(60, spec =>
    {
        var beam = Unloaded(spec);
        var (first, second) = (beam.Length * 3 / 24, beam.Length * 17 / 24);
        beam.WithPointLoad(1, first).Solve().Deflection.At(second).Is(beam.WithPointLoad(1, second).Solve().Deflection.At(first));
    });

    [Fact]
    public void Influence_lines_equal_the_effect_of_a_moving_load() => Gen.Select(
        RandomBeam.Stable, Gen.Int[0, 12], Gen.Int[0, 11], Gen.Enum<Side>(), Gen.Enum<SignConvention>()).ForAll(80, sample =>
    {
        var (spec, section, cell, side, convention) = sample;
        var beam = Unloaded(spec).WithConvention(convention);
        var (at, position) = (beam.Length * section / 12, beam.Length * ((2 * cell) + 1) / 24);
        var (loaded, lines) = (beam.WithPointLoad(1, position).Solve(), spec.Build().WithConvention(convention).InfluenceLines);
        lines.Shear(at, side).At(position).Is(loaded.Shear.At(at, side));
        lines.Moment(at, side).At(position).Is(loaded.Moment.At(at, side));
        lines.Slope(at, side).At(position).Is(loaded.Slope.At(at, side));
        lines.Deflection(at, side).At(position).Is(loaded.Deflection.At(at, side));
        lines.Reaction(loaded.Reactions[0].At).At(position).Is(loaded.Reactions[0].Force);
        lines.ReactionMoment(loaded.Reactions[0].At).At(position).Is(loaded.Reactions[0].Moment);
    });

    [Fact]
    public void The_printed_brackets_are_the_regions_and_the_checker_reads_them() => RandomBeam.Stable.ForAll(40, spec =>
    {
        var beam = spec.Build();
        foreach (var curve in beam.Solve().Curves())
        {
            foreach (var region in curve.Regions)
            {
                bool IsOn(Match bracket) => (region.From - Expr.Parse(bracket.Groups[1].Value)).AtValuesOf(beam).ToDouble() >= 0;
                var switched = Regex.Replace(
                    curve.ToString(), @"<x - ([^>]+)>\^(\d+)", bracket => IsOn(bracket) ? bracket.Result("(x - $1)^$2") : "0");
                region.Value.Is(switched);
            }

            curve.Check(curve.ToString()).AssertCorrect();
        }
    });

    [Fact]
    public void Exact_and_numeric_maxima_agree_and_no_sample_exceeds_them() => RandomBeam.Stable.ForAll(60, spec =>
    {
        var solution = (spec with { IsSymbolic = false }).Build().Solve();
        var numbers = solution.Evaluate();
        foreach (var (curve, numeric) in solution.Curves().Zip(numbers.Curves()))
        {
            var (exact, found) = (curve.Maximum(), numeric.Maximum());
            found.Value.Should().BeApproximately(exact.Value.ToDouble(), 1e-12 * Math.Abs(found.Value));
            found.X.Should().BeApproximately(exact.At.ToDouble(), 1e-7);
            numeric.Sample(200).Max(point => Math.Abs(point.Value)).Should().BeLessThanOrEqualTo(Math.Abs(found.Value) * (1 + 1e-12));
        }

        numbers.PointsOfContraflexure().Should()
            .Equal(solution.PointsOfContraflexure().Select(point => point.ToDouble()), (a, b) => Math.Abs(a - b) < 1e-7);
    });

    [Fact]
    public void A_symbolic_maximum_that_is_decided_holds_at_the_values()
    {
        var decided = 0;
        RandomBeam.Stable.Where(spec => spec.Loads.Length < 3).ForAll(40, spec =>
        {
            var beam = (spec with { IsSymbolic = true }).Build();
            var solution = beam.Assuming([.. beam.Symbols.Select(symbol => $"{symbol} > 0")]).Solve();
            foreach (var (curve, numeric) in solution.Curves().Zip(solution.Evaluate().Curves()))
            {
                var (exact, undecided) = Symbolic.Attempt.IfDecided(curve.Maximum);
                if (exact is null)
                {
                    undecided.Message.Should().Contain("values");
                    continue;
                }

                var size = Math.Abs(numeric.Maximum().Value);
                Math.Abs(exact.Value.AtValuesOf(beam).ToDouble()).Should().BeApproximately(size, 1e-11 * size);
                decided++;
            }
        });
        decided.Should().BeGreaterThan(40, "more than one curve in four has one formula");
    }

    private static Beam Unloaded(RandomBeam spec) =>
        (spec with { Loads = [], Supports = [.. spec.Supports.Select(support => support with { Settlement = 0, Rotation = 0 })] }).Build();

    private static void AgreesWithStiffnessMethod(RandomBeam spec)
    {
        var (beam, reference) = (spec.Build(), new StiffnessSolver(spec));
        if (!reference.IsStable)
        {
            beam.Invoking(unstable => unstable.Solve()).Should().Throw<UnstableBeamException>().WithMessage("*would hold it*");
            return;
        }

        var solution = beam.Solve();
        var numbers = solution.Evaluate();
        var ends = Enumerable.Range(0, RandomBeam.Cells)
            .SelectMany(cell => new[] { (X: cell, Side: Side.Right, Values: reference.AtEnd(cell, Side.Left)), (
                X: cell + 1, Side: Side.Left, Values: reference.AtEnd(cell, Side.Right)) }).ToList();
        var tolerance = 1e-7 * (1 + ends.SelectMany(end => end.Values).Max(Math.Abs));
        foreach (var (x, side, values) in ends)
        {
            numbers.Curves().Select(curve => curve.At(x, side)).Should()
                .Equal(values, (a, b) => Math.Abs(a - b) <= tolerance, $"the fields at {x} {side} should match");
        }

        solution.Curves().Select(curve => curve.At(beam.Length * 5 / 12).AtValuesOf(beam).ToDouble()).Should()
            .Equal(reference.AtEnd(5, Side.Left), (a, b) => Math.Abs(a - b) <= tolerance);
        foreach (var (support, reaction) in spec.Supports.PairedWith(numbers.Reactions))
        {
            reaction.Force.Should().BeApproximately(reference.Reaction(support.At).Force, tolerance);
            reaction.Moment.Should().BeApproximately(reference.Reaction(support.At).Moment, tolerance);
        }
    }
}
