using Deflection.Reports;

namespace Deflection.Tests;

public class PointTests
{
    private const string Propped = """
        {"length": "L", "points": {"P": 0, "Q": "L", "C": "L/2"}, "supports": [{"type": "fixed", "at": "P"}, {"type": "roller", "at": "Q"}],
         "loads": [{"type": "point", "at": "C", "force": "P"}]}
        """;

    [Fact]
    public void A_name_means_its_point_as_a_place_and_a_symbol_elsewhere()
    {
        var solution = Problem.Parse(Propped).Beam.Solve();
        Assert.Equal<Expr>("5*P/16", solution.ReactionAt("Q").Force);
        Assert.Equal<Expr>("-7*P*L^3/(768*E*I)", solution.Deflection.At("C"));
    }

    [Fact]
    public void A_point_may_be_named_before_or_after_its_use()
    {
        var before = Beam.SimplySupported("L").WithPoint("C", "L/3").WithPointLoad("P", "C");
        var after = Beam.SimplySupported("L").WithPointLoad("P", "C").WithPoint("C", "L/3");
        Assert.All([before, after], beam => Assert.Equal<Expr>("2*P/3", beam.Solve().Reactions[0].Force));
    }

    [Theory]
    [InlineData("tip", "-P*L^3/(3*E*I)")]
    [InlineData("free end", "-P*L^3/(3*E*I)")]
    [InlineData("right end", "-P*L^3/(3*E*I)")]
    [InlineData("midspan", "-5*P*L^3/(48*E*I)")]
    [InlineData("left end", "0")]
    [InlineData("A", "0")]
    public void Words_and_the_letters_of_the_figure_are_places(string place, string deflection) =>
        Assert.Equal<Expr>(deflection, Beam.Cantilever("L").WithPointLoad("P", "L").Solve().Deflection.At(place));

    [Fact]
    public void A_word_that_fits_no_place_or_several_is_refused()
    {
        var moment = Beam.Continuous("L", "L").WithDistributedLoad("w").Solve().Moment;
        moment.Invoking(curve => curve.At("tip")).Should().Throw<InvalidBeamException>().WithMessage("*no tip*");
        moment.Invoking(curve => curve.At("midspan")).Should().Throw<InvalidBeamException>().WithMessage("*more than one midspan*");
    }

    [Fact]
    public void A_file_places_its_loads_in_words_unless_the_word_has_a_value()
    {
        static string File(string values) => $$"""
            {"length": 4, "supports": [{"type": "fixed", "at": "left end"}], "values": { {{values}} },
             "loads": [{"type": "point", "at": "tip", "force": 3}, {"type": "point", "at": "x = 1", "force": 5}]}
            """;
        Problem.Parse(File("")).Beam.Solve().Reactions[0].Moment.Evaluate().Should().Be(17);
        Problem.Parse(File("\"tip\": 2")).Beam.Solve().Reactions[0].Moment.Evaluate().Should().Be(11);
    }

    [Fact]
    public void A_point_off_the_beam_is_named() => Beam.SimplySupported(4).WithPoint("C", 5).Invoking(beam => beam.Solve())
        .Should().Throw<InvalidBeamException>().WithMessage("points.C*outside*");

    [Fact]
    public void Figures_working_and_saved_files_use_the_points()
    {
        var problem = Problem.Parse(Propped);
        problem.Beam.Sketch().ToSvg().Should().ContainAll(">Q<", ">C<");
        problem.Beam.Solve().Explain().ToLatex().Should().Contain("R_{Q}");
        problem.ToJson().Should().Contain("\"at\": \"C\"");
        Problem.Parse(problem.ToJson()).Beam.ToString().Should().Be(problem.Beam.ToString());
    }
}
