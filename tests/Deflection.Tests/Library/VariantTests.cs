using System.Globalization;
using System.IO.Compression;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Deflection.Reports;

namespace Deflection.Tests;

public class VariantTests
{
    private const string Hostile = @"5 < 6 & {1:SA:=x} ~ # \(x\) $$ <b> ]]> a/b";

    private static readonly Problem Joist = ToolRun.Load("examples/joist.json");

    // From a separate program that shuffles the 486 combinations with SplitMix64.
    [Fact]
    public void A_seed_gives_the_same_variants_for_ever() => Joist.Variants(5, seed: 7)
        .Select(variant => (variant.Values["L"], variant.Values["a"], variant.Values["w"] / 1000, variant.Values["P"] / 1000))
        .Should().Equal((5.5, 3, 9, 20), (7.5, 5, 12, 20), (6.5, 4.5, 12, 35), (5.5, 4.5, 9, 35), (7.5, 2, 9, 35));

    // Of the 81 pairs of L and a, six have a at or past the end.
    [Fact]
    public void All_variants_differ_and_have_the_answers_of_the_tables()
    {
        var all = Joist.Variants(450);
        all.Select(variant => string.Join(' ', variant.Values.Values)).Should().OnlyHaveUniqueItems();
        foreach (var variant in all)
        {
            variant.Answers.Values.Should().Equal(ByHand(variant), (found, wanted) => Math.Abs((found / wanted) - 1) < 1e-11);
        }

        Joist.Invoking(problem => problem.Variants(451)).Should().Throw<ProblemException>().WithMessage("*only 450*486*a < L*");
    }

    [Fact]
    public void Loads_in_no_known_order_are_solved_draw_by_draw()
    {
        var beam = Beam.SimplySupported(10).WithPointLoad(5, "a").WithPointLoad(3, "b");
        var problem = new Problem(beam).WithAsk("M(a)").WithVaryRange("a", "1", "9", "2").WithVary("b", "3", "4", "12");
        foreach (var variant in problem.Variants(10))
        {
            var (a, b) = (variant.Values["a"], variant.Values["b"]);
            var moment = (5 * a * (10 - a) / 10) + (3 * Math.Min(a, b) * (10 - Math.Max(a, b)) / 10);
            variant.Answers["M(a)"].Should().BeApproximately(moment, 1e-12);
        }
    }

    // The thrust of a portal on two pins is wL³/(4h(2h + 3L)).
    [Fact]
    public void A_frame_has_variants_too()
    {
        var problem = Problem.Of(Frame.Portal("L", 3).WithDistributedLoadOn("BC", 2)).WithAsk("H_A", "M_BC").WithVary("L", "4", "5", "6");
        var variants = problem.Variants(3);
        foreach (var (span, variant) in variants.Select(variant => (variant.Values["L"], variant)))
        {
            variant.Answers["H_A"].Should().BeApproximately(2 * Math.Pow(span, 3) / (12 * (6 + (3 * span))), 1e-12);
        }

        XDocument.Parse(new Assignment(variants).ToMoodleXml()).Descendants("questiontext").Should().HaveCount(3);
    }

    [Theory]
    [InlineData("\"vary\": {\"Q\": [1]}", "*Q is not a symbol*")]
    [InlineData("\"vary\": {\"L\": []}", "vary.L*needs a value*")]
    [InlineData("\"vary\": {\"L\": [\"4 m\", 5]}", "vary.L[1]*same kind*")]
    [InlineData("\"vary\": {\"L\": [\"4 kN\"], \"w\": [\"2 kN/m\"]}", "vary*L must be a length*")]
    [InlineData("\"vary\": {\"L\": {\"from\": 4, \"to\": 8, \"step\": -1}}", "vary.L*never lead*")]
    [InlineData("\"vary\": {\"L\": [4]}, \"ask\": [\"M(x)\"]", "*a curve*")]
    [InlineData("\"vary\": {\"L\": [4]}, \"ask\": [\"M_A\"]", "*No value*w*")]
    [InlineData("\"vary\": {\"L\": [4]}", "ask*")]
    public void Bad_input_names_its_place(string keys, string message) => FluentActions.Invoking(() => Problem.Parse($$"""
        { "length": "L", "supports": [{ "type": "fixed", "at": 0 }], "loads": [{ "type": "distributed", "intensity": "w" }], {{keys}} }
        """).Variants(1)).Should().Throw<DeflectionException>().WithMessage(message);

