using System.Text;
using static Deflection.BrowserTests.Visit;

namespace Deflection.BrowserTests;

// Expected formulas and numbers are those of the standard tables.
public class PageTests(Site site) : IClassFixture<Site>
{
    [Fact]
    public async Task The_first_answer_needs_under_3_MB_with_Brotli()
    {
        site.Served.Clear();
        await using var visit = await Open(site);
        site.Served.Distinct().Sum(path => new FileInfo($"{Site.Folder}{path}.br").Length).Should().BeInRange(1_000_000, 3_000_000);
    }

    [Fact]
    [Trait("Category", "Smoke")]
    public async Task Each_method_shows_its_working()
    {
        await using var visit = await Open(site);
        await visit.Photograph("first");
        await visit.Tab("working");
        foreach (var method in Enum.GetNames<Reports.SolutionMethod>())
        {
            await visit.Choose("#method", method);
            (await visit.Formulas()).Should().Contain(formula => formula.Contains(@"\frac{3 w L}{8}"), method);
        }
    }

    [Fact]
    public async Task A_tab_is_solved_when_it_is_opened_and_then_kept()
    {
        await using var visit = await Open(site);
        await visit.Page.EvaluateExpressionAsync("""
            window.sent = [];
            const post = Worker.prototype.postMessage;
            Worker.prototype.postMessage = function (message) { sent.push(JSON.parse(message[2]).tab); post.call(this, message); }; 0
            """);
        foreach (var tab in new[] { "answers", "diagrams", "answers" })
        {
            await visit.Tab(tab);
        }

        (await visit.Page.EvaluateExpressionAsync<string[]>("sent")).Should().Equal("answers");
    }

    [Fact]
    public async Task Diagrams_are_read_by_pointer_by_keyboard_and_at_a_typed_place()
    {
        await using var visit = await Open(site);
        await visit.Type("#place", "L/2");
        await visit.Press("Enter");
        (await visit.Formulas()).Should().Contain(formula => formula.EndsWith(@"= \frac{w L^{2}}{16}"));
        await visit.Page.FocusAsync("#diagrams");
        await visit.Press("Home");
        (await visit.Text("#reading")).Should().Be("x = 0: V = 0.625*w*L, M = -0.125*w*L^2, θ = 0, y = 0");

        await visit.Type("#place", "1");
        await visit.Write(Files.Cantilever);
        (await visit.Formulas()).Should().Contain(formula => formula.Contains(@"-6.25 \ \mathrm{mm}"));
        var box = await (await visit.Page.QuerySelectorAsync("#diagrams")).BoundingBoxAsync();
        await visit.Page.Mouse.MoveAsync(box.X + box.Width - 2, box.Y + 100);
        await visit.Solved();
        (await visit.Text("#reading")).Should().Be("x = 2 m: V = 3 kN, M = 0 kN·m, θ = -0.015 rad, y = -20 mm");
    }

    // The prop takes 3wL/8.
    [Fact]
    public async Task With_every_value_the_answers_are_numbers_and_the_next_visit_has_the_problem()
    {
        await using var visit = await Open(site);
        await visit.Tab("answers");
        foreach (var (symbol, value) in new[] { ("L", "4 m"), ("w", "2 kN/m"), ("E", "200 GPa"), ("I", "8e6 mm^4") })
        {
            await visit.Enter($"values.{symbol}", value);
        }

        (await visit.Formulas()).Should().Contain(@"R_{B} = 3 \ \mathrm{kN}");
        await visit.Page.GoToAsync("about:blank");
        await visit.Page.GoToAsync(site.Address);
        await visit.Solved();
        (await visit.Value(Field("values.L"))).Should().Be("4 m");
    }

    [Fact]
    public async Task Each_analysis_has_its_tab()
    {
        await using var visit = await Open(site);
        await visit.Click("#new");
        await visit.Add("distributed", await visit.Along(0.5m));
        await visit.Tab("frequencies");
        await visit.Enter("mass", "m");
        (await visit.Formulas()).Should().Contain(formula => formula.Contains(@"\pi^{2}"));
        await visit.Tab("collapse");
        await visit.Enter("plasticMoment", "M_p");
        await visit.Click("#shown .error button");
        (await visit.Formulas()).Should().Contain(formula => formula.Contains(@"\frac{8 M_{p}}{w L^{2}}"));
        await visit.Tab("influence");
        (await visit.Text("#shown pre")).Should().Contain("0 < x < L/2: x/2");
        await visit.Choose("#examples", "flagpole");
        await visit.Tab("buckling");
        (await visit.Text("#shown pre")).Should().Contain("pi^2*E*I/(4*L^2)");
        await visit.Choose("#examples", "floor-beam");
        await visit.Tab("sizing");
        (await visit.Text("#shown pre")).Should().Contain("allowed 20 mm");
    }

    [Fact]
    public async Task With_a_moving_load_the_envelope_comes_first_and_is_what_downloads_hold()
    {
        await using var visit = await Open(site, 390);
        await visit.Choose("#examples", "crane-runway");
        (await visit.Text("#shown figure")).Should().Contain("139.9");
        await visit.Tab("diagrams");
        (await visit.Text("#shown > :first-child")).Should().StartWith("Warning");
        (await visit.Downloaded("[data-download=svg]", "crane-runway-under-two-wheels.svg")).Should().Contain("139.9");
        (await visit.Downloaded("[data-download=csv]", "crane-runway-under-two-wheels.csv")).Should().Contain("highestMoment (kN*m)");
    }

