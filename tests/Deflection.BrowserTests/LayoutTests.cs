using Deque.AxeCore.Commons;
using static Deflection.BrowserTests.Visit;

namespace Deflection.BrowserTests;

/// <summary>Nothing is cut, overprinted or too small on a phone, and axe finds no barrier.</summary>
public class LayoutTests(Site site) : IClassFixture<Site>
{
    private const string Flaws = """
        () => {
          const all = selector => [...document.querySelectorAll(selector)].filter(each => each.checkVisibility());
          const box = each => each.getBoundingClientRect();
          const overlaps = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 2 && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 5;
          const overprinted = list => list.filter((one, index) => list.slice(0, index).some(other => overlaps(box(one), box(other))));
          const named = (flaw, list) => list.map(each => `${flaw}: ${each.value ?? each.textContent}`);
          return [
            ...(document.documentElement.scrollWidth > innerWidth ? ['The page is too wide.'] : []),
            ...named('cut', all('.equation, .aligned, .table').filter(each => each.scrollWidth > each.clientWidth + 1 && !each.matches('.scrolls'))),
            ...named('cut', all('input').filter(each => each.scrollWidth > each.clientWidth + 1)),
            ...named('overprinted', all('.equation, .aligned').flatMap(block => overprinted([...block.querySelectorAll('math')]))),
            ...named('overprinted', all('svg').flatMap(figure => overprinted([...figure.querySelectorAll('text')]))),
            ...named('small', all('svg text').filter(label => parseFloat(getComputedStyle(label).fontSize) * label.getScreenCTM().a < 12)),
          ];
        }
        """;

    private const string Barriers = """
        async () => (await axe.run()).violations.flatMap(rule => rule.nodes.map(node => `${rule.id}: ${node.html.slice(0, 150)}`))
        """;

    [Fact]
    public async Task Every_example_fits_a_phone_in_every_tab_and_method()
    {
        await using var visit = await Open(site, 390);
        var flaws = new List<string>();
        async Task Look(string name)
        {
            flaws.AddRange((await visit.Page.EvaluateFunctionAsync<string[]>(Flaws)).Select(flaw => $"{name}: {flaw}"));
            await visit.Photograph($"{name}-390");
        }

        var examples = await Values(visit, "#examples option + option");
        examples.Should().HaveCountGreaterThan(7);
        foreach (var example in examples)
        {
            await visit.Choose("#examples", example);
            (await visit.Texts("#fault .error")).Should().BeEmpty(example);
            foreach (var tab in await TabsOf(visit))
            {
                await visit.Tab(tab);
                await Look($"{example}-{tab}");
            }

            await visit.Tab("working");
            foreach (var method in await Values(visit, "#method :enabled"))
            {
                await visit.Choose("#method", method);
                await Look($"{example}-{method}");
            }
        }

        string.Join('\n', flaws).Should().BeEmpty();
    }

    [Theory]
    [InlineData(1280, false)]
    [InlineData(390, true)]
    public async Task Axe_finds_no_barrier(int width, bool isDark)
    {
        await using var visit = await Open(site, width);
        var barriers = new List<string>();
        async Task Look()
        {
            await visit.Page.EvaluateExpressionAsync(new BundledAxeScriptProvider().GetScript() + "; 0");
            barriers.AddRange(await visit.Page.EvaluateFunctionAsync<string[]>(Barriers));
        }

        await (isDark ? visit.Click("#dark") : Task.CompletedTask);
        await visit.Choose("#examples", "joist");
        await visit.Choose("#parts", """["loads",1]""");
        await visit.Page.EvaluateExpressionAsync("document.querySelectorAll('details').forEach(group => group.open = true)");
        foreach (var tab in await TabsOf(visit))
        {
            await visit.Tab(tab);
            await Look();
        }

        await visit.Tab("practise");
        await visit.Click("#try");
        await visit.Check("R_A = 1\nnonsense");
        await Look();
        await visit.Page.GoToAsync(site.Address.Replace("index.html", "manual.html?page=docs/quiz.md", StringComparison.Ordinal));
        (await visit.Text("#manual h1")).Should().Be("From a problem to a quiz");
        await Look();
        string.Join('\n', barriers.Distinct()).Should().BeEmpty();
    }

    private static Task<string[]> Values(Visit visit, string options) =>
        visit.Page.EvaluateFunctionAsync<string[]>("selector => [...document.querySelectorAll(selector)].map(each => each.value)", options);

    private static Task<string[]> TabsOf(Visit visit) =>
        visit.Page.EvaluateExpressionAsync<string[]>("[...document.querySelectorAll('[role=tab]:not([hidden])')].map(tab => "
            + "tab.id.slice(4))");
}
