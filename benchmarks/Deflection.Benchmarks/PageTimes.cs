using PuppeteerSharp;
using static System.FormattableString;

namespace Deflection.Benchmarks;

/// <summary>Times the page in Chromium, each round in a new profile with nothing cached.</summary>
internal static class PageTimes
{
    private const int Rounds = 9;
    private const string IsSolved = "document.querySelector('#figure svg') && !document.querySelector('.stale') && performance.now()";

    // A new title each time keeps the page from reusing its last solution.
    private const string AfterEdits = """
        async () => {
          const { ask } = await import('./solver.js');
          const times = [];
          for (let edit = 0; edit < 21; edit++) {
            const text = JSON.stringify({ ...JSON.parse(history.state.text), title: `Edit ${edit}` });
            const start = performance.now();
            await ask('figure', text);
            await ask('answers', text);
            times.push(performance.now() - start);
          }
          return times.sort((a, b) => a - b)[10];
        }
        """;

    public static async Task Print(string address)
    {
        await using var browser = await Puppeteer.LaunchAsync(new()
        {
            ExecutablePath = Environment.GetEnvironmentVariable("CHROMIUM") ?? "/usr/bin/chromium",
            Args = Environment.IsPrivilegedProcess ? ["--no-sandbox"] : [],
        });
        List<double> firsts = [], edits = [];
        for (var round = 0; round < Rounds; round++)
        {
            var context = await browser.CreateBrowserContextAsync();
            var page = await context.NewPageAsync();
            await page.GoToAsync(address);
            var solved = await page.WaitForExpressionAsync(IsSolved, new() { PollingInterval = 20 });
            firsts.Add(await solved.JsonValueAsync<double>());
            edits.Add(await page.EvaluateFunctionAsync<double>(AfterEdits));
            await context.CloseAsync();
        }

        Console.WriteLine(Invariant($"First answer: {firsts.Order().ElementAt(Rounds / 2):F0} ms"));
        Console.WriteLine(Invariant($"Diagrams and answers after an edit: {edits.Order().ElementAt(Rounds / 2):F0} ms"));
    }
}
