namespace Deflection.Tests;

public sealed class VerbTests : IDisposable
{
    private static readonly string PointLoad = Repository.Read("examples/point-load.json");
    private static readonly string FloorBeam = Repository.Read("examples/floor-beam.json");

    private readonly string folder = Directory.CreateTempSubdirectory().FullName;

    public void Dispose() => Directory.Delete(folder, recursive: true);

    [Fact]
    public void Solve_gives_the_documented_json()
    {
        var json = ToolRun.Of("solve", PointLoad, "--format", "json", "--at", "a").Succeeded().Json();
        json.AsObject().Select(member => member.Key).Should()
            .Equal("format", "convention", "assumptions", "warnings", "reactions", "constants", "brackets", "regions", "points",
                "extremes");
        json["points"][0]["left"]["shear"].ToString().Should().Be("P*(L - a)/L");
        json["points"][0]["right"]["shear"].ToString().Should().Be("-P*a/L");
        json["extremes"]["moment"]["at"].ToString().Should().Be("a");
    }

    [Fact]
    public void An_extreme_without_a_formula_is_no_error()
    {
        var isolated = ToolRun.Of("solve", Repository.Read("tests/cases/tables-basic/three-equal-spans.json"), "--format", "json")
            .Succeeded().Json()["extremes"]["deflection"];
        (isolated["at"], isolated["approximateAt"].ToString()[..6]).Should().Be((null, "0.4460"));
        var undecided = ToolRun.Of("solve", Repository.Read("tests/cases/lectures/simple-force-at-a.json"), "--format", "json").Succeeded()
            .Json()["extremes"]["deflection"];
        (
            undecided["approximateAt"],
            undecided["reason"].ToString().Contains("a < l/2", StringComparison.Ordinal)).Should().Be((null, true));
    }

    [Fact]
    public void A_table_has_one_row_for_each_place_in_order() =>
        ToolRun.Of(
            "table",
            PointLoad,
            "--set",
            "L=4",
            "--set",
            "a=3",
            "--set",
            "P=8",
            "--set",
            "E=1",
            "--set",
            "I=1",
            "--at",
            "a",
            "--at",
            "0").Succeeded().Output
            .Should().Be("x,shear,moment,slope,deflection\n3,-6,6,4,-6\n0,2,0,-5,0\n");

    [Fact]
    public void A_table_is_in_SI_and_text_in_engineers_units()
    {
        var metric = Repository.Read("tests/cases/units/metric.json");
        ToolRun.Of("table", metric, "--at", "3000 mm").Succeeded().Output.Should().Contain("\n3,0,54000,");
        ToolRun.Of("solve", metric, "--at", "3 m").Succeeded().Output.Should()
            .Contain("at x = 3 m: V = 0 kN, M = 54 kN·m, theta = 0 rad, y = -11.9118 mm");
        ToolRun.Of("solve", metric, "--units", "us").Succeeded().Output.Should().Contain("kip·ft at x = 9.84252 ft");
        ToolRun.Of("table", metric, "--at", "3").Errors.Should().Contain("bare number");
    }

    [Fact]
    public void A_limit_sets_the_exit_code()
    {
        ToolRun.Of("check", FloorBeam).Succeeded().Output.Should().Contain("allowed 20 mm (length/300)").And.Contain("Least I:");
        var failed = ToolRun.Of("check", FloorBeam, "--limit", "span/1000", "--format", "json");
        (failed.ExitCode, (bool)failed.Json()["limit"]["passes"]).Should().Be((1, false));
        ToolRun.Of("check", FloorBeam, "--limit", "1000", "--set", $"I={failed.Json()["limit"]["leastI"]["value"]} m^4").Succeeded()
            .Output.Should().Contain("100.0 % used");
    }

    [Fact]
    public void A_claim_may_be_a_quantity()
    {
        const string Problem = """{"length": "2 m", "supports": [{"type": "fixed", "at": 0}], "loads": [{"type": "point", "at": "2 m", "force": "3 kN"}], "claims": [{"quantity": "reactionMoment", "at": 0, "value": "?"}]}""";
        string Verdict(string claim) =>
            ToolRun.Of("check", Problem.Replace("?", claim, StringComparison.Ordinal), "--format", "json")
                .Json()["claims"][0]["verdict"].ToString();

        (Verdict("6 kNm"), Verdict("4.43 kip-ft"), Verdict("6 kN")).Should().Be(("correct", "close", "wrong"));
    }

