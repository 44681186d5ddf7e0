using System.Globalization;
using System.Text.Json.Nodes;

namespace Deflection.Tests;

/// <summary>The problem files in tests/cases, whose claims are standard results or come from an independent solver.</summary>
public class CaseTests
{
    public static TheoryData<string> Formulas =>
        Repository.Cases("lectures", "tables-*", "model", "second-order", "foundation", "buckling", "design", "unknowns", "energy",
            "contact", "columns", "vibration", "collapse");

    public static TheoryData<string> Decimals => Repository.Cases("pitfalls-*", "generated-*", "large");

    public static TheoryData<string> Numeric =>
        [.. Repository.Cases("lectures", "tables-*", "pitfalls-*", "generated-*", "large", "quadrature", "units", "very-large")];

    public static TheoryData<string> Refused => Repository.Cases("refused-*");

    public static TheoryData<string> Mistakes => Repository.Cases("mistakes", "verdicts", "questions");

    [Theory]
    [MemberData(nameof(Formulas))]
    public void Every_textbook_formula_comes_out_without_values(string file) => CaseAnswers.AgreeAsFormulas(file);

    [Theory]
    [MemberData(nameof(Formulas))]
    public void The_checker_passes_every_textbook_formula_without_values(string file)
    {
        var problem = JsonNode.Parse(Repository.Read(file)).AsObject();
        problem.Remove("values");
        ToolRun.Of("check", problem.ToJsonString(), "--format", "json").Succeeded().Json()["claims"].AsArray()
            .Should().NotBeEmpty().And.AllSatisfy(claim => ((string)claim["verdict"]).Should().Be("correct", (string)claim["message"]));
    }

    public static TheoryData<string> InNumbers => Repository.Cases("unknowns-numbers", "contact-numbers", "layers", "vibration-numbers");

    [Theory]
    [MemberData(nameof(InNumbers))]
    public void Every_reference_number_comes_out(string file)
    {
        var problem = ToolRun.Load(file);
        foreach (var (claim, result) in problem.Claims.Zip(problem.Check().Calculation.Claims))
        {
            var expected = Expr.Parse(claim.Value).ToDouble();
            result.Number.Should().BeApproximately(expected, 1e-9 * (Math.Abs(expected) + 1e-3));
        }
    }

    [Theory]
    [MemberData(nameof(Decimals))]
    public void Every_reference_value_holds_to_25_digits(string file)
    {
        // The values only order the places of the claims; the formulas come from the beam without them.
        var problem = ToolRun.Load(file);
        var beam = problem.Beam;
        var ordered = new Beam(
            beam.Model with { Marks = [.. problem.Claims.Select(claim => claim.At?.Formula).Where(at => at is not null)] }).Solve();
        var solution = new Beam(beam.Model with { Values = beam.Model.Values.Clear() }).Assuming([.. ordered.AssumedFromValues]).Solve();
        foreach (var claim in JsonNode.Parse(Repository.Read(file))["claims"].AsArray())
        {
            var at = claim["at"] is { } place ? Expr.Parse(place.ToString()) : null;
            Expr actual = (string)claim["quantity"] switch
            {
                "reaction" => solution.ReactionAt(at).Force,
                "reactionMoment" => solution.ReactionAt(at).Moment,
                "maxMoment" => solution.Moment.Maximum().Value,
                "maxMomentAt" => solution.Moment.Maximum().At,
                var curve => solution.Curves()[Array.IndexOf(CaseAnswers.CurveKeys, curve)].At(at),
            };
            var expected = Expr.Parse(claim["value"].ToString()).AtValuesOf(beam);
            Math.Abs((actual.AtValuesOf(beam) - expected).ToDouble()).Should()
                .BeLessThanOrEqualTo((1e-25 * Math.Abs(expected.ToDouble())) + 1e-40, claim.ToJsonString());
        }
    }

    [Theory]
    [MemberData(nameof(Numeric))]
    public void Numbers_match_the_claims(string file)
    {
        var problem = ToolRun.Load(file);
        var numbers = problem.Beam.Solve().Evaluate();
        numbers.Reactions.Should().HaveCount(problem.Beam.Model.Supports.Count);
        foreach (var claim in problem.Claims.Where(claim =>
            claim.At is not null && Array.IndexOf(CaseAnswers.CurveKeys, claim.Quantity) is >= 0 and < 4))
        {
            var curve = numbers.Curves()[Array.IndexOf(CaseAnswers.CurveKeys, claim.Quantity)];
            var tolerance = (file.Contains("quadrature", StringComparison.Ordinal) ? 1e-11 : 1e-12) * Math.Abs(curve.Maximum().Value);
            curve.At(claim.At.AtValuesOf(problem.Beam).ToDouble(), claim.Side ?? Side.Right)
                .Should().BeApproximately(Expr.Parse(claim.Value).AtValuesOf(problem.Beam).ToDouble(), tolerance, claim.ToString());
        }
    }

    [Theory]
    [MemberData(nameof(Refused))]
    public void A_bad_problem_is_refused_in_the_right_words(string file)
    {
        var run = ToolRun.Of("solve", Repository.Read(file));
        run.ExitCode.Should().Be(2);
        run.Output.Should().BeEmpty();
        run.Errors.ToLower(CultureInfo.InvariantCulture).Should()
            .ContainAll(((string)JsonNode.Parse(Repository.Read(file))["note"]).ToLowerInvariant().Split(", "));
    }

    [Theory]
    [MemberData(nameof(Mistakes))]
    public void A_mistake_gets_its_verdict_and_cause(string file)
    {
        var wanted = JsonNode.Parse(Repository.Read(file))["claims"].AsArray()
            .Select(claim => ((string)claim["note"]).Split(": ")).ToList();
        var run = ToolRun.Of("check", Repository.Read(file), "--format", "json");
        var given = run.Json()["claims"].AsArray().Select(verdict => (string)verdict["verdict"]).ToList();
        run.ExitCode.Should().Be(given.Contains("unreadable") ? 2 : given.Contains("wrong") ? 1 : 0);
        foreach (var (note, verdict) in wanted.PairedWith(run.Json()["claims"].AsArray()))
        {
            ((string)verdict["verdict"]).Should().BeOneOf(note[0].Split('|'));
            var causes = verdict["causes"].AsArray().Select(cause => (string)cause).ToList();
            var likeliest = causes.Find(cause => cause != "follows-earlier-error" || cause == note[^1]);
            likeliest.Should().Match(cause => note.Length == 1 || cause == note[1]);
        }
    }
}
