using System.Text.Json;
using Deflection.Units;
using UnitsNet;

namespace Deflection.Tests;

public class ProblemTests
{
    private const string WithUnits = """
        { "note": "top", "length": "20 ft", "rigidity": [{ "value": "E*I", "note": "whole" }],
          "supports": [{ "type": "pin", "at": 0, "note": "left" }, { "type": "roller", "at": "240 in" }],
          "loads": [{ "type": "point", "at": "10 ft", "force": "8 kip", "note": "hoist" }],
          "values": { "E": "29000 ksi", "I": "300 in^4", "note": "steel" },
          "claims": [{ "quantity": "moment", "at": "10 ft", "value": "40", "units": "us", "note": "PL/4" }], "limit": 360 }
        """;

    public static TheoryData<string> Cases =>
        Repository.Cases(
            "lectures", "tables-*", "pitfalls-*", "generated-*", "large", "quadrature", "units", "model", "mistakes", "verdicts",
            "design*", "second-order*", "foundation*", "vibration*", "collapse");

    [Theory]
    [MemberData(nameof(Cases))]
    public void Every_case_is_the_same_after_saving(string file) => SurvivesSaving(ToolRun.Load(file));

    [Fact]
    public void Random_beams_are_the_same_after_saving() => RandomBeam.General.ForAll(150, spec => SurvivesSaving(new(spec.Build())));

    [Fact]
    public void Notes_and_spellings_are_kept() => SurvivesSaving(Problem.Parse(WithUnits)).Should()
        .ContainAll("top", "whole", "left", "hoist", "steel", "PL/4", "240 in", "29000 ksi", "\"us\"", "span/360");

    [Fact]
    public void A_changed_load_is_saved_with_a_unit()
    {
        var problem = Problem.Parse(WithUnits);
        var load = problem.Beam.Loads[0];
        var changed = problem.WithBeam(
            problem.Beam.Replace(load, load with { Size = PhysicalValue.InSi("12 kip") }).WithQuantities(("I", "400 in^4")));
        SurvivesSaving(changed).Should().ContainAll("12 kip", "400 in^4", "hoist");
        changed.Check().Calculation.Claims[0].Message.Should().StartWith("Wrong: the moment at x = 10 ft is 60");
    }

    [Fact]
    public void A_beam_with_typed_quantities_is_saved_in_its_units() => SurvivesSaving(new(
        Beam.Cantilever("L").WithThermalCurvature("kappa").WithInclinedLoad("P", "L", "phi").WithQuantities(
            ("L", Length.FromFeet(10.123456789)),
            ("P", Force.FromKilopoundsForce(1)),
            ("kappa", ReciprocalLength.FromInverseFeet(0.001)),
            ("phi", Angle.FromDegrees(30)))))
        .Should().Contain("10.123456789 ft");

    [Fact]
    public void What_a_file_cannot_say_is_refused_and_the_old_file_stays()
    {
        var problem = Problem.Parse(WithUnits);
        var path = Path.GetTempFileName();
        problem.Save(path);
        problem.WithBeam(problem.Beam.WithDistributedLoad("3*x + 1")).Invoking(mixed => mixed.Save(path))
            .Should().Throw<ProblemException>().Which.Place.Should().Be("loads[1].intensity");
        Problem.Load(path).Beam.Loads.Should().HaveCount(1);
        File.Delete(path);
    }

    [Fact]
    public void A_new_beam_takes_the_problems_units() =>
        Problem.Parse(WithUnits).WithBeam(Beam.SimplySupported(PhysicalValue.InSi("30 ft"))).ToJson().Should().Contain("30 ft");

    [Fact]
    public void An_amount_that_a_file_cannot_hold_is_named()
    {
        var problem = Problem.Parse(WithUnits);
        problem.WithBeam(problem.Beam.WithPointLoad("sqrt(2)", 0)).Invoking(p => p.ToJson()).Should().Throw<ProblemException>()
            .WithMessage("loads[1].force:*");
        new Problem(Beam.Cantilever("note").WithValues(("note", 2))).Invoking(p => p.ToJson()).Should().Throw<ProblemException>();
    }