    [Fact]
    public void A_bare_claim_is_in_SI_unless_it_names_its_units()
    {
        var problem = System.Text.Json.Nodes.JsonNode.Parse(Repository.Read("tests/cases/units/metric.json"));
        problem["claims"] = System.Text.Json.Nodes.JsonNode.Parse("""
            [{"quantity": "moment", "value": "36000x - 6000x^2"}, {"quantity": "moment", "value": "36x - 6x^2", "units": "metric"}, {"quantity": "moment", "value": "36x - 6x^2"}]
            """);
        var verdicts = ToolRun.Of("check", problem.ToJsonString(), "--format", "json").Json()["claims"].AsArray();
        verdicts.Select(verdict => (string)verdict["verdict"]).Should().Equal("correct", "correct", "wrong");
        ((string)verdicts[2]["message"]).Should().Contain("It would hold in kN and m");
    }

    [Fact]
    public void A_limit_is_not_left_unchecked_by_a_missing_load() =>
        ToolRun.Of("check", PointLoad, "--limit", "300", "--set", "L=4", "--set", "a=3").Errors.Should().Contain("No value is given for P");

    [Fact]
    public void The_name_of_the_output_implies_its_format()
    {
        ToolRun.Of("explain", PointLoad, "--output", Path.Combine(folder, "page.html")).Succeeded();
        File.ReadAllText(Path.Combine(folder, "page.html")).Should().StartWith("<!DOCTYPE html>");
        ToolRun.Of("plot", PointLoad, "--output", Path.Combine(folder, "figure.png")).ExitCode.Should().Be(2);
    }

    [Fact]
    public void Influence_lines_print_and_plot()
    {
        ToolRun.Of("influence", PointLoad, "--of", "reaction", "--at", "L").Succeeded().Output.Should().Contain("0 < x < L: x/L");
        ToolRun.Of("plot", FloorBeam, "--influence", "moment", "--at", "6 m").Succeeded().Output.Should()
            .Contain("Influence line of the moment at x = 6 m");
    }

    [Theory]
    [InlineData("solve")]
    [InlineData("slove", "-")]
    [InlineData("solve", "-", "--format", "pdf")]
    [InlineData("solve", "-", "--set", "L")]
    [InlineData("solve", "-", "--at", "2*L")]
    [InlineData("solve", "no-such-file.json")]
    [InlineData("table", "-")]
    [InlineData("table", "-", "--points", "many")]
    [InlineData("check", "-")]
    [InlineData("explain", "-", "--digits", "0")]
    [InlineData("plot", "-", "--at", "0")]
    public void A_bad_command_exits_with_2_and_one_message(params string[] arguments)
    {
        var run = ToolRun.WithArguments(arguments, System.Text.Encoding.UTF8.GetBytes(PointLoad));
        (run.ExitCode, run.Output, run.Errors.Count(c => c == '\n')).Should().Be((2, "", 1));
    }

    [Fact]
    public void Help_lists_the_verbs() =>
        ToolRun.WithArguments(["--help"]).Succeeded().Output.Should().ContainAll("solve", "table", "explain", "plot", "check", "influence");

    [Fact]
    public void A_failed_run_leaves_the_output_file_as_it_was()
    {
        var path = Path.Combine(folder, "result.txt");
        File.WriteAllText(path, "earlier");
        ToolRun.Of("table", PointLoad, "--output", path).ExitCode.Should().Be(2);
        File.ReadAllText(path).Should().Be("earlier");
        ToolRun.Of("solve", PointLoad, "--output", path).Succeeded().Output.Should().BeEmpty();
        File.ReadAllText(path).Should().Be(ToolRun.Of("solve", PointLoad).Output);
        Directory.GetFiles(folder).Should().ContainSingle();
    }

    [Fact]
    public void The_problem_file_is_never_overwritten()
    {
        var path = Path.Combine(folder, "problem.json");
        File.WriteAllText(path, PointLoad);
        ToolRun.WithArguments(["solve", path, "--output", path]).ExitCode.Should().Be(2);
        File.ReadAllText(path).Should().Be(PointLoad);
    }
}
