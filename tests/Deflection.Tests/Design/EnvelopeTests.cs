using CsCheck;
using Deflection.Reports;

namespace Deflection.Tests;

public class EnvelopeTests
{
    private static readonly Gen<RandomBeam> Numeric = RandomBeam.Stable.Select(spec => spec with { IsSymbolic = false });

    private static readonly Gen<Train> Trains =
        from gaps in Gen.Frequency((2, Gen.Int[1, 40]), (1, Gen.OneOf(16, 32, 48))).Array[0, 3]
        from forces in Gen.Int[-2, 9].Where(force => force != 0).Array[4]
        from isReversible in Gen.Bool
        select new Train([.. Enumerable.Range(0, gaps.Length + 1).Select(i => new Axle(gaps.Take(i).Sum() / 8.0, forces[i]))])
        {
            IsReversible = isReversible,
        };

    public static TheoryData<string> Cases => Repository.Cases("design", "design-numbers");

    [Theory]
    [MemberData(nameof(Cases))]
    public void Every_answer_of_a_case_is_its_reference_value(string file) => CaseAnswers.AgreeInNumbers(file, 1e-9);

    [Theory]
    [MemberData(nameof(Cases))]
    public void The_checker_passes_every_claim_of_a_case(string file) =>
        ToolRun.Of("check", Repository.Read(file), "--format", "json").Succeeded().Json()["claims"].AsArray()
            .Should().AllSatisfy(claim => ((double?)claim["errorPercent"] ?? 0).Should().BeInRange(-1e-7, 1e-7, (string)claim["message"]));

    [Fact]
    public void The_envelope_of_a_patterned_case_is_that_of_all_patterns() => Numeric.ForAll(40, spec =>
    {
        var beam = spec.Build().AsCase("dead").WithDistributedLoad(3).AsCase("live").WithPatterned("live");
        var curves = CurvesOf(beam.Envelope().Evaluate());
        var spans = curves[1].BySpan().Select(span => new RandomLoad("uniform", (int)span.From, (int)span.To, 3, 3, Side.Right)).ToList();
        var patterns = Enumerable.Range(0, 1 << spans.Count)
            .Select(bits => spec with { Loads = [.. spec.Loads, .. spans.Where((_, i) => (bits >> i) % 2 == 1)] })
            .Select(loaded => new StiffnessSolver(loaded)).ToList();
        for (var cell = 0; cell < RandomBeam.Cells; cell++)
        {
            for (var field = 0; field < 4; field++)
            {
                var values = patterns.ConvertAll(pattern => pattern.AtEnd(cell, Side.Left)[field]);
                var range = curves[field].At(cell);
                range.Lowest.Should().BeApproximately(values.Min(), 1e-7 * (1 + Math.Abs(range.Lowest)));
                range.Highest.Should().BeApproximately(values.Max(), 1e-7 * (1 + Math.Abs(range.Highest)));
            }
        }

        ReachesItsExtremes(curves);
    });

    [Fact]
    public void The_envelope_of_a_train_holds_every_position_and_is_reached() => Gen.Select(Numeric, Trains).ForAll(25, sample =>
    {
        var (spec, train) = sample;
        var standing = spec.Build();
        var envelope = standing.WithMovingLoad(train).Envelope().Evaluate();
        var curves = CurvesOf(envelope);

        // At a sliding joint the envelope has the joint's own shear, which an axle that stands on one side of it is no part of.
        var places = Array.ConvertAll(
            [0, 1.3, 4, 6.77, 9, 11.5], x => spec.Joints.Any(joint => !joint.IsHinge && joint.At == x) ? x + 1e-6 : x);
        var ranges = Array.ConvertAll(curves, curve => Array.ConvertAll(places, x => curve.At(x)));
        var extremes = Array.ConvertAll(curves, curve => (Lowest: curve.Lowest().Value, Highest: curve.Highest().Value));
        foreach (var numbers in Positions(standing, train))
        {
            foreach (var (field, curve) in numbers.Curves().Index())
            {
                var slack = 1e-9 * (1e-3 + extremes[field].Highest - extremes[field].Lowest);
                Array.ForEach(ranges[field], range => curve.At(range.X).Should().BeInRange(range.Lowest - slack, range.Highest + slack));
                curve.Maximum().Value.Should().BeInRange(extremes[field].Lowest - slack, extremes[field].Highest + slack);
            }

            foreach (var (reaction, bounds) in numbers.Reactions.PairedWith(envelope.Reactions))
            {
                reaction.Force.Should().BeInRange(bounds.LowestForce.Value - 1e-7, bounds.HighestForce.Value + 1e-7);
                reaction.Moment.Should().BeInRange(bounds.LowestMoment.Value - 1e-7, bounds.HighestMoment.Value + 1e-7);
            }
        }

        ReachesItsExtremes(curves);
    });

