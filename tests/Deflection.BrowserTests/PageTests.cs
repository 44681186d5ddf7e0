using System.Text;
using static Deflection.BrowserTests.Visit;

namespace Deflection.BrowserTests;

// Expected formulas and numbers are those of the standard tables.
public class PageTests(Site site) : IClassFixture<Site>
{
    private const string Cantilever = """
        {
          // A comment.
          "title": "Tip", "Length": "2 m", "rigidity": "400 kN*m^2",
          "supports": [{ "type": "fixed", "at": 0 },],
          "loads": [{ "type": "point", "at": "2 m", "force": "3 kN" }]
        }
        """;

    [Theory]
    [InlineData("*.br")]
    [InlineData("*.gz")]
    public void It_is_under_3_MB_compressed(string files) =>
        new DirectoryInfo(Site.Folder).GetFiles(files, SearchOption.AllDirectories)
            .Sum(file => file.Length).Should().BeInRange(1_000_000, 3_000_000);

    [Theory]
    [InlineData(1280)]
    [InlineData(360)]
    public async Task It_opens_solved_and_every_example_fits_the_width(int width)
    {
        await using var visit = await Open(site, width);
        (await visit.Formulas()).Should().Contain(@"R_{B} = \frac{3 w L}{8}");
        await visit.Photograph($"first-{width}");
        var examples = await visit.Page.QuerySelectorAllAsync("#examples button");
        examples.Should().HaveCountGreaterThan(4);
        foreach (var (i, example) in examples.Index())
        {
            await example.ClickAsync();
            await visit.Solved();
            await visit.Photograph($"example-{i}-{width}");
            (await visit.Page.QuerySelectorAllAsync("main .error")).Should().BeEmpty();
            (await visit.Formulas()).Should().NotBeEmpty();
            (await visit.Page.EvaluateExpressionAsync<int>("document.documentElement.scrollWidth")).Should().BeLessThanOrEqualTo(width);
        }
    }

    [Fact]
    [Trait("Category", "Smoke")]
    public async Task The_form_changes_the_beam_and_an_error_stands_by_its_field()
    {
        await using var visit = await Open(site);
        await visit.Page.ClickAsync("[aria-label='Remove support 2']");
        await visit.Page.ClickAsync("[aria-label='Remove load 1']");
        await visit.Page.ClickAsync("[aria-label='Add to the loads']");
        await visit.Fill("P", "L/(");
        await visit.Until($"document.querySelector(\"{Field("loads[0].at")}\").ariaInvalid");
        (await visit.Text("[data-place='loads[0]'] .error")).Should().NotBeEmpty();
        await visit.Photograph("error");
        await visit.Page.Keyboard.TypeAsync("2)");
        await visit.Solved();
        (await visit.Value(Field("loads[0].at"))).Should().Be("L/(2)");
        (await visit.Formulas()).Should().Contain(@"y_{\mathrm{max}} = -\frac{5 P L^{3}}{48 E I}");
        (await visit.Page.QuerySelectorAllAsync("main .error")).Should().BeEmpty();
    }

    [Fact]
    public async Task An_unknown_order_is_settled_with_one_click()
    {
        await using var visit = await Open(site);
        await visit.Write("""
            { "length": "L", "supports": [{ "type": "pin", "at": 0 }, { "type": "roller", "at": "b" }],
              "loads": [{ "type": "point", "at": "a", "force": "P" }] }
            """);
        await visit.Page.ClickAsync("#show-form");
        await (await visit.Page.WaitForSelectorAsync("[data-place=assume] .error button")).ClickAsync();
        await visit.Solved();
        (await visit.Formulas()).Should().Contain(@"R_{B} = \frac{P a}{b}");
    }

    [Fact]
    public async Task The_form_keeps_the_rest_of_the_file_and_Back_and_reloading_lose_nothing()
    {
        await using var visit = await Open(site);
        await visit.Write(Cantilever);
        await visit.Page.ClickAsync("#show-form");
        await visit.Type(Field("length"), "3 m");
        await visit.Solved();
        var edited = await visit.FileText();
        edited.Should().Contain("// A comment.").And.Contain("\"Length\": \"3 m\"").And.Contain("\"at\": 0 },],");

        await visit.Page.ClickAsync("#examples button");
        await visit.Solved();
        await visit.Page.EvaluateExpressionAsync("history.back()");
        await visit.Until("document.querySelector('#text').value.includes('A comment')");
        await visit.Page.ReloadAsync();
        await visit.Solved();
        (await visit.FileText()).Should().Be(edited);
    }

