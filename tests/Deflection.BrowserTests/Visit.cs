using System.Collections.Concurrent;

namespace Deflection.BrowserTests;

/// <summary>One user's tab. When it closes, no script may have failed and nothing may have come from another host.</summary>
internal sealed class Visit : IAsyncDisposable
{
    public const string IsSolved =
        "document.body.ariaBusy === 'false' && ![...document.querySelectorAll('#panel .stale')].some(part => part.checkVisibility())";

    private readonly ConcurrentQueue<string> faults = new();
    private readonly DirectoryInfo files = Directory.CreateTempSubdirectory();
    private IBrowserContext context;

    public IPage Page { get; private set; }

    public static async Task<Visit> Open(Site site, int width = 1280, string address = null)
    {
        var visit = new Visit();
        var downloads = new DownloadBehavior { Policy = DownloadPolicy.Allow, DownloadPath = visit.files.FullName };
        visit.context = await site.Browser.CreateBrowserContextAsync(new() { DownloadBehavior = downloads });
        var session = await site.Browser.Target.CreateCDPSessionAsync();
        string[] permissions = ["clipboardReadWrite", "clipboardSanitizedWrite"];
        await session.SendAsync("Browser.grantPermissions", new { origin = site.Origin, browserContextId = visit.context.Id, permissions });
        var page = visit.Page = await visit.context.NewPageAsync();
        page.DefaultTimeout = 60_000;
        page.PageError += (_, error) => visit.faults.Enqueue(error.Message);
        page.Request += (_, sent) =>
        {
            if (!sent.Request.Url.Replace("blob:", "", StringComparison.Ordinal).StartsWith(site.Origin, StringComparison.Ordinal)
                && !sent.Request.Url.StartsWith("data:", StringComparison.Ordinal))
            {
                visit.faults.Enqueue($"It fetched {sent.Request.Url}.");
            }
        };
        await page.SetViewportAsync(new() { Width = width, Height = 850, HasTouch = width < 500 });
        await page.GoToAsync(address ?? site.Address);
        await visit.Solved();
        return visit;
    }

    public static string Field(string place) => $"input[data-place='{place}']";

    public Task Until(string condition) => Page.WaitForExpressionAsync(condition, new() { PollingInterval = 30 });

    public Task Solved() => Until(IsSolved);

    public async Task Click(string selector)
    {
        await Page.ClickAsync(selector);
        await Solved();
    }

    public Task Tab(string name) => Click($"#tab-{name}");

    public async Task Choose(string selector, string value)
    {
        await Page.SelectAsync(selector, value);
        await Solved();
    }

    /// <summary>The middle of a part on the board.</summary>
    public async Task<(decimal X, decimal Y)> Spot(string part)
    {
        var box = await (await Page.QuerySelectorAsync($"[data-part='{part}'] .reach")).BoundingBoxAsync();
        return (box.X + (box.Width / 2), box.Y + (box.Height / 2));
    }

    /// <summary>A place on the board's beam, as a part of its length.</summary>
    public async Task<(decimal X, decimal Y)> Along(decimal part)
    {
        var ends = await Page.EvaluateExpressionAsync<decimal[]>(
            "(box => [box.left, box.right, box.top])(document.querySelector('#board .member').getBoundingClientRect())");
        return (ends[0] + (part * (ends[1] - ends[0])), ends[2]);
    }

    public async Task Add(string tool, (decimal X, decimal Y) spot)
    {
        await Page.ClickAsync($"#add-{tool}");
        await Page.Mouse.ClickAsync(spot.X, spot.Y);
        await Solved();
    }

    public async Task Drag((decimal X, decimal Y) from, (decimal X, decimal Y) to)
    {
        await Page.Mouse.MoveAsync(from.X, from.Y);
        await Page.Mouse.DownAsync();
        await Page.Mouse.MoveAsync(to.X, to.Y, new() { Steps = 5 });
        await Page.Mouse.UpAsync();
        await Solved();
    }

    public async Task Press(string key, string modifier = null)
    {
        await (modifier is null ? Task.CompletedTask : Page.Keyboard.DownAsync(modifier));
        await Page.Keyboard.PressAsync(key);
        await (modifier is null ? Task.CompletedTask : Page.Keyboard.UpAsync(modifier));
        await Solved();
    }

    /// <summary>Checks a working, and returns the verdicts.</summary>
    public async Task<string[]> Check(string working)
    {
        await Type("#working", working);
        await Page.ClickAsync("#check");
        await Solved();
        return await Texts(".verdict");
    }

    public Task<string[]> Texts(string selector) =>
        Page.EvaluateFunctionAsync<string[]>("selector => [...document.querySelectorAll(selector)].map(each => each.textContent)",
            selector);

    public async Task<string> Text(string selector)
    {
        await Until($"document.querySelector(\"{selector}\")?.textContent");
        return await Page.EvaluateFunctionAsync<string>("selector => document.querySelector(selector).textContent", selector);
    }

    public Task<string> Value(string selector) =>
        Page.EvaluateFunctionAsync<string>("selector => document.querySelector(selector).value", selector);

    public Task<string[]> Formulas() =>
        Page.EvaluateExpressionAsync<string[]>("[...document.querySelectorAll('#panel [data-latex]')].map(formula => "
            + "formula.dataset.latex)");

    /// <summary>Replaces what a field holds, as a paste does.</summary>
    public async Task Type(string selector, string text)
    {
        await Page.EvaluateFunctionAsync(
            "selector => { const field = document.querySelector(selector); field.focus(); field.select(); }", selector);
        await Page.Keyboard.SendCharacterAsync(text);
    }

    public async Task Enter(string place, string text)
    {
        await Type(Field(place), text);
        await Solved();
    }

    public async Task Write(string problem)
    {
        await Page.EvaluateExpressionAsync("document.querySelector('#file').open = true");
        await Type("#text", problem);
        await Solved();
        await Page.EvaluateExpressionAsync("document.activeElement.blur(); document.querySelector('#file').open = false; scrollTo(0, 0)");
    }

    public Task<string> FileText() => Value("#text");

    public async Task OpenFile(byte[] content)
    {
        var path = Path.Combine(files.FullName, "opened.json");
        await File.WriteAllBytesAsync(path, content);
        await (await Page.QuerySelectorAsync("#picker")).UploadFileAsync(path);
    }

    public async Task<string> Copied(Func<Task> action)
    {
        await Page.EvaluateExpressionAsync("document.querySelector('#message').textContent = ''");
        await action();
        await Until("document.querySelector('#message').textContent.startsWith('Copied')");
        return await Page.EvaluateExpressionAsync<string>("navigator.clipboard.readText()");
    }

    public async Task<string> Downloaded(string selector, string name)
    {
        await Page.ClickAsync(selector);
        var path = Path.Combine(files.FullName, name);
        for (var wait = 0; wait < 900 && !(File.Exists(path) && new FileInfo(path).Length > 0); wait++)
        {
            await Task.Delay(100);
        }

        return await File.ReadAllTextAsync(path);
    }

    /// <summary>Keeps a picture for a person to look at, where DEFLECTION_SCREENSHOTS names a folder.</summary>
    public Task Photograph(string name) => Environment.GetEnvironmentVariable("DEFLECTION_SCREENSHOTS") is { } folder
        ? Page.ScreenshotAsync(Path.Combine(Directory.CreateDirectory(folder).FullName, $"{name}.png"), new() { FullPage = true })
        : Task.CompletedTask;

    public async ValueTask DisposeAsync()
    {
        await context.CloseAsync();
        files.Delete(recursive: true);
        faults.Should().BeEmpty();
    }
}
