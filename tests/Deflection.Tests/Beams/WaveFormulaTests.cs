using CsCheck;
using Deflection.Reports;

namespace Deflection.Tests;

/// <summary>The closed forms of beam-columns and foundations.</summary>
public class WaveFormulaTests
{
    private static readonly Beam Strut =
        Beam.SimplySupported("L").WithTheory(Theory.SecondOrder).WithPointLoad("F", "L/2").WithAxialLoad("-P", "L");
    private static readonly (string, double)[] Values = [("L", 2), ("E", 3), ("I", 1), ("F", 1)];

    [Fact]
    public void A_central_force_prints_as_the_book_has_it()
    {
        var solution = Strut.Assuming("P > 0").Solve();
        var moment = solution.Moment.At("L/2");
        moment.ToString().Should().Be("F*tan(sqrt(P/(E*I))*L/2)/(2*sqrt(P/(E*I)))");
        moment.ToLatex().Should().Be(@"\frac{F \tan\left(\frac{k L}{2}\right)}{2 k}, \quad \text{where } k = \sqrt{\frac{P}{E I}}");
        Expr.Parse(moment.ToLatex()).Is(moment);
        solution.Assumptions.Should().Equal("0 < P", "P < pi^2*E*I/L^2");
    }

    [Theory]
    [InlineData("F tan(kL/2)/(2k)", Outcome.Correct)]
    [InlineData(@"\frac{F \tan\left(\frac{k L}{2}\right)}{2 k}, \quad \text{where } k = \sqrt{\frac{P}{E I}}", Outcome.Correct)]
    [InlineData("M = FL/4 * tan(z)/z, where z = L/2*sqrt(P/EI)", Outcome.Correct)]
    [InlineData("F tan(kL/2)/(2k), where k = sqrt(2P/EI)", Outcome.Wrong)]
    [InlineData("F tanh(kL/2)/(2k)", Outcome.Wrong)]
    [InlineData("FL/4", Outcome.Wrong)]
    public void A_claim_may_use_or_define_a_short_name(string claim, Outcome outcome) =>
        Strut.Assuming("P > 0").Solve().Moment.At("L/2").Check(claim).Outcome.Should().Be(outcome);

    [Fact]
    public void The_sign_of_the_axial_force_is_never_guessed() =>
        Strut.Solve().Invoking(solution => solution.Moment.At("L/2")).Should().Throw<UndecidedException>()
            .Which.Suggestions.Should().Equal("P > 0", "P < 0");

    [Theory]
    [InlineData(5)]
    [InlineData(1e-25)]
    [InlineData(-3e7)]
    public void A_formula_for_a_thrust_gives_way_to_other_values(double thrust)
    {
        var moment = Strut.WithValues(("P", 1)).Solve().Moment.At("L/2");
        var k = Math.Sqrt(Math.Abs(thrust) / 3);
        var expected = (thrust > 0 ? Math.Tan(k) : Math.Tanh(k)) / (2 * k);
        moment.Evaluate([.. Values, ("P", thrust)]).Should().BeApproximately(expected, 1e-10 * expected);
        moment.Compile("L", "E", "I", "F", "P").Invoke(2, 3, 1, 1, thrust).Should().BeApproximately(expected, 1e-10 * expected);
    }

    [Fact]
    public void Every_route_refuses_a_thrust_past_the_critical_load()
    {
        var solution = Strut.Assuming("P > 0").Solve();
        Action[] routes =
        [
            () => solution.Evaluate([.. Values, ("P", 8)]),
            () => solution.Moment.At("L/2").Evaluate([.. Values, ("P", 8)]),
            () => solution.Moment.Compile("x", "L", "E", "I", "F", "P").Invoke(0.5, 2, 3, 1, 1, 8),
            () => solution.Substitute(("L", 2), ("E", 3), ("I", 1), ("P", 8)),
            () => Strut.WithValues(("L", 2), ("E", 3), ("I", 1), ("P", 8)).Solve(),
        ];
        routes.Should().AllSatisfy(route => route.Should().Throw<InvalidBeamException>().WithMessage("*critical load*7.4022*"));
    }