    [Fact]
    public async Task A_comment_stays_with_its_key_when_that_is_retyped_or_another_follows()
    {
        const string Commented = """
            {
              "length": 6, // metres
              "supports": [{ "type": "fixed", "at": 0 }] // a wall
            }
            """;
        await using var visit = await Open(site);
        await visit.Write(Commented);
        await visit.Page.ClickAsync("#show-form");
        await visit.Type(Field("length"), "6");
        await visit.Page.Keyboard.PressAsync("Backspace");
        await visit.Page.Keyboard.TypeAsync("7");
        await visit.Type(Field("rigidity"), "2");
        await visit.Solved();
        (await visit.FileText()).Should().Contain("\"length\": 7, // metres\n").And.Contain("}], // a wall\n  \"rigidity\": 2\n}");
    }

    [Fact]
    public async Task What_an_earlier_beam_leaves_behind_is_shown_and_goes_with_one_click()
    {
        await using var visit = await Open(site);
        await visit.Write("""
            { "length": "L", "section": { "shape": "circle", "diameter": 1 }, "values": { "w": 2 },
              "supports": [{ "type": "fixed", "at": 0 }], "loads": [{ "type": "couple", "at": "L", "moment": "PL" }] }
            """);
        await visit.Page.ClickAsync("#show-form");
        await visit.Until($"document.querySelector(\"{Field("values.w")}\").ariaInvalid");
        await visit.Photograph("left-behind");
        await visit.Page.ClickAsync("[aria-label='Clear w']");
        await visit.Page.ClickAsync("[aria-label='Remove the section']");
        await visit.Solved();
        (await visit.Text(".warning")).Should().Be("PL is one symbol. For a product, write P*L.");
        await visit.Type(Field("loads[0].moment"), "P*L");
        await visit.Solved();
        (await visit.Formulas()).Should().Contain(@"y_{\mathrm{max}} = \frac{P L^{3}}{2 E I}");
    }

    [Fact]
    public async Task Diagrams_are_read_by_pointer_and_by_keyboard()
    {
        await using var visit = await Open(site);
        await visit.Write(Cantilever);
        await visit.Solved();
        var box = await (await visit.Page.QuerySelectorAsync("#figure svg")).BoundingBoxAsync();
        await visit.Page.Mouse.MoveAsync(box.X + box.Width - 2, box.Y + 100);
        (await visit.Text("#reading")).Should().Be("x = 2 m: V = 3 kN, M = 0 kN·m, θ = -0.015 rad, y = -20 mm");
        await visit.Page.FocusAsync("#diagrams");
        await visit.Page.Keyboard.PressAsync("Home");
        (await visit.Text("#reading")).Should().Be("x = 0 m: V = 3 kN, M = -6 kN·m, θ = 0 rad, y = 0 mm");
    }

    [Fact]
    [Trait("Category", "Smoke")]
    public async Task Each_method_shows_its_working_and_an_answer_gets_its_verdict()
    {
        await using var visit = await Open(site);
        foreach (var method in new[] { "Macaulay", "Regions", "FourthOrder", "Superposition", "MomentArea", "UnitLoad" })
        {
            await visit.Page.SelectAsync("#method", method);
            await visit.Solved();
            (await visit.Formulas()).Should().Contain(formula => formula.Contains(@"\frac{3 w L}{8}"));
            (await visit.SolutionText()).Should().Contain("1. Problem");
        }

        await visit.Photograph("working");
        await visit.Page.FocusAsync("#check [name=at]");
        await visit.Fill("L", "3wL/8\n");
        (await visit.Text("#verdict.correct")).Should().StartWith("Correct");
        await visit.Type("#check [name=value]", "wL/2");
        await visit.Page.Keyboard.PressAsync("Enter");
        (await visit.Text("#verdict.wrong")).Should().StartWith("Wrong");
    }

    [Fact]
    public async Task Results_leave_as_files_as_code_and_as_a_link()
    {
        await using var visit = await Open(site);
        await visit.OpenFile(
            [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Cantilever.Replace("Tip", "Wide", StringComparison.Ordinal))]);
        await visit.Until($"document.querySelector(\"{Field("title")}\").value === 'Wide'");
        await visit.OpenFile(Encoding.UTF8.GetBytes(Cantilever));
        await visit.Until($"document.querySelector(\"{Field("title")}\").value === 'Tip'");
        await visit.Solved();
        (await visit.Downloaded("#save", "tip.json")).Should().Be(Cantilever);
        (await visit.Downloaded("[data-download=latex]", "tip.tex")).Should().Contain(@"\begin{document}");
        (await visit.Downloaded("[data-download=svg]", "tip.svg")).Should().StartWith("<svg");
        (await visit.Downloaded("[data-download=csv]", "tip.csv")).Should().Contain("\n0,3000,-6000,0,0\n");
        (await visit.Copied(() => visit.Page.ClickAsync("#csharp"))).Should().Contain(".WithPointLoad(3000, at: 2)");
        (await visit.Copied(() => visit.Page.ClickAsync("#solution >>> .result"))).Should().StartWith("R_{A} = 3");