    [Fact]
    public void A_value_at_a_jump_needs_its_side()
    {
        Joist.WithAsk("V_C").Invoking(problem => problem.Variants(1)).Should().Throw<ProblemException>().WithMessage("*V_C^-*");
        var variant = Joist.WithAsk("V_C^-", "V_C^+").Variants(1)[0];
        (variant.Answers["V_C^-"] - variant.Answers["V_C^+"]).Should().BeApproximately(variant.Values["P"], 1e-8);
    }

    // A clamped beam has PL/8 with both signs.
    [Fact]
    public void Either_value_of_a_tie_is_right() => new Assignment(
            new Problem(Beam.Clamped(8).WithPointLoad("P", 4)).WithAsk("M_max").WithVary("P", "3").Variants(1))
        .ToMoodleXml().Should().Contain("NUMERICAL:=-3:0.015~=3:0.015");

    [Fact]
    public void A_post_has_its_sign_defined_and_an_absurd_variant_is_named()
    {
        var portal = Problem.Of(Frame.Portal("L", 3).WithDistributedLoadOn("BC", 2)).WithAsk("M_CD", "V_CD").WithVary("L", "4");
        Regex.Count(new Assignment(portal.Variants(1)).ToSheet().ToString(), "seen with C on the left of D").Should().Be(2);
        var variants = Joist.WithVary("P", "20 kN", "9000 kN").Variants(8);
        variants.Warnings.Single().Message.Should().StartWith($"Variant {variants.First(variant => variant.Values["P"] > 1e6).Number}:");
    }

    [Fact]
    public void Saving_keeps_what_is_varied() =>
        Problem.Parse(Joist.ToJson()).Variants(20, seed: 3).ToJson().Should().Be(Joist.Variants(20, seed: 3).ToJson());

    [Fact]
    public void Moodle_gets_the_right_answer_first_and_then_slips_that_lie_apart()
    {
        var variants = Joist.Variants(6);
        var questions = XDocument.Parse(new Assignment(variants).ToMoodleXml()).Descendants("questiontext").ToList();
        foreach (var (variant, question) in variants.Zip(questions))
        {
            var gaps = Regex.Matches(question.Value, @"\{1:NUMERICAL:(.*?)\}").Select(gap => gap.Groups[1].Value.Split('~')).ToList();
            foreach (var (gap, right) in gaps.Zip(InShownUnits(variant)))
            {
                var ranges = gap.Select(answer => Regex.Match(answer, "^(?:=|%0%)([^:]+):([^#]+)").Groups)
                    .Select(parts => (Value: Parse(parts[1].Value), Tolerance: Parse(parts[2].Value))).ToList();
                ranges[0].Value.Should().BeApproximately(right, 1e-7 * Math.Abs(right));
                ranges[0].Tolerance.Should().BeApproximately(0.005 * Math.Abs(right), 1e-6);
                ranges.Skip(1).Should()
                    .NotBeEmpty().And.OnlyContain(slip => Math.Abs(slip.Value - right) > slip.Tolerance + ranges[0].Tolerance);
            }

            var withoutForce = QuizAnswer.Number(variant.Values["w"] * variant.Values["L"] / 2000);
            gaps.Should().HaveCount(3).And.Subject.First().Should().ContainMatch($"%0%{withoutForce}:*without the force*");
        }
    }

