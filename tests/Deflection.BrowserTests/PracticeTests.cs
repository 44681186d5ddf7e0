using static Deflection.BrowserTests.Visit;

namespace Deflection.BrowserTests;

public class PracticeTests(Site site) : IClassFixture<Site>
{
    // The tip sinks by PL³/3EI = 20 mm.
    [Fact]
    public async Task Bare_numbers_are_in_the_units_of_the_diagrams_and_each_line_is_typeset()
    {
        await using var visit = await Open(site);
        await visit.Write(Files.Cantilever);
        await visit.Tab("practise");
        await visit.Type("#working", "y_max = -20\r\n\r\nM(x) = 3x - 6\nM_max = -6 at x = 0");
        await visit.Until("document.querySelectorAll('#lines math').length === 3");
        (await visit.Texts(".verdict")).Should().BeEmpty();
        await visit.Click("#check");
        (await visit.Texts(".verdict")).Should().HaveCount(3).And.OnlyContain(verdict => verdict.StartsWith("Correct"));
    }

    [Fact]
    public async Task An_exercise_gives_verdicts_then_a_hint_and_only_at_last_the_answer()
    {
        await using var lecturer = await Open(site);
        await lecturer.Tab("practise");
        await using var student = await Open(site, 390, await lecturer.Copied(() => lecturer.Page.ClickAsync("#share-exercise")));
        (await student.Text("#question")).Should().Contain("uniform load");
        (await student.Check("R_B = wL/2")).Should().Equal("First slip. Wrong.");
        (await student.Formulas()).Should().BeEmpty();
        await student.Click("#hint");
        (await student.Text("#help")).Should().Contain("simply supported").And.NotContain("3*w*L/8");
        await student.Photograph("exercise-390");
        await student.Page.ReloadAsync();
        await student.Solved();
        (await student.Value("#working")).Should().Be("R_B = wL/2");
        await student.Click("#reveal");
        (await student.Formulas()).Should().Contain(@"R_{B} = \frac{3 w L}{8}");
    }

    [Fact]
    public async Task A_lecturer_downloads_the_quiz_and_a_student_gets_another_variant()
    {
        await using var visit = await Open(site);
        await visit.Choose("#examples", "joist");
        await visit.Tab("variants");
        await visit.Type("[data-choice=count]", "3");
        await visit.Press("Tab");
        var problem = Problems.Problem.Parse(await visit.FileText());
        (await visit.Downloaded("[data-download=moodle]", "a-joist-moodle.xml"))
            .Should().Be(new Problems.Assignment(problem.Variants(3)).ToMoodleXml());
        (await visit.Downloaded("[data-download=qti]", "a-joist-qti.zip")).Should().StartWith("PK").And.Contain("imsmanifest.xml");
        (await visit.Downloaded("[data-download=sheets]", "a-joist-sheets.html")).Should().Contain("variant 3");

        await visit.Tab("practise");
        await visit.Click("#try");
        var questions = new HashSet<string>();
        for (var turn = 0; turn < 4; turn++)
        {
            questions.Add(await visit.Text("#question p"));
            await visit.Click("#another");
        }

        questions.Should().HaveCountGreaterThan(1).And.OnlyContain(question => question.StartsWith("A joist of span"));
    }
}