        await using var friend = await Open(site, address: await visit.Copied(() => visit.Page.ClickAsync("#share")));
        (await friend.FileText()).Should().Be(Cantilever);
    }

    [Fact]
    public async Task A_bare_number_is_judged_in_the_units_shown_and_on_the_side_chosen()
    {
        await using var visit = await Open(site);
        await visit.Write(Cantilever.Replace("\"at\": \"2 m\"", "\"at\": \"1 m\"", StringComparison.Ordinal));
        await visit.Solved();
        await visit.Page.SelectAsync("#check [name=quantity]", "shear");
        await visit.Type("#check [name=at]", "1 m");
        await visit.Page.SelectAsync("#check [name=side]", "left");
        await visit.Type("#check [name=value]", "3");
        await visit.Page.Keyboard.PressAsync("Enter");
        (await visit.Text("#verdict")).Should().StartWith("Correct");
        await visit.Type("#check [name=at]", "1");
        await visit.Page.Keyboard.PressAsync("Enter");
        (await visit.Text("#check .error")).Should().Contain("unit");
    }

    [Fact]
    public async Task A_new_beam_offers_values_for_its_symbols_and_a_quick_reload_keeps_the_typing()
    {
        await using var visit = await Open(site);
        await visit.Page.ClickAsync("#new");
        await visit.Solved();
        await visit.Type(Field("rigidity"), "B");

        // In one step, since the field is about to be replaced.
        await visit.Page.EvaluateFunctionAsync("selector => document.querySelector(selector).focus()", Field("values.L"));
        await visit.Page.WaitForSelectorAsync(Field("values.B"));
        await visit.Page.Keyboard.TypeAsync("7");
        (await visit.Page.EvaluateExpressionAsync<string>("history.state.text")).Should().Contain("7", "the field kept the focus");
        await visit.Page.ReloadAsync();
        await visit.Solved();
        (await visit.Value(Field("values.L"))).Should().Be("7");
    }

    [Fact]
    public async Task A_fault_in_the_JSON_is_told_in_words()
    {
        await using var visit = await Open(site);
        await visit.Write("""{ "length": 2 "title": "" }""");
        (await visit.Text("#file .error")).Should().Contain("is not expected here");
    }

    [Fact]
    public async Task A_damaged_link_says_so()
    {
        await using var visit = await Open(site, address: $"{site.Address}#problem=eJxrVg");
        (await visit.Text("#notice")).Should().Contain("damaged");
    }

    [Fact]
    public async Task Text_from_a_file_stays_text()
    {
        const string Markup = "<img src=x onerror=alert(1)></title></svg><b>";
        await using var visit = await Open(site);
        await visit.Write($$"""
            { "title": "{{Markup}}", "length": 2, "supports": [{ "type": "fixed", "at": 0 }], "rigidity": 1,
              "loads": [{ "type": "point", "at": 2, "force": 1, "case": "{{Markup}}" }], "patterned": ["{{Markup}}"] }
            """);
        await visit.Page.SelectAsync("#method", "Macaulay");
        await visit.Solved();
        (await visit.Text("#figure svg title")).Should().Be(Markup);
        await visit.Write($$"""{ "{{Markup}}": 1 }""");
        (await visit.Text("#file .error")).Should().Contain("<img");
        (await visit.Page.QuerySelectorAllAsync("body >>> img")).Should().BeEmpty();
        (await visit.Page.QuerySelectorAllAsync("body >>> b")).Should().BeEmpty();
    }

    [Fact]
    public async Task A_heavy_problem_can_be_stopped_and_the_next_one_is_solved()
    {
        await using var visit = await Open(site);
        var places = Enumerable.Range(1, 11).Select(count => string.Join('+', Enumerable.Range(1, count).Select(i => $"L_{i}"))).ToList();
        var rollers = string.Concat(places.Select(at => $$""", { "type": "roller", "at": "{{at}}" }"""));
        await visit.Write($$"""
            { "length": "{{places[^1]}}", "supports": [{ "type": "pin", "at": 0 }{{rollers}}], "loads": [{ "type": "distributed", "intensity": "w" }] }
            """);
        await visit.Until("!document.querySelector('#stop').hidden");
        await visit.Page.ClickAsync("#stop");
        (await visit.Text("#message")).Should().StartWith("Stopped");
        (await visit.Value("#text")).Should().Contain("L_11");
        await visit.Write(Cantilever);
        await visit.Solved();
        (await visit.Formulas()).Should().Contain(formula => formula.StartsWith("R_{A} = 3"));
    }
}