    [Fact]
    public void Many_places_at_once_give_what_each_gives_alone() => Gen.Select(Numeric, Trains).ForAll(40, sample =>
    {
        var solved = BeamSolver.Solve(sample.Item1.Build().WithMovingLoad(sample.Item2).Model);
        var solver = new EnvelopeSolver(solved, new Dictionary<Symbolic.Symbol, Symbolic.Formula>());
        var traffic = solver.Set.Traffic[0];
        var places = NumericEnvelopeCurve.Places(solver, 25).ToArray();
        foreach (var field in Fields.Bending)
        {
            var ranges = traffic.Ranges(field, places);
            var slack = traffic.NoiseOf(field) + (1e-11 * ranges.Max(range => 1e-3 + range.High - range.Low));
            foreach (var ((x, side), range) in places.PairedWith(ranges))
            {
                var (lowest, highest) = traffic.OfTrain(field, x, side);
                range.Low.Should().BeApproximately(lowest.Value, slack);
                range.High.Should().BeApproximately(highest.Value, slack);
            }
        }
    });

    [Fact]
    public void The_extremes_of_a_train_hold_its_envelope_at_every_cut() =>
        Gen.Select(Numeric, Gen.Int[1, 12], Gen.Int[1, 4]).ForAll(60,
    sample =>
    {
        var (spec, first, second) = sample;
        foreach (var curve in CurvesOf(spec.Build().WithMovingLoad((0, 10), (first, 7), (first + second, 9)).Envelope().Evaluate()))
        {
            var ranges = curve.Sample(13);
            var slack = 1e-9 * ranges.Max(range => 1e-3 + range.Highest - range.Lowest);
            curve.Highest().Value.Should().BeGreaterThan(ranges.Max(range => range.Highest) - slack);
            curve.Lowest().Value.Should().BeLessThan(ranges.Min(range => range.Lowest) + slack);
        }
    });

    [Fact]
    public void Two_axles_fit_on_an_overhang_of_just_their_distance()
    {
        var overhang = Beam.Overhanging(4, 1).WithRigidity(1).WithMovingLoad((0, 10), (1, 10)).Envelope();
        overhang.Evaluate().Shear.Highest().Value.Should().BeApproximately(20, 1e-11);
        overhang.Shear.Highest().Value.ToString().Should().Be("20");
        overhang.Evaluate().Moment.Sample(51).Where(range => range.X > 4).Should().OnlyContain(range => range.Highest == 0);
        Beam.Cantilever(2).WithRigidity(1).WithMovingLoad((0, 10), (2, 10)).Envelope().Evaluate().Moment.Highest().Value.Should().Be(0);
    }

    [Fact]
    public void An_axle_on_an_end_is_on_the_beam()
    {
        var cantilever = Beam.Cantilever(3).WithRigidity(1).WithMovingLoad((0, 10), (3, 10)).Envelope().Evaluate();
        cantilever.Reactions[0].HighestForce.Value.Should().BeApproximately(20, 1e-12);
        cantilever.Shear.At(3).Highest.Should().BeApproximately(10, 1e-12);

        // With an axle on each tip, the span is in pure bending.
        var tips = Beam.OfLength(8).WithPin(2).WithRoller(6).WithRigidity(1000).WithMovingLoad((0, 10), (8, 10)).Envelope().Evaluate();
        tips.Moment.At(4).Lowest.Should().BeApproximately(-20, 1e-12);
        tips.Deflection.Highest(2, 6).Value.Should().BeApproximately(20 * 16 / 8000.0, 1e-14);
    }