    [Fact]
    public void Claims_are_added_and_judged_in_code()
    {
        var problem = new Problem(Beam.ProppedCantilever("L").WithDistributedLoad("w"))
            .WithClaims([new("reaction", "3wL/8") { At = "L" }, new("maxMoment", "-wL^2/12")]);
        problem.Check().Calculation.FirstWrongIndex.Should().Be(1);
        JsonSerializer.Deserialize<Problem>(JsonSerializer.Serialize(problem)).Claims.Should().Equal(problem.Claims);
        problem.Invoking(p => p.WithClaims([new("reaction", "0")])).Should().Throw<ProblemException>()
            .WithMessage("claims[0]: *needs a place*");
    }

    [Fact]
    public void A_column_counts_characters()
    {
        var error = FluentActions.Invoking(() => Problem.Parse("{\n\"title\": \"θδ😀\" x }")).Should().Throw<ProblemException>().Which;
        (error.Line, error.Column).Should().Be((2, 16));
    }

    [Theory]
    [InlineData("{\"lenght\": 1}", "*Did you mean \"length\"?*")]
    [InlineData("{\"colour\": 1}", "colour: \"colour\" is not a key here. The choices*")]
    [InlineData("{\"length\": \"30 deg\"}", "length: it must be a length*")]
    [InlineData("{\"length\": \"L\", \"values\": {\"L\": \"2 kN\"}}", "values: The value of L must be a length*")]
    public void Errors_have_their_own_type_and_name_the_place(string json, string message) =>
        FluentActions.Invoking(() => Problem.Parse(json)).Should().Throw<ProblemException>().WithMessage(message);

    [Fact]
    public void A_unit_in_another_case_is_read_among_the_values() => Problem
        .Parse("""{"length": "L", "loads": [{"type": "point", "at": 0, "force": "P"}], "values": {"P": "8KN", "L": "2 m"}}""")
        .Beam.Values["P"].Is(8000);

    [Theory]
    [InlineData("table - --points abc", "--points: \"abc\" is not a whole number")]
    [InlineData("solve --frmat json -", "--frmat is not an option of solve. Did you mean --format?")]
    [InlineData("solve - --colour", "--colour is not an option of solve. See")]
    [InlineData("solve - --format jsn", "Did you mean json?")]
    [InlineData("slove -", "Did you mean solve?")]
    [InlineData("influence -", "--of is needed")]
    [InlineData("solve", "the problem file is missing")]
    public void The_tool_says_what_is_wrong_with_an_option(string line, string message)
    {
        var run = ToolRun.WithArguments(line.Split(' '), "{\"length\": 1}"u8.ToArray());
        run.ExitCode.Should().Be(2);
        run.Errors.Should().Contain(message);
    }

    // With 10 at the tip of a cantilever of length 6, M(x) = -10 (6 - x).
    [Theory]
    [InlineData("L", "-10*(6 - L)", Outcome.Correct, "Correct")]
    [InlineData("L", "0", Outcome.Unreadable, "length is 6")]
    [InlineData("L/2", "-30.01", Outcome.Unreadable, "length is 6")]
    [InlineData("L/2", "-5*L", Outcome.Unreadable, "length is 6")]
    [InlineData("L", "-10*(5 - L)", Outcome.Wrong, "length is 6")]
    public void An_L_that_the_beam_lacks_is_any_place_but_never_the_only_fault(string at, string value, Outcome outcome, string words)
    {
        var problem = new Problem(Beam.Cantilever(6).WithPointLoad(10, 6)).WithClaims([new("moment", value) { At = at }]);
        var claim = problem.Check().Calculation.Claims[0];
        claim.Outcome.Should().Be(outcome);
        claim.Message.Should().Contain(words);
    }

    private static string SurvivesSaving(Problem problem)
    {
        var text = problem.ToJson();
        var again = Problem.Parse(text);
        again.Should().BeEquivalentTo(problem, options => options.ComparingByValue<Expr>().ComparingRecordsByValue().WithStrictOrdering()
            .Excluding(p => p.Beam.InfluenceLines).Excluding(p => p.Beam.Vibration).Excluding(p => p.Beam.Collapse));
        again.ToJson().Should().Be(text);
        return text;
    }
}
