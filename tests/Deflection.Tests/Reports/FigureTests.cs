using System.Xml.Linq;
using Deflection.Reports;

namespace Deflection.Tests;

public class FigureTests
{
    private static readonly Solution Uniform = Beam.SimplySupported("L").WithDistributedLoad("w").Solve();

    [Fact]
    public void Diagrams_are_read_on_both_sides_of_a_jump_and_in_coefficients_of_their_symbols()
    {
        var beam = Beam.SimplySupported(4).WithPointLoad(12, 1);
        var readings = beam.WithRigidity(3).Solve().Plot().Sample(5);
        readings[1].Text.Should().Be("Just left of x = 1: V = 9, M = 9, θ = -2, y = -3");
        readings[2].Text.Should().StartWith("Just right of x = 1: V = -3, M = 9,");
        readings[1].Across.Should().BeApproximately(readings[0].Across + ((readings[^1].Across - readings[0].Across) / 4), 1e-12);
        beam.Solve().Deflection.Plot().Sample(5)[1].Text.Should().Be("x = 1: y = -9/(E*I)");
        Beam.ProppedCantilever("L").WithDistributedLoad("w").Solve().Moment.Plot().Sample(5).Select(reading => reading.Text).Should().Equal(
            "x = 0: M = -0.125*w*L^2", "x = 0.25*L: M = 0", "x = 0.5*L: M = 0.0625*w*L^2", "x = 0.75*L: M = 0.0625*w*L^2", "x = L: M = 0");
        beam.Sketch().Sample(5).Should().BeEmpty();
    }

    [Fact]
    public void Labels_neither_overlap_nor_leave_the_picture() => RandomBeam.Stable.ForAll(40, spec =>
    {
        var figure = spec.Build().Solve().Plot(new() { Title = spec.ToString(), Width = spec.IsSymbolic ? 340 : 250 });
        var boxes = figure.Canvas.Shapes.OfType<Reports.Label>().Select(label => label.Box).ToList();
        boxes.Should().AllSatisfy(box =>
            (box.Left >= 0 && box.Top >= 0 && box.Right <= figure.Canvas.Width && box.Bottom <= figure.Canvas.Height).Should().BeTrue());
        boxes.SelectMany((box, i) => boxes.Take(i).Where(box.Overlaps)).Should().BeEmpty();
        figure.Canvas.Shapes.OfType<Polyline>().SelectMany(line => line.Points).Should()
            .OnlyContain(p => p.X >= 0 && p.X <= figure.Canvas.Width && p.Y >= 0 && p.Y <= figure.Canvas.Height);
    });

    [Fact]
    public void A_symbolic_beam_is_labelled_with_formulas() =>
        Texts(Uniform.Plot()).Should().Contain(["wL", "2", "wL2", "8", "−", "5wL4", "384EI", "x = L/2"]);

    [Fact]
    public void A_jump_is_upright() => Curves(Beam.SimplySupported(4).WithPointLoad(1, 1).Solve().Shear.Plot()).Single().Points
        .Select(point => Math.Round((point.X - Canvas.Left) / (new Canvas(1).Right - Canvas.Left) * 4, 9)).Should().Equal(0, 0, 1, 1, 4, 4);

    [Theory]
    [InlineData(MomentSide.Compression, -1)]
    [InlineData(MomentSide.Tension, 1)]
    public void Moments_are_drawn_on_either_side(MomentSide side, int downward)
    {
        var points = Curves(Uniform.Moment.Plot(new() { MomentSide = side })).Single().Points;
        Math.Sign(points[points.Count / 2].Y - points[0].Y).Should().Be(downward);
    }

    [Fact]
    public void Sample_values_respect_the_assumptions()
    {
        var peak = Curves(Beam.SimplySupported("L").WithPointLoad("P", "a").Assuming("a > 4*L/5").Solve().Moment.Plot()).Single()
            .Points.MinBy(point => point.Y);
        ((peak.X - Canvas.Left) / (new Canvas(1).Right - Canvas.Left)).Should().BeInRange(0.8, 0.99);
    }

    [Fact]
    public void Loads_in_no_known_order_are_drawn_apart()
    {
        var beam = Beam.SimplySupported("L").WithPointLoad("P", "a").WithPointLoad("Q", "b").WithPointLoad("F", "c");
        var places = Curves(beam.Solve().Shear.Plot()).Single().Points.Select(point => Math.Round(point.X)).Distinct().ToList();
        places.Should().HaveCount(5);
        places.Zip(places.Skip(1), (left, right) => right - left).Should()
            .OnlyContain(gap => gap > (new Canvas(1).Right - Canvas.Left) / 10);
    }

    [Fact]
    public void An_influence_line_plots_with_its_ordinates() =>
        Texts(Beam.Continuous(10, 10, 10).WithPointLoad("P", 3).InfluenceLines.Moment(15).Plot()).Should()
            .Contain(["1.75", "Influence line of the moment at x = 15"]).And.NotContain("P");

    [Fact]
    public void A_sketch_shows_the_problem_and_no_answer() => Texts(Uniform.Beam.Sketch()).Should().BeEquivalentTo("w", "A", "B", "L");

    private static IEnumerable<string> Texts(Figure figure) =>
        XDocument.Parse(figure.ToSvg()).Descendants().Where(element => element.Name.LocalName == "text").Select(text => text.Value);

    private static IEnumerable<Polyline> Curves(Figure figure) =>
        figure.Canvas.Shapes.OfType<Polyline>().Where(line => line.Pen == Pen.Curve);
}
