using System.IO.Compression;
using System.Reflection;
using Deflection.Reports;
using Deflection.Units;

namespace Deflection.Tests;

public class ReadableOutputTests
{
    private const string InFeet = """
        "length": "20 ft", "supports": [{"type": "pin", "at": 0}, {"type": "roller", "at": "20 ft"}]
        """;

    private const string Loaded = $$"""{ {{InFeet}}, "loads": [{"type": "point", "at": "5 ft", "force": "8 kipf"}] }""";

    private static readonly Beam Uneven = Beam.ProppedCantilever(7).WithPointLoad(10, 2.5);

    [Fact]
    public void An_error_names_a_place_in_the_files_units() =>
        ToolRun.Of("solve", $$"""{ {{InFeet}}, "joints": [{"type": "hinge", "at": "10 ft"}] }""").Errors.Should()
            .Contain("hinge at x = 10 ft");

    [Fact]
    public void A_verdict_leads_with_the_files_units() =>
        Problem.Parse(Loaded).WithClaims([new("reaction", "1") { At = PhysicalValue.InSi("20 ft") }]).Check().ToString()
            .Should().Contain("the reaction at x = 20 ft is 2 kip");

    [Fact]
    public void A_verdict_repeats_decimals_as_decimals() =>
        Beam.SimplySupported(8).WithPointLoad(10, 2).Solve().Reactions[0].Force.Check("6.5").Message
            .Should().StartWith("Wrong: the reaction at x = 0 is 7.5. The claim was read as 6.5,");

    [Fact]
    public void A_beam_in_decimals_shows_no_fraction_unless_it_is_asked_to()
    {
        const string Fraction = @"\d/\d|\d\)/\d|\\frac\{\d+\}\{\d";
        var solution = Uneven.Solve();
        string[] texts =
            [solution.Summarize(), solution.SummarizeInLatex(), Uneven.InfluenceLines.Moment(3).Summarize(), Uneven.Envelope().Summarize()];
        texts.Should().AllSatisfy(text => text.Should().NotMatchRegex(Fraction));
        solution.Summarize(new() { Exact = true }).Should().MatchRegex(Fraction);
        Beam.ProppedCantilever(7).WithPointLoad(10, "7/3").Solve().Summarize().Should().MatchRegex(Fraction);
    }

    [Fact]
    public void A_reaction_has_its_unit_without_values_for_the_rigidity()
    {
        ToolRun.Of("solve", Loaded).Output.Should().Contain("at x = 20 ft: force 2 kip");
        ToolRun.Of("solve", Loaded, "--format", "latex").Output.Should().Contain(@"= 2\ \mathrm{kip}");
    }

    [Fact]
    public void Rounding_noise_is_shown_as_zero() =>
        Beam.Cantilever(3).WithRigidity(100).WithTheory(Theory.Large).WithCouple(7, 3).Solve().Summarize().Should()
            .NotMatchRegex(@"\de-1\d");

    [Fact]
    public void A_table_needs_no_rigidity_for_its_forces_and_names_its_units_on_request()
    {
        var run = ToolRun.Of("table", Loaded, "--at", "10 ft", "--units", "us").Succeeded();
        run.Output.Should().Be("x (ft),shear (kip),moment (kip*ft),slope (rad),deflection (in)\n10,-2,20,,\n");
        run.Errors.Should().Contain("No value is given for E, I");
    }

    [Fact]
    public void A_table_is_not_written_as_a_PDF() => ToolRun.Of("table", Loaded, "--output", "x.pdf").Errors.Should().Contain("not pdf");

    [Theory]
    [InlineData("a < 4 ft", true)]
    [InlineData("2 ft < a < 48 in", true)]
    [InlineData("a < 1.2 in SI", true)]
    [InlineData("a < 4", false)]
    [InlineData("a < 4 kN", false)]
    public void An_assumption_may_hold_a_quantity(string assumption, bool isAccepted) => ToolRun.Of(
        "solve",
        $$"""{ {{InFeet}}, "assume": ["{{assumption}}"], "loads": [{"type": "point", "at": "a", "force": "P"}] }""")
        .ExitCode.Should().Be(isAccepted ? 0 : 2);