    [Fact]
    public void Formulas_series_and_shooting_agree_on_random_beams() =>
        Gen.Select(RandomBeam.Stable, Gen.OneOf(-0.02, 0.5, 0), Gen.OneOf(0, 0, 0.2)).ForAll(30, sample =>
        {
            // The three solvers share only the list of conditions.
            var (random, tension, ground) = sample;
            var beam = (random with { IsSymbolic = false }).Build().WithAxialRigidity(1000).WithFoundation(ground, 6, 12);
            var first = beam.Supports[0].At;
            beam = beam.WithAxisHeldAt(first).WithAxialLoad(tension, 12).WithAxialLoad(-tension, 0);
            if (tension < 0 && beam.Buckling.Evaluate().Factor < 1.1)
            {
                return;
            }

            var solution = beam.WithTheory(Theory.SecondOrder).Solve();
            var shot = beam.WithTheory(Theory.ModeratelyLarge).Solve().Evaluate();
            foreach (var (exact, series, nonlinear) in solution.Curves().Zip(solution.Evaluate().Curves(), shot.Curves()))
            {
                var tolerance = (1e-9 * Math.Abs(series.Maximum().Value)) + 1e-13;
                exact.At(7.5).ToDouble().Should().BeApproximately(series.At(7.5), tolerance);
                nonlinear.At(7.5).Should().BeApproximately(series.At(7.5), tolerance);
            }
        });

    [Fact]
    public void The_ground_carries_the_whole_load_of_a_free_beam()
    {
        var pile = Beam.OfLength(6).WithRigidity(20).WithFoundation("3*x", 1, 6).WithPointLoad(5, 0).Solve().Evaluate();
        const int Strips = 20_000;
        var carried = Enumerable.Range(0, Strips).Sum(i => pile.GroundPressure.At(1 + ((i + 0.5) * 5 / Strips)) * 5 / Strips);
        carried.Should().BeApproximately(5, 1e-6);
        pile.GroundPressure.At(0.5).Should().Be(0);
        pile.LiftsOffFoundation.Should().BeTrue();
    }

    [Fact]
    public void An_influence_line_holds_on_a_foundation_and_not_under_thrust()
    {
        var sleeper = Beam.OfLength(4).WithRigidity(3).WithFoundation(5);
        sleeper.InfluenceLines.Moment(1).At(3).ToDouble()
            .Should().BeApproximately(sleeper.WithPointLoad(1, 3).Solve().Evaluate().Moment.At(1), 1e-12);
        Strut.Invoking(beam => beam.InfluenceLines.Moment("L/2")).Should().Throw<DeflectionException>().WithMessage("*superposition*");
    }

    [Fact]
    public void The_least_rigidity_allows_for_the_thrust()
    {
        // The tables give the deflection F (tan(u) - u) L/(4 P u), with u = k L/2.
        var least = Strut.WithValues(("L", 4), ("F", 1), ("P", 50), ("E", 1), ("I", 1000)).Solve().Limit(200).Least("I").ToDouble();
        var u = 2 * Math.Sqrt(50 / least);
        ((Math.Tan(u) - u) / (50 * u)).Should().BeApproximately(4.0 / 200, 1e-9);
    }

    [Fact]
    public void Only_the_default_method_explains_a_beam_column()
    {
        var solution = Strut.Assuming("P > 0").Solve();
        solution.Explain().Steps.SelectMany(step => step.Items).Select(item => item.ToString())
            .Should().Contain(text => text.Contains("where k = sqrt(P/(E*I))", StringComparison.Ordinal));
        solution.Invoking(same => same.Explain(new() { Method = SolutionMethod.Superposition })).Should()
            .Throw<MethodNotApplicableException>();
    }

    [Theory]
    [MemberData(nameof(BeamColumnTests.Cases), MemberType = typeof(BeamColumnTests))]
    public void Every_theory_can_be_shown(string file)
    {
        string[] verbs = file.Contains("buckling", StringComparison.Ordinal) ? ["buckle"] : ["solve", "explain", "plot", "table"];
        verbs.Should().AllSatisfy(verb => ToolRun.Of(verb, Repository.Read(file)).Succeeded().Output.Should().NotBeEmpty());
    }
}