    [Fact]
    public void A_lane_load_lies_where_the_influence_line_has_the_sign()
    {
        // On a simple span the shear's line at L/4 is a triangle of height 3/4 over 3L/4, and one of 1/4 over L/4.
        var shear = Beam.SimplySupported(8).WithRigidity(1).WithMovingLoad(new Train([]), lane: 2).Envelope().Evaluate().Shear.At(2);
        shear.Highest.Should().BeApproximately(2 * 0.75 * 6 / 2, 1e-12);
        shear.Lowest.Should().BeApproximately(-2 * 0.25 * 2 / 2, 1e-12);
    }

    [Fact]
    public void Handbook_envelopes_are_formulas()
    {
        var axle = Beam.SimplySupported("L").WithMovingLoad((0, "P")).Assuming("P > 0").Envelope();
        axle.Moment.Highest().Value.Is("P*L/4");
        axle.Deflection.Lowest().Value.Is("-P*L^3/(48*E*I)");
        axle.Moment.HighestAt("L/3").Value.Is("2*P*L/9");
        Beam.ProppedCantilever("L").WithMovingLoad((0, "P")).Assuming("P > 0").Envelope().Moment.Lowest().Value.Is("-P*L/(3*sqrt(3))");
        Beam.Clamped("L").WithMovingLoad((0, "P")).Assuming("P > 0").Envelope().Moment.Lowest().Value.Is("-4*P*L/27");

        var twoSpans = Beam.Continuous("L", "L").WithDistributedLoad("g").AsCase("dead").WithDistributedLoad("q").AsCase("live")
            .WithPatterned("live").Assuming("g > 0", "q > 0").Envelope();
        twoSpans.HighestReaction(0).Value.Is("3*g*L/8 + 7*q*L/16");
        twoSpans.Moment.Lowest().Value.Is("-(g + q)*L^2/8");
    }

    [Fact]
    public void Each_combination_of_a_beam_column_is_solved_on_its_own()
    {
        var strut = Beam.SimplySupported(2).WithRigidity(1).WithTheory(Theory.SecondOrder)
            .WithPointLoad(1, 1).WithAxialLoad(-1, 2).AsCase("all")
            .WithCombination("once", ("all", 1)).WithCombination("twice", ("all", 2));
        var highest = strut.Envelope().Evaluate().Moment.Highest();
        highest.Value.Should().BeApproximately(2 * Math.Tan(Math.Sqrt(2)) / (2 * Math.Sqrt(2)), 1e-9);
        highest.Arrangement.Combination.Should().Be("twice");
        strut.WithPatterned("all").Invoking(beam => beam.Envelope().Evaluate().Moment.Highest()).Should().Throw<InvalidBeamException>();
    }

    [Fact]
    public void Faults_are_named()
    {
        var beam = Beam.SimplySupported(4).WithDistributedLoad(1).AsCase("dead");
        beam.Invoking(b => b.ForCase("Dead")).Should().Throw<InvalidBeamException>().WithMessage("*Dead*dead*");
        beam.Invoking(b => b.WithCombination("c", ("snow", 1)).Envelope()).Should().Throw<InvalidBeamException>().WithMessage("*snow*");
        beam.Invoking(b => b.WithPatterned("snow").Envelope()).Should().Throw<InvalidBeamException>().WithMessage("*snow*");
        beam.Invoking(b => b.WithMovingLoad((2, 1), (1, 1)).Envelope()).Should().Throw<InvalidBeamException>().WithMessage("*axles*");
        beam.Invoking(b => b.WithCombination("c", ("dead", 1)).WithPointLoad(1, 1).Envelope())
            .Should().Throw<InvalidBeamException>().WithMessage("*loads[1]*case*");
    }