    [Theory]
    [InlineData("""{"type": "point", "at": "a", "force": "1 kip"}, {"type": "point", "at": "10 ft", "force": "1 kip"}""", "10 ft")]
    [InlineData("""{"type": "point", "at": "10 ft", "force": "P"}, {"type": "couple", "at": "20 ft", "moment": "-50 kip*ft"}""", "kip")]
    [InlineData("""{"type": "point", "at": "10 ft", "force": "P"}, {"type": "distributed", "intensity": "-w"}""", "in SI")]
    public void Every_suggested_assumption_is_accepted(string loads, string spelling)
    {
        string Assuming(IEnumerable<string> facts) =>
            $$"""{ {{InFeet}}, "assume": [{{string.Join(',', facts.Select(fact => $"\"{fact}\""))}}], "loads": [{{loads}}] }""";

        var moment = Problem.Parse(Assuming(loads.Contains("-w") ? ["P > 0", "w > 0"] : loads.Contains('P') ? ["P > 0"] : []))
            .Beam.Solve().Moment;
        var suggestions = moment.Invoking(curve => curve.Highest()).Should().Throw<UndecidedException>().Which.Suggestions;
        suggestions.Should().Contain(fact => fact.Contains(spelling));
        suggestions.Should().AllSatisfy(fact => ToolRun.Of("solve", Assuming([fact])).Succeeded());
    }

    [Fact]
    public void A_product_of_ordered_factors_is_ordered() =>
        Beam.OfLength("L").WithPin("a").WithRoller("L - c").WithPointLoad("P", 0).WithPointLoad("Q", "L")
            .Assuming("P > Q > 0", "a > c", "a < L - c").Solve().Moment.Maximum().Value.Is("-P*a");

    [Theory]
    [InlineData("1 daN", "10")]
    [InlineData("1 kgf", "9.80665")]
    [InlineData("1 kipf", "4448.2216152605")]
    [InlineData("5 \u00B5m", "5e-6")]
    [InlineData("5 \u03BCm", "5e-6")]
    public void A_unit_has_its_defined_size(string quantity, string inSi) => PhysicalValue.InSi(quantity).Is(inSi);

    [Fact]
    public void Markdown_holds_no_escape_that_GitHub_would_eat() =>
        Uneven.Solve().Explain().ToMarkdown().Should().NotContain(@"\,").And.Contain(@"\thinspace");

    [Fact]
    public void A_Word_file_has_settings_and_describes_its_figures()
    {
        using var archive = new ZipArchive(new MemoryStream(Uneven.Solve().Explain().ToDocx()));
        string Part(string name) => new StreamReader(archive.Entries.Single(entry => entry.Name == name).Open()).ReadToEnd();
        Part("settings.xml").Should().ContainAll("compatibilityMode", "w:val=\"15\"");
        Part("document.xml").Should().MatchRegex("descr=\"[^\"]*2\\.5");
    }

    [Fact]
    public void A_double_that_is_right_to_its_last_bits_is_correct()
    {
        var reaction = Beam.SimplySupported(7).WithPointLoad(10, 2).Solve().Reactions[0].Force;
        reaction.Check(10.0 * 5 / 7).Outcome.Should().Be(Outcome.Correct);
        reaction.Check(10.0 * 5 / 7, tolerancePercent: 0).Outcome.Should().Be(Outcome.Correct);
        reaction.Check(7.142857142857).Outcome.Should().Be(Outcome.Close);
    }

    [Fact]
    public void An_angle_in_code_may_be_in_degrees() =>
        Beam.Cantilever("L").WithInclinedLoad("P", "L", angle: "30 deg").Solve().Reactions[0].Force.Is("P/2");

    [Fact]
    public void Every_public_result_has_a_text_of_its_own() =>
        new[] { typeof(Expr), typeof(Beam), typeof(Figure), typeof(Problem), typeof(PhysicalValue) }
            .SelectMany(type => type.Assembly.GetExportedTypes())
            .Where(type => type is { IsClass: true, IsAbstract: false } && !type.Name.EndsWith("Converter", StringComparison.Ordinal))
            .Where(type => type.GetMethod("ToString", BindingFlags.Public | BindingFlags.Instance, []).DeclaringType == typeof(object))
            .Should().BeEmpty();
}