    [Fact]
    public void Canvas_gets_groups_that_pick_one_and_no_slip()
    {
        var variants = Joist.Variants(4);
        using var zip = new ZipArchive(new MemoryStream(new Assignment(variants).ToQti()));
        var quiz = XDocument.Load(zip.Entries[1].Open());
        IEnumerable<XElement> All(XContainer parent, string name) => parent.Descendants(quiz.Root.Name.Namespace + name);
        All(quiz, "selection_number").Select(number => number.Value).Should().Equal("1", "1", "1");
        All(quiz, "varequal").Select(answer => Parse(answer.Value)).Should().Equal(
            Enumerable.Range(0, 3).SelectMany(label => variants.Select(variant => InShownUnits(variant)[label])),
            (found, wanted) => Math.Abs((found / wanted) - 1) < 1e-7);
        Regex.Matches(quiz.Root.Value, @"figures/\w+\.svg").Should()
            .HaveCount(12).And.OnlyContain(path => zip.GetEntry(path.Value) != null);
    }

    [Fact]
    public void The_authors_text_stays_text()
    {
        var assignment = new Assignment(Joist.WithTitle(Hostile).WithQuestion(Hostile).Variants(1));
        var html = XDocument.Parse(assignment.ToMoodleXml()).Descendants("questiontext").Single().Value.Split('\n')[0];
        html.Should().NotContainAny("{1:SA", @"\(x", "$$", "<b>");
        XElement.Parse(html).Value.Should().StartWith(Hostile);
        XDocument.Parse(assignment.ToSheet().ToHtml()).Descendants("h1").Single().Value.Should().Be($"{Hostile}, variant 1");
    }

    [Fact]
    public void Paper_has_a_page_for_each_student_and_one_table_as_its_key()
    {
        var other = new Problem(Beam.Cantilever("L").WithPointLoad(2, "L")).WithAsk("M_A").WithVaryRange("L", "1", "40", "1");
        var sheets = new Assignment(Joist.Variants(3), other.Variants(3)).ToSheet();
        sheets.Steps.Should().HaveCount(3).And.OnlyContain(page => page.Items.OfType<Illustration>().Count() == 2);
        Regex.Matches(sheets.Steps[0].ToString(), @"Find (\w+), ").Select(match => match.Groups[1].Value).Should()
            .Equal("R_A", "M_C", "y_C", "M_A");
        new Assignment(Joist.Variants(30)).ToSheet(SheetContent.Answers).Steps.Single().Items.OfType<Table>().Single().Rows.Should()
            .HaveCount(31);
    }

    [Fact]
    public void The_tool_writes_a_table_in_the_authors_units_and_holds_a_symbol_that_is_set()
    {
        var lines = ToolRun.Of("variants", Joist.ToJson(), "--count", "2", "--format", "csv", "--set", "L=9 m")
            .Succeeded().Output.Split('\n');
        lines[0].Should().Be("variant,a (m),w (kN/m),P (kN),R_A (kN),M_C (kN*m),y_C (mm)");
        var row = Array.ConvertAll(lines[1].Split(','), Parse);
        row[4].Should().BeApproximately((row[2] * 4.5) + (row[3] * (9 - row[1]) / 9), 1e-9);
    }

    private static double Parse(string number) => double.Parse(number, CultureInfo.InvariantCulture);

    private static double[] InShownUnits(Variant variant) =>
        [.. ByHand(variant).Zip([1e-3, 1e-3, 1e3], (number, factor) => number * factor)];

    private static double[] ByHand(Variant variant)
    {
        var (span, a, w, force) = (variant.Values["L"], variant.Values["a"], variant.Values["w"], variant.Values["P"]);
        var b = span - a;
        var sag = (force * a * a * b * b / (3 * span)) + (w * a * b * ((span * span) + (a * b)) / 24);
        return [(w * span / 2) + (force * b / span), (w * a * b / 2) + (force * a * b / span), -sag / (200e9 * 80e-6)];
    }
}