    [Fact]
    public async Task Results_leave_as_files_and_as_code()
    {
        await using var visit = await Open(site);
        await visit.OpenFile(
            [.. Encoding.Unicode.Preamble,
                .. Encoding.Unicode.GetBytes(Files.Cantilever.Replace("Tip", "Wide", StringComparison.Ordinal))]);
        await visit.Until("document.querySelector('#text').value.includes('Wide')");
        await visit.OpenFile(Encoding.UTF8.GetBytes(Files.Cantilever));
        await visit.Until("document.querySelector('#text').value.includes('Tip')");
        await visit.Solved();
        (await visit.Downloaded("#save", "tip.json")).Should().Be(Files.Cantilever);
        (await visit.Downloaded("[data-download=latex]", "tip.tex")).Should().Contain(@"\begin{document}");
        (await visit.Downloaded("[data-download=svg]", "tip.svg")).Should().StartWith("<svg");
        (await visit.Downloaded("[data-download=csv]", "tip.csv")).Should().Contain("deflection (mm)\n0,3,-6,0,0\n").And.EndWith(",-20\n");
        (await visit.Copied(() => visit.Page.ClickAsync("#csharp"))).Should().Contain(".WithPointLoad(3000, at: 2)");
        await visit.Tab("answers");
        (await visit.Copied(() => visit.Page.ClickAsync("#shown .result"))).Should().StartWith("R_{A} = 3");
        await visit.Choose("#examples", "flagpole");
        (await visit.Downloaded("[data-download=csv]", "flagpole-under-a-weight.csv")).Should().Contain("axialForce (kN)");
    }

    // WebKit refuses the clipboard to a script that has waited for anything since the click.
    [Fact]
    public async Task The_clipboard_is_asked_within_the_click()
    {
        await using var visit = await Open(site);
        (await visit.Page.EvaluateExpressionAsync<int>("""
            let calls = 0;
            navigator.clipboard.write = async () => calls++;
            ['#share', '#csharp'].forEach(id => document.querySelector(id).click());
            calls
            """)).Should().Be(2);
    }

    [Fact]
    public async Task A_link_of_release_1_1_opens_and_a_damaged_one_says_so()
    {
        await using var old = await Open(
            site, address: $"{site.Address}#problem=eJyrVspJzUsvyVCyMtdRKi4tKMgvKilWsoquViqpLEhVslJKy6xITVHSUUosUbIyqI2tBQChuRBd");
        (await old.FileText()).Should().Be("""{"length":7,"supports":[{"type":"fixed","at":0}]}""");
        await using var visit = await Open(site, address: $"{site.Address}#problem=eJxrVg");
        (await visit.Text("#notice")).Should().Contain("damaged");
    }

    [Fact]
    public async Task Text_from_a_file_stays_text()
    {
        const string Markup = "<img src=x onerror=alert(1)></title></svg><b>";
        await using var visit = await Open(site);
        await visit.Write($$"""
            { "title": "{{Markup}}", "question": "{{Markup}}", "length": 2, "supports": [{ "type": "fixed", "at": 0 }], "rigidity": 1,
              "loads": [{ "type": "point", "at": 2, "force": 1, "case": "{{Markup}}" }], "patterned": ["{{Markup}}"] }
            """);
        (await visit.Text("#shown svg title")).Should().Be(Markup);
        await visit.Tab("working");
        (await visit.Text("#shown p")).Should().Be(Markup);
        await visit.Tab("practise");
        await visit.Check(Markup);
        (await visit.Page.QuerySelectorAllAsync("img, b")).Should().BeEmpty();
        await visit.Write($$"""{ "{{Markup}}": 1 }""");
        (await visit.Text("#fault")).Should().Contain("<img");
        (await visit.Page.QuerySelectorAllAsync("img, b")).Should().BeEmpty();
    }

    [Fact]
    public async Task A_heavy_problem_can_be_stopped_and_the_next_one_is_solved()
    {
        await using var visit = await Open(site);
        await visit.Tab("answers");
        var places = Enumerable.Range(1, 11).Select(count => string.Join('+', Enumerable.Range(1, count).Select(i => $"L_{i}"))).ToList();
        var rollers = string.Concat(places.Select(at => $$""", { "type": "roller", "at": "{{at}}" }"""));
        await visit.OpenFile(Encoding.UTF8.GetBytes($$"""
            { "length": "{{places[^1]}}", "supports": [{ "type": "pin", "at": 0 }{{rollers}}], "loads": [{ "type": "distributed", "intensity": "w" }] }
            """));
        await visit.Until("!document.querySelector('#solving').hidden");
        await visit.Page.ClickAsync("#stop");
        (await visit.Text("#message")).Should().StartWith("Stopped");
        await visit.Write(Files.Cantilever);
        (await visit.Formulas()).Should().Contain(formula => formula.StartsWith("R_{A} = 3"));
    }
}