    [Fact]
    public void Names_stay_plain_text()
    {
        const string Name = @"=A1 <b> & $\x_1%";
        var envelope =
            Beam.SimplySupported(4).WithRigidity(1).WithDistributedLoad(1).AsCase("g").WithCombination(Name, ("g", 1)).Envelope();
        envelope.Summarize().Should().Contain(Name);
        envelope.SummarizeInLatex().Should().Contain(@"\&").And.Contain(@"\$").And.NotContain(@"\x_");
        System.Xml.Linq.XDocument.Parse(envelope.Plot().ToSvg()).Descendants().Should().NotContain(element =>
            element.Name.LocalName == "b");
        envelope.Evaluate().ToCsv().Should().Contain($"\"'{Name}\"");
    }

    [Fact]
    public void A_deflection_needs_the_area_where_the_shear_rigidity_holds_it() => Beam.SimplySupported(4).WithShearRigidity("G*A")
        .WithDistributedLoad(1).Envelope().Evaluate(("E", 1), ("I", 1), ("G", 1))
        .Invoking(numbers => numbers.Deflection.Lowest()).Should().Throw<InvalidValueException>().WithMessage("*A*");

    // The vertical part is P/2, and a central force on the first of two equal spans gives 13/64 of it times L.
    [Fact]
    public void An_inclined_force_keeps_its_case_in_a_pattern() => Beam.Continuous("L", "L").WithInclinedLoad("P/2", "L/2", "pi/2")
        .AsCase("live").WithPatterned("live").Assuming("P > 0").Envelope().Moment.Highest().Value.Is("13*P*L/128");

    [Fact]
    public void An_envelope_in_LaTeX_states_its_assumptions() => Beam.SimplySupported("L").WithPointLoad("P", "a").Assuming("P > 0")
        .Envelope().SummarizeInLatex().Should().Contain("$0 < a < L$");

    [Fact]
    public void A_plain_limit_refuses_a_moving_load() => Beam.SimplySupported(4).WithMovingLoad((0, 1)).Solve()
        .Invoking(solution => solution.Limit(300)).Should().Throw<InvalidBeamException>().WithMessage("*Sizing*");

    [Fact]
    public void An_envelope_checks_a_calculation_and_finds_a_support_by_its_place()
    {
        var envelope = Beam.SimplySupported("L").WithMovingLoad((0, "P")).Assuming("P > 0").Envelope();
        var checks = envelope.Check(
            new SolutionClaim(envelope.Moment.Highest().Value, "PL/4"), new SolutionClaim(envelope.HighestReaction("L").Value, "P/2"));
        checks.Claims.Select(claim => claim.Verdict.Passes).Should().Equal(true, false);
        envelope.Evaluate(("L", 4), ("P", 3)).ReactionAt(4).HighestForce.Value.Should().BeApproximately(3, 1e-12);
    }

    // Two equal spans, with one loaded: the far support is held down by wL/16.
    [Fact]
    public void A_claim_on_an_extreme_reaction_may_name_its_direction() => Beam.Continuous("L", "L").WithDistributedLoad("w")
        .AsCase("live").WithPatterned("live").Assuming("w > 0").Envelope().LowestReaction(0).Value.Check("wL/16 down").AssertCorrect();

    // The influence line of the moment at 9L/10 changes sign at sqrt(5) L/3.
    [Fact]
    public void The_end_of_a_lane_is_exact_or_not_passed_off_as_exact()
    {
        var beam = Beam.Continuous("L", "L").WithMovingLoad(new Train([new Axle(0, "w*L")]), lane: "w").Assuming("w > 0");
        static Expr Start(Beam beam) => beam.Envelope().Moment.HighestAt("9*L/10").Arrangement.Trains[0].Lane.Single().From;

        Start(beam).Is("sqrt(5)*L/3");
        var start = Start(beam.WithMovingLoad((0, "2*w*L")));
        start.IsClosedForm.Should().BeFalse();
        start.Substitute(("L", 3)).ToDouble().Should().BeApproximately(Math.Sqrt(5), 1e-12);
    }

    // 5gL⁴/384EI + PL³/48EI = L/300.
    [Fact]
    public void A_standing_and_a_moving_load_give_the_least_I_as_a_formula() => Beam.SimplySupported("L").WithDistributedLoad("g")
        .WithMovingLoad((0, "P")).Assuming("g > 0", "P > 0").Sizing(new() { SpanRatio = 300 }).Least("I")
        .Is("125*g*L^3/(32*E) + 25*P*L^2/(4*E)");

