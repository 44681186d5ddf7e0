using System.Text.Json.Nodes;

namespace Deflection.Tests;

public class WarningTests
{
    private const string Supported = """
        "length": 6, "rigidity": 9000, "supports": [{"type": "pin", "at": 0}, {"type": "roller", "at": 6}]
        """;

    private const string Girder = $$"""
        { {{Supported}}, "combinations": {"ULS": {"G": 1.35} },
          "loads": [{"type": "axial", "at": 6, "force": -1, "case": "G"}, {"type": "distributed", "intensity": 2, "case": "G"}] }
        """;

    public static TheoryData<string> Cases => [.. Repository.Files("tests/warnings", "*.json")];

    private static IEnumerable<WarningKind> Kinds(Beam beam) => beam.Solve().Warnings.Select(warning => warning.Kind);

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_case_gets_the_warning_in_its_note_and_no_other(string file)
    {
        var text = Repository.Read(file);
        var note = JsonNode.Parse(text)["note"].ToString().Split(": ");
        ToolRun.Of(note[0], text, "--format", "json").Succeeded().Json()["warnings"].AsArray().Select(warning => warning["code"].ToString())
            .Should().Equal(note[1] == "none" ? [] : [note[1]]);
    }

    [Theory]
    [InlineData("solve --format text")]
    [InlineData("solve --format latex")]
    [InlineData("solve --format json")]
    [InlineData("explain --format html")]
    [InlineData("sheet --content answers")]
    [InlineData("plot --format svg")]
    [InlineData("plot --format tikz")]
    [InlineData("buckle --format text")]
    [InlineData("buckle --format latex")]
    [InlineData("buckle --format json")]
    [InlineData("buckle --format svg")]
    [InlineData("check --limit 300 --combination ULS", false)]
    [InlineData("solve --combination ULS", false)]
    [InlineData("envelope", false)]
    public void Every_output_that_drops_the_factors_says_so(string line, bool dropsThem = true) =>
        ToolRun.Of(line.Split(' ')[0], Girder, line.Split(' ')[1..]).Succeeded().Output.Contains("leaves out the factors")
            .Should().Be(dropsThem);

    [Theory]
    [InlineData("solve")]
    [InlineData("check --limit 10")]
    [InlineData("size")]
    [InlineData("envelope")]
    [InlineData("influence --of moment --at 2")]
    public void The_text_and_the_JSON_of_every_verb_have_the_warnings(string line)
    {
        const string File = $$"""
            { {{Supported}}, "limit": 10, "foundation": [{"value": 1}, {"value": 0}], "loads": [{"type": "point", "at": 1, "force": 5}] }
            """;
        var words = line.Split(' ');
        ToolRun.Of(words[0], File, words[1..]).Succeeded().Output.Should().Contain("Warning: foundation[0] has no effect");
        ToolRun.Of(words[0], File, [.. words[1..], "--format", "json"]).Json()["warnings"][0]["code"].ToString().Should().Be("part-hidden");
    }

    [Fact]
    public void The_warnings_on_a_table_go_to_standard_error()
    {
        var run = ToolRun.Of("table", Girder).Succeeded();
        run.Errors.Should().StartWith("warning: This result leaves out the factors");
        run.Output.Should().NotContain("leaves out");
    }

    [Theory]
    [InlineData("6m", "P", true)]
    [InlineData("6", "500 N", true)]
    [InlineData("6", "12*kN", true)]
    [InlineData("L", "2*N", false)]
    [InlineData("L", "3*m*g", false)]
    public void A_unit_is_told_from_a_symbol(string length, string force, bool isUnit) =>
        Kinds(Beam.Cantilever(length).WithPointLoad(force, length)).Contains(WarningKind.UnitAsSymbol).Should().Be(isUnit);

    [Fact]
    public void A_rod_that_takes_the_beams_area_is_pointed_out()
    {
        var beam = Beam.Cantilever("L").WithSpring("L", "E*A/H").WithPointLoad("P", "L");
        Kinds(beam).Should().BeEmpty();
        Kinds(beam.WithSection(Section.Rectangle("b", "h"))).Should().Equal(WarningKind.SectionInSpring);
    }

    [Fact]
    public void A_foundation_that_pulls_is_pointed_out_on_a_solution_and_on_an_envelope()
    {
        var beam = Beam.OfLength(20).WithRigidity(1000).WithFoundation(4000).WithPointLoad(1, 10);
        Kinds(beam).Should().Equal(WarningKind.LiftOff);
        beam.Envelope().Warnings.Single().Kind.Should().Be(WarningKind.LiftOff);
    }

    [Fact]
    public void A_column_whose_support_takes_the_load_is_told_why_it_cannot_buckle() =>
        ToolRun.Of("buckle", Repository.Read("tests/warnings/load-into-support.json"))
            .Errors.Should().ContainAll("at x = 4 goes", "holdsAxis");

    [Fact]
    public void Bracing_silences_the_weak_axis()
    {
        var buckling = Beam.SimplySupported("L").WithSection(Section.Rectangle("b", "2*b")).WithAxialLoad(-1, "L").Buckling;
        buckling.Warnings.Single().Kind.Should().Be(WarningKind.WeakAxis);
        buckling.WithRequirements(new() { IsBraced = true }).Warnings.Should().BeEmpty();
    }

    [Fact]
    public void An_envelope_figure_names_the_case_of_each_load() =>
        ToolRun.Of("envelope", Girder, "--format", "svg").Output.Should().Contain("(G)");
}
