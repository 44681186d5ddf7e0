using PuppeteerSharp;
using static System.FormattableString;

namespace Deflection.Benchmarks;

/// <summary>Times the page in Chromium, each round in a new profile with nothing cached.</summary>
internal static class PageTimes
{
    private const int Rounds = 9;
    private const string IsSolved = "document.querySelector('#diagrams svg') && performance.now()";

    // A force on the first example is dragged to another mark in every frame, and each diagram that is shown counts.
    private const string WhileDragging = """
        async () => {
          const pause = time => new Promise(resolve => setTimeout(resolve, time));
          const board = document.querySelector('#board');
          document.querySelector('#add-point').click();
          await pause(1000);
          const part = document.querySelector('[data-part="loads[1]"]');
          const { left, width } = board.getBoundingClientRect();
          const send = (target, type, across) =>
            target.dispatchEvent(new PointerEvent(type, { bubbles: true, isPrimary: true, clientX: left + across * width }));
          board.setPointerCapture = () => {};
          let updates = 0;
          new MutationObserver(() => updates++).observe(document.querySelector('#shown'), { childList: true });
          send(part, 'pointerdown', 0.5);
          const start = performance.now();
          for (let move = 0; performance.now() - start < 3000; move++) {
            send(board, 'pointermove', 0.14 + 0.072 * (move % 11));
            await new Promise(requestAnimationFrame);
          }
          return updates / 3;
        }
        """;

    public static async Task Print(string address)
    {
        await using var browser = await Puppeteer.LaunchAsync(new()
        {
            ExecutablePath = Environment.GetEnvironmentVariable("CHROMIUM") ?? "/usr/bin/chromium",
            Args = Environment.IsPrivilegedProcess ? ["--no-sandbox"] : [],
        });
        List<double> firsts = [], rates = [];
        for (var round = 0; round < Rounds; round++)
        {
            var context = await browser.CreateBrowserContextAsync();
            var page = await context.NewPageAsync();
            await page.GoToAsync(address);
            var solved = await page.WaitForExpressionAsync(IsSolved, new() { PollingInterval = 20 });
            firsts.Add(await solved.JsonValueAsync<double>());
            rates.Add(await page.EvaluateFunctionAsync<double>(WhileDragging));
            await context.CloseAsync();
        }

        Console.WriteLine(Invariant($"First answer: {firsts.Order().ElementAt(Rounds / 2):F0} ms"));
        Console.WriteLine(Invariant($"Diagrams while dragging: {rates.Order().ElementAt(Rounds / 2):F0} a second"));
    }
}