    // The proof in symbols and the search in floating point share no code.
    [Theory]
    [InlineData(0, 25)]
    [InlineData(1, 55)]
    [InlineData(2, 45)]
    [InlineData(3, 15)]
    public void A_proved_extreme_under_two_axles_is_the_number_that_a_search_finds(int kind, int percent)
    {
        Beam[] beams = [Beam.Cantilever("L"), Beam.ProppedCantilever("L"), Beam.Clamped("L"), Beam.Continuous("L", "L")];
        var envelope = beams[kind].WithMovingLoad(new Train([new(0, "P"), new("a", "3*P")]) { IsReversible = false })
            .Assuming("P > 0", $"{percent - 1}*L/100 < a < {percent + 1}*L/100").Envelope();
        (string, double)[] values = [("L", 100), ("a", percent), ("P", 1)];
        var numbers = envelope.Evaluate(values);
        (EnvelopeExtreme Proved, double Found)[] extremes =
        [
            (envelope.Moment.LowestAt(0), numbers.Moment.LowestAt(0).Value),
            (envelope.Shear.HighestAt("L"), numbers.Shear.HighestAt(100).Value),
            (envelope.LowestReaction(0), numbers.ReactionAt(0).LowestForce.Value),
        ];
        extremes.Should().AllSatisfy(extreme => Expr.Parse(extreme.Proved.Value.ToString())
            .Substitute([.. values.Select(value => (value.Item1, (Expr)value.Item2))]).ToDouble()
            .Should().BeApproximately(extreme.Found, 1e-9));
    }

    private static NumericEnvelopeCurve[] CurvesOf(NumericEnvelope envelope) =>
        [envelope.Shear, envelope.Moment, envelope.Slope, envelope.Deflection];

    /// <summary>The beam solved at small steps of the train.</summary>
    private static IEnumerable<NumericSolution> Positions(Beam standing, Train train) =>
        from direction in train.IsReversible ? [1, -1] : new[] { 1 }
        from position in Enumerable.Range(0, 220).Select(step => (step * 0.1953125) - 15.4371).Concat([0, RandomBeam.Cells])
        let axles = train.Axles.Select(axle => (axle.Force, At: position + (direction * axle.Offset.ToDouble())))
        select axles.Where(axle => axle.At is >= 0 and <= RandomBeam.Cells)
            .Aggregate(standing, (beam, axle) => beam.WithPointLoad(axle.Force, axle.At, Side.Right)).Solve().Evaluate();

    /// <summary>In the shear, an axle on a support, joint or end counts as just to either side of it.</summary>
    private static IEnumerable<Beam> Nudged(Arrangement arrangement)
    {
        var beam = arrangement.ToBeam();
        var axles = beam.Loads.TakeLast(arrangement.Trains.Sum(train => train.Axles.Count)).ToList();
        var standing = axles.Aggregate(beam, (rest, axle) => rest.Without(axle));
        var nudged =
            from nudge in new[] { -1e-9, 1e-9 }
            select axles.Aggregate(standing, (loaded, axle) =>
                loaded.WithPointLoad(axle.Size, Math.Clamp(axle.At.ToDouble() + nudge, 0, RandomBeam.Cells)));
        return nudged.Prepend(beam);
    }

    private static void ReachesItsExtremes(NumericEnvelopeCurve[] curves)
    {
        foreach (var (field, curve) in curves.Index())
        {
            var (lowest, highest) = (curve.Lowest(), curve.Highest());
            foreach (var extreme in new[] { lowest, highest })
            {
                var slack = 1e-7 * (1e-3 + highest.Value - lowest.Value);
                var beams = field == 0 ? Nudged(extreme.Arrangement) : [extreme.Arrangement.ToBeam()];
                beams.Select(beam => beam.Solve().Evaluate().Curves()[field].At(extreme.X, extreme.Side))
                    .Should().Contain(reached => Math.Abs(reached - extreme.Value) <= slack, $"field {field} has {extreme}");
            }
        }
    }
}
