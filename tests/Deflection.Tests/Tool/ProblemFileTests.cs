using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using NJsonSchema;

namespace Deflection.Tests;

public class ProblemFileTests
{
    private static readonly string Clean = Repository.Read("examples/gerber-beam.json");

    public static TheoryData<string> Examples => [.. Repository.Files("examples", "*.json")];

    public static TheoryData<string> Formats => [.. Repository.Files("tests/formats", "*.json")];

    public static TheoryData<string> ValidCases =>
        Repository.Cases("lectures", "tables-*", "generated-general", "mistakes", "units", "model", "design*", "frames*", "vibration*",
            "collapse");

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    public void Any_Unicode_encoding_gives_the_same_result(string name, bool hasMark)
    {
        var encoding = Encoding.GetEncoding(name);
        ToolRun.Of("table", [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Clean.ReplaceLineEndings("\r\n"))]).Should()
            .Be(ToolRun.Of("table", Clean).Succeeded());
    }

    [Fact]
    public void Comments_trailing_commas_and_letter_case_change_nothing()
    {
        var untidy = "// mine\n"
            + Regex.Replace(Clean, "\"[a-zA-Z]+\"", word => word.Value.ToUpperInvariant())
                .Replace(" }", ", /* end */ }", StringComparison.Ordinal);
        ToolRun.Of("table", untidy).Should().Be(ToolRun.Of("table", Clean).Succeeded());
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("sv-SE")]
    [InlineData("ar-SA")]
    public void The_culture_of_the_machine_changes_nothing(string culture)
    {
        string[][] commands =
        [
            ["solve", "--at", "3 m"],
            ["solve", "--format", "json"],
            ["table"],
            ["check"],
            ["explain", "--format", "html"],
            ["plot", "--format", "tikz"]
        ];
        List<ToolRun> RunIn(CultureInfo info)
        {
            var before = CultureInfo.CurrentCulture;
            CultureInfo.CurrentCulture = info;
            var runs = commands.Select(command =>
                ToolRun.Of(command[0], Repository.Read("examples/floor-beam.json"), command[1..]).Succeeded()).ToList();
            CultureInfo.CurrentCulture = before;
            return runs;
        }

        RunIn(new(culture)).Should().Equal(RunIn(CultureInfo.InvariantCulture));
    }

    [Theory]
    [InlineData("""{"length": 1, "Length": 2}""", "the problem: the key \"Length\" is a duplicate")]
    [InlineData("""{"length": "L", "values": {"L": 1, "L": 2}}""", "values: the key \"L\" is a duplicate")]
    [InlineData("""{"length": "L", "values": {"l": 1}}""", "values.l: l is not a symbol of this beam. Did you mean L?")]
    [InlineData("""{"length": "L", "values": {"L": "a"}}""", "values.L: The value of L must be a real number")]
    [InlineData("""{"format": 2, "length": 1}""", "format: this version reads format 1, not 2")]
    [InlineData("""{"length": 1, "supports": [{"type": "fixd", "at": 0}]}""", "supports[0].type: \"fixd\" is not known. Did you mean \"fixed\"?")]
    [InlineData("""{"length": 1, "supports": [{"type": "pin"}]}""", "supports[0]: \"at\" is missing")]
    [InlineData("""{"length": 1, "supports": [{"type": "pin", "at": 0, "stiffness": 1}]}""", "supports[0].stiffness: this pin already holds")]
    [InlineData("""{"length": 1, "supports": [{"type": "spring", "at": 0}]}""", "supports[0].stiffness: this spring needs")]
    [InlineData("""{"length": 1, "joints": [{"type": "hinge", "at": 1}]}""", "joints[0]: a hinge at an end")]
    [InlineData("""{"length": 1, "loads": {"type": "point"}}""", "loads: a list")]
    [InlineData("""{"length": 1, "loads": [{"type": "point", "at": true, "force": 1}]}""", "loads[0].at: a number or a string")]
    [InlineData("""{"length": "1,5"}""", "length: Cannot read \"1,5\"")]
    [InlineData("""{"length": "n/a"}""", "length: \"n/a\" stands for a missing number")]
    [InlineData("""{"length": 1e999}""", "length: The power of ten")]
    [InlineData("""{"length": "L", "assume": ["L = 2"]}""", "assume[0]: Cannot read")]
    [InlineData("""{"length": "6 m", "rigidity": 17000}""", "rigidity: 17000 is a bare number")]
    [InlineData("""{"length": "6 m", "loads": [{"type": "point", "at": 0, "force": "500kp"}]}""",
        "loads[0].force: \"500kp\" has no known unit")]
    [InlineData("""{"length": "L", "loads": [{"type": "distributed", "intensity": "wx/L"}]}""", "loads[0].intensity: 'wx' would be a constant")]
    [InlineData("""{"length": "L", "loads": [{"type": "distributed", "intensity": "w_0x/L"}]}""", "'w_0x' would be a constant")]
    [InlineData("""{"length": "L", "values": {"EI": 1}}""", "Give E and I separately")]
    [InlineData("""{"length": "L", "rigidity": "E_1I_1"}""", "Write E_1*I_1")]
    [InlineData("""{"length": "6 kN"}""", "length: it must be a length, but 6 kN is a force")]
    [InlineData("""{"length": "6 m", "loads": [{"type": "point", "at": 0, "force": "3 mN"}]}""", "milli or with mega")]
    [InlineData("""{"length": "L", "loads": [{"type": "axial", "at": 0, "force": "2N"}]}""", "N could be the unit or a symbol")]
    [InlineData("{\n\"length\": 1 2}", "line 2, column 13: the file is not valid JSON")]
    [InlineData("", "it is empty")]
    public void A_fault_is_named_with_its_place(string problem, string message)
    {
        var run = ToolRun.Of("solve", problem);
        (run.ExitCode, run.Output).Should().Be((2, ""));
        run.Errors.Should().Contain(message);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_file_of_every_released_format_opens_whole(string file) =>
        ToolRun.Of("check", Repository.Read(file), "--format", "json").Succeeded().Json()["claims"].AsArray().Should()
            .AllSatisfy(claim => ((string)claim["verdict"]).Should().Be("correct"));

    [Fact]
    public void The_frozen_files_hold_every_key() => ProblemReader.Keys
        .Except(Repository.Files("tests/formats", "*.json").SelectMany(file =>
            Regex.Matches(Repository.Read(file), "\"([$\\w]+)\":").Select(key => key.Groups[1].Value))).Should().BeEmpty();

    [Fact]
    public void A_legacy_code_page_is_not_guessed() =>
        ToolRun.Of("solve", Encoding.Latin1.GetBytes("{\"title\": \"Träger\"}")).Errors.Should().Contain("Save it as UTF-8");

    [Fact]
    public void A_JSON_number_is_read_to_fifteen_digits_and_a_string_exactly() =>
        ToolRun.Of(
            "solve",
            """{"length": 3.3, "supports": [{"type": "fixed", "at": 3.3000000000000003}], "loads": [{"type": "point", "at": 0, "force": "1.0000000000000001"}]}""",
            "--format",
            "json")
            .Succeeded().Json()["reactions"][0]["force"].ToString().Should().Be("10000000000000001/10000000000000000");

    [Theory]
    [MemberData(nameof(Examples))]
    [MemberData(nameof(Formats))]
    [MemberData(nameof(ValidCases))]
    public async Task The_schema_accepts_valid_files(string file) => (await Schema()).Validate(Repository.Read(file)).Should().BeEmpty();

    [Fact]
    public async Task The_schema_has_the_readers_keys_and_refuses_others()
    {
        var schema = await Schema();
        schema.Properties.Keys.Should().BeEquivalentTo([.. ProblemReader.Keys, "note"]);
        schema.Definitions["claim"].Properties["quantity"].AnyOf.First().Enumeration.Should()
            .BeEquivalentTo(ProblemClaim.Quantities.Union(FrameQuantities.KeysAtPoints));
        schema.Validate(Repository.Read("tests/cases/refused-basic/misspelt-key.json")).Should().NotBeEmpty();
    }

    [Theory]
    [MemberData(nameof(Examples))]
    [MemberData(nameof(Formats))]
    public async Task The_schema_accepts_keys_in_any_letter_case(string file)
    {
        var keys = string.Join('|', Regex.Matches(Repository.Read("docs/problem.schema.json"), "\"(\\w{3,})\":").Select(key =>
            key.Groups[1].Value));
        var shouted = Regex.Replace(Repository.Read(file), $"\"(?!note)({keys})\":", key => key.Value.ToUpperInvariant());
        Problem.Parse(shouted).ToString().Should().Be(ToolRun.Load(file).ToString());
        (await Schema()).Validate(shouted).Should().BeEmpty();
    }

    [Theory]
    [InlineData("""{"length": 1, "title": 7, "note": ["a"], "format": "1", "foundation": [], "limit": null, "theory": "First-Order"}""")]
    [InlineData("""{"length": 1, "supports": [{"Type": "FIXED", "at": 0, "side": null}], "names": {"note": {}}}""")]
    public async Task The_schema_accepts_what_the_reader_does(string text)
    {
        Problem.Parse(text).Beam.Length.Is("1");
        (await Schema()).Validate(text).Should().BeEmpty();
    }

    private static Task<JsonSchema> Schema() => JsonSchema.FromJsonAsync(Repository.Read("docs/problem.schema.json"));
}
